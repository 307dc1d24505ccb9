// Lists the glyphs that are shipped out, with their origins, for the Typeset pane. TeX has no such thing.
import { Beside, NO_ORIGIN, type Origin, StepKind } from "../../../origins/origin-table.ts";
import type { Stream } from "../../../origins/stream.ts";
import type { Engine } from "../../data/engine.ts";
import { IntBuffer } from "../../data/int-buffer.ts";
import { type GlyphNode, Kind, type LigatureNode } from "../../data/nodes/nodes.ts";
import { Direction } from "../../data/state/list-state.ts";
import { StreamId } from "../../data/state/state.ts";

/** The tag of a byte in the typeset stream. */
export const enum GlyphFlag {
  SpaceBefore = 1,
  NewLine = 2,
  Missing = 4,
  /** The line runs down the page, or up it. */
  Downward = 8,
  Upward = 16,
}

/** A point as seen in another direction of writing, where h runs along the line and v across it. */
export function turnPoint(h: number, v: number, from: Direction, to: Direction): [h: number, v: number] {
  const [x, y] = from === Direction.Yoko ? [h, v] : from === Direction.Tate ? [-v, h] : [v, -h];
  return to === Direction.Yoko ? [x, y] : to === Direction.Tate ? [y, -x] : [-y, x];
}

/** Lists a page's glyphs as text, and tells words and lines apart by where the glyphs stand. */
export class TypesetText {
  /** The offset of the first glyph, and the h and v on the page and the width of each. A missing one has no width. */
  readonly first: number;
  readonly places = new IntBuffer();
  private readonly stream: Stream;
  private lastH = 0;
  private lastV = -Infinity;
  private lastWasWide = false;
  private direction = Direction.Yoko;

  constructor(private readonly tex: Engine) {
    this.stream = tex.streams[StreamId.Typeset];
    this.first = this.stream.length;
  }

  /** The positions that are given from now on are in this direction. */
  turn(direction: Direction): void {
    if (this.lastV > -Infinity) [this.lastH, this.lastV] = turnPoint(this.lastH, this.lastV, this.direction, direction);
    this.direction = direction;
  }

  add(glyph: GlyphNode | LigatureNode, h: number, v: number): void {
    const { size } = this.tex.fonts[glyph.font].metrics;
    const drop = Math.abs(v - this.lastV);
    const newLine = drop > 0.95 * size || (drop > 0.5 * size && h < this.lastH - 3 * size);
    const isWide = glyph.wide !== undefined;
    // The glue around Japanese punctuation is no space.
    const isSpaced = h - this.lastH > (isWide && this.lastWasWide ? size : size / 7);
    const flags = newLine ? GlyphFlag.NewLine : isSpaced ? GlyphFlag.SpaceBefore : 0;
    this.lastWasWide = isWide;
    this.lastH = h + glyph.width;
    this.lastV = v;
    if (this.tex.origins.kind(glyph.origin) === StepKind.Carrier) return this.addWithMissing(glyph, flags, h);
    this.stream.append(glyph.code, flags | this.directionFlag, this.originOf(glyph), glyph.font);
    this.place(h, v, glyph.width);
  }

  private get directionFlag(): number {
    return this.direction * GlyphFlag.Downward;
  }

  private place(h: number, v: number, width: number): void {
    if (this.direction !== Direction.Yoko) [h, v] = turnPoint(h, v, this.direction, Direction.Yoko);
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
    this.stream.append(
      origins.code(step),
      flags | GlyphFlag.Missing | this.directionFlag,
      origins.parent(step),
      origins.detail(step),
    );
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
    this.stream.append(code, flags | this.directionFlag, origin, font);
    this.place(h, this.lastV, glyph.width);
    let spaced = false;
    for (const carrier of after.reverse()) {
      const followsSpace = origins.code(carrier) === Beside.AfterSpace;
      this.addMissing(origins.detail(carrier), followsSpace && !spaced ? GlyphFlag.SpaceBefore : 0);
      spaced ||= followsSpace;
    }
  }
}
