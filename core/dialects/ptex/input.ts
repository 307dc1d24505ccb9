// Converts lines and file names between their external encoding and the internal code.
import { hatsHex } from "../../bytes/hex.ts";
import { announcedLength, isContinuation } from "../../bytes/utf8.ts";
import { decodeFileName, encodeFileName } from "../../conversion/file-name.ts";
import type { Origin } from "../../origins/origin-table.ts";
import type { Engine } from "../../tex/data/engine.ts";
import type { LineSource } from "../../tex/data/state/line-source.ts";
import { stringToUnits } from "../../tex/data/state/names.ts";
import { Page } from "../../tex/data/state/slots.ts";
import { applyXord } from "../../tex/input/lines.ts";
import { decodeUtf8, FILE_ENCODINGS, type FileEncoding, type InternalCode, isLead, isTrail } from "./codes.ts";
import { encodingOfFile } from "./file-encoding.ts";
import { addStep, type Japanese } from "./japanese.ts";
import { JapaneseStep } from "./slots.ts";

const LF = 10;
const CR = 13;
const ESCAPE = 27;
const SPACE = 32;
const BYTE_ORDER_MARK = 0xfeff;
const REPLACEMENT = 0xfffd;
const KANA_MARKS = [0x3099, 0x309a];

const hats = (byte: number): number[] => stringToUnits(hatsHex(byte));

/** What a stretch of a line became. Without a `step` it stayed as it was. */
interface Piece {
  readonly start: number;
  readonly end: number;
  readonly units: readonly number[];
  readonly step?: readonly [kind: JapaneseStep, code: number, detail: number];
}

/** Converts one line to the internal code. The escape sequences of ISO-2022-JP count in every encoding. */
class LineConversion {
  readonly pieces: Piece[] = [];
  private at = 0;
  private shifted = false;

  constructor(
    private readonly code: InternalCode,
    private readonly bytes: readonly number[],
    private readonly encoding: FileEncoding,
  ) {
    while (this.at < bytes.length) {
      const [first, second] = [bytes[this.at], bytes[this.at + 1]];
      const pair = (first << 8) | second;
      if (first === ESCAPE) this.escape();
      else if (second === undefined && this.shifted) this.keep(1);
      else if (this.shifted) this.character(2, code.fromJis(pair) || code.fromUnicode(REPLACEMENT));
      else if (encoding === "utf8" && announcedLength(first) > 1) this.utf8();
      else if ((encoding === "euc" || encoding === "sjis") && isLead(encoding, first) && isTrail(encoding, second)) {
        this.character(2, code.fromPair(encoding, pair));
      } else this.keep(1);
    }
  }

  private keep(length: number): void {
    const { at: start, bytes } = this;
    this.at = Math.min(start + length, bytes.length);
    this.pieces.push({ start, end: this.at, units: bytes.slice(start, this.at) });
  }

  /** A character that the internal code lacks becomes two null bytes. */
  private character(length: number, character: number, start = this.at): void {
    const units = this.code.bytesOf(character);
    if (units.length === 1) units.unshift(0);
    const end = this.at + length;
    if (String(units) === String(this.bytes.slice(start, end))) return this.keep(length);
    const detail = 2 * FILE_ENCODINGS.indexOf(this.encoding) + Number(start < this.at);
    this.pieces.push({ start, end, units, step: [JapaneseStep.Converted, character, detail] });
    this.at = end;
  }

  private escape(): void {
    const sequence = String.fromCharCode(...this.bytes.slice(this.at + 1, this.at + 3));
    if (!/^(\$[@B]|\([JBH])/.test(sequence)) return this.keep(/^[$(]/.test(sequence) ? 3 : 2);
    this.shifted = sequence.startsWith("$");
    this.at += 3;
  }

  private utf8(): void {
    const { at, bytes, code } = this;
    const wanted = announcedLength(bytes[at]);
    let length = 1;
    while (length < wanted && isContinuation(bytes[at + length])) length++;
    const point = length === wanted ? decodeUtf8(bytes, at, length) : 0;
    if (length === 3 && point === BYTE_ORDER_MARK) return void (this.at += 3);
    if (length === 3 && KANA_MARKS.includes(point) && this.combine(point)) return;
    const character = code.fromUnicode(point);
    if (code.bytesOf(character)[0] !== 0) return this.character(length, character);
    for (const byte of bytes.slice(at, at + length)) {
      this.pieces.push({
        start: this.at,
        end: ++this.at,
        units: hats(byte),
        step: [JapaneseStep.Escaped, byte, point],
      });
    }
  }

  /** Joins a voicing mark to the kana before it, if Unicode has the pair as one character. */
  private combine(mark: number): boolean {
    const { code, pieces } = this;
    const last = pieces.at(-1);
    if (!last || last.units.length === 1 || code.lengthAt(last.units, 0) !== last.units.length) return false;
    const base = code.text(code.codeAt(last.units, 0, last.units.length));
    const joined = (base + String.fromCharCode(mark)).normalize("NFC");
    if (joined.length !== 1) return false;
    pieces.pop();
    this.character(3, code.fromUnicode(joined.charCodeAt(0)), last.start);
    return true;
  }
}

/** The spaces that ended the line just read. After a shift to Japanese they pair up like any other bytes. */
function trailingSpaces(tex: Engine, file: LineSource): number[] {
  const { bytes } = tex.origins.sources[file.file];
  let end = file.next - 1;
  if (bytes[end] === LF && bytes[end - 1] === CR) end--;
  let start = end;
  while (bytes[start - 1] === SPACE) start--;
  return Array.from(bytes.subarray(start, end));
}

/** `file` is absent for a line of the terminal, which is taken to be UTF-8. */
export function convertLine(japanese: Japanese, tex: Engine, line: LineSource, file?: LineSource): void {
  // upTeX takes its arguments as they are, so a name keeps a voicing mark that stands apart, as on macOS.
  const isTakenAsIs = line.isCommandLine && japanese.code.isUnicode;
  if (!isTakenAsIs && line.units.some((byte) => byte >= 128 || byte === ESCAPE)) {
    const encoding = file ? encodingOfFile(japanese, tex, file) : "utf8";
    const bytes = file && line.units.includes(ESCAPE) ? [...line.units, ...trailingSpaces(tex, file)] : line.units;
    const units: number[] = [];
    const origins: Origin[] = [];
    for (const { start, end, step, units: converted } of new LineConversion(japanese.code, bytes, encoding).pieces) {
      const origin = step && addStep(tex, step[0], line.originOf(tex.origins, start, end), step[1], step[2]);
      converted.forEach((unit, at) => {
        units.push(unit);
        origins.push(origin ?? line.originOf(tex.origins, start + at));
      });
    }
    while (units.at(-1) === SPACE) units.pop();
    line.setLine(units, origins.slice(0, units.length), line.address);
  }
  applyXord(tex, line);
}

/** A name from the file system, which is UTF-8, in the internal code. */
export function internalName({ code }: Japanese, name: string): number[] {
  const bytes = Array.from(encodeFileName(name));
  return code.isUnicode ? bytes : new LineConversion(code, bytes, "utf8").pieces.flatMap(({ units }) => units);
}

/** Whatever spells a character counts as Japanese, whatever its `\kcatcode`. */
export function flagCharacters({ code, flag }: Japanese, bytes: readonly number[]): number[] {
  const units: number[] = [];
  for (let at = 0, length; at < bytes.length; at += length) {
    length = code.lengthAt(bytes, at);
    for (const byte of bytes.slice(at, at + length)) units.push(length > 1 ? byte | flag : byte);
  }
  return units;
}

/** pTeX gives the file system `^^` forms for the bytes that are no Japanese characters. */
export function externalName({ code, distinguishes }: Japanese, tex: Engine, units: readonly number[]): string {
  const escapes = distinguishes && !code.isUnicode;
  const bytes = units
    .flatMap((unit) => (escapes && unit >= 128 && unit < 256 ? hats(unit) : [unit & 0xff]))
    .map((byte) => tex.int(Page.Xchr + byte));
  const name: number[] = [];
  for (let at = 0; at < bytes.length;) {
    const part = bytes.slice(at, (at += code.isUnicode ? 1 : code.lengthFor(bytes[at])));
    const converted = part.length === 2 ? code.encode(code.codeAt(part, 0, 2), "utf8") : [0];
    if (converted[0] !== 0) name.push(...converted);
    else if (code.isUnicode || code.lengthFor(part[0]) === 1) name.push(...part);
    else name.push(...part.flatMap((byte) => (byte < 127 ? [byte] : hats(byte))));
  }
  return decodeFileName(Uint8Array.from(name));
}
