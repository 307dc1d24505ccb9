// A declaration in words: each of its pieces, and what it does on input and on output.
import { codePointLabel, hex, hexBytes } from "../../bytes/hex.ts";
import { validLength } from "../../bytes/utf8.ts";
import type { Effect } from "./effect.ts";
import { isClosed, type Item, type Prefix, type Syntax, UNKNOWN } from "./syntax.ts";
import { type SourceToken, SPACE, type Span } from "./tokens.ts";

export interface Piece extends Span {
  readonly role: "keyword" | "target" | "separator" | "prefix" | "bytes" | "macro";
  /** In a word or two, such as `C4 8D`. */
  readonly value: string;
  readonly meaning: string;
}

export interface Statement {
  readonly side: "input" | "output";
  readonly text: string;
  /** False where the declaration leaves this side alone. */
  readonly acts: boolean;
}

/** With a larger n, `#n` lets the rest of the line pass. */
const LARGEST_KEEP = 50;

/** Undefined unless the bytes are UTF-8 for something that can be seen. */
export function textOf(bytes: readonly number[]): string | undefined {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes));
  return /[\ufffd\p{C}]/u.test(text) ? undefined : text;
}

export function shownName(name: string): string {
  const bytes = Array.from(name, (unit) => unit.charCodeAt(0));
  return textOf(bytes) ?? name.replace(/[^ -~]/g, (unit) => `^^${hex(unit.charCodeAt(0)).toLowerCase()}`);
}

export function shownBytes(bytes: readonly number[]): string {
  const text = textOf(bytes);
  return text ? `${hexBytes(bytes)} (“${text}”)` : hexBytes(bytes);
}

function shownTarget(target: Effect["target"]): string {
  if (target === undefined) return "the token";
  return typeof target === "string" ? shownName(target) : `the character ${shownBytes([target])}`;
}

function targetPiece({ start, end, category, code, name = "" }: SourceToken): Piece {
  const piece = { start, end, role: "target" } as const;
  if (category === UNKNOWN) return { ...piece, value: "inside TeX", meaning: "a token that only the run knows" };
  if (code !== undefined) return { ...piece, value: hex(code), meaning: `inside TeX: the character ${code}` };
  const kind = name.startsWith("\\") ? "a control sequence" : "an active character";
  return { ...piece, value: shownName(name), meaning: `inside TeX: ${kind}, not expanded` };
}

function keptText(keep: number | undefined): string {
  if (keep === undefined) return "some bytes pass";
  if (keep > LARGEST_KEEP) return "the rest of the line passes";
  if (keep === 0) return "the sequence passes";
  return keep === 1 ? "1 byte passes" : `${keep} bytes pass`;
}

function prefixPiece({ start, end, kind, keep }: Prefix): Piece {
  const [value, meaning] = {
    input: ["input only", "makes no output record"],
    output: ["output only", "makes no input record"],
    insert: ["insert", `${keptText(keep)} unconverted`],
    noexpand: ["no expansion", "only marks the name as declared"],
  }[kind];
  return { start, end, role: "prefix", value, meaning };
}

function bytesMeaning(bytes: readonly number[]): string {
  if (bytes.every((byte) => byte === SPACE)) return "in the file: a space";
  const text = textOf(bytes);
  if (bytes[0] < 0x80) return text ? `in the file: “${text}”` : "in the file: a control character";
  if (validLength(bytes, 0) === 0) return "in the file: one byte";
  const label = codePointLabel(
    new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes)).codePointAt(0)!,
  );
  return `in the file: ${text?.trim() ? `${text} (${label})` : label} in UTF-8`;
}

/** How many items make the next piece: one UTF-8 character, or a word of ASCII. */
function pieceLength(items: readonly Item[]): number {
  const codes = items.map(({ bytes }) => (bytes?.length === 1 ? bytes[0] : 0));
  const wordEnd = codes.findIndex((code) => code <= SPACE || code > 0x7e);
  return (wordEnd < 0 ? codes.length : wordEnd) || validLength(codes, 0) || 1;
}

function itemPieces(items: readonly Item[]): Piece[] {
  const pieces: Piece[] = [];
  for (const rest = [...items]; rest.length > 0;) {
    const group = rest.splice(0, pieceLength(rest));
    const span = { start: group[0].start, end: group.at(-1)!.end };
    const bytes = group.flatMap((item) => item.bytes ?? []);
    const isArgument = group[0].token.category === UNKNOWN;
    const unknown = isArgument ? "an argument of the macro" : "replaced by what it expands to";
    if (group[0].bytes) pieces.push({ ...span, role: "bytes", value: hexBytes(bytes), meaning: bytesMeaning(bytes) });
    else pieces.push({ ...span, role: "macro", value: "expanded", meaning: unknown });
  }
  return pieces;
}

export function piecesOf(syntax: Syntax): Piece[] {
  const { keyword, target, separator, prefix, items, stop } = syntax;
  const fixed = ({ start, end }: Span, role: Piece["role"], value: string, meaning: string): Piece => {
    return { start, end, role, value, meaning };
  };
  return [
    fixed(keyword, "keyword", "begin", "declares a record"),
    target && targetPiece(target),
    separator && fixed(separator, "separator", "skipped", "one space"),
    prefix && prefixPiece(prefix),
    ...itemPieces(items),
    isClosed(syntax) ? fixed(stop!, "keyword", "end", "ends the bytes") : undefined,
  ].filter((piece) => piece !== undefined);
}

const sequenceOf = ({ bytes }: Effect): string => (bytes ? shownBytes(bytes) : "the expanded sequence");

function inputText(effect: Effect): string {
  const [target, sequence] = [shownTarget(effect.target), sequenceOf(effect)];
  if (effect.kind === "clear") return `Every record that begins with ${sequence} is deleted.`;
  if (effect.kind === "insert")
    return `Reading puts ${target} before ${sequence}, and ${keptText(effect.keep)} unconverted.`;
  return `While \\mubytein is on, ${sequence} is read as ${target}.`;
}

function outputText(effect: Effect): string {
  const { kind } = effect;
  const target = shownTarget(effect.target);
  if (kind === "clear" || kind === "remove") return `The record of ${target} is deleted.`;
  if (kind === "noexpand") return `With \\mubyteout=3, \\write leaves ${target} unexpanded, and prints its name.`;
  const written = `${target} is written as ${sequenceOf(effect)}`;
  if (typeof effect.target !== "string") return `With \\mubyteout=1 or more, ${written}.`;
  return `With \\mubyteout=3, ${written}; with 2, only where it is not expanded.`;
}

export function statementsOf(effect: Effect): Statement[] {
  return (["input", "output"] as const).map((side) => {
    const acts = effect[side] && effect.kind !== "ignored";
    const describe = side === "input" ? inputText : outputText;
    return { side, acts, text: acts ? describe(effect) : "Nothing changes." };
  });
}
