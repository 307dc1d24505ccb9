// What pdfTeX's dialect has of PDF mode: the choice between a DVI and a PDF file, and stand-ins for the primitives and
// whatsits of tools.ts, so that a job that uses none of them can do without that module.
import { type CommandSpec, integer, type Quantity } from "../../../tex/data/command.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import type { NodeType, PageFormat } from "../../../tex/data/hooks.ts";
import { DVI } from "../../../tex/typesetting/shipout/dvi-writer.ts";
import type { PageWriter } from "../../../tex/typesetting/shipout/page-writer.ts";
import {
  defaultPageHeight,
  type Position,
  POSITION_COMMANDS,
  positionInDvi,
  savePositionNode,
} from "../../utilities/positions.ts";
import { PdfDim } from "../slots.ts";
import { finishPdf } from "./finish.ts";
import { GLYPH_TEXTS, GLYPH_TO_UNICODE } from "./fonts/glyph-texts.ts";
import { fixMode, inPdfMode, isPdfWriter, toolsOf } from "./mode.ts";
import { PDF_STATE, pdfState } from "./state.ts";

const names = (list: string): string[] => list.split(/\s+/).map((name) => `pdf${name}`);

const WHATSITS = names(`literal setmatrix save restore interwordspaceon interwordspaceoff fakespace colorstack refobj
  refxform refximage annot startlink endlink runninglinkon runninglinkoff dest thread startthread endthread snapy
  snapycomp snaprefpoint`);
const ORDINARY = names(`outline info catalog trailer trailerid names mapfile mapline includechars fontattr
  nobuiltintounicode`);
const AFTER_IMMEDIATE = names("obj xform ximage");
const EXPANDABLE = names("colorstackinit xformname ximagebbox pageref fontname fontobjnum");
const INTEGERS = names("lastobj retval lastxform lastximage lastximagepages lastximagecolordepth lastannot lastlink");

function standIn(name: string, ...handlers: ("execute" | "immediate" | "expand")[]): CommandSpec {
  const passed = handlers.map((handler) => [handler, (tex: Engine) => toolsOf(tex).COMMANDS[name][handler]!(tex)]);
  return { name, ...Object.fromEntries(passed) };
}

const integerStandIn = (name: string): CommandSpec => ({
  name,
  quantity: integer((tex) => (toolsOf(tex).COMMANDS[name].quantity as Quantity).read(tex) as number),
});

const whatsitStandIn = (name: string): NodeType => ({
  name,
  show: (display, node, prefix) => toolsOf(display.tex).NODE_TYPES[name].show(display, node, prefix),
  ship: (writer, node) => toolsOf(writer.tex).NODE_TYPES[name].ship!(writer, node),
});

function positionOf(writer: PageWriter): Position {
  if (isPdfWriter(writer)) return [writer.h, writer.sheet.height - writer.v];
  const { tex, boxes } = writer;
  return positionInDvi(writer, tex.int(PdfDim.PageHeight) || defaultPageHeight(tex, boxes[0].height + boxes[0].depth));
}

const PDF: PageFormat = {
  prepare(tex) {
    fixMode(tex);
    toolsOf(tex).prepareDrawing(tex);
  },
  writePage: (tex, box, counts) => toolsOf(tex).shipPage(tex, box, counts),
  finish: finishPdf,
};

const DVI_OF_PDFTEX: PageFormat = { ...DVI, prepare: fixMode };

function pageFormat(tex: Engine): PageFormat {
  const { mode } = pdfState(tex);
  return (mode ? mode[0] > 0 : inPdfMode(tex)) ? PDF : DVI_OF_PDFTEX;
}

export const SPACE_FONT_COMMAND = standIn("pdfspacefont", "execute");

export const PDF_OUTPUT = {
  commands: [
    ...[...WHATSITS, ...ORDINARY].map((name) => standIn(name, "execute")),
    ...AFTER_IMMEDIATE.map((name) => standIn(name, "execute", "immediate")),
    ...EXPANDABLE.map((name) => standIn(name, "expand")),
    ...INTEGERS.map(integerStandIn),
    ...POSITION_COMMANDS,
    GLYPH_TO_UNICODE,
  ],
  nodeTypes: [...WHATSITS.map(whatsitStandIn), savePositionNode(positionOf)],
  dumpedParts: [PDF_STATE, GLYPH_TEXTS],
  pageFormat,
};
