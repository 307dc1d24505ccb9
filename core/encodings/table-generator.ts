import { codePointLabel, hatsHex, hex } from "../bytes/hex.ts";
import { encodingTitle } from "./catalog.ts";
import { EncodingError, type Encoding } from "./encoding.ts";

export type TableForm = "mubyte" | "xord" | "tcx";

export interface TableEntry {
  readonly character: string;
  /** TeX's internal code. */
  readonly slot: number;
  /** In the file. */
  readonly bytes: readonly number[];
}

export interface GeneratedTable {
  readonly fileName: string;
  /** Pure ASCII, so it reads the same under any table already in force. */
  readonly text: string;
  readonly entries: readonly TableEntry[];
  /** The characters of the internal encoding that the table leaves out. */
  readonly omitted: readonly { readonly character: string; readonly slot: number; readonly reason: string }[];
}

/** TeX's own syntax, its line ends and its blanks must keep their codes. */
const isReserved = (code: number): boolean => (code >= 0x20 && code < 0x7f) || [9, 10, 12, 13].includes(code);
const tcxNumber = (byte: number): string => `0x${hex(byte).toLowerCase()}`;
const texNumber = (byte: number): string => `"${hex(byte)}`;
const label = ({ character }: TableEntry): string => codePointLabel(character.codePointAt(0)!);
const title = ({ name }: Encoding): string =>
  encodingTitle(name)
    .normalize("NFD")
    .replace(/[^ -~]|\^/g, "");

function isAsciiCompatible(encoding: Encoding): boolean {
  return (
    !encoding.shifts &&
    [..."Az0"].every(
      (letter) => String(encoding.write(letter.charCodeAt(0), 0)?.bytes) === String(letter.charCodeAt(0)),
    )
  );
}

function isSingleByte(encoding: Encoding): boolean {
  return Array.from({ length: 256 }, (_, byte) => encoding.read(Uint8Array.of(byte), 0, 0, false)).every(
    ({ kind }) => kind !== "incomplete",
  );
}

function match(external: Encoding, internal: Encoding): Pick<GeneratedTable, "entries" | "omitted"> {
  const entries: TableEntry[] = [];
  const omitted: GeneratedTable["omitted"][number][] = [];
  for (let slot = 0; slot < 256; slot++) {
    const reading = internal.read(Uint8Array.of(slot), 0, 0, true);
    if (reading.kind !== "character" || reading.codePoint < 0xa0) continue;
    const character = String.fromCodePoint(reading.codePoint);
    const omit = (reason: string): number => omitted.push({ character, slot, reason });
    const bytes = external.write(reading.codePoint, 0)?.bytes;
    if (entries.some((entry) => entry.character === character)) continue;
    if (!bytes) omit(`not in ${encodingTitle(external.name)}`);
    else if (isReserved(slot) || isReserved(bytes[0])) omit("at a code that TeX needs for ASCII");
    else entries.push({ character, slot, bytes });
  }
  return {
    entries,
    omitted: omitted.filter(({ character }) => !entries.some((entry) => entry.character === character)),
  };
}

/** Formats make some control codes special, and ignore or refuse others. */
function controlCatcodes(entries: readonly TableEntry[]): string[] {
  const words = entries.filter(({ slot }) => slot < 0x80).map(({ slot }) => `\\catcode${texNumber(slot)}=12`);
  return Array.from({ length: Math.ceil(words.length / 5) }, (_, row) => words.slice(row * 5, row * 5 + 5).join(" "));
}

function mubyteLines(entries: readonly TableEntry[]): string[] {
  // A byte below 128 may be a backslash, a brace or ignored, which only \string can deliver.
  const spell = (byte: number): string => (byte < 0x80 ? `\\string\\${hatsHex(byte)}` : hatsHex(byte));
  // A record of a byte as itself only clears older ones, so that byte must be made printable instead.
  const declare = ({ slot, bytes }: TableEntry): string =>
    `\\mubyte ${hatsHex(slot)} ${bytes.map(spell).join("")}\\endmubyte` +
    (bytes.length === 1 && bytes[0] === slot ? ` \\xprncode${texNumber(slot)}=1` : "");
  return [
    ...controlCatcodes(entries),
    "\\begingroup % While the records are read, no byte above 127 may be active.",
    "\\catcode`\\{=1 \\catcode`\\}=2 \\catcode`\\^=7 \\escapechar=-1 \\count255=128",
    "\\def\\next{\\catcode\\count255=12 \\advance\\count255 by 1",
    "  \\ifnum\\count255<256 \\expandafter\\next\\fi}\\next",
    ...entries.map((entry) => `${declare(entry)} % ${label(entry)}`),
    "\\endgroup",
    "\\mubytein=1 \\mubyteout=1 \\mubytelog=1 \\relax",
  ];
}

/** Pairs the bytes and codes that the entries displaced, so that xchr stays the inverse of xord. */
function displaced(entries: readonly TableEntry[]): [byte: number, slot: number][] {
  const bytes = entries.map((entry) => entry.bytes[0]);
  const slots = entries.map((entry) => entry.slot);
  const freeSlots = bytes.filter((byte) => !slots.includes(byte)).sort((a, b) => a - b);
  return slots.filter((slot) => !bytes.includes(slot)).map((byte, index) => [byte, freeSlots[index]]);
}

const DISPLACED_NOTE = "% Bytes with no character here take the codes left over, so that no two share one.";

function xordLines(entries: readonly TableEntry[]): string[] {
  const pair = (byte: number, slot: number, printable: number): string =>
    `\\xordcode${texNumber(byte)}=${texNumber(slot)} \\xchrcode${texNumber(slot)}=${texNumber(byte)} \\xprncode${texNumber(slot)}=${printable}`;
  const rest = displaced(entries).map(([byte, slot]) => pair(byte, slot, 0));
  return [
    ...entries.map((entry) => `${pair(entry.bytes[0], entry.slot, 1)} % ${label(entry)}`),
    ...(rest.length > 0 ? [DISPLACED_NOTE, ...rest] : []),
    ...controlCatcodes(entries),
    "\\relax",
  ];
}

function tcxLines(entries: readonly TableEntry[]): string[] {
  const rest = displaced(entries).map(([byte, slot]) => `${tcxNumber(byte)} ${tcxNumber(slot)} 0`);
  const catcodes = controlCatcodes(entries);
  return [
    ...(catcodes.length > 0
      ? ["% A TCX file cannot set category codes. The job needs:", ...catcodes.map((line) => `%   ${line}`)]
      : []),
    ...entries.map((entry) => `${tcxNumber(entry.bytes[0])} ${tcxNumber(entry.slot)} 1 % ${label(entry)}`),
    ...(rest.length > 0 ? [DISPLACED_NOTE, ...rest] : []),
  ];
}

/**
 * Writes the table that lets TeX read and write files in `external` while it works in `internal`.
 * Throws an `EncodingError`, with the reason, for a pair that the form cannot express.
 */
export function generateTable(external: Encoding, internal: Encoding, form: TableForm): GeneratedTable {
  const refuse = (encoding: Encoding, reason: string): never => {
    throw new EncodingError(`${encodingTitle(encoding.name)} ${reason}`);
  };
  if (!isAsciiCompatible(external))
    refuse(external, "does not always keep ASCII as it is, so TeX cannot read it through a table.");
  if (!isAsciiCompatible(internal) || !isSingleByte(internal))
    refuse(internal, "cannot be the internal encoding: TeX's codes are single bytes that extend ASCII.");
  if (form !== "mubyte" && !isSingleByte(external))
    refuse(external, "has characters of several bytes, which only \\mubyte can convert.");

  const { entries, omitted } = match(external, internal);
  const stem = `${external.name}-to-${internal.name}`.replace(/[^\w-]/g, "");
  const fileName = `${stem}.${form === "tcx" ? "tcx" : "tex"}`;
  const lines = [
    `% Files in ${title(external)}, TeX's codes in ${title(internal)}: ${entries.length} characters.`,
    form === "tcx" ? `% Use: tex -translate-file=./${fileName}` : `% Use: \\input ${stem}, in a format made with -enc.`,
    ...{ mubyte: mubyteLines, xord: xordLines, tcx: tcxLines }[form](entries),
  ];
  return { fileName, text: `${lines.join("\n")}\n`, entries, omitted };
}
