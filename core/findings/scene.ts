// A finished run as the rules see it: its steps, places, settings and files.

import type { Declaration } from "../conversion/mubyte-table.ts";
import { type JapaneseView, japaneseView } from "../dialects/ptex/view.ts";
import type { NamedFile } from "../encodings/project-encodings.ts";
import { type Origin, type OriginTable, type SourceSpan, StepKind } from "../origins/origin-table.ts";
import type { Stream } from "../origins/stream.ts";
import type { FinishedRun } from "../run/finished-run.ts";
import { LoadedFormat } from "../run/loaded-format.ts";
import type { Place } from "../run/run.ts";
import type { Setting } from "../run/timeline.ts";
import type { Engine } from "../tex/data/engine.ts";
import { Change } from "../tex/data/state/equivalents.ts";
import { unitsToString } from "../tex/data/state/names.ts";
import { Int, Page } from "../tex/data/state/slots.ts";
import type { State } from "../tex/data/state/state.ts";
import { Cat } from "../tex/data/tokens.ts";
import { firstErrors } from "./errors/in-play.ts";
import { SourceFile } from "./source-file.ts";
import { isWideCharacter, textOf, wideLength, wideStart } from "./utf8.ts";

/** A place, and the moment when it was read. */
export interface Spot extends Place, SourceSpan {}

/** The same for all places that start at one byte of one source. */
export const keyOf = (spot: Spot | undefined): string => `${spot?.source} ${spot?.start}`;

/** How much of a line is looked at on either side of a place. */
const REACH = 200;

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

const stepsByKind = ({ origins, format }: Scene): Origin[][] => origins.notes.byKind(format?.origins.notes.length);

function changedSlots({ tex, format }: Scene): Set<number> {
  const { history } = tex.eq;
  const slots = new Set<number>();
  for (let at = format?.eq.history.length ?? 0; at < history.length; at += Change.Width) {
    slots.add(history.at(at + Change.Slot));
  }
  return slots;
}

function ownSources({ tex, run }: Scene): Set<number> {
  const opened = tex.lookups.flatMap(({ found, source, kind }) =>
    found && kind === "tex" && !tex.origins.sources[source].inherited ? [{ path: found.path, source }] : [],
  );
  const home = run.job.files || run.job.main.includes("\\") ? undefined : folderOf(opened[0]?.path ?? "");
  return new Set(opened.filter(({ path }) => /^\.\.?\//.test(path) || folderOf(path) === home).map((o) => o.source));
}

function firingsByOffset(scene: Scene): Map<string, Origin> {
  const firings = new Map<string, Origin>();
  for (const step of scene.steps(StepKind.MubyteIn)) {
    const span = scene.origins.resolve(step);
    for (let at = span?.start ?? 0; span && at < span.end; at++) firings.set(`${span.source} ${at}`, step);
  }
  return firings;
}

/** When the last input record for a UTF-8 character ended: never, if one lasts, and at 0 if there was none. */
function endOfUtf8Records({ tex: { mubyte } }: Scene): number {
  const ends = new Map(mubyte.endings.filter(({ side }) => side === "input").map(({ id, clock }) => [id, clock]));
  const records = mubyte.declarations.filter(({ input, bytes }) => input && isWideCharacter(bytes));
  return records.reduce((last, { id }) => Math.max(last, ends.get(id) ?? Infinity), 0);
}

/** What the rules ask about a finished run. Everything is worked out once, and only when first asked for. */
export class Scene {
  readonly tex: Engine;
  readonly origins: OriginTable;
  /** The state that the job started from. */
  readonly format: State | undefined;
  /** Undefined in the engines that know no Japanese. */
  readonly japanese: JapaneseView | undefined;
  private readonly answers = new Map<unknown, unknown>();
  private readonly files: SourceFile[] = [];
  private readonly explained = new Map<string, Map<number, number>>();

  constructor(
    readonly run: FinishedRun,
    /** The files as an editor has them, if there is one. */
    readonly project?: readonly NamedFile[],
  ) {
    this.tex = run.provenance.tex;
    this.origins = this.tex.origins;
    this.format = run.job.format instanceof LoadedFormat ? run.job.format.state : undefined;
    this.japanese = japaneseView(this.tex);
  }

  once<Answer>(question: (scene: Scene) => Answer): Answer {
    if (!this.answers.has(question)) this.answers.set(question, question(this));
    return this.answers.get(question) as Answer;
  }

  /** The job's own steps of one kind, in order, as far as the engine notes them: see `OriginTable.notes`. */
  steps(kind: number): readonly Origin[] {
    return this.once(stepsByKind)[kind] ?? [];
  }

  /** The latest step of that kind on the way to an origin. */
  stepIn(origin: Origin, kind: number): Origin | undefined {
    const { origins } = this;
    for (let at = origin; at < 0; at = origins.parent(at)) if (origins.kind(at) === kind) return at;
    return undefined;
  }

  /** The step at which the log showed a font's slot, filled or empty. */
  slotStepIn(origin: Origin): Origin | undefined {
    return this.stepIn(origin, StepKind.Glyph) ?? this.stepIn(origin, StepKind.MissingGlyph);
  }

  /** Whether the job went on to read what it wrote there. */
  readsBack(stream: Stream): boolean {
    return this.origins.sources.some((source) => this.tex.streams[source.stream] === stream);
  }

  /** The record of a `MubyteIn` or `MubyteOut` step. */
  record(step: Origin): Declaration {
    return this.tex.mubyte.declarations[this.origins.detail(step)];
  }

  /** The record that fired on the first byte of a place. */
  firedAt({ source, start }: Spot): Declaration | undefined {
    const step = this.once(firingsByOffset).get(`${source} ${start}`);
    return step === undefined ? undefined : this.record(step);
  }

  /** The same, but only where `\mubytein` was on. */
  convertedBy(spot: Spot): Declaration | undefined {
    return this.converts(spot) ? this.firedAt(spot) : undefined;
  }

  file(source: number): SourceFile {
    return (this.files[source] ??= new SourceFile(this, source));
  }

  /** The user's files, as against those of the format, of TeX Live, and those that a job wrote. */
  get ownFiles(): SourceFile[] {
    return [...this.once(ownSources)].map((source) => this.file(source));
  }

  isOwn(spot: Spot | undefined): spot is Spot {
    return spot !== undefined && this.isOwnSource(spot.source);
  }

  isOwnSource(source: number): boolean {
    return this.once(ownSources).has(source);
  }

  /** Whether a place is outside comments, in a line that was read. */
  isLive({ source, start }: Spot): boolean {
    return !this.file(source).live([start]).next().done;
  }

  spot(origin: Origin): Spot | undefined {
    const span = this.origins.resolve(origin);
    if (!span) return undefined;
    const { source, line, clock, start, end } = span;
    return { source, line, clock, start, end, file: this.origins.sources[source].name };
  }

  /** For a place that an earlier pass gives, in a file of the user's that this one has read too. */
  spotAt(place: Place | null): Spot | undefined {
    const file = place && this.ownFiles.find(({ name }) => name === place.file);
    return file && place.line <= file.linesRead ? { ...file.line(place.line), ...place } : undefined;
  }

  /** The whole UTF-8 character, if the place is only one of its bytes. */
  characterAround(spot: Spot | undefined): Spot | undefined {
    if (!spot || spot.end - spot.start !== 1) return undefined;
    const file = this.file(spot.source);
    const start = wideStart(file.bytes, spot.start);
    return start < 0 || file.survey.legacy ? undefined : { ...spot, start, end: start + wideLength(file.bytes, start) };
  }

  bytes({ source, start, end }: Spot): Uint8Array {
    return this.origins.sources[source].bytes.subarray(start, end);
  }

  /** Read as UTF-8. */
  unicode(spot: Spot): string {
    return textOf(this.bytes(spot));
  }

  /** One character for each byte, as are `before` and `after`, which give the rest of the line. */
  text(spot: Spot): string {
    return unitsToString(this.bytes(spot));
  }

  before(spot: Spot): string {
    const text = this.text({ ...spot, start: Math.max(0, spot.start - REACH), end: spot.start });
    return text.slice(Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1);
  }

  after(spot: Spot): string {
    return this.text({ ...spot, start: spot.end, end: spot.end + REACH }).split(/[\r\n]/, 1)[0];
  }

  wasChanged(slot: number): boolean {
    return this.once(changedSlots).has(slot);
  }

  /** A code or switch, as it was when a place was read. */
  setting(slot: number, spot: Spot): Setting {
    const { words, causes } = this.tex.eq;
    return this.wasChanged(slot)
      ? this.run.provenance.timeline.whenRead(slot, spot)
      : { value: words[slot], cause: causes[slot] };
  }

  catcode(byte: number, spot: Spot): Cat {
    return this.setting(Page.Catcode + byte, spot).value;
  }

  converts(spot: Spot): boolean {
    return this.tex.mubyte.declarations.length > 0 && this.setting(Int.MubyteIn, spot).value !== 0;
  }

  /** Whether a table for UTF-8 was at work there. */
  decodesUtf8(spot: Spot): boolean {
    return this.converts(spot) && spot.clock < this.once(endOfUtf8Records);
  }

  /** Whether the job itself gives the bytes there a meaning, by a record, by xord or by macros. */
  handles(spot: Spot): boolean {
    const [byte] = this.bytes(spot);
    const record = this.convertedBy(spot);
    if (record) return record.keep < 0;
    return this.setting(Page.Xord + byte, spot).value !== byte || this.catcode(byte, spot) === Cat.Active;
  }

  /** The same, and with no error. */
  handlesWell(spot: Spot): boolean {
    return this.handles(spot) && !this.once(firstErrors).has(keyOf(spot));
  }

  /** `cause` numbers the finding that accounts for the place. The first keeps it. */
  markExplained({ file, start, end }: Place, cause: number): void {
    const causes = this.explained.get(file) ?? new Map<number, number>();
    for (let at = start; at < Math.min(end, start + REACH); at++) if (!causes.has(at)) causes.set(at, cause);
    this.explained.set(file, causes);
  }

  causeAt({ file, start }: Place): number | undefined {
    return this.explained.get(file)?.get(start);
  }

  isExplained(place: Place): boolean {
    return this.causeAt(place) !== undefined;
  }
}
