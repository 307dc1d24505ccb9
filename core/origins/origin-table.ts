import { IntLog } from "./int-log.ts";
import { Notes } from "./notes.ts";
import { OwnText } from "./own-text.ts";
import { Field, StepStore } from "./step-store.ts";
import { Tie, TIE_MASK } from "./ties.ts";

/**
 * Where a token or byte came from, as one small integer.
 *
 * Every line read gets the next free range of addresses. A positive origin packs an address and a length, so ordinary
 * source text costs nothing. A negative one numbers a step in the table, which points on to its parent.
 */
export type Origin = number;
export const NO_ORIGIN = 0;

/** Each kind says what its `code`, `detail` and `cause` hold. */
export const enum StepKind {
  /** What a freed step reads as. Nothing that is still in use leads to one. */
  Forgotten,
  /** Too far or too long to pack. code: length, detail: address. */
  Span,
  /** Several origins read as one. code: how many, detail: where they are listed. */
  Parts,
  /** A control sequence, with the origins of its name's characters listed as for `Parts`. */
  Name,
  /** code: the new byte, cause: the `\xordcode` setting. */
  Xord,
  /** detail: the record, cause: the `\mubytein` setting. Not noted where a line is only shown in an error context. */
  MubyteIn,
  /** `^^` notation. code: the character. */
  Hats,
  /** code: the new character | 256 for upper case | the old one << 16, detail: the command, cause: the `\uccode` or `\lccode` setting. */
  CaseChange,
  /** Turned into a string and back into a token. code: the unit, cause: the command. */
  Stringized,
  /** code: the slot, detail: the font. */
  Glyph,
  /** A slot that the font lacks. code: the slot, detail: the font. */
  MissingGlyph,
  /** Lets a glyph carry a missing neighbour to the page. code: a `Beside`, detail: the `MissingGlyph` step. */
  Carrier,
  /** Printed as `^^..`. code: the character plus `Bypass` flags, detail: the `\xprncode` setting. */
  Caret,
  /** Printed as it is, though not plain ASCII or though it has a record. Fields as for `Caret`. */
  Verbatim,
  /** detail: the record. */
  MubyteOut,
  /** code: the byte before it, cause: the `\xchrcode` setting. */
  Xchr,
  /** The line end that TeX adds when a line of terminal or log is full. */
  Wrap,
  /** The dots that stand for the part of an error context that was cut off. */
  Cut,
  /** Why something was printed. parent: the command, code: a `Channel`, detail and cause: the switch in force. */
  Occasion,
  /** Where a real encTeX fails. parent: the `MubyteIn` step that we take instead, code: a `RealFailure`. */
  CorruptMatch,
  /**
   * Made by a macro for the parent. code: see `ties.ts`, detail: the last typed character in the macro's name,
   * cause: where the macro is a character's definition, a token of that.
   */
  Expanded,
  /** Digits that macros have worked out from the parent's character code. */
  Computed,
  /** A glyph for several characters. parent: the first, code: how many, detail: the last. */
  Ligature,
  /** Dialects number their own kinds from here. */
  FirstOfDialect,
}

export const enum Channel {
  Transcript,
  Write,
  Message,
  Special,
  SourceLine,
  /** A bookmark or an entry of `\pdfinfo`. */
  PdfString,
}

/** Why an output record did not fire. */
export const enum Bypass {
  SwitchedOff = 1 << 16,
  NoConvert = 1 << 17,
}

export const enum RealFailure {
  CorruptToken = 1,
  EndlessLoop,
}

export const enum Beside {
  Before,
  After,
  AfterSpace,
}

export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** The job's own output stream that these bytes were written to, or -1. */
  readonly stream: number;
  /** Whether an earlier run wrote it. */
  readonly inherited: boolean;
  /** Whether it is the user's or a job's, and not the installation's. */
  readonly own: boolean;
}

export interface SourceSpan {
  readonly source: number;
  readonly line: number;
  /** How many lines had been read before that one. */
  readonly clock: number;
  readonly start: number;
  readonly end: number;
}

const LENGTH_BITS = 5;
const LENGTH_MASK = (1 << LENGTH_BITS) - 1;
const PACKED_ADDRESSES = 1 << (30 - LENGTH_BITS);
const KIND_BITS = 8;
const KIND_MASK = (1 << KIND_BITS) - 1;
/** A loop can send one character through `\string` or `\uppercase` without end. Its origin keeps this many passes. */
const MAX_PASSES = 32;
const PASSES_MASK = 63;
const TIE_SHIFT = 14;
const LINE_WIDTH = 4;
const MAX_GAP = 2;
const [LEFT_BRACE, RIGHT_BRACE] = [123, 125];

export class OriginTable {
  sources: Source[] = [];
  /** Conversions and faults that tables and findings list. No other step can be found but through what refers to it. */
  notes = new Notes();
  /** How many steps the format made. They are shared by all its jobs, and never freed. */
  dumpedSteps = 0;
  private steps = new StepStore();
  private lines = new IntLog();
  private nextAddress = 0;
  private ownText = new OwnText();
  /** The line that was last looked for. An output's next byte mostly comes from it too. */
  #lastFound = 0;

  clone(): OriginTable {
    const copy = new OriginTable();
    copy.sources = this.sources.slice();
    copy.steps = this.steps.clone();
    copy.notes = this.notes.clone();
    copy.dumpedSteps = this.dumpedSteps;
    copy.lines = this.lines.clone();
    copy.ownText = this.ownText.clone();
    copy.nextAddress = this.nextAddress;
    return copy;
  }

  /** How many lines have been read: the time scale of the tables' history. */
  get clock(): number {
    return this.lines.length / LINE_WIDTH;
  }

  /** How many steps have been made, freed ones included. */
  get stepCount(): number {
    return this.steps.count;
  }

  /** In integers. */
  get sizeOfSteps(): number {
    return this.steps.size;
  }

  get sizeOfLines(): number {
    return this.lines.length;
  }

  /** Returns the address of the line's first byte. */
  addLine(source: number, line: number, offset: number, length: number): number {
    const address = this.nextAddress;
    this.ownText.addLine(address, this.sources[source].own);
    this.lines.push(address);
    this.lines.push(source);
    this.lines.push(line);
    this.lines.push(offset);
    this.nextAddress += length + 1;
    return address;
  }

  /** Forgets all lines but the first of all other sources. Returns the new time for each old one. */
  keepLinesOf(kept: ReadonlySet<number | undefined>): number[] {
    const lines = new IntLog();
    const clocks = [0];
    for (let clock = 0; clock < this.clock; clock++) {
      const source = this.sourceReadAt(clock);
      const stays = kept.has(source) || clock === 0 || source !== this.sourceReadAt(clock - 1);
      for (let field = 0; stays && field < LINE_WIDTH; field++) lines.push(this.lines.at(clock * LINE_WIDTH + field));
      clocks.push(lines.length / LINE_WIDTH);
    }
    this.lines = lines;
    return clocks;
  }

  sourceReadAt(clock: number): number {
    return this.lines.at(clock * LINE_WIDTH + 1);
  }

  lineReadAt(clock: number): number {
    return this.lines.at(clock * LINE_WIDTH + 2);
  }

  /** The address that a file's byte got when it was last read, if it was. */
  addressOf(file: string, offset: number): number | undefined {
    const { lines } = this;
    for (let at = lines.length - LINE_WIDTH, end = this.nextAddress; at >= 0; end = lines.at(at), at -= LINE_WIDTH) {
      const address = lines.at(at) + offset - lines.at(at + 3);
      if (address >= lines.at(at) && address < end && this.sources[lines.at(at + 1)].name === file) return address;
    }
    return undefined;
  }

  /** Whether an origin goes back to a source that is `own`. */
  isOwn(origin: Origin): boolean {
    const at = this.spanBehind(origin);
    return at !== NO_ORIGIN && this.ownText.includes(at < 0 ? this.detail(at) : at >> LENGTH_BITS);
  }

  span(address: number, length: number): Origin {
    if (length <= LENGTH_MASK && address < PACKED_ADDRESSES) return (address << LENGTH_BITS) | length;
    return this.add(StepKind.Span, NO_ORIGIN, length, address, NO_ORIGIN);
  }

  add(kind: StepKind, parent: Origin, code: number, detail: number, cause: Origin): Origin {
    return this.steps.add(this.tagOf(kind, parent, code, detail), parent, code, detail, cause);
  }

  /** Adds a step that makes a token of a token. Of too many, the first half and the latest stay. */
  addPass(kind: StepKind, parent: Origin, code: number, detail: number, cause: Origin): Origin {
    let from = parent;
    if (this.passes(from) === MAX_PASSES) while (this.passes(from) > MAX_PASSES / 2) from = this.parent(from);
    return this.steps.add(this.tagOf(kind, from, code, detail) + (1 << KIND_BITS), from, code, detail, cause);
  }

  addList(
    kind: StepKind.Parts | StepKind.Name,
    parent: Origin,
    parts: readonly Origin[],
    from = 0,
    to = parts.length,
  ): Origin {
    return this.steps.addList(kind | this.heritageOf(parent), parent, parts, from, to);
  }

  tie(origin: Origin): Tie {
    return this.heritageOf(origin) >> TIE_SHIFT;
  }

  /** How many steps of `addPass` lead to this origin. */
  passes(origin: Origin): number {
    return origin >= 0 ? 0 : (this.steps.field(origin, Field.Head) >> KIND_BITS) & PASSES_MASK;
  }

  /** For a step that reading or writing makes, whose number the files' sizes therefore bound. */
  note(step: Origin): Origin {
    this.notes.add(step, this.kind(step));
    return step;
  }

  /** For a step that a loop can repeat: notes it unless the same has happened to the same source text before. */
  noteOnce(step: Origin): Origin {
    const kind = this.kind(step);
    let key = this.mixed(this.mixed(this.mixed(kind, this.code(step)), this.parent(step)), this.cause(step));
    if (kind !== StepKind.Name) key = this.mixed(key, this.detail(step));
    else for (const part of this.parts(step)) key = this.mixed(key, part);
    this.notes.addOnce(step, kind, key || 1);
    return step;
  }

  /** Frees the steps after the first `spared` that are not noted and that no root leads to. */
  collect(spared: number, findRoots: (keep: (origin: Origin) => void) => void): void {
    const { notes } = this;
    this.steps.collect(spared, (keep) => {
      for (let index = notes.length - 1; index >= 0 && notes.at(index) < -spared; index--) keep(notes.at(index));
      findRoots(keep);
    });
  }

  /** Prepares a format: drops the notes that are not wanted, and has `collect` free what it can of all steps. */
  freeze(isWanted: (step: Origin) => boolean, collect: () => void): void {
    const wanted = Array.from({ length: this.notes.length }, (_, index) => this.notes.at(index)).filter(isWanted);
    this.notes = new Notes();
    for (const step of wanted) this.note(step);
    this.steps.seal();
    collect();
    this.dumpedSteps = this.stepCount;
  }

  join(parts: readonly Origin[]): Origin {
    return parts.length === 1 ? parts[0] : this.addList(StepKind.Parts, parts[0] ?? NO_ORIGIN, parts);
  }

  /** Source text and no origin at all count as `Span`. */
  kind(origin: Origin): StepKind {
    return origin >= 0 ? StepKind.Span : this.steps.field(origin, Field.Head) & KIND_MASK;
  }

  parent(step: Origin): Origin {
    return this.steps.field(step, Field.Parent);
  }

  code(step: Origin): number {
    return this.steps.field(step, Field.Code);
  }

  detail(step: Origin): number {
    return this.steps.field(step, Field.Detail);
  }

  cause(step: Origin): Origin {
    return this.steps.field(step, Field.Cause);
  }

  parts(step: Origin): Origin[] {
    return Array.from({ length: this.code(step) }, (_, index) => this.steps.listed(step, index));
  }

  part(step: Origin, index: number): Origin {
    return this.steps.listed(step, index);
  }

  /** The origin of one character in a control sequence's name; index -1 is the escape character. */
  inName(origin: Origin, index: number, nameLength: number): Origin {
    if (origin > 0) {
      const spelledOut = (origin & LENGTH_MASK) === nameLength + 1;
      return spelledOut ? this.span((origin >> LENGTH_BITS) + index + 1, 1) : origin;
    }
    const listed = index >= 0 && this.kind(origin) === StepKind.Name && this.code(origin) === nameLength;
    return listed ? this.steps.listed(origin, index) : origin;
  }

  /** The bytes that were read, at the far end of all steps. */
  resolve(origin: Origin): SourceSpan | undefined {
    let at = origin;
    while (at < 0) {
      const kind = this.kind(at);
      if (kind === StepKind.Span) return this.locate(this.detail(at), this.code(at));
      if (kind === StepKind.Parts && this.code(at) > 1) return this.resolveParts(at);
      const isJoint = (kind === StepKind.Expanded || kind === StepKind.Ligature) && this.detail(at) !== NO_ORIGIN;
      if (isJoint) return this.extend(this.resolve(this.parent(at)), this.resolve(this.detail(at)));
      at = this.parent(at);
    }
    return at === NO_ORIGIN ? undefined : this.locate(at >> LENGTH_BITS, at & LENGTH_MASK);
  }

  /** Takes in what closely follows: the other bytes of a UTF-8 character, or the letter of `\v c` or `\v{c}`. */
  private extend(first: SourceSpan | undefined, last: SourceSpan | undefined): SourceSpan | undefined {
    if (!first || last?.clock !== first.clock || last.end <= first.end || last.start > first.end + MAX_GAP)
      return first;
    const { bytes } = this.sources[first.source];
    const isBraced = bytes[last.start - 1] === LEFT_BRACE && bytes[last.end] === RIGHT_BRACE;
    const isOpen = !isBraced && bytes.subarray(first.end, last.start).includes(LEFT_BRACE);
    return isOpen ? first : { ...first, end: last.end + Number(isBraced) };
  }

  private resolveParts(step: Origin): SourceSpan | undefined {
    const first = this.resolve(this.parent(step));
    const last = this.resolve(this.steps.listed(step, this.code(step) - 1));
    const inOrder = first && last && first.source === last.source && first.end <= last.end;
    return inOrder ? { ...first, end: last.end } : (first ?? last);
  }

  private clockAt(address: number): number {
    const { lines } = this;
    const next = (this.#lastFound + 1) * LINE_WIDTH;
    if (next < lines.length && lines.at(next - LINE_WIDTH) <= address && address < lines.at(next))
      return this.#lastFound;
    let low = 0;
    for (let high = this.clock - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (lines.at(middle * LINE_WIDTH) <= address) low = middle;
      else high = middle - 1;
    }
    return (this.#lastFound = low);
  }

  private locate(address: number, length: number): SourceSpan {
    const { lines } = this;
    const clock = this.clockAt(address);
    const source = this.sourceReadAt(clock);
    const size = this.sources[source].bytes.length;
    const start = Math.min(size, lines.at(clock * LINE_WIDTH + 3) + address - lines.at(clock * LINE_WIDTH));
    return { source, line: this.lineReadAt(clock), clock, start, end: Math.min(size, start + length) };
  }

  /** What a step takes over from its parent, in its place within a tag: the count of passes, and the tie. */
  private heritageOf(parent: Origin): number {
    if (parent < 0)
      return this.steps.field(parent, Field.Head) & ((PASSES_MASK << KIND_BITS) | (TIE_MASK << TIE_SHIFT));
    return parent !== NO_ORIGIN && this.ownText.includes(parent >> LENGTH_BITS) ? Tie.Typed << TIE_SHIFT : 0;
  }

  /** A step's tie is asked for at every macro call, so it is worked out once, as the step is made. */
  private tagOf(kind: StepKind, parent: Origin, code: number, detail: number): number {
    const tag = kind | this.heritageOf(parent);
    const untied = tag & ~(TIE_MASK << TIE_SHIFT);
    if (kind === StepKind.Expanded) return untied | ((code & TIE_MASK) << TIE_SHIFT);
    if (kind === StepKind.Computed) return untied | (Tie.Character << TIE_SHIFT);
    return kind === StepKind.Span && this.ownText.includes(detail) ? untied | (Tie.Typed << TIE_SHIFT) : tag;
  }

  private mixed(hash: number, field: number): number {
    const product = Math.imul(hash ^ this.root(field), 0x9e3779b1);
    return product ^ (product >>> 15);
  }

  /** A number that is the same for all origins that go back to the same source text. */
  private root(origin: Origin): number {
    const at = this.spanBehind(origin);
    return at < 0 ? this.detail(at) : at;
  }

  private spanBehind(origin: Origin): Origin {
    let at = origin;
    while (this.kind(at) !== StepKind.Span) at = this.parent(at);
    return at;
  }
}
