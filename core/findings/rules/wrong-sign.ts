import { inert } from "../../conversion/inert-text.ts";
import { StepKind } from "../../origins/origin-table.ts";
import { Tie } from "../../origins/ties.ts";
import { viewerTextOfGlyph } from "../../pdf/text/glyph-names.ts";
import { type Drawn, drawnCharacters, isMathSymbolFont, typesetOf } from "../page/drawn.ts";
import { fontTitle, glyphName, isLatinFont, textDrawn } from "../page/fonts.ts";
import { isInFormula } from "../remedies/formulas.ts";
import { withFontEncoding } from "../remedies/preamble.ts";
import type { Offer, PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { named } from "../unicode/names.ts";

interface OtherSign extends PlacedFault {
  readonly font: number;
  readonly typed: string;
  readonly drawn: string;
}

export const wrongSign: Rule<OtherSign> = {
  code: "wrong-sign",
  severity: "warning",
  stage: "font",
  role: "cause",
  find,
  message,
  fix,
};

/** The forms that typesetting gives these signs on purpose. */
const FORMS: Readonly<Record<string, string>> = {
  "'": "’′",
  "`": "‘",
  "*": "∗",
  "~": "˜∼",
  "^": "ˆ",
  "-": "‐−",
  "|": "∣",
};
const SPELLINGS: Readonly<Record<string, string>> = {
  "<": "$<$",
  ">": "$>$",
  "|": "$|$",
  '"': "``",
  $: "{\\rm\\$}",
};

/** A sign that stands for itself, bare or escaped, or a control character. */
function signOf(scene: Scene, { at, tie, isLigature }: Drawn): string | undefined {
  if (isLigature || at.end - at.start > 2) return undefined;
  const text = scene.text(at);
  return tie === Tie.Typed && /^[\0-\x1f!-/:-@[-`{-~]$/.test(text) ? text : /^\\([$%&#])$/.exec(text)?.[1];
}

function* find(scene: Scene): Generator<OtherSign> {
  yield* signs(scene);
  yield* lettersAsSymbols(scene);
}

function* lettersAsSymbols(scene: Scene): Generator<OtherSign> {
  for (const each of scene.once(drawnCharacters)) {
    const { at, tie, font, output } = each;
    const typed =
      tie === Tie.Typed && isMathSymbolFont(scene, font) ? /^[a-z\d]$/.exec(scene.text(at))?.[0] : undefined;
    const name = typed && isInFormula(scene, at) ? glyphName(scene, each) : undefined;
    const text = name && textDrawn(scene, each);
    if (!typed || !name || viewerTextOfGlyph(name) === typed) continue;
    yield { at, output, group: "letters", font, typed, drawn: text === typed || !text ? `the symbol ${name}` : text };
  }
}

function* signs(scene: Scene): Generator<OtherSign> {
  for (const each of scene.once(drawnCharacters)) {
    const { at, font, output, origin } = each;
    const typed = signOf(scene, each);
    // A case change, a table or \escapechar picks another slot on purpose.
    if (!typed || typed.charCodeAt(0) !== typesetOf(scene).byte(output.start)) continue;
    const drawn = textDrawn(scene, each);
    if (!drawn || [...drawn].every((sign) => sign === typed || FORMS[typed]?.includes(sign))) continue;
    if (!isLatinFont(scene, font)) continue;
    // This is how plain TeX writes the pound sign.
    if (drawn === "£" && /\{\\it *$/.test(scene.before(at)) && scene.after(at).startsWith("}")) continue;
    // A straight quote serves as a closing one.
    if (drawn === "”" && !(/(^|[\s([{~])$/.test(scene.before(at)) && /^[\w\x80-\xff]/.test(scene.after(at)))) continue;
    const isText = !scene.stepIn(origin, StepKind.Stringized) && !isInFormula(scene, at);
    if (typed < " ") {
      yield { at, output, group: "control", replacement: typed === "\t" ? " " : "", font, typed, drawn };
      continue;
    }
    const severity = drawn === "”" ? "note" : "warning";
    yield { at, output, severity, replacement: isText ? SPELLINGS[typed] : undefined, font, typed, drawn };
  }
}

const listed = (signs: readonly string[]): string => inert(signs.join(" "));

function message(scene: Scene, { font, typed, drawn, severity }: OtherSign, group: readonly OtherSign[]): string {
  if (severity === "note")
    return `A " opens this quotation, but ${fontTitle(scene, font)} has the closing ” in its slot.`;
  const others = new Map(group.filter((each) => each.typed !== typed).map((each) => [each.typed, each.drawn]));
  const more = others.size > 0 ? `; likewise ${listed([...others.keys()])} as ${listed([...others.values()])}` : "";
  return (
    `${typed < " " ? named(typed) : inert(typed)} is drawn as ${inert(drawn)}, ` +
    `which ${fontTitle(scene, font)} has in that slot${more}.`
  );
}

function fix(scene: Scene, { severity, group }: OtherSign): Offer[] {
  if (group === "letters") return [];
  if (group === "control") return ["Take the control character out"];
  if (severity === "note") return ["Open it with ``"];
  return [withFontEncoding(scene, "T1"), "Take the sign from a font that has it"];
}
