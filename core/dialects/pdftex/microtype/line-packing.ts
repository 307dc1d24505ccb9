// Makes the box of a line: expands its fonts, and gives it any height and depth that have been fixed.
import type { Engine } from "../../../tex/data/engine.ts";
import type { LinePlan } from "../../../tex/data/hooks.ts";
import { Flexibility } from "../../../tex/data/nodes/flexibility.ts";
import { Order } from "../../../tex/data/nodes/glue.ts";
import { type BoxNode, discretionaryNode, kernNode, Kind, type Node } from "../../../tex/data/nodes/nodes.ts";
import { Dim } from "../../../tex/data/state/slots.ts";
import { exactly, hpack, NATURAL } from "../../../tex/typesetting/lists/pack.ts";
import { PdfDim, PdfInt } from "../slots.ts";
import { elasticityOf, kernBetween, ofKern } from "./elasticity.ts";
import { expandCharacter } from "./expanded-fonts.ts";
import { isAtMargin, marginKern, protrusionOf } from "./protrusion.ts";
import { clamp, isCharacter, proportion } from "./tuning.ts";

/** pdfTeX adds the kern's own size to the change, for each direction in which its character can be expanded. */
function marginsElasticity(tex: Engine, nodes: readonly Node[], sign: number): number {
  let total = 0;
  for (const { character, source, width } of nodes.filter(isAtMargin)) {
    const [widest, narrowest] = [expandCharacter(tex, character, 1000), expandCharacter(tex, character, -1000)];
    const expanded = sign > 0 ? widest : narrowest;
    if (expanded !== character) total -= width + protrusionOf(tex, expanded, source);
  }
  return total;
}

function expandLine(tex: Engine, nodes: readonly Node[], share: number): Node[] {
  const expand = (node: Node): Node => (isCharacter(node) ? expandCharacter(tex, node, share) : node);
  const line: Node[] = [];
  nodes.forEach((node, at) => {
    const [left, right] = [line.at(-1), nodes.at(at + 1)];
    if (isAtMargin(node)) line.push(marginKern(tex, expandCharacter(tex, node.character, share), node.source));
    else if (node.kind === Kind.Discretionary) {
      line.push(discretionaryNode(node.preBreak.map(expand), node.postBreak.map(expand), node.replaceCount));
    } else if (node.kind === Kind.Kern && isCharacter(left) && isCharacter(right)) {
      // The left character has been replaced by now, so a kern only changes beside one that has kept its font.
      const gives = ofKern(tex, left, node, right, Math.sign(share)) !== 0;
      line.push(gives ? kernNode(kernBetween(tex.fonts[left.font].metrics, left.code, right.code)) : node);
    } else line.push(expand(node));
  });
  return line;
}

function packExpanding(tex: Engine, nodes: readonly Node[], width: number): BoxNode {
  const glue = new Flexibility();
  const natural = hpack(tex, nodes, NATURAL, glue);
  const excess = width - natural.width;
  const sign = Math.sign(excess);
  const give = marginsElasticity(tex, nodes, sign) + elasticityOf(tex, nodes, sign);
  const order = sign > 0 ? glue.stretchOrder : glue.shrinkOrder;
  if (excess === 0 || give <= 0 || order !== Order.Finite) return hpack(tex, nodes, exactly(width));
  const share = clamp(proportion(excess, 1000, give), -1000, 1000);
  // A line that is all but right does not even get its glue set.
  return share === 0 ? Object.assign(natural, { width }) : hpack(tex, expandLine(tex, nodes, share), exactly(width));
}

export function packLine(tex: Engine, nodes: readonly Node[], { width, isFirst, isLast }: LinePlan): BoxNode {
  const box = tex.int(PdfInt.AdjustSpacing) > 0 ? packExpanding(tex, nodes, width) : hpack(tex, nodes, exactly(width));
  const fix = (field: "height" | "depth", slot: PdfDim): void => {
    if (tex.int(slot) !== tex.int(Dim.IgnoredDepth)) box[field] = tex.int(slot);
  };
  fix("height", PdfDim.EachLineHeight);
  fix("depth", PdfDim.EachLineDepth);
  if (isFirst) fix("height", PdfDim.FirstLineHeight);
  if (isLast) fix("depth", PdfDim.LastLineDepth);
  return box;
}
