import { encode, joinBytes, type Encoding } from "../../../core/internal-api.ts";
import {
  LINE_END_TEXT,
  lineRange,
  openDocument,
  type LineEnd,
  type TextDocument,
  type UnsavedCharacter,
} from "./document.ts";
import { rawByteOf } from "./marks.ts";

/** A character that the target lacks, or the stand-in of a byte that was no character to begin with. */
export interface Loss {
  readonly character: string;
  /** Of the first one, from 1. */
  readonly line: number;
  count: number;
}

export interface ConversionPlan {
  readonly bytes: Uint8Array;
  /** Each becomes the target's fallback character. */
  readonly lost: readonly Loss[];
  /** Invalid bytes that are copied as they are. */
  readonly kept: readonly Loss[];
  /** How many accented letters the target has only in one piece. */
  readonly composed: number;
  readonly byteOrderMark: "added" | "removed" | undefined;
}

const BOM = "\ufeff";

function tally(losses: Map<string, Loss>, character: string, line: number): void {
  const loss = losses.get(character) ?? { character, line, count: 0 };
  loss.count++;
  losses.set(character, loss);
}

/** What "Convert to" would give. Line ends stay. UTF-16 needs a byte-order mark, and TeX trips over one. */
export function planConversion(document: TextDocument, target: Encoding): ConversionPlan {
  const isWide = target.nullSize === 2;
  const copiesBytes = !isWide && document.encoding.nullSize === 1;
  const hasMark = document.text.startsWith(BOM);
  const has = (text: string): boolean => [...text].every((character) => target.write(character.codePointAt(0)!, 0));
  const lost = new Map<string, Loss>();
  const kept = new Map<string, Loss>();
  const bytes = [...(target.shifts?.init ?? [])];
  let composed = 0;
  let state = 0;

  const compose = (cluster: string): string => {
    const whole = cluster.normalize("NFC");
    if (has(cluster) || !has(whole)) return cluster;
    composed++;
    return whole;
  };
  document.lineStarts.forEach((_, line) => {
    const { start, end } = lineRange(document, line);
    let text = document.text.slice(start, end).replace(/\P{M}\p{M}+/gu, compose);
    if (line === 0) text = (isWide ? BOM : "") + text.slice(hasMark ? 1 : 0);
    for (const character of text + (LINE_END_TEXT[document.lineEnds[line]] ?? "")) {
      const codePoint = character.codePointAt(0)!;
      const raw = rawByteOf(codePoint);
      const exact =
        raw === undefined ? target.write(codePoint, state) : copiesBytes ? { bytes: [raw], state } : undefined;
      if (!exact || raw !== undefined) tally(exact ? kept : lost, character, line + 1);
      const writing = exact ?? target.fallback(state);
      bytes.push(...writing.bytes);
      state = writing.state;
    }
  });
  const { shifts } = target;
  if (shifts) bytes.push(...(state === 0 ? [] : shifts.states[0].sequence), ...shifts.final);
  const byteOrderMark = hasMark === isWide ? undefined : isWide ? "added" : "removed";
  return { bytes: Uint8Array.from(bytes), lost: [...lost.values()], kept: [...kept.values()], composed, byteOrderMark };
}

/** Gives every line this end, and changes no other byte. */
export function convertLineEnds(document: TextDocument, lineEnd: LineEnd): TextDocument {
  const { bytes, encoding, offsets, lineEnds, lineStarts } = document;
  const spell = (kind: LineEnd): Uint8Array =>
    encode(encoding, LINE_END_TEXT[kind]).subarray(encoding.shifts?.init.length);
  const spelling = { LF: spell("LF"), CRLF: spell("CRLF"), CR: spell("CR") };
  const parts: Uint8Array[] = [];
  const unsaved: UnsavedCharacter[] = [];
  let copied = 0;
  let growth = 0;
  const carryUnsaved = (before: number): void => {
    for (let next; (next = document.unsaved[unsaved.length]) && next.at < before;) {
      unsaved.push({ character: next.character, offset: next.offset + growth });
    }
  };
  lineEnds.forEach((old, line) => {
    carryUnsaved(lineStarts[line + 1]);
    const end = offsets[lineStarts[line + 1]];
    parts.push(bytes.subarray(copied, end - spelling[old].length), spelling[lineEnd]);
    growth += spelling[lineEnd].length - spelling[old].length;
    copied = end;
  });
  carryUnsaved(Infinity);
  return openDocument(joinBytes([...parts, bytes.subarray(copied)]), encoding, unsaved);
}
