// Insertions, marks, the page's quantities and the end of the job. TeX: The Program, §421, 1054, 1097–1101, 1245–1246.
import { MAX_DIMEN } from "../data/arithmetic.ts";
import { type CommandSpec, dimension, integer } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { backInput } from "../input/stack.ts";
import { buildPage } from "../typesetting/page/build-page.ts";
import { PAGE_BOX } from "../typesetting/page/output.ts";
import { withoutFlag } from "../data/state/list-state.ts";
import { Contents, type PageState } from "../data/state/page-state.ts";
import { endParagraph } from "../typesetting/paragraph/paragraphs.ts";
import { error } from "../input/errors.ts";
import { scanDimen } from "../expansion/scan/dimensions.ts";
import { scanOptionalEquals } from "../expansion/scan/keywords.ts";
import { scanInRange, scanInt } from "../expansion/scan/numbers.ts";
import { scanText } from "../expansion/scan/token-lists.ts";
import { beginGroup, endGroup } from "../expansion/groups.ts";
import { GroupKind } from "../data/state/save-stack.ts";
import { Dim, Int, Skip } from "../data/state/slots.ts";
import { beginVerticalMaterial } from "../typesetting/lists/boxes.ts";
import { Order, unitOf } from "../data/nodes/glue.ts";
import { isOuter } from "../typesetting/lists/mode-changes.ts";
import { appendWithinRun, popList } from "../typesetting/lists/nest.ts";
import { boxNode, glueNode, Kind, penaltyNode } from "../data/nodes/nodes.ts";
import { vpack } from "../typesetting/lists/pack.ts";
import { FILL_GLUE } from "../typesetting/lists/skips.ts";
import { verticalOnly } from "./boxes.ts";

const FINAL_PENALTY = -0x40000000;

/** `box` is undefined for a `\vadjust`. */
function finishInsertion(tex: Engine, box: number | undefined, before: boolean): void {
  endParagraph(tex);
  const splitTopSkip = tex.eq.glue(Skip.SplitTopSkip);
  const splitMaxDepth = tex.int(Dim.SplitMaxDepth);
  const floatCost = tex.int(Int.FloatingPenalty);
  endGroup(tex);
  const { nodes, direction } = popList(tex);
  const { list, height, depth } = vpack(tex, nodes);
  const size = height + depth;
  if (box !== undefined) {
    appendWithinRun(tex, { kind: Kind.Insert, box, size, splitTopSkip, splitMaxDepth, floatCost, direction, list });
  } else if (withoutFlag(direction) !== withoutFlag(tex.list.migrantDirection)) error(tex, "Direction Incompatible");
  else appendWithinRun(tex, { kind: Kind.Adjust, before, list });
  if (tex.nest.length === 1) buildPage(tex);
}

const describeInsertion = (box: number | undefined): string => (box === undefined ? "\\vadjust" : `\\insert${box}`);

export function beginInsertion(tex: Engine, box?: number, before = false): void {
  const words = `${(tex.dialect.spec.describeInsertion ?? describeInsertion)(box, before)}{`;
  beginGroup(
    tex,
    GroupKind.Insert,
    (now) => finishInsertion(now, box, before),
    (now) => now.out.phrase(words),
  );
  beginVerticalMaterial(tex);
  tex.list.direction = tex.list.migrantDirection;
}

function insert(tex: Engine): void {
  const box = scanInRange(tex, "register code", 255);
  if (box === PAGE_BOX) error(tex, "You can't \\insert255");
  beginInsertion(tex, box === PAGE_BOX ? 0 : box);
}

export function appendMark(tex: Engine, cs: number, markClass: number): void {
  appendWithinRun(tex, { kind: Kind.Mark, markClass, tokens: scanText(tex, cs, true) });
}

/** Ends the job once nothing is left to ship out; until then, forces out a page and comes again. */
function endJob(tex: Engine, ending: "end" | "dump"): void {
  if (!isOuter(tex)) return;
  const { page, list } = tex;
  if (page.nodes.length === 0 && list.nodes.length === 0 && page.deadCycles === 0) {
    tex.ending = ending;
    return;
  }
  backInput(tex);
  // An empty box, so that the glue and penalty are not discarded at the top of an empty page.
  const filler = boxNode(Kind.HBox);
  filler.width = tex.int(Dim.HSize);
  list.nodes.push(filler, glueNode(FILL_GLUE), penaltyNode(FINAL_PENALTY));
  buildPage(tex);
}

function pageDimension<Key extends string | number>(
  name: string,
  holder: (page: PageState) => Record<Key, number>,
  key: Key,
): CommandSpec {
  const whenEmpty = name === "pagegoal" ? MAX_DIMEN : 0;
  return {
    name,
    quantity: dimension(({ page }) =>
      page.contents === Contents.Empty && !page.outputActive ? whenEmpty : holder(page)[key],
    ),
    assign(tex) {
      scanOptionalEquals(tex);
      holder(tex.page)[key] = scanDimen(tex);
    },
  };
}

export const pageStretch = (order: Order): CommandSpec =>
  pageDimension<number>(`page${unitOf(order, "")}stretch`, (page) => page.flexibility.stretch, order);

function pageInteger(name: string, field: "deadCycles" | "insertPenalties"): CommandSpec {
  return {
    name,
    quantity: integer((tex) => tex.page[field]),
    assign(tex) {
      scanOptionalEquals(tex);
      tex.page[field] = scanInt(tex);
    },
  };
}

export const PAGE_COMMANDS: CommandSpec[] = [
  { name: "insert", execute: insert },
  { name: "vadjust", horizontal: (tex) => beginInsertion(tex), math: (tex) => beginInsertion(tex) },
  { name: "mark", execute: (tex) => appendMark(tex, tex.cs, 0) },
  { name: "end", ...verticalOnly((tex) => endJob(tex, "end")) },
  { name: "dump", ...verticalOnly((tex) => endJob(tex, "dump")) },
  ...(["goal", "total", "depth"] as const).map((key) => pageDimension(`page${key}`, (page) => page, key)),
  ...[Order.Finite, Order.Fil, Order.Fill, Order.Filll].map(pageStretch),
  pageDimension<number>("pageshrink", (page) => page.flexibility.shrink, Order.Finite),
  pageInteger("deadcycles", "deadCycles"),
  pageInteger("insertpenalties", "insertPenalties"),
];
