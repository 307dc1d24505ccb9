// What typesetting a word and hyphenating one share of a font's ligature program. TeX: The Program, §1035, 910.
import { BOUNDARY, type Metrics } from "../../data/fonts/metrics.ts";
import { type GlyphNode, Kind, type Node } from "../../data/nodes/nodes.ts";

/** A character that a ligature instruction has put right of the cursor, and the one that it replaced. */
export interface Ligating {
  code: number;
  readonly original: GlyphNode | undefined;
}

/** The left side of a font's ligature program at work. Both typesetting and hyphenation run one. */
export class LigatureCursor {
  protected left = BOUNDARY;
  /** Where the characters that make up `left` begin in `nodes`. */
  protected start: number;
  protected isLigature = false;
  protected hitLeftBoundary = false;
  protected hitRightBoundary = false;

  constructor(
    protected readonly font: number,
    protected readonly metrics: Metrics,
    protected nodes: Node[],
  ) {
    this.start = nodes.length;
  }

  protected becomeLigature(code: number): void {
    this.left = code;
    this.isLigature = true;
  }

  protected noteBoundaryHit(atRightEnd: boolean): void {
    if (this.left === BOUNDARY) this.hitLeftBoundary = true;
    else if (atRightEnd) this.hitRightBoundary = true;
  }

  /** If the left character is a ligature, replaces its letters by it. */
  protected packLigature(atRightEnd: boolean): void {
    if (!this.isLigature) return;
    const letters = this.nodes.splice(this.start) as GlyphNode[];
    const rightBoundary = atRightEnd && this.hitRightBoundary;
    this.nodes.push({
      kind: Kind.Ligature,
      font: this.font,
      code: this.left,
      width: this.metrics.widths[this.left],
      origin: letters.length > 0 ? letters[0].origin : 0,
      letters,
      leftBoundary: this.hitLeftBoundary,
      rightBoundary,
    });
    if (rightBoundary) this.hitRightBoundary = false;
    this.isLigature = this.hitLeftBoundary = false;
  }
}
