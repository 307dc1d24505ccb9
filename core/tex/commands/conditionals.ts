// The tests of the conditionals. TeX: The Program, §501–508.
import { Cmd, type CommandSpec } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { Kind } from "../data/nodes/nodes.ts";
import { Awaiting } from "../data/state/condition.ts";
import { Mode } from "../data/state/list-state.ts";
import { Cat, characterToken, Cs, otherToken, sameTokens, Tok } from "../data/tokens.ts";
import { conditional, endBranch, ifCase } from "../expansion/conditions.ts";
import { getExpanded, getNonBlank } from "../expansion/expand.ts";
import { scanDimen } from "../expansion/scan/dimensions.ts";
import { scanBoxSlot, scanInRange, scanInt } from "../expansion/scan/numbers.ts";
import { backError } from "../input/errors.ts";
import { getAnyToken } from "../input/next-token.ts";
import { hasShellEscape } from "../typesetting/shipout/writes.ts";

const NOT_A_CHARACTER = characterToken(Cat.Escape, Tok.CodeMask);
const LESS = otherToken("<");
const EQUAL = otherToken("=");
const GREATER = otherToken(">");

/** The next token as `\if` and `\ifcat` see it: a character token, even if it is implicit or active. */
export function scanComparand(tex: Engine): number {
  getExpanded(tex);
  const isActive = tex.cs !== Cs.None && tex.cs < Cs.FirstSingle;
  if (isActive && tex.is("unexpanded token")) return characterToken(Cat.Active, tex.cs - Cs.FirstActive);
  const isCharacter = tex.cmd !== Cmd.Relax && tex.cmd <= Cmd.LastCharacter && tex.meaning.command.hidden;
  return isCharacter && tex.cmd !== Cmd.EndV ? characterToken(tex.cmd, tex.code) : NOT_A_CHARACTER;
}

export function compare(tex: Engine, name: string, scan: (tex: Engine) => number): boolean {
  const left = scan(tex);
  getNonBlank(tex);
  let relation = tex.token;
  if (relation < LESS || relation > GREATER) {
    backError(tex, `Missing = inserted for \\${name}`);
    relation = EQUAL;
  }
  const right = scan(tex);
  return relation === EQUAL ? left === right : relation === LESS ? left < right : left > right;
}

function sameMeaning(tex: Engine): boolean {
  getAnyToken(tex);
  const { meaning, code } = tex;
  getAnyToken(tex);
  if (tex.meaning.command !== meaning.command || tex.code !== code) return false;
  return meaning.tokens === tex.meaning.tokens || sameTokens(meaning.tokens, tex.meaning.tokens);
}

function atEndOfFile(tex: Engine): boolean {
  const stream = scanInRange(tex, "number", 15, 18);
  return stream === 18 ? !hasShellEscape(tex) : tex.readStreams[stream] === undefined;
}

/** `type` is what `\currentiftype` gives. */
export function ifCommand(name: string, type: number, test: (tex: Engine) => boolean): CommandSpec {
  return { name, cmd: Cmd.If, code: type, test, expand: conditional };
}

export const CONDITIONALS: CommandSpec[] = [
  ifCommand("if", 1, (tex) => (scanComparand(tex) & Tok.CodeMask) === (scanComparand(tex) & Tok.CodeMask)),
  ifCommand("ifcat", 2, (tex) => scanComparand(tex) >> Tok.CatShift === scanComparand(tex) >> Tok.CatShift),
  ifCommand("ifnum", 3, (tex) => compare(tex, "ifnum", scanInt)),
  ifCommand("ifdim", 4, (tex) => compare(tex, "ifdim", scanDimen)),
  ifCommand("ifodd", 5, (tex) => (scanInt(tex) & 1) === 1),
  ifCommand("ifvmode", 6, (tex) => tex.list.mode === Mode.Vertical),
  ifCommand("ifhmode", 7, (tex) => tex.list.mode === Mode.Horizontal),
  ifCommand("ifmmode", 8, (tex) => tex.list.mode === Mode.Math),
  ifCommand("ifinner", 9, (tex) => tex.list.inner && tex.list.mode !== Mode.None),
  ifCommand("ifvoid", 10, (tex) => tex.eq.box(scanBoxSlot(tex)) === null),
  ifCommand("ifhbox", 11, (tex) => tex.eq.box(scanBoxSlot(tex))?.kind === Kind.HBox),
  ifCommand("ifvbox", 12, (tex) => tex.eq.box(scanBoxSlot(tex))?.kind === Kind.VBox),
  ifCommand("ifx", 13, sameMeaning),
  ifCommand("ifeof", 14, atEndOfFile),
  ifCommand("iftrue", 15, () => true),
  ifCommand("iffalse", 16, () => false),
  { name: "ifcase", cmd: Cmd.If, code: 17, expand: ifCase },
  { name: "fi", cmd: Cmd.FiOrElse, code: Awaiting.Fi, expand: endBranch },
  { name: "else", cmd: Cmd.FiOrElse, code: Awaiting.Else, expand: endBranch },
  { name: "or", cmd: Cmd.FiOrElse, code: Awaiting.Or, expand: endBranch },
];
