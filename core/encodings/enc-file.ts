import { EncodingError, EncodingFileError, type Encoding } from "./encoding.ts";
import { EscapeEncoding, type EscapeTable } from "./escape.ts";
import { TableEncoding, type CodeTable } from "./table.ts";
import { splitTclList } from "./tcl-list.ts";

export interface EncodingFile {
  /** For messages. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Finds a table that a file of type E names. */
export type FindTable = (name: string) => Promise<Encoding>;

const WIDTHS: ReadonlyMap<string, CodeTable["width"]> = new Map([
  ["S", "single"],
  ["D", "double"],
  ["M", "mixed"],
]);
const BACKSLASH = 0x5c;
/** Far above any real escape file; they keep a damaged one from costing time or memory. */
const MOST_TABLES = 255;
const LONGEST_ESCAPE_LINE = 1000;

/** The lines of a file, without blank ones and comments. */
class Lines {
  /** Of the line last taken, from 1. */
  number = 0;
  readonly #path: string;
  readonly #lines: readonly string[];

  constructor({ path, bytes }: EncodingFile) {
    this.#path = path;
    const mark = (bytes[0] << 8) | bytes[1];
    const label = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
    this.#lines = new TextDecoder(label)
      .decode(bytes)
      .trimEnd()
      .split(/\r\n|\r|\n/);
  }

  next(): string | undefined {
    while (this.number < this.#lines.length) {
      const line = this.#lines[this.number++].trim();
      if (line !== "" && !line.startsWith("#")) return line;
    }
    return undefined;
  }

  /** The next line, which must match. */
  expect(pattern: RegExp, what: string): RegExpExecArray {
    const line = this.next() ?? this.fail(`the file ends where ${what} should be`);
    return pattern.exec(line) ?? this.fail(`expected ${what}, but found ${quote(line)}`);
  }

  fail(reason: string): never {
    throw new EncodingFileError(this.#path, this.number, reason);
  }
}

/** A message may reach a terminal, so a file's control characters must not. */
const printable = (text: string): string => text.replace(/\p{C}/gu, "\ufffd");
const quote = (text: string): string => `"${printable(text.length > 70 ? `${text.slice(0, 67)}...` : text)}"`;

function readPages(lines: Lines, width: CodeTable["width"], count: number, toUnicode: Uint16Array): Set<number> {
  const pages = new Set<number>();
  for (let index = 1; index <= count; index++) {
    const [label] = lines.expect(/^[\da-f]{2}$/i, `the two hex digits that open page ${index} of ${count}`);
    const page = parseInt(label, 16);
    if (pages.has(page)) lines.fail(`page ${label} comes twice`);
    if (width === "single" && page !== 0) lines.fail(`a single-byte encoding has only page 00, not ${label}`);
    pages.add(page);
    for (let row = 0; row < 16; row++) {
      const [digits] = lines.expect(/^[\da-f]{64}$/i, `64 hex digits (row ${row + 1} of page ${label})`);
      for (let column = 0; column < 16; column++) {
        const codePoint = parseInt(digits.slice(column * 4, column * 4 + 4), 16);
        if (codePoint >= 0xd800 && codePoint <= 0xdfff) lines.fail(`column ${column + 1} holds a surrogate`);
        toUnicode[(page << 8) | (row << 4) | column] = codePoint;
      }
    }
  }
  return pages;
}

/** After the pages may come `R`, then lines of a code and the characters that are written as it. */
function readReverseSection(lines: Lines, pageCount: number): [number, number][] {
  const marker = lines.next();
  if (marker === undefined) return [];
  if (marker !== "R") lines.fail(`expected "R" or the end after ${pageCount} page(s), but found ${quote(marker)}`);
  const pairs: [number, number][] = [];
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    const words = line.split(/\s+/);
    if (words.length < 2 || !words.every((word) => /^[\da-f]{4}$/i.test(word))) {
      lines.fail(`expected a code and its characters, four hex digits each, but found ${quote(line)}`);
    }
    const [code, ...codePoints] = words.map((word) => parseInt(word, 16));
    for (const codePoint of codePoints) if (code !== 0 && codePoint !== 0) pairs.push([codePoint, code]);
  }
  return pairs;
}

function readTable(name: string, width: CodeTable["width"], lines: Lines): TableEncoding {
  const [, fallback, symbol, count] = lines.expect(
    /^([\da-f]{1,4})\s+([01])\s+(\d+)$/i,
    "the fallback code in hex, the symbol flag (0 or 1) and the number of pages",
  );
  if (Number(count) > 256) lines.fail(`there can be at most 256 pages, not ${quote(count)}`);
  const toUnicode = new Uint16Array(0x10000);
  const pages = readPages(lines, width, Number(count), toUnicode);
  pages.delete(0);
  const implied: [number, number][] = [];
  // Tcl's two additions: a multi-byte encoding with any of Latin-1 has a backslash; a symbol font takes its own codes.
  const hasLatin = width === "mixed" && toUnicode.some((codePoint) => codePoint > 0 && codePoint < 0x100);
  if (hasLatin && !toUnicode.includes(BACKSLASH)) implied.push([BACKSLASH, BACKSLASH]);
  if (symbol === "1") for (let byte = 0; byte < 256; byte++) if (toUnicode[byte]) implied.push([byte, byte]);
  const reverse = [...implied, ...readReverseSection(lines, Number(count))];
  return new TableEncoding({ name, width, toUnicode, leadBytes: pages, fallback: parseInt(fallback, 16), reverse });
}

async function readEscapes(name: string, lines: Lines, findTable: FindTable): Promise<Encoding> {
  const tables: EscapeTable[] = [];
  const ends = { init: [] as number[], final: [] as number[] };
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    if (line.length > LONGEST_ESCAPE_LINE) lines.fail(`the line has more than ${LONGEST_ESCAPE_LINE} characters`);
    const [option, value, ...extra] = splitTclList(line, (reason) => lines.fail(reason));
    if (value === undefined || extra.length > 0) lines.fail(`expected a name and one value, but found ${quote(line)}`);
    if (option === "name") continue;
    const sequence = Array.from(value, (character) => character.codePointAt(0)!);
    if (sequence.some((byte) => byte > 0xff)) lines.fail(`the value of ${quote(option)} is not made of bytes`);
    if (option === "init" || option === "final") {
      ends[option] = sequence;
      continue;
    }
    if (tables.length === MOST_TABLES) lines.fail(`there can be at most ${MOST_TABLES} tables`);
    const table = await findTable(option).catch((error: unknown) => {
      if (error instanceof EncodingError && !(error instanceof EncodingFileError)) lines.fail(printable(error.message));
      throw error;
    });
    if (!(table instanceof TableEncoding)) lines.fail(`${quote(option)} is not a table-based encoding`);
    tables.push({ table, sequence });
  }
  if (tables.length === 0) lines.fail("an escape-sequence encoding needs at least one table");
  return new EscapeEncoding(name, tables, ends.init, ends.final);
}

/** Reads one of Tcl's `.enc` files. Throws an `EncodingFileError` for a malformed one. */
export async function parseEncodingFile(name: string, file: EncodingFile, findTable: FindTable): Promise<Encoding> {
  const lines = new Lines(file);
  const type = lines.next() ?? lines.fail("the file is empty");
  if (/^[%/]/.test(type))
    lines.fail("this is a PostScript encoding vector, as dvips uses, not one of Tcl's .enc files");
  if (type === "E") return readEscapes(name, lines, findTable);
  return readTable(
    name,
    WIDTHS.get(type) ?? lines.fail(`expected the type S, D, M or E, but found ${quote(type)}`),
    lines,
  );
}
