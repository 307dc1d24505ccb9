// Writes what has to wait for the end of the job, and puts the file together.
import { reference } from "../../../pdf/binary-text.ts";
import { writePdf } from "../../../pdf/container.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { openPagesFile } from "../../../tex/input/file-prompts.ts";
import { pdfDate, startOfJob } from "../../utilities/clock.ts";
import { PdfInt, PdfToks } from "../slots.ts";
import { writeFonts } from "./fonts/font-objects.ts";
import { entriesOf } from "./ledger.ts";
import { beginWarning, pathText } from "./messages.ts";
import { dictionary, newNumber, openFile, pageObject, writeObject } from "./objects.ts";
import { PAGES_PER_HOLDER } from "./page/ship.ts";
import { replaceMissingDestinations, writeDestinationNames } from "./primitives/destinations.ts";
import { DOCUMENT_ENTRIES } from "./primitives/document.ts";
import { copyIncludedPages } from "./primitives/image-objects.ts";
import { writeOutline } from "./primitives/outlines.ts";
import { textOf } from "./primitives/scanning.ts";
import { writeThreads } from "./primitives/threads.ts";
import { pdfState } from "./state.ts";

function warnOfMissingPages(tex: Engine): void {
  const missing = [...entriesOf(pdfState(tex).pages).keys()].filter((page) => page > tex.shipped.length);
  for (const page of missing.sort((a, b) => b - a)) {
    beginWarning(tex, "dest", `Page ${page} has been referenced but does not exist!`).newline().newline();
  }
}

function writePageTree(tex: Engine): number {
  const total = tex.shipped.length;
  const holders = pdfState(tex).pageHolders.slice(0, Math.ceil(total / PAGES_PER_HOLDER));
  const root = newNumber(tex);
  const write = (number: number, count: number, kids: readonly number[], rest: string): number =>
    writeObject(tex, number, () =>
      dictionary(`/Type /Pages /Count ${count} /Kids [${kids.map(reference).join(" ")}]`, rest),
    );
  holders.forEach((holder, index) => {
    const before = index * PAGES_PER_HOLDER;
    const pages = Array.from({ length: Math.min(PAGES_PER_HOLDER, total - before) }, (_, at) =>
      pageObject(tex, before + at + 1),
    );
    write(holder, pages.length, pages, `/Parent ${reference(root)}`);
  });
  return write(root, total, holders, textOf(tex, tex.eq.tokens(PdfToks.PagesAttr)));
}

function writeCatalog(tex: Engine): number {
  const { catalog, names, openAction } = tex.part(DOCUMENT_ENTRIES);
  const [pages, outline, destinations, threads] = [
    writePageTree(tex),
    writeOutline(tex),
    writeDestinationNames(tex),
    writeThreads(tex),
  ];
  const text = dictionary(
    `/Type /Catalog /Pages ${reference(pages)}`,
    threads && `/Threads ${threads}`,
    outline && `/Outlines ${reference(outline)}`,
    (destinations || names) && `/Names ${dictionary(destinations && `/Dests ${reference(destinations)}`, names)}`,
    catalog,
    openAction && `/OpenAction ${reference(openAction)}`,
  );
  return writeObject(tex, newNumber(tex), () => text);
}

function writeInformation(tex: Engine): number {
  const own = tex
    .part(DOCUMENT_ENTRIES)
    .information.map(({ text }) => text)
    .join("");
  const date = `(${pdfDate(startOfJob(tex))})`;
  const dates = tex.int(PdfInt.InfoOmitDate) === 0 ? { CreationDate: date, ModDate: date } : {};
  const usual = Object.entries({ Producer: "(encTeX Playground)", Creator: "(TeX)", ...dates, Trapped: "/False" });
  const added = usual.map(([key, value]) => !own.includes(`/${key}`) && `/${key} ${value}`);
  return writeObject(tex, newNumber(tex), () => dictionary(own, ...added));
}

export function completeFile(tex: Engine): Uint8Array {
  warnOfMissingPages(tex);
  replaceMissingDestinations(tex);
  writeFonts(tex);
  const catalog = writeCatalog(tex);
  const information = tex.int(PdfInt.OmitInfoDict) === 0 ? writeInformation(tex) : undefined;
  copyIncludedPages(tex);
  const { trailer, identity } = tex.part(DOCUMENT_ENTRIES);
  return writePdf({
    version: openFile(tex).version,
    objects: entriesOf(pdfState(tex).objects),
    catalog,
    information,
    trailer,
    identity: identity ?? `${pdfDate(startOfJob(tex))}${pathText(openPagesFile(tex, ".pdf").name)}`,
  });
}
