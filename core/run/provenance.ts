// Leads from an origin to its place in a source, and from an output's byte to its whole character.

import { hatsHex } from "../bytes/hex.ts";
import { isContinuation, isValidUtf8 } from "../bytes/utf8.ts";
import { NO_ORIGIN, type Origin, type Source, type SourceSpan, StepKind } from "../origins/origin-table.ts";
import type { Stream } from "../origins/stream.ts";
import { isMadeByMacros, Tie } from "../origins/ties.ts";
import type { Engine } from "../tex/data/engine.ts";
import { Tag } from "../tex/printing/printer.ts";
import { decodeFileName, encodeFileName } from "../conversion/file-name.ts";
import { stringToUnits } from "../tex/data/state/names.ts";
import { Cs } from "../tex/data/tokens.ts";
import { isLatex, isUtf8Lead } from "./latex-names.ts";
import { macroText } from "./macro-text.ts";
import type { OutputSpan, Place } from "./run.ts";
import { Timeline } from "./timeline.ts";

const NEWLINE = 10;

/** Where bytes that a job read had been written. */
export interface Writing {
  readonly by: Provenance;
  readonly stream: Stream;
}

interface Reading {
  readonly within: Provenance;
  readonly origin: Origin;
  readonly span: SourceSpan;
}

/** Resolves the origins of one finished job, through the files that it or an earlier run wrote. */
export class Provenance {
  #latestSources: Map<string, Source> | undefined = undefined;
  readonly timeline: Timeline;
  readonly isLatex: boolean;
  private readonly singleBytes: (boolean | undefined)[] = [];
  private readonly utf8Sources: (boolean | undefined)[] = [];

  constructor(
    readonly tex: Engine,
    private readonly previous: Provenance | undefined,
  ) {
    this.timeline = new Timeline(tex);
    this.isLatex = isLatex(tex);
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
    this.#latestSources ??= new Map(this.tex.origins.sources.map((source) => [source.name, source]));
    return this.#latestSources.get(file)?.bytes ?? this.previous?.source(file);
  }

  placeOfSpan({ source, start, end, line }: SourceSpan): Place {
    return { file: this.tex.origins.sources[source].name, start, end, line };
  }

  /** Where the bytes were read. */
  place(origin: Origin): Place | null {
    const span = this.span(origin);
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
    const first = this.first(origin);
    return first ? first.within.placeOfSpan(first.span) : null;
  }

  /** How firmly it is tied to that place. */
  firstTie(origin: Origin): Tie {
    const first = this.first(origin);
    return first ? first.within.tex.origins.tie(first.origin) : Tie.None;
  }

  /** The bytes that were read. Macros may work from one byte of a UTF-8 character, but they do so for all of it. */
  span(origin: Origin): SourceSpan | undefined {
    const { origins } = this.tex;
    const span = origins.resolve(origin);
    if (!span || span.end - span.start !== 1 || origin > 0) return span;
    const { bytes } = origins.sources[span.source];
    if (bytes[span.start] < 0x80 || !isMadeByMacros(origins, origin) || !this.isUtf8(span.source)) return span;
    if (this.standsAlone(bytes[span.start])) return span;
    let { start, end } = span;
    while (isContinuation(bytes[start])) start--;
    while (isContinuation(bytes[end])) end++;
    return { ...span, start, end };
  }

  /** Whether this byte is an active character that does not wait for others, as under an 8-bit inputenc. */
  private standsAlone(byte: number): boolean {
    const { isMacro, tokens } = this.tex.eq.meanings[Cs.FirstActive + byte];
    return (this.singleBytes[byte] ??= isMacro && !isUtf8Lead(macroText(this, tokens)));
  }

  private isUtf8(source: number): boolean {
    const { bytes } = this.tex.origins.sources[source];
    return (this.utf8Sources[source] ??= isValidUtf8(bytes));
  }

  private first(origin: Origin): Reading | undefined {
    const span = this.span(origin);
    for (let reading: Reading | undefined = span && { within: this, origin, span }; reading;) {
      const earlier: Reading | undefined = reading.within.earlier(reading.span);
      if (!earlier) return reading;
      reading = earlier;
    }
    return undefined;
  }

  /** Where the bytes had been read before they were written. What is read back as one may have been several. */
  private earlier(read: SourceSpan): Reading | undefined {
    const writing = this.writing(read);
    const origin = writing?.stream.origin(read.start) ?? NO_ORIGIN;
    const span = writing?.by.span(origin);
    if (!writing || !span) return undefined;
    const { by, stream } = writing;
    const length = read.end - read.start;
    const last = length > 1 && read.end <= stream.length && by.span(stream.origin(read.end - 1));
    const isWhole = last && last.clock === span.clock && last.end > span.end && last.end <= span.start + length;
    return { within: by, origin, span: isWhole ? { ...span, end: last.end } : span };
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
const SPREADING = new Set([StepKind.Caret, StepKind.MubyteOut, StepKind.Cut, StepKind.Expanded, StepKind.Computed]);
