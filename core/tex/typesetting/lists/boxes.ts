// Begins and ends boxes, and sends each to its destination. TeX: The Program, §463, 645, 1071–1087.
import { formatScaled } from "../../data/arithmetic.ts";
import { Cmd, type Destination } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { AtomKind, atomNoad } from "../../data/nodes/noads.ts";
import {
  type BoxNode,
  glueNode,
  isBox,
  Kind,
  type Leaders,
  Migrants,
  ruleNode,
  type RuleNode,
  RUNNING,
} from "../../data/nodes/nodes.ts";
import { directionOf, Mode } from "../../data/state/list-state.ts";
import { GroupKind } from "../../data/state/save-stack.ts";
import { Dim, Page, Toks } from "../../data/state/slots.ts";
import { defineObject } from "../../expansion/define.ts";
import { getNonBlankNonRelax } from "../../expansion/expand.ts";
import { beginGroup, endGroup } from "../../expansion/groups.ts";
import { scanDimen } from "../../expansion/scan/dimensions.ts";
import { scanKeyword, scanLeftBrace } from "../../expansion/scan/keywords.ts";
import { backError } from "../../input/errors.ts";
import { pushParameter } from "../../input/stack.ts";
import { buildPage } from "../page/build-page.ts";
import { endParagraph, resetParagraphShape } from "../paragraph/paragraphs.ts";
import { shipOut } from "../shipout/ship-out.ts";
import { append, popList, pushList } from "./nest.ts";
import { appendToVerticalList, type BoxSize, hpack, NATURAL, vpack, withoutMigrants } from "./pack.ts";
import { scanSkip } from "./skips.ts";

export const APPEND: Destination = { use: "append", shift: 0, sideways: false };

const DEFAULT_RULE = 26214;

/** Scans the dimensions of the current `\hrule` or `\vrule`. */
export function scanRule(tex: Engine): RuleNode {
  let [width, height, depth] = tex.is("vrule") ? [DEFAULT_RULE, RUNNING, RUNNING] : [RUNNING, DEFAULT_RULE, 0];
  for (;;) {
    if (scanKeyword(tex, "width")) width = scanDimen(tex);
    else if (scanKeyword(tex, "height")) height = scanDimen(tex);
    else if (scanKeyword(tex, "depth")) depth = scanDimen(tex);
    else return ruleNode(width, height, depth);
  }
}

function appendLeaders(tex: Engine, leaders: Leaders): void {
  getNonBlankNonRelax(tex);
  if (tex.cmd === (tex.list.mode === Mode.Vertical ? Cmd.VSkip : Cmd.HSkip))
    append(tex, glueNode(scanSkip(tex), "", leaders));
  else backError(tex, "Leaders not followed by proper glue");
}

function appendBox(tex: Engine, box: BoxNode, migrants?: Migrants): void {
  const { list } = tex;
  if (list.mode === Mode.Vertical) {
    appendToVerticalList(tex, box, migrants);
    if (!list.inner) buildPage(tex);
  } else if (list.mode === Mode.Math) append(tex, atomNoad(AtomKind.Ord, { type: "box", box, isExplicit: true }));
  else {
    list.spaceFactor = 1000;
    append(tex, box);
  }
}

/** Sends a box, which nothing else may refer to, to its destination. */
export function deliver(tex: Engine, box: BoxNode | null, destination: Destination, migrants?: Migrants): void {
  if (destination.use === "set") {
    return defineObject(tex, tex.eq.register(Page.Box, destination.register), box, destination.global);
  }
  if (box === null) return;
  if (destination.use === "ship") return shipOut(tex, box);
  const placed = tex.typesetting.placeBox(tex, box, "list");
  if (destination.use === "leaders") return appendLeaders(tex, { style: destination.style, box: placed });
  placed.shift = destination.shift;
  appendBox(tex, placed, migrants);
}

export function scanBox(tex: Engine, destination: Destination): void {
  getNonBlankNonRelax(tex);
  const { makeBox } = tex.meaning.command;
  if (makeBox) makeBox(tex, destination);
  else if (destination.use === "leaders" && tex.cmd === Cmd.Rule) {
    appendLeaders(tex, { style: destination.style, box: scanRule(tex) });
  } else backError(tex, "A <box> was supposed to be here");
}

export function scanBoxSize(tex: Engine): BoxSize {
  if (scanKeyword(tex, "to")) return { exactly: true, amount: scanDimen(tex) };
  return scanKeyword(tex, "spread") ? { exactly: false, amount: scanDimen(tex) } : NATURAL;
}

/** For `\showgroups`. */
export function describeBox(tex: Engine, name: string, { exactly, amount }: BoxSize): void {
  tex.out.escaped(name).text(amount === 0 ? "{" : ` ${exactly ? "to" : "spread"}${formatScaled(amount)}pt{`);
}

function describeDestination(destination: Destination): string {
  if (destination.use === "ship") return "\\shipout";
  if (destination.use === "leaders") return `\\${destination.style}leaders`;
  if (destination.use === "set") return `${destination.global ? "\\global" : ""}\\setbox${destination.register}=`;
  const { shift, sideways } = destination;
  const names = sideways ? ["moveleft", "moveright"] : ["raise", "lower"];
  return shift === 0 ? "" : `\\${names[Number(shift > 0)]}${formatScaled(Math.abs(shift))}pt`;
}

function finishHBox(tex: Engine, size: BoxSize, destination: Destination): void {
  const migrates = tex.groupKind === GroupKind.AdjustedHBox;
  const nodes = tex.typesetting.finishList(tex, tex.list.nodes, "box");
  endGroup(tex);
  const { direction } = popList(tex);
  const migrants = migrates ? new Migrants() : undefined;
  const box = hpack(tex, migrants ? withoutMigrants(nodes, migrants) : nodes, size, undefined, migrants);
  box.direction = direction;
  deliver(tex, box, destination, migrants);
}

function finishVBox(tex: Engine, size: BoxSize, destination: Destination): void {
  endParagraph(tex);
  const isTop = tex.groupKind === GroupKind.VTop;
  const maxDepth = tex.int(Dim.BoxMaxDepth);
  endGroup(tex);
  const { nodes, direction } = popList(tex);
  const box = vpack(tex, nodes, size, { maxDepth });
  box.direction = direction;
  if (isTop) {
    // A \vtop has the height of its first item, if that is a box or rule; all else becomes depth.
    const [first] = box.list;
    const height = isBox(first) || first?.kind === Kind.Rule ? first.height : 0;
    box.depth += box.height - height;
    box.height = height;
  }
  deliver(tex, box, destination);
}

/** Starts the inner vertical list of a group whose size, if any, has been scanned. */
export function beginVerticalMaterial(tex: Engine): void {
  scanLeftBrace(tex);
  resetParagraphShape(tex);
  pushList(tex, Mode.Vertical, true);
}

export function beginBox(tex: Engine, name: "hbox" | "vbox" | "vtop", destination: Destination): void {
  const migrates = destination.use === "append" && tex.list.mode === Mode.Vertical;
  const size = scanBoxSize(tex);
  const describe = (now: Engine): void => {
    now.out.phrase(describeDestination(destination));
    describeBox(now, name, size);
  };
  if (name === "hbox") {
    beginGroup(
      tex,
      migrates ? GroupKind.AdjustedHBox : GroupKind.HBox,
      (now) => finishHBox(now, size, destination),
      describe,
    );
    scanLeftBrace(tex);
    const list = pushList(tex, Mode.Horizontal, true);
    if (migrates) list.migrantDirection = directionOf(list);
    pushParameter(tex, Toks.EveryHBox, "everyhbox");
  } else {
    beginGroup(
      tex,
      name === "vbox" ? GroupKind.VBox : GroupKind.VTop,
      (now) => finishVBox(now, size, destination),
      describe,
    );
    beginVerticalMaterial(tex);
    pushParameter(tex, Toks.EveryVBox, "everyvbox");
  }
}
