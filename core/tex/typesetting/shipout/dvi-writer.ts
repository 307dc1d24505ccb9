// Writes pages as DVI. TeX: The Program, §616–620, 640–642, 1368.
import { encodeFileName } from "../../../conversion/file-name.ts";
import type { Engine } from "../../data/engine.ts";
import { NULL_FONT } from "../../data/fonts/font.ts";
import type { PageFormat } from "../../data/hooks.ts";
import type { BinaryFile } from "../../data/host.ts";
import type { BoxNode, GlyphNode, LigatureNode } from "../../data/nodes/nodes.ts";
import { Op } from "../../data/state/dvi-file.ts";
import { Dim, Int } from "../../data/state/slots.ts";
import { useMagnification } from "../../expansion/scan/dimensions.ts";
import { unitsToString } from "../../data/state/names.ts";
import { openPagesFile } from "../../input/file-prompts.ts";
import { twoDigits } from "../../printing/log-file.ts";
import { writeBox } from "./lists.ts";
import { Movements } from "./movements.ts";
import { PageWriter } from "./page-writer.ts";
import { announceOutput } from "./ship-out.ts";

/** Movements are written only when a mark needs them. */
export class DviWriter extends PageWriter {
  protected readonly dvi = this.tex.dvi;
  private readonly across = new Movements(this.dvi, Op.Right1);
  private readonly down = new Movements(this.dvi, Op.Down1);
  protected writtenH = 0;
  protected writtenV = 0;
  private font = NULL_FONT;
  private depth = -1;

  override syncH(): void {
    if (this.h !== this.writtenH) this.across.move((this.h - this.writtenH) | 0);
    this.writtenH = this.h;
  }

  override syncV(): void {
    if (this.v !== this.writtenV) this.down.move((this.v - this.writtenV) | 0);
    this.writtenV = this.v;
  }

  override useFont(font: number): void {
    if (font !== this.font) this.dvi.selectFont((this.font = font), this.tex.fonts[font]);
  }

  /** In a row, a rule also moves the DVI position past itself. */
  override rule(height: number, width: number, inRow: boolean): void {
    this.syncH();
    this.syncV();
    this.dvi.byte(inRow ? Op.SetRule : Op.PutRule);
    this.dvi.number(height);
    this.dvi.number(width);
    if (inRow) this.writtenH += width;
  }

  /** Pops the boxes that a job has left open by ending within them. */
  closeBoxes(): void {
    for (; this.depth > 0; this.depth--) this.dvi.byte(Op.Pop);
  }

  protected override get fileSize(): number {
    return this.dvi.length;
  }

  protected override boxContent(box: BoxNode, write: (writer: PageWriter, box: BoxNode) => void): void {
    const { dvi, writtenH, writtenV } = this;
    if (++this.depth > 0) dvi.byte(Op.Push);
    dvi.maxDepth = Math.max(dvi.maxDepth, this.depth);
    const start = dvi.length;
    write(this, box);
    this.across.forgetFrom(start);
    this.down.forgetFrom(start);
    if (this.depth-- > 0) dvi.pop(start);
    this.writtenH = writtenH;
    this.writtenV = writtenV;
  }

  protected override drawGlyph(glyph: GlyphNode | LigatureNode): void {
    const { dvi, tex } = this;
    this.syncH();
    this.syncV();
    this.useFont(glyph.font);
    const code = tex.characters.outputCode(tex, glyph);
    const size = glyph.wide === undefined ? 1 : 2 + Number(code >= 0x10000);
    if (code >= 128 || size > 1) dvi.byte(Op.Set1 + size - 1);
    if (size === 1) dvi.byte(code);
    else dvi.number(code, size);
    this.writtenH += glyph.width;
  }

  protected override special(bytes: Uint8Array): void {
    const { dvi } = this;
    const size = bytes.length < 256 ? 1 : 4;
    this.syncH();
    this.syncV();
    dvi.byte(size === 1 ? Op.Special1 : Op.Special4);
    dvi.number(bytes.length, size);
    for (const byte of bytes) dvi.byte(byte);
  }
}

const LONGEST_COMMENT = 255;

/** Our own is as long as the real engine's, since the file's offsets depend on it. */
function dviComment(tex: Engine): string {
  const given = tex.host.dviComment;
  if (given !== undefined) return unitsToString(encodeFileName(given).subarray(0, LONGEST_COMMENT));
  const time = tex.int(Int.Time);
  const date = `${tex.int(Int.Year)}.${twoDigits(tex.int(Int.Month))}.${twoDigits(tex.int(Int.Day))}`;
  return ` Playground ${date}:${twoDigits(Math.trunc(time / 60))}${twoDigits(time % 60)}`;
}

function writePage(tex: Engine, box: BoxNode, counts: Int32Array, Writer: typeof DviWriter): void {
  const { dvi } = tex;
  dvi.maxHeight = Math.max(dvi.maxHeight, box.height + box.depth + tex.int(Dim.VOffset));
  dvi.maxWidth = Math.max(dvi.maxWidth, box.width + tex.int(Dim.HOffset));
  openPagesFile(tex, ".dvi");
  if (dvi.length === 0) dvi.preamble(useMagnification(tex), dviComment(tex));
  dvi.beginPage(counts);
  const writer = new Writer(tex);
  writer.h = tex.int(Dim.HOffset);
  writer.v = box.height + tex.int(Dim.VOffset);
  try {
    writeBox(writer, box);
  } finally {
    // A job that ends within a page still leaves a well-formed file.
    writer.closeBoxes();
    dvi.endPage();
    writer.recordPage(counts);
  }
  writer.reportProblems();
}

function finish(tex: Engine): BinaryFile | undefined {
  const { dvi } = tex;
  if (dvi.pageCount === 0) return void tex.out.fresh("No pages of output.");
  const bytes = dvi.finish(useMagnification(tex), tex.fonts);
  const file: BinaryFile = { name: openPagesFile(tex, ".dvi").name, kind: "dvi", bytes };
  announceOutput(tex, file);
  return file;
}

export const dviFormat = (Writer: typeof DviWriter): PageFormat => ({
  writePage: (tex, box, counts) => writePage(tex, box, counts, Writer),
  finish,
});

export const DVI = dviFormat(DviWriter);
