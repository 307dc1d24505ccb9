import type { Engine } from "../engine.ts";
import type { FenceNoad, FractionNoad } from "../math/noads.ts";
import { overflow } from "../print/errors.ts";
import type { BoxNode, Language, Node, Segment } from "./nodes.ts";

export const enum Mode {
  /** While a `\write` is expanded. */
  None,
  Vertical,
  Horizontal,
  Math,
}

/** The `\prevdepth` that suppresses interline glue. */
export const IGNORE_DEPTH = -65536000;

const NEST_SIZE = 1000;

/** A list under construction. */
export class ListState {
  nodes: Node[] = [];
  prevDepth = IGNORE_DEPTH;
  prevGraf = 0;
  spaceFactor = 1000;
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

export function pushList(tex: Engine, mode: Mode, inner: boolean): ListState {
  if (tex.nest.length > NEST_SIZE) overflow(tex, "semantic nest size", NEST_SIZE);
  tex.list = new ListState(mode, inner, tex.line);
  tex.nest.push(tex.list);
  return tex.list;
}

export function popList(tex: Engine): ListState {
  const finished = tex.list;
  tex.nest.pop();
  tex.list = tex.nest[tex.nest.length - 1];
  return finished;
}

export function append(tex: Engine, node: Node): void {
  tex.list.nodes.push(node);
}

export function appendAll(list: Node[], nodes: readonly Node[]): void {
  for (const node of nodes) list.push(node);
}
