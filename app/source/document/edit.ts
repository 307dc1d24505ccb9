import { joinBytes } from "../../../core/internal-api.ts";
import { noteChange, textDifference } from "./difference.ts";
import { LINE_END_TEXT, lastAtMost, lineAt } from "./document.ts";
import type { TextDocument, TextOffset, TextRange, UnsavedCharacter } from "./document.ts";
import { rawByteOf } from "./marks.ts";
import { reopenDocument } from "./reopen.ts";

export interface TextChange extends TextRange {
  readonly text: string;
}

/** Builds the edited bytes from kept stretches and new text, keeping the shift state right between them. */
class Splicer {
  readonly #source: TextDocument;
  readonly #parts: ArrayLike<number>[] = [];
  readonly #unsaved: UnsavedCharacter[] = [];
  #length = 0;
  #state = 0;

  constructor(source: TextDocument) {
    this.#source = source;
    const opening = source.bytes.length === 0 ? source.encoding.shifts?.init : undefined;
    this.#append(opening ?? source.bytes.subarray(0, source.offsets[0]));
  }

  /** Without `to`, up to the last byte. */
  keep(from: TextOffset, to?: TextOffset): void {
    const { bytes, offsets, unsaved } = this.#source;
    const end = to === undefined ? bytes.length : offsets[to];
    const hasBytes = offsets[from] < end || to === undefined;
    const start = hasBytes ? this.#resume(offsets[from]) : end;
    for (const { at, offset, character } of unsaved) {
      if (at < from || at >= (to ?? Infinity)) continue;
      this.#unsaved.push({ character, offset: this.#length + Math.max(0, offset - start) });
    }
    this.#append(bytes.subarray(start, end));
    if (hasBytes) this.#state = this.#stateAt(end);
  }

  write(text: string): void {
    const bytes: number[] = [];
    for (const character of text) {
      const codePoint = character.codePointAt(0)!;
      const raw = rawByteOf(codePoint);
      const writing =
        raw === undefined ? this.#source.encoding.write(codePoint, this.#state) : { bytes: [raw], state: this.#state };
      if (writing) {
        bytes.push(...writing.bytes);
        this.#state = writing.state;
      } else this.#unsaved.push({ character, offset: this.#length + bytes.length });
    }
    this.#append(bytes);
  }

  /** All changes lie within `changed`. */
  finish(changed: TextRange): TextDocument {
    const { bytes: old, offsets, encoding } = this.#source;
    const bytes = joinBytes(this.#parts);
    const [start, end] = [offsets[changed.start], offsets[changed.end]];
    // A shift sequence beyond them may have gone.
    if (!encoding.shifts) noteChange(old, bytes, { start, end, newEnd: end + bytes.length - old.length });
    return reopenDocument(this.#source, bytes, this.#unsaved);
  }

  #append(bytes: ArrayLike<number>): void {
    this.#parts.push(bytes);
    this.#length += bytes.length;
  }

  #stateAt(offset: number): number {
    const { shifts } = this.#source;
    return shifts[lastAtMost(shifts.length, (index) => shifts[index].end, offset)]?.state ?? 0;
  }

  /** Restores the state that the old bytes at `offset` count on, and says where to copy from. */
  #resume(offset: number): number {
    const { bytes, encoding } = this.#source;
    const expected = this.#stateAt(offset);
    if (!encoding.shifts || expected === this.#state) return offset;
    const { states } = encoding.shifts;
    const entered = states.findIndex(({ sequence }) => sequence.every((byte, index) => bytes[offset + index] === byte));
    if (entered < 0) this.#append(states[expected].sequence);
    // A shift that only the removed text made necessary goes with it.
    return entered === this.#state ? offset + states[entered].sequence.length : offset;
  }
}

/** New line ends are those of the line that they split. */
function withLineEnds(document: TextDocument, { start, end, text }: TextChange): string {
  const { lineEnds, lineStarts } = document;
  const lineEnd = lineEnds[lineAt(document, end)] ?? lineEnds.at(-1) ?? "LF";
  const spelled = text.replace(/\r\n?|\n/g, LINE_END_TEXT[lineEnd]);
  const line = lineAt(document, start);
  // An LF right after a lone CR would merge with it, and no new line would appear.
  return spelled[0] === "\n" && lineStarts[line] === start && lineEnds[line - 1] === "CR" ? `\r${spelled}` : spelled;
}

/** Leaves out what a change only writes again, since those bytes may not be the encoding's first choice. */
function narrow(document: TextDocument, change: TextChange): TextChange {
  const { start, end, newEnd } = textDifference(document.text.slice(change.start, change.end), change.text);
  return {
    start: (change.start + start) as TextOffset,
    end: (change.start + end) as TextOffset,
    text: change.text.slice(start, newEnd),
  };
}

/**
 * Applies changes that do not overlap, touching no bytes but theirs. The result is read afresh from its bytes, so raw
 * bytes that now form a character show as one.
 */
export function editDocument(document: TextDocument, changes: readonly TextChange[]): TextDocument {
  const splicer = new Splicer(document);
  let kept = 0 as TextOffset;
  const narrowed = changes.toSorted((a, b) => a.start - b.start || a.end - b.end).map((wide) => narrow(document, wide));
  for (const change of narrowed) {
    splicer.keep(kept, change.start);
    splicer.write(withLineEnds(document, change));
    kept = change.end;
  }
  splicer.keep(kept);
  return splicer.finish({ start: narrowed[0]?.start ?? kept, end: kept });
}
