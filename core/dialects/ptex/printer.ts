// Prints Japanese characters.
import { NO_ORIGIN, type Origin, StepKind } from "../../origins/origin-table.ts";
import type { HeldUnit, Stream } from "../../origins/stream.ts";
import type { Engine } from "../../tex/data/engine.ts";
import type { StatePart } from "../../tex/data/hooks.ts";
import { stringToUnits } from "../../tex/data/state/names.ts";
import { Int, Page } from "../../tex/data/state/slots.ts";
import { Target } from "../../tex/data/state/state.ts";
import type { Token } from "../../tex/data/tokens.ts";
import { caretForm, Printer, Tag, type Text } from "../../tex/printing/printer.ts";
import { within } from "./codes.ts";
import { addStep, isJapaneseToken, type Japanese, joinOrigins } from "./japanese.ts";
import { JAPANESE_FLAG, JapaneseStep, Kcat } from "./slots.ts";
import { characterOfGlyph } from "./tracing.ts";

const SPACE = 32;
const [SHIFT_IN, SHIFT_OUT] = ["\x1b$B", "\x1b(B"];
const NOTHING: readonly HeldUnit[] = [];

/** `unitsToCome`: how many bytes the character being printed still lacks. */
const PRINTING: StatePart<{ unitsToCome: number }> = {
  name: "character being printed",
  initial: () => ({ unitsToCome: 0 }),
  clone: (state) => ({ ...state }),
};

/** Never breaks a line or a context within a character, and converts from the internal code on the way out. */
export class JapanesePrinter extends Printer {
  private readonly printing = this.tex.part(PRINTING);

  constructor(
    tex: Engine,
    private readonly japanese: Japanese,
  ) {
    super(tex);
  }

  override character(code: number, origin: Origin = NO_ORIGIN): this {
    const { progress, eq, origins } = this.tex;
    const breaksLine = code === eq.words[Int.NewLineChar] && progress.target < Target.Context;
    if (code >= JAPANESE_FLAG || progress.target === Target.Text || breaksLine || within(code, 32, 126)) {
      return this.unit(code, origin);
    }
    const isJapaneseByte = this.japanese.code.lengthFor(code) > 1 || this.japanese.code.isTrail(code);
    const printable = eq.words[Page.Xprn + code] !== 0 || (isJapaneseByte && !this.japanese.distinguishes);
    const step = origins.add(
      printable ? StepKind.Verbatim : StepKind.Caret,
      origin,
      code,
      eq.causes[Page.Xprn + code],
      0,
    );
    for (const unit of printable ? [code] : stringToUnits(caretForm(code))) this.put(unit, step);
    return this;
  }

  override rawText(units: readonly number[], origins: readonly Origin[]): this {
    for (let at = 0; at < units.length;) {
      const length = this.japanese.code.lengthAt(units, at);
      for (const end = at + length; at < end; at++) {
        this.character((units[at] & 0xff) + (length > 1 ? this.japanese.flag : 0), origins[at]);
      }
    }
    return this;
  }

  override glyph(code: number, origin: Origin): this {
    const { origins } = this.tex;
    const character = characterOfGlyph(
      origins,
      origins.kind(origin) === StepKind.Glyph ? origins.parent(origin) : origin,
    );
    return character === undefined ? this.character(code, origin) : this.wideCharacter(character, origin);
  }

  /** A font's slot is never taken for part of a Japanese character. */
  override missingGlyph(code: number, origin: Origin): this {
    if (within(code, 32, 126)) return this.character(code, origin);
    return this.text(caretForm(code), this.tex.origins.add(StepKind.Caret, origin, code, NO_ORIGIN, NO_ORIGIN));
  }

  /** pTeX shows a stray token after a Japanese character. */
  override afterTokenToReread(token: Token): void {
    if (isJapaneseToken(token)) this.escaped("BAD.");
  }

  override isWord(name: string): boolean {
    const { japanese, tex } = this;
    if (name.length < 2 || name.charCodeAt(0) < 128 + japanese.flag) return true;
    const units = stringToUnits(name);
    if (japanese.code.lengthAt(units, 0) !== units.length) return true;
    return tex.int(japanese.slotOf(japanese.code.codeAt(units, 0, units.length))) !== Kcat.Other;
  }

  /** Without encTeX, a message is collected as it is and made printable afterwards. */
  override message({ units, origins, tags }: Text): this {
    units.forEach((unit, at) => {
      this.tag = tags[at];
      this.character(unit, origins[at]);
    });
    this.tag = Tag.None;
    return this;
  }

  override newline(origin: Origin = NO_ORIGIN): this {
    const { progress } = this.tex;
    for (; this.printing.unitsToCome > 0; this.printing.unitsToCome--) {
      if (progress.target > Target.Both) continue;
      if (progress.target & Target.Terminal) this.write(this.terminal, SPACE, NO_ORIGIN);
      if (progress.target & Target.Log) this.write(this.log, SPACE, NO_ORIGIN);
    }
    return super.newline(origin);
  }

  override extentOf({ units }: Text, at: number): [start: number, end: number] {
    let start = 0;
    let toCome = 0;
    for (let next = 0; next <= at && next < units.length; next++) {
      if (toCome === 0 || units[next] < this.japanese.flag) start = next;
      toCome = this.follow(toCome, units[next]);
    }
    return at < units.length ? [start, at + 1 + toCome] : [at, at + 1];
  }

  protected override put(code: number, origin: Origin): void {
    const { target } = this.tex.progress;
    const before = target === Target.Context && this.collected.units.length === 0 ? 0 : this.printing.unitsToCome;
    const toCome = (this.printing.unitsToCome = this.follow(before, code));
    if (before === 0 && toCome > 0 && target <= Target.Both) {
      if (target & Target.Terminal && this.terminal.column + toCome >= this.lineWidth) this.wrap(this.terminal);
      if (target & Target.Log && this.log.column + toCome >= this.lineWidth) this.wrap(this.log);
    }
    super.put(code, origin);
  }

  protected override emit(stream: Stream, code: number, origin: Origin): void {
    if (code >= JAPANESE_FLAG) this.write(stream, code, origin);
    else super.emit(stream, code, origin);
  }

  /** Output conversion. Before TeX Live 2022 every byte goes through it; since then, only the flagged ones. */
  protected override write(stream: Stream, unit: number, origin: Origin): void {
    const { code, flag } = this.japanese;
    const byte = unit & 0xff;
    const starts = code.lengthFor(byte) > 1;
    if (unit < flag || (stream.held.length === 0 && !starts)) {
      if (stream.held.length === 0) this.shift(stream, false);
      stream.held = NOTHING;
      stream.shifted = false;
      return super.write(stream, byte, origin);
    }
    const isFirst = stream.held.length === 0;
    if (isFirst) this.shift(stream, true);
    else if (code.isUnicode && starts) this.release(stream);
    const held = (stream.held = [...stream.held, { byte, origin }]);
    if (isFirst) return;
    const bytes = held.map((each) => each.byte);
    if (code.lengthAt(bytes, 0) === bytes.length) this.convert(stream, code.codeAt(bytes, 0, bytes.length));
    else if (bytes.length === (code.isUnicode ? 4 : 2)) this.release(stream);
  }

  /** How many units of its character are still to come after this one. */
  private follow(toCome: number, unit: number): number {
    const { code, flag } = this.japanese;
    if (unit < flag) return 0;
    return toCome > 0 ? toCome - 1 : code.lengthFor(this.tex.eq.words[Page.Xchr + (unit & 0xff)]) - 1;
  }

  private convert(stream: Stream, character: number): void {
    const { tex } = this;
    const parts = joinOrigins(
      tex.origins,
      stream.held.map(({ origin }) => origin),
    );
    const onTerminal = stream.kind === "terminal";
    const step = addStep(tex, JapaneseStep.Written, parts, character, Number(onTerminal));
    stream.held = NOTHING;
    for (const byte of this.japanese.code.encode(character, onTerminal ? "utf8" : tex.host.kanji)) {
      super.write(stream, byte, step);
    }
  }

  /** Writes bytes that turned out to be no character as they are. */
  private release(stream: Stream): void {
    const { held } = stream;
    stream.held = NOTHING;
    for (const { byte, origin } of held) super.write(stream, byte, origin);
  }

  private shift(stream: Stream, shifted: boolean): void {
    if (stream.shifted === shifted || stream.kind === "terminal" || this.tex.host.kanji !== "jis") return;
    stream.shifted = shifted;
    const step = addStep(this.tex, JapaneseStep.Shift, NO_ORIGIN, 0);
    for (const byte of stringToUnits(shifted ? SHIFT_IN : SHIFT_OUT)) super.write(stream, byte, step);
  }
}
