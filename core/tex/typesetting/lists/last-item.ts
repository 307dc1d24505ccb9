// Looks at, or takes off, the last node of the current list. TeX: The Program, §424, 1080–1081, 1105.
import type { Engine } from "../../data/engine.ts";
import { Mode } from "../../data/state/list-state.ts";
import { Kind, type Node } from "../../data/nodes/nodes.ts";

const MAX_REPLACED = 255;

const isMathEdge = (node: Node | undefined, closes: boolean): boolean =>
  node?.kind === Kind.Math && node.segment === "M" && node.closes === closes;

/** Displacements do not count, nor does an `\endM` that TeX--XeT has added at the end. */
export function lastIndex(nodes: readonly Node[]): number {
  return nodes.findLastIndex((node) => node.kind !== Kind.Displacement && !isMathEdge(node, true));
}

/** What `\lastskip` and its kind look at: on the empty outer list, the node that last went to the page. */
export function lastItem(tex: Engine): Node | undefined {
  const { list } = tex;
  if (list.mode === Mode.None) return undefined;
  return list.nodes.length === 0 && list.is(Mode.Vertical, false)
    ? tex.page.lastNode
    : list.nodes[lastIndex(list.nodes)];
}

/** Takes the last node off the current list if it is wanted, and no discretionary owns it. */
export function removeLast<T extends Node>(tex: Engine, wanted: (node: Node) => node is T): T | undefined {
  const { nodes } = tex.list;
  const index = lastIndex(nodes);
  const node = nodes[index];
  if (index < 0 || !wanted(node)) return undefined;
  for (let at = index - 1; at >= Math.max(0, index - MAX_REPLACED); at--) {
    const before = nodes[at];
    if (before.kind === Kind.Discretionary && at + before.replaceCount >= index) return undefined;
  }
  nodes.splice(index, 1);
  if (isMathEdge(nodes[index - 1], false) && isMathEdge(nodes[index], true)) nodes.splice(index - 1, 2);
  return node;
}
