// The primitives of paragraphs and hyphenation. TeX: The Program, §1088–1094, 1114, 1244, 1248, 1252.
import { type CommandSpec, ignore, integer } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { scanExceptions, scanPatterns } from "../typesetting/hyphenation/declarations.ts";
import { appendLanguage } from "../typesetting/hyphenation/languages.ts";
import { spend } from "../data/limits.ts";
import { AtomKind, atomNoad } from "../data/nodes/noads.ts";
import { buildPage } from "../typesetting/page/build-page.ts";
import { appendHyphen, beginDiscretionary } from "../typesetting/paragraph/discretionaries.ts";
import {
  endParagraph,
  indentBox,
  resetParagraphShape,
  startParagraph,
  startParagraphFirst,
} from "../typesetting/paragraph/paragraphs.ts";
import { error } from "../input/errors.ts";
import { scanDimen } from "../expansion/scan/dimensions.ts";
import { scanOptionalEquals } from "../expansion/scan/keywords.ts";
import { scanInt } from "../expansion/scan/numbers.ts";
import { defineList } from "../expansion/define.ts";
import { Int, Shape } from "../data/state/slots.ts";
import { closeGroupFirst, insertDollar } from "../typesetting/lists/mode-changes.ts";
import { type ListState, Mode } from "../data/state/list-state.ts";
import { append } from "../typesetting/lists/nest.ts";

function finishParagraph(tex: Engine): void {
  if (tex.list.mode === Mode.Vertical) resetParagraphShape(tex);
  else {
    if (tex.alignState < 0) closeGroupFirst(tex);
    endParagraph(tex);
  }
  if (tex.list.is(Mode.Vertical, false)) buildPage(tex);
}

function parInFormula(tex: Engine): void {
  if (tex.int(Int.SuppressMathParError) === 0) insertDollar(tex);
}

function indentAgain(tex: Engine): void {
  tex.list.spaceFactor = 1000;
  append(tex, indentBox(tex));
}

function assignShape(tex: Engine, global: boolean): void {
  scanOptionalEquals(tex);
  const shape: number[] = [];
  for (let lines = scanInt(tex); lines > 0; lines--) {
    spend(tex, 1);
    shape.push(scanDimen(tex), scanDimen(tex));
  }
  defineList(tex, Shape.Paragraph, shape, global);
}

const verticalList = (tex: Engine): ListState =>
  tex.nest.findLast((list) => list.mode === Mode.Vertical) ?? tex.nest[0];

function assignPrevGraf(tex: Engine): void {
  scanOptionalEquals(tex);
  const lines = scanInt(tex);
  if (lines < 0) error(tex, `Bad \\prevgraf (${lines})`);
  else verticalList(tex).prevGraf = lines;
}

export const PARAGRAPH_COMMANDS: CommandSpec[] = [
  { name: "par", execute: finishParagraph, math: parInFormula },
  {
    name: "indent",
    vertical: (tex) => startParagraph(tex, true),
    horizontal: indentAgain,
    math: (tex) => append(tex, atomNoad(AtomKind.Ord, { type: "box", box: indentBox(tex) })),
  },
  { name: "noindent", vertical: (tex) => startParagraph(tex, false), execute: ignore },
  {
    name: "parshape",
    code: Shape.Paragraph,
    quantity: integer((tex) => tex.eq.shape(Shape.Paragraph).length / 2),
    assign: assignShape,
  },
  {
    name: "prevgraf",
    quantity: integer((tex) => (tex.list.mode === Mode.None ? 0 : verticalList(tex).prevGraf)),
    assign: assignPrevGraf,
  },
  { name: "discretionary", vertical: startParagraphFirst, execute: beginDiscretionary },
  { name: "-", vertical: startParagraphFirst, execute: appendHyphen },
  { name: "patterns", assign: scanPatterns },
  { name: "hyphenation", assign: scanExceptions },
  { name: "setlanguage", horizontal: (tex) => appendLanguage(tex, scanInt(tex)) },
];
