// What a job has put into its PDF file so far. Apart from the ledgers, a field is replaced and never changed.
import type { PdfObject } from "../../../pdf/container.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import type { StatePart } from "../../../tex/data/hooks.ts";
import { copyRecord, type Ledger, newLedger } from "./ledger.ts";
import type { Form } from "./primitives/forms.ts";
import type { Image, IncludedPage } from "./primitives/images.ts";
import type { RawObject } from "./primitives/raw-objects.ts";

/** The parameters that count as they stood when the first object was written. */
export interface FileSettings {
  readonly version: readonly [major: number, minor: number];
  /** `\pdfobjcompresslevel`. */
  readonly packing: number;
  readonly draft: boolean;
  readonly gamma: number;
  readonly imageGamma: number;
  readonly appliesGamma: boolean;
  readonly keeps16Bits: boolean;
  readonly copiesFonts: boolean;
}

/** What a document has made to be put on its pages. A format keeps these. */
export type Definition = RawObject | Form | Image;

export interface PdfState {
  /** `\pdfoutput` and `\pdfdraftmode`, once they can no longer change. */
  mode: readonly [output: number, draft: number] | undefined;
  file: FileSettings | undefined;
  /** These are fixed by the first page or form. */
  drawing: { readonly digits: number; readonly pkResolution: number } | undefined;
  lastNumber: number;
  /** How many objects pdfTeX would have put into object streams, which take numbers of their own. */
  packed: number;
  objects: Ledger<number, PdfObject>;
  /** Bytes of the objects that the document has made itself, for the limit on output. */
  size: number;
  hasStreams: boolean;
  definitions: Ledger<number, Definition>;
  /** How many definitions of each kind there are, and the latest's object number. */
  made: Readonly<Record<Definition["kind"], { readonly count: number; readonly last: number }>>;
  /** Object numbers of annotations and links that have been put on a page. */
  placed: Ledger<number, true>;
  /** By page number: the object of each page that has been shipped or referred to. */
  pages: Ledger<number, number>;
  /** The objects that hold six pages each. */
  pageHolders: readonly number[];
  pageHeight: number;
  /** The object of the current page's transparency group, and of the one that PNG pictures share; 0 for none. */
  pageGroup: number;
  alphaGroup: number;
  /** Pages of other files, by object number. They are copied at the end. */
  includedPages: Ledger<number, IncludedPage>;
  /** For each such file: the images that are still to be written, and its objects that pdfTeX has copied. */
  includedFiles: Ledger<string, { readonly waiting: number; readonly taken: readonly number[] }>;
  returnValue: number;
  lastAnnotation: number;
  lastLink: number;
  hasWarnedOfPageBox: boolean;
}

const NONE_MADE = { count: 0, last: 0 };

/** A part of the state whose copies share all but their ledgers' recent entries. */
export function recordPart<Fields extends object>(
  name: string,
  initial: () => Fields,
  dumped: readonly (keyof Fields)[] = [],
): StatePart<Fields> {
  const dump = (fields: Fields): Fields => ({
    ...initial(),
    ...Object.fromEntries(dumped.map((key) => [key, fields[key]])),
  });
  return { name, initial, clone: copyRecord, dump };
}

export const PDF_STATE = recordPart<PdfState>(
  "PDF file",
  () => ({
    mode: undefined,
    file: undefined,
    drawing: undefined,
    lastNumber: 0,
    packed: 0,
    objects: newLedger(),
    size: 0,
    hasStreams: false,
    definitions: newLedger(),
    made: { object: NONE_MADE, form: NONE_MADE, image: NONE_MADE },
    placed: newLedger(),
    pages: newLedger(),
    pageHolders: [],
    pageHeight: 0,
    pageGroup: 0,
    alphaGroup: 0,
    includedPages: newLedger(),
    includedFiles: newLedger(),
    returnValue: 0,
    lastAnnotation: 0,
    lastLink: 0,
    hasWarnedOfPageBox: false,
  }),
  ["lastNumber", "definitions", "made"],
);

export const pdfState = (tex: Engine): PdfState => tex.part(PDF_STATE);
