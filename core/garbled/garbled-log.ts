// Reads a log that some TeX wrote, with no job to run: which lines are garbled, why, and what they said.
import { hex } from "../bytes/hex.ts";
import { announcedLength, isContinuation, validLength } from "../bytes/utf8.ts";
import { rawText } from "../conversion/declaration/tokens.ts";
import { detectEncoding } from "../encodings/detect.ts";
import { CodePages, JAPANESE, LOST, SINGLE_BYTE } from "./code-pages.ts";
import { explainGarbled } from "./garbled-text.ts";
import { FONT_NAME, HATS, hatsValue, type Mishap, slotMishap } from "./mishap.ts";

export type LogCause = "wrap" | "context" | "slots" | "lone-byte" | "legacy" | "hats" | "misread";

export interface GarbledLine {
  /** From 1. A line that TeX wrapped counts as its first part. */
  readonly line: number;
  readonly cause: LogCause;
  /** As UTF-8, with TeX's line breaks, and each invalid byte as in `<E8>`. */
  readonly shown: string;
  /** Absent where too little is left to tell. */
  readonly original?: string;
  readonly mishaps: readonly Mishap[];
}

export interface GarbledLog {
  /** Such as `pdfTeX`, from the banner. */
  readonly program?: string;
  readonly invalidBytes: number;
  readonly lines: readonly GarbledLine[];
  /** Whether the search ended before the log did. */
  readonly isPartial: boolean;
}

/** With one unit for each byte. */
interface LogLine {
  readonly number: number;
  readonly parts: string[];
}

const USUAL_WIDTH = 79;
const LEAST_WIDTH = 60;
const MOST_LINES = 300;
const LONGEST_LINE = 2000;
const BANNER = /^This is ([\w-]*TeX\w*)\b.*Version/;
const BOX_REPORT = /^(Overfull|Underfull|Tight|Loose) \\hbox/;
const ONE_BYTE = /There is no (?:[\x80-\xff]|\^\^[\da-f]{2}) /;

const bytesOf = (raw: string): number[] => Array.from(raw, (unit) => unit.charCodeAt(0));
const unhatted = (raw: string): string =>
  raw.replace(/\^\^[89a-f][\da-f]/g, (form) => String.fromCharCode(hatsValue(form)));

export const looksLikeLog = (text: string): boolean => BANNER.test(text);

function invalidOffsets(bytes: ArrayLike<number>): number[] {
  const offsets: number[] = [];
  for (let at = 0; at < bytes.length; at += validLength(bytes, at) || 1) if (!validLength(bytes, at)) offsets.push(at);
  return offsets;
}

const isUtf8 = (raw: string): boolean => invalidOffsets(bytesOf(raw)).length === 0;

function shownText(raw: string): string {
  const invalid = new Set(invalidOffsets(bytesOf(raw)));
  const marked = raw.replace(/[\x80-\xff]/g, (unit, at: number) =>
    invalid.has(at) ? `<${hex(unit.charCodeAt(0))}>` : unit,
  );
  return new TextDecoder().decode(Uint8Array.from(bytesOf(marked)));
}

/** The log's `max_print_line`: the commonest length of the lines whose last character goes on in the next. */
function wrapWidth(parts: readonly string[]): number {
  const counts = new Map([[USUAL_WIDTH, 0]]);
  parts.forEach((part, index) => {
    const stump = part.length >= LEAST_WIDTH && /[\xc2-\xf4][\x80-\xbf]{0,2}$/.exec(part.slice(-3))?.[0];
    const isTorn = stump && validLength(bytesOf(stump + (parts[index + 1] ?? "").slice(0, 3)), 0) > stump.length;
    if (isTorn) counts.set(part.length, (counts.get(part.length) ?? 0) + 1);
  });
  return [...counts].sort(([, a], [, b]) => b - a)[0][0];
}

function unwrapped(log: Uint8Array): LogLine[] {
  const lines: LogLine[] = [];
  const physical = rawText(log).split(/\r?\n/);
  const width = wrapWidth(physical);
  physical.forEach((part, index) => {
    const parts = lines.at(-1)?.parts;
    const goesOn = parts?.at(-1)?.length === width && (parts.length === 1 || parts.length * width < LONGEST_LINE);
    // The second line of an error's context is cut to just that width.
    const isContext = parts?.length === 1 && /^ .*\.\.\.$/s.test(parts[0]);
    if (goesOn && !isContext && part !== "") parts.push(part);
    else lines.push({ number: index + 1, parts: [part.slice(0, LONGEST_LINE)] });
  });
  return lines;
}

/** Whether each invalid byte is the stump of a character that `...` cut. */
function isCutByDots(raw: string): boolean {
  const stumps = /(?<=^(?:l\.\d+ |<[^>]*> |\\\S+ .*?)?\.\.\.)[\x80-\xbf]{1,3}|[\xc2-\xf4][\x80-\xbf]{0,2}(?=\.\.\.$)/g;
  return isUtf8(raw.replace(stumps, ""));
}

/** An error's context goes on in the next line, under the place where it stops. */
function joinedContext(raw: string, next: string | undefined): string | undefined {
  const stump = /[\xc2-\xf4][\x80-\xbf]{0,2}$/.exec(raw)?.[0];
  const rest = next && /^ +(.+)/s.exec(next)?.[1];
  const isSplit =
    stump && rest && stump.length < announcedLength(stump.charCodeAt(0)) && isContinuation(rest.charCodeAt(0));
  return isSplit ? raw + rest : undefined;
}

type Verdict = Pick<GarbledLine, "cause" | "original" | "mishaps">;

class LogReader {
  readonly #pages = new CodePages();
  readonly #legacy: string;

  /** All the lines that are not UTF-8 together tell their encoding better than each would alone. */
  constructor(lines: readonly LogLine[]) {
    const foreign = lines
      .map(({ parts }) => unhatted(parts.join("")))
      .filter((raw) => /[\x80-\xff]/.test(raw) && !isCutByDots(raw) && !FONT_NAME.test(raw) && !ONE_BYTE.test(raw));
    const { name, alternatives } = detectEncoding(Uint8Array.from(bytesOf(foreign.slice(0, MOST_LINES).join("\n"))));
    const known = [...SINGLE_BYTE, ...JAPANESE];
    this.#legacy =
      [name.replace("cp932", "shiftjis"), ...alternatives].find((each) => known.includes(each)) ?? "cp1252";
  }

  utf8(raw: string): string {
    return this.#pages.read("utf-8", bytesOf(raw)).replace(/\ufffd+/g, LOST);
  }

  judge({ parts }: LogLine, isBox: boolean): Verdict | undefined {
    const raw = parts.join("");
    const plain = unhatted(raw);
    const slots = FONT_NAME.test(raw) && !(isUtf8(plain) && /[\x80-\xff]/.test(plain)) && slotMishap(this.#pages, raw);
    if (slots) return { cause: "slots", original: slots.before, mishaps: [{ ...slots, after: shownText(raw) }] };
    if (ONE_BYTE.test(raw)) return { cause: "lone-byte", mishaps: [] };
    if (isUtf8(plain)) return this.#judgeUtf8(parts, raw, plain);
    if (isCutByDots(plain)) return { cause: "context", original: this.utf8(plain), mishaps: [] };
    if (invalidOffsets(bytesOf(plain)).length === 1 && /^!|(?<![a-z])[\xc2-\xf4](?![a-z])/i.test(plain)) {
      return { cause: "lone-byte", mishaps: [] };
    }
    const original = this.#pages.read(this.#legacy, bytesOf(plain));
    const common = { before: original, savedAs: this.#legacy, after: shownText(raw), lost: 0 };
    if (isBox) return { cause: "slots", original, mishaps: [{ ...common, kind: "slots" }] };
    if (plain !== raw) return { cause: "hats", original, mishaps: [{ ...common, kind: "hats" }] };
    return { cause: "legacy", original, mishaps: [{ ...common, kind: "misread", readAs: "utf-8" }] };
  }

  #judgeUtf8(parts: readonly string[], raw: string, plain: string): Verdict | undefined {
    const text = this.utf8(plain);
    const earlier = explainGarbled(text, this.#pages);
    const [original, mishaps] = [earlier?.original ?? text, earlier?.mishaps ?? []];
    if (plain !== raw) {
      const hats: Mishap = { kind: "hats", before: text, savedAs: "utf-8", after: shownText(raw), lost: 0 };
      return { cause: "hats", original, mishaps: [...mishaps, hats] };
    }
    if (!parts.every(isUtf8)) return { cause: "wrap", original, mishaps };
    return earlier && { cause: "misread", original, mishaps };
  }
}

export function explainLog(log: Uint8Array): GarbledLog {
  const all = unwrapped(log);
  const reader = new LogReader(all);
  const lines: GarbledLine[] = [];
  const suspect = new RegExp(`[\x80-\xff]|${HATS.source}`);
  let at = 0;
  for (; at < all.length && lines.length < MOST_LINES; at++) {
    const { number: line, parts } = all[at];
    const raw = parts.join("");
    if (!suspect.test(raw)) continue;
    const next = all.at(at + 1)?.parts.join("");
    const context = joinedContext(unhatted(raw), next && unhatted(next));
    if (context) {
      const shown = shownText(`${raw}\n${next}`);
      lines.push({ line, cause: "context", shown, original: reader.utf8(context), mishaps: [] });
      at++;
      continue;
    }
    const verdict = reader.judge(all[at], at > 0 && BOX_REPORT.test(all[at - 1].parts[0]));
    if (verdict) lines.push({ line, shown: shownText(parts.join("\n")), ...verdict });
  }
  const program = BANNER.exec(all[0].parts[0])?.[1];
  return { program, invalidBytes: invalidOffsets(log).length, lines, isPartial: at < all.length };
}
