// Boxes in a list of another direction: their size there, and the commands that measure, take and unpack them.
import { boxSource, fetchLastBox, unbox } from "../../../tex/commands/boxes.ts";
import { type CommandSpec, dimension } from "../../../tex/data/command.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import {
  type BoxNode,
  boxNode,
  BoxRole,
  copyBox,
  type GlyphNode,
  isWide,
  Kind,
  NO_NODES,
  type Node,
  type Size,
} from "../../../tex/data/nodes/nodes.ts";
import { SINCE } from "../../../tex/data/release.ts";
import { Direction, directionOf, Mode } from "../../../tex/data/state/list-state.ts";
import { scanDimen } from "../../../tex/expansion/scan/dimensions.ts";
import { scanOptionalEquals } from "../../../tex/expansion/scan/keywords.ts";
import { scanBoxSlot } from "../../../tex/expansion/scan/numbers.ts";
import { error } from "../../../tex/input/errors.ts";
import { appendAll } from "../../../tex/typesetting/lists/nest.ts";
import { KANJI_SKIP, XKANJI_SKIP } from "./auto-spacing.ts";
import { isDisplacement, noteLastRun, removingLast } from "./baseline.ts";
import { notesOf } from "./notes.ts";
import { WIDOW } from "./widows.ts";

function turnedSize(box: BoxNode, direction: Direction): Size {
  const { width, height, depth } = box;
  if (directionOf(box) !== Direction.Yoko && direction !== Direction.Yoko)
    return { width, height: depth, depth: height };
  // A vertical line runs through the middle of its characters.
  const below = direction === Direction.Tate ? Math.trunc(width / 2) : 0;
  return { width: (height + depth) | 0, height: width - below, depth: below };
}

/** An empty turned box of the size that a box has in another direction, unless it has been given one. */
const naturalTurning = (box: BoxNode, direction: Direction): BoxNode =>
  Object.assign(boxNode(box.kind), turnedSize(box, direction), { role: BoxRole.Turned, direction });

function seenIn(box: BoxNode, direction: Direction): BoxNode {
  if (directionOf(box) === direction) return box;
  return box.turnings.find((turning) => turning.direction === direction) ?? naturalTurning(box, direction);
}

/** A page is horizontal, and has its natural size there. */
export function placeBox(tex: Engine, box: BoxNode, place: "list" | "page"): BoxNode {
  const bare = Object.assign(copyBox(box), { turnings: NO_NODES });
  const direction = place === "page" ? Direction.Yoko : directionOf(tex.list);
  if (place === "list" && tex.list.mode === Mode.Horizontal) notesOf(tex.list).inhibitsGlue = false;
  if (directionOf(box) === direction) return bare;
  const turning = seenIn(place === "page" ? bare : box, direction);
  return Object.assign(copyBox(turning), { list: [bare], nodeCount: box.nodeCount + 1 });
}

function withDimension(box: BoxNode, direction: Direction, side: keyof Size, value: number): BoxNode {
  const old = seenIn(box, direction);
  const changed = Object.assign(copyBox(old), { [side]: value });
  if (old === box) return changed;
  const all = box.turnings.includes(old) ? box.turnings : [old, ...box.turnings];
  return Object.assign(copyBox(box), { turnings: all.map((turning) => (turning === old ? changed : turning)) });
}

function boxDimension(name: string, side: keyof Size): CommandSpec {
  return {
    name,
    quantity: dimension((tex) => {
      const box = tex.eq.box(scanBoxSlot(tex));
      return box ? seenIn(box, directionOf(tex.list))[side] : 0;
    }),
    assign(tex) {
      const slot = scanBoxSlot(tex);
      const box = tex.eq.box(slot);
      scanOptionalEquals(tex);
      const value = scanDimen(tex);
      if (box) tex.eq.objects[slot] = withDimension(box, directionOf(tex.list), side, value);
    },
  };
}

/** A turned box gives up its content, which keeps the size that it had here. */
function lastBox(tex: Engine): BoxNode | null {
  const box = removingLast(tex, () => fetchLastBox(tex));
  if (box?.role === BoxRole.Turned) {
    return Object.assign(copyBox(box.list[0] as BoxNode), { turnings: [Object.assign(box, { list: NO_NODES })] });
  }
  return box && box.direction < 0 ? Object.assign(box, { direction: tex.list.direction }) : box;
}

/** What finishing a list adds is taken out again, since the new list will be finished too. */
const isAutomatic = (node: Node): boolean =>
  node.kind === Kind.Glue
    ? node.name === KANJI_SKIP || node.name === XKANJI_SKIP
    : node.kind === Kind.Penalty && node.reason === WIDOW;

export function unboxInDirection(tex: Engine, keep: boolean): void {
  const { list } = tex;
  const slot = scanBoxSlot(tex);
  const box = tex.eq.box(slot);
  const fitsMode = list.mode === (box?.kind === Kind.VBox ? Mode.Vertical : Mode.Horizontal);
  if (box && fitsMode && directionOf(box) !== directionOf(list)) {
    return error(tex, "Incompatible direction list can't be unboxed");
  }
  const start = list.nodes.length;
  unbox(tex, keep, slot);
  if (list.mode !== Mode.Horizontal) return;
  const added = list.nodes.splice(start);
  appendAll(
    list.nodes,
    added.filter((node) => !isAutomatic(node)),
  );
  noteLastRun(list, added);
  const last = added.findLast((node) => isWide(node)) as GlyphNode | undefined;
  if (last && tex.dialect.has(SINCE.japaneseMends)) notesOf(list).lastJapanese = last;
  if (!added.every(isDisplacement)) notesOf(list).inhibitsGlue = false;
}

export const TURNING_COMMANDS: CommandSpec[] = [
  boxDimension("wd", "width"),
  boxDimension("ht", "height"),
  boxDimension("dp", "depth"),
  boxSource("lastbox", lastBox),
];
