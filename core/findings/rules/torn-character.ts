import { JapaneseStep } from "../../dialects/ptex/slots.ts";
import { StepKind } from "../../origins/origin-table.ts";
import { Cmd } from "../../tex/data/command.ts";
import { Page } from "../../tex/data/state/slots.ts";
import { Cat, Tok } from "../../tex/data/tokens.ts";
import { setCharacters } from "../glyphs.ts";
import type { Fault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { isWhole, sightings } from "../sightings.ts";
import { MAX_PLACES } from "../source-file.ts";
import { meaningOf } from "../spelling.ts";
import { fromUtf8 } from "../utf8.ts";
import { atLine, caretForm, hex, outputName, shown } from "../wording.ts";

const SPECIAL_CATEGORIES: Partial<Record<Cat, string>> = {
  [Cat.Active]: "is an active character",
  [Cat.Ignored]: "is ignored",
  [Cat.Space]: "counts as a space",
  [Cat.Comment]: "starts a comment",
  [Cat.EndOfLine]: "ends the line",
  [Cat.Invalid]: "is an invalid character",
};

/** Whether the line so far ends in a macro, and the arguments before one that has no delimiter. */
function awaitsArgument(scene: Scene, before: string): boolean {
  const [, name, given] = /\\([a-zA-Z]+|[^a-zA-Z]) *((?:\{[^{}]*\} *)*)$/.exec(before) ?? [];
  const { cmd, tokens } = meaningOf(scene, name ?? "");
  const count = (given ?? "").split("{").length;
  const isParameter = (index: number): boolean => tokens[2 * index] >= Tok.Match && tokens[2 * index] < Tok.EndMatch;
  return (
    cmd >= Cmd.Macro &&
    [...Array(count).keys()].every(isParameter) &&
    (isParameter(count) || tokens[2 * count] === Tok.EndMatch)
  );
}

function torn(scene: Scene, at: Spot, result: string, output: Fault["output"], canBrace: boolean): Fault {
  const bytes = scene.bytes(at);
  const before = scene.before(at);
  const previous = before === "" ? Cat.Other : scene.catcode(before.charCodeAt(before.length - 1), at);
  const special = bytes.find((byte) => scene.catcode(byte, at) in SPECIAL_CATEGORIES);
  const isScript = previous === Cat.Superscript || previous === Cat.Subscript;
  let why = "a macro argument or another command that takes one token took only one of them";
  if (special !== undefined) {
    const { value, cause } = scene.setting(Page.Catcode + special, at);
    why = `${hex([special])} ${SPECIAL_CATEGORIES[value as Cat]}, by the \\catcode${atLine(scene, cause, at)}`;
  } else if (previous === Cat.Escape) why = "the backslash before it takes only the first for a name";
  else if (awaitsArgument(scene, before)) why = "a macro argument without braces takes only the first";
  else if (isScript) why = `the ${before.at(-1)} before it takes only the first`;
  const bracesHelp =
    canBrace && special === undefined && previous !== Cat.Escape && (isScript || awaitsArgument(scene, before));
  const message = `TeX reads ${shown(bytes)} as ${bytes.length} tokens, and ${why}${result}.`;
  return {
    at,
    output,
    group: why,
    replacement: bracesHelp ? `{${fromUtf8(bytes)}}` : undefined,
    explain: () => ({ message, fix: "Put the character in braces" }),
  };
}

export const tornCharacter: Rule = {
  code: "torn-character",
  severity: "warning",
  stage: "token",
  role: "cause",
  *find(scene) {
    const { origins } = scene;
    for (const step of scene.steps(JapaneseStep.Escaped).slice(0, MAX_PLACES)) {
      const byte = scene.spot(step);
      const at = scene.characterAround(byte);
      if (!at || at.start !== byte?.start || !/(^|[^^\\])\^$/.test(scene.before(at))) continue;
      if (scene.catcode(94, at) !== Cat.Superscript || scene.file(at.source).live([at.start]).next().done) continue;
      const bytes = scene.bytes(at);
      const message = `pTeX rewrites ${shown(bytes)} as ${caretForm(bytes)}, and the ^ before it makes ^^^ of the start, so TeX reads the code 1E and the text ${hex([bytes[0]]).toLowerCase()} for the first byte.`;
      yield {
        at,
        group: "^^^",
        replacement: `{${fromUtf8(bytes)}}`,
        explain: () => ({ message, stage: "hats", fix: "Put the character in braces" }),
      };
    }
    for (const sighting of scene.once(sightings)) {
      const { at, part, codes, stream, output, origin } = sighting;
      // The macros that a `#n` record calls take bytes one by one on purpose.
      if (!at || part < 0 || isWhole(sighting) || (scene.converts(at) && scene.firedAt(at))) continue;
      yield torn(
        scene,
        at,
        `, so ${outputName(stream)} gets ${hex(codes)} by itself`,
        output,
        !scene.stepIn(origin, StepKind.Stringized),
      );
    }
    for (const parts of scene.once(setCharacters)) {
      const [{ at, font, output }] = parts;
      if (scene.converts(at) && scene.firedAt(at)) continue;
      const isSplit = parts.filter((part) => part.font === font).length < at.end - at.start;
      // A box that the log shows may be cut off in the middle of a character, and a ligature hides a byte.
      const isCertain = parts.some((part) => part.missing || part.output || part.font !== font);
      if (!isSplit || !isCertain) continue;
      const before = scene.before(at);
      const hasReason =
        /[\\^_]$/.test(before) ||
        awaitsArgument(scene, before) ||
        scene.bytes(at).some((byte) => scene.catcode(byte, at) in SPECIAL_CATEGORIES);
      if (hasReason || parts.some((part) => part.font !== font))
        yield torn(scene, at, ", so its bytes are not set together", output, true);
    }
    for (const { origin } of scene.tex.errors) {
      const token = origins.kind(origin) === StepKind.MubyteIn ? undefined : scene.spot(origin);
      const at = token && scene.characterAround({ ...token, start: token.end - 1 });
      if (!at || at.end === token.end || (scene.converts(at) && scene.firedAt(at))) continue;
      yield { ...torn(scene, at, ", which leads to an error", undefined, true), covers: [token] };
    }
  },
};
