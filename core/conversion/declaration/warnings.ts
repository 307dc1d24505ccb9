// Where a declaration probably does not say what its author meant, and how to say that instead.
import { hatsHex, hex, hexBytes } from "../../bytes/hex.ts";
import { announcedLength, isContinuation, validLength } from "../../bytes/utf8.ts";
import type { Effect } from "./effect.ts";
import { isClosed, type Item, type Syntax } from "./syntax.ts";
import { Category, rawText, SPACE, type Span } from "./tokens.ts";
import { shownBytes, shownName } from "./wording.ts";

export interface DeclarationWarning extends Span {
  readonly code: string;
  /** An `error` is one that TeX reports; a `note` is about something that may well be meant. */
  readonly severity: "error" | "warning" | "note";
  readonly message: string;
  /** Puts `bytes` in the place of its span. */
  readonly fix?: Span & { readonly title: string; readonly bytes: Uint8Array };
}

interface Subject extends Syntax {
  readonly effect: Effect;
  /** One unit for each byte. */
  text(span: Span): string;
}

type Check = (subject: Subject) => DeclarationWarning | undefined;

const CAPITAL_HEX = /\^\^(?![\da-f]{2})[\da-fA-F]{2}/g;
const LONGEST_LINE = 400;

function fix(title: string, { start, end }: Span, text: string): DeclarationWarning["fix"] {
  return { title, start, end, bytes: Uint8Array.from(text, (unit) => unit.charCodeAt(0)) };
}

function warning(code: string, { start, end }: Span, message: string, more: Partial<DeclarationWarning> = {}) {
  return { code, severity: "warning", start, end, message, ...more } satisfies DeclarationWarning;
}

const spanOf = (first: Span, last: Span): Span => ({ start: first.start, end: last.end });
const isTypedSpace = ({ token }: Item): boolean => token.code === SPACE && token.name === undefined;
const hatsOf = (bytes: ArrayLike<number>): string => Array.from(bytes, hatsHex).join("");

/** The declaration as it was typed, which a stray comment character may have cut short for TeX. */
function typed({ start, text }: Subject): Span & { raw: string } {
  const [raw] = /^.*?(?:\\endmubyte|(?=%)|$)/m.exec(text({ start, end: start + LONGEST_LINE }))!;
  return { start, end: start + raw.length, raw };
}

const capitalHex: Check = (subject) => {
  const { raw, ...span } = typed(subject);
  const [found] = raw.matchAll(CAPITAL_HEX);
  if (!found) return undefined;
  const [form] = found;
  const start = span.start + found.index;
  const message =
    `${form} is not the byte ${form.slice(2).toUpperCase()}, because TeX takes only small hex digits here. ` +
    `It reads ${form.slice(0, 3)} as the byte ${hex(form.charCodeAt(2) ^ 64)}, and “${form[3]}” as another.`;
  const small = raw.replace(CAPITAL_HEX, (each) => each.toLowerCase());
  return warning("capital-hex", { start, end: start + 4 }, message, { fix: fix("Use small letters", span, small) });
};

const otherNotation: Check = (subject) => {
  const { raw, start } = typed(subject);
  const found =
    /\^{4}([\da-fA-F]{4})/.exec(raw) ?? /(?<=[ _])(?:"|0x|\\char"|\\x)([\da-fA-F]{2})(?=[ "]|\\[ex]|0x)/.exec(raw);
  if (!found) return undefined;
  const value = parseInt(found[1], 16);
  const hats = hatsOf(found[1].length > 2 ? new TextEncoder().encode(String.fromCharCode(value)) : [value]);
  const span = { start: start + found.index, end: start + found.index + found[0].length };
  const message = `encTeX takes characters here, not numbers, so ${found[0]} does not stand for ${hats}.`;
  return warning("number-as-text", span, message, { fix: fix(`Write ${hats}`, span, hats) });
};

const noTarget: Check = (subject) => {
  if (subject.target && !/^\\(endmubyte|par)$/.test(subject.target.name ?? "")) return undefined;
  const message =
    "First comes what TeX is to see, one character or a control sequence, and then the bytes in the file.";
  return warning("no-target", subject.keyword, message);
};

/** The bytes that stand right after the target, with no space between. */
function gluedTo({ separator, prefix, items }: Subject): readonly Item[] {
  if (separator || prefix) return [];
  const end = items.findIndex(({ token }) => token.code === undefined || token.code === SPACE);
  return end < 0 ? items : items.slice(0, end);
}

const sidesSwapped: Check = (subject) => {
  const { target, items, text } = subject;
  const glued = gluedTo(subject);
  const rest = items.slice(glued.length).filter((item) => !isTypedSpace(item));
  if (target?.code === undefined || glued.length === 0 || rest.length !== 1 || !isClosed(subject)) return undefined;
  const sequence = [target.code, ...glued.map(({ token }) => token.code!)];
  const first = spanOf(target, glued.at(-1)!);
  const whole = { start: target.start, end: subject.stop!.start };
  const message =
    `The two sides seem swapped. What TeX is to see comes first and is one token, ` +
    `so of ${shownBytes(sequence)} only ${hex(target.code)} is taken for it.`;
  return warning("sides-swapped", whole, message, { fix: fix("Swap them", whole, `${text(rest[0])} ${text(first)}`) });
};

const wideTarget: Check = (subject) => {
  const { target } = subject;
  const glued = gluedTo(subject);
  const lead = target?.code ?? target?.name?.charCodeAt(target.name.length - 1) ?? 0;
  const bytes = [lead, ...glued.map(({ token }) => token.code!)];
  const length = validLength(bytes, 0);
  if (length < 2) return undefined;
  const message =
    `${shownBytes(bytes.slice(0, length))} is ${length} tokens for TeX. The first token ends with ${hex(lead)}, ` +
    "and the rest joins the sequence. Put one byte here, such as ^^e8, or a control sequence of ASCII letters.";
  return warning("wide-target", spanOf(target!, glued[length - 2]), message);
};

const DROPPED: Readonly<Record<number, string>> = {
  [Category.Comment]: "begins a comment, which hides the rest of the line",
  [Category.EndOfLine]: "ends the line, which hides the rest of it",
  [Category.Ignored]: "is ignored",
  [Category.Invalid]: "is an invalid character",
};

const droppedByte: Check = ({ dropped, text }) => {
  const hidesEnd = ({ end }: Span): boolean => /^.*\\endmubyte/.test(text({ start: end, end: end + LONGEST_LINE }));
  const token = dropped.find((each) => text(each) !== "%" || hidesEnd(each));
  if (!token) return undefined;
  const message =
    `The byte ${hex(token.code!)} never reaches \\mubyte: it ${DROPPED[token.category]}. ` +
    "Give it \\catcode 12 first.";
  return warning("byte-not-read", token, message);
};

const idlePrefix: Check = ({ target, prefix, items, stop, effect }) => {
  const [first] = items;
  if (prefix?.kind === "noexpand" && first) {
    const message = "After \\relax the bytes are never used. Leave out either them or \\relax.";
    return warning("idle-prefix", spanOf(prefix, items.at(-1)!), message);
  }
  if (prefix || target?.code === undefined) return undefined;
  if (!first && stop?.name === "\\relax") {
    const message =
      "\\relax is a prefix only after a control sequence. Here it ends the declaration, which is ignored.";
    return warning("idle-prefix", stop, message, { severity: "error" });
  }
  if (first?.token.category !== Category.Parameter || !/^#\d/.test(rawText(effect.bytes ?? []))) return undefined;
  const message = "# is a prefix only after a control sequence. Here it and its number are bytes of the sequence.";
  return warning("idle-prefix", spanOf(first, items.at(1) ?? first), message);
};

const missingNumber: Check = ({ prefix }) => {
  if (!prefix?.lacksNumber) return undefined;
  const message = "TeX says “Missing number”: # needs the count of bytes that pass unconverted, or 0.";
  return warning("missing-number", prefix, message, { severity: "error", fix: fix("Write #0", prefix, "#0 ") });
};

const missingEnd: Check = (subject) => {
  const { items, stop, text } = subject;
  if (isClosed(subject)) return undefined;
  const onFirstLine = items.filter(({ end }) => !/[\r\n]/.test(text({ start: subject.start, end })));
  const last = onFirstLine.findLast((item) => !isTypedSpace(item));
  const until = stop ? `up to ${stop.name === "\\par" ? "the paragraph's end" : shownName(stop.name!)}` : "on";
  const message = `\\endmubyte is missing, so the sequence runs ${until}, with any space or line end on the way.`;
  const at = last && { start: last.end, end: last.end };
  const more = { severity: "error", fix: at && fix("Add \\endmubyte", at, "\\endmubyte") } as const;
  return warning("missing-end", stop && stop.name !== "\\par" ? stop : subject.keyword, message, more);
};

const emptySequence: Check = (subject) => {
  if (subject.effect.kind !== "ignored") return undefined;
  const message = "There are no bytes to read, so TeX reports an error and ignores the declaration.";
  return warning("empty-sequence", subject, message, { severity: "error" });
};

const straySpace: Check = ({ items, effect: { kind, bytes, input }, text }) => {
  const others = items.filter((item) => !isTypedSpace(item));
  if (!bytes || others.length === 0 || others.length === items.length) return undefined;
  const isWide = bytes.some((byte) => byte > 0x7f);
  const isStray = (item: Item, at: number): boolean => {
    if (!isTypedSpace(item)) return false;
    if (isContinuation(items[at + 1]?.bytes?.[0] ?? 0)) return true;
    // An insertion looks for words, and the spaces around them are part of what it looks for.
    return kind === "convert" && (input || isWide) && (at === 0 || at === items.length - 1);
  };
  const stray = items.filter(isStray);
  if (stray.length === 0) return undefined;
  const effect = input ? "only text with that very space matches" : "it is written too";
  const message = `This space is a byte of the sequence, which is ${hexBytes(bytes)}, so ${effect}.`;
  const kept = items.filter((item) => !stray.includes(item));
  const isPlain = kept.every(({ token }) => token.code !== undefined);
  const whole = spanOf(items[0], items.at(-1)!);
  const more = isPlain ? { fix: fix("Remove the space", whole, kept.map(text).join("")) } : {};
  return warning("space-in-bytes", stray[0], message, more);
};

const incompleteCharacter: Check = ({ items, effect: { kind, bytes } }) => {
  if (kind !== "convert" || !bytes) return undefined;
  let at = 0;
  while (at < bytes.length && validLength(bytes, at) > 0) at += validLength(bytes, at);
  const rest = bytes.slice(at);
  const needed = announcedLength(rest[0]);
  if (rest.length === 0 || needed <= rest.length || !rest.slice(1).every(isContinuation)) return undefined;
  const span = spanOf(items.at(-rest.length) ?? items[0], items.at(-1)!);
  const cut = `In UTF-8, ${hexBytes(rest)} is only the start of a character of ${needed} bytes`;
  if (bytes.length === 1)
    return warning("incomplete-utf8", span, `${cut}. It suits an 8-bit file.`, { severity: "note" });
  return warning(
    "incomplete-utf8",
    span,
    `${cut}. The record takes that much of each one, and leaves the rest behind.`,
  );
};

const clearing: Check = (subject) => {
  const { kind, input, bytes } = subject.effect;
  if (kind !== "clear" || !input) return undefined;
  const message =
    "A character declared as itself makes no record. It deletes every earlier input record that begins with " +
    `${hexBytes(bytes!)}, however long.`;
  return warning("clears-records", subject, message);
};

const convertedEarly: Check = ({ items }) => {
  const item = items.find(({ token }) => token.converted);
  if (!item) return undefined;
  const { code, name = "" } = item.token;
  const became = code === undefined ? shownName(name) : hex(code);
  const message =
    `\\mubytein is on, so an earlier record turns this into ${became} before \\mubyte sees it. ` +
    "Write the bytes as ^^ forms.";
  return warning("converted-early", item, message);
};

const activeCharacter: Check = ({ items, text }) => {
  const item = items.find(({ token }) => token.category === Category.Active && !token.converted);
  if (!item) return undefined;
  const message = `${shownName(item.token.name!)} is active, so it is expanded, and does not stand for its own byte.`;
  return warning("active-character", item, message, {
    fix: fix("Put \\string before it", item, `\\string${text(item)}`),
  });
};

/** Each of these makes nonsense of the rest, so the first that applies is the only one told. */
const FUNDAMENTAL = [
  capitalHex,
  otherNotation,
  droppedByte,
  noTarget,
  sidesSwapped,
  wideTarget,
  idlePrefix,
  missingEnd,
  convertedEarly,
];
const FURTHER = [missingNumber, emptySequence, straySpace, incompleteCharacter, activeCharacter, clearing];

export function warningsOf(source: Uint8Array, syntax: Syntax, effect: Effect): DeclarationWarning[] {
  const subject = { ...syntax, effect, text: ({ start, end }: Span) => rawText(source.subarray(start, end)) };
  const found = (checks: readonly Check[]) => checks.flatMap((check) => check(subject) ?? []);
  const [fundamental] = found(FUNDAMENTAL);
  return fundamental ? [fundamental] : found(FURTHER);
}
