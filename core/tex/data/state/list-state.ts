// The modes, and one level of the semantic nest. TeX: The Program, §211–215.
import type { FenceNoad, FractionNoad } from "../nodes/noads.ts";
import type { BoxNode, Language, Node, Segment } from "../nodes/nodes.ts";

export const enum Mode {
  /** While a `\write` is expanded. */
  None,
  Vertical,
  Horizontal,
  Math,
}

/** Of writing. Only pTeX has other directions than the first. */
export const enum Direction {
  Yoko,
  Tate,
  Dtou,
}

export const enum DirectionFlag {
  InMath = 4,
}

export const withoutFlag = (direction: number): Direction => direction & ~DirectionFlag.InMath;

export const directionOf = ({ direction }: { direction: number }): Direction => withoutFlag(direction);

/** The first value of `Dim.IgnoredDepth`. */
export const IGNORE_DEPTH = -65536000;

/** A list under construction. */
export class ListState {
  nodes: Node[] = [];
  prevDepth = IGNORE_DEPTH;
  prevGraf = 0;
  spaceFactor = 1000;
  /** A `Direction`, plus a `DirectionFlag`. */
  direction = 0;
  /** That of the vertical list which insertions and adjustments made here will go to. */
  migrantDirection = 0;
  /** What a dialect notes about a list of text. No snapshot is taken within one. */
  notes: object | undefined = undefined;
  /** The language at the start of a paragraph, and the one that its last characters had. */
  startLanguage: Language = { language: 0, leftMin: 0, rightMin: 0 };
  language = 0;
  /** A fraction that waits for its denominator. */
  fraction: FractionNoad | undefined = undefined;
  /** The `\left` or `\middle` that began this list. */
  fence: FenceNoad | undefined = undefined;
  /** For an equation number: its side. */
  equationNumber: "eqno" | "leqno" | undefined = undefined;
  /** TeX--XeT: the segments that a display interrupts, and the model for the display's line. */
  openSegments: readonly Segment[] = [];
  displayLine: BoxNode | undefined = undefined;

  constructor(
    public mode: Mode,
    /** Internal vertical, restricted horizontal, or non-display math. */
    public inner: boolean,
    /** Negative in the output routine. */
    public line: number,
  ) {}

  get last(): Node | undefined {
    return this.nodes.length === 0 ? undefined : this.nodes[this.nodes.length - 1];
  }

  get modeName(): string {
    if (this.mode === Mode.Vertical) return this.inner ? "internal vertical mode" : "vertical mode";
    if (this.mode === Mode.Horizontal) return this.inner ? "restricted horizontal mode" : "horizontal mode";
    if (this.mode === Mode.Math) return this.inner ? "math mode" : "display math mode";
    return "no mode";
  }

  is(mode: Mode, inner: boolean): boolean {
    return this.mode === mode && this.inner === inner;
  }

  clone(): ListState {
    return Object.assign(new ListState(this.mode, this.inner, this.line), this, { nodes: this.nodes.slice() });
  }
}
