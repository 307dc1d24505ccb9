// Sends characters to terminal, log, files and strings, each with its origin. Dialects extend it with their
// conversions.
// TeX: The Program, §54–71.
import { hatsHex } from "../../bytes/hex.ts";
import { Channel, NO_ORIGIN, type Origin, StepKind } from "../../origins/origin-table.ts";
import type { Stream } from "../../origins/stream.ts";
import { formatScaled } from "../data/arithmetic.ts";
import type { Engine } from "../data/engine.ts";
import { exceed } from "../data/limits.ts";
import type { Setting } from "../data/nodes/nodes.ts";
import { Int, Page } from "../data/state/slots.ts";
import { StreamId, Target } from "../data/state/state.ts";
import type { Token } from "../data/tokens.ts";

const NEWLINE = 10;

/** A printed string: 16-bit units and the origin of each. */
export class Text {
  readonly units: number[] = [];
  readonly origins: Origin[] = [];
  readonly tags: number[] = [];
  /** The arrays are as long as this, except in a text that `collectBriefly` has lent. */
  length = 0;

  add(unit: number, origin: Origin, tag: number = Tag.None): void {
    const at = this.length++;
    this.units[at] = unit;
    this.origins[at] = origin;
    this.tags[at] = tag;
  }
}

/** The tag of an output byte: one of these, or 1 plus the category of the token that it shows. */
export const enum Tag {
  None = 0,
  ControlSequence = 1,
}

/** What is being printed and why. It decides which conversions apply, and is recorded with the output. */
export interface Occasion {
  readonly channel: Channel;
  readonly command: Origin;
  /** For a `\write` or `\special`, what the dialect's `TextSwitches` captured. */
  readonly switches?: readonly Setting[];
}

const TRANSCRIPT: Occasion = { channel: Channel.Transcript, command: NO_ORIGIN };

export const isPlainAscii = (code: number): boolean => code >= 32 && code < 127;

export function caretForm(code: number): string {
  return code < 128 ? `^^${String.fromCharCode(code ^ 64)}` : hatsHex(code);
}

export class Printer {
  /** Units printed since it was last reset. */
  tally = 0;
  tag: number = Tag.None;
  occasion = TRANSCRIPT;
  /** Where `Target.File` goes. */
  file: Stream;
  protected readonly lineWidth: number;
  private readonly lent = new Text();
  protected collected = this.lent;
  private recorded: Occasion | undefined = undefined;
  private recordedCause: Origin = NO_ORIGIN;
  private recordedValue = 0;
  private recordedStep: Origin = NO_ORIGIN;

  constructor(protected readonly tex: Engine) {
    this.file = this.terminal;
    this.lineWidth = tex.host.widths.maxPrintLine;
  }

  get terminal(): Stream {
    return this.tex.streams[StreamId.Terminal];
  }

  get log(): Stream {
    return this.tex.streams[StreamId.Log];
  }

  /** Prints one unit as it is, but for `\newlinechar`. */
  unit(code: number, origin: Origin = NO_ORIGIN): this {
    const { tex } = this;
    if (code === tex.eq.words[Int.NewLineChar] && tex.progress.target < Target.Context) return this.newline(origin);
    this.put(code, origin);
    return this;
  }

  /** Prints TeX's own words. */
  text(text: string, origin: Origin = NO_ORIGIN): this {
    for (let at = 0; at < text.length; at++) this.unit(text.charCodeAt(at), origin);
    return this;
  }

  /** Prints a character of the user's: as it is, or in `^^` form. A `\message` gets that form as it is collected. */
  character(code: number, origin: Origin = NO_ORIGIN): this {
    const isRaw = isPlainAscii(code) || this.collectsRawText || this.breaksLine(code);
    return isRaw ? this.unit(code, origin) : this.printable(code, origin, this.tex.eq.words[Page.Xprn + code] !== 0);
  }

  /** Prints something in the place of a control sequence of a token list. False if there is nothing. */
  replacesControlSequence(_cs: number, _origin: Origin): boolean {
    return false;
  }

  /** Ends the line of a context that shows one token as to be read again. */
  afterTokenToReread(_token: Token): void {}

  /** Prints a string of the user's characters, one unit each. */
  characters(text: string, origin: Origin = NO_ORIGIN): this {
    for (let at = 0; at < text.length; at++) this.character(text.charCodeAt(at), origin);
    return this;
  }

  /** Prints units that no tokenizer has sorted into characters, such as a file's name. */
  rawText(units: readonly number[], origins: readonly Origin[]): this {
    units.forEach((unit, at) => this.character(unit, origins[at]));
    return this;
  }

  /** Prints a character of several bytes. */
  wideCharacter(code: number, origin: Origin = NO_ORIGIN): this {
    for (const unit of this.tex.characters.unitsOf(code)) this.unit(unit, origin);
    return this;
  }

  /** Prints the character of a glyph. */
  glyph(code: number, origin: Origin): this {
    return this.character(code, origin);
  }

  missingGlyph(code: number, origin: Origin): this {
    return this.character(code, origin);
  }

  /** Whether a control sequence with this name of several units is shown with a space after it. */
  isWord(_name: string): boolean {
    return true;
  }

  /** The units of a collected text that make one character with this one. */
  extentOf(_text: Text, at: number): [start: number, end: number] {
    return [at, at + 1];
  }

  escapeCharacter(origin: Origin = NO_ORIGIN): this {
    const escape = this.tex.eq.words[Int.EscapeChar];
    return escape >= 0 && escape < 256 ? this.character(escape, origin) : this;
  }

  escaped(name: string, origin: Origin = NO_ORIGIN): this {
    return this.escapeCharacter(origin).characters(name, origin);
  }

  /** Prints TeX's own words, with each `\name` in them as a control sequence. */
  phrase(text: string): this {
    text.split(/\\([a-zA-Z]+)/).forEach((part, index) => (index % 2 ? this.escaped(part) : this.text(part)));
    return this;
  }

  int(value: number): this {
    return this.text(String(value));
  }

  scaled(value: number): this {
    return this.text(formatScaled(value));
  }

  newline(origin: Origin = NO_ORIGIN): this {
    const { target } = this.tex.progress;
    if (target === Target.File) this.endLine(this.file, origin);
    if (target > Target.Both) return this;
    if (target & Target.Terminal) this.endLine(this.terminal, origin);
    if (target & Target.Log) this.endLine(this.log, origin);
    return this;
  }

  /** Prints at the start of a line. */
  fresh(text = ""): this {
    const { target } = this.tex.progress;
    // As in TeX, one test serves both: a line begun in the log alone gives the terminal an empty line too.
    const midLine =
      (target & Target.Terminal && this.terminal.column > 0) || (target & Target.Log && this.log.column > 0);
    if (midLine || target === Target.File) this.newline();
    // To TeX a string of one character is that character, so encTeX converts it.
    return text.length === 1 ? this.character(text.charCodeAt(0)) : this.text(text);
  }

  /** Makes room for an item of this length, as before a message or a file's name. */
  separate(length: number): this {
    if (this.terminal.column + length > this.lineWidth - 2) return this.newline();
    return this.terminal.column > 0 || this.log.column > 0 ? this.text(" ") : this;
  }

  /** Writes ASCII straight to a stream, with no conversion and no effect on its column. */
  direct(stream: Stream, text: string): void {
    for (let at = 0; at < text.length; at++) stream.append(text.charCodeAt(at), Tag.None, NO_ORIGIN, NO_ORIGIN);
  }

  to(target: Target, print: () => unknown): void {
    const { progress } = this.tex;
    const old = progress.target;
    progress.target = target;
    print();
    progress.target = old;
  }

  on(occasion: Occasion, print: () => void): void {
    const old = this.occasion;
    this.occasion = occasion;
    print();
    this.occasion = old;
  }

  collect(print: (tex: Engine, text: Text) => unknown, target = Target.Text): Text {
    const text = new Text();
    return this.collectInto(text, target, print, text);
  }

  /** Like `collect`, for `\string` and its like, which macros call all the time. The next call reuses the text. */
  collectBriefly<Operand>(print: (tex: Engine, operand: Operand) => unknown, operand: Operand): Text {
    this.lent.length = 0;
    return this.collectInto(this.lent, Target.Text, print, operand);
  }

  /** Prints a part of what was collected. */
  replay(text: Text, start: number, end: number): this {
    for (let at = start; at < end; at++) {
      this.tag = text.tags[at];
      this.unit(text.units[at], text.origins[at]);
    }
    this.tag = Tag.None;
    return this;
  }

  /** Prints the collected text of a `\message`, whose characters have had their conversion already. */
  message(text: Text): this {
    return this.replay(text, 0, text.units.length);
  }

  /** Back to ordinary printing, after a job was cut short. */
  reset(): void {
    this.occasion = TRANSCRIPT;
    this.tag = Tag.None;
  }

  occasionStep(): Origin {
    const { occasion, tex } = this;
    const value = this.switchValue;
    const cause = this.switchCause;
    if (occasion !== this.recorded || value !== this.recordedValue || cause !== this.recordedCause) {
      this.recorded = occasion;
      this.recordedValue = value;
      this.recordedCause = cause;
      this.recordedStep = tex.origins.add(StepKind.Occasion, occasion.command, occasion.channel, value, cause);
    }
    return this.recordedStep;
  }

  /** Adds the collected text of a `\special` to a stream, where it goes through no further conversion. */
  special(stream: Stream, { units, origins, tags }: Text): void {
    units.forEach((unit, at) => {
      const origin = origins[at];
      stream.append(unit & 0xff, tags[at], origin, origin === NO_ORIGIN ? NO_ORIGIN : this.occasionStep());
    });
  }

  /** The dialect's switch that governs this occasion, and the assignment that set it. */
  protected get switchValue(): number {
    return 0;
  }

  protected get switchCause(): Origin {
    return NO_ORIGIN;
  }

  protected get inMessage(): boolean {
    return this.occasion.channel === Channel.Message;
  }

  protected get collectsRawText(): boolean {
    return this.tex.progress.target === Target.Text && !this.inMessage;
  }

  protected breaksLine(code: number): boolean {
    const { eq, progress } = this.tex;
    return code === eq.words[Int.NewLineChar] && (progress.target < Target.Context || this.inMessage);
  }

  /** Prints a character as it is or in `^^` form, and records which. `flags` are kept with its code. */
  protected printable(code: number, origin: Origin, asItIs: boolean, flags = 0): this {
    const { eq, origins } = this.tex;
    const kind = asItIs ? StepKind.Verbatim : StepKind.Caret;
    const step = origins.add(kind, origin, code | flags, eq.causes[Page.Xprn + code], NO_ORIGIN);
    if (asItIs) return this.unit(code, step);
    for (const character of caretForm(code)) this.replacement(character.charCodeAt(0), step, this.inMessage);
    return this;
  }

  protected replacement(code: number, step: Origin, seesNewLineChar: boolean): void {
    if (seesNewLineChar) this.unit(code, step);
    else this.put(code, step);
  }

  /** Sends a unit to the current target. */
  protected put(code: number, origin: Origin): void {
    const { target } = this.tex.progress;
    this.tally++;
    if (target >= Target.Context) this.collected.add(code, origin, this.tag);
    else if (target === Target.File) this.emit(this.file, code, origin);
    else {
      if (target & Target.Terminal) this.emitWrapping(this.terminal, code, origin);
      if (target & Target.Log) this.emitWrapping(this.log, code, origin);
    }
  }

  protected emitWrapping(stream: Stream, code: number, origin: Origin): void {
    this.emit(stream, code, origin);
    if (++stream.column === this.lineWidth) this.wrap(stream);
  }

  protected wrap(stream: Stream): void {
    this.endLine(stream, this.tex.origins.add(StepKind.Wrap, NO_ORIGIN, 0, 0, NO_ORIGIN));
  }

  /** The last conversion, from an internal unit to bytes. */
  protected emit(stream: Stream, code: number, origin: Origin): void {
    this.write(stream, this.tex.eq.words[Page.Xchr + code], this.throughXchr(code, origin));
  }

  /** The origin of what xchr makes of a unit. */
  protected throughXchr(code: number, origin: Origin): Origin {
    const { eq, origins } = this.tex;
    const slot = Page.Xchr + code;
    return eq.words[slot] === code ? origin : origins.add(StepKind.Xchr, origin, code, 0, eq.causes[slot]);
  }

  protected endLine(stream: Stream, origin: Origin): void {
    this.write(stream, NEWLINE, origin);
    stream.column = 0;
  }

  protected write(stream: Stream, byte: number, origin: Origin): void {
    const { tex } = this;
    stream.append(byte, this.tag, origin, origin === NO_ORIGIN ? NO_ORIGIN : this.occasionStep());
    if (tex.progress.outputSize++ === tex.host.limits.outputSize) exceed(tex, "outputSize");
  }

  private collectInto<Operand>(
    text: Text,
    target: Target,
    print: (tex: Engine, operand: Operand) => unknown,
    operand: Operand,
  ): Text {
    const { tex, collected: outer } = this;
    const old = tex.progress.target;
    this.collected = text;
    tex.progress.target = target;
    print(tex, operand);
    tex.progress.target = old;
    this.collected = outer;
    return text;
  }
}
