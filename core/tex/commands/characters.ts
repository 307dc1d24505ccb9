// What characters of each category do, and the primitives that set one. TeX: The Program, §1030, 1045, 1122.
import { formatHex } from "../data/arithmetic.ts";
import { Cmd, type CommandSpec, ignore, integer } from "../data/command.ts";
import { characterCommandName } from "../data/dialect.ts";
import type { Engine } from "../data/engine.ts";
import { getExpanded } from "../expansion/expand.ts";
import { isCharacterCommand } from "../expansion/scan/characters.ts";
import { scanCharacterCode } from "../expansion/scan/numbers.ts";
import { misplacedTab } from "../typesetting/align/entries.ts";
import { appendAccent } from "../typesetting/lists/accents.ts";
import { insertDollar } from "../typesetting/lists/mode-changes.ts";
import { appendNormalSpace, appendSpace } from "../typesetting/lists/spaces.ts";
import { appendWord } from "../typesetting/lists/words.ts";
import { appendMathAccent, appendMathCharacter, openMathGroup, scanScript } from "../typesetting/math/build.ts";
import { endMath, startMath } from "../typesetting/math/formulas.ts";
import { startParagraphFirst } from "../typesetting/paragraph/paragraphs.ts";
import { openSimpleGroup, rightBrace } from "./grouping.ts";
import { shorthand } from "./variables.ts";

/** The command of all characters of a category. `\meaning` shows `words` and then the character. */
export function characterCommand(cmd: Cmd, words: string, handlers: Omit<CommandSpec, "name">): CommandSpec {
  return {
    name: characterCommandName(cmd),
    cmd,
    hidden: true,
    describe(tex, { code, origin }) {
      const isCurrent = tex.cs === 0 && tex.code === code;
      tex.out.text(`${words} `).character(code, isCurrent ? tex.origin : tex.callers.heldCharacter(origin));
    },
    ...handlers,
  };
}

const PRINTABLE = {
  vertical: startParagraphFirst,
  horizontal: appendWord,
  math: appendMathCharacter,
};

function noBoundary(tex: Engine): void {
  getExpanded(tex);
  tex.keepToken = true;
  tex.skipsLeftBoundary = isCharacterCommand(tex.cmd);
}

export const CHARACTER_COMMANDS: CommandSpec[] = [
  characterCommand(Cmd.LeftBrace, "begin-group character", { execute: openSimpleGroup, math: openMathGroup }),
  characterCommand(Cmd.RightBrace, "end-group character", { execute: rightBrace }),
  characterCommand(Cmd.MathShift, "math shift character", {
    vertical: startParagraphFirst,
    horizontal: startMath,
    math: endMath,
  }),
  characterCommand(Cmd.Tab, "alignment tab character", { execute: misplacedTab }),
  characterCommand(Cmd.Parameter, "macro parameter character", {}),
  characterCommand(Cmd.Superscript, "superscript character", { execute: insertDollar, math: scanScript }),
  characterCommand(Cmd.Subscript, "subscript character", { execute: insertDollar, math: scanScript }),
  characterCommand(Cmd.Space, "blank space", { execute: ignore, horizontal: appendSpace }),
  characterCommand(Cmd.Letter, "the letter", PRINTABLE),
  characterCommand(Cmd.Other, "the character", PRINTABLE),
  { name: "char", cmd: Cmd.CharNumber, ...PRINTABLE },
  {
    name: "given char",
    hidden: true,
    cmd: Cmd.CharGiven,
    ...PRINTABLE,
    quantity: integer((tex) => tex.meaning.code),
    describe: (tex, { code }) => tex.out.escaped("char").text(formatHex(code)),
  },
  shorthand("chardef", "given char", scanCharacterCode),
  { name: "noboundary", cmd: Cmd.NoBoundary, vertical: startParagraphFirst, horizontal: noBoundary, math: ignore },
  { name: "accent", vertical: startParagraphFirst, horizontal: appendAccent, math: appendMathAccent },
  { name: " ", vertical: startParagraphFirst, execute: appendNormalSpace },
];
