import { useMemo } from "react";
import { codePointLabel } from "../../../core/internal-api.ts";

const SIZE = 24;
/** No font has this character, so it shows what the browser draws for one that it lacks. */
const NONCHARACTER = "\u{10ffff}";

/** Looking for a font that has a character takes the browser long enough to hold up a key. */
const drawable = new Map<string, boolean>();
let blankInks: (string | undefined)[] | undefined;

function inkOf(text: string): string | undefined {
  const context = new OffscreenCanvas(2 * SIZE, 2 * SIZE).getContext("2d", { willReadFrequently: true });
  if (!context) return undefined;
  context.font = `${SIZE}px ${getComputedStyle(document.documentElement).getPropertyValue("--font-serif")}`;
  context.fillText(text, SIZE / 2, 1.5 * SIZE);
  return new Uint32Array(context.getImageData(0, 0, 2 * SIZE, 2 * SIZE).data.buffer).join();
}

function canDraw(character: string): boolean {
  if (character < "\u0250") return true;
  if (!drawable.has(character)) {
    const ink = inkOf(character);
    drawable.set(character, ink === undefined || !(blankInks ??= ["", NONCHARACTER].map(inkOf)).includes(ink));
  }
  return drawable.get(character)!;
}

function shownFor(text: string): string {
  const characters = [...text];
  if (characters.length !== 1) return text;
  if (/\p{M}/u.test(text) && canDraw(text)) return `◌${text}`;
  const isControlPicture = /[\u2400-\u241f]/.test(text);
  return canDraw(text) ? text : codePointLabel(text.codePointAt(0)! - (isControlPicture ? 0x2400 : 0));
}

/** The character that a journey is about, or its code point where the browser has no glyph for it. */
export function Specimen({ text }: { text: string }) {
  const shown = useMemo(() => shownFor(text), [text]);
  return <div className={[...shown].length > 2 ? "specimen long" : "specimen"}>{shown}</div>;
}
