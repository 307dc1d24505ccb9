// What a reader sees for the glyphs of one character, and what kind of font they are in.

import type { Scene } from "../scene.ts";
import { type Drawn, offsetsOf, typesetOf } from "./drawn.ts";
import { glyphNames, layoutOf } from "./layouts.ts";

/** In a PDF job, the names that it was written with count, since the job may have map lines of its own. */
function textAt(scene: Scene, offset: number): string | undefined {
  const stream = typesetOf(scene);
  const [font, slot] = [stream.occasion(offset), stream.byte(offset)];
  const known = scene.once(textsBySlot);
  const key = font * 256 + slot;
  if (!known.has(key)) {
    const names = scene.run.pdf()?.glyph(offset)?.names;
    known.set(key, (names && scene.once(glyphNames).named(names)?.text) || layoutOf(scene, font).text(slot));
  }
  return known.get(key);
}

const textsBySlot = (): Map<number, string | undefined> => new Map();

/** The accents that have no decomposition which says so. */
const MARKS: Readonly<Record<string, string>> = {
  "`": "\u0300",
  ˆ: "\u0302",
  ˇ: "\u030c",
  "^": "\u0302",
  "~": "\u0303",
};

/** The combining form of an accent that stands by itself. */
export const markOf = (accent: string): string | undefined =>
  MARKS[accent] ?? /^ ?(\p{M})$/u.exec(accent.normalize("NFKD"))?.[1];

/** Puts the accents among these characters on the letter among them. */
export function composed(text: string): string {
  const characters = [...text];
  const bases = characters.filter((each) => markOf(each) === undefined);
  if (characters.length < 2 || bases.length !== 1) return text;
  const base = bases[0].replace("ı", "i").replace("ȷ", "j");
  return (base + characters.map((each) => markOf(each) ?? "").join("")).normalize("NFC");
}

/** What a reader sees. Undefined where a glyph is not known. */
export function textDrawn(scene: Scene, drawn: Drawn): string | undefined {
  const texts = offsetsOf(drawn).map((offset) => textAt(scene, offset));
  return texts.includes(undefined) ? undefined : composed(texts.join(""));
}

/** What a single glyph is called, where that is all that can be told of it. */
export function glyphName(scene: Scene, { font, output }: Drawn): string | undefined {
  return scene.once(glyphNames).of(scene.tex.fonts[font].name, typesetOf(scene).byte(output.start))?.names[0];
}

/** As against fonts of symbols, and those that take ASCII as a transliteration. */
export const isLatinFont = (scene: Scene, font: number): boolean =>
  [..."AQZ"].every((letter) => layoutOf(scene, font).text(letter.charCodeAt(0)) === letter) &&
  !/^OM/.test(layoutOf(scene, font).name);

export function isMonospaced({ tex }: Scene, font: number): boolean {
  const { widths } = tex.fonts[font].metrics;
  const [narrow, wide] = [..."iM"].map((letter) => widths[letter.charCodeAt(0)]);
  return narrow > 0 && narrow === wide;
}

/** Such as `the font cmr10, with the OT1 layout,`. */
export function fontTitle(scene: Scene, font: number): string {
  const { name } = layoutOf(scene, font);
  return `the font ${scene.tex.fonts[font].name}${name === "unknown" ? "" : ` (${name} layout)`}`;
}
