import { ENCODING_TITLES, FILE_ENCODINGS } from "../dialects/ptex/codes.ts";
import type { Japanese } from "../dialects/ptex/japanese.ts";
import { JapaneseStep, Kcat } from "../dialects/ptex/slots.ts";
import type { Layer } from "../dialects/ptex/tracing.ts";
import { Channel, type Origin, type OriginTable, type SourceSpan, StepKind } from "../origins/origin-table.ts";
import { caretForm } from "../tex/printing/printer.ts";
import { stringToUnits } from "../tex/data/state/names.ts";
import { addInnerStep, addToken, hex, type StepList } from "./journey-steps.ts";
import type { Stage, Step } from "./run.ts";

const KIND_NAMES = ["kanji", "kana", "other", "hangul"];

const hatsFor = (bytes: readonly number[]): number[] => bytes.flatMap((byte) => stringToUnits(caretForm(byte)));

/** How the character was printed, if it was. */
export interface Showing {
  readonly channel?: Channel;
  /** That of the token, where the token itself was printed. */
  readonly category?: number;
}

/** Adds the stages of a character in pTeX and upTeX, each marked with what the engine takes its bytes for. */
export class JapaneseSteps {
  script: Step["script"] = undefined;
  private readonly origins: OriginTable;
  private isToken: boolean;
  private isPrinted = false;

  constructor(
    private readonly list: StepList,
    private readonly japanese: Japanese,
    private readonly span: SourceSpan | undefined,
    private readonly showing: Showing,
  ) {
    this.origins = list.provenance.tex.origins;
    this.isToken = span === undefined || showing.channel === Channel.SourceLine;
  }

  addAll(layers: readonly Layer[]): void {
    const kinds = layers.map(({ kind }) => kind);
    const converts = kinds.includes(JapaneseStep.Converted) || kinds.includes(JapaneseStep.Escaped);
    if (this.span && !converts) this.add("input-conversion", "same");
    layers.forEach((layer, at) => this.addLayer(layer, kinds[at + 1]));
    this.becomeToken();
  }

  add(stage: Stage, rule: string, details: Parameters<StepList["add"]>[2] = {}): void {
    this.list.add(stage, rule, this.script ? { ...details, script: this.script } : details);
  }

  /** `\message` and `\special` make a string of their text first. */
  beginPrinting(bytes = this.list.bytes): void {
    this.becomeToken();
    if (this.isPrinted) return;
    this.isPrinted = true;
    const { channel } = this.showing;
    if (channel !== Channel.Message && channel !== Channel.Special) return;
    this.addPool(channel === Channel.Message ? "\\message" : "\\special", bytes, 0, channel === Channel.Special);
  }

  private addLayer({ kind, members }: Layer, next: Layer["kind"] | undefined): void {
    const { origins, japanese } = this;
    const [step] = members;
    const codes = (): number[] => members.map((member) => origins.code(member) & 0xff);
    const internal = (): number[] => members.flatMap((member) => japanese.code.bytesOf(origins.code(member)));
    switch (kind) {
      case StepKind.Span:
      case StepKind.Name:
      case StepKind.Wrap:
      case StepKind.Cut:
      case JapaneseStep.Shift:
        return;
      case JapaneseStep.Converted: {
        const from = ENCODING_TITLES[FILE_ENCODINGS[origins.detail(step) >> 1]];
        const rule = origins.detail(step) & 1 ? "joins a kana and its mark" : `${from} to ${this.internalTitle}`;
        return this.add("input-conversion", rule, { bytes: internal() });
      }
      case JapaneseStep.Escaped: {
        const point = origins.detail(step);
        const rule = point ? `U+${hex([point]).padStart(4, "0")} is not in JIS X 0208` : "not valid UTF-8";
        return this.add("input-conversion", rule, { bytes: hatsFor(codes()) });
      }
      case StepKind.Xord:
        return this.add("xord", "by the TCX file", { bytes: codes(), cause: origins.cause(step) });
      case StepKind.Hats:
        return this.add("hats", "^^ notation", { bytes: codes() });
      case JapaneseStep.Token:
        return this.addReading("japanese", this.tokenRule(step), internal(), origins.cause(step));
      case JapaneseStep.Bytes: {
        const rule = `8-bit: ${japanese.ranges.rangeOf(origins.code(step)).name} does not count as Japanese`;
        const bytes = members.map((member) => origins.detail(member));
        return this.addReading("8-bit", rule, bytes, origins.cause(step));
      }
      case StepKind.Stringized: {
        const isReadAgain = next === JapaneseStep.Token || next === JapaneseStep.Bytes;
        this.addPool(this.list.textOf(origins.cause(step)), codes(), origins.cause(step), isReadAgain);
        return isReadAgain ? undefined : this.addReading("8-bit", codes()[0] === 32 ? "space" : "8-bit, other");
      }
      case JapaneseStep.Retokenized:
        // What \kansuji and \Uchar make has the command for its source.
        if (origins.parent(step) === origins.cause(step)) [this.isToken, this.script] = [true, "japanese"];
        this.addPool(this.list.textOf(origins.cause(step)), internal(), origins.cause(step), false);
        return this.addReading("japanese", this.tokenRule(step), internal());
      case StepKind.Caret:
      case StepKind.Verbatim:
        return this.addPrintability(kind === StepKind.Verbatim, codes(), origins.detail(step));
      case StepKind.Xchr:
        return this.beginPrinting();
      case JapaneseStep.Written:
        return this.addOutputConversion(step, internal());
      case JapaneseStep.Glyph:
        this.becomeToken();
        this.script = "japanese";
        return;
      default:
        this.becomeToken();
        if (kind !== StepKind.Glyph || this.script !== "japanese") this.mark(() => addInnerStep(this.list, step));
    }
  }

  private get internalTitle(): string {
    return ENCODING_TITLES[this.japanese.code.name];
  }

  private tokenRule(step: Origin): string {
    const category = this.origins.detail(step);
    const character = this.japanese.code.text(this.origins.code(step));
    return `Japanese ${character}, \\kcatcode ${category} (${KIND_NAMES[category - Kcat.Kanji]})`;
  }

  private mark(addSteps: () => void): void {
    const { steps } = this.list;
    const start = steps.length;
    addSteps();
    const { script } = this;
    for (let at = start; script && at < steps.length; at++) steps[at] = { ...steps[at], script };
  }

  /** The tokenizer leaves no step for an ordinary 8-bit token. */
  private becomeToken(): void {
    const { list, span } = this;
    if (this.isToken || !span) return;
    this.isToken = true;
    this.script = "8-bit";
    if (list.bytes.length > 1 && list.bytes[0] >= 128) this.add("token", "8-bit, one for each byte");
    else this.mark(() => addToken(list, span, this.showing.category));
  }

  private addReading(script: Step["script"], rule: string, bytes = this.list.bytes, cause: Origin = 0): void {
    const isAgain = this.list.steps.at(-1)?.stage === "string-pool";
    const before = this.list.steps.findLast((step) => step.script && step.script !== "unknown")?.script;
    [this.isToken, this.script] = [true, script];
    this.add(isAgain ? "retokenization" : "token", rule, { bytes, cause, changed: isAgain && before !== script });
  }

  private loseTrack(bytes: readonly number[]): void {
    if (bytes.some((byte) => byte >= 128)) this.script = "unknown";
  }

  private addPool(command: string, bytes: readonly number[], cause: Origin, dropsFlags: boolean): void {
    this.becomeToken();
    if (dropsFlags || !this.japanese.distinguishes) this.loseTrack(bytes);
    const how = { unknown: ", bare bytes", japanese: ", flagged 256–511", "8-bit": "" }[this.script ?? "8-bit"];
    this.add("string-pool", (command || "made a string") + how, { bytes, cause, changed: false });
  }

  private addPrintability(printable: boolean, bytes: readonly number[], cause: Origin): void {
    const { distinguishes, code } = this.japanese;
    this.beginPrinting(bytes);
    if (!printable) return this.add("printability", "unprintable", { bytes: hatsFor(bytes), cause });
    const isUsed = !distinguishes && (code.lengthFor(bytes[0]) > 1 || code.isTrail(bytes[0]));
    if (!distinguishes) this.loseTrack(bytes);
    this.add("printability", isUsed ? `printable: ${this.internalTitle} uses it` : "printable", { bytes, cause });
  }

  private addOutputConversion(step: Origin, bytes: readonly number[]): void {
    const { origins, japanese, list } = this;
    this.beginPrinting(bytes);
    if (!japanese.distinguishes && this.script !== "unknown") this.addPrintability(true, bytes, 0);
    const encoding = origins.detail(step) ? "utf8" : list.provenance.tex.host.kanji;
    const to = ENCODING_TITLES[encoding];
    this.script = "japanese";
    this.add("output-conversion", to === this.internalTitle ? "same" : `${this.internalTitle} to ${to}`, {
      bytes: japanese.code.encode(origins.code(step), encoding),
    });
  }
}
