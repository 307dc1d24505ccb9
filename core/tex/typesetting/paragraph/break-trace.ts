// The display of \tracingparagraphs. TeX: The Program, §846, 856–858.
import { formatScaled, INFINITELY_BAD } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { NULL_FONT } from "../../data/fonts/font.ts";
import { showShort } from "../../printing/show-nodes.ts";
import { Kind, type Node } from "../../data/nodes/nodes.ts";
import type { Breakpoint } from "./breakpoints.ts";

/** Any other node is called math, even a box before a wide glyph. */
const BREAK_NAMES = new Map([
  [Kind.Glue, ""],
  [Kind.Glyph, ""],
  [Kind.Penalty, "penalty"],
  [Kind.Discretionary, "discretionary"],
  [Kind.Kern, "kern"],
]);

/** What `\tracingparagraphs` shows of one pass. */
export class BreakTrace {
  private shownUpTo = 0;
  private font = NULL_FONT;

  constructor(
    private readonly tex: Engine,
    private readonly nodes: readonly Node[],
    private readonly fitsLastLine: boolean,
  ) {}

  feasible(at: number, from: Breakpoint, badness: number, penalty: number, demerits: number | undefined): void {
    const { out } = this.tex;
    const node = this.nodes.at(at);
    if (this.shownUpTo <= at) {
      out.fresh();
      this.font = showShort(this.tex, this.nodes.slice(this.shownUpTo, at + 1), this.font);
      this.shownUpTo = at + 1 + (node?.kind === Kind.Discretionary ? node.replaceCount : 0);
    }
    const name = node ? (BREAK_NAMES.get(node.kind) ?? "math") : "par";
    out.fresh("@");
    if (name) out.escaped(name);
    out.text(` via @@${from.serial} b=${badness > INFINITELY_BAD ? "*" : badness} p=${penalty} d=${demerits ?? "*"}`);
  }

  created({ serial, line, fitness, hyphenated, demerits, shortfall, glue, at, previous }: Breakpoint): void {
    const fit = ` s=${formatScaled(shortfall)} ${at === this.nodes.length ? "a" : "g"}=${formatScaled(glue)}`;
    const summary = `line ${line - 1}.${fitness}${hyphenated ? "-" : ""} t=${demerits}${this.fitsLastLine ? fit : ""}`;
    this.tex.out.fresh(`@@${serial}: ${summary} -> @@${previous?.serial ?? 0}`);
  }
}
