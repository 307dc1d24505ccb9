// Applies the output side of the \mubyte table while text is printed.
import type { Declaration } from "../../conversion/mubyte-table.ts";
import { Bypass, Channel, NO_ORIGIN, type Origin, StepKind } from "../../origins/origin-table.ts";
import type { Stream } from "../../origins/stream.ts";
import type { StatePart } from "../../tex/data/hooks.ts";
import { Int, Page } from "../../tex/data/state/slots.ts";
import { isPlainAscii, Printer, Text } from "../../tex/printing/printer.ts";
import { convertsBytes, levelOf, SpecialOut, uses } from "./switches.ts";

/** `isPending`: a `\noconvert` has been printed, and its effect not yet used. */
const NO_CONVERT: StatePart<{ isPending: boolean }> = {
  name: "noconvert",
  initial: () => ({ isPending: false }),
  clone: (state) => ({ ...state }),
};

export class EncTexPrinter extends Printer {
  private readonly noConvert = this.tex.part(NO_CONVERT);

  override character(code: number, origin: Origin = NO_ORIGIN): this {
    if (this.collectsRawText && !this.convertsSpecial) return this.unit(code, origin);
    const { eq, mubyte } = this.tex;
    const bypassed = this.takeNoConvert();
    const record = mubyte.byByte[code];
    if ((record === undefined && isPlainAscii(code)) || this.breaksLine(code)) return this.unit(code, origin);
    if (record !== undefined && !bypassed && this.converts) return this.record(record, origin, this.inMessage);
    const asItIs = isPlainAscii(code) || eq.words[Page.Xprn + code] !== 0 || this.convertsSpecial;
    const reason = bypassed ? Bypass.NoConvert : Bypass.SwitchedOff;
    return this.printable(code, origin, asItIs, record === undefined ? 0 : reason);
  }

  override replacesControlSequence(cs: number, origin: Origin): boolean {
    const { eq, mubyte } = this.tex;
    const { channel, switches } = this.occasion;
    if (this.takeNoConvert() || channel === Channel.Transcript || channel === Channel.SourceLine) return false;
    if (eq.meanings[cs].command.name === "noconvert") return (this.noConvert.isPending = true);
    const record = switches && this.switchValue > 1 ? mubyte.byControlSequence.get(cs) : undefined;
    if (record === undefined || record.noexpand) return false;
    this.record(record, origin, true);
    return true;
  }

  override special(stream: Stream, text: Text): void {
    const specialOut = this.occasion.switches?.[1];
    if (!specialOut || !uses(specialOut, SpecialOut.Xchr)) return super.special(stream, text);
    const converted = new Text();
    text.units.forEach((unit, at) =>
      converted.add(this.tex.int(Page.Xchr + unit), this.throughXchr(unit, text.origins[at]), text.tags[at]),
    );
    super.special(stream, converted);
  }

  protected override get switchValue(): number {
    const { switches } = this.occasion;
    return switches ? levelOf(switches).value : this.tex.eq.words[Int.MubyteLog];
  }

  protected override get switchCause(): Origin {
    const { switches } = this.occasion;
    return switches ? levelOf(switches).cause : this.tex.eq.causes[Int.MubyteLog];
  }

  private get converts(): boolean {
    return this.occasion.switches ? convertsBytes(this.switchValue) : this.switchValue > 0;
  }

  /** The bytes of such a `\special` go through the table, but never turn into `^^` forms. */
  private get convertsSpecial(): boolean {
    return this.occasion.channel === Channel.Special && this.converts;
  }

  private takeNoConvert(): boolean {
    const { isPending } = this.noConvert;
    this.noConvert.isPending = false;
    return isPending;
  }

  private record(record: Declaration, origin: Origin, seesNewLineChar: boolean): this {
    const { origins } = this.tex;
    const step = origins.note(origins.add(StepKind.MubyteOut, origin, 0, record.id, NO_ORIGIN));
    for (const byte of record.bytes) this.replacement(byte, step, seesNewLineChar);
    return this;
  }
}
