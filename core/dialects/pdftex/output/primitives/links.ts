// Annotations and links. A link that is still open goes on in each later box of its depth, on later pages too.
import { integer } from "../../../../tex/data/command.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { RUNNING, type Size } from "../../../../tex/data/nodes/nodes.ts";
import { Mode } from "../../../../tex/data/state/list-state.ts";
import type { TokenList } from "../../../../tex/data/tokens.ts";
import { scanOptionalSpace } from "../../../../tex/expansion/scan/keywords.ts";
import { scanInt } from "../../../../tex/expansion/scan/numbers.ts";
import { overflow } from "../../../../tex/input/errors.ts";
import { PdfDim } from "../../slots.ts";
import { enter, lookUp } from "../ledger.ts";
import { pdfError, pdfWarning } from "../messages.ts";
import { dictionary, isReserved, newNumber, writeObject } from "../objects.ts";
import type { Area } from "../page/areas.ts";
import type { PdfWriter } from "../page/pdf-writer.ts";
import { pdfState, recordPart } from "../state.ts";
import { type Action, actionText, scanAction, showAction } from "./actions.ts";
import {
  bareWhatsits,
  type Family,
  scanSize,
  scanTokens,
  scanTokensAfter,
  scanWord,
  showLabelled,
  showSize,
  textOf,
  Whatsit,
} from "./scanning.ts";

interface Annotation {
  readonly number: number;
  readonly frame: Size;
  readonly tokens: TokenList;
}

interface Link {
  readonly number: number;
  readonly frame: Size;
  readonly attributes: TokenList | undefined;
  readonly does: Action;
}

export interface OpenLink {
  readonly link: Link;
  /** How many boxes lie around it. */
  readonly depth: number;
}

const MOST_OPEN_LINKS = 10;

const LINKS_UNDER_WAY = recordPart("PDF links", () => ({ open: [] as readonly OpenLink[], run: true }));

/** A copy of a box needs numbers of its own. */
function unplacedNumber(tex: Engine, wanted: number): number {
  const { placed } = pdfState(tex);
  const number = lookUp(placed, wanted) ? newNumber(tex) : wanted;
  enter(placed, number, true);
  return number;
}

const rectangle = (writer: PdfWriter, area: Area): string => `/Rect [${writer.sides(area).join(" ")}]`;

const ANNOTATION = new Whatsit<Annotation>("pdfannot", {
  show(display, { frame, tokens }) {
    showSize(display, frame);
    display.tokens(tokens);
  },
  ship(writer, { number: wanted, frame, tokens }) {
    const { tex } = writer;
    writer.refuseInForm("annotations");
    if (writer.inLeaders) return;
    const number = unplacedNumber(tex, wanted);
    const area = writer.onPage(writer.extent(frame), 0);
    const text = (): string => dictionary("/Type /Annot", textOf(tex, tokens), rectangle(writer, area));
    writer.marks.push({ kind: "annotation", number, write: () => writeObject(tex, number, text) });
  },
});

function scanAnnotation(tex: Engine): Annotation | undefined {
  const state = pdfState(tex);
  if (scanWord(tex, "reserveobjnum")) {
    state.lastAnnotation = newNumber(tex);
    return void scanOptionalSpace(tex);
  }
  const number = scanWord(tex, "useobjnum") ? scanInt(tex) : newNumber(tex);
  if (!isReserved(tex, number)) pdfError(tex, "ext1", "invalid object number");
  const annotation = { number, frame: scanSize(tex), tokens: scanTokens(tex) };
  state.lastAnnotation = number;
  return annotation;
}

/** Adds the part of a link that lies in the current box. */
function addPiece(writer: PdfWriter, open: OpenLink, number: number): void {
  const { tex } = writer;
  const { frame, attributes, does } = open.link;
  const extent = writer.extent(frame);
  const margin = tex.int(PdfDim.LinkMargin);
  let area = writer.onPage(extent, margin);
  if (frame.width === RUNNING)
    writer.linkEnds.set(open, () => (area = writer.onPage({ ...extent, right: writer.h }, margin)));
  const text = (): string => {
    const action = does.type === "user" ? actionText(tex, does) : `/Subtype /Link /A ${actionText(tex, does)}`;
    return dictionary("/Type /Annot", textOf(tex, attributes), rectangle(writer, area), action);
  };
  writer.marks.push({ kind: "link", number, write: () => writeObject(tex, number, text) });
}

export function continueLinks(writer: PdfWriter): void {
  const { open, run } = writer.tex.part(LINKS_UNDER_WAY);
  for (const each of open) if (run && each.depth === writer.boxes.length) addPiece(writer, each, newNumber(writer.tex));
}

function refuseInColumn(writer: PdfWriter, name: string): void {
  if (!writer.inRow) pdfError(writer.tex, "ext4", `\\${name} ended up in vlist`);
}

function refuseInVerticalMode(tex: Engine, name: string): void {
  if (tex.list.mode === Mode.Vertical) pdfError(tex, "ext1", `\\${name} cannot be used in vertical mode`);
}

const START = new Whatsit<Link>("pdfstartlink", {
  show(display, { frame, attributes, does }) {
    showSize(display, frame);
    showLabelled(display, " attr", attributes);
    showAction(display, does);
  },
  ship(writer, link) {
    const { tex } = writer;
    const links = tex.part(LINKS_UNDER_WAY);
    refuseInColumn(writer, "pdfstartlink");
    writer.refuseInForm("link annotations");
    if (links.open.length === MOST_OPEN_LINKS) overflow(tex, "pdf link stack size", MOST_OPEN_LINKS);
    const open = { link, depth: writer.boxes.length };
    links.open = [...links.open, open];
    addPiece(writer, open, unplacedNumber(tex, link.number));
  },
});

function scanLink(tex: Engine): Link {
  refuseInVerticalMode(tex, "pdfstartlink");
  const link = {
    number: newNumber(tex),
    frame: scanSize(tex),
    attributes: scanTokensAfter(tex, "attr"),
    does: scanAction(tex),
  };
  pdfState(tex).lastLink = link.number;
  return link;
}

const END = new Whatsit("pdfendlink", {
  ship(writer) {
    const { tex } = writer;
    const links = tex.part(LINKS_UNDER_WAY);
    refuseInColumn(writer, "pdfendlink");
    const open =
      links.open.at(-1) ?? pdfError(tex, "ext4", "pdf_link_stack empty, \\pdfendlink used without \\pdfstartlink?");
    if (open.depth !== writer.boxes.length) {
      pdfWarning(tex, "", "\\pdfendlink ended up in different nesting level than \\pdfstartlink");
    }
    writer.linkEnds.get(open)?.();
    links.open = links.open.slice(0, -1);
  },
});

const SWITCHES = bareWhatsits({
  pdfrunninglinkon: ({ tex }) => (tex.part(LINKS_UNDER_WAY).run = true),
  pdfrunninglinkoff: ({ tex }) => (tex.part(LINKS_UNDER_WAY).run = false),
});

export const LINKS: Family = {
  nodeTypes: [ANNOTATION, START, END, ...SWITCHES.nodeTypes],
  commands: [
    ANNOTATION.command(scanAnnotation),
    START.command(scanLink),
    END.command((tex) => {
      refuseInVerticalMode(tex, "pdfendlink");
      return {};
    }),
    ...SWITCHES.commands,
    { name: "pdflastannot", quantity: integer((tex) => pdfState(tex).lastAnnotation) },
    { name: "pdflastlink", quantity: integer((tex) => pdfState(tex).lastLink) },
  ],
};
