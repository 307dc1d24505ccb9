import { hex, hexBytes } from "../../bytes/hex.ts";
import { JapaneseStep } from "../../dialects/ptex/view.ts";
import { StepKind } from "../../origins/origin-table.ts";
import { UTF8_PREFIX } from "../../run/latex-names.ts";
import { macroText } from "../../run/macro-text.ts";
import { Cat } from "../../tex/data/tokens.ts";
import { continuesName, failures, firstErrors } from "../errors/in-play.ts";
import { editing } from "../fixes.ts";
import { setCharacters } from "../glyphs.ts";
import { definitionOfLaterByte, readsUtf8 } from "../input-encoding.ts";
import { glyphFrom } from "../page/drawn.ts";
import { endingPreambleWith } from "../remedies/preamble.ts";
import { isDefined, meaningOf } from "../remedies/spelling.ts";
import type { Offer, PlacedFault, Rule } from "../rule.ts";
import { keyOf, type Scene, type Spot } from "../scene.ts";
import { isWhole, type Sighting, sightings } from "../sightings.ts";
import { MAX_PLACES } from "../source-file.ts";
import { invitesTear, type Tear, tearAt, type TearingCategory } from "../tears.ts";
import { lookAlikeAt } from "../unicode/look-alikes.ts";
import { textOf } from "../utf8.ts";
import { atLine, caretForm, introduced, outputName, shown } from "../wording.ts";

/** How it shows that the bytes were parted. */
type Symptom = { readonly kind: "printed"; readonly sighting: Sighting } | { readonly kind: "typeset" | "error" };

type Torn = PlacedFault &
  ({ readonly kind: "hats" } | { readonly kind: "tokens"; readonly tear: Tear; readonly symptom: Symptom });

export const tornCharacter: Rule<Torn> = {
  code: "torn-character",
  severity: "warning",
  stage: "token",
  role: "cause",
  find,
  message,
  fix: (scene, _fault, group) => ["Put the character in braces", bracingTheRest(scene, group), listing(scene, group)],
};

const HAT = 94;

function* find(scene: Scene): Generator<Torn> {
  yield* escapedAfterHat(scene);
  yield* endingInError(scene);
  // An error shows the bytes that it was about, whatever its cause.
  for (const fault of [...printedInPart(scene), ...setApart(scene)]) {
    if (!scene.once(firstErrors).has(keyOf(fault.at))) yield fault;
  }
}

/** pTeX puts `^^` notation in place of a character that it lacks, which a `^` before it spoils. */
function* escapedAfterHat(scene: Scene): Generator<Torn> {
  for (const step of scene.steps(JapaneseStep.Escaped).slice(0, MAX_PLACES)) {
    const byte = scene.spot(step);
    const at = scene.characterAround(byte);
    if (!at || at.start !== byte?.start || !/(^|[^^\\])\^$/.test(scene.before(at))) continue;
    if (scene.catcode(HAT, at) !== Cat.Superscript || !scene.isLive(at)) continue;
    yield { at, group: "^^^", stage: "hats", replacement: inBraces(scene, at), kind: "hats" };
  }
}

function* printedInPart(scene: Scene): Generator<Torn> {
  for (const sighting of scene.once(sightings)) {
    const { at, part, output, origin } = sighting;
    // The macros that a `#n` record calls take bytes one by one on purpose.
    if (!at || part < 0 || isWhole(sighting) || scene.convertedBy(at)) continue;
    const fault = { ...torn(scene, at, { kind: "printed", sighting }), output };
    // Braces would become part of a string.
    yield scene.stepIn(origin, StepKind.Stringized) ? { ...fault, replacement: undefined } : fault;
  }
}

function* setApart(scene: Scene): Generator<Torn> {
  for (const parts of scene.once(setCharacters)) {
    const [{ at, font, output }] = parts;
    if (scene.convertedBy(at)) continue;
    const isSplit = parts.filter((part) => part.font === font).length < at.end - at.start;
    const changesFont = parts.some((part) => part.font !== font);
    // A box that the log shows may be cut off in the middle of a character, and a ligature hides a byte.
    const isCertain = changesFont || parts.some((part) => part.missing || part.output);
    if (!isSplit || !isCertain) continue;
    const losesByte =
      parts.every((part) => part.output) && scene.bytes(at).some((_, byte) => glyphFrom(scene, at, byte) === undefined);
    if (changesFont || losesByte || invitesTear(scene, at)) yield { ...torn(scene, at, { kind: "typeset" }), output };
  }
}

/** An error that some of a character's bytes set off, without the others. */
function* endingInError(scene: Scene): Generator<Torn> {
  for (const { at, isPart, name } of scene.once(failures)) {
    if (at.end - at.start < 2 || scene.convertedBy(at) || lookAlikeAt(scene, at) !== undefined) continue;
    const isCutByName = name !== undefined && name.end > at.start && name.end < at.end;
    if (isCutByName || (isPart && wasParted(scene, at)))
      yield { ...torn(scene, at, { kind: "error" }), covers: name && [name] };
  }
}

/** LaTeX's errors always name the first byte alone, so there it counts only if the whole character has a definition. */
function wasParted(scene: Scene, at: Spot): boolean {
  if (!scene.once(readsUtf8)) return tearAt(scene, at).kind !== "unknown";
  if (continuesName(scene, at)) return false;
  return isDefined(scene, UTF8_PREFIX + scene.text(at)) || definitionOfLaterByte(scene, at) !== undefined;
}

function torn(scene: Scene, at: Spot, symptom: Symptom): Torn {
  const tear = tearAt(scene, at);
  const replacement = tear.kind === "category" || tear.kind === "name" ? undefined : inBraces(scene, at);
  // Tears that read the same make one finding.
  return { at, group: reason(scene, at, tear), replacement, kind: "tokens", tear, symptom };
}

/** TeX may have given up before it came to the argument's other characters. */
function bracingTheRest(scene: Scene, group: readonly Torn[]): Offer {
  const last = group.at(-1)!;
  if (last.kind !== "tokens" || last.tear.kind !== "loop") return undefined;
  const file = scene.file(last.at.source);
  const end = last.at.end + scene.after(last.at).search(/\}|$/);
  const rest = file.live(file.survey.wide.filter((start) => start >= last.at.end && start < end));
  const places = [...group.map(({ at }) => at), ...rest];
  return editing(
    scene,
    "Put each such character in braces",
    places.map((at) => [at, inBraces(scene, at)]),
  );
}

/** The package listings reads byte by byte, but for what its key literate names. */
function listing(scene: Scene, group: readonly Torn[]): Offer {
  if (!isDefined(scene, "lstset") || !group.every(({ at }) => isDefined(scene, UTF8_PREFIX + scene.text(at))))
    return undefined;
  const characters = new Map(
    group.map(({ at }) => [scene.unicode(at), meaningOf(scene, UTF8_PREFIX + scene.text(at))]),
  );
  const entries = [...characters].map(
    ([each, { tokens }]) => `{${each}}{{${macroText(scene.run.provenance, tokens)}}}1`,
  );
  return endingPreambleWith(scene, "Give listings a literate entry for each", [
    `\\lstset{literate=${entries.join(" ")}}`,
  ]);
}

const inBraces = (scene: Scene, at: Spot): string => `{${textOf(scene.bytes(at))}}`;

function message(scene: Scene, fault: Torn): string {
  const bytes = scene.bytes(fault.at);
  if (fault.kind === "hats") {
    return (
      `pTeX rewrites ${shown(bytes)} as ${caretForm(bytes)}, and the ^ before it makes ^^^ of the start, ` +
      `so TeX reads the code 1E and the text ${hex(bytes[0]).toLowerCase()} for the first byte.`
    );
  }
  const why = reason(scene, fault.at, fault.tear);
  const character = fault.symptom.kind === "error" ? introduced(scene, fault.at) : shown(bytes);
  return `TeX reads ${character} as ${bytes.length} tokens, and ${why}, ${outcome(fault.symptom)}.`;
}

const CATEGORY_EFFECTS: Record<TearingCategory, string> = {
  [Cat.Active]: "is an active character",
  [Cat.Ignored]: "is ignored",
  [Cat.Space]: "counts as a space",
  [Cat.Comment]: "starts a comment",
  [Cat.EndOfLine]: "ends the line",
  [Cat.Invalid]: "is an invalid character",
};

function reason(scene: Scene, at: Spot, tear: Tear): string {
  switch (tear.kind) {
    case "category":
      return `${hex(tear.byte)} ${CATEGORY_EFFECTS[tear.category]}, by the \\catcode${atLine(scene, tear.cause, at)}`;
    case "name":
      return "the backslash before it takes only the first for a name";
    case "argument":
      return "a macro argument without braces takes only the first";
    case "script":
      return `the ${tear.sign} before it takes only the first`;
    case "loop":
      return `${tear.command} takes its text one token at a time`;
    case "unknown":
      return "macros that take one token at a time, as for verbatim text, have parted them";
  }
}

function outcome(symptom: Symptom): string {
  switch (symptom.kind) {
    case "printed":
      return `so ${outputName(symptom.sighting.stream)} gets ${hexBytes(symptom.sighting.codes)} by itself`;
    case "typeset":
      return "so its bytes are not set together";
    case "error":
      return "which leads to an error";
  }
}
