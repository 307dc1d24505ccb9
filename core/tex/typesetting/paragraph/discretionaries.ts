// Builds discretionary breaks. TeX: The Program, §1117–1121.
import { type Handler, ignore } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { currentFont } from "../../data/fonts/font.ts";
import { newGlyph } from "../lists/glyphs.ts";
import { diagnostic } from "../../printing/diagnostics.ts";
import { error } from "../../input/errors.ts";
import { showBox } from "../../printing/show-nodes.ts";
import { scanLeftBrace } from "../../expansion/scan/keywords.ts";
import { beginGroup, endGroup } from "../../expansion/groups.ts";
import { GroupKind } from "../../data/state/save-stack.ts";
import { FontSlot } from "../../data/state/slots.ts";
import { directionOf, Mode } from "../../data/state/list-state.ts";
import { append, appendAll, popList, pushList } from "../lists/nest.ts";
import { discretionaryNode, Kind, type Node } from "../../data/nodes/nodes.ts";

const MAX_REPLACED = 255;

type Lists = readonly (readonly Node[])[];

export function appendHyphen(tex: Engine): void {
  const { hyphenChar } = currentFont(tex);
  const usable = hyphenChar >= 0 && hyphenChar < 256;
  const hyphen = usable ? newGlyph(tex, tex.int(FontSlot.Current), hyphenChar, tex.origin) : undefined;
  append(tex, discretionaryNode(hyphen ? [hyphen] : []));
}

const isAutomaticPenalty = (node: Node): boolean => node.kind === Kind.Penalty && node.reason !== undefined;

const isProper = (node: Node): boolean =>
  node.kind <= Kind.Rule || node.kind === Kind.Kern || node.kind === Kind.Displacement || isAutomaticPenalty(node);

function properNodes(tex: Engine, nodes: Node[]): Node[] {
  const improper = nodes.findIndex((node) => !isProper(node));
  if (improper >= 0) {
    error(tex, "Improper discretionary list");
    diagnostic(tex, true, (out) => {
      out.fresh("The following discretionary sublist has been deleted:");
      showBox(tex, nodes.splice(improper));
    });
  }
  return nodes.filter((node) => !isAutomaticPenalty(node));
}

/** Ends the list of one of the three parts, which is empty if it cannot stand here. */
function takePart(tex: Engine, isLast: boolean): Node[] {
  endGroup(tex);
  const nodes = properNodes(tex, tex.list.nodes);
  const part = popList(tex);
  if (isLast && nodes.length === 0) return nodes;
  if (isLast && tex.list.mode === Mode.Math) error(tex, "Illegal math \\discretionary");
  else if (directionOf(part) !== directionOf(tex.list)) error(tex, "Direction Incompatible");
  else return nodes;
  return [];
}

function finishPart(tex: Engine, earlier: Lists, done: Handler): void {
  const lists = [...earlier, takePart(tex, earlier.length === 2)];
  const { nodes } = tex.list;
  const [preBreak, postBreak, replaced] = lists;
  const at = nodes.length - 1;
  nodes[at] = discretionaryNode(preBreak, postBreak);
  if (lists.length < 3) return beginPart(tex, lists, done);
  appendAll(nodes, replaced);
  if (replaced.length > MAX_REPLACED) error(tex, "Discretionary list is too long");
  else nodes[at] = discretionaryNode(preBreak, postBreak, replaced.length);
  done(tex);
}

function beginPart(tex: Engine, earlier: Lists, done: Handler): void {
  const describe = (now: Engine): unknown => now.out.escaped("discretionary").text(`${"{}".repeat(earlier.length)}{`);
  beginGroup(tex, GroupKind.Discretionary, (now) => finishPart(now, earlier, done), describe);
  scanLeftBrace(tex);
  pushList(tex, Mode.Horizontal, true);
}

/** `done` is called after the third part. */
export function beginDiscretionary(tex: Engine, done = ignore): void {
  append(tex, discretionaryNode());
  beginPart(tex, [], done);
}
