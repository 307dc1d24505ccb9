// Finds the \mubyte declaration at a place in a file, and takes it apart as encTeX does.
import { Category, rawText, type SourceToken, SPACE, type Span, type Surroundings, tokenize } from "./tokens.ts";

export interface Prefix extends Span {
  readonly kind: "input" | "output" | "insert" | "noexpand";
  /** The n of `#n`. Undefined where a macro or a register gives it. */
  readonly keep?: number;
  readonly lacksNumber?: boolean;
}

/** A part of the byte sequence. */
export interface Item extends Span {
  /** Undefined for a macro or an argument, which only a run can expand. */
  readonly bytes: readonly number[] | undefined;
  readonly token: SourceToken;
}

export interface Syntax extends Span {
  readonly keyword: SourceToken;
  readonly target?: SourceToken;
  readonly separator?: SourceToken;
  readonly prefix?: Prefix;
  readonly items: readonly Item[];
  /** What ended the sequence: `\endmubyte`, another command, or nothing if the text ran out. */
  readonly stop?: SourceToken;
  readonly dropped: readonly SourceToken[];
}

/** How far a declaration is looked for, before and after the place. */
const REACH = { lines: 6, bytes: 8000 };
/** Stands in `category` for `#1` in a macro's body, and for a name that `\expandafter` has yet to make. */
export const UNKNOWN = -1;
/** After these, `\mubyte` is only mentioned. */
const MENTIONS = /^\\(ifx|ifdefined|string|meaning|show|let|def|ifcat|noexpand)$/;
const DEFINES = /^\\([egx]?def|(re)?newcommand)$/;
const UNEXPANDABLE = /^\\(mubyte(in|out|log)?|endmubyte|specialout|par|relax|[egx]?def|let|end|bye|message|immediate)$/;
const NUMBER = /^([ +-]*)(?:(\d+)|"([\dA-F]+)|'([0-7]+)|`([^]))( ?)/;

export const isClosed = ({ stop }: Syntax): boolean => stop?.name === "\\endmubyte";

function linesAround(source: Uint8Array, offset: number): Span | undefined {
  const endsLine = (at: number): boolean => source[at] === 10 || (source[at] === 13 && source[at + 1] !== 10);
  let [start, end] = [offset, offset];
  for (let lines = 0; start > 0 && !(endsLine(start - 1) && ++lines > REACH.lines);) {
    if (offset - --start > REACH.bytes) return undefined;
  }
  for (let lines = 0; end < source.length && end - offset < REACH.bytes && lines <= REACH.lines; end++) {
    if (endsLine(end)) lines++;
  }
  return { start, end };
}

/** In the body of a definition, `#1` is an argument and `##` is one `#`. Each inner definition doubles both. */
function withArguments(tokens: readonly SourceToken[]): SourceToken[] {
  const result: SourceToken[] = [];
  let depth = 0;
  let inHead = false;
  let perArgument = 1;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    let signs = 0;
    while (tokens[at + signs]?.category === Category.Parameter) signs++;
    if (DEFINES.test(token.name ?? "")) [inHead, perArgument] = [true, depth === 0 ? 1 : perArgument];
    if (token.category === Category.BeginGroup && (inHead || depth > 0)) [inHead, depth] = [false, depth + 1];
    if (token.category === Category.EndGroup && depth > 0) depth--;
    if (inHead && signs > 0) perArgument = signs;
    if (signs === 0 || (depth === 0 && !inHead)) result.push(token);
    else {
      const isArgument = signs <= perArgument;
      at = Math.min(tokens.length - 1, at + signs - (isArgument ? 0 : 1));
      const whole = { start: token.start, end: tokens[at].end };
      result.push(isArgument ? { ...whole, category: UNKNOWN } : { ...token, ...whole });
    }
  }
  return result;
}

/** Each of these takes what it reads off the front of `rest`. */
function takeIf(rest: SourceToken[], category: number): SourceToken | undefined {
  return rest[0]?.category === category ? rest.shift() : undefined;
}

function takeInsertion(rest: SourceToken[]): Prefix {
  const { start, end } = rest.shift()!;
  const firstName = rest.findIndex(({ code }) => code === undefined);
  const text = rawText(rest.slice(0, firstName < 0 ? undefined : firstName).map(({ code }) => code!));
  const number = NUMBER.exec(text);
  const signs = /^[ +-]*/.exec(text)![0];
  const taken = rest.splice(0, (number?.[0] ?? signs).length);
  const span = { kind: "insert", start, end: taken.at(-1)?.end ?? end } as const;
  if (!number) {
    const isComputed = rest.length > 0 && rest[0].code === undefined && !UNEXPANDABLE.test(rest[0].name ?? "");
    return isComputed ? span : { ...span, keep: 0, lacksNumber: true };
  }
  const [, , decimal, hexadecimal, octal, character] = number;
  const radix = hexadecimal ? 16 : 8;
  const value = character?.charCodeAt(0) ?? parseInt(decimal ?? hexadecimal ?? octal, decimal ? 10 : radix);
  return { ...span, keep: signs.split("-").length % 2 === 0 ? 0 : value };
}

function takePrefix(rest: SourceToken[], target: SourceToken): Prefix | undefined {
  const first = takeIf(rest, Category.Subscript);
  if (first) {
    const second = takeIf(rest, Category.Subscript);
    return { kind: second ? "output" : "input", start: first.start, end: (second ?? first).end };
  }
  if (target.code !== undefined) return undefined;
  if (rest[0]?.category === Category.Parameter) return takeInsertion(rest);
  if (rest[0]?.name !== "\\relax") return undefined;
  const { start, end } = rest.shift()!;
  return { kind: "noexpand", start, end };
}

function takeItems(rest: SourceToken[]): Item[] {
  // With no \endmubyte in sight, a name is more likely the next command than a macro for some bytes.
  const closes = rest.find(({ name }) => /^\\((end)?mubyte|par)$/.test(name ?? ""))?.name === "\\endmubyte";
  const items: Item[] = [];
  while (rest.length > 0) {
    const [token, next] = rest;
    const { start, end, code, name = "" } = token;
    if (name === "\\string" && next) {
      const spelled = next.name === undefined ? undefined : Array.from(next.name, (unit) => unit.charCodeAt(0));
      items.push({ start, end: next.end, token, bytes: next.code === undefined ? spelled : [next.code] });
      rest.shift();
    } else if (code !== undefined) items.push({ start, end, token, bytes: [code] });
    else if (UNEXPANDABLE.test(name) || (name.startsWith("\\") && !closes)) break;
    else items.push({ start, end, token, bytes: undefined });
    rest.shift();
  }
  return items;
}

function takeTarget(rest: SourceToken[], isMadeFirst: boolean): SourceToken | undefined {
  const first = rest.shift();
  if (!first || !isMadeFirst || first.code !== undefined) return first;
  const nameEnd = first.name === "\\csname" ? rest.findIndex(({ name }) => name === "\\endcsname") : -1;
  return { start: first.start, end: (rest.splice(0, nameEnd + 1).at(-1) ?? first).end, category: UNKNOWN };
}

function parse(tokens: readonly SourceToken[], at: number, dropped: readonly SourceToken[]): Syntax {
  const keyword = tokens[at];
  const rest = tokens.slice(at + 1);
  const target = takeTarget(rest, tokens[at - 1]?.name === "\\expandafter");
  rest.forEach((token, index) => {
    const isSpace = token.name === "\\space" && rest[index - 1]?.name !== "\\string";
    if (isSpace) rest[index] = { ...token, category: Category.Space, code: SPACE };
  });
  const separator = takeIf(rest, Category.Space);
  const prefix = target && takePrefix(rest, target);
  const items = takeItems(rest);
  const stop = rest.at(0);
  const { start } = keyword;
  const { end } = (stop?.name === "\\endmubyte" ? stop : items.at(-1)) ?? prefix ?? separator ?? target ?? keyword;
  const within = dropped.filter((token) => token.start > start && token.start < (stop?.start ?? Infinity));
  return { start, end, keyword, target, separator, prefix, items, stop, dropped: within };
}

/** The declaration that holds this offset or ends at it; failing that, the last one before it on its line. */
export function declarationAt(source: Uint8Array, offset: number, surroundings: Surroundings): Syntax | undefined {
  const lines = linesAround(source, offset);
  if (!lines) return undefined;
  const { tokens: plain, dropped } = tokenize(source, lines, surroundings);
  const tokens = withArguments(plain);
  const isMentioned = (at: number): boolean =>
    MENTIONS.test(tokens[at - 1]?.name ?? "") ||
    /^\\(let|ifx)$/.test(tokens[at - (tokens[at - 1]?.code === 0x3d ? 3 : 2)]?.name ?? "");
  const at = tokens.findLastIndex(
    ({ name, start }, index) => name === "\\mubyte" && start <= offset && !isMentioned(index),
  );
  if (at < 0) return undefined;
  const syntax = parse(tokens, at, dropped);
  if (offset <= syntax.end) return syntax;
  const isOnItsLine = !/[\r\n]/.test(rawText(source.subarray(syntax.end - 1, offset)));
  const later = tokens.some(({ start, code }) => start >= syntax.end && start <= offset && code !== SPACE);
  return isOnItsLine && !later ? syntax : undefined;
}
