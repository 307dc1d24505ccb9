// Follows and reverses the segments of e-TeX's TeX--XeT, which TeX: The Program does not have.
import {
  isDirection,
  KernKind,
  kernNode,
  Kind,
  type MathNode,
  mathNode,
  type Node,
  type Segment,
} from "../../data/nodes/nodes.ts";

const segmentOf = (node: MathNode): Segment => (node.segment === "formula" ? "M" : node.segment);

export const runsRightToLeft = (node: MathNode): boolean => node.segment === "R";

/** The segments of TeX--XeT that are open at some point of a list, and the faults met on the way there. */
export class Directions {
  missing = 0;
  extra = 0;

  /** The outermost comes first. */
  constructor(readonly open: Segment[] = []) {}

  get hasProblems(): boolean {
    return this.missing + this.extra > 0;
  }

  get problemReport(): string {
    return `\\endL or \\endR problem (${this.missing} missing, ${this.extra} extra`;
  }

  /** Passes a math node. False if it ends a segment that is not the innermost open one. */
  pass(node: MathNode): boolean {
    if (!node.closes) this.open.push(segmentOf(node));
    else if (this.open.at(-1) === segmentOf(node)) this.open.pop();
    else return false;
    return true;
  }

  beginnings(): MathNode[] {
    return this.open.map((segment) => mathNode(segment, false));
  }

  ends(): MathNode[] {
    return this.open.map((segment) => mathNode(segment, true)).reverse();
  }

  missingEnds(): MathNode[] {
    this.missing += this.open.length;
    return this.ends();
  }

  withoutExtraEnds(list: readonly Node[]): Node[] {
    return list.map((node) => {
      if (node.kind !== Kind.Math || this.pass(node)) return node;
      this.extra++;
      return kernNode(node.width, KernKind.Explicit);
    });
  }

  /** Passes a math node during output, where only a stray `\endL` or `\endR` is a fault. */
  passInOutput(node: MathNode): void {
    if (!this.pass(node) && isDirection(node)) this.extra++;
  }

  /**
   * Reverses `list` from `start`: to the end of the segment just opened or, if `whole`, to its own end.
   * `rightToLeft` is the direction within. Each node goes through `fix` in its first order, and inner segments of the
   * other direction have their ends swapped, so that they are reversed again when they are met.
   */
  reverse(
    list: readonly Node[],
    start: number,
    { whole, rightToLeft }: { whole: boolean; rightToLeft: boolean },
    fix: (node: Node) => Node,
  ): { reversed: Node[]; next: number; endWidth: number } {
    const nodes: Node[] = [];
    let sameDirection = 0;
    let otherDirection = 0;
    for (let at = start; ; at++) {
      if (at >= list.length && whole && sameDirection + otherDirection === 0) break;
      if (at >= list.length) this.missing++;
      let node = list[at] ?? mathNode(this.open[this.open.length - 1], true);
      if (node.kind === Kind.Math) {
        const swapped = mathNode(node.segment, !node.closes, node.width);
        const matches = this.pass(node);
        if (!matches) this.extra++;
        const turns = matches && (otherDirection > 0 || (!node.closes && runsRightToLeft(node) !== rightToLeft));
        if (turns) otherDirection += node.closes ? -1 : 1;
        else if (matches && (sameDirection += node.closes ? -1 : 1) < 0) {
          return { reversed: nodes.reverse(), next: at + 1, endWidth: node.width };
        }
        node = turns ? swapped : kernNode(node.width);
      }
      nodes.push(fix(node));
    }
    return { reversed: nodes.reverse(), next: list.length, endWidth: 0 };
  }
}
