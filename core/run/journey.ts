import { japaneseOf } from "../dialects/ptex/ptex.ts";
import { JapaneseStep } from "../dialects/ptex/slots.ts";
import { Bypass, Channel, NO_ORIGIN, type Origin, type SourceSpan, StepKind } from "../origins/origin-table.ts";
import type { Stream } from "../origins/stream.ts";
import { caretForm, Tag } from "../tex/printing/printer.ts";
import { GlyphFlag } from "../tex/typesetting/shipout/typeset-text.ts";
import { JapaneseJourney } from "./japanese-journey.ts";
import {
  addFontStep,
  addInnerStep,
  addInputSteps,
  atPlace,
  chainTo,
  fontSummary,
  hex,
  StepList,
} from "./journey-steps.ts";
import type { Provenance } from "./provenance.ts";
import type { Journey, Place, Step } from "./run.ts";

/** A file can be written and read back any number of times; a journey shows the last few. */
const MAX_READ_BACKS = 8;

const CHANNEL_NAMES = ["log", "\\write", "\\message", "\\special", "error context"];
const PRINT_KINDS = [StepKind.Caret, StepKind.Verbatim, StepKind.MubyteOut];
const READ_KINDS: readonly number[] = [
  ...[StepKind.MubyteIn, StepKind.Xord, StepKind.Hats],
  ...[JapaneseStep.Converted, JapaneseStep.Escaped, JapaneseStep.Token, JapaneseStep.Bytes],
];

function addSource(list: StepList, span: SourceSpan, readBacks: number): void {
  const { name, bytes: all } = list.provenance.tex.origins.sources[span.source];
  const bytes = Array.from(all.subarray(span.start, span.end));
  const writing = readBacks > 0 ? list.provenance.writing(span) : undefined;
  const written = writing?.stream.origin(span.start)
    ? outputJourney(writing.by, writing.stream, span.start, readBacks - 1)
    : undefined;
  if (written) list.steps.push(...written.steps);
  list.add(written ? "read-back" : "file", `${name}:${span.line}`, { bytes, changed: false });
}

/** How one character came to be printed. */
class Printing {
  private readonly step: Origin | undefined;
  private readonly kind: StepKind | undefined;
  private readonly channel: Channel;

  constructor(
    private readonly list: StepList,
    private readonly chain: readonly Origin[],
    private readonly occasion: Origin,
    private readonly bytes: readonly number[],
  ) {
    const { origins } = list.provenance.tex;
    this.step = chain.findLast((step) => PRINT_KINDS.includes(origins.kind(step)));
    this.kind = this.step === undefined ? undefined : origins.kind(this.step);
    this.channel = occasion === NO_ORIGIN ? Channel.Transcript : origins.code(occasion);
  }

  get showsSourceLine(): boolean {
    return this.channel === Channel.SourceLine;
  }

  addSteps(): void {
    const { list, step, kind, bytes } = this;
    const { origins, dialect } = list.provenance.tex;
    const xchr = this.chain.findLast((each) => origins.kind(each) === StepKind.Xchr);
    if (step !== undefined && kind !== StepKind.MubyteOut) this.show([origins.code(step) & 0xffff]);
    else if (step === undefined) this.show(xchr === undefined ? bytes : [origins.code(xchr)]);
    if (dialect.commands.has("mubyte")) this.addTableStep();
    if (step !== undefined && kind !== StepKind.MubyteOut) {
      const [code] = list.bytes;
      const caret = caretForm(code);
      const shown = kind === StepKind.Caret ? Array.from(caret, (character) => character.charCodeAt(0)) : list.bytes;
      const rule = dialect.commands.has("xprncode")
        ? `\\xprncode ${kind === StepKind.Caret ? 0 : 1}`
        : kind === StepKind.Caret
          ? "unprintable"
          : "printable";
      if (kind === StepKind.Caret || code >= 127 || code < 32)
        list.add("printability", rule, { bytes: shown, cause: origins.detail(step) });
    }
    if (xchr !== undefined)
      list.add("xchr", `\\xchrcode"${hex([origins.code(xchr)])}`, { bytes, cause: origins.cause(xchr) });
  }

  summary(source: Place | null): string {
    const { list, kind, bytes } = this;
    const own = list.steps.slice(list.steps.findLastIndex((step) => step.stage === "read-back") + 1);
    const find = (stage: Step["stage"]): Step | undefined => own.findLast((step) => step.stage === stage);
    const [table, printability, xchr] = [find("mubyte-out"), find("printability"), find("xchr")];
    const shown = `Printed as ${kind === StepKind.Caret ? String.fromCharCode(...bytes) : hex(bytes)}`;
    if (kind === StepKind.MubyteOut) return `${shown} by the \\mubyte record${atPlace(table?.cause, source)}.`;
    if (this.bypass === Bypass.NoConvert) return `${shown} because \\noconvert kept it from being converted.`;
    if (this.bypass === Bypass.SwitchedOff) {
      return `${shown} because output conversion was ${table?.cause ? `off${atPlace(table.cause, source)}` : `never switched on (${table?.rule.split(", ")[1]})`}.`;
    }
    if (xchr) return `${shown} because xchr was changed${atPlace(xchr.cause, source)}.`;
    if (kind === StepKind.Caret)
      return `${shown} because this byte is not printable${table ? " and no \\mubyte record converts it" : " without a TCX file or -8bit"}.`;
    const change = list.steps.findLast((step) => step.changed);
    if (change) return `${shown}, which ${change.rule}${atPlace(change.cause, source)} made of it.`;
    return printability
      ? `${shown}, as it was read: the byte is printable${atPlace(printability.cause, source)}.`
      : "Printed as it was read.";
  }

  private get bypass(): number {
    const isFlagged = this.step !== undefined && this.kind !== StepKind.MubyteOut;
    return isFlagged
      ? this.list.provenance.tex.origins.code(this.step ?? 0) & (Bypass.NoConvert | Bypass.SwitchedOff)
      : 0;
  }

  /** Notes what was handed to the printer, where that is text made of a command or a name. */
  private show(bytes: readonly number[]): void {
    const { list } = this;
    if (hex(bytes) === hex(list.bytes)) return;
    const rule = list.controlSequence === undefined ? "as TeX shows it" : `text of ${list.controlSequence}`;
    list.add("generated", rule, { bytes, changed: false });
  }

  private addTableStep(): void {
    const { list, step, occasion, channel } = this;
    const { origins, mubyte } = list.provenance.tex;
    if (occasion === NO_ORIGIN) return;
    const name = channel === Channel.Write || channel === Channel.Special ? "\\mubyteout" : "\\mubytelog";
    const rule = `${CHANNEL_NAMES[channel]}, ${name}=${origins.detail(occasion)}`;
    if (step !== undefined && this.kind === StepKind.MubyteOut) {
      const { id, bytes, origin } = mubyte.declarations[origins.detail(step)];
      list.add("mubyte-out", rule, { bytes, record: id, cause: origin, changed: true });
    } else if (this.bypass === Bypass.SwitchedOff) list.add("mubyte-out", rule, { cause: origins.cause(occasion) });
    else if (step !== undefined)
      list.add("mubyte-out", `${CHANNEL_NAMES[channel]}, ${this.bypass ? "\\noconvert" : "no record"}`);
  }
}

function addWayIn(list: StepList, origin: Origin, token: { category?: number } | undefined, readBacks: number): void {
  const span = list.provenance.tex.origins.resolve(origin);
  let chain = chainTo(list.provenance, origin);
  if (span) {
    addSource(list, span, readBacks);
    chain = addInputSteps(list, chain, span, token);
  }
  for (const step of chain) addInnerStep(list, step);
}

function japaneseJourney(list: StepList, origin: Origin, readBacks: number): JapaneseJourney | undefined {
  const japanese = japaneseOf(list.provenance.tex);
  return japanese && new JapaneseJourney(list, japanese, origin, (span) => addSource(list, span, readBacks));
}

/** Where a character was read back from a file that got it unconverted, that is the likelier cause of any fault. */
function unconvertedWrite(steps: readonly Step[], source: Place | null): string {
  const written = steps.slice(
    0,
    Math.max(
      0,
      steps.findLastIndex(({ stage }) => stage === "read-back"),
    ),
  );
  const off = written.findLast(({ stage, record, cause }) => stage === "mubyte-out" && record === undefined && cause);
  return off ? ` It was read back from a file written with output conversion off${atPlace(off.cause, source)}.` : "";
}

function generatedSummary(kind: StepKind): string {
  if (kind === StepKind.Wrap) return "TeX broke the line here because it had reached 79 bytes.";
  return kind === StepKind.Cut
    ? "TeX cut the context here to make it fit the line."
    : "TeX's own words, from no source.";
}

export function outputJourney(
  provenance: Provenance,
  stream: Stream,
  offset: number,
  readBacks = MAX_READ_BACKS,
): Journey {
  const { origins, fonts } = provenance.tex;
  const output = provenance.characterAt(stream, offset);
  const bytes = Array.from(stream.bytes(output.start, output.end));
  const origin = stream.origin(offset);
  const source = provenance.firstPlace(origin);
  const list = new StepList(provenance);
  const japanese = japaneseJourney(list, origin, readBacks);
  if (japanese) {
    const summary =
      stream.kind === "typeset"
        ? japanese.addTypeset(stream, offset, source)
        : japanese.addPrinted(stream, offset, bytes, source);
    return { output, source, steps: list.steps, summary: summary ?? generatedSummary(origins.kind(origin)) };
  }
  if (stream.kind === "typeset") {
    const { name } = fonts[stream.occasion(offset)];
    const missing = (stream.tag(offset) & GlyphFlag.Missing) !== 0;
    addWayIn(list, origin, {}, readBacks);
    addFontStep(list, name, bytes[0], missing);
    return { output, source, steps: list.steps, summary: fontSummary(name, bytes[0], missing) };
  }

  const chain = chainTo(provenance, origin);
  const printing = new Printing(list, chain, stream.occasion(offset), bytes);
  const tag = stream.tag(offset);
  const isOwnToken = tag !== Tag.None && !chain.some((step) => origins.kind(step) === StepKind.Stringized);
  addWayIn(
    list,
    origin,
    printing.showsSourceLine ? undefined : { category: isOwnToken ? tag - 1 : undefined },
    readBacks,
  );
  const isOwnWords =
    list.steps.length === 0 &&
    !chain.some((step) => PRINT_KINDS.includes(origins.kind(step)) || origins.kind(step) === StepKind.Xchr);
  if (isOwnWords) list.add("generated", "TeX's own words", { bytes });
  else printing.addSteps();
  const made = list.steps.find((step) => step.stage === "generated" && step.rule.startsWith("text of"));
  const isPlain = !list.steps.some((step) => step.changed);
  const summary = isOwnWords
    ? generatedSummary(origins.kind(origin))
    : made && isPlain
      ? `The ${made.rule}.`
      : printing.summary(source);
  const earlier = unconvertedWrite(list.steps, source);
  list.add("output", stream.name, { bytes, changed: false });
  return { output, source, steps: list.steps, summary: summary + earlier };
}

/** What became of a source byte that no output shows. */
export function inputJourney(provenance: Provenance, file: string, offset: number): Journey | undefined {
  const { origins } = provenance.tex;
  const address = origins.addressOf(file, offset);
  if (address === undefined) return undefined;
  let origin = origins.span(address, 1);
  for (let step = -1; step >= -origins.stepCount; step--) {
    const place = READ_KINDS.includes(origins.kind(step)) ? provenance.place(step) : null;
    if (place?.file === file && place.start <= offset && offset < place.end) origin = step;
  }
  const list = new StepList(provenance);
  const japanese = japaneseJourney(list, origin, 0);
  if (japanese) japanese.addWayIn();
  else addWayIn(list, origin, {}, 0);
  return {
    source: provenance.place(origin),
    steps: list.steps,
    summary: "Its line was read, but this character reaches no output.",
  };
}
