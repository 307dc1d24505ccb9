// Snapping: whatsits that move what follows them in a column onto a grid, as the page is shipped.
import { divide, round } from "../../../../tex/data/arithmetic.ts";
import { formatGlue, type Glue, Order } from "../../../../tex/data/nodes/glue.ts";
import { Kind, type Node, sizeOfWhatsit } from "../../../../tex/data/nodes/nodes.ts";
import { scanGlue } from "../../../../tex/expansion/scan/dimensions.ts";
import { scanInt } from "../../../../tex/expansion/scan/numbers.ts";
import { GlueSetter } from "../../../../tex/typesetting/shipout/glue-sizes.ts";
import { pdfError } from "../messages.ts";
import { clamp } from "../objects.ts";
import type { PdfWriter } from "../page/pdf-writer.ts";
import { recordPart } from "../state.ts";
import { bareWhatsits, type Family, Whatsit } from "./scanning.ts";

/** The glue's width is the grid's step, and its flexibility how far a snap may go. */
interface Snap {
  readonly grid: Glue;
}

const GRID = recordPart("snapping", () => ({ origin: 0 }));

/** The move from v to the nearest line of the grid that is within reach. */
function moveToGrid({ tex }: PdfWriter, { grid }: Snap, v: number): number {
  const { origin } = tex.part(GRID);
  const up = v - origin - grid.width * divide(v - origin, grid.width);
  const down = grid.width - up;
  const canRise = grid.shrinkOrder > Order.Finite || up < grid.shrink;
  const canSink = grid.stretchOrder > Order.Finite || down < grid.stretch;
  if (canSink && (!canRise || down <= up)) return down;
  return canRise ? -up : 0;
}

function heightOf(node: Node, glue: GlueSetter): number {
  if (node.kind === Kind.Glue) return glue.sizeOf(node.glue);
  if (node.kind === Kind.Kern) return node.width;
  const isSolid = node.kind === Kind.HBox || node.kind === Kind.VBox || node.kind === Kind.Rule;
  const size = isSolid ? node : sizeOfWhatsit(node);
  return size ? size.height + size.depth : 0;
}

const SNAP = new Whatsit<Snap>("pdfsnapy", {
  show: ({ tex }, { grid }) => tex.out.text(` ${formatGlue(grid, "")} 0.0`),
  ship(writer, snap) {
    if (!writer.inRow) writer.v += writer.snapMoves.get(snap) ?? moveToGrid(writer, snap, writer.v);
  },
});

/** Makes a share of the next snap's move, in thousandths, here already. */
function compensate(writer: PdfWriter, own: { share: number }): void {
  const { box } = writer;
  const glue = new GlueSetter(box);
  let { v } = writer;
  for (const node of writer.inRow ? [] : box.list.slice(box.list.findIndex((each: object) => each === own))) {
    v += heightOf(node, glue);
    if (!("grid" in node)) continue;
    const move = moveToGrid(writer, node as Snap, v);
    const early = round((move * own.share) / 1000);
    writer.v += early;
    // pdfTeX takes 0 for a move that is not known yet, and so makes it 1.
    return void writer.snapMoves.set(node, move - early || 1);
  }
}

const COMPENSATION = new Whatsit<{ share: number }>("pdfsnapycomp", {
  show: ({ tex }, { share }) => tex.out.text(` ${share}`),
  ship: compensate,
});

const ORIGIN = bareWhatsits({ pdfsnaprefpoint: ({ tex, v }) => (tex.part(GRID).origin = v) });

export const SNAPPING: Family = {
  nodeTypes: [SNAP, COMPENSATION, ...ORIGIN.nodeTypes],
  commands: [
    SNAP.command((tex) => {
      const grid = scanGlue(tex);
      return grid.width < 0 ? pdfError(tex, "ext1", "negative snap glue") : { grid };
    }),
    COMPENSATION.command((tex) => ({ share: clamp(scanInt(tex), 0, 1000) })),
    ...ORIGIN.commands,
  ],
};
