// Cuts a paragraph at its chosen breaks, and appends the lines. TeX: The Program, §815–816, 876–890.
import { INFINITE_PENALTY } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { ZERO_GLUE } from "../../data/nodes/glue.ts";
import {
  type BoxNode,
  discretionaryNode,
  glueNode,
  Kind,
  Migrants,
  NO_NODES,
  type Node,
  penaltyNode,
} from "../../data/nodes/nodes.ts";
import { Int, Shape, Skip } from "../../data/state/slots.ts";
import { Directions } from "../lists/directions.ts";
import { append, appendAll, popList } from "../lists/nest.ts";
import { appendToVerticalList, withoutMigrants } from "../lists/pack.ts";
import { type Breakpoint, vanishesAtBreak } from "./breakpoints.ts";
import { BreakSearch } from "./passes.ts";
import { ParagraphShape } from "./shape.ts";

/** Entry n of one of e-TeX's penalty lists, whose last value repeats. */
export function listedPenalty(tex: Engine, slot: number, index: number): number | undefined {
  const penalties = tex.eq.shape(slot);
  return penalties.length === 0 || index < 0 ? undefined : penalties[Math.min(index, penalties[0])];
}

function penaltyAfterLine(tex: Engine, number: number, linesLeft: number, beforeDisplay: boolean): number {
  const linesDone = number - tex.list.prevGraf;
  const widowPenalty = tex.int(beforeDisplay ? Int.DisplayWidowPenalty : Int.WidowPenalty);
  const widowList = beforeDisplay ? Shape.DisplayWidowPenalties : Shape.WidowPenalties;
  return (
    (listedPenalty(tex, Shape.InterLinePenalties, number) ?? tex.int(Int.InterLinePenalty)) +
    (listedPenalty(tex, Shape.ClubPenalties, linesDone) ?? (linesDone === 1 ? tex.int(Int.ClubPenalty) : 0)) +
    (listedPenalty(tex, widowList, linesLeft) ?? (linesLeft === 1 ? widowPenalty : 0))
  );
}

/** What stays of a breakpoint's node at the end of its line. */
function lineEnding(node: Node | undefined): readonly Node[] {
  if (node === undefined || node.kind === Kind.Glue) return NO_NODES;
  if (node.kind === Kind.Discretionary) return [discretionaryNode(), ...node.preBreak];
  return [node.kind === Kind.Kern || node.kind === Kind.Math ? { ...node, width: 0 } : node];
}

/** Cuts a paragraph's list into the lists of its lines, carrying open TeX--XeT segments across the breaks. */
class LineCutter {
  private next = 0;
  private carried: readonly Node[] = NO_NODES;

  constructor(
    private readonly tex: Engine,
    private readonly nodes: readonly Node[],
    private readonly directions: Directions | undefined,
  ) {}

  cut(at: number): Node[] {
    const { nodes, directions, tex } = this;
    while (this.next > 0 && this.carried.length === 0 && this.next < at && vanishesAtBreak(nodes[this.next])) {
      this.pass(nodes[this.next++]);
    }
    const beginnings: readonly Node[] = directions?.beginnings() ?? NO_NODES;
    const start = beginnings.length;
    const node = nodes.at(at);
    const own = nodes.slice(this.next, at);
    const line = start + this.carried.length === 0 ? own : beginnings.concat(this.carried, own);
    appendAll(line, lineEnding(node));
    if (directions) for (const each of line.slice(start)) this.pass(each);
    tex.typesetting.finishLine(tex, line, node);
    if (directions) appendAll(line, directions.ends());
    const leftSkip = tex.eq.glue(Skip.LeftSkip);
    if (leftSkip !== ZERO_GLUE) line.unshift(glueNode(leftSkip, "leftskip"));
    line.push(glueNode(tex.eq.glue(Skip.RightSkip), "rightskip"));
    this.carried = node?.kind === Kind.Discretionary ? node.postBreak : NO_NODES;
    this.next = at + 1 + (node?.kind === Kind.Discretionary ? node.replaceCount : 0);
    return line;
  }

  private pass(node: Node): void {
    if (node.kind === Kind.Math) this.directions?.pass(node);
  }
}

/** Breaks the current paragraph into lines on the enclosing vertical list. Returns the last line. */
export function breakParagraph(tex: Engine, beforeDisplay: boolean): BoxNode | undefined {
  const { nodes: given, startLanguage, line: firstLine } = popList(tex);
  const nodes = tex.typesetting.finishList(tex, given, "paragraph");
  tex.packLine = firstLine;
  if (nodes.at(-1)?.kind === Kind.Glue) nodes.pop();
  nodes.push(penaltyNode(INFINITE_PENALTY), glueNode(tex.eq.glue(Skip.ParFillSkip), "parfillskip"));
  const shape = new ParagraphShape(tex);
  const last = new BreakSearch(tex, nodes, shape, startLanguage).run();
  const breaks: Breakpoint[] = [];
  for (let each = last; each.previous; each = each.previous) breaks.push(each);

  const { list } = tex;
  const directions = tex.int(Int.TeXXeTState) > 0 ? new Directions([...list.openSegments]) : undefined;
  const cutter = new LineCutter(tex, nodes, directions);
  let box: BoxNode | undefined;
  for (const { at, line: nextLine } of breaks.reverse()) {
    const number = nextLine - 1;
    const migrants = new Migrants();
    const plan = { width: shape.width(number), isFirst: box === undefined, isLast: nextLine === last.line, migrants };
    box = tex.typesetting.packLine(tex, withoutMigrants(cutter.cut(at), migrants), plan);
    box.shift = shape.indent(number);
    appendToVerticalList(tex, box, migrants);
    if (plan.isLast) break;
    const broken = nodes[at].kind === Kind.Discretionary ? tex.int(Int.BrokenPenalty) : 0;
    const penalty = (penaltyAfterLine(tex, number, last.line - nextLine, beforeDisplay) + broken) | 0;
    if (penalty !== 0) append(tex, penaltyNode(penalty));
  }
  list.prevGraf = last.line - 1;
  if (directions) list.openSegments = directions.open;
  tex.packLine = 0;
  return box;
}
