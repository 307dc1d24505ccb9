// Begins, extends and ends the lists of the semantic nest. TeX: The Program, §214–217.
import type { Engine } from "../../data/engine.ts";
import { Kind, type Node } from "../../data/nodes/nodes.ts";
import { ListState, Mode } from "../../data/state/list-state.ts";
import { Dim } from "../../data/state/slots.ts";
import { overflow } from "../../input/errors.ts";

const NEST_SIZE = 1000;

export function pushList(tex: Engine, mode: Mode, inner: boolean): ListState {
  if (tex.nest.length > NEST_SIZE) overflow(tex, "semantic nest size", NEST_SIZE);
  const { direction, migrantDirection } = tex.list;
  tex.list = new ListState(mode, inner, tex.line);
  tex.list.direction = direction;
  tex.list.migrantDirection = migrantDirection;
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

/** Appends a node before the displacement that ends a run of shifted text, so that the run may go on after it. */
export function appendWithinRun({ list }: Engine, node: Node): void {
  const { nodes } = list;
  if (list.last?.kind === Kind.Displacement) nodes.splice(-1, 0, node);
  else nodes.push(node);
}

export function appendAll(list: Node[], nodes: readonly Node[]): void {
  for (const node of nodes) list.push(node);
}
