// The last steps of a journey in an 8-bit engine, from a token to printed bytes, and the sentence that sums it up.

import { hex, hexBytes } from "../bytes/hex.ts";
import { Bypass, Channel, NO_ORIGIN, type Origin, StepKind } from "../origins/origin-table.ts";
import { stringToUnits } from "../tex/data/state/names.ts";
import { caretForm } from "../tex/printing/printer.ts";
import { MACRO_STAGES, macroSummary } from "./journey-macros.ts";
import { atPlace, type StepList } from "./journey-steps.ts";
import type { Place, Step } from "./run.ts";

const CHANNEL_NAMES = ["log", "\\write", "\\message", "\\special", "error context", "PDF string"];
const PRINT_KINDS = [StepKind.Caret, StepKind.Verbatim, StepKind.MubyteOut];

function whyOff(table: Step | undefined, source: Place | null): string {
  return table?.cause ? `off${atPlace(table.cause, source)}` : `never switched on (${table?.rule.split(", ")[1]})`;
}

/** How one character came to be printed. */
export class Printing {
  /** The step in which an output record converted it. */
  private readonly converted: Origin | undefined;
  /** Or else the step in which it was printed as it is, or in `^^` notation. */
  private readonly unconverted: Origin | undefined;
  private readonly xchr: Origin | undefined;
  private readonly isCaret: boolean;
  private readonly channel: Channel;

  constructor(
    private readonly list: StepList,
    chain: readonly Origin[],
    private readonly occasion: Origin,
    private readonly bytes: readonly number[],
  ) {
    const { origins } = list.provenance.tex;
    const step = chain.findLast((each) => PRINT_KINDS.includes(origins.kind(each)));
    const kind = step === undefined ? undefined : origins.kind(step);
    this.converted = kind === StepKind.MubyteOut ? step : undefined;
    this.unconverted = kind === StepKind.MubyteOut ? undefined : step;
    this.xchr = chain.findLast((each) => origins.kind(each) === StepKind.Xchr);
    this.isCaret = kind === StepKind.Caret;
    this.channel = occasion === NO_ORIGIN ? Channel.Transcript : origins.code(occasion);
  }

  get showsSourceLine(): boolean {
    return this.channel === Channel.SourceLine;
  }

  /** Whether the printer left a step for it. */
  get wasRecorded(): boolean {
    return (this.converted ?? this.unconverted ?? this.xchr) !== undefined;
  }

  addSteps(): void {
    const { list, converted, unconverted, xchr, bytes } = this;
    const { origins } = list.provenance.tex;
    if (unconverted !== undefined) this.show([origins.code(unconverted) & 0xffff]);
    else if (converted === undefined) this.show(xchr === undefined ? bytes : [origins.code(xchr)]);
    if (list.provenance.hasEncTex) this.addTableStep();
    if (unconverted !== undefined) this.addPrintability(origins.detail(unconverted));
    if (xchr === undefined) return;
    list.add("xchr", `\\xchrcode"${hex(origins.code(xchr))}`, { bytes, cause: origins.cause(xchr) });
  }

  summary(source: Place | null): string {
    const { steps } = this.list;
    const change = steps.findLast((step) => step.changed && !MACRO_STAGES.includes(step.stage));
    const byMacros = macroSummary(steps);
    const made = steps.find((step) => step.stage === "generated" && step.rule.startsWith("text of"));
    if (made && !change) return byMacros ?? `The ${made.rule}.`;

    const own = steps.slice(steps.findLastIndex((step) => step.stage === "read-back") + 1);
    const find = (stage: Step["stage"]): Step | undefined => own.findLast((step) => step.stage === stage);
    const [table, printability, xchr] = [find("mubyte-out"), find("printability"), find("xchr")];
    const shown = `Printed as ${this.isCaret ? String.fromCharCode(...this.bytes) : hexBytes(this.bytes)}`;
    if (this.converted !== undefined) return `${shown} by the \\mubyte record${atPlace(table?.cause, source)}.`;
    if (this.bypass === Bypass.NoConvert) return `${shown} because \\noconvert kept it from being converted.`;
    if (this.bypass === Bypass.SwitchedOff) return `${shown} because output conversion was ${whyOff(table, source)}.`;
    if (xchr) return `${shown} because xchr was changed${atPlace(xchr.cause, source)}.`;
    if (this.isCaret) {
      const remedy = table ? "and no \\mubyte record converts it" : "without a TCX file or -8bit";
      return `${shown} because this byte is not printable ${remedy}.`;
    }
    if (change) return `${shown}, which ${change.rule}${atPlace(change.cause, source)} made of it.`;
    if (byMacros) return byMacros;
    if (printability) return `${shown}, as it was read: the byte is printable${atPlace(printability.cause, source)}.`;
    return "Printed as it was read.";
  }

  private get bypass(): number {
    if (this.unconverted === undefined) return 0;
    return this.list.provenance.tex.origins.code(this.unconverted) & (Bypass.NoConvert | Bypass.SwitchedOff);
  }

  /** Notes what was handed to the printer, where that is text made of a command or a name. */
  private show(bytes: readonly number[]): void {
    const { list } = this;
    if (hexBytes(bytes) === hexBytes(list.bytes)) return;
    const rule = list.controlSequence === undefined ? "as TeX shows it" : `text of ${list.controlSequence}`;
    list.add("generated", rule, { bytes, changed: false });
  }

  private addTableStep(): void {
    const { list, converted, occasion, channel } = this;
    const { origins, mubyte } = list.provenance.tex;
    if (occasion === NO_ORIGIN) return;
    const name = channel === Channel.Write || channel === Channel.Special ? "\\mubyteout" : "\\mubytelog";
    const rule = `${CHANNEL_NAMES[channel]}, ${name}=${origins.detail(occasion)}`;
    if (converted !== undefined) {
      const { id, bytes, origin } = mubyte.declarations[origins.detail(converted)];
      list.add("mubyte-out", rule, { bytes, record: id, cause: origin, changed: true });
    } else if (this.bypass === Bypass.SwitchedOff) {
      list.add("mubyte-out", rule, { cause: origins.cause(occasion) });
    } else if (this.unconverted !== undefined) {
      list.add("mubyte-out", `${CHANNEL_NAMES[channel]}, ${this.bypass ? "\\noconvert" : "no record"}`);
    }
  }

  private addPrintability(cause: Origin): void {
    const { list } = this;
    const { hasEncTex } = list.provenance;
    const [code] = list.bytes;
    if (this.isCaret) {
      const bytes = stringToUnits(caretForm(code));
      list.add("printability", hasEncTex ? "\\xprncode 0" : "unprintable", { bytes, cause });
    } else if (code >= 127 || code < 32) {
      list.add("printability", hasEncTex ? "\\xprncode 1" : "printable", { bytes: list.bytes, cause });
    }
  }
}
