// Begins and ends the rows and entries of an alignment. TeX: The Program, §773–776, 785–799, 1126–1132.
import { Cmd } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { Cost, spend } from "../../data/limits.ts";
import { Flexibility } from "../../data/nodes/flexibility.ts";
import { glueNode, Migrants, unsetNode } from "../../data/nodes/nodes.ts";
import { type Alignment, IN_PREAMBLE, IN_TEMPLATE } from "../../data/state/alignment.ts";
import { ListKind } from "../../data/state/input-level.ts";
import { Mode } from "../../data/state/list-state.ts";
import { type Group, GroupKind } from "../../data/state/save-stack.ts";
import { Skip, Toks } from "../../data/state/slots.ts";
import { Cs, csToken, Tok } from "../../data/tokens.ts";
import { expandUntil } from "../../expansion/expand.ts";
import { beginGroup, endGroup } from "../../expansion/groups.ts";
import { scanLeftBrace } from "../../expansion/scan/keywords.ts";
import { isProtected } from "../../expansion/scan/token-lists.ts";
import { beginError, commandError, error, fatalError, finishErrorInserting } from "../../input/errors.ts";
import { getNext } from "../../input/next-token.ts";
import { backInput, INTERWOVEN, pushParameter, pushTokens } from "../../input/stack.ts";
import { describeBox, scanBoxSize } from "../lists/boxes.ts";
import { closeGroupFirst, insertsParFirst } from "../lists/mode-changes.ts";
import { append, popList, pushList } from "../lists/nest.ts";
import { appendToVerticalList, hpack, NATURAL, vpack, withoutMigrants } from "../lists/pack.ts";
import { endParagraph, resetParagraphShape } from "../paragraph/paragraphs.ts";
import { finishAlignment } from "./finish.ts";
import { scanPreamble } from "./preamble.ts";

const current = (tex: Engine): Alignment => tex.alignments[tex.alignments.length - 1];

/** Looks at the start of an entry or row: expands, but leaves protected macros alone. */
function peek(tex: Engine): void {
  tex.alignState = IN_TEMPLATE;
  do {
    getNext(tex);
    expandUntil(tex, isProtected);
  } while (tex.cmd === Cmd.Space);
}

function insertCr(tex: Engine): void {
  backInput(tex);
  beginError(tex, "Missing \\cr inserted");
  finishErrorInserting(tex, csToken(Cs.FrozenCr));
}

function describeEntry(tex: Engine, inner: Group | undefined): void {
  tex.out.phrase(inner?.kind === GroupKind.NoAlign ? "\\cr" : "align entry");
}

function beginSpan(tex: Engine, alignment: Alignment, column: number): void {
  pushList(tex, tex.list.mode, true);
  if (!alignment.horizontal) resetParagraphShape(tex);
  alignment.spanStart = column;
}

function beginColumn(tex: Engine, alignment: Alignment, column: number): void {
  alignment.column = column;
  alignment.omitted = tex.cmd === Cmd.Omit;
  if (alignment.omitted) tex.alignState = 0;
  else {
    backInput(tex);
    pushTokens(tex, alignment.columns[column].before, ListKind.BeforeEntry);
  }
}

function finishNoAlign(tex: Engine): void {
  endParagraph(tex);
  endGroup(tex);
  afterCr(tex);
}

function afterCr(tex: Engine): void {
  const alignment = current(tex);
  do peek(tex);
  while (tex.is("crcr"));
  if (tex.cmd === Cmd.RightBrace) return finishAlignment(tex, alignment);
  if (tex.cmd === Cmd.NoAlign) {
    scanLeftBrace(tex);
    beginGroup(tex, GroupKind.NoAlign, finishNoAlign, (now) => now.out.escaped("noalign").text("{"));
    if (alignment.horizontal) resetParagraphShape(tex);
    return;
  }
  const row = pushList(tex, alignment.horizontal ? Mode.Horizontal : Mode.Vertical, true);
  row.spaceFactor = row.prevDepth = 0;
  append(tex, glueNode(alignment.firstSkip, "tabskip"));
  alignment.migrants = new Migrants();
  beginSpan(tex, alignment, 0);
  beginColumn(tex, alignment, 0);
}

export function beginAlignment(tex: Engine, horizontal: boolean): void {
  const { cs, list: outer, alignState: outerAlignState } = tex;
  tex.alignState = IN_PREAMBLE;
  if (outer.mode === Mode.Math && (outer.nodes.length > 0 || outer.fraction)) {
    error(tex, "Improper \\halign inside $$'s");
    Object.assign(outer, { nodes: [], fraction: undefined });
  }
  const { prevDepth, spaceFactor } = outer.mode === Mode.Math ? tex.nest[tex.nest.length - 2] : outer;
  Object.assign(pushList(tex, horizontal ? Mode.Vertical : Mode.Horizontal, true), { prevDepth, spaceFactor });
  const size = scanBoxSize(tex);
  beginGroup(tex, GroupKind.Align, insertCr, (now) => describeBox(now, horizontal ? "halign" : "valign", size));
  scanLeftBrace(tex);
  const firstSkip = tex.eq.glue(Skip.TabSkip);
  const alignment: Alignment = {
    ...{ horizontal, size, firstSkip, outerAlignState, columns: [], loop: undefined },
    ...{ column: -1, spanStart: -1, omitted: false, endedBy: "tab", migrants: new Migrants() },
  };
  tex.alignments.push(alignment);
  scanPreamble(tex, alignment, cs);
  beginGroup(tex, GroupKind.Align, insertCr, describeEntry);
  pushParameter(tex, Toks.EveryCr, "everycr");
  afterCr(tex);
}

function packEntry(tex: Engine, alignment: Alignment): void {
  const { horizontal, columns, column, spanStart, migrants } = alignment;
  endGroup(tex);
  beginGroup(tex, GroupKind.Align, insertCr, describeEntry);
  const nodes = horizontal ? tex.typesetting.finishList(tex, tex.list.nodes, "entry") : tex.list.nodes;
  popList(tex);
  const flexibility = new Flexibility();
  spend(tex, Cost.AlignmentEntry);
  migrants.joins = 0;
  const box = horizontal
    ? hpack(tex, withoutMigrants(nodes, migrants), NATURAL, flexibility, migrants)
    : vpack(tex, nodes, NATURAL, { maxDepth: 0, flexibility });
  const { widths } = columns[spanStart];
  const extraColumns = column - spanStart;
  widths[extraColumns] = Math.max(widths[extraColumns] ?? -Infinity, horizontal ? box.width : box.height);
  tex.list.nodes.push(unsetNode(box, extraColumns, flexibility.dominant()), glueNode(columns[column].skip, "tabskip"));
}

function finishRow(tex: Engine, alignment: Alignment): void {
  const { nodes } = popList(tex);
  if (alignment.horizontal) appendToVerticalList(tex, unsetNode(hpack(tex, nodes)), alignment.migrants);
  else {
    append(tex, unsetNode(vpack(tex, nodes)));
    tex.list.spaceFactor = 1000;
  }
  pushParameter(tex, Toks.EveryCr, "everycr");
  afterCr(tex);
}

function finishColumn(tex: Engine, alignment: Alignment): void {
  const { columns } = alignment;
  const next = alignment.column + 1;
  if (tex.alignState < IN_TEMPLATE / 2 || next === 0) fatalError(tex, INTERWOVEN);
  if (next === columns.length && alignment.endedBy !== "cr") {
    if (alignment.loop !== undefined) columns.push({ ...columns[alignment.loop++], widths: [] });
    else {
      alignment.endedBy = "cr";
      error(tex, "Extra alignment tab has been changed to \\cr");
    }
  }
  if (alignment.endedBy !== "span") packEntry(tex, alignment);
  if (alignment.endedBy === "cr") return finishRow(tex, alignment);
  if (alignment.endedBy === "tab") beginSpan(tex, alignment, next);
  peek(tex);
  beginColumn(tex, alignment, next);
}

/** The command at the end of every template. */
export function endTemplate(tex: Engine): void {
  if (insertsParFirst(tex, 2)) return;
  const isUsedUp = (depth: number): boolean => !tex.levels[depth].source && tex.levels[depth].exhausted;
  let { depth } = tex;
  while (isUsedUp(depth) && tex.levels[depth].kind !== ListKind.AfterEntry) depth--;
  if (!isUsedUp(depth)) fatalError(tex, INTERWOVEN);
  if (tex.groupKind !== GroupKind.Align) return closeGroupFirst(tex);
  endParagraph(tex);
  finishColumn(tex, current(tex));
}

/** A tab, `\span` or `\cr` that does not end an entry. */
export function misplacedTab(tex: Engine): void {
  if (Math.abs(tex.alignState) > 2) return commandError(tex, "Misplaced ");
  backInput(tex);
  const opens = tex.alignState < 0;
  beginError(tex, `Missing ${opens ? "{" : "}"} inserted`);
  tex.alignState += opens ? 1 : -1;
  finishErrorInserting(tex, opens ? Tok.OpenBrace : Tok.CloseBrace);
}
