// The content stream of a page or form. Documents put their own operators between ours, so ours come in the order
// that pdfTeX's do, and leave the same origin and text state behind. Positions are TeX's: in sp, with v going down.
import { decimal } from "../../../../pdf/binary-text.ts";

export const SP_PER_BP = 65781.76;

/** Where a document's operators go: after a move of the origin to the spot, outside text, or wherever the stream is. */
export type LiteralMode = "origin" | "page" | "direct";

/** A font as it is selected. `widening` is in thousandths. */
export interface TextFont {
  readonly resource: number;
  readonly size: number;
  readonly widening: number;
}

/** A longer move within a line gets an operator of its own. */
export const LONGEST_KERN = 0o100000;
/** Thin rules are stroked, since viewers then give all of one thickness the same pixels. */
const THIN_RULE = 65782;

const STRING_BYTES = Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[!-'*-[\]-~]/.test(character) ? character : `\\${code.toString(8).padStart(3, "0")}`;
});

/** A font's size as the stream gives it. */
export const statedSize = (size: number): number => Number(decimal(size / SP_PER_BP)) * SP_PER_BP;

export class Content {
  text = "";
  inString = false;
  /** The font of the last glyph in this text object. */
  font: TextFont | undefined = undefined;
  private inText = false;
  private originH = 0;
  private originV: number;
  /** Where the current line of text began, and where the next glyph would go. */
  private lineH = 0;
  private lineV = 0;
  private penH = 0;
  private selected = "";
  private widening = 0;
  /** The smallest length that the stream can express. */
  private readonly grain: number;

  constructor(
    height: number,
    /** The v to which the origin goes for text. */
    private readonly textOrigin: number,
    private readonly digits: number,
  ) {
    this.originV = height;
    this.grain = SP_PER_BP / 10 ** digits;
  }

  get origin(): [h: number, v: number] {
    return [this.originH, this.originV];
  }

  /** A length in big points. */
  length(length: number): string {
    return decimal(length / SP_PER_BP, this.digits);
  }

  /** A position, from the current origin. */
  point(h: number, v: number): string {
    return `${this.length(h - this.originH)} ${this.length(this.originV - v)}`;
  }

  /** How far a glyph here would be from the end of the last one, across and down. */
  gapTo(h: number, v: number): [number, number] {
    return [h - this.penH, Math.abs(v - this.lineV) < this.grain ? 0 : v - this.lineV];
  }

  /** `advance` is the glyph's width as its font's dictionary states it, in ems. */
  glyph(h: number, v: number, font: TextFont, code: number, advance: number): void {
    if (!this.inText) this.beginText();
    const em = (font.size * (1000 + font.widening)) / 1000;
    let kern = Math.round(((h - this.penH) * 1000) / em);
    if (font !== this.font || Math.abs(v - this.lineV) >= this.grain || !(Math.abs(kern) < LONGEST_KERN)) {
      this.beginLine(h, v, font);
      kern = 0;
    }
    if (kern !== 0) this.text += `${this.inString ? ")" : "["}${-kern}(`;
    else if (!this.inString) this.text += "[(";
    this.inString = true;
    this.text += STRING_BYTES[code];
    this.penH += (kern / 1000 + advance) * em;
  }

  /** A space that takes no part in placing the next glyph. */
  space(font: TextFont): void {
    this.select(font);
    this.text += "( )Tj\n";
    this.font = undefined;
  }

  /** Adds the font's own space to the string that is open. */
  ownSpace({ size, widening }: TextFont, advance: number): void {
    this.text += " ";
    this.penH += (advance * size * (1000 + widening)) / 1000;
  }

  /** A rule whose lower left corner is here. */
  rule(h: number, v: number, width: number, height: number): void {
    const [across, up] = [this.length(width), this.length(height)];
    const stroke = (from: string, thickness: string, to: string): string =>
      `${from} cm []0 d 0 J ${thickness} w 0 0 m ${to} l S`;
    let path = `${this.point(h, v)} cm 0 0 ${across} ${up} re f`;
    if (height <= THIN_RULE) path = stroke(this.point(h, v - height / 2), up, `${across} 0`);
    else if (width <= THIN_RULE) path = stroke(this.point(h + width / 2, v), across, `0 ${up}`);
    this.literal(`q 1 0 0 1 ${path} Q`, "page", h, v);
  }

  literal(operators: string, mode: LiteralMode, h: number, v: number): void {
    if (mode === "direct") this.endString();
    else this.endText();
    if (mode === "origin") this.moveOrigin(h, v);
    this.text += `${operators}\n`;
  }

  endText(): void {
    this.endString();
    if (this.inText) this.text += "ET\n";
    this.inText = false;
  }

  private rounded(length: number): number {
    return Math.round(length / this.grain) * this.grain;
  }

  private moveOrigin(h: number, v: number): void {
    const [right, up] = [h - this.originH, this.originV - v];
    if (Math.abs(right) < this.grain && Math.abs(up) < this.grain) return;
    this.text += `1 0 0 1 ${this.point(h, v)} cm\n`;
    this.originH += this.rounded(right);
    this.originV -= this.rounded(up);
  }

  private beginText(): void {
    this.moveOrigin(0, this.textOrigin);
    this.text += "BT\n";
    this.inText = true;
    [this.lineH, this.lineV] = [this.originH, this.originV];
    [this.font, this.selected, this.widening] = [undefined, "", 0];
  }

  private endString(): void {
    if (this.inString) this.text += ")]TJ\n";
    this.inString = false;
  }

  private select({ resource, size }: TextFont): void {
    const selection = `/F${resource} ${decimal(size / SP_PER_BP)} Tf `;
    this.endString();
    if (selection !== this.selected) this.text += selection;
    this.selected = selection;
  }

  private beginLine(h: number, v: number, font: TextFont): void {
    this.select(font);
    const isAbsolute = font.widening !== 0 || this.widening !== 0;
    if (isAbsolute) [this.lineH, this.lineV] = [this.originH, this.originV];
    const [right, up] = [this.rounded(h - this.lineH), this.rounded(this.lineV - v)];
    const move = `${this.length(right)} ${this.length(up)}`;
    this.text += isAbsolute ? `${(1000 + font.widening) / 1000} 0 0 1 ${move} Tm ` : `${move} Td `;
    this.penH = this.lineH += right;
    this.lineV -= up;
    [this.font, this.widening] = [font, font.widening];
  }
}
