// \pdfsavepos and the position that it saves, in whatever kind of file the page goes to.
import { type CommandSpec, integer } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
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

/** The height of a page with equal margins above and below a box of this size. */
export const defaultPageHeight = (tex: Engine, size: number): number => size + 2 * (tex.int(Dim.VOffset) + DVI_MARGIN);

export function positionInDvi({ h, v }: Pick<PageWriter, "h" | "v">, pageHeight: number): Position {
  return [h + DVI_MARGIN, pageHeight - v - DVI_MARGIN];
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
