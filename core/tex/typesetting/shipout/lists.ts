// Walks a box, and tells a page writer where each mark goes. TeX: The Program, §619–637.
import { divide } from "../../data/arithmetic.ts";
import {
  type BoxNode,
  BoxRole,
  type GlyphNode,
  isWide,
  Kind,
  type Leaders,
  type MathNode,
  type Node,
  type RuleNode,
  RUNNING,
  sizeOfWhatsit,
  type WhatsitNode,
} from "../../data/nodes/nodes.ts";
import { Directions, runsRightToLeft } from "../lists/directions.ts";
import { GlueSetter, roundedSize } from "./glue-sizes.ts";
import type { PageWriter } from "./page-writer.ts";
import { Reversal } from "./reversal.ts";

/** Lets a last copy of leaders fit, where rounding would have left just too little room. */
const LEADER_SLACK = 10;

/** Where each copy of a leader box of this size starts, in a space that begins at `start`. */
function* leaderPositions(
  style: Leaders["style"],
  edge: number,
  start: number,
  space: number,
  size: number,
): Generator<number> {
  // Plain leaders stand on the enclosing box's grid, \cleaders are centred, and \xleaders share out the spare room.
  const room = space + LEADER_SLACK;
  const spare = room % size;
  const count = divide(room, size);
  const gap = style === "x" ? divide(spare, count + 1) : 0;
  let position = start + divide(spare - (count - 1) * gap, 2);
  if (style === "") position = edge + size * Math.ceil((start - edge) / size);
  for (; position + size <= start + room; position += size + gap) yield position;
}

export function writeBox(writer: PageWriter, box: BoxNode): void {
  writer.within(box, box.kind === Kind.HBox ? writeRow : writeColumn);
}

function writeLeaderBox(writer: PageWriter, box: BoxNode): void {
  const { inLeaders } = writer;
  writer.inLeaders = true;
  writeBox(writer, box);
  writer.inLeaders = inLeaders;
}

/** One hbox on its way out. */
class Row {
  private readonly baseline: number;
  private readonly glue: GlueSetter;
  private directions: Directions | undefined = undefined;
  /** What aligned leaders are counted from. */
  private leftEdge: number;
  /** The latest displacement. */
  private lowered = 0;

  constructor(
    private readonly writer: PageWriter,
    private readonly box: BoxNode,
  ) {
    this.baseline = writer.v;
    this.leftEdge = writer.h;
    writer.lastDisplacement = 0;
    this.glue = new GlueSetter(box);
  }

  writeAll(): void {
    const { writer, box } = this;
    if (!writer.rightToLeft) this.write(box.list);
    else {
      const { reversed, width } = this.reverse(box.list, 0, true);
      writer.h -= width;
      this.write(reversed);
    }
    if (!this.directions) return;
    const { open, missing, extra } = this.directions;
    writer.problems.missing += missing + open.filter((segment) => segment !== "M").length;
    writer.problems.extra += extra;
  }

  private write(list: readonly Node[]): void {
    const { writer } = this;
    for (let at = 0; at < list.length; at++) {
      const node = list[at];
      const { kind } = node;
      if (kind === Kind.Glyph && node.wide !== undefined && isWide(list[at - 1])) this.afterGap(node);
      else if (kind === Kind.Glyph || kind === Kind.Ligature) writer.glyph(node);
      else if (kind === Kind.Glue) this.space(this.glue.sizeOf(node.glue), node.leaders);
      else if (kind === Kind.Kern) writer.h += node.width;
      else if (kind === Kind.HBox || kind === Kind.VBox) this.innerBox(node);
      else if (kind === Kind.Rule) this.rule(node, node.width);
      else if (kind === Kind.Whatsit) this.whatsit(node);
      else if (kind === Kind.Math) at = this.math(node, list, at);
      else if (kind === Kind.Displacement)
        writer.v = this.baseline + (writer.lastDisplacement = this.lowered = node.shift);
    }
  }

  /** Unlike glue that has a node, the gap between two wide glyphs is rounded on its own. */
  private afterGap(glyph: GlyphNode): void {
    const { writer, box } = this;
    writer.useFont(glyph.font);
    writer.h += roundedSize(box, box.wideGap);
    writer.glyph(glyph);
  }

  private whatsit(node: WhatsitNode): void {
    this.writer.whatsit(node);
    this.writer.h += sizeOfWhatsit(node)?.width ?? 0;
  }

  private innerBox(box: BoxNode): void {
    const { writer } = this;
    const end = writer.h + box.width;
    if (box.list.length > 0) {
      writer.v = this.baseline + this.lowered + box.shift;
      if (writer.rightToLeft) writer.h = end;
      writeBox(writer, box);
      writer.v = this.baseline + this.lowered;
    }
    writer.h = end;
  }

  /** Rules and leaders undo a displacement for the glyphs that follow them, as they do in pTeX. */
  private rule(rule: RuleNode, width: number): void {
    const { writer, box } = this;
    const depth = rule.depth === RUNNING ? box.depth - this.lowered : rule.depth;
    const height = depth + (rule.height === RUNNING ? box.height + this.lowered : rule.height);
    if (height > 0 && width > 0) {
      writer.v = this.baseline + depth;
      writer.rule(height, width, true);
      writer.v = this.baseline;
    }
    writer.h += writer.lastWidth = width;
  }

  private space(width: number, leaders: Leaders | undefined): void {
    const { writer } = this;
    const box = leaders?.box;
    if (box?.kind === Kind.Rule) return this.rule(box, width);
    const end = writer.h + (writer.lastWidth = width);
    if (leaders && box && box.width > 0 && width > 0) {
      const start = writer.h - (writer.rightToLeft ? LEADER_SLACK : 0);
      for (const position of leaderPositions(leaders.style, this.leftEdge, start, width, box.width)) {
        writer.v = this.baseline + this.lowered + box.shift;
        writer.h = position;
        writer.syncV();
        writer.syncH();
        if (writer.rightToLeft) writer.h += box.width;
        writer.lastWidth = width + LEADER_SLACK;
        writeLeaderBox(writer, box);
        writer.v = this.baseline;
      }
    }
    writer.h = end;
  }

  /** Writes a whole segment if this node begins one of the other direction. Returns the index of the last node used. */
  private math(node: MathNode, list: readonly Node[], at: number): number {
    const { writer } = this;
    writer.h += node.width;
    if (!writer.tex.extended) return at;
    (this.directions ??= new Directions()).passInOutput(node);
    if (node.closes || runsRightToLeft(node) === writer.rightToLeft) return at;
    const { leftEdge } = this;
    writer.rightToLeft = !writer.rightToLeft;
    writer.lastWidth = node.width;
    const { reversed, next, endWidth, width } = this.reverse(list, at + 1, false);
    this.leftEdge = 2 * writer.h + width - leftEdge;
    const end = writer.h + width;
    writer.lastWidth = endWidth;
    this.write(reversed);
    // The gaps between wide glyphs were not measured.
    this.leftEdge = leftEdge + writer.h - end;
    writer.h += endWidth;
    writer.rightToLeft = !writer.rightToLeft;
    return next - 1;
  }

  private reverse(
    list: readonly Node[],
    start: number,
    whole: boolean,
  ): ReturnType<Directions["reverse"]> & { width: number } {
    const { writer } = this;
    const reversal = new Reversal(writer, this.box, this.glue);
    const directions = (this.directions ??= new Directions());
    const result = directions.reverse(list, start, { whole, rightToLeft: writer.rightToLeft }, (node) =>
      reversal.fix(node),
    );
    return { ...result, reversed: reversal.complete(result.reversed), width: reversal.width };
  }
}

function writeRow(writer: PageWriter, box: BoxNode): void {
  const turns = writer.rightToLeft && box.role === BoxRole.Display;
  if (turns) {
    writer.rightToLeft = false;
    writer.h -= box.width;
  }
  new Row(writer, box).writeAll();
  if (turns) writer.rightToLeft = true;
}

function writeColumn(writer: PageWriter, column: BoxNode): void {
  const edge = writer.h;
  const top = (writer.v -= column.height);
  const glue = new GlueSetter(column);
  const shifted = (box: BoxNode): number => edge + (writer.rightToLeft ? -box.shift : box.shift);
  const rule = ({ width: given }: RuleNode, height: number): void => {
    const width = (writer.lastWidth = given === RUNNING ? column.width : given);
    writer.v += height;
    if (writer.rightToLeft) writer.h -= width;
    if (height > 0 && width > 0) writer.rule(height, width, false);
  };
  const repeat = (box: BoxNode, style: Leaders["style"], start: number, space: number): void => {
    for (const position of leaderPositions(style, top, start, space, box.height + box.depth)) {
      writer.h = shifted(box);
      writer.v = position + box.height;
      writer.syncH();
      writer.syncV();
      writeLeaderBox(writer, box);
    }
  };

  for (const node of column.list) {
    const start = writer.v;
    if (node.kind === Kind.HBox || node.kind === Kind.VBox) {
      if (node.list.length > 0) {
        writer.v += node.height;
        writer.syncV();
        writer.h = shifted(node);
        writeBox(writer, node);
      }
      writer.v = start + node.height + node.depth;
    } else if (node.kind === Kind.Glue) {
      const space = glue.sizeOf(node.glue);
      const box = node.leaders?.box;
      if (box?.kind === Kind.Rule) rule(box, space);
      else if (node.leaders && box && box.height + box.depth > 0 && space > 0)
        repeat(box, node.leaders.style, start, space);
      writer.v = start + space;
    } else if (node.kind === Kind.Rule) rule(node, node.height + node.depth);
    else if (node.kind === Kind.Kern) writer.v += node.width;
    else if (node.kind === Kind.Whatsit) {
      const size = sizeOfWhatsit(node);
      writer.v += size?.height ?? 0;
      writer.whatsit(node);
      writer.v += size?.depth ?? 0;
    }
    writer.h = edge;
  }
}
