// The bytes of a DVI file: its commands, preamble and postamble. TeX: The Program, §583–603, 617, 642–643.
import { joinBytes } from "../../../bytes/join.ts";
import type { Font } from "../fonts/font.ts";
import { IntBuffer } from "../int-buffer.ts";

export const enum Op {
  Set1 = 128,
  SetRule = 132,
  PutRule = 137,
  BeginPage = 139,
  EndPage,
  Push,
  Pop,
  Right1,
  Down1 = 157,
  FontNumber0 = 171,
  Font1 = 235,
  Special1 = 239,
  Special4 = 242,
  DefineFont1,
  Preamble = 247,
  Postamble,
  PostPostamble,
}

const DVI_VERSION = 2;
const PADDING = 223;
/** A DVI unit is this fraction of 10^-7 m, which makes it one scaled point. */
const UNIT = [25400000, 473628672];
/** The real engine writes its buffer out by halves, and cannot change what it has written. */
const HALF_BUFFER = 8192;

export class DviFile {
  pageCount = 0;
  maxHeight = 0;
  maxWidth = 0;
  maxDepth = 0;
  /** What the postamble says. A file with commands beyond TeX's has a higher one. */
  version = DVI_VERSION;
  private definedFonts = new Set<number>();
  private finished: Uint8Array[] = [];
  private finishedLength = 0;
  private pending = new IntBuffer();
  private lastPage = -1;
  private furthest = 0;

  get length(): number {
    return this.finishedLength + this.pending.length;
  }

  clone(): DviFile {
    const { definedFonts, finished, pending } = this;
    const copies = {
      definedFonts: new Set(definedFonts),
      finished: [...finished],
      pending: pending.clone(),
    };
    return Object.assign(new DviFile(), this, copies);
  }

  byte(value: number): void {
    this.pending.push(value & 0xff);
  }

  /** Big-endian. */
  number(value: number, size = 4): void {
    for (let shift = 8 * (size - 1); shift >= 0; shift -= 8) this.pending.push((value >> shift) & 0xff);
  }

  canChange(position: number): boolean {
    const halves = Math.floor(Math.max(this.furthest, this.length) / HALF_BUFFER);
    return position >= (halves - 1) * HALF_BUFFER;
  }

  addTo(position: number, amount: number): void {
    this.pending.values[position - this.finishedLength] += amount;
  }

  /** Ends what the push before `start` began, or takes that push back if nothing has followed it. */
  pop(start: number): void {
    this.furthest = Math.max(this.furthest, this.length);
    if (start === this.length && start % (2 * HALF_BUFFER) !== 0) this.pending.length--;
    else this.byte(Op.Pop);
  }

  preamble(mag: number, comment: string): void {
    this.number((Op.Preamble << 8) | DVI_VERSION, 2);
    for (const value of [...UNIT, mag]) this.number(value);
    this.byte(comment.length);
    this.text(comment);
  }

  beginPage(counts: Int32Array): void {
    const start = this.length;
    this.byte(Op.BeginPage);
    for (const value of [...counts, this.lastPage]) this.number(value);
    this.lastPage = start;
  }

  endPage(): void {
    this.byte(Op.EndPage);
    this.pageCount++;
    this.flush();
  }

  selectFont(index: number, font: Font): void {
    if (!this.definedFonts.has(index)) this.defineFont(index, font);
    this.definedFonts.add(index);
    if (index <= 64) this.byte(Op.FontNumber0 + index - 1);
    else this.withFontNumber(Op.Font1, index);
  }

  finish(mag: number, fonts: readonly Font[]): Uint8Array {
    const start = this.length;
    this.byte(Op.Postamble);
    for (const value of [this.lastPage, ...UNIT, mag, this.maxHeight, this.maxWidth]) this.number(value);
    this.number(this.maxDepth, 2);
    this.number(this.pageCount, 2);
    for (const index of [...this.definedFonts].sort((a, b) => b - a)) this.defineFont(index, fonts[index]);
    this.byte(Op.PostPostamble);
    this.number(start);
    this.byte(this.version);
    for (let count = 0; count < 4 || this.length % 4 !== 0; count++) this.byte(PADDING);
    this.flush();
    return joinBytes(this.finished);
  }

  private flush(): void {
    this.finished.push(new Uint8Array(this.pending.contents()));
    this.finishedLength = this.length;
    this.pending.length = 0;
  }

  private text(text: string): void {
    for (let at = 0; at < text.length; at++) this.byte(text.charCodeAt(at));
  }

  private withFontNumber(op: Op, index: number): void {
    const size = index <= 256 ? 1 : 2;
    this.byte(op + size - 1);
    this.number(index - 1, size);
  }

  private defineFont(index: number, { metrics, folder, name }: Font): void {
    this.withFontNumber(Op.DefineFont1, index);
    for (const value of [metrics.checksum, metrics.size, metrics.designSize]) this.number(value);
    this.byte(folder.length);
    this.byte(name.length);
    this.text(folder + name);
  }
}
