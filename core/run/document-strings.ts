// The strings that a viewer shows beside the pages, whether pdfTeX wrote the PDF file or dvipdfmx is going to.
import { StreamId } from "../tex/data/state/state.ts";
import type { FinishedRun } from "./finished-run.ts";
import type { Bookmark, DocumentString, PdfView } from "./pdf-view.ts";
import type { Run } from "./run.ts";

const STRING_SPECIAL = /^\s*pdf:\s*(out|docinfo|put\s*@docinfo)/;
const LONGEST_COMMAND = 24;

/** Whether a DVI job has a special that gives dvipdfmx a bookmark or document information. */
export function hasDriverStrings({ outputs, specials }: Run): boolean {
  const bytes = outputs.find(({ kind }) => kind === "specials")?.bytes;
  if (!bytes || !outputs.some(({ kind }) => kind === "dvi")) return false;
  return specials.some(({ start, end }) =>
    STRING_SPECIAL.test(String.fromCharCode(...bytes.subarray(start, Math.min(end, start + LONGEST_COMMAND)))),
  );
}

function stringsOfPdf({ information, bookmarks }: PdfView): DocumentString[] {
  const flattened = ({ title, page, children }: Bookmark, depth: number): DocumentString[] => [
    { ...title, kind: "bookmark", key: "Title", depth, ...(page === undefined ? {} : { page }) },
    ...children.flatMap((child) => flattened(child, depth + 1)),
  ];
  return [
    ...information.map(({ key, value }): DocumentString => ({ ...value, kind: "information", key })),
    ...bookmarks.flatMap((bookmark) => flattened(bookmark, 0)),
  ];
}

export function documentStringsOf(run: FinishedRun): DocumentString[] {
  const pdf = run.pdf();
  if (pdf) return stringsOfPdf(pdf);
  const { host, streams, shipped } = run.provenance.tex;
  const tools = hasDriverStrings(run) ? host.pdfTools() : undefined;
  return (
    tools?.stringsOfSpecials(streams[StreamId.Specials].bytes(), run.specials, shipped.length, host.findFile) ?? []
  );
}
