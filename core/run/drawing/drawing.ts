// The pages of a finished job as a PDF file: its own, or one that is made of its DVI file.
import type { JapaneseGlyph, LetterRun } from "../../dialects/pdftex/view.ts";
import { japaneseView } from "../../dialects/ptex/view.ts";
import type { Engine } from "../../tex/data/engine.ts";
import type { PdfTools } from "../../tex/data/host.ts";
import { StreamId } from "../../tex/data/state/state.ts";
import { excerptOf } from "../finished-run.ts";
import { japaneseTexts } from "../japanese-glyphs.ts";
import type { Output, Run } from "../run.ts";
import { engineOf, PLACE_WIDTH } from "./glyph-boxes.ts";

export type { LetterRun };

export interface Drawing {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** The fonts whose glyphs stay blank in the file. */
  readonly blankFonts: readonly string[];
  /** The DVI file has PostScript or pictures, which are left out. */
  readonly omitsPictures: boolean;
  /** The Japanese text of each page, for which the file has no outlines. */
  readonly lettering?: readonly (readonly LetterRun[])[];
  /** For a first look at an edit: only these pages, from 0 and half-open, are drawn. */
  readonly pages?: readonly [from: number, to: number];
}

const fileOf = ({ outputs }: Run): Output | undefined =>
  outputs.find(({ kind, bytes }) => (kind === "pdf" || kind === "dvi") && bytes.length > 0);

/** Whether the job has pages, and a font other than `\nullfont`. */
export const hasDrawing = (run: Run): boolean => fileOf(run) !== undefined && engineOf(run).fonts.length > 1;

/** By the font's number in the DVI file and the code there. */
function japaneseGlyphs(tex: Engine): Map<string, JapaneseGlyph> {
  const glyphs = new Map<string, JapaneseGlyph>();
  const japanese = japaneseView(tex);
  const stream = tex.streams[StreamId.Typeset];
  const textAt = japaneseTexts(tex);
  if (!japanese) return glyphs;
  for (const { firstPlaced, places } of tex.shipped) {
    for (let at = 0; at < places.length; at += PLACE_WIDTH) {
      const offset = firstPlaced + at / PLACE_WIDTH;
      const character = japanese.characterOfGlyph(stream.origin(offset));
      if (character === undefined) continue;
      const font = stream.occasion(offset);
      const key = `${font - 1} ${japanese.dviCode(character)}`;
      if (glyphs.get(key)?.width) continue;
      glyphs.set(key, { width: places[at + 2], text: textAt(offset)!, ...japanese.squareOf(font) });
    }
  }
  return glyphs;
}

/** `loadTools` is only called for a DVI job. */
export async function drawingOf(run: Run, loadTools: () => Promise<PdfTools>): Promise<Drawing | undefined> {
  const file = fileOf(run);
  if (!file) return undefined;
  const { name, kind, bytes } = file;
  const pages = excerptOf(run)?.pages;
  if (kind === "pdf") return { name, bytes, blankFonts: [], omitsPictures: false, pages: pages && [0, pages[1]] };
  const tex = engineOf(run);
  const { pdfFromDvi } = await loadTools();
  const japanese = japaneseGlyphs(tex);
  const describe = (font: number, code: number) => {
    const wide = japanese.size > 0 ? japanese.get(`${font} ${code}`) : undefined;
    return wide ?? { width: tex.fonts[font + 1].metrics.widths[code] ?? 0 };
  };
  return { name: name.replace(/\.dvi$/, ".pdf"), pages, ...pdfFromDvi(bytes, tex.host.findFile, describe, pages?.[0]) };
}
