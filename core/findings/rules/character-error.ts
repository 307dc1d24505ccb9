import { hatsHex, hex } from "../../bytes/hex.ts";
import { inert } from "../../conversion/inert-text.ts";
import type { Place } from "../../run/run.ts";
import { Cmd } from "../../tex/data/command.ts";
import { Cs } from "../../tex/data/tokens.ts";
import { continuesName, type Failure, failures } from "../errors/in-play.ts";
import { editing, startOf } from "../fixes.ts";
import { expectsUtf8 } from "../input-encoding.ts";
import { isInFormula } from "../remedies/formulas.ts";
import { withFontEncoding } from "../remedies/preamble.ts";
import { renaming, usesOfName } from "../remedies/renaming.ts";
import { retyping, retypingInAscii } from "../remedies/retyping.ts";
import { isDefined } from "../remedies/spelling.ts";
import type { Offer, PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { lookAlikeAt, looksLike } from "../unicode/look-alikes.ts";
import { named } from "../unicode/names.ts";
import { utf8Of } from "../utf8.ts";
import { commandAt, introduced, quotedError } from "../wording.ts";

/** Where the character stands, as far as the error and the source tell. */
type Context = "hats" | "control" | "name" | "label" | "formula" | "other";

interface SetOff extends PlacedFault, Failure {
  readonly context: Context;
}

export const characterError: Rule<SetOff> = {
  code: "character-error",
  severity: "error",
  stage: "token",
  role: "cause",
  find,
  message,
  fix,
};

function contextOf(scene: Scene, { at, how, error }: Failure): Context {
  const text = scene.text(at);
  if (text.startsWith("^^")) return "hats";
  if (text < "\x80") return "control";
  if (how === "name" || continuesName(scene, at)) return "name";
  if (scene.run.errors[error].message.startsWith("Missing \\endcsname")) return "label";
  return isInFormula(scene, at) ? "formula" : "other";
}

/** TeX may fail only where a label is used, but it is named where it is set. */
function placeOfLabel(scene: Scene, at: Spot): Place | undefined {
  const set = usesOfName(scene, at).find((use) => /\\(label|bibitem|bib)\b[^\\]*$/.test(scene.before(use)));
  return set && (set.clock !== at.clock || set.source !== at.source)
    ? scene.run.provenance.placeOfSpan(set)
    : undefined;
}

function* find(scene: Scene): Generator<SetOff> {
  for (const failure of scene.once(failures)) {
    const context = contextOf(scene, failure);
    const covers = failure.name && [failure.name];
    const place = context === "label" ? placeOfLabel(scene, failure.at) : undefined;
    const word = /\\[a-z]*(?=[a-z\x80-\xff]*$)/i.exec(scene.before(failure.at))?.[0];
    // The letters of one name make one finding, and so do letters that fail alike.
    const isAnyLetter = context === "other" && lookAlikeAt(scene, failure.at) === undefined;
    const name = context === "name" && word !== "\\" ? word : undefined;
    const subject = isAnyLetter ? scene.run.errors[failure.error].message : name;
    yield { ...failure, group: `${context} ${subject ?? scene.text(failure.at)}`, place, covers, context };
  }
}

/** A name that has a meaning, and cannot be told from the one that was typed. */
function twinOf(scene: Scene, name: Spot): string | undefined {
  const { tex, run } = scene;
  const typed = scene.unicode(name);
  const known = tex.names.texts.flatMap((text, cs) =>
    cs >= Cs.FirstFree && text > "\x7f" && tex.eq.meanings[cs].cmd !== Cmd.Undefined
      ? run.provenance.controlSequence(cs)
      : [],
  );
  return known.find((each) => each !== typed && looksLike(each, typed));
}

function nameMessage(scene: Scene, { at, name }: SetOff): string {
  const twin = name && twinOf(scene, name);
  const other = twin && [...twin].find((each) => !scene.unicode(name).includes(each));
  if (twin && other) {
    return (
      `${commandAt(scene, name)} has no meaning: it is spelled with ${named(scene.unicode(at))}, ` +
      `and the ${inert(twin)} that has one with the look-alike ${named(other)}.`
    );
  }
  const start = inert(/\\[a-z]*$/i.exec(scene.before(at))?.[0] ?? "");
  if (name && name.end >= at.end) {
    return (
      `${introduced(scene, at)} counts as part of the name, ` +
      `so TeX reads ${commandAt(scene, name)}, which has no meaning.`
    );
  }
  const outcome = start === "\\" ? "the backslash takes only its first byte" : `the name ends at ${start}`;
  return `${introduced(scene, at)} cannot be part of a command's name here, so ${outcome}.`;
}

const codeOfHats = (scene: Scene, at: Spot): number => parseInt(scene.text(at).replaceAll("^", ""), 16);

function message(scene: Scene, fault: SetOff): string {
  const { at, context, error } = fault;
  const failure = quotedError(scene, error);
  switch (context) {
    case "name":
      return nameMessage(scene, fault);
    case "hats": {
      const byte = codeOfHats(scene, at);
      if (at.end - at.start > 4)
        return (
          `${scene.text(at)} is how XeTeX and LuaTeX write ${named(String.fromCharCode(byte))}, ` +
          `but here it is the control character 1E and text.`
        );
      const reading = expectsUtf8(scene, at) ? ", but the job reads UTF-8, where it is no whole character" : "";
      return (
        `${scene.text(at)} is the single byte ${hex(byte)}, ` +
        `which is ${inert(String.fromCharCode(byte))} in Latin-1${reading}: ${failure}.`
      );
    }
    case "control":
      return `The control character ${introduced(scene, at)} stands here unseen, and sets off ${failure}.`;
    case "label":
      return (
        `${introduced(scene, at)} becomes a command, ` +
        `which cannot stand in the name that \\csname makes of a label or a key.`
      );
    case "formula":
      return `${introduced(scene, at)} is set up for text, and in this formula it sets off ${failure}.`;
    case "other":
      return `TeX was handling ${introduced(scene, at)} when it failed with ${failure}.`;
  }
}

function nameFixes(scene: Scene, { at, name }: SetOff, group: readonly SetOff[]): Offer[] {
  const twin = name && twinOf(scene, name);
  const start = /\\([a-z]+)$/i.exec(scene.before(at))?.[1];
  const isRunOn = start !== undefined && isDefined(scene, start);
  return [
    twin &&
      editing(
        scene,
        `Call it ${twin}, as it was defined`,
        group.map((each) => [each.name, twin]),
      ),
    retypingInAscii(scene, group, lookAlikeAt),
    isRunOn
      ? editing(
          scene,
          `End the name \\${start} with {}`,
          group.map((each) => [startOf(each.at), "{}"]),
        )
      : undefined,
    renaming(scene, at),
  ];
}

function fix(scene: Scene, fault: SetOff, group: readonly SetOff[]): Offer[] {
  const inAscii = retypingInAscii(scene, group);
  switch (fault.context) {
    case "name":
      return nameFixes(scene, fault, group);
    case "hats": {
      const bytes = Array.from(utf8Of(String.fromCharCode(codeOfHats(scene, fault.at))), hatsHex).join("");
      return [retyping(scene, `Write its UTF-8 bytes, ${bytes}`, group, () => bytes)];
    }
    case "control":
      return [retyping(scene, "Remove it", group, () => "")];
    case "label":
      return [inAscii, renaming(scene, fault.at)];
    case "formula": {
      const boxed = (at: Spot): string => `\\${scene.run.provenance.isLatex ? "m" : "h"}box{${scene.unicode(at)}}`;
      return [inAscii, retyping(scene, "Set it as text, in a box", group, boxed)];
    }
    case "other":
      return [inAscii, retypingInAscii(scene, group, lookAlikeAt), withFontEncoding(scene, "T1")];
  }
}
