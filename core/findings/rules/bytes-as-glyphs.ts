import { JapaneseStep } from "../../dialects/ptex/view.ts";
import { Int } from "../../tex/data/state/slots.ts";
import { recordFor } from "../declarations.ts";
import { type SetByte, setCharacters } from "../glyphs.ts";
import { switchesToUpTeX } from "../japanese.ts";
import { layoutOf } from "../page/layouts.ts";
import { passesForAscii, retypingInAscii } from "../remedies/retyping.ts";
import { asciiSpelling, SPELL_IN_ASCII } from "../remedies/spelling.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { atLine, isSet, shownOrIntroduced } from "../wording.ts";

interface Undecoded extends PlacedFault {
  /** The glyphs of its bytes, in the font of the first. */
  readonly inFont: readonly SetByte[];
  /** A record would have converted it, but `\mubytein` was 0. */
  readonly isOff: boolean;
}

export const bytesAsGlyphs: Rule<Undecoded> = {
  code: "bytes-as-glyphs",
  severity: "warning",
  stage: "font",
  role: "cause",
  find,
  message,
  fix: (scene, _fault, group) => [retypingInAscii(scene, group), SPELL_IN_ASCII, ...switchesToUpTeX(scene)],
};

function* find(scene: Scene): Generator<Undecoded> {
  for (const parts of scene.once(setCharacters)) {
    const [{ at, font, output }] = parts;
    const inFont = parts.filter((part) => part.font === font);
    const isOff = recordFor(scene, scene.bytes(at)) !== undefined && scene.setting(Int.MubyteIn, at).value === 0;
    const replacement = inFont.length === parts.length ? asciiSpelling(scene, at, font) : undefined;
    yield {
      at,
      output,
      group: String(passesForAscii(scene, at)),
      replacement,
      stage: isOff ? "mubyte-in" : "font",
      inFont,
      isOff,
    };
  }
}

function message(scene: Scene, fault: Undecoded): string {
  const { at, inFont } = fault;
  return (
    `${reason(scene, fault)}, so each byte of ${shownOrIntroduced(scene, at)} picks a slot of its own ` +
    `in the font ${scene.tex.fonts[inFont[0].font].name}, ${outcome(scene, inFont)}.`
  );
}

function reason(scene: Scene, { at, isOff, inFont: [{ origin }] }: Undecoded): string {
  if (isOff) return isSet(scene, "mubytein", 0, scene.setting(Int.MubyteIn, at).cause, at);
  if (scene.stepIn(origin, JapaneseStep.Escaped)) return "pTeX only decodes the characters of JIS X 0208";
  const step = scene.stepIn(origin, JapaneseStep.Bytes);
  if (step === undefined || !scene.japanese) return "Nothing decodes UTF-8 here";
  return `The \\kcatcode setting${atLine(scene, scene.japanese.settingOf(step), at)} keeps it from being Japanese`;
}

function outcome(scene: Scene, parts: readonly SetByte[]): string {
  if (parts.every(({ missing }) => missing)) return "which has none of them, so the character is lost";
  const results = parts.map(({ font, slot, missing }) =>
    missing ? "nothing" : (layoutOf(scene, font).text(slot) ?? "a glyph"),
  );
  return `which gives ${results.join(" and ")}`;
}
