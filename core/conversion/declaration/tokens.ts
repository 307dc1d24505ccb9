// Splits a few lines into tokens as TeX would, without a job, and keeps where each one stands.

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What a run knows of the place where the text is read. */
export interface Surroundings {
  /** By character code. Default: plain TeX's. */
  readonly catcodes?: readonly number[];
  /** The input records in force, where `\mubytein` is on. A control sequence has its backslash. */
  readonly conversions?: readonly { readonly bytes: readonly number[]; readonly target: number | string }[];
}

export interface SourceToken extends Span {
  readonly category: number;
  /** Of a character that is not active. */
  readonly code?: number;
  /** Of a control sequence, with its backslash, or of an active character. One unit for each byte. */
  readonly name?: string;
  /** An input record made it. */
  readonly converted?: boolean;
}

export const Category = {
  Escape: 0,
  BeginGroup: 1,
  EndGroup: 2,
  EndOfLine: 5,
  Parameter: 6,
  Superscript: 7,
  Subscript: 8,
  Ignored: 9,
  Space: 10,
  Letter: 11,
  Other: 12,
  Active: 13,
  Comment: 14,
  Invalid: 15,
} as const;

export const SPACE = 0x20;
const RETURN = 0x0d;
/** The characters of each category in plain TeX, apart from letters and others. */
const PLAIN = ["\\", "{", "}", "$", "&", "\r", "#", "^\v", "_\x01", "\0", " \t", "", "", "~\f", "%", "\x7f"];

function plainCategory(code: number): number {
  const character = String.fromCharCode(code);
  if (/[a-zA-Z]/.test(character)) return Category.Letter;
  const special = PLAIN.findIndex((characters) => characters.includes(character));
  return special < 0 ? Category.Other : special;
}

/** One unit for each byte, so that offsets in the text are offsets in the file. */
export const rawText = (bytes: ArrayLike<number>): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");

/** The character at `at`, after input conversion and `^^` forms. */
function characterAt(line: string, at: number, { catcodes, conversions = [] }: Surroundings): SourceToken {
  const categoryOf = (code: number): number => catcodes?.[code] ?? plainCategory(code);
  const [record] = conversions
    .filter(({ bytes }) => bytes.every((byte, index) => line.charCodeAt(at + index) === byte))
    .sort((a, b) => b.bytes.length - a.bytes.length);
  const converted = record !== undefined;
  let end = at + (record?.bytes.length ?? 1);
  const target = record?.target ?? line.charCodeAt(at);
  if (typeof target === "string") return { start: at, end, category: Category.Active, name: target, converted };
  let code = target;
  while (categoryOf(code) === Category.Superscript && line.charCodeAt(end) === code && line.charCodeAt(end + 1) < 128) {
    const digits = /^[0-9a-f]{2}/.exec(line.slice(end + 1, end + 3))?.[0];
    code = digits ? parseInt(digits, 16) : line.charCodeAt(end + 1) ^ 64;
    end += digits ? 3 : 2;
  }
  return { start: at, end, category: categoryOf(code), code, converted };
}

function controlSequence(line: string, escape: SourceToken, surroundings: Surroundings) {
  const read = (at: number) => (at < line.length ? characterAt(line, at, surroundings) : undefined);
  const first = read(escape.end);
  const letters = first ? [first] : [];
  let next = first?.category === Category.Letter ? read(first.end) : undefined;
  for (; next?.category === Category.Letter; next = read(next.end)) letters.push(next);
  const name = `\\${rawText(letters.flatMap(({ code }) => code ?? []))}`;
  return {
    token: { start: escape.start, end: (letters.at(-1) ?? escape).end, category: Category.Escape, name },
    skipsBlanks: first?.category === Category.Letter || first?.category === Category.Space,
  };
}

export interface Tokenized {
  readonly tokens: SourceToken[];
  /** The characters that gave no token: ignored and invalid ones, and those that end a line early. */
  readonly dropped: SourceToken[];
}

function tokenizeLine(text: string, offset: number, surroundings: Surroundings, { tokens, dropped }: Tokenized): void {
  let length = text.length;
  while (text[length - 1] === " ") length--;
  const line = text.slice(0, length) + String.fromCharCode(RETURN);
  const placed = (token: SourceToken) => ({ ...token, start: offset + token.start, end: offset + token.end });
  let state: "new" | "middle" | "blanks" = "new";
  for (let at = 0; at < line.length;) {
    const character = characterAt(line, at, surroundings);
    const { category, code, ...rest } = character;
    const space = { ...rest, category: Category.Space, code: SPACE };
    at = character.end;
    if (category === Category.Escape) {
      const { token, skipsBlanks } = controlSequence(line, character, surroundings);
      tokens.push(placed(token));
      at = token.end;
      state = skipsBlanks ? "blanks" : "middle";
    } else if (category === Category.Space) {
      if (state !== "middle") continue;
      tokens.push(placed(space));
      state = "blanks";
    } else if (category === Category.EndOfLine || category === Category.Comment) {
      if (character.start < length) dropped.push(placed(character));
      if (category === Category.Comment || state === "blanks") return;
      return void tokens.push(placed(state === "new" ? { ...rest, category: Category.Escape, name: "\\par" } : space));
    } else if (category === Category.Ignored || category === Category.Invalid) dropped.push(placed(character));
    else {
      const isActive = category === Category.Active && code !== undefined;
      tokens.push(placed(isActive ? { ...rest, category, name: rawText([code]) } : character));
      state = "middle";
    }
  }
}

/** `lines` must begin where a line does. */
export function tokenize(source: Uint8Array, lines: Span, surroundings: Surroundings): Tokenized {
  const result: Tokenized = { tokens: [], dropped: [] };
  const text = rawText(source.subarray(lines.start, lines.end));
  for (const { 1: line, index } of text.matchAll(/(?=[^])([^\r\n]*)(?:\r\n|\r|\n|$)/g)) {
    tokenizeLine(line, lines.start + index, surroundings, result);
  }
  return result;
}
