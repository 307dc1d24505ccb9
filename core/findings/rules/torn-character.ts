import { hex, hexBytes } from "../../bytes/hex.ts";
import { JapaneseStep } from "../../dialects/ptex/view.ts";
import { StepKind } from "../../origins/origin-table.ts";
import { Cat } from "../../tex/data/tokens.ts";
import { setCharacters } from "../glyphs.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { isWhole, type Sighting, sightings } from "../sightings.ts";
import { MAX_PLACES } from "../source-file.ts";
import { invitesTear, type Tear, tearAt, type TearingCategory } from "../tears.ts";
import { textOf } from "../utf8.ts";
import { atLine, caretForm, outputName, shown } from "../wording.ts";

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
  fix: () => "Put the character in braces",
};

const HAT = 94;

function* find(scene: Scene): Generator<Torn> {
  yield* escapedAfterHat(scene);
  yield* printedInPart(scene);
  yield* setApart(scene);
  yield* endingInError(scene);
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
    if (changesFont || invitesTear(scene, at)) yield { ...torn(scene, at, { kind: "typeset" }), output };
  }
}

function* endingInError(scene: Scene): Generator<Torn> {
  for (const { origin } of scene.tex.errors) {
    const token = scene.origins.kind(origin) === StepKind.MubyteIn ? undefined : scene.spot(origin);
    const at = token && scene.characterAround({ ...token, start: token.end - 1 });
    if (!at || at.end === token.end || scene.convertedBy(at)) continue;
    yield { ...torn(scene, at, { kind: "error" }), covers: [token] };
  }
}

function torn(scene: Scene, at: Spot, symptom: Symptom): Torn {
  const tear = tearAt(scene, at);
  const bracesHelp = tear.kind === "argument" || tear.kind === "script";
  const replacement = bracesHelp ? inBraces(scene, at) : undefined;
  // Tears that read the same make one finding.
  return { at, group: reason(scene, at, tear), replacement, kind: "tokens", tear, symptom };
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
  return `TeX reads ${shown(bytes)} as ${bytes.length} tokens, and ${why}, ${outcome(fault.symptom)}.`;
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
    case "unknown":
      return "a macro argument or another command that takes one token took only one of them";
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
