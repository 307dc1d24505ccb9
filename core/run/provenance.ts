// Leads from an origin to its place in a source, and from an output's byte to its whole character.

import { hatsHex } from "../bytes/hex.ts";
import { type Origin, type SourceSpan, StepKind } from "../origins/origin-table.ts";
import type { Stream } from "../origins/stream.ts";
import type { Engine } from "../tex/data/engine.ts";
import { Tag } from "../tex/printing/printer.ts";
import { decodeFileName, encodeFileName } from "../conversion/file-name.ts";
import { stringToUnits } from "../tex/data/state/names.ts";
import { Cs } from "../tex/data/tokens.ts";
import type { OutputSpan, Place } from "./run.ts";
import { Timeline } from "./timeline.ts";

const NEWLINE = 10;

/** Where bytes that a job read had been written. */
export interface Writing {
  readonly by: Provenance;
  readonly stream: Stream;
}

/** Resolves the origins of one finished job, through the files that it or an earlier run wrote. */
export class Provenance {
  readonly timeline: Timeline;

  constructor(
    readonly tex: Engine,
    private readonly previous: Provenance | undefined,
  ) {
    this.timeline = new Timeline(tex);
  }

  /** Whether the job ran with encTeX, and so had `\mubyte`, `\xordcode` and the rest. */
  get hasEncTex(): boolean {
    return this.tex.dialect.commands.has("mubyte");
  }

  /** The last stream of that name. */
  stream(name: string): Stream | undefined {
    return this.tex.streams.findLast((stream) => stream.name === name);
  }

  source(file: string): Uint8Array | undefined {
    return this.tex.origins.sources.findLast(({ name }) => name === file)?.bytes ?? this.previous?.source(file);
  }

  placeOfSpan({ source, start, end, line }: SourceSpan): Place {
    return { file: this.tex.origins.sources[source].name, start, end, line };
  }

  /** Where the bytes were read. */
  place(origin: Origin): Place | null {
    const span = this.tex.origins.resolve(origin);
    return span ? this.placeOfSpan(span) : null;
  }

  writing({ source, start }: SourceSpan): Writing | undefined {
    const { name, stream: index, inherited } = this.tex.origins.sources[source];
    const by = inherited ? this.previous?.lastToWrite(name) : this;
    const stream = inherited ? by?.stream(name) : this.tex.streams[index];
    return by && stream && start < stream.length ? { by, stream } : undefined;
  }

  /** Like `place`, but follows bytes that were written and read back to where they first stood. */
  firstPlace(origin: Origin): Place | null {
    let span = this.tex.origins.resolve(origin);
    for (let within: Provenance = this as Provenance; span;) {
      const writing = within.writing(span);
      const earlier = writing?.by.tex.origins.resolve(writing.stream.origin(span.start));
      if (!writing || !earlier) return within.placeOfSpan(span);
      [within, span] = [writing.by, earlier];
    }
    return null;
  }

  /** With its backslash, unless it is an active character. */
  controlSequence(cs: number): string {
    if (cs === Cs.Empty) return "\\csname\\endcsname";
    const name = decodeFileName(Uint8Array.from(stringToUnits(this.tex.names.texts[cs])));
    const readable = name.replace(/[\p{Cc}\p{Cs}]/gu, (character) => hatsHex(encodeFileName(character).at(-1)!));
    return (cs < Cs.FirstSingle ? "" : "\\") + readable;
  }

  /** All the bytes of an output that show the same character, control sequence or words of TeX's as this one. */
  characterAt(stream: Stream, offset: number): OutputSpan {
    const { origins } = this.tex;
    const beforeXchr = (at: number): Origin => {
      const origin = stream.origin(at);
      return origins.kind(origin) === StepKind.Xchr ? origins.parent(origin) : origin;
    };
    const origin = beforeXchr(offset);
    const kind = origins.kind(origin);
    const isSingle = kind === StepKind.Span && stream.tag(offset) !== Tag.ControlSequence && this.isOneByte(origin);
    const spreads =
      stream.kind !== "typeset" &&
      !isSingle &&
      (kind === StepKind.Span ||
        SPREADING.has(kind) ||
        stream.tag(offset) === Tag.ControlSequence ||
        kind >= StepKind.FirstOfDialect);
    const joins = (left: number): boolean =>
      stream.byte(left) !== NEWLINE && beforeXchr(left) === origin && beforeXchr(left + 1) === origin;
    let start = offset;
    let end = offset + 1;
    while (spreads && start > 0 && joins(start - 1)) start--;
    while (spreads && end < stream.length && joins(end - 1)) end++;
    return { output: stream.name, start, end };
  }

  private lastToWrite(name: string): Provenance | undefined {
    return this.stream(name) ? this : this.previous?.lastToWrite(name);
  }

  private isOneByte(origin: Origin): boolean {
    const span = this.tex.origins.resolve(origin);
    return span !== undefined && span.end - span.start <= 1;
  }
}

/** Steps that give several bytes, each with that same origin. */
const SPREADING = new Set([StepKind.Caret, StepKind.MubyteOut, StepKind.Cut]);
