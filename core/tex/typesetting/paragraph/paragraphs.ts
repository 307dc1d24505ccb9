// Begins and ends paragraphs. TeX: The Program, §1070, 1090–1096.
import type { Engine } from "../../data/engine.ts";
import { currentLanguage } from "../hyphenation/languages.ts";
import { backInput, pushParameter } from "../../input/stack.ts";
import { buildPage } from "../page/build-page.ts";
import { defineObject, defineWord } from "../../expansion/define.ts";
import { Dim, Int, Shape, Skip, Toks } from "../../data/state/slots.ts";
import { Mode } from "../../data/state/list-state.ts";
import { append, popList, pushList } from "../lists/nest.ts";
import { type BoxNode, boxNode, glueNode, Kind } from "../../data/nodes/nodes.ts";
import { breakParagraph } from "./lines.ts";

export function indentBox(tex: Engine): BoxNode {
  const box = boxNode(Kind.HBox);
  box.width = tex.int(Dim.ParIndent);
  return box;
}

export function pushParagraphList(tex: Engine): void {
  const list = pushList(tex, Mode.Horizontal, false);
  list.migrantDirection = list.direction;
  list.startLanguage = currentLanguage(tex);
  list.language = list.startLanguage.language;
}

export function startParagraph(tex: Engine, indented: boolean): void {
  const { list } = tex;
  list.prevGraf = 0;
  if (!list.inner || list.nodes.length > 0) append(tex, glueNode(tex.eq.glue(Skip.ParSkip), "parskip"));
  pushParagraphList(tex);
  if (indented) append(tex, indentBox(tex));
  pushParameter(tex, Toks.EveryPar, "everypar");
  if (tex.nest.length === 2) buildPage(tex);
}

/** A horizontal command has come in vertical mode. */
export function startParagraphFirst(tex: Engine): void {
  backInput(tex);
  startParagraph(tex, true);
}

/** Resets the parameters that last for one paragraph. */
export function resetParagraphShape(tex: Engine): void {
  if (tex.int(Int.Looseness) !== 0) defineWord(tex, Int.Looseness, 0);
  if (tex.int(Dim.HangIndent) !== 0) defineWord(tex, Dim.HangIndent, 0);
  if (tex.int(Int.HangAfter) !== 1) defineWord(tex, Int.HangAfter, 1);
  if (tex.eq.objects[Shape.Paragraph] !== null) defineObject(tex, Shape.Paragraph, null);
  if (tex.eq.objects[Shape.InterLinePenalties] !== null) defineObject(tex, Shape.InterLinePenalties, null);
}

export const isEmptyParagraph = ({ list }: Engine): boolean =>
  list.nodes.length === Number(list.last?.kind === Kind.Displacement);

export function endParagraph(tex: Engine): void {
  if (!tex.list.is(Mode.Horizontal, false)) return;
  if (isEmptyParagraph(tex)) popList(tex);
  else breakParagraph(tex, false);
  tex.list.openSegments = [];
  resetParagraphShape(tex);
  tex.progress.errorCount = 0;
}
