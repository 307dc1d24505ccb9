// Turns the recorded way of one character through pTeX or upTeX into the steps of a journey.

import { codePointLabel } from "../bytes/hex.ts";
import { JapaneseStep, type JapaneseView, type Layer } from "../dialects/ptex/view.ts";
import {
  Channel,
  NO_ORIGIN,
  type Origin,
  type OriginTable,
  type SourceSpan,
  StepKind,
} from "../origins/origin-table.ts";
import { Tie } from "../origins/ties.ts";
import { stringToUnits } from "../tex/data/state/names.ts";
import { caretForm } from "../tex/printing/printer.ts";
import { guessBehind, guessRule } from "./japanese-guess.ts";
import { addInnerStep, addToken, type StepDetails, type StepList } from "./journey-steps.ts";
import type { Stage, Step } from "./run.ts";

type Script = NonNullable<Step["script"]>;

/** How far the character has come. It only moves forward, and the engine records no step for doing so. */
const enum Phase {
  /** Still bytes of a line: a "token" step is owed before anything else can happen to it. */
  InLine,
  /** A token: if it is printed by `\message` or `\special`, a "string-pool" step is owed first. */
  Token,
  /** Handed to the printer. */
  Printing,
}

/** The rule of a string that no command of the user's made. */
export const UNNAMED_STRING = "made a string";

/** How the string pool holds a character. */
const POOL_FORMS: Record<Script, string> = { unknown: ", bare bytes", japanese: ", flagged 256–511", "8-bit": "" };

export const hatsFor = (bytes: readonly number[]): number[] => bytes.flatMap((byte) => stringToUnits(caretForm(byte)));

/** How the character was printed, if it was. */
export interface Showing {
  readonly channel?: Channel;
  /** That of the token, where the token itself was printed. */
  readonly category?: number;
}

/** Adds the stages of a character, each marked with what the engine takes its bytes for. */
export class JapaneseSteps {
  /** What the engine takes the bytes for by now; undefined until it has read them. */
  private script: Script | undefined = undefined;
  /** All the bytes of a character that macros put together, of which only the first left its steps. */
  private whole: readonly number[] | undefined = undefined;
  private phase: Phase;
  private readonly origins: OriginTable;

  constructor(
    private readonly list: StepList,
    private readonly japanese: JapaneseView,
    private readonly span: SourceSpan | undefined,
    private readonly showing: Showing,
  ) {
    this.origins = list.provenance.tex.origins;
    // TeX's own words come from no line, and an error's context shows a line without making tokens of it.
    const owesToken = span !== undefined && showing.channel !== Channel.SourceLine;
    this.phase = owesToken ? Phase.InLine : Phase.Token;
  }

  get isJapanese(): boolean {
    return this.script === "japanese";
  }

  addAll(layers: readonly Layer[]): void {
    const kinds = layers.map(({ kind }) => kind);
    const converts = kinds.includes(JapaneseStep.Converted) || kinds.includes(JapaneseStep.Escaped);
    if (this.span && !converts) this.addConversion("same");
    layers.forEach((layer, at) => this.addLayer(layer, kinds[at + 1]));
    this.ensureToken();
  }

  add(stage: Stage, rule: string, details: StepDetails = {}): void {
    this.list.add(stage, rule, this.script ? { ...details, script: this.script } : details);
  }

  /** Adds what is owed up to `Phase.Printing`: `\message` and `\special` make a string of their text first. */
  ensurePrinting(bytes = this.list.bytes): void {
    this.ensureToken();
    if (this.phase === Phase.Printing) return;
    this.phase = Phase.Printing;
    const { channel } = this.showing;
    if (channel === Channel.Message) this.addPool("\\message", bytes, NO_ORIGIN, "kept");
    if (channel === Channel.Special) this.addPool("\\special", bytes, NO_ORIGIN, "dropped");
  }

  /** Adds what is owed up to `Phase.Token`: the tokenizer leaves no step for an ordinary 8-bit token. */
  private ensureToken(): void {
    const { list, span } = this;
    if (this.phase !== Phase.InLine || !span) return;
    this.takeForToken("8-bit");
    const areSeveral = list.bytes.length > 1 && list.bytes[0] >= 128 && !list.macros.startsActive;
    if (areSeveral) this.add("token", "8-bit, one for each byte");
    else this.withScript(() => addToken(list, span, this.showing.category));
  }

  private takeForToken(script: Script): void {
    this.script = script;
    if (this.phase === Phase.InLine) this.phase = Phase.Token;
  }

  private loseTrack(bytes: readonly number[]): void {
    if (bytes.some((byte) => byte >= 128)) this.script = "unknown";
  }

  private addLayer({ kind, members }: Layer, next: Layer["kind"] | undefined): void {
    const { origins, japanese } = this;
    const [step] = members;
    const codes = (): number[] => members.map((member) => origins.code(member) & 0xff);
    const internal = (): number[] => members.flatMap((member) => japanese.internalBytes(japanese.characterOf(member)));
    switch (kind) {
      case StepKind.Span:
      case StepKind.Name:
      case StepKind.Wrap:
      case StepKind.Cut:
      case JapaneseStep.Shift:
        return;
      case JapaneseStep.Converted:
        return this.addInputConversion(step, internal());
      case JapaneseStep.Escaped:
        return this.addEscape(members);
      case StepKind.Xord:
        return this.add("xord", "by the TCX file", { bytes: codes(), cause: origins.cause(step) });
      case StepKind.Hats:
        return this.add("hats", "^^ notation", { bytes: this.whole ?? codes() });
      case JapaneseStep.Token:
        return this.addReading("japanese", this.tokenRule(step), internal(), japanese.settingOf(step));
      case JapaneseStep.Bytes:
        return this.addReadingAsBytes(members);
      case StepKind.Stringized:
        return this.addStringized(step, codes(), next);
      case JapaneseStep.Retokenized:
        return this.addRetokenized(step, internal());
      case StepKind.Caret:
        return this.addUnprintable(codes(), origins.detail(step));
      case StepKind.Verbatim:
        return this.addPrintable(codes(), origins.detail(step));
      case StepKind.Xchr:
        return this.ensurePrinting();
      case JapaneseStep.Written:
        return this.addOutputConversion(step, internal());
      case JapaneseStep.Glyph:
        this.ensureToken();
        return this.takeForToken("japanese");
      default:
        this.ensureToken();
        if (kind !== StepKind.Glyph || !this.isJapanese) this.withScript(() => addInnerStep(this.list, step));
    }
  }

  /** Marks the steps that code shared with the 8-bit engines adds. */
  private withScript(addSteps: () => void): void {
    const { steps } = this.list;
    const start = steps.length;
    addSteps();
    const { script } = this;
    for (let at = start; script && at < steps.length; at++) steps[at] = { ...steps[at], script };
  }

  private addConversion(rule: string, details?: StepDetails): void {
    const guess = this.span && guessBehind(this.list, this.japanese, this.span);
    this.add("input-conversion", guess ? `${rule}; ${guessRule(guess)}` : rule, details);
  }

  private addInputConversion(step: Origin, bytes: readonly number[]): void {
    const { from, joinsMark } = this.japanese.inputConversion(step);
    const rule = joinsMark ? "joins a kana and its mark" : `${from} to ${this.japanese.internalTitle}`;
    this.addConversion(rule, { bytes });
  }

  private addEscape(members: readonly Origin[]): void {
    const escapes = members.map((member) => this.japanese.escape(member));
    const [{ codePoint }] = escapes;
    const rule = codePoint ? `${codePointLabel(codePoint)} is not in JIS X 0208` : "not valid UTF-8";
    if (codePoint && this.list.macros.isMade && this.list.bytes.length > escapes.length) this.whole = this.list.bytes;
    this.addConversion(rule, { bytes: hatsFor(this.whole ?? escapes.map(({ byte }) => byte)) });
  }

  private tokenRule(step: Origin): string {
    const { japanese } = this;
    const { kcatcode, name } = japanese.categoryOf(step);
    return `Japanese ${japanese.text(japanese.characterOf(step))}, \\kcatcode ${kcatcode} (${name})`;
  }

  private addReading(script: Script, rule: string, bytes = this.list.bytes, cause: Origin = NO_ORIGIN): void {
    const isAgain = this.list.steps.at(-1)?.stage === "string-pool";
    const before = this.list.steps.findLast((step) => step.script && step.script !== "unknown")?.script;
    this.takeForToken(script);
    this.add(isAgain ? "retokenization" : "token", rule, { bytes, cause, changed: isAgain && before !== script });
  }

  private addReadingAsBytes(members: readonly Origin[]): void {
    const { japanese } = this;
    const [step] = members;
    const rule = `8-bit: ${japanese.rangeName(japanese.characterOf(step))} does not count as Japanese`;
    const bytes = members.map((member) => japanese.byteOf(member)!);
    this.addReading("8-bit", rule, bytes, japanese.settingOf(step));
  }

  private addStringized(step: Origin, bytes: readonly number[], next: Layer["kind"] | undefined): void {
    const command = this.origins.cause(step);
    const isReadAgain = next === JapaneseStep.Token || next === JapaneseStep.Bytes;
    const keepsTrack = !isReadAgain && (this.japanese.distinguishes || bytes[0] < 128);
    if (keepsTrack && this.isLatexOwn(command)) return this.ensureToken();
    this.addPool(this.list.textOf(command), bytes, command, isReadAgain ? "dropped" : "kept");
    if (!isReadAgain) this.addReading("8-bit", bytes[0] === 32 ? "space" : "8-bit, other");
  }

  private addRetokenized(step: Origin, bytes: readonly number[]): void {
    const command = this.japanese.commandOf(step);
    if (this.japanese.isMadeByCommand(step)) this.takeForToken("japanese");
    else if (this.isJapanese && this.isLatexOwn(command)) return;
    this.addPool(this.list.textOf(command), bytes, command, "kept");
    this.addReading("japanese", this.tokenRule(step), bytes);
  }

  /** LaTeX makes a string of a character many times over, which is only of interest where it does harm. */
  private isLatexOwn(command: Origin): boolean {
    return this.list.provenance.isLatex && this.origins.tie(command) !== Tie.Typed;
  }

  /** `flags` says what the command does with the marks on Japanese bytes, in an engine that has them. */
  private addPool(command: string, bytes: readonly number[], cause: Origin, flags: "kept" | "dropped"): void {
    this.ensureToken();
    if (flags === "dropped" || !this.japanese.distinguishes) this.loseTrack(bytes);
    const rule = (command || UNNAMED_STRING) + POOL_FORMS[this.script ?? "8-bit"];
    this.add("string-pool", rule, { bytes, cause, changed: false });
  }

  private addUnprintable(bytes: readonly number[], cause: Origin): void {
    this.ensurePrinting(bytes);
    this.add("printability", "unprintable", { bytes: hatsFor(bytes), cause });
  }

  private addPrintable(bytes: readonly number[], cause: Origin): void {
    const { japanese } = this;
    this.ensurePrinting(bytes);
    const isUsed = !japanese.distinguishes && japanese.usesByte(bytes[0]);
    if (!japanese.distinguishes) this.loseTrack(bytes);
    this.add("printability", isUsed ? `printable: ${japanese.internalTitle} uses it` : "printable", { bytes, cause });
  }

  private addOutputConversion(step: Origin, internal: readonly number[]): void {
    const { distinguishes, internalTitle } = this.japanese;
    this.ensurePrinting(internal);
    if (!distinguishes && this.script !== "unknown") this.addPrintable(internal, NO_ORIGIN);
    const { to, bytes } = this.japanese.outputConversion(step);
    this.takeForToken("japanese");
    this.add("output-conversion", to === internalTitle ? "same" : `${internalTitle} to ${to}`, { bytes });
  }
}
