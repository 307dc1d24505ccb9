// Lets protrusion and font expansion count in the choice of breaks, as they do at level 2.
import { divide } from "../../../tex/data/arithmetic.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { NULL_FONT } from "../../../tex/data/fonts/font.ts";
import type { LineAdjuster } from "../../../tex/data/hooks.ts";
import { KernKind, Kind, type Node } from "../../../tex/data/nodes/nodes.ts";
import { PdfInt } from "../slots.ts";
import { elasticityAt, elasticityOf } from "./elasticity.ts";
import { expandCharacter, expansionError, extremeFont } from "./expanded-fonts.ts";
import { leftEdge, protrusionOf, rightEdge } from "./protrusion.ts";
import { type Character, expansionOf, isCharacter } from "./tuning.ts";

/** The elasticity of each stretch of a paragraph, from running totals that grow as the pass goes on. */
class FontElasticity {
  private readonly stretchBefore = [0];
  private readonly shrinkBefore = [0];
  /** All fonts of a paragraph must agree on these. 0 until one has said. */
  private readonly agreed = { step: 0, stretch: 0, shrink: 0 };

  constructor(
    private readonly tex: Engine,
    private readonly nodes: readonly Node[],
  ) {}

  /** How many steps lead to the limit. */
  steps(sign: number): number {
    return (sign > 0 ? this.agreed.stretch : this.agreed.shrink) / this.agreed.step;
  }

  /** Has to come before `between`. */
  advance(to: number): void {
    const { tex, nodes, stretchBefore, shrinkBefore } = this;
    for (let at = stretchBefore.length - 1; at < to; at++) {
      this.check(nodes[at]);
      stretchBefore.push(stretchBefore[at] + elasticityAt(tex, nodes, at, 1));
      shrinkBefore.push(shrinkBefore[at] + elasticityAt(tex, nodes, at, -1));
    }
    const last = nodes.at(to);
    if (last?.kind === Kind.Discretionary) for (const node of last.preBreak) this.check(node);
  }

  between(from: number, to: number, sign: number): number {
    const { tex, nodes } = this;
    const before = sign > 0 ? this.stretchBefore : this.shrinkBefore;
    const first = from < 0 ? undefined : nodes[from];
    const last = nodes.at(to);
    const end = before[to] + (last?.kind === Kind.Discretionary ? elasticityOf(tex, last.preBreak, sign) : 0);
    if (first?.kind !== Kind.Discretionary) return end - before[Math.max(0, from)];
    for (const node of first.postBreak) this.check(node);
    return end - before[from + 1 + first.replaceCount] + elasticityOf(tex, first.postBreak, sign);
  }

  private check(node: Node): void {
    const expansion = isCharacter(node) ? expansionOf(this.tex, node.font) : undefined;
    if (!expansion) return;
    this.agree("step", expansion.step);
    if (extremeFont(expansion, 1) !== NULL_FONT) this.agree("stretch", expansion.stretch);
    if (extremeFont(expansion, -1) !== NULL_FONT) this.agree("shrink", expansion.shrink);
  }

  private agree(field: "step" | "stretch" | "shrink", value: number): void {
    if ((this.agreed[field] ||= value) === value) return;
    const what = field === "step" ? "step" : "limit";
    expansionError(this.tex, `using fonts with different ${what} of expansion in one paragraph is not allowed`);
  }
}

/** What expansion does to an edge's protrusion. pdfTeX takes the left one for both edges, and loads both fonts. */
function marginElasticity(tex: Engine, edge: Character | undefined, sign: number): number {
  if (!edge) return 0;
  const [widest, narrowest] = [expandCharacter(tex, edge, 1000), expandCharacter(tex, edge, -1000)];
  const expanded = sign > 0 ? widest : narrowest;
  if (expanded === edge) return 0;
  // pdfTeX fails to find the protrusion of a ligature before expansion.
  const before = edge.kind === Kind.Ligature ? 0 : protrusionOf(tex, edge, KernKind.LeftMargin);
  return sign * (before - protrusionOf(tex, expanded, KernKind.LeftMargin));
}

export function lineAdjuster(tex: Engine, nodes: readonly Node[]): LineAdjuster | undefined {
  const protrudes = tex.int(PdfInt.ProtrudeChars) > 1;
  const fonts = tex.int(PdfInt.AdjustSpacing) > 1 ? new FontElasticity(tex, nodes) : undefined;
  if (!protrudes && !fonts) return undefined;
  return (from, to, room) => {
    fonts?.advance(to);
    const left = protrudes ? leftEdge(tex, nodes, from) : undefined;
    const right = protrudes ? rightEdge(tex, nodes, from, to) : undefined;
    const shortfall =
      room + protrusionOf(tex, left, KernKind.LeftMargin) + protrusionOf(tex, right, KernKind.RightMargin);
    if (!fonts || shortfall === 0) return shortfall;
    const sign = Math.sign(shortfall);
    const give = fonts.between(from, to, sign) + marginElasticity(tex, left, sign) + marginElasticity(tex, right, sign);
    if (give <= 0) return shortfall;
    // Where the fonts can take it all, half a step is left on average.
    return give > Math.abs(shortfall) ? divide(sign * divide(give, fonts.steps(sign)), 2) : shortfall - sign * give;
  };
}
