// The heart of line breaking: tries one break against all that are still active. TeX: The Program, §819–845, 851–861.
import { AWFUL, EJECT_PENALTY, INFINITE_PENALTY, INFINITELY_BAD } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import type { LineAdjuster } from "../../data/hooks.ts";
import { spend } from "../../data/limits.ts";
import { isExplicitKern, isWide, Kind, type Node, widthOf } from "../../data/nodes/nodes.ts";
import { Int } from "../../data/state/slots.ts";
import type { BreakTrace } from "./break-trace.ts";
import { Extent, Fitness, LineFit } from "./line-fit.ts";
import type { ParagraphShape } from "./shape.ts";

/** The best way found to break at some node, for one line number and fitness. */
export interface Breakpoint {
  /** The node's index; the length of the list for the end of the paragraph. */
  readonly at: number;
  readonly serial: number;
  /** The number of the line that starts here. */
  readonly line: number;
  readonly fitness: Fitness;
  readonly hyphenated: boolean;
  readonly demerits: number;
  readonly previous: Breakpoint | undefined;
  /** Added to the totals at a later node, this gives the extent of the line from here to there. */
  readonly offset: Extent;
  readonly shortfall: number;
  readonly glue: number;
}

export interface PassSettings {
  readonly shape: ParagraphShape;
  /** What every line has: `\leftskip`, `\rightskip` and any emergency stretch. */
  readonly background: Extent;
  /** Set where `\lastlinefit` applies: the stretch of `\parfillskip`. */
  readonly lastLineFill: Extent | undefined;
  readonly threshold: number;
  readonly isFinal: boolean;
  readonly trace: BreakTrace | undefined;
  readonly adjust: LineAdjuster | undefined;
}

const BEYOND_ALL_LINES = 0x3fffffff;

class Candidate {
  demerits = AWFUL;
  from: Breakpoint | undefined = undefined;
  shortfall = 0;
  glue = 0;
}

/** Knuth and Plass's active breakpoints, during one pass over a paragraph. */
export class Breakpoints {
  /** Sorted by line number. */
  readonly active: Breakpoint[];
  /** The extent of all nodes passed so far. */
  readonly totals = new Extent();
  private readonly line = new Extent();
  private readonly fit = new LineFit();
  private readonly candidates = [new Candidate(), new Candidate(), new Candidate(), new Candidate()];
  private readonly easyLine: number;
  private fewestDemerits = AWFUL;
  private serial = 0;

  constructor(
    private readonly tex: Engine,
    private readonly nodes: readonly Node[],
    private readonly settings: PassSettings,
  ) {
    this.easyLine = tex.int(Int.Looseness) === 0 ? settings.shape.lastSpecialLine : BEYOND_ALL_LINES;
    const offset = new Extent().combine(settings.background, this.totals, 1);
    const line = tex.list.prevGraf + 1;
    this.active = [
      {
        at: -1,
        serial: 0,
        line,
        fitness: Fitness.Decent,
        hyphenated: false,
        demerits: 0,
        previous: undefined,
        offset,
        shortfall: 0,
        glue: 0,
      },
    ];
  }

  /** Considers a break at this node. `extraWidth` is that of a discretionary's text before the break. */
  tryBreak(at: number, givenPenalty: number, hyphenated: boolean, extraWidth = 0): void {
    if (givenPenalty >= INFINITE_PENALTY) return;
    const penalty = Math.max(givenPenalty, EJECT_PENALTY);
    const { active, easyLine, settings } = this;
    spend(this.tex, 1 + (active.length >> 2));
    let lineClass = 0;
    let width = 0;
    for (let index = 0; ;) {
      const isPastAll = index === active.length;
      const line = isPastAll ? BEYOND_ALL_LINES : active[index].line;
      // Breakpoints compete only with those of the same line number; past `easyLine` all lines are alike.
      if (line > lineClass) {
        if (this.fewestDemerits < AWFUL && (lineClass !== easyLine || isPastAll))
          index += this.activate(at, hyphenated, index);
        if (isPastAll) return;
        lineClass = line > easyLine ? BEYOND_ALL_LINES - 1 : line;
        width = settings.shape.width(line) - extraWidth;
      }
      if (this.tryLine(active[index], at, width, penalty, hyphenated)) index++;
      else active.splice(index, 1);
    }
  }

  /** Considers the line from one breakpoint to here. True if that breakpoint stays active. */
  private tryLine(from: Breakpoint, at: number, width: number, penalty: number, hyphenated: boolean): boolean {
    const { fit, settings } = this;
    const isLast = at === this.nodes.length;
    this.measure(from, at, width);
    const staysActive = fit.badness <= INFINITELY_BAD && penalty !== EJECT_PENALTY;
    // The final pass must find some way: rather than drop its only breakpoint, it takes this line at no cost.
    const isLastResort = !staysActive && settings.isFinal && this.fewestDemerits === AWFUL && this.active.length === 1;
    if (!isLastResort && fit.badness > settings.threshold) return staysActive;

    const demerits = isLastResort ? 0 : this.demerits(from, penalty, hyphenated, isLast);
    settings.trace?.feasible(at, from, fit.badness, penalty, isLastResort ? undefined : demerits);
    const total = (demerits + from.demerits) | 0;
    const candidate = this.candidates[fit.fitness];
    if (total <= candidate.demerits) {
      candidate.demerits = total;
      candidate.from = from;
      candidate.shortfall = fit.shortfall;
      candidate.glue = fit.glue;
      this.fewestDemerits = Math.min(this.fewestDemerits, total);
    }
    return staysActive;
  }

  private measure(from: Breakpoint, at: number, width: number): void {
    const { adjust, lastLineFill: fill } = this.settings;
    const isLast = at === this.nodes.length;
    const line = this.line.combine(this.totals, from.offset, 1);
    const room = (width - line.width) | 0;
    const shortfall = adjust ? adjust(from.at, at, room) : room;
    const onlyFillStretches = isLast && fill && line.hasInfiniteStretchOf(fill);
    if (onlyFillStretches && shortfall > 0 && this.fit.imitate(from, line, shortfall, this.tex.int(Int.LastLineFit)))
      return;
    this.fit.judge(line, shortfall, isLast);
  }

  private demerits(from: Breakpoint, penalty: number, hyphenated: boolean, isLast: boolean): number {
    const { words } = this.tex.eq;
    const base = Math.min(Math.abs(words[Int.LinePenalty] + this.fit.badness), 10000);
    let demerits = base * base;
    if (penalty > EJECT_PENALTY) demerits += penalty * Math.abs(penalty);
    if (hyphenated && from.hyphenated) demerits += words[isLast ? Int.FinalHyphenDemerits : Int.DoubleHyphenDemerits];
    if (Math.abs(this.fit.fitness - from.fitness) > 1) demerits += words[Int.AdjDemerits];
    return demerits | 0;
  }

  /** The `offset` of a breakpoint here: what vanishes at the break is taken off in advance. */
  private offsetAt(at: number, hyphenated: boolean): Extent {
    const { nodes } = this;
    const offset = new Extent().combine(this.settings.background, this.totals, -1);
    let next = at;
    const node = nodes.at(at);
    if (isWide(node) && isWide(nodes[at + 1])) offset.addGlue(this.tex.wideGap, -1);
    if (node?.kind === Kind.Discretionary && hyphenated) {
      next += 1 + node.replaceCount;
      offset.width = (offset.width + widthOf(node.postBreak) - widthOf(nodes, at + 1, next)) | 0;
      if (node.postBreak.length > 0) return offset;
    }
    for (; next < nodes.length && vanishesAtBreak(nodes[next]); next++) {
      const vanishing = nodes[next];
      if (vanishing.kind === Kind.Glue) offset.addGlue(vanishing.glue, -1);
      else offset.width = (offset.width - widthOf(nodes, next, next + 1)) | 0;
    }
    return offset;
  }

  /** Makes the candidates that could still win active, in front of `index`. Returns how many there were. */
  private activate(at: number, hyphenated: boolean, index: number): number {
    // A worse candidate can catch up by at most one \adjdemerits on the next line.
    const limit = Math.min(this.fewestDemerits + Math.abs(this.tex.int(Int.AdjDemerits)), AWFUL - 1);
    const offset = this.offsetAt(at, hyphenated);
    let count = 0;
    for (let fitness = Fitness.VeryLoose; fitness <= Fitness.Tight; fitness++) {
      const { demerits, from: previous, shortfall, glue } = this.candidates[fitness];
      this.candidates[fitness].demerits = AWFUL;
      if (demerits > limit || previous === undefined) continue;
      const line = previous.line + 1;
      const breakpoint = {
        at,
        serial: ++this.serial,
        line,
        fitness,
        hyphenated,
        demerits,
        previous,
        offset,
        shortfall,
        glue,
      };
      this.active.splice(index + count++, 0, breakpoint);
      this.settings.trace?.created(breakpoint);
    }
    this.fewestDemerits = AWFUL;
    return count;
  }
}

export function vanishesAtBreak(node: Node): boolean {
  return node.kind === Kind.Kern ? isExplicitKern(node.source) : node.kind >= Kind.Math;
}
