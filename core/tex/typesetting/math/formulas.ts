// Begins and ends formulas and displays. TeX: The Program, §1137–1145, 1194–1197.
import { Cmd } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { getExpanded } from "../../expansion/expand.ts";
import { getNext } from "../../input/next-token.ts";
import { backInput, pushParameter } from "../../input/stack.ts";
import { buildPage } from "../page/build-page.ts";
import { breakParagraph } from "../paragraph/lines.ts";
import { isEmptyParagraph } from "../paragraph/paragraphs.ts";
import { ParagraphShape } from "../paragraph/shape.ts";
import { backError, error } from "../../input/errors.ts";
import { defineWord } from "../../expansion/define.ts";
import { endGroup } from "../../expansion/groups.ts";
import { GroupKind } from "../../data/state/save-stack.ts";
import { Dim, FontSlot, Int, Toks } from "../../data/state/slots.ts";
import { closeGroupFirst, isOuter } from "../lists/mode-changes.ts";
import { type ListState } from "../../data/state/list-state.ts";
import { appendAll, popList } from "../lists/nest.ts";
import { BoxRole, mathNode, type Node } from "../../data/nodes/nodes.ts";
import { hpack } from "../lists/pack.ts";
import { beginMathGroup, finishMathList } from "./build.ts";
import { convertMathList } from "./convert.ts";
import { appendDisplay } from "./display.ts";
import { displayLineModel, preDisplaySize } from "./display-lines.ts";
import { Style } from "../../data/nodes/noads.ts";

const FAMILY_NEEDS = [
  { family: 2, parameters: 22, name: "symbol" },
  { family: 3, parameters: 13, name: "extension" },
];

function beginFormula(tex: Engine, opener: string): ListState {
  const list = beginMathGroup(tex, GroupKind.MathShift, undefined, (now) => now.out.phrase(opener));
  defineWord(tex, Int.Fam, -1);
  return list;
}

function startDisplay(tex: Engine): void {
  const lastLine = isEmptyParagraph(tex) ? void popList(tex) : breakParagraph(tex, true);
  const segment = tex.list.openSegments.at(-1);
  const direction = segment === undefined ? 0 : segment === "R" ? -1 : 1;
  const size = preDisplaySize(tex, lastLine, direction);
  const shape = new ParagraphShape(tex);
  const line = tex.list.prevGraf + 2;
  const list = beginFormula(tex, "$$");
  list.inner = false;
  list.displayLine = lastLine && displayLineModel(tex, lastLine);
  defineWord(tex, Dim.PreDisplaySize, size);
  if (tex.extended) defineWord(tex, Int.PreDisplayDirection, direction);
  defineWord(tex, Dim.DisplayWidth, shape.width(line));
  defineWord(tex, Dim.DisplayIndent, shape.indent(line));
  pushParameter(tex, Toks.EveryDisplay, "everydisplay");
  if (tex.nest.length === 2) buildPage(tex);
}

export function startMath(tex: Engine): void {
  getNext(tex);
  if (tex.cmd === Cmd.MathShift && !tex.list.inner) return startDisplay(tex);
  backInput(tex);
  beginFormula(tex, "$");
  pushParameter(tex, Toks.EveryMath, "everymath");
}

export function startEquationNumber(tex: Engine, side: "eqno" | "leqno"): void {
  if (!isOuter(tex)) return;
  if (tex.groupKind !== GroupKind.MathShift) return closeGroupFirst(tex);
  beginFormula(tex, `\\${side}`).equationNumber = side;
  pushParameter(tex, Toks.EveryMath, "everymath");
}

export function expectSecondDollar(tex: Engine): void {
  do getExpanded(tex);
  while (tex.int(Int.SuppressMathParError) !== 0 && tex.is("par"));
  if (tex.cmd !== Cmd.MathShift) backError(tex, "Display math should end with $$");
}

/** Ends the current formula's list. If the math fonts cannot set it, that is an error and there is none. */
function takeFormula(tex: Engine): Node[] | undefined {
  const sizes = [FontSlot.Text, FontSlot.Script, FontSlot.ScriptScript];
  const lacking = FAMILY_NEEDS.find(({ family, parameters }) =>
    sizes.some((size) => tex.fonts[tex.int(size + family)].params.length <= parameters),
  );
  if (lacking) error(tex, `Math formula deleted: Insufficient ${lacking.name} fonts`);
  const nodes = finishMathList(tex);
  return lacking ? undefined : nodes;
}

function finishInline(tex: Engine, formula: Node[]): void {
  const { list } = tex;
  const surround = tex.int(Dim.MathSurround);
  list.nodes.push(mathNode("formula", false, surround));
  appendAll(list.nodes, convertMathList(tex, formula, Style.Text, !list.inner));
  list.nodes.push(mathNode("formula", true, surround));
  list.spaceFactor = 1000;
  endGroup(tex);
}

export function endMath(tex: Engine): void {
  if (tex.groupKind !== GroupKind.MathShift) return closeGroupFirst(tex);
  const { inner, equationNumber, displayLine } = tex.list;
  const formula = takeFormula(tex);
  if (inner && !equationNumber) return finishInline(tex, formula ?? []);
  expectSecondDollar(tex);
  if (!equationNumber) return appendDisplay(tex, formula, displayLine);
  const box = hpack(tex, convertMathList(tex, formula ?? [], Style.Text, false));
  box.role = BoxRole.Display;
  endGroup(tex);
  const model = tex.list.displayLine;
  appendDisplay(tex, takeFormula(tex), model, { box, onLeft: equationNumber === "leqno" });
}
