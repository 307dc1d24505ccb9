import { Channel, NO_ORIGIN, StepKind } from "../../../origins/origin-table.ts";
import type { Engine } from "../../data/engine.ts";
import { NULL_FONT } from "../../data/fonts/font.ts";
import { descend, exceed, spend } from "../../data/limits.ts";
import { showTokens } from "../../printing/show-tokens.ts";
import { Page } from "../../data/state/slots.ts";
import { StreamId } from "../../data/state/state.ts";
import { Directions } from "../lists/directions.ts";
import type { BoxNode, GlyphNode, LigatureNode, WhatsitNode } from "../../data/nodes/nodes.ts";
import { type DviFile, Op } from "../../data/state/dvi-file.ts";
import { Movements } from "./movements.ts";
import { TypesetText } from "./typeset-text.ts";
import { performStreamAction } from "./writes.ts";

/** Writes the marks of one page. `h` and `v` are where the next one goes; movements are written only when needed. */
export class PageWriter {
  h = 0;
  v = 0;
  rightToLeft = false;
  inLeaders = false;
  /** Counts the faults of TeX--XeT on this page. */
  readonly problems = new Directions();
  readonly specialEnds: number[] = [];
  private readonly dvi: DviFile;
  private readonly across: Movements;
  private readonly down: Movements;
  private readonly text: TypesetText;
  private writtenH = 0;
  private writtenV = 0;
  private font = NULL_FONT;
  private depth = -1;

  constructor(readonly tex: Engine) {
    this.dvi = tex.dvi;
    this.across = new Movements(tex.dvi, Op.Right1);
    this.down = new Movements(tex.dvi, Op.Down1);
    this.text = new TypesetText(tex);
  }

  syncH(): void {
    if (this.h !== this.writtenH) this.across.move((this.h - this.writtenH) | 0);
    this.writtenH = this.h;
  }

  syncV(): void {
    if (this.v !== this.writtenV) this.down.move((this.v - this.writtenV) | 0);
    this.writtenV = this.v;
  }

  /** Writes a box's content between a push and a pop. */
  within(box: BoxNode, write: (writer: PageWriter, box: BoxNode) => void): void {
    const { dvi, tex, writtenH, writtenV } = this;
    descend(tex);
    spend(tex, 1 + (box.list.length >> 2));
    if (dvi.length + tex.progress.outputSize > tex.host.limits.outputSize) exceed(tex, "outputSize");
    if (++this.depth > 0) dvi.byte(Op.Push);
    dvi.maxDepth = Math.max(dvi.maxDepth, this.depth);
    const start = dvi.length;
    write(this, box);
    this.across.forgetFrom(start);
    this.down.forgetFrom(start);
    if (this.depth-- > 0) dvi.pop(start);
    this.writtenH = writtenH;
    this.writtenV = writtenV;
    tex.nesting--;
  }

  /** Pops the boxes that a job has left open by ending within them. */
  closeBoxes(): void {
    for (; this.depth > 0; this.depth--) this.dvi.byte(Op.Pop);
  }

  glyph(glyph: GlyphNode | LigatureNode): void {
    const { dvi } = this;
    this.syncH();
    this.syncV();
    if (glyph.font !== this.font) dvi.selectFont((this.font = glyph.font), this.tex.fonts[glyph.font]);
    const code = this.tex.dialect.spec.wide?.dviCode(this.tex, glyph.origin) ?? glyph.code;
    const size = code < 0x100 ? 1 : code < 0x10000 ? 2 : 3;
    if (code >= 128) dvi.byte(Op.Set1 + size - 1);
    if (size === 1) dvi.byte(code);
    else dvi.number(code, size);
    this.text.add(glyph, this.h, this.v);
    this.writtenH = this.h += glyph.width;
  }

  /** A rule whose lower left corner is here. In a row it also moves the DVI position past itself. */
  rule(height: number, width: number, inRow: boolean): void {
    this.syncH();
    this.syncV();
    this.dvi.byte(inRow ? Op.SetRule : Op.PutRule);
    this.dvi.number(height);
    this.dvi.number(width);
    if (inRow) this.writtenH += width;
  }

  whatsit(node: WhatsitNode): void {
    if (node.action === "special") this.special(node);
    else if (!this.inLeaders) performStreamAction(this.tex, node);
  }

  private special({ tokens, specialOut, mubyteOut, origin }: Extract<WhatsitNode, { action: "special" }>): void {
    const { tex, dvi } = this;
    const { out, eq, origins } = tex;
    const stream = tex.streams[StreamId.Specials];
    const level = specialOut.value === 2 || specialOut.value === 3 ? mubyteOut : { value: 0, cause: specialOut.cause };
    const usesXchr = specialOut.value === 1 || specialOut.value === 3;
    this.syncH();
    this.syncV();
    out.on(
      { channel: Channel.Special, command: origin, mubyteOut: level, raw: level.value > 0 || level.value === -1 },
      () => {
        const text = out.collect(() => showTokens(tex, tokens));
        const size = text.units.length < 256 ? 1 : 4;
        dvi.byte(size === 1 ? Op.Special1 : Op.Special4);
        dvi.number(text.units.length, size);
        text.units.forEach((unit, at) => {
          const code = unit & 0xff;
          const byte = usesXchr ? eq.words[Page.Xchr + code] : code;
          const from = text.origins[at];
          const step = byte === code ? from : origins.add(StepKind.Xchr, from, code, 0, eq.causes[Page.Xchr + code]);
          dvi.byte(byte);
          stream.append(byte, text.tags[at], step, step === NO_ORIGIN ? NO_ORIGIN : out.occasionStep());
        });
      },
    );
    this.specialEnds.push(stream.length);
  }
}
