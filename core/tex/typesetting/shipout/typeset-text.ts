// Lists the glyphs that are shipped out, with their origins, for the Typeset pane. TeX has no such thing.
import { Beside, NO_ORIGIN, type Origin, StepKind } from "../../../origins/origin-table.ts";
import type { Stream } from "../../../origins/stream.ts";
import type { Engine } from "../../data/engine.ts";
import { IntBuffer } from "../../data/int-buffer.ts";
import { type GlyphNode, Kind, type LigatureNode } from "../../data/nodes/nodes.ts";
import { StreamId } from "../../data/state/state.ts";

/** The tag of a byte in the typeset stream. */
export const enum GlyphFlag {
  SpaceBefore = 1,
  NewLine = 2,
  Missing = 4,
}

/** Lists a page's glyphs as text, and tells words and lines apart by where the glyphs stand. */
export class TypesetText {
  /** The offset of the first glyph, and the h, v and width of each. A missing one has no width. */
  readonly first: number;
  readonly places = new IntBuffer();
  private readonly stream: Stream;
  private lastH = 0;
  private lastV = -Infinity;

  constructor(private readonly tex: Engine) {
    this.stream = tex.streams[StreamId.Typeset];
    this.first = this.stream.length;
  }

  add(glyph: GlyphNode | LigatureNode, h: number, v: number): void {
    const { size } = this.tex.fonts[glyph.font].metrics;
    const drop = Math.abs(v - this.lastV);
    const newLine = drop > 0.95 * size || (drop > 0.5 * size && h < this.lastH - 3 * size);
    const flags = newLine ? GlyphFlag.NewLine : h - this.lastH > size / 7 ? GlyphFlag.SpaceBefore : 0;
    this.lastH = h + glyph.width;
    this.lastV = v;
    if (this.tex.origins.kind(glyph.origin) === StepKind.Carrier) return this.addWithMissing(glyph, flags, h);
    this.stream.append(glyph.code, flags, this.originOf(glyph), glyph.font);
    this.place(h, v, glyph.width);
  }

  private place(h: number, v: number, width: number): void {
    this.places.push(h);
    this.places.push(v);
    this.places.push(width);
  }

  private originOf(glyph: GlyphNode | LigatureNode): Origin {
    if (glyph.kind === Kind.Glyph || glyph.letters.length < 2) return glyph.origin;
    const { origin } = glyph.letters[glyph.letters.length - 1];
    return this.tex.origins.add(StepKind.Ligature, glyph.origin, glyph.letters.length, origin, NO_ORIGIN);
  }

  addMissing(step: Origin, flags: number, h = this.lastH): void {
    const { origins } = this.tex;
    this.place(h, this.lastV, 0);
    this.stream.append(origins.code(step), flags | GlyphFlag.Missing, origins.parent(step), origins.detail(step));
  }

  private addWithMissing(glyph: GlyphNode | LigatureNode, firstFlags: number, h: number): void {
    const { code, font, origin: outermost } = glyph;
    const { origins } = this.tex;
    const after: Origin[] = [];
    let flags = firstFlags;
    let origin = outermost;
    for (; origins.kind(origin) === StepKind.Carrier; origin = origins.parent(origin)) {
      if (origins.code(origin) !== Beside.Before) after.push(origin);
      else {
        this.addMissing(origins.detail(origin), flags, h);
        flags = 0;
      }
    }
    this.stream.append(code, flags, origin, font);
    this.place(h, this.lastV, glyph.width);
    let spaced = false;
    for (const carrier of after.reverse()) {
      const followsSpace = origins.code(carrier) === Beside.AfterSpace;
      this.addMissing(origins.detail(carrier), followsSpace && !spaced ? GlyphFlag.SpaceBefore : 0);
      spaced ||= followsSpace;
    }
  }
}
