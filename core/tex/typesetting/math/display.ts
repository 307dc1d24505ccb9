// Centres a display and places its equation number. TeX: The Program, §1199–1205.
import { half, INFINITE_PENALTY } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { Flexibility } from "../../data/nodes/flexibility.ts";
import { Order } from "../../data/nodes/glue.ts";
import { Style } from "../../data/nodes/noads.ts";
import {
  type BoxNode,
  BoxRole,
  glueNode,
  type GlueNode,
  kernNode,
  Kind,
  Migrants,
  type Node,
  penaltyNode,
} from "../../data/nodes/nodes.ts";
import { Dim, Int, Skip } from "../../data/state/slots.ts";
import { endGroup } from "../../expansion/groups.ts";
import { scanOptionalSpace } from "../../expansion/scan/keywords.ts";
import { append, appendAll } from "../lists/nest.ts";
import { exactly, hpack, withoutMigrants } from "../lists/pack.ts";
import { buildPage } from "../page/build-page.ts";
import { pushParagraphList } from "../paragraph/paragraphs.ts";
import { convertMathList } from "./convert.ts";
import { appendDisplayLine } from "./display-lines.ts";
import { MathStyle, Symbols } from "./math-style.ts";

interface EquationNumber {
  readonly box: BoxNode;
  readonly onLeft: boolean;
}

export function displaySkip(tex: Engine, side: "above" | "below", short: boolean): GlueNode {
  const slot = (short ? Skip.AboveDisplayShortSkip : Skip.AboveDisplaySkip) + (side === "below" ? 1 : 0);
  return glueNode(tex.eq.glue(slot), `${side}display${short ? "short" : ""}skip`);
}

export function resumeAfterDisplay(tex: Engine): void {
  endGroup(tex);
  tex.list.prevGraf += 3;
  pushParagraphList(tex);
  scanOptionalSpace(tex);
  if (tex.nest.length === 2) buildPage(tex);
}

/** Squeezes the formula if it is too wide. `numberWidth` becomes 0 where the number needs a line of its own. */
function fitFormula(
  tex: Engine,
  nodes: readonly Node[],
  number: BoxNode | undefined,
  migrants: Migrants,
): { box: BoxNode; numberWidth: number } {
  const lineWidth = tex.int(Dim.DisplayWidth);
  const flexibility = new Flexibility();
  const box = hpack(tex, nodes, undefined, flexibility, migrants);
  const numberWidth = number?.width ?? 0;
  const room = lineWidth - (number ? numberWidth + new MathStyle(tex, Style.Text).symbol(Symbols.Quad) : 0);
  if (box.width <= room) return { box, numberWidth };
  const shrinksEnough =
    flexibility.shrinkOrder !== Order.Finite || box.width - flexibility.shrink[Order.Finite] <= room;
  if (numberWidth !== 0 && shrinksEnough) return { box: hpack(tex, box.list, exactly(room)), numberWidth };
  return { box: box.width > lineWidth ? hpack(tex, box.list, exactly(lineWidth)) : box, numberWidth: 0 };
}

/** Appends a display to the vertical list. `formula` is undefined if it was deleted. */
export function appendDisplay(
  tex: Engine,
  formula: Node[] | undefined,
  model: BoxNode | undefined,
  number?: EquationNumber,
): void {
  const migrants = new Migrants();
  const nodes = withoutMigrants(convertMathList(tex, formula ?? [], Style.Display, false), migrants);
  const { box, numberWidth } = fitFormula(tex, nodes, formula && number?.box, migrants);
  box.role = BoxRole.Display;
  const lineWidth = tex.int(Dim.DisplayWidth);
  let offset = half(lineWidth - box.width);
  // Too near its number, the formula is centred in the room that is left; one that starts with glue goes to the margin.
  if (numberWidth > 0 && offset < 2 * numberWidth)
    offset = nodes[0]?.kind === Kind.Glue ? 0 : half(lineWidth - box.width - numberWidth);
  const indent =
    tex.int(Int.PreDisplayDirection) < 0 ? -tex.int(Dim.DisplayIndent) - lineWidth : tex.int(Dim.DisplayIndent);
  const short = offset + indent > tex.int(Dim.PreDisplaySize) && !number?.onLeft;
  const apart = numberWidth === 0 ? number : undefined;

  append(tex, penaltyNode(tex.int(Int.PreDisplayPenalty)));
  if (apart?.onLeft) appendDisplayLine(tex, model, apart.box, 0);
  append(tex, apart?.onLeft ? penaltyNode(INFINITE_PENALTY) : displaySkip(tex, "above", short));
  if (number && !apart) {
    const gap = kernNode(lineWidth - box.width - numberWidth - offset);
    const line = hpack(tex, number.onLeft ? [number.box, gap, box] : [box, gap, number.box]);
    appendDisplayLine(tex, model, line, number.onLeft ? 0 : offset);
  } else appendDisplayLine(tex, model, box, offset);
  const numberBelow = apart && !apart.onLeft;
  if (numberBelow) {
    append(tex, penaltyNode(INFINITE_PENALTY));
    appendDisplayLine(tex, model, apart.box, lineWidth - apart.box.width);
  }
  // As in pdfTeX, even what was to come before a display follows it.
  appendAll(tex.list.nodes, [...migrants.after, ...migrants.before]);
  append(tex, penaltyNode(tex.int(Int.PostDisplayPenalty)));
  if (!numberBelow) append(tex, displaySkip(tex, "below", short));
  resumeAfterDisplay(tex);
}
