// Breaks a vertical list, for \vsplit and for insertions. TeX: The Program, §967–979.
import { AWFUL, EJECT_PENALTY, INFINITE_PENALTY, INFINITELY_BAD } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { spend } from "../../data/limits.ts";
import { Flexibility } from "../../data/nodes/flexibility.ts";
import { type Glue, shrinksInfinitely, withFiniteShrink, withWidth } from "../../data/nodes/glue.ts";
import {
  type BoxNode,
  type GlueNode,
  glueNode,
  hasHeight,
  Kind,
  type Node,
  precedesBreak,
  sizeOfWhatsit,
} from "../../data/nodes/nodes.ts";
import { SINCE } from "../../data/release.ts";
import { Dim, Int, Skip } from "../../data/state/slots.ts";
import { Target } from "../../data/state/state.ts";
import { error } from "../../input/errors.ts";
import { exactly, vpack } from "../lists/pack.ts";

const DEPLORABLE = 100_000;

/** The penalty for breaking a vertical list at a node; infinite where there is no legal break. */
export function breakPenalty(before: Node | undefined, node: Node, after: Node | undefined): number {
  if (node.kind === Kind.Penalty) return node.penalty;
  const legal =
    node.kind === Kind.Glue ? before && precedesBreak(before) : node.kind === Kind.Kern && after?.kind === Kind.Glue;
  return legal ? 0 : INFINITE_PENALTY;
}

export function breakCost(badness: number, penalty: number, insertPenalties = 0): number {
  if (badness === AWFUL) return AWFUL;
  if (penalty <= EJECT_PENALTY) return penalty;
  return badness < INFINITELY_BAD ? badness + penalty + insertPenalties : DEPLORABLE;
}

/** The lowest bit of `\ignoreprimitiveerror` makes the error a remark. */
function errorUnlessIgnored(tex: Engine, phrase: string): void {
  const { out } = tex;
  if (tex.int(Int.IgnorePrimitiveError) % 2 === 0) error(tex, phrase);
  else if (!tex.dialect.has(SINCE.quietIgnoredErrors)) out.fresh(`ignored error: ${phrase}`);
  else if (tex.progress.logOpen) {
    out.direct(out.log, "\nignored: ");
    out.to(Target.Log, () => out.text(phrase));
  }
}

/** Vertical glue must not shrink infinitely. `where` ends the error message. */
export function withCheckedShrink(tex: Engine, node: GlueNode, where: string, report = error): GlueNode {
  if (!shrinksInfinitely(node.glue)) return node;
  report(tex, `Infinite glue shrinkage found ${where}`);
  return glueNode(withFiniteShrink(node.glue), node.name, node.leaders);
}

/** The best place to cut a list for this height, and the height plus depth of what comes before it. */
export function findVerticalBreak(
  tex: Engine,
  nodes: Node[],
  goal: number,
  maxDepth: number,
): { at: number; size: number } {
  const flexibility = new Flexibility();
  let best = { at: 0, size: 0, cost: AWFUL };
  let height = 0;
  let depth = 0;
  spend(tex, nodes.length >> 2);
  for (let at = 0; ; at++) {
    const node = nodes.at(at);
    const penalty = node ? breakPenalty(nodes[at - 1], node, nodes[at + 1]) : EJECT_PENALTY;
    if (penalty < INFINITE_PENALTY) {
      const cost = breakCost(flexibility.pageBadness(goal - height), penalty);
      if (cost <= best.cost) best = { at, size: height + depth, cost };
      if (cost === AWFUL || penalty <= EJECT_PENALTY) return best;
    }
    const size = node && (hasHeight(node) ? node : sizeOfWhatsit(node));
    if (node?.kind === Kind.Glue || node?.kind === Kind.Kern) {
      const checked =
        node.kind === Kind.Glue ? withCheckedShrink(tex, node, "in box being split", errorUnlessIgnored) : node;
      nodes[at] = checked;
      height += depth + (checked.kind === Kind.Glue ? flexibility.add(checked.glue) : checked.width);
      depth = 0;
    } else if (size) {
      height += depth + size.height;
      depth = size.depth;
    }
    if (depth > maxDepth) [height, depth] = [height + depth - maxDepth, maxDepth];
  }
}

/** The glue that puts the baseline of a first box of this height at `skip` from the top. */
export function topGlue(skip: Glue, height: number, name: string): GlueNode {
  return glueNode(withWidth(skip, Math.max(0, skip.width - height)), name);
}

/** Drops the glue, kerns and penalties above the first box, into `discards`, and puts top glue there. */
export function pruneTop(nodes: readonly Node[], skip: Glue, discards: Node[] = []): Node[] {
  const kept: Node[] = [];
  for (const [at, node] of nodes.entries()) {
    if (hasHeight(node)) return [...kept, topGlue(skip, node.height, "splittopskip"), ...nodes.slice(at)];
    (node.kind >= Kind.Glue ? discards : kept).push(node);
  }
  return kept;
}

export function splitBox(tex: Engine, slot: number, height: number): BoxNode | null {
  const { page, eq } = tex;
  const box = eq.box(slot);
  page.splitDiscards = [];
  page.marks.takeFromSplit([]);
  if (box?.kind === Kind.HBox) error(tex, "\\vsplit needs a \\vbox");
  if (box?.kind !== Kind.VBox) return null;
  const nodes = box.list.slice();
  const maxDepth = tex.int(Dim.SplitMaxDepth);
  const below = nodes.splice(findVerticalBreak(tex, nodes, height, maxDepth).at);
  page.marks.takeFromSplit(nodes);
  const rest = pruneTop(below, eq.glue(Skip.SplitTopSkip), tex.int(Int.SavingVDiscards) > 0 ? page.splitDiscards : []);
  const { direction } = box;
  eq.objects[slot] = rest.length === 0 ? null : Object.assign(vpack(tex, rest), { direction });
  return Object.assign(vpack(tex, nodes, exactly(height), { maxDepth }), { direction });
}
