// Cuts the page, and starts and ends the output routine. TeX: The Program, §1012–1017, 1023–1028.
import { INFINITE_PENALTY } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { ListKind } from "../../data/state/input-level.ts";
import { getNext } from "../../input/next-token.ts";
import { popLevel, pushParameter } from "../../input/stack.ts";
import { endParagraph, resetParagraphShape } from "../paragraph/paragraphs.ts";
import { error } from "../../input/errors.ts";
import { scanLeftBrace } from "../../expansion/scan/keywords.ts";
import { shipOut } from "../shipout/ship-out.ts";
import { defineWord } from "../../expansion/define.ts";
import { beginGroup, endGroup } from "../../expansion/groups.ts";
import { GroupKind } from "../../data/state/save-stack.ts";
import { Int, Page, Toks } from "../../data/state/slots.ts";
import { Mode } from "../../data/state/list-state.ts";
import { popList, pushList } from "../lists/nest.ts";
import { Kind, type Node, penaltyNode } from "../../data/nodes/nodes.ts";
import { exactly, vpack } from "../lists/pack.ts";
import { buildPage } from "./build-page.ts";
import { distributeInsertions, rejectBox } from "./insertions.ts";
import { Contents } from "../../data/state/page-state.ts";

export const PAGE_BOX = 255;

/** Puts the insertions held over, and then `nodes`, in front of the contributions. */
function contributeAgain(tex: Engine, nodes: readonly Node[]): void {
  const { page, nest } = tex;
  nest[0].nodes = page.nodes.concat(nodes, nest[0].nodes);
  page.nodes = [];
  page.pageDiscards = [];
}

function finishOutputRoutine(tex: Engine): void {
  const atListEnd = (): boolean => tex.input.source === undefined && tex.input.exhausted;
  const isStrict = tex.dialect.hasFatalImbalance;
  while (isStrict && atListEnd() && tex.input.kind === ListKind.BackedUp) popLevel(tex);
  const { kind, label } = tex.input;
  const isOwnText = kind === ListKind.Named ? label === "output" : kind === ListKind.BackedUp && !isStrict;
  if (!atListEnd() || !isOwnText) {
    error(tex, "Unbalanced output routine");
    do getNext(tex);
    while (!atListEnd());
  }
  const popsLate = tex.dialect.losesAfterGroupOfOutput;
  if (!popsLate) {
    // This is the one place where the text may end.
    tex.input.label = "";
    popLevel(tex);
  }
  endParagraph(tex);
  endGroup(tex);
  tex.page.outputActive = false;
  // By now, what `\aftergroup` has saved lies on top of the text.
  if (popsLate) popLevel(tex);
  tex.page.insertPenalties = 0;
  rejectBox(tex, PAGE_BOX, "Output routine didn't use all of \\box255");
  contributeAgain(tex, popList(tex).nodes);
  buildPage(tex);
}

function startOutputRoutine(tex: Engine): void {
  tex.page.outputActive = true;
  tex.page.deadCycles++;
  pushList(tex, Mode.Vertical, true).line = -tex.line;
  pushParameter(tex, Toks.Output, "output");
  beginGroup(tex, GroupKind.Output, finishOutputRoutine, (now) => now.out.escaped("output"));
  resetParagraphShape(tex);
  scanLeftBrace(tex);
}

/** Cuts the page at its best break, and hands it to the output routine. */
export function fireOutput(tex: Engine): void {
  const { page, eq } = tex;
  const rest = page.nodes.splice(page.best.at).concat(tex.nest[0].nodes);
  const [breakNode] = rest;
  defineWord(tex, Int.OutputPenalty, breakNode.kind === Kind.Penalty ? breakNode.penalty : INFINITE_PENALTY, true);
  // The penalty stays in the list, but must not cause a second break.
  if (breakNode.kind === Kind.Penalty) rest[0] = penaltyNode(INFINITE_PENALTY);
  tex.nest[0].nodes = rest;
  rejectBox(tex, PAGE_BOX, "\\box255 is not void");

  const { body, held } =
    tex.int(Int.HoldingInserts) > 0 ? { body: page.nodes, held: [] } : distributeInsertions(tex, page.nodes);
  page.marks.takeFromPage(body);
  const box = vpack(tex, body, exactly(page.best.goal), { maxDepth: page.maxDepth, quiet: true });
  box.direction = tex.nest[0].direction;
  page.nodes = held;
  page.insertPenalties = held.length;
  page.contents = Contents.Empty;
  page.lastNode = undefined;
  page.depth = page.maxDepth = 0;
  page.insertions = [];

  if (eq.tokens(Toks.Output).length > 0) {
    eq.objects[Page.Box + PAGE_BOX] = box;
    if (page.deadCycles < tex.int(Int.MaxDeadCycles)) return startOutputRoutine(tex);
    error(tex, `Output loop---${page.deadCycles} consecutive dead cycles`);
  }
  contributeAgain(tex, []);
  eq.objects[Page.Box + PAGE_BOX] = null;
  shipOut(tex, box);
}
