// Japanese glyphs, for which no outlines are embedded: a viewer draws them in a font of its own.
import { hex } from "../../../../bytes/hex.ts";
import { decimal } from "../../../../pdf/binary-text.ts";
import { Direction } from "../../../../tex/data/state/list-state.ts";
import { turnPoint } from "../../../../tex/typesetting/shipout/typeset-text.ts";
import { type Content, SP_PER_BP } from "../page/content.ts";

/** Lengths are in sp. */
export interface JapaneseGlyph {
  readonly text: string;
  readonly width: number;
  /** The side of the square that each glyph of its font fills, however narrow TeX takes it to be. */
  readonly em: number;
  /** Its font is for vertical lines. */
  readonly vertical: boolean;
}

/** Glyphs that look alike. Lengths are in big points, from the paper's top left corner. */
export interface LetterRun {
  readonly size: number;
  readonly gothic: boolean;
  /** Brackets and the like take the forms for vertical lines. */
  readonly vertical: boolean;
  /** In degrees, clockwise about that corner. The positions turn with the glyphs. */
  readonly angle: number;
  /** Red, green and blue, from 0 to 1. */
  readonly colour: readonly number[];
  text: string;
  /** The middle of each character's baseline. */
  readonly xs: number[];
  readonly ys: number[];
}

/** Where TeX's reference point is, in the terms of the line's direction. */
export interface Spot {
  readonly h: number;
  readonly v: number;
  readonly direction: Direction;
}

const INCH = 72;
/** The share of the square that is above the baseline. */
const ASCENT = 0.88;
const ANGLES = { [Direction.Yoko]: 0, [Direction.Tate]: 90, [Direction.Dtou]: -90 };
const GOTHIC = /goth|gbm|jisg|(jpn|kor|[st]ch)g|^u?z?[tbu]*jlreqg/;
const OPENS = /[\p{Ps}\p{Pi}]/u;
const CLOSES = /[\p{Pe}\p{Pf}、。，．゛゜°′″]/u;

/** The ink of a bracket or a stop is at one end of its square, so the part that TeX leaves out is at the other. */
function startOfSquare({ text, width, em }: JapaneseGlyph): number {
  if (OPENS.test(text)) return width - em;
  return CLOSES.test(text) ? 0 : (width - em) / 2;
}

function fontDictionary(gothic: boolean, vertical: boolean): string {
  const name = gothic ? "/GothicBBB-Medium" : "/Ryumin-Light";
  return `<< /Type /Font /Subtype /Type0 /BaseFont ${name} /Encoding /UniJIS-UTF16-${vertical ? "V" : "H"}
/DescendantFonts [<< /Type /Font /Subtype /CIDFontType0 /BaseFont ${name}
/CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 4 >>
/FontDescriptor << /Type /FontDescriptor /FontName ${name} /Flags ${gothic ? 4 : 6} /FontBBox [0 -120 1000 880]
/ItalicAngle 0 /Ascent 723 /Descent -241 /CapHeight 700 /StemV 70 >> >>] >>`;
}

/** Puts each glyph into the PDF file, and into a list for pdf.js, which would need Adobe's CMaps to draw it. */
export class Lettering {
  readonly pages: LetterRun[][] = [];
  private readonly fonts = new Map<string, string>();
  private lastLook = "";
  private scale = 1;

  /** Entries of a resource dictionary. */
  get resources(): string[] {
    return Array.from(this.fonts, (entry) => entry.join(" "));
  }

  beginPage(magnification: number): void {
    this.pages.push([]);
    this.lastLook = "";
    this.scale = magnification / SP_PER_BP;
  }

  add(content: Content, glyph: JapaneseGlyph, font: string, colour: readonly number[], spot: Spot): void {
    const gothic = GOTHIC.test(font);
    const start = { ...spot, h: spot.h + startOfSquare(glyph) };
    this.write(content, glyph, gothic, start);
    this.list(glyph, gothic, colour, start);
  }

  private write(content: Content, { text, em, vertical }: JapaneseGlyph, gothic: boolean, { h, v }: Spot): void {
    const name = `/J${gothic ? "G" : "M"}${vertical ? "V" : "H"}`;
    if (!this.fonts.has(name)) this.fonts.set(name, fontDictionary(gothic, vertical));
    const units = text.split("").map((unit) => hex(unit.charCodeAt(0), 4));
    const place = `${vertical ? "0 1 -1 0" : "1 0 0 1"} ${content.point(h, v)} Tm`;
    content.literal(`BT ${name} ${decimal(em / SP_PER_BP)} Tf ${place} <${units.join("")}> Tj ET`, "page", h, v);
  }

  private list({ text, em, vertical }: JapaneseGlyph, gothic: boolean, colour: readonly number[], spot: Spot): void {
    const isUpright = vertical && spot.direction === Direction.Tate;
    const frame = isUpright ? Direction.Yoko : spot.direction;
    const [x, y] = isUpright ? [-spot.v, spot.h + ASCENT * em] : [spot.h + em / 2, spot.v];
    const [left, top] = turnPoint(INCH, INCH, Direction.Yoko, frame);
    const runs = this.pages[this.pages.length - 1];
    const look = [em, gothic, vertical, frame, colour].join();
    if (look !== this.lastLook) {
      runs.push({ size: em * this.scale, gothic, vertical, angle: ANGLES[frame], colour, text: "", xs: [], ys: [] });
    }
    const run = runs[runs.length - 1];
    run.text += text;
    run.xs.push(left + x * this.scale);
    run.ys.push(top + y * this.scale);
    // Browsers differ on how many positions a surrogate pair or a combining mark takes.
    this.lastLook = text.length === 1 ? look : "";
  }
}
