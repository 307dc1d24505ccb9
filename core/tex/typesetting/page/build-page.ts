// Moves material from the main vertical list to the page, and weighs each break. TeX: The Program, §987–1007.
import { AWFUL, EJECT_PENALTY, formatScaled, INFINITE_PENALTY } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { spend } from "../../data/limits.ts";
import { Flexibility } from "../../data/nodes/flexibility.ts";
import { hasHeight, Kind, type Node, sizeOfWhatsit } from "../../data/nodes/nodes.ts";
import { Contents } from "../../data/state/page-state.ts";
import { Dim, Int, Skip } from "../../data/state/slots.ts";
import { diagnostic } from "../../printing/diagnostics.ts";
import { accountForInsertion } from "./insertions.ts";
import { fireOutput } from "./output.ts";
import { breakCost, breakPenalty, topGlue, withCheckedShrink } from "./splitting.ts";

function startPage(tex: Engine, contents: Contents): void {
  const { page } = tex;
  page.contents = contents;
  page.goal = tex.int(Dim.VSize);
  page.maxDepth = tex.int(Dim.MaxDepth);
  page.total = page.depth = 0;
  page.flexibility = new Flexibility();
  page.best = { at: 0, goal: page.goal, cost: AWFUL };
  if (tex.int(Int.TracingPages) <= 0) return;
  const sizes = `${formatScaled(page.goal)}, max depth=${formatScaled(page.maxDepth)}`;
  diagnostic(tex, false, (out) => out.fresh(`%% goal height=${sizes}`));
}

/** Weighs a break before the next node. True if it is time to cut the page, at the best break so far. */
function considerBreak(tex: Engine, penalty: number): boolean {
  const { page } = tex;
  const badness = page.flexibility.pageBadness(page.goal - page.total);
  const cost = page.insertPenalties >= INFINITE_PENALTY ? AWFUL : breakCost(badness, penalty, page.insertPenalties);
  const isBest = cost <= page.best.cost;
  if (tex.int(Int.TracingPages) > 0) {
    const [b, c] = [badness, cost].map((value) => (value === AWFUL ? "*" : value));
    const line = ` t=${page.totals} g=${formatScaled(page.goal)} b=${b} p=${penalty} c=${c}${isBest ? "#" : ""}`;
    diagnostic(tex, false, (out) => out.fresh("%").text(line));
  }
  if (isBest) {
    page.best = { at: page.nodes.length, goal: page.goal, cost };
    for (const insertions of page.insertions) insertions.best = insertions.last;
  }
  return cost === AWFUL || penalty <= EJECT_PENALTY;
}

function addToPage(tex: Engine, given: Node): void {
  const { page } = tex;
  let node = given;
  const size = hasHeight(node) ? node : sizeOfWhatsit(node);
  if (node.kind === Kind.Insert) {
    if (page.contents === Contents.Empty) startPage(tex, Contents.InsertsOnly);
    node = accountForInsertion(tex, node);
  } else if (size) {
    page.total += page.depth + size.height;
    page.depth = size.depth;
  } else if (node.kind === Kind.Glue || node.kind === Kind.Kern) {
    if (node.kind === Kind.Glue) node = withCheckedShrink(tex, node, "on current page");
    page.total += page.depth + (node.kind === Kind.Glue ? page.flexibility.add(node.glue) : node.width);
    page.depth = 0;
  }
  // Depth beyond \maxdepth counts as height.
  if (page.depth > page.maxDepth) {
    page.total += page.depth - page.maxDepth;
    page.depth = page.maxDepth;
  }
  page.nodes.push(node);
}

/** Moves contributions to the page until one completes it, which returns true, or none can be moved. */
function fillPage(tex: Engine, contributions: Node[]): boolean {
  const { page } = tex;
  let next = 0;
  let isFull = false;
  while (next < contributions.length) {
    const node = (page.lastNode = contributions[next]);
    if (page.contents < Contents.Boxes && hasHeight(node)) {
      if (page.contents === Contents.Empty) startPage(tex, Contents.Boxes);
      page.contents = Contents.Boxes;
      contributions.splice(next, 0, topGlue(tex.eq.glue(Skip.TopSkip), node.height, "topskip"));
    } else if (page.contents < Contents.Boxes && node.kind >= Kind.Glue) {
      if (tex.int(Int.SavingVDiscards) > 0) page.pageDiscards.push(node);
      next++;
    } else {
      // Whether a kern is a place to break depends on what follows it.
      if (node.kind === Kind.Kern && next + 1 === contributions.length) break;
      const penalty = breakPenalty(page.nodes.at(-1), node, contributions.at(next + 1));
      if ((isFull = penalty < INFINITE_PENALTY && considerBreak(tex, penalty))) break;
      addToPage(tex, contributions[next++]);
    }
  }
  contributions.splice(0, next);
  spend(tex, 1 + (next >> 2));
  return isFull;
}

export function buildPage(tex: Engine): void {
  while (!tex.page.outputActive && fillPage(tex, tex.nest[0].nodes)) fireOutput(tex);
}
