// Braces, groups and the primitives that do next to nothing. TeX: The Program, §1045, 1063, 1068–1069, 1271.
import { Cmd, type CommandSpec, ignore } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { GroupKind, SavedKind } from "../data/state/save-stack.ts";
import { Int } from "../data/state/slots.ts";
import { pushSaved } from "../expansion/define.ts";
import { getNonBlank } from "../expansion/expand.ts";
import { beginGroup, endGroup } from "../expansion/groups.ts";
import { error } from "../input/errors.ts";
import { getNext } from "../input/next-token.ts";
import { closeGroupFirst, groupEnding, insertsParFirst } from "../typesetting/lists/mode-changes.ts";

const describeBrace = (tex: Engine): unknown => tex.out.text("{");
const describeBeginGroup = (tex: Engine): unknown => tex.out.escaped("begingroup");

export function openSimpleGroup(tex: Engine): void {
  beginGroup(tex, GroupKind.Simple, endGroup, describeBrace);
}

export function rightBrace(tex: Engine): void {
  if (tex.groups.length === 0) return error(tex, "Too many }'s");
  if (tex.int(Int.ParTokenContext) > 0 && insertsParFirst(tex)) return;
  const { close } = tex.groups[tex.groups.length - 1];
  if (close) return close(tex);
  error(tex, `Extra }, or forgotten ${groupEnding(tex)[0].replace(".", "")}`);
  tex.alignState++;
}

function afterGroup(tex: Engine): void {
  getNext(tex);
  if (tex.groups.length === 0) return;
  pushSaved(tex, { kind: SavedKind.AfterGroup, index: tex.token, level: 0, word: 0, cause: tex.origin, object: null });
}

function ignoreSpaces(tex: Engine): void {
  getNonBlank(tex);
  tex.keepToken = true;
}

export const GROUPING_COMMANDS: CommandSpec[] = [
  { name: "relax", cmd: Cmd.Relax, code: 256, execute: ignore },
  {
    name: "unexpanded token",
    hidden: true,
    cmd: Cmd.Relax,
    code: 257,
    execute: ignore,
    describe: (tex) => tex.out.escaped("relax"),
  },
  { name: "begingroup", execute: (tex) => beginGroup(tex, GroupKind.SemiSimple, undefined, describeBeginGroup) },
  {
    name: "endgroup",
    execute: (tex) => (tex.groupKind === GroupKind.SemiSimple ? endGroup(tex) : closeGroupFirst(tex)),
  },
  { name: "aftergroup", execute: afterGroup },
  { name: "ignorespaces", execute: ignoreSpaces },
];
