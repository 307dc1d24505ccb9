// Builds discretionary breaks. TeX: The Program, §1117–1121.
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
import { Mode } from "../../data/state/list-state.ts";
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

function dropImproperNodes(tex: Engine, nodes: Node[]): void {
  const improper = nodes.findIndex((node) => node.kind > Kind.Rule && node.kind !== Kind.Kern);
  if (improper < 0) return;
  error(tex, "Improper discretionary list");
  diagnostic(tex, true, (out) => {
    out.fresh("The following discretionary sublist has been deleted:");
    showBox(tex, nodes.splice(improper));
  });
}

function finishPart(tex: Engine, earlier: Lists): void {
  endGroup(tex);
  dropImproperNodes(tex, tex.list.nodes);
  const lists = [...earlier, popList(tex).nodes];
  const { nodes, mode } = tex.list;
  const [preBreak, postBreak] = lists;
  const at = nodes.length - 1;
  nodes[at] = discretionaryNode(preBreak, postBreak);
  if (lists.length < 3) return beginPart(tex, lists);
  const replaced = lists[2];
  if (replaced.length > 0 && mode === Mode.Math) return error(tex, "Illegal math \\discretionary");
  appendAll(nodes, replaced);
  if (replaced.length > MAX_REPLACED) error(tex, "Discretionary list is too long");
  else nodes[at] = discretionaryNode(preBreak, postBreak, replaced.length);
}

function beginPart(tex: Engine, earlier: Lists): void {
  const describe = (now: Engine): unknown => now.out.escaped("discretionary").text(`${"{}".repeat(earlier.length)}{`);
  beginGroup(tex, GroupKind.Discretionary, (now) => finishPart(now, earlier), describe);
  scanLeftBrace(tex);
  pushList(tex, Mode.Horizontal, true);
}

export function beginDiscretionary(tex: Engine): void {
  append(tex, discretionaryNode());
  beginPart(tex, []);
}
