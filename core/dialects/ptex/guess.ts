// Guesses a file's encoding as pTeX has done since TeX Live 2023: it strikes out each encoding that the first bytes
// break, and goes by what is left. The real engine's rules for when to stop decide results, so they are kept.
import { announcedLength, isContinuation, validLength } from "../../bytes/utf8.ts";
import type { FileEncoding, InternalCode } from "./codes.ts";

const ESCAPE = 27;
const CR = 13;
/** A file that begins with more ASCII than this counts as ASCII. */
const ASCII_HEAD = 10_000;
/** So many bytes are looked at even if the first few settle it. */
const LEAST_HEAD = 320;
/** After so many bytes from A0 on, an 8-bit encoding is no longer a rival. */
const ENOUGH_HIGH_BYTES = 2000;

export interface Guess {
  /** What the file is read as. `jis` leaves 8-bit bytes as they are. */
  readonly encoding: FileEncoding;
  /** How many encodings fit the bytes; `ascii` where none of those looked at tells. */
  readonly fit: "one" | "several" | "none" | "ascii";
  /** The bytes from this offset on played no part. */
  readonly end: number;
}

/** What the bytes so far allow. */
class Evidence {
  readonly fitting = new Set<FileEncoding>(["sjis", "euc", "utf8"]);
  highBytes = 0;
  /** Such as Latin-1. It never wins, but while it fits, the search goes on. */
  eightBitFits = true;
  /** The first byte of what may be a pair in Shift_JIS or EUC-JP, or 0. */
  private lead = 0;
  /** The start of what may be a UTF-8 character. */
  private sequence: number[] = [];

  constructor(private readonly code: InternalCode) {}

  get isBetweenCharacters(): boolean {
    return this.lead === 0 && this.sequence.length === 0;
  }

  take(byte: number): void {
    if (byte >= 0x80) this.highBytes++;
    if (byte >= 0x80 && byte < 0xa0) this.eightBitFits = false;
    this.takeAsPair(byte);
    this.takeAsUtf8(byte);
  }

  endFile(): void {
    if (this.lead !== 0) for (const encoding of ["sjis", "euc"] as const) this.fitting.delete(encoding);
    if (this.sequence.length > 0) this.fitting.delete("utf8");
  }

  /** Only characters of JIS X 0208 count: no half-width kana, and none that a vendor added. */
  private takeAsPair(byte: number): void {
    const { code, fitting, lead } = this;
    if (lead === 0) return void (this.lead = byte < 0x80 ? 0 : byte);
    const open = (["sjis", "euc"] as const).filter((encoding) => fitting.has(encoding));
    for (const encoding of open) {
      if (code.toUnicode(code.fromPair(encoding, (lead << 8) | byte)) === 0) fitting.delete(encoding);
    }
    // Once both are out, only ASCII ends a character.
    if (open.length > 0 || byte < 0x80) this.lead = 0;
  }

  private takeAsUtf8(byte: number): void {
    const { sequence } = this;
    if (sequence.length === 0) {
      if (announcedLength(byte) > 1) sequence.push(byte);
      else if (byte >= 0x80) this.ruleOutUtf8();
      return;
    }
    if (byte >= 0x80 && !this.fitting.has("utf8")) return;
    sequence.push(byte);
    if (!isContinuation(byte) || validLength([...sequence, 0x80, 0x80], 0) === 0) this.ruleOutUtf8();
    else if (sequence.length === announcedLength(sequence[0])) this.sequence = [];
  }

  private ruleOutUtf8(): void {
    this.fitting.delete("utf8");
    this.sequence = [];
  }
}

function isSettled({ fitting, eightBitFits, highBytes, isBetweenCharacters }: Evidence, counted: number): boolean {
  if (!isBetweenCharacters) return false;
  if (eightBitFits && fitting.size === 1) return highBytes >= ENOUGH_HIGH_BYTES;
  return fitting.size <= 1 && counted >= LEAST_HEAD;
}

/** Among several, `-kanji` wins if it is one of them; else the terminal's UTF-8, even if it is not. */
function verdictOf({ fitting, highBytes }: Evidence, kanji: FileEncoding, end: number): Guess {
  if (highBytes === 0) return { encoding: kanji, fit: "ascii", end };
  if (fitting.size > 1) return { encoding: fitting.has(kanji) ? kanji : "utf8", fit: "several", end };
  const [encoding = "jis"] = fitting;
  return { encoding, fit: fitting.size === 1 ? "one" : "none", end };
}

export function guessEncoding(bytes: Uint8Array, kanji: FileEncoding, code: InternalCode): Guess {
  const evidence = new Evidence(code);
  // An escape sequence counts as one byte.
  for (let at = 0, counted = 0; at < bytes.length;) {
    const byte = bytes[at++];
    if (byte !== CR && isSettled(evidence, counted)) return verdictOf(evidence, kanji, at);
    counted++;
    if (byte === ESCAPE) {
      const isWide = bytes[at] === "$".charCodeAt(0);
      at += isWide ? 2 : 1;
      const last = bytes[at - 1];
      if (isWide && "@B".includes(String.fromCharCode(last))) return { encoding: "jis", fit: "one", end: at };
      if (last >= 0x80) return { encoding: "jis", fit: "none", end: at };
    } else if (byte === 0) return { encoding: "jis", fit: "none", end: at };
    else {
      evidence.take(byte);
      if (evidence.highBytes === 0 && counted > ASCII_HEAD) return verdictOf(evidence, kanji, at);
    }
  }
  evidence.endFile();
  return verdictOf(evidence, kanji, bytes.length);
}
