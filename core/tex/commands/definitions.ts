// The primitives that give a control sequence a meaning, and their prefixes. TeX: The Program, §1208, 1218–1221, 1268.
import { GLOBAL_PREFIX } from "../expansion/assignments.ts";
import { Cmd, type CommandSpec, MacroFlag, Meaning } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { getNext } from "../input/next-token.ts";
import { backInput, backToken } from "../input/stack.ts";
import { scanDefinable } from "../expansion/scan/keywords.ts";
import { scanMacro } from "../expansion/scan/token-lists.ts";
import { defineMeaning } from "../expansion/define.ts";
import { Int } from "../data/state/slots.ts";
import { otherToken, type TokenList } from "../data/tokens.ts";

const EQUALS = otherToken("=");

export function defineMacro(tex: Engine, cs: number, tokens: TokenList, flags: number, global: boolean): void {
  defineMeaning(tex, cs, new Meaning(tex.macroCommand, flags, tokens), global);
}

function definer(name: string, alwaysGlobal: boolean, expanding: boolean): CommandSpec {
  return {
    name,
    cmd: Cmd.Def,
    assign(tex, global, flags) {
      const isGlobal = global || (alwaysGlobal && tex.int(Int.GlobalDefs) >= 0);
      const cs = scanDefinable(tex);
      defineMacro(tex, cs, scanMacro(tex, cs, expanding), flags, isGlobal);
    },
  };
}

const atSpace = (tex: Engine): boolean => tex.cmd === Cmd.Space;

function letEqual(tex: Engine, global: boolean): void {
  const cs = scanDefinable(tex);
  do getNext(tex);
  while (atSpace(tex));
  if (tex.token === EQUALS) {
    getNext(tex);
    if (atSpace(tex)) getNext(tex);
  }
  defineMeaning(tex, cs, tex.fullMeaning(), global);
}

function futureLet(tex: Engine, global: boolean): void {
  const cs = scanDefinable(tex);
  getNext(tex);
  const { token, origin } = tex;
  getNext(tex);
  backInput(tex);
  backToken(tex, token, origin);
  defineMeaning(tex, cs, tex.fullMeaning(), global);
}

function afterAssignment(tex: Engine): void {
  getNext(tex);
  tex.progress.afterAssignment = [tex.token, tex.origin];
}

export const DEFINITION_COMMANDS: CommandSpec[] = [
  { name: "long", cmd: Cmd.Prefix, code: MacroFlag.Long },
  { name: "outer", cmd: Cmd.Prefix, code: MacroFlag.Outer },
  { name: "global", cmd: Cmd.Prefix, code: GLOBAL_PREFIX },
  definer("def", false, false),
  definer("gdef", true, false),
  definer("edef", false, true),
  definer("xdef", true, true),
  { name: "let", assign: letEqual },
  { name: "futurelet", assign: futureLet },
  { name: "afterassignment", execute: afterAssignment },
];
