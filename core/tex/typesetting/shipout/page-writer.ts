// What all kinds of output file share in writing a page. A dialect extends it for a kind of its own.
// TeX: The Program, §616, 1366–1373.
import { Channel } from "../../../origins/origin-table.ts";
import type { Engine } from "../../data/engine.ts";
import { descend, exceed, spend } from "../../data/limits.ts";
import type { BoxNode, GlyphNode, LigatureNode, OutputText, WhatsitNode } from "../../data/nodes/nodes.ts";
import { type PdfSheet, StreamId } from "../../data/state/state.ts";
import { showTokens } from "../../printing/show-tokens.ts";
import { Directions } from "../lists/directions.ts";
import { TypesetText } from "./typeset-text.ts";
import { expandText, performStreamAction } from "./writes.ts";

/** Takes the marks of one page, as `writeBox` finds them. `h` and `v` are where the next one goes. */
export abstract class PageWriter {
  h = 0;
  v = 0;
  rightToLeft = false;
  inLeaders = false;
  /** In the row that was begun last, which need not be the current one. */
  lastDisplacement = 0;
  /** Of the last glue or rule. In reversing a row, e-pTeX takes each displacement to be as wide as that. */
  lastWidth = 0;
  /** The boxes that are being written, the innermost last. */
  readonly boxes: BoxNode[] = [];
  /** Counts the faults of TeX--XeT on this page. */
  readonly problems = new Directions();
  private readonly specialEnds: number[] = [];
  protected readonly text: TypesetText;

  constructor(readonly tex: Engine) {
    this.text = new TypesetText(tex);
  }

  /** Called where TeX brings a DVI file's position up to date, which decides that file's bytes. */
  syncH(): void {}

  syncV(): void {}

  /** Called before the movement to a glyph, where TeX names its font first. */
  useFont(_font: number): void {}

  /** A rule whose lower left corner is here. */
  abstract rule(height: number, width: number, inRow: boolean): void;

  within(box: BoxNode, write: (writer: PageWriter, box: BoxNode) => void): void {
    const { tex } = this;
    descend(tex);
    spend(tex, 1 + (box.list.length >> 2));
    if (this.fileSize + tex.progress.outputSize > tex.host.limits.outputSize) exceed(tex, "outputSize");
    this.boxes.push(box);
    this.boxContent(box, write);
    this.boxes.pop();
    tex.nesting--;
  }

  glyph(glyph: GlyphNode | LigatureNode): void {
    this.drawGlyph(glyph);
    this.text.add(glyph, this.h, this.v);
    this.h += glyph.width;
  }

  whatsit(node: WhatsitNode): void {
    if (node.action === "dialect") this.tex.dialect.typeOf(node).ship?.(this, node);
    else if (node.action === "special") this.shipSpecial(node);
    else if (!this.inLeaders) performStreamAction(this.tex, node);
  }

  /** Adds what has been written to the job's pages. */
  recordPage(counts: Int32Array, sheet?: PdfSheet): void {
    const { shipped, streams } = this.tex;
    shipped.push({
      label: pageLabel(counts),
      glyphsEnd: streams[StreamId.Typeset].length,
      specialEnds: this.specialEnds,
      firstPlaced: this.text.first,
      places: this.text.places.contents().slice(),
      sheet,
    });
  }

  reportProblems(): void {
    if (this.problems.hasProblems) this.tex.out.newline().fresh(`${this.problems.problemReport})`).newline();
  }

  /** The bytes of the file so far, for the limit on output. */
  protected abstract get fileSize(): number;

  protected abstract drawGlyph(glyph: GlyphNode | LigatureNode): void;

  protected abstract special(bytes: Uint8Array): void;

  /** A writer that has to mark where a box begins and ends does so around this. */
  protected boxContent(box: BoxNode, write: (writer: PageWriter, box: BoxNode) => void): void {
    write(this, box);
  }

  private shipSpecial(node: OutputText & { readonly isLate?: boolean }): void {
    const bytes = this.printSpecial(node.isLate ? { ...node, tokens: expandText(this.tex, node.tokens) } : node);
    this.special(bytes);
    this.tex.dialect.spec.afterSpecial?.(this.tex, bytes);
  }

  private printSpecial({ tokens, switches, origin }: OutputText): Uint8Array {
    const { tex } = this;
    const { out } = tex;
    const stream = tex.streams[StreamId.Specials];
    const start = stream.length;
    out.on({ channel: Channel.Special, command: origin, switches }, () => {
      out.special(
        stream,
        out.collect(() => showTokens(tex, tokens)),
      );
    });
    this.specialEnds.push(stream.length);
    return stream.bytes(start);
  }
}

/** The page's counts as the log shows them, without the zeros at the end. */
export function pageLabel(counts: Int32Array): string {
  return counts.subarray(0, Math.max(1, counts.findLastIndex((count) => count !== 0) + 1)).join(".");
}
