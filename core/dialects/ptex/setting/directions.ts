// \yoko, \tate and \dtou.
import type { CommandSpec } from "../../../tex/data/command.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { hasHeight, Kind } from "../../../tex/data/nodes/nodes.ts";
import { type Direction, DirectionFlag, Mode, withoutFlag } from "../../../tex/data/state/list-state.ts";
import { Contents } from "../../../tex/data/state/page-state.ts";
import { GroupKind } from "../../../tex/data/state/save-stack.ts";
import { commandError } from "../../../tex/input/errors.ts";

const NAMES = ["yoko", "tate", "dtou"];

export function describeDirection(direction: number): string {
  return `${NAMES[withoutFlag(direction)]}${direction & DirectionFlag.InMath ? "(math)" : ""} direction`;
}

function changeDirection(tex: Engine, direction: Direction): void {
  const { list } = tex;
  if (tex.groupKind === GroupKind.Align) return commandError(tex, "You can't use `", "' in an align");
  if (list.mode === Mode.Math || list.is(Mode.Horizontal, false)) return commandError(tex, "Improper `", "'");
  if (tex.nest.length > 1 && list.nodes.length > 0) return commandError(tex, "Use `", "' at top of list");
  const begun = tex.page.contents !== Contents.Empty || list.nodes.some((n) => hasHeight(n) || n.kind === Kind.Insert);
  if (tex.nest.length === 1 && begun) return commandError(tex, "Use `", "' at top of the page");
  list.direction = direction;
}

export const DIRECTION_COMMANDS: CommandSpec[] = NAMES.map((name, direction) => ({
  name,
  execute: (tex) => changeDirection(tex, direction),
}));
