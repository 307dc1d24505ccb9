// Numbers and writes the objects of the PDF file. Documents see the numbers, so they are handed out as pdfTeX does.
import type { PdfObject } from "../../../pdf/container.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { exceed, spend } from "../../../tex/data/limits.ts";
import { scanInt } from "../../../tex/expansion/scan/numbers.ts";
import { beginError, finishError } from "../../../tex/input/errors.ts";
import { openLog, openPagesFile } from "../../../tex/input/file-prompts.ts";
import { PdfInt } from "../slots.ts";
import { enter, lookUp } from "./ledger.ts";
import { pdfError, pdfWarning } from "./messages.ts";
import { fixMode } from "./mode.ts";
import { type Definition, type FileSettings, pdfState } from "./state.ts";

/** The least `\pdfobjcompresslevel` at which pdfTeX puts an object into an object stream. */
export const enum Packing {
  Ordinary = 1,
  Included,
}

const OBJECTS_PER_STREAM = 100;
const STEPS_PER_OBJECT = 100;

export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

export const isAtLeast = ({ version: [major, minor] }: FileSettings, wanted: number): boolean =>
  major > 1 || minor >= wanted;

function checkedVersion(tex: Engine, slot: number, part: string, [least, most, usual]: number[]): number {
  const value = tex.int(slot);
  if (value >= least && value <= most) return value;
  beginError(tex, `pdfTeX error (invalid pdf${part}version)`).newline().text(` (${value})`);
  finishError(tex);
  return (tex.eq.words[slot] = usual);
}

function readSettings(tex: Engine): FileSettings {
  const major = checkedVersion(tex, PdfInt.MajorVersion, "major", [1, Infinity, 1]);
  const minor = checkedVersion(tex, PdfInt.MinorVersion, "minor", [0, 9, 4]);
  const isRecent = major > 1 || minor >= 5;
  const packing = clamp(tex.int(PdfInt.ObjCompressLevel), 0, 3);
  const draft = tex.int(PdfInt.DraftMode) > 0;
  if (packing > 0 && !isRecent) {
    const message = "\\pdfobjcompresslevel > 0 requires PDF-1.5 or greater. Object streams disabled now.";
    pdfWarning(tex, "Object streams", message);
  }
  return {
    version: [major, minor],
    packing: isRecent && !draft ? packing : 0,
    draft,
    gamma: clamp(tex.int(PdfInt.Gamma), 0, 1_000_000) / 1000,
    imageGamma: clamp(tex.int(PdfInt.ImageGamma), 0, 1_000_000) / 1000,
    appliesGamma: tex.int(PdfInt.ImageApplyGamma) > 0,
    keeps16Bits: isRecent && tex.int(PdfInt.ImageHiColor) > 0,
    copiesFonts: tex.int(PdfInt.InclusionCopyFonts) > 0,
  };
}

/** Opens the file if need be, and sees that its version has not changed. */
export function openFile(tex: Engine): FileSettings {
  const state = pdfState(tex);
  if (!state.file) {
    state.file = readSettings(tex);
    if (tex.progress.jobName === undefined) openLog(tex);
    if (!state.file.draft) openPagesFile(tex, ".pdf");
    fixMode(tex);
  }
  const [major, minor] = state.file.version;
  if (major !== tex.int(PdfInt.MajorVersion) || minor !== tex.int(PdfInt.MinorVersion)) {
    pdfError(tex, "setup", "PDF version cannot be changed after data is written to the PDF file");
  }
  return state.file;
}

export function newNumber(tex: Engine): number {
  spend(tex, STEPS_PER_OBJECT);
  return ++pdfState(tex).lastNumber;
}

/** We make no object streams, but leave the number free that pdfTeX would give to each. */
export function beginObject(tex: Engine, packing: Packing): void {
  if (openFile(tex).packing >= packing && pdfState(tex).packed++ % OBJECTS_PER_STREAM === 0) newNumber(tex);
}

/** For an object that has been begun. `size` is what counts towards the limit on output. */
export function putObject(tex: Engine, number: number, object: PdfObject, size = object.text.length): void {
  const state = pdfState(tex);
  enter(state.objects, number, object);
  state.hasStreams ||= object.stream !== undefined;
  state.size += size;
  if (state.size > tex.host.limits.outputSize && !tex.ending) exceed(tex, "outputSize");
}

/** Writes an object that is no stream. Its text is asked for once it is begun, since that may take further numbers. */
export function writeObject(tex: Engine, number: number, text: () => string): number {
  beginObject(tex, Packing.Ordinary);
  putObject(tex, number, { text: text() });
  return number;
}

export function writeStream(tex: Engine, number: number, text: string, stream: Uint8Array, size = stream.length): void {
  openFile(tex);
  putObject(tex, number, { text, stream, verbatim: tex.int(PdfInt.CompressLevel) <= 0 }, size);
}

/** The entries each get a line, since a document's own may end in a comment. */
export const dictionary = (...entries: (string | false | 0 | undefined)[]): string =>
  `<<\n${entries.filter(Boolean).join("\n")}\n>>`;

export function pageObject(tex: Engine, page: number): number {
  const { pages } = pdfState(tex);
  const number = lookUp(pages, page) ?? newNumber(tex);
  enter(pages, page, number);
  return number;
}

type Defined<Kind> = Extract<Definition, { kind: Kind }>;

/** The number of a new object, form or image, and which of its kind it is. */
export function newDefinition(tex: Engine, kind: Definition["kind"]): [number: number, ordinal: number] {
  const state = pdfState(tex);
  const count = state.made[kind].count + 1;
  state.made = { ...state.made, [kind]: { ...state.made[kind], count } };
  return [newNumber(tex), count];
}

export function define(tex: Engine, number: number, definition: Definition): void {
  const state = pdfState(tex);
  enter(state.definitions, number, definition);
  state.made = { ...state.made, [definition.kind]: { ...state.made[definition.kind], last: number } };
}

export function definitionOf<Kind extends Definition["kind"]>(tex: Engine, kind: Kind, number: number): Defined<Kind> {
  const definition = lookUp(pdfState(tex).definitions, number);
  return definition?.kind === kind
    ? (definition as Defined<Kind>)
    : pdfError(tex, "ext1", "cannot find referenced object");
}

export function scanDefined<Kind extends Definition["kind"]>(tex: Engine, kind: Kind): [number, Defined<Kind>] {
  const number = scanInt(tex);
  return [number, definitionOf(tex, kind, number)];
}

export const isWritten = (tex: Engine, number: number): boolean => lookUp(pdfState(tex).objects, number) !== undefined;

/** Whether `useobjnum` may name this number: it has been handed out, and nothing has been put under it. */
export function isReserved(tex: Engine, number: number): boolean {
  const { lastNumber, definitions, placed } = pdfState(tex);
  const definition = lookUp(definitions, number);
  const isFilled = definition && (definition.kind !== "object" || definition.content !== undefined);
  return number > 0 && number <= lastNumber && !isFilled && !lookUp(placed, number);
}
