// Article threads: chains of rectangles, called beads, that a viewer can lead the reader through.
import { decimal, reference } from "../../../../pdf/binary-text.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { RUNNING, type Size } from "../../../../tex/data/nodes/nodes.ts";
import type { TokenList } from "../../../../tex/data/tokens.ts";
import { PdfDim } from "../../slots.ts";
import { enter, entriesOf, newLedger } from "../ledger.ts";
import { beginWarning, pdfError } from "../messages.ts";
import { dictionary, newNumber, pageObject, writeObject } from "../objects.ts";
import { SP_PER_BP } from "../page/content.ts";
import type { PdfWriter } from "../page/pdf-writer.ts";
import { recordPart } from "../state.ts";
import {
  bareWhatsits,
  type Family,
  scanSize,
  scanTokensAfter,
  showLabelled,
  showSize,
  textOf,
  Whatsit,
} from "./scanning.ts";
import {
  allTargets,
  describeId,
  type Identifier,
  idOf,
  scanIdentifier,
  showIdentifier,
  type Target,
  useTarget,
} from "./targets.ts";

interface ThreadPart {
  readonly frame: Size;
  readonly attributes: TokenList | undefined;
  readonly id: Identifier;
}

interface Bead {
  readonly thread: number;
  readonly page: number;
  readonly rectangle: string;
  readonly attributes: string | undefined;
}

const THREADS_UNDER_WAY = recordPart("PDF threads", () => ({
  /** By object number. */
  beads: newLedger<number, Bead>(),
  /** The last `\pdfstartthread`, and how many boxes lay around it. */
  started: undefined as { readonly part: ThreadPart; readonly depth: number } | undefined,
}));

function addBead(writer: PdfWriter, { frame, attributes, id }: ThreadPart): void {
  const { tex } = writer;
  writer.refuseInForm("threads");
  const thread = useTarget(tex, "thread", idOf(tex, id), true).number;
  const number = newNumber(tex);
  const area = (writer.lastBead = writer.onPage(writer.extent(frame), tex.int(PdfDim.ThreadMargin)));
  const bead = { thread, page: writer.sheet.object, attributes: attributes && textOf(tex, attributes) };
  const write = (): void => {
    const rectangle = reference(writeObject(tex, newNumber(tex), () => `[${writer.sides(area).join(" ")}]`));
    enter(tex.part(THREADS_UNDER_WAY).beads, number, { ...bead, rectangle });
  };
  writer.marks.push({ kind: "bead", number, write });
}

/** A thread of running depth gets a bead for each further column of its depth on the page. */
export function continueThread(writer: PdfWriter): void {
  const started = writer.lastBead && writer.tex.part(THREADS_UNDER_WAY).started;
  if (started?.depth !== writer.boxes.length || started.part.frame.depth !== RUNNING) return;
  writer.v -= writer.box.height;
  addBead(writer, { ...started.part, attributes: undefined });
  writer.v += writer.box.height;
}

function refuseInRow(writer: PdfWriter, name: string): void {
  if (writer.inRow) pdfError(writer.tex, "ext4", `\\${name} ended up in hlist`);
}

function threadWhatsit(name: string, starts: boolean): Whatsit<ThreadPart> {
  return new Whatsit<ThreadPart>(name, {
    show(display, { frame, attributes, id }) {
      showSize(display, frame);
      showLabelled(display, " attr", attributes);
      showIdentifier(display, id);
    },
    ship(writer, part) {
      if (starts) refuseInRow(writer, name);
      if (writer.inLeaders) return;
      if (starts) writer.tex.part(THREADS_UNDER_WAY).started = { part, depth: writer.boxes.length };
      addBead(writer, part);
    },
  });
}

function endThread(writer: PdfWriter): void {
  const { tex, lastBead } = writer;
  const { started } = tex.part(THREADS_UNDER_WAY);
  refuseInRow(writer, "pdfendthread");
  if ((started?.depth ?? 1) !== writer.boxes.length) {
    pdfError(tex, "ext4", "\\pdfendthread ended up in different nesting level than \\pdfstartthread");
  }
  if (lastBead && started?.part.frame.depth === RUNNING) lastBead.bottom = writer.v + tex.int(PdfDim.ThreadMargin);
  writer.lastBead = undefined;
}

/** A thread that never came is the whole first page. */
function substituteBead(tex: Engine, { id, number }: Target): [number, Bead] {
  const message = `destination ${describeId(id)} has been referenced but does not exist, replaced by a fixed one`;
  beginWarning(tex, "thread", message).newline().newline();
  const corner = [PdfDim.PageWidth, PdfDim.PageHeight].map((side) => decimal(tex.int(side) / SP_PER_BP));
  return [
    newNumber(tex),
    { thread: number, page: pageObject(tex, 1), rectangle: `[0 0 ${corner.join(" ")}]`, attributes: undefined },
  ];
}

/** At the end of the job. Gives the catalogue's list of threads, if there are any. */
export function writeThreads(tex: Engine): string | undefined {
  const threads = allTargets(tex, "thread");
  const allBeads = [...entriesOf(tex.part(THREADS_UNDER_WAY).beads)];
  for (const thread of threads) {
    const beads = allBeads.filter(([, bead]) => bead.thread === thread.number);
    if (beads.length === 0) beads.push(substituteBead(tex, thread));
    const beadAt = (index: number): string => reference(beads.at(index % beads.length)![0]);
    const attributes = beads.findLast(([, bead]) => bead.attributes !== undefined)?.[1].attributes;
    writeObject(tex, thread.number, () =>
      dictionary(attributes ?? `/I << /Title (${thread.id}) >>`, `/F ${beadAt(0)}`),
    );
    beads.forEach(([number, { page, rectangle }], index) => {
      const neighbours = `/T ${reference(thread.number)} /V ${beadAt(index - 1)} /N ${beadAt(index + 1)}`;
      writeObject(tex, number, () => dictionary(neighbours, `/P ${reference(page)} /R ${rectangle}`));
    });
  }
  return threads.length > 0 ? `[${threads.map(({ number }) => reference(number)).join(" ")}]` : undefined;
}

const PARTS = [threadWhatsit("pdfthread", false), threadWhatsit("pdfstartthread", true)];
const END = bareWhatsits({ pdfendthread: endThread });

const scanPart = (tex: Engine): ThreadPart => ({
  frame: scanSize(tex),
  attributes: scanTokensAfter(tex, "attr"),
  id: scanIdentifier(tex),
});

export const THREADS: Family = {
  nodeTypes: [...PARTS, ...END.nodeTypes],
  commands: [...PARTS.map((part) => part.command(scanPart)), ...END.commands],
};
