// The passes of line breaking over a paragraph. TeX: The Program, §825–827, 862–875.
import { EJECT_PENALTY, INFINITELY_BAD } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { type Glue, makeGlue, Order, shrinksInfinitely, withFiniteShrink } from "../../data/nodes/glue.ts";
import {
  type GlueNode,
  glueNode,
  type GlyphNode,
  isDirection,
  isExplicitKern,
  isWide,
  Kind,
  type Language,
  type Node,
  precedesBreak,
  sizeOfWhatsit,
  widthOf,
} from "../../data/nodes/nodes.ts";
import { Dim, Int, Skip } from "../../data/state/slots.ts";
import { error } from "../../input/errors.ts";
import { beginDiagnostic, endDiagnostic } from "../../printing/diagnostics.ts";
import { hyphenateNextWord } from "../hyphenation/words.ts";
import { BreakTrace } from "./break-trace.ts";
import { type Breakpoint, Breakpoints } from "./breakpoints.ts";
import { Extent } from "./line-fit.ts";
import type { ParagraphShape } from "./shape.ts";

const allowsGlueBreak = (before: Node): boolean =>
  precedesBreak(before) || (before.kind === Kind.Kern && !isExplicitKern(before.source));

/** Whether a line may break between this node and a wide glyph. */
const partsFromWide = ({ kind }: Node): boolean =>
  kind <= Kind.Rule || kind === Kind.Discretionary || kind === Kind.Math;

function fewestDemerits(breakpoints: readonly Breakpoint[]): Breakpoint {
  return breakpoints.reduce((best, other) => (other.demerits < best.demerits ? other : best));
}

/** Finds the best breaks of a paragraph in up to three passes. Hyphenation changes `nodes` on the way. */
export class BreakSearch {
  private readonly background = new Extent();
  private readonly tracing: boolean;
  private lastLineFill: Extent | undefined = undefined;
  private shrinkReported = false;
  private inDiagnostic = false;

  constructor(
    private readonly tex: Engine,
    private readonly nodes: Node[],
    private readonly shape: ParagraphShape,
    private readonly language: Language,
  ) {
    this.tracing = tex.int(Int.TracingParagraphs) > 0;
    for (const slot of [Skip.LeftSkip, Skip.RightSkip]) {
      if (shrinksInfinitely(tex.eq.glue(slot))) tex.eq.objects[slot] = this.finiteShrink(tex.eq.glue(slot));
      this.background.addGlue(tex.eq.glue(slot));
    }
    const fill = tex.eq.glue(Skip.ParFillSkip);
    const fills = fill.stretch > 0 && fill.stretchOrder > Order.Finite;
    if (tex.int(Int.LastLineFit) > 0 && fills && !this.background.stretchesInfinitely) {
      this.lastLineFill = new Extent();
      this.lastLineFill.addGlue(fill);
    }
  }

  /** The last break of the best way to set the paragraph. */
  run(): Breakpoint {
    const { tex, nodes } = this;
    if (this.tracing) beginDiagnostic(tex);
    this.inDiagnostic = this.tracing;
    const best = this.runPasses();
    if (this.tracing) endDiagnostic(tex, true);
    if (this.lastLineFill && best.shortfall !== 0) {
      const { glue, name } = nodes[nodes.length - 1] as GlueNode;
      const width = glue.width + best.shortfall - best.glue;
      nodes[nodes.length - 1] = glueNode(makeGlue(width, 0, glue.stretchOrder, glue.shrink, glue.shrinkOrder), name);
    }
    return best;
  }

  private runPasses(): Breakpoint {
    const { tex } = this;
    const pretolerance = tex.int(Int.Pretolerance);
    const tolerance = tex.int(Int.Tolerance);
    const emergency = tex.int(Dim.EmergencyStretch);
    let best = pretolerance >= 0 ? this.pass("@firstpass", pretolerance, false, false) : undefined;
    best ??= this.pass(pretolerance >= 0 ? "@secondpass" : "", tolerance, true, emergency <= 0);
    // A final pass always finds a way, so this runs once at most.
    while (best === undefined) {
      this.background.stretch += emergency;
      best = this.pass("@emergencypass", tolerance, true, true);
    }
    return best;
  }

  private pass(title: string, tolerance: number, hyphenating: boolean, isFinal: boolean): Breakpoint | undefined {
    const { tex, nodes, shape, background, lastLineFill } = this;
    if (this.tracing && title !== "") tex.out.fresh(title);
    if (hyphenating) tex.hyphenation.closed = true;
    const trace = this.tracing ? new BreakTrace(tex, nodes, lastLineFill !== undefined) : undefined;
    const threshold = Math.min(tolerance, INFINITELY_BAD);
    const adjust = tex.typesetting.lineAdjuster(tex, nodes);
    const settings = { shape, background, lastLineFill, threshold, isFinal, trace, adjust };
    const breakpoints = new Breakpoints(tex, nodes, settings);
    this.walk(breakpoints, hyphenating);
    const { active } = breakpoints;
    if (active.length > 0) breakpoints.tryBreak(nodes.length, EJECT_PENALTY, true);
    if (active.length === 0) return undefined;

    const best = fewestDemerits(active);
    const looseness = tex.int(Int.Looseness);
    // \looseness asks for that many more lines. Coming short of it will do; going beyond it will not.
    const distance = (end: Breakpoint): number => {
      const extraLines = end.line - best.line;
      const overshoots = extraLines < Math.min(0, looseness) || extraLines > Math.max(0, looseness);
      return overshoots ? Infinity : Math.abs(looseness - extraLines);
    };
    const nearest = active.reduce((least, end) => Math.min(least, distance(end)), Infinity);
    return nearest === 0 || isFinal ? fewestDemerits(active.filter((end) => distance(end) === nearest)) : undefined;
  }

  /** Goes through the list, trying each legal break, as long as any breakpoint is active. */
  private walk(breakpoints: Breakpoints, hyphenating: boolean): void {
    const { tex, nodes } = this;
    const { totals, active } = breakpoints;
    let { language } = this;
    let inText = true;
    let before = nodes[0];
    for (let at = 0; at < nodes.length && active.length > 0; at++) {
      const node = nodes[at];
      const { kind } = node;
      if (kind === Kind.Glyph && node.wide !== undefined) this.passWide(breakpoints, at, node, before);
      else if (kind <= Kind.Rule) totals.width = (totals.width + (node as { width: number }).width) | 0;
      else if (kind === Kind.Glue) {
        if (inText && allowsGlueBreak(before)) breakpoints.tryBreak(at, 0, false);
        let { glue } = node;
        if (shrinksInfinitely(glue)) nodes[at] = glueNode((glue = this.finiteShrink(glue)), node.name, node.leaders);
        totals.addGlue(glue);
        if (hyphenating && inText) language = hyphenateNextWord(tex, nodes, at, language);
      } else if (kind === Kind.Kern || kind === Kind.Math) {
        if (kind === Kind.Math && !isDirection(node)) inText = node.closes;
        const breakable = kind === Kind.Math || isExplicitKern(node.source);
        if (breakable && inText && nodes[at + 1].kind === Kind.Glue) breakpoints.tryBreak(at, 0, false);
        totals.width = (totals.width + node.width) | 0;
      } else if (kind === Kind.Penalty) breakpoints.tryBreak(at, node.penalty, false);
      else if (kind === Kind.Discretionary) {
        const penalty = tex.int(node.preBreak.length === 0 ? Int.ExHyphenPenalty : Int.HyphenPenalty);
        breakpoints.tryBreak(at, penalty, true, widthOf(node.preBreak));
        totals.width = (totals.width + widthOf(nodes, at + 1, at + 1 + node.replaceCount)) | 0;
        at += node.replaceCount;
      } else if (kind === Kind.Whatsit && node.action === "language") language = node;
      else totals.width = (totals.width + (sizeOfWhatsit(node)?.width ?? 0)) | 0;
      before = node;
    }
  }

  /** A break beside a wide glyph is at the node to its left, which stays on the line. */
  private passWide(breakpoints: Breakpoints, at: number, glyph: GlyphNode, before: Node): void {
    const { tex, nodes } = this;
    const { totals } = breakpoints;
    if (before === nodes[at - 1] && partsFromWide(before) && !isWide(before)) breakpoints.tryBreak(at - 1, 0, false);
    totals.width = (totals.width + glyph.width) | 0;
    if (partsFromWide(nodes[at + 1])) breakpoints.tryBreak(at, 0, false);
    if (!isWide(nodes[at + 1])) return;
    if (shrinksInfinitely(tex.wideGap)) tex.wideGap = this.finiteShrink(tex.wideGap);
    totals.addGlue(tex.wideGap);
  }

  private finiteShrink(glue: Glue): Glue {
    if (!this.shrinkReported) {
      this.shrinkReported = true;
      if (this.tracing) this.suspendTrace();
      error(this.tex, "Infinite glue shrinkage found in a paragraph");
      if (this.inDiagnostic) beginDiagnostic(this.tex);
    }
    return withFiniteShrink(glue);
  }

  private suspendTrace(): void {
    if (!this.inDiagnostic) this.tex.targetBeforeDiagnostic = this.tex.progress.target;
    endDiagnostic(this.tex, true);
  }
}
