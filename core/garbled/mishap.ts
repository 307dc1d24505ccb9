// One thing that happened to a text, as data, and the ways to take each kind back.
import { announcedLength, isContinuation, validLength } from "../bytes/utf8.ts";
import { type CodePages, JAPANESE, LOST, SINGLE_BYTE, UPPER_BYTES } from "./code-pages.ts";
import { oddness } from "./oddness.ts";

export interface Mishap {
  /** Bytes were read in the wrong encoding; TeX printed them as `^^` forms; or it printed a font's slots. */
  readonly kind: "misread" | "hats" | "slots";
  readonly before: string;
  /** The encoding or font layout that turned `before` into bytes. Absent where it cannot be told. */
  readonly savedAs?: string;
  /** The encoding that those bytes were taken for. */
  readonly readAs?: string;
  readonly after: string;
  /** How many bytes went missing. Their characters are guessed, or U+FFFD. */
  readonly lost: number;
}

export const HATS = /\^\^(?:[\da-f]{2}|[?-_])/g;
/** How many characters on each side help to guess a lost one. */
const CONTEXT = 20;
const MOST_GUESSES = 8;
const LEGACY = [...SINGLE_BYTE, ...JAPANESE];
const SLOT_LAYOUTS: Readonly<Record<string, string>> = { T1: "t1", OT1: "ot1", IL2: "cs", T2A: "cp1251" };
export const FONT_NAME = /\\([A-Z][A-Z\d]{1,2})\/[^/ ]+\/[^/ ]+\/[^/ ]+\/[\d.]+ /;

export function hatsValue(form: string): number {
  return form.length === 4 ? parseInt(form.slice(2), 16) : form.charCodeAt(2) ^ 64;
}

function likeliest(left: string, guesses: readonly string[], right: string): string {
  const cost = (guess: string): number => oddness(left.slice(-CONTEXT) + guess + right.slice(0, CONTEXT));
  return guesses.reduce((a, b) => (cost(b) < cost(a) ? b : a));
}

/** The bytes that a page shows as nothing or as a blank, and that copying therefore tends to drop. */
function fragileBytes(pages: CodePages, page: string, standIn: string): number[] {
  const pattern = standIn === " " ? /\u00a0/ : /[\p{Cc}\u00ad\ufffd]/u;
  return UPPER_BYTES.filter(isContinuation).filter((byte) => pattern.test(pages.read(page, [byte])));
}

/** Takes each stretch that is UTF-8 in this page's bytes for that, and leaves the rest of the text alone. */
function undoUtf8(pages: CodePages, after: string, readAs: string): Mishap | undefined {
  const characters = [...after];
  const bytes = characters.map((character) => pages.bytesOf(readAs, character)?.[0] ?? 0);
  const isSure = bytes.some((_, at) => validLength(bytes, at) > 1);
  const parts: (string | string[])[] = [];
  for (let at = 0; at < characters.length;) {
    const length = validLength(bytes, at);
    const needed = announcedLength(bytes[at]);
    const known = bytes.slice(at, at + needed - 1);
    const standIn = characters[at + needed - 1] ?? "";
    const lacksLast = length === 0 && needed > 1 && known.length === needed - 1 && known.slice(1).every(isContinuation);
    const options = lacksLast && (isSure || standIn === LOST || needed > 2) ? fragileBytes(pages, readAs, standIn) : [];
    const guesses = options.map((byte) => pages.read("utf-8", [...known, byte])).filter((text) => !text.includes(LOST));
    // A lone small letter with an accent is far more likely itself than the start of a damaged character.
    if (guesses.length > 0 && (needed > 2 || bytes[at] <= 0xc5 || /[\xd0\xd1]/.test(String.fromCharCode(bytes[at])))) {
      parts.push(guesses);
      at += needed - (/^[?\ufffd ]$/.test(standIn) ? 0 : 1);
    } else {
      parts.push(length > 1 ? pages.read("utf-8", bytes.slice(at, at + length)) : characters[at]);
      at += Math.max(1, length);
    }
  }
  const sure = parts.map((part) => (typeof part === "string" ? part : ""));
  const best = (guesses: string[], at: number): string =>
    likeliest(sure.slice(Math.max(0, at - CONTEXT), at).join(""), guesses, sure.slice(at, at + CONTEXT).join(""));
  const before = parts.map((part, at) => (typeof part === "string" ? part : best(part, at))).join("");
  const lost = parts.filter((part) => typeof part !== "string").length;
  return before === after ? undefined : { kind: "misread", before, savedAs: "utf-8", readAs, after, lost };
}

/** Characters of three bytes, read two bytes at a time, leave many a byte over, and that one is lost. */
function undoJapaneseUtf8(pages: CodePages, after: string, readAs: string): Mishap | undefined {
  const parts = after.split(/\ufffd+/).map((part) => pages.write(readAs, part));
  if (parts.includes(undefined)) return undefined;
  const before = parts
    .map((bytes) => pages.read("utf-8", bytes!))
    .join(LOST)
    .replace(/\ufffd+/g, LOST);
  const lost = before.split(LOST).length - 1;
  const recovered = before.match(/[\u3000-\u9fff\uff01-\uff5e]/g)?.length ?? 0;
  if (lost > parts.length || recovered < Math.max(2, lost)) return undefined;
  return { kind: "misread", before, savedAs: "utf-8", readAs, after, lost };
}

/** UTF-8 that was read as something else. Its shape is strong evidence. */
export function utf8Mishaps(pages: CodePages, after: string): Mishap[] {
  return [
    ...SINGLE_BYTE.flatMap((page) => undoUtf8(pages, after, page) ?? []),
    ...JAPANESE.flatMap((page) => undoJapaneseUtf8(pages, after, page) ?? []),
  ];
}

/** One legacy encoding that was read as another. Only the look of the result speaks for it. */
export function legacyMishaps(pages: CodePages, after: string): Mishap[] {
  return LEGACY.flatMap((readAs) => {
    const parts = after.split(LOST).map((part) => pages.write(readAs, part));
    const lost = parts.length - 1;
    // A byte can have been lost only where this page has a gap.
    const gaps =
      lost > 0 && SINGLE_BYTE.includes(readAs) ? UPPER_BYTES.filter((byte) => pages.read(readAs, [byte]) === LOST) : [];
    if (parts.includes(undefined) || lost > MOST_GUESSES || (lost > 0 && gaps.length === 0)) return [];
    return LEGACY.flatMap((savedAs): Mishap[] => {
      const guesses = gaps.map((byte) => pages.read(savedAs, [byte]));
      const before = parts
        .map((bytes) => pages.read(savedAs, bytes!))
        .reduce((left, right) => left + likeliest(left, guesses, right) + right);
      return before === after || before.includes(LOST)
        ? []
        : [{ kind: "misread", before, savedAs, readAs, after, lost }];
    });
  });
}

function withoutHats(pages: CodePages, text: string, page: string): number[] | undefined {
  const parts = text
    .split(/(\^\^[89a-f][\da-f])/)
    .map((part, index) => (index % 2 === 1 ? [hatsValue(part)] : pages.write(page, part)));
  return parts.includes(undefined) ? undefined : (parts as number[][]).flat();
}

/** Where TeX takes only some bytes for printable, the others stand beside the `^^` forms as letters of some page. */
export function hatsMishaps(pages: CodePages, after: string): Mishap[] {
  if (!/\^\^[89a-f][\da-f]/.test(after)) return [];
  const reading = (savedAs: string, page: string): Mishap[] => {
    const bytes = withoutHats(pages, after, page);
    const before = bytes && pages.read(savedAs, bytes);
    if (!before || before.includes(LOST)) return [];
    return [{ kind: savedAs === "t1" ? "slots" : "hats", before, savedAs, after, lost: 0 }];
  };
  const [asUtf8] = ["utf-8", ...SINGLE_BYTE].flatMap((page) => reading("utf-8", page));
  if (asUtf8) return [asUtf8];
  const legacy = ["iso8859-2", "cp1252", "cp1250", "t1", "cp1251", "koi8-r", "cp852", ...JAPANESE];
  return legacy.flatMap((page) => reading(page, page));
}

/** A line of a box, in which LaTeX names each font with its layout. A raw slot is the character of that number. */
export function slotMishap(pages: CodePages, after: string): Mishap | undefined {
  const [lead, ...rest] = after.split(FONT_NAME);
  let before = lead;
  let savedAs: string | undefined;
  for (let at = 0; at < rest.length; at += 2) {
    const layout = SLOT_LAYOUTS[rest[at]];
    before += rest[at + 1].replace(new RegExp(`${HATS.source}|[\x80-\xff]`, "g"), (form) => {
      if (!layout) return form;
      savedAs ??= rest[at];
      const glyph = pages.read(layout, [form.length > 1 ? hatsValue(form) : form.charCodeAt(0)]);
      return glyph.replace(/[ﬀ-ﬄ]/, (ligature) => ligature.normalize("NFKC"));
    });
  }
  return savedAs ? { kind: "slots", before: before.replace(/^\[\]/, ""), savedAs, after, lost: 0 } : undefined;
}
