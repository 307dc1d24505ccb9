// \pdfsavepos and the position that it saves, in whatever kind of file the page goes to.
import { type CommandSpec, integer } from "../../tex/data/command.ts";
import type { NodeType, StatePart } from "../../tex/data/hooks.ts";
import { Kind } from "../../tex/data/nodes/nodes.ts";
import { Dim } from "../../tex/data/state/slots.ts";
import { append } from "../../tex/typesetting/lists/nest.ts";
import type { PageWriter } from "../../tex/typesetting/shipout/page-writer.ts";

/** From the lower left corner of the paper. */
export type Position = readonly [x: number, y: number];

/** The inch between the paper's edge and a DVI file's origin, rounded down. */
const DVI_MARGIN = 4736286;

const SAVED: StatePart<{ position: Position }> = {
  name: "saved position",
  initial: () => ({ position: [0, 0] }),
  clone: (saved) => ({ ...saved }),
};

/** `pageHeight` is the parameter's value, where 0 asks for equal margins above and below. */
export function positionInDvi({ tex, h, v, boxes: [page] }: PageWriter, pageHeight: number): Position {
  const height = pageHeight || page.height + page.depth + 2 * (tex.int(Dim.VOffset) + DVI_MARGIN);
  return [h + DVI_MARGIN, height - v - DVI_MARGIN];
}

export const savePositionNode = (positionOf: (writer: PageWriter) => Position): NodeType => ({
  name: "pdfsavepos",
  show: ({ tex }) => tex.out.escaped("pdfsavepos"),
  ship: (writer) => void (writer.tex.part(SAVED).position = positionOf(writer)),
});

export const POSITION_COMMANDS: CommandSpec[] = [
  { name: "pdfsavepos", execute: (tex) => append(tex, { kind: Kind.Whatsit, action: "dialect", type: "pdfsavepos" }) },
  { name: "pdflastxpos", quantity: integer((tex) => tex.part(SAVED).position[0] | 0) },
  { name: "pdflastypos", quantity: integer((tex) => tex.part(SAVED).position[1] | 0) },
];
