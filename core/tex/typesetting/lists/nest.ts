// Begins, extends and ends the lists of the semantic nest. TeX: The Program, §214–217.
import type { Engine } from "../../data/engine.ts";
import type { Node } from "../../data/nodes/nodes.ts";
import { DirectionFlag, ListState, Mode } from "../../data/state/list-state.ts";
import { Dim } from "../../data/state/slots.ts";
import { overflow } from "../../input/errors.ts";

const NEST_SIZE = 1000;

export function pushList(tex: Engine, mode: Mode, inner: boolean): ListState {
  if (tex.nest.length > NEST_SIZE) overflow(tex, "semantic nest size", NEST_SIZE);
  const { direction } = tex.list;
  tex.list = new ListState(mode, inner, tex.line);
  tex.list.direction = mode === Mode.Math ? direction | DirectionFlag.InMath : direction;
  tex.list.prevDepth = tex.int(Dim.IgnoredDepth);
  tex.nest.push(tex.list);
  return tex.list;
}

export function popList(tex: Engine): ListState {
  const finished = tex.list;
  tex.nest.pop();
  tex.list = tex.nest[tex.nest.length - 1];
  return finished;
}

export function append(tex: Engine, node: Node): void {
  tex.list.nodes.push(node);
}

export function appendAll(list: Node[], nodes: readonly Node[]): void {
  for (const node of nodes) list.push(node);
}
