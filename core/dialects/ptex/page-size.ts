// The size of e-pTeX's page, which a papersize special sets and \pdfsavepos measures from.
import { UNITY } from "../../tex/data/arithmetic.ts";
import type { Engine } from "../../tex/data/engine.ts";
import type { NodeType, StatePart } from "../../tex/data/hooks.ts";
import { Direction, directionOf } from "../../tex/data/state/list-state.ts";
import { Int } from "../../tex/data/state/slots.ts";
import { defineWord } from "../../tex/expansion/define.ts";
import { decimalFraction, UNITS } from "../../tex/expansion/scan/dimensions.ts";
import { defaultPageHeight, positionInDvi, savePositionNode } from "../utilities/positions.ts";
import type { TurningWriter } from "./setting/dvi.ts";
import { Slot } from "./slots.ts";

/** The number of the last page that had a papersize special. There, even a height of 0 counts. */
const SIZED: StatePart<{ page: number | undefined }> = {
  name: "page with a papersize special",
  initial: () => ({ page: undefined }),
  clone: (sized) => ({ ...sized }),
};

/** No signs, spaces or `true`. The width may lack its unit, and is then in scaled points. */
const LENGTH = String.raw`(\d*)(?:\.(\d*))?(${UNITS.map(([name]) => name).join("|")})`;
const PAPER_SIZE = new RegExp(`^papersize=${LENGTH}?,${LENGTH}$`);

/** Every length is taken to be a true one. */
function lengthOf(tex: Engine, whole = "", decimals = "", unit = "sp"): number {
  const amount = Array.from(whole, Number).reduce((sum, digit) => (10 * sum + digit) | 0, 0) * UNITY;
  const unmagnified = Math.floor(((amount + decimalFraction(Array.from(decimals, Number))) * 1000) / tex.int(Int.Mag));
  const [, points, per] = UNITS.find(([name]) => name === unit) ?? UNITS[0];
  return Math.floor((unmagnified * points) / per) | 0;
}

export function readPaperSize(tex: Engine, special: Uint8Array): void {
  if (tex.int(Slot.ReadPaperSize) <= 0 || special[0] !== "p".charCodeAt(0)) return;
  const parts = PAPER_SIZE.exec(new TextDecoder().decode(special));
  if (!parts) return;
  defineWord(tex, Slot.PageWidth, lengthOf(tex, ...parts.slice(1, 4)), true);
  defineWord(tex, Slot.PageHeight, lengthOf(tex, ...parts.slice(4)), true);
  tex.part(SIZED).page = tex.shipped.length;
}

export const SAVE_POSITION: NodeType = savePositionNode((writer) => {
  const { tex, boxes } = writer;
  const isSet = tex.int(Slot.PageHeight) !== 0 || tex.part(SIZED).page === tex.shipped.length;
  const [page] = boxes;
  const size = directionOf(page) === Direction.Yoko ? page.height + page.depth : page.width;
  const [h, v] = (writer as TurningWriter).pointOnPage;
  return positionInDvi({ h, v }, isSet ? tex.int(Slot.PageHeight) : defaultPageHeight(tex, size));
});
