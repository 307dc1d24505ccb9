import { readPdf } from "../dialects/pdftex/view.ts";
import type { Stream } from "../origins/stream.ts";
import type { Engine } from "../tex/data/engine.ts";
import type { BinaryFile, PdfTools } from "../tex/data/host.ts";
import type { Stopped } from "../tex/data/limits.ts";
import { type ErrorRecord, Severity, StreamId } from "../tex/data/state/state.ts";
import { GlyphFlag } from "../tex/typesetting/shipout/typeset-text.ts";
import { documentStringsOf } from "./document-strings.ts";
import type { Excerpt } from "./excerpt.ts";
import type { Job } from "./job.ts";
import { inputJourney, outputJourney, shownJourney, withGlyph } from "./journey.ts";
import { mentionOf } from "./mentions.ts";
import { NeedsOtherEngine } from "./other-engines.ts";
import { pagesOf, specialsOf } from "./pages.ts";
import type { DocumentString, NamedGlyph, PdfView } from "./pdf-view.ts";
import { Provenance } from "./provenance.ts";
import type {
  ConvertedRun,
  Journey,
  MissingFile,
  OriginEntry,
  Output,
  Page,
  RecordUse,
  Run,
  Special,
  Stop,
  Tables,
  TexError,
} from "./run.ts";
import { type ShownCharacter, shownCharacters } from "./shown-characters.ts";
import { SourceIndex } from "./source-index.ts";
import { TableViews } from "./tables.ts";
import { filesLatexMissed } from "./unmet-needs.ts";
import { unwrapped } from "./unwrapped.ts";

interface Ending {
  readonly pages: BinaryFile | undefined;
  readonly format?: BinaryFile;
  readonly stopped?: Stopped;
  readonly excerpt?: Excerpt;
}

const isText = ({ kind }: Stream): boolean => kind === "terminal" || kind === "log" || kind === "written";

/** What a `Run` really is. Findings read its `job` and its `provenance`. */
export class FinishedRun implements Run {
  readonly exitCode: number;
  readonly outputs: readonly Output[];
  readonly errors: readonly TexError[];
  readonly stop?: Stop;
  readonly missingFiles: readonly MissingFile[];
  readonly specials: readonly Special[];
  readonly provenance: Provenance;
  /** Present if this is only a first look at an edit. What came before it is then neither searched nor diagnosed. */
  readonly excerpt: Excerpt | undefined;
  /** The streams that `outputs` shows. */
  readonly streams: readonly Stream[];
  private readonly views: TableViews;
  private readonly index: SourceIndex;
  private glyphNames: InstanceType<PdfTools["GlyphNames"]> | undefined = undefined;
  private shown: Map<number, ShownCharacter> | undefined = undefined;
  private strings: readonly DocumentString[] | undefined = undefined;
  private pdfView: PdfView | undefined = undefined;

  constructor(
    tex: Engine,
    readonly job: Job,
    { pages, format, stopped, excerpt }: Ending,
  ) {
    const provenance = new Provenance(tex, job.previous instanceof FinishedRun ? job.previous.provenance : undefined);
    const latest = new Map(tex.streams.map((stream) => [stream.name, stream]));
    this.provenance = provenance;
    this.excerpt = excerpt;
    this.streams = [...latest.values()].filter((stream) =>
      stream.kind === "log" ? tex.progress.logOpen : isText(stream) || stream.length > 0,
    );
    this.views = new TableViews(provenance);
    this.index = new SourceIndex(provenance, (stream) => this.startOfNews(stream));
    this.exitCode = stopped || tex.progress.severity >= Severity.Error ? 1 : 0;
    const inOrder = [...this.streams.filter(isText), ...this.streams.filter((stream) => !isText(stream))];
    this.outputs = [
      ...inOrder.map((stream) => ({ name: stream.name, kind: stream.kind, bytes: stream.bytes() })),
      ...[pages, format].filter((file) => file !== undefined),
    ];
    this.streams = inOrder;
    this.errors = tex.errors.map((record) => this.describeError(record));
    if (stopped) this.stop = this.describeStop(stopped);
    const missing = tex.lookups.flatMap(({ name, kind, missingAt }) =>
      missingAt === undefined ? [] : [{ name, kind, place: provenance.place(missingAt) }],
    );
    this.missingFiles = this.stop?.reason === "engine" ? [] : [...missing, ...filesLatexMissed(this, tex)];
    this.specials = specialsOf(tex);
  }

  /** Where the excerpt starts in a stream; 0 for a whole run. */
  startOfNews(stream: Stream): number {
    return this.excerpt?.streamStarts[this.provenance.tex.streams.indexOf(stream)] ?? 0;
  }

  pages(): Page[] {
    return pagesOf(this.provenance.tex);
  }

  pdf(): PdfView | undefined {
    const { tex } = this.provenance;
    const isWritten = this.outputs.some(({ kind, bytes }) => kind === "pdf" && bytes.length > 0);
    return isWritten ? (this.pdfView ??= readPdf(tex)) : undefined;
  }

  /** The information and then the bookmarks, as a viewer will show them. A DVI job needs `Job.pdfTools` for this. */
  documentStrings(): readonly DocumentString[] {
    return (this.strings ??= documentStringsOf(this));
  }

  source(file: string): Uint8Array | undefined {
    return this.provenance.source(file);
  }

  journey(output: string, offset: number): Journey | undefined {
    const stream = this.streams.find(({ name }) => name === output);
    const exists = stream && Number.isInteger(offset) && offset >= 0 && offset < stream.length;
    return exists ? this.journeyTo(stream, offset) : undefined;
  }

  journeysFrom(file: string, offset: number, limit = 200): Journey[] {
    const journeys: Journey[] = [];
    for (const stream of this.streams) {
      for (let at = this.index.next(stream, 0, file, offset); at >= 0 && journeys.length < limit;) {
        const journey = this.journeyTo(stream, at);
        // The other bytes of a bookmark's character may be a command's.
        const { source } = journey;
        if (source?.file === file && source.start <= offset && offset < source.end) journeys.push(journey);
        at = this.index.next(stream, journey.output?.end ?? at + 1, file, offset);
      }
    }
    const unseen = journeys.length === 0 && limit > 0 ? inputJourney(this.provenance, file, offset) : undefined;
    return unseen ? [unseen] : journeys;
  }

  origins(): OriginEntry[] {
    const entries: OriginEntry[] = [];
    for (const stream of this.streams.filter(isText)) {
      for (let start = 0; start < stream.length;) {
        const { output, source, steps } = outputJourney(this.provenance, stream, start);
        entries.push({ output: stream.name, start, end: (start = output?.end ?? start + 1), source, steps });
      }
    }
    return entries;
  }

  tables(after?: { readonly file: string; readonly line: number }): Tables {
    return this.views.tables(after);
  }

  usesOf(record: number, limit = 1000): RecordUse[] {
    return this.views.usesOf(record, limit);
  }

  convertedRuns(file: string): ConvertedRun[] {
    return this.views.convertedRuns(file);
  }

  private describeStop(stopped: Stopped): Stop {
    const { provenance } = this;
    const mention = stopped instanceof NeedsOtherEngine && stopped.file && mentionOf(provenance.tex, stopped.file);
    return { reason: stopped.reason, message: stopped.message, place: mention || provenance.place(stopped.origin) };
  }

  /** The glyph at this offset of the output `typeset`. In a PDF job, its own map lines count. */
  namedGlyph(offset: number): NamedGlyph | undefined {
    const { tex } = this.provenance;
    const stream = tex.streams[StreamId.Typeset];
    const tools = tex.host.pdfTools();
    if (!tools || stream.tag(offset) & GlyphFlag.Missing) return undefined;
    this.glyphNames ??= new tools.GlyphNames(tex);
    const drawn = this.pdf()?.glyph(offset);
    if (drawn) return this.glyphNames.named(drawn.names);
    return this.glyphNames.of(tex.fonts[stream.occasion(offset)].name, stream.byte(offset));
  }

  private journeyTo(stream: Stream, offset: number): Journey {
    const strings = stream.kind === "pdf-strings" || stream.kind === "specials" ? this.documentStrings() : [];
    const shown = strings.length > 0 && (this.shown ??= shownCharacters(strings)).get(offset);
    if (shown && shown.output.output === stream.name) return shownJourney(this.provenance, stream, shown);
    const journey = outputJourney(this.provenance, stream, offset);
    const glyph = stream.kind === "typeset" && this.namedGlyph(offset);
    return glyph ? withGlyph(journey, glyph) : journey;
  }

  private describeError({ origin, stream: id, start, messageEnd, end }: ErrorRecord): TexError {
    const stream = this.provenance.tex.streams[id];
    const message = new TextDecoder()
      .decode(unwrapped(this.provenance.tex, stream, start, messageEnd))
      .replace(/\s*\n\s*/g, " ")
      .replace(/^! /, "");
    const place = this.provenance.place(origin);
    return id === StreamId.Log ? { message, place, log: { output: stream.name, start, end } } : { message, place };
  }
}

/** The text that the glyph at this offset of the output `typeset` draws, by its name in the font's own files. */
export function drawnText(run: Run, offset: number): string | undefined {
  return (run instanceof FinishedRun && run.namedGlyph(offset)?.text) || undefined;
}

export const excerptOf = (run: Run): Excerpt | undefined => (run instanceof FinishedRun ? run.excerpt : undefined);

export const documentStrings = (run: Run): readonly DocumentString[] =>
  run instanceof FinishedRun ? run.documentStrings() : [];
