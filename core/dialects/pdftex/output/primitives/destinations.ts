// \pdfdest: the places that links lead to, and their table of names.
import { binaryText, reference } from "../../../../pdf/binary-text.ts";
import { readString } from "../../../../pdf/text/strings.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import type { Size } from "../../../../tex/data/nodes/nodes.ts";
import { SINCE } from "../../../../tex/data/release.ts";
import { scanOptionalSpace } from "../../../../tex/expansion/scan/keywords.ts";
import { scanInt } from "../../../../tex/expansion/scan/numbers.ts";
import { showContext } from "../../../../tex/printing/context.ts";
import { noteWarning } from "../../../../tex/printing/diagnostics.ts";
import { NodeDisplay } from "../../../../tex/printing/show-nodes.ts";
import { PdfDim, PdfInt } from "../../slots.ts";
import { beginWarning, pdfError } from "../messages.ts";
import { dictionary, newNumber, pageObject, writeObject } from "../objects.ts";
import type { PdfWriter } from "../page/pdf-writer.ts";
import {
  conversion,
  type Family,
  scanChoice,
  scanSize,
  scanWord,
  showLabelled,
  showSize,
  Whatsit,
} from "./scanning.ts";
import * as targets from "./targets.ts";

/** Each keyword with its name in PDF. A keyword comes before those that it starts with. */
const VIEWS = {
  xyz: "XYZ",
  fitbh: "FitBH",
  fitbv: "FitBV",
  fitb: "FitB",
  fith: "FitH",
  fitv: "FitV",
  fitr: "FitR",
  fit: "Fit",
};
type View = keyof typeof VIEWS;

interface Destination {
  /** The object of a structure element, which then stands in the place of the page. */
  readonly element: number | undefined;
  readonly id: targets.Identifier;
  readonly view: View;
  readonly zoom: number | undefined;
  readonly frame: Size;
}

const POINT: Size = { width: 0, height: 0, depth: 0 };
const MISSING = " has been referenced but does not exist";

const kindOf = ({ element }: Destination): targets.TargetKind => (element === undefined ? "destination" : "structure");

/** Warns if the destination is on a page already. */
function isDuplicate(tex: Engine, destination: Destination): boolean {
  const { id } = destination;
  if (targets.findTarget(tex, kindOf(destination), targets.idOf(tex, id))?.page === undefined) return false;
  if (tex.int(PdfInt.SuppressWarningDupDest) > 0) return true;
  const out = beginWarning(tex, "ext4", "destination with the same identifier (");
  if (typeof id === "number") out.text(`num${id}`);
  else showLabelled(new NodeDisplay(tex, 0, 0), "name", id);
  out.text(") has been already used, duplicate ignored").newline();
  showContext(tex);
  return true;
}

function scanDestination(tex: Engine): Destination | undefined {
  const element = scanWord(tex, "struct") ? targets.scanPositive(tex, "struct identifier") : undefined;
  const id = targets.scanIdentifier(tex);
  const view = scanChoice(tex, Object.keys(VIEWS) as View[]) ?? pdfError(tex, "ext1", "destination type missing");
  const zoom = view === "xyz" && scanWord(tex, "zoom") ? targets.checkedNumber(tex, scanInt(tex)) : undefined;
  scanOptionalSpace(tex);
  const destination = { element, id, view, zoom, frame: view === "fitr" ? scanSize(tex) : POINT };
  return isDuplicate(tex, destination) ? undefined : destination;
}

function viewText(writer: PdfWriter, { view, zoom, frame }: Destination): string {
  const margin = view === "fitr" ? writer.tex.int(PdfDim.DestMargin) : 0;
  const sides = writer.sides(writer.onPage(writer.extent(frame), margin));
  const [left, , , top] = sides;
  const figures: Partial<Record<View, string>> = {
    xyz: `${left} ${top} ${zoom === undefined ? "null" : zoom / 1000}`,
    fith: top,
    fitbh: top,
    fitv: left,
    fitbv: left,
    fitr: sides.join(" "),
  };
  return `/${VIEWS[view]} ${figures[view] ?? ""}`;
}

const DESTINATION = new Whatsit<Destination>("pdfdest", {
  show(display, { element, id, view, zoom, frame }) {
    const { dialect, out } = display.tex;
    if (element !== undefined && dialect.has(SINCE.structureOfDestinationShown)) out.text(` struct${element}`);
    targets.showIdentifier(display, id);
    display.tex.out.text(` ${view}${zoom === undefined ? "" : ` zoom${zoom}`}`);
    if (view === "fitr") showSize(display, frame);
  },
  ship(writer, destination) {
    const { tex, sheet } = writer;
    writer.refuseInForm("destinations");
    if (writer.inLeaders || isDuplicate(tex, destination)) return;
    const { number, id } = targets.useTarget(tex, kindOf(destination), targets.idOf(tex, destination.id), true);
    const array = `[${reference(destination.element ?? sheet.object)} ${viewText(writer, destination)}]`;
    const text = typeof id === "string" && destination.element === undefined ? dictionary(`/D ${array}`) : array;
    writer.marks.push({ kind: "destination", number, write: () => writeObject(tex, number, () => text) });
  },
});

/** At the end of the job. A destination that never came leads to the first page. */
export function replaceMissingDestinations(tex: Engine): void {
  const missing = (kind: targets.TargetKind): targets.Target[] =>
    targets.allTargets(tex, kind).filter(({ page }) => page === undefined);
  for (const { id, number } of missing("destination")) {
    beginWarning(tex, "dest", `${targets.describeId(id)}${MISSING}, replaced by a fixed one`)
      .newline()
      .newline();
    writeObject(tex, number, () => `[${reference(pageObject(tex, 1))} /Fit]`);
  }
  for (const { id } of missing("structure")) {
    noteWarning(tex);
    tex.out
      .text(`pdfTeX warning (structure dest): ${targets.describeId(id)}${MISSING}`)
      .newline()
      .newline();
  }
}

/** Gives the table's object, if any destination has a name. Viewers search it by the bytes of the names. */
export function writeDestinationNames(tex: Engine): number | undefined {
  const named = targets.allTargets(tex, "destination").flatMap(({ id, number }) => {
    if (typeof id === "number") return [];
    const { bytes } = readString(targets.pdfString(id), 0);
    return {
      key: binaryText(Uint8Array.from(bytes, ({ value }) => value)),
      entry: `${targets.pdfString(id)} ${reference(number)}`,
    };
  });
  if (named.length === 0) return undefined;
  named.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
  return writeObject(tex, newNumber(tex), () => dictionary(`/Names [${named.map(({ entry }) => entry).join("\n")}]`));
}

function pageReference(tex: Engine): number {
  const page = scanInt(tex);
  return page > 0 ? pageObject(tex, page) : pdfError(tex, "pageref", "invalid page number");
}

export const DESTINATIONS: Family = {
  nodeTypes: [DESTINATION],
  commands: [DESTINATION.command(scanDestination), conversion("pdfpageref", pageReference)],
};
