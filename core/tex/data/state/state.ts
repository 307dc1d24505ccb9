// All that a job has done so far, as one object that can be copied. Formats and checkpoints are such copies.
// TeX: The Program, §54, 73–76, 1302.
import { MubyteTable } from "../../../conversion/mubyte-table.ts";
import { type Origin, OriginTable } from "../../../origins/origin-table.ts";
import { Stream } from "../../../origins/stream.ts";
import type { Font } from "../fonts/font.ts";
import { Hyphenation } from "../fonts/patterns.ts";
import type { StatePart } from "../hooks.ts";
import type { CreatedFile, FileLookup } from "../host.ts";
import type { Token } from "../tokens.ts";
import type { Condition } from "./condition.ts";
import { DviFile } from "./dvi-file.ts";
import { Equivalents, type SavedEquivalents } from "./equivalents.ts";
import { InputLevel } from "./input-level.ts";
import type { LineSource } from "./line-source.ts";
import { ListState, Mode } from "./list-state.ts";
import { Names, type SavedNames } from "./names.ts";
import { PageState } from "./page-state.ts";
import type { Group, Saved } from "./save-stack.ts";

export const enum Interaction {
  Batch,
  Nonstop,
  Scroll,
  ErrorStop,
}

export const INTERACTION_NAMES = ["batchmode", "nonstopmode", "scrollmode", "errorstopmode"] as const;

export const enum Severity {
  Spotless,
  Warning,
  Error,
  Fatal,
}

/** Where printing goes. The first four are sets of terminal and log. */
export const enum Target {
  Nowhere,
  Terminal,
  Log,
  Both,
  File,
  /** Collects the line of an error context. */
  Context,
  /** Collects characters as they are. */
  Text,
}

export const enum StreamId {
  Terminal,
  Log,
  Specials,
  Typeset,
}

export interface ErrorRecord {
  readonly origin: Origin;
  /** The origin of the token in hand, which leads to the user's character or command where macros raised the error. */
  readonly token: Origin;
  /** What called the macros under way, innermost first. One may still be reading its arguments. */
  readonly calls: readonly Origin[];
  readonly stream: StreamId;
  readonly start: number;
  readonly messageEnd: number;
  readonly end: number;
}

export interface ShippedPage {
  readonly label: string;
  /** Where its glyphs and its specials end in their streams. */
  readonly glyphsEnd: number;
  readonly specialEnds: readonly number[];
  /** The first glyph that is drawn on the page itself, and not in a PDF form. */
  readonly firstPlaced: number;
  /** For each glyph from there on: its h, v and width. */
  readonly places: Int32Array;
  /** Absent for a DVI page, which has no size. */
  readonly sheet?: PdfSheet;
}

export interface PdfSheet {
  readonly height: number;
  readonly moves: readonly SheetMove[];
}

/** PDF operators that may move or turn the glyphs from the offset `from` on, and the origin that they count from. */
export interface SheetMove {
  readonly from: number;
  readonly operators: string;
  readonly origin: readonly [h: number, v: number];
}

/** The single values of a job in progress. */
export class Progress {
  target = Target.Terminal;
  interaction = Interaction.ErrorStop;
  severity = Severity.Spotless;
  /** Errors since the last paragraph ended. */
  errorCount = 0;
  jobName: readonly number[] | undefined = undefined;
  logOpen = false;
  /** The DVI or PDF file. */
  pagesFile: CreatedFile | undefined = undefined;
  openFiles = 0;
  /** `\endinput` has been seen on this line. */
  endingInput = false;
  /** The mode that tracing last named. */
  shownMode = "no mode";
  afterAssignment: readonly [Token, Origin] | undefined = undefined;
  /** The `\mag` that has been used, or 0. */
  usedMag = 0;
  lastBadness = 0;
  /** Missing characters that wait for a glyph to carry them. */
  waitingMissing: readonly Origin[] = [];
  outputSize = 0;
  /** The count of `steps` when the job last read a line that it had not read before. */
  stepsAtHeadway = 0;
  /** The count of origins' steps at which to free them next, and the size of what was left the last time. */
  nextCollection = 0;
  liveOrigins = 0;
}

/** All of the state but its two largest tables, which a snapshot keeps in a form of its own. */
export abstract class Workspace {
  fonts: Font[];
  hyphenation: Hyphenation;
  mubyte: MubyteTable;
  origins: OriginTable;
  progress: Progress;
  groups: Group[];
  saved: Saved[];
  conditions: Condition[];
  nest: ListState[];
  page: PageState;
  shipped: ShippedPage[];
  dvi: DviFile;
  parts: Map<StatePart<unknown>, unknown>;
  /** A pool: those above `depth` are spare. */
  levels: InputLevel[];
  depth: number;
  /**
   * Counts braces. An alignment sets it to 0 where an entry starts, so that a tab mark outside all braces ends the entry.
   * Anywhere else it is about a million from 0, which no braces make up for.
   */
  alignState: number;
  steps: number;
  readStreams: (LineSource | undefined)[];
  /** For each `\write` number, its index in `streams`, or -1. */
  writeStreams: number[];
  streams: Stream[];
  errors: ErrorRecord[];
  lookups: FileLookup[];
  /** How far each file has ever been read. */
  furthestRead: Map<string, number>;
  /** Fonts' parameters that no snapshot shares, so that they can be changed in place. */
  readonly ownParams = new Set<readonly number[]>();

  constructor(from?: Workspace) {
    this.fonts = from?.fonts.slice() ?? [];
    this.hyphenation = from?.hyphenation.clone() ?? new Hyphenation();
    this.mubyte = from?.mubyte.clone() ?? new MubyteTable();
    this.origins = from?.origins.clone() ?? new OriginTable();
    this.progress = Object.assign(new Progress(), from?.progress);
    this.groups = from?.groups.slice() ?? [];
    this.saved = from?.saved.slice() ?? [];
    this.conditions = from?.conditions.map((condition) => ({ ...condition })) ?? [];
    this.nest = from?.nest.map((list) => list.clone()) ?? [new ListState(Mode.Vertical, false, 0)];
    this.page = from?.page.clone() ?? new PageState();
    this.shipped = from?.shipped.slice() ?? [];
    this.parts = new Map(Array.from(from?.parts ?? [], ([part, value]) => [part, part.clone(value)]));
    this.dvi = from?.dvi.clone() ?? new DviFile();
    this.levels = from?.levels.slice(0, from.depth + 1).map((level) => level.clone()) ?? [InputLevel.terminal()];
    this.depth = from?.depth ?? 0;
    this.alignState = from?.alignState ?? 1_000_000;
    this.steps = from?.steps ?? 0;
    this.readStreams = from?.readStreams.map((source) => source?.clone()) ?? [];
    this.writeStreams = from?.writeStreams.slice() ?? new Array<number>(16).fill(-1);
    this.streams =
      from?.streams.map((stream) => stream.clone()) ??
      (["terminal", "log", "specials", "typeset"] as const).map((kind) => new Stream(kind, kind));
    this.errors = from?.errors.slice() ?? [];
    this.lookups = from?.lookups.slice() ?? [];
    this.furthestRead = new Map(from?.furthestRead);
    from?.ownParams.clear();
  }
}

/** A state put by, to go on from later. It takes room only for what has changed since the `earlier` one. */
export class Snapshot extends Workspace {
  readonly names: SavedNames;
  readonly eq: SavedEquivalents;

  constructor(from: State, earlier?: Snapshot) {
    super(from);
    this.names = from.names.save();
    this.eq = from.eq.save(earlier?.eq);
  }
}

/** All that lasts from one command to the next. Transient scanning state is in `Engine`. */
export class State extends Workspace {
  names: Names;
  eq: Equivalents;

  /** A blank state, or an independent copy of another. */
  constructor(from?: State | Snapshot) {
    super(from);
    if (from instanceof Snapshot) {
      this.names = Names.restore(from.names);
      this.eq = Equivalents.restore(from.eq);
    } else {
      this.names = from ? Names.restore(from.names.save()) : Names.initial();
      this.eq = from?.eq.clone() ?? Equivalents.initial();
    }
  }

  part<Value>(part: StatePart<Value>): Value {
    if (!this.parts.has(part)) this.parts.set(part, part.initial());
    return this.parts.get(part) as Value;
  }
}
