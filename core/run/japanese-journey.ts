// The journey of one character through pTeX or upTeX: its last steps, and the sentence that sums it up.

import { hex, hexBytes } from "../bytes/hex.ts";
import { JapaneseStep, type JapaneseView, type Layer } from "../dialects/ptex/view.ts";
import { Channel, NO_ORIGIN, type Origin, type SourceSpan, StepKind } from "../origins/origin-table.ts";
import type { Stream } from "../origins/stream.ts";
import { Tag } from "../tex/printing/printer.ts";
import { GlyphFlag } from "../tex/typesetting/shipout/typeset-text.ts";
import { guessBehind, guessSentence } from "./japanese-guess.ts";
import { japaneseTexts } from "./japanese-glyphs.ts";
import { JapaneseSteps, type Showing, UNNAMED_STRING } from "./japanese-steps.ts";
import { macroSummary } from "./journey-macros.ts";
import { atPlace, fontSummary, type StepList } from "./journey-steps.ts";
import type { Place } from "./run.ts";

export class JapaneseJourney {
  private readonly layers: Layer[];

  constructor(
    private readonly list: StepList,
    private readonly japanese: JapaneseView,
    private readonly origin: Origin,
    private readonly addSource: (span: SourceSpan) => void,
  ) {
    this.layers = japanese.layersOf(origin);
  }

  /** Adds the steps up to the last one that was recorded. */
  addWayIn(showing: Showing = {}): JapaneseSteps {
    const span = this.span();
    if (span) this.addSource(span);
    const steps = new JapaneseSteps(this.list, this.japanese, span, showing);
    steps.addAll(this.layers);
    return steps;
  }

  /** Adds all the steps that end in a glyph, and returns the summary. */
  addTypeset(stream: Stream, offset: number, source: Place | null): string {
    const { fonts } = this.list.provenance.tex;
    const [{ name }, slot] = [fonts[stream.occasion(offset)], stream.byte(offset)];
    const missing = (stream.tag(offset) & GlyphFlag.Missing) !== 0;
    const character = this.japanese.characterOfGlyph(this.origin);
    const steps = this.addWayIn();
    if (character === undefined) {
      steps.add("font", `${name} ${missing ? "lacks" : "has"} slot "${hex(slot)}`, {
        bytes: [slot],
        changed: missing,
      });
      const sentences = [macroSummary(this.list.steps), fontSummary(name, slot, missing)];
      return sentences.filter(Boolean).join(" ") + this.whyBytes(source);
    }
    const bytes = this.japanese.internalBytes(character);
    steps.add("font", missing ? "no Japanese font" : `${name}, class ${slot}`, { bytes, changed: missing });
    if (missing) return "Left out, because no Japanese font is selected.";
    const drawn = japaneseTexts(this.list.provenance.tex)(offset);
    const standsFor = drawn === this.japanese.text(character) ? "" : ` In that font its code stands for ${drawn}.`;
    const setting = `Set in the Japanese font ${name}, with the size of its class ${slot}.${standsFor}`;
    return this.garbling("Set") ?? [macroSummary(this.list.steps), setting].filter(Boolean).join(" ");
  }

  /** Adds all the steps that end in printed bytes. Returns the summary, or nothing for TeX's own words. */
  addPrinted(stream: Stream, offset: number, bytes: readonly number[], source: Place | null): string | undefined {
    const { list, japanese } = this;
    const { origins } = list.provenance.tex;
    const [occasion, tag] = [stream.occasion(offset), stream.tag(offset)];
    const channel = occasion === NO_ORIGIN ? Channel.Transcript : origins.code(occasion);
    const isOwnToken = tag !== Tag.None && !this.find(StepKind.Stringized);
    const steps = this.addWayIn({ channel, category: isOwnToken ? tag - 1 : undefined });
    if (list.steps.length === 0) {
      list.add("generated", "TeX's own words", { bytes });
      list.add("output", stream.name, { bytes, changed: false });
      return this.find(JapaneseStep.Shift) ? "ISO-2022-JP switches between ASCII and Japanese here." : undefined;
    }
    const wasJapanese = steps.isJapanese;
    const [xchr, written] = [this.find(StepKind.Xchr), this.find(JapaneseStep.Written)];
    const isOther = !xchr && hexBytes(bytes) !== hexBytes(list.bytes) && !this.find(StepKind.Caret);
    const made = isOther && list.controlSequence;
    if (made) steps.add("generated", `text of ${made}`, { bytes, changed: false });
    else if (isOther && list.macros.isMade) steps.add("generated", "as TeX shows it", { bytes, changed: false });
    steps.ensurePrinting();
    if (xchr && !written) steps.add("xchr", "by the TCX file", { bytes, cause: origins.cause(xchr) });
    if (!written && bytes.some((byte) => byte >= 128)) {
      steps.add("output-conversion", `not converted: ${this.whyNotConverted(channel)}`, { bytes, changed: false });
    }
    steps.add("output", stream.name, { bytes, changed: false });

    const garbling = this.garbling("Printed");
    if (garbling) return garbling;
    if (made) return macroSummary(list.steps) ?? `The text of ${made}.`;
    if (written) return `Printed as the Japanese character ${japanese.text(japanese.characterOf(written))}.`;
    if (wasJapanese && channel === Channel.Special) {
      return `A \\special keeps the internal code, which is ${japanese.internalTitle}.`;
    }
    return this.eightBitSummary(bytes, source);
  }

  /** The character was garbled on its way into a file, such as a contents file, and has been read back from there. */
  private earlierGarbling(verb: string): string | undefined {
    const { japanese } = this;
    const { steps } = this.list;
    const readBack = steps.findLastIndex(({ stage }) => stage === "read-back");
    const at = steps.findIndex(({ stage, script }) => stage === "output-conversion" && script === "japanese");
    const eightBit = steps.slice(0, at).findLast(({ stage, script }) => stage === "hats" || script === "8-bit");
    const token = this.find(JapaneseStep.Token);
    if (at < 0 || at > readBack || !eightBit || eightBit.bytes.length < 2 || token === undefined) return undefined;
    const result = japanese.text(japanese.characterOf(token));
    return (
      `${verb} as ${result} because the 8-bit characters ${hexBytes(eightBit.bytes)} ` +
      `passed for one ${japanese.internalTitle} character on the way into ${steps[at + 1].rule}.`
    );
  }

  /** A further sentence, with its space, where the character's file was read by a guess. */
  guessNote(): string {
    const span = this.span();
    const guess = span && guessBehind(this.list, this.japanese, span);
    return guess ? ` ${guessSentence(guess)}` : "";
  }

  private whyNotConverted(channel: Channel): string {
    if (channel === Channel.Special) return "none in a \\special";
    return this.japanese.distinguishes ? "8-bit" : "no character";
  }

  private eightBitSummary(bytes: readonly number[], source: Place | null): string {
    if (this.find(StepKind.Caret)) {
      const shown = String.fromCharCode(...bytes);
      return `Printed as ${shown} because this 8-bit byte is not printable.${this.whyBytes(source)}`;
    }
    const shown = hexBytes(bytes);
    if (this.find(StepKind.Xchr)) return `Printed as ${shown} because of the TCX file.`;
    const change = this.list.steps.findLast((step) => step.changed && step.stage === "case-change");
    if (change) return `Printed as ${shown}, which ${change.rule}${atPlace(change.cause, source)} made of it.`;
    if (bytes[0] < 128) return macroSummary(this.list.steps) ?? "Printed as it was read.";
    return `Printed as the bare byte ${shown}.${this.whyBytes(source)}`;
  }

  private find(kind: Layer["kind"]): Origin | undefined {
    return this.layers.findLast((layer) => layer.kind === kind)?.members[0];
  }

  /** All the source bytes of the character, where they stand side by side. */
  private span(): SourceSpan | undefined {
    const [first, ...rest] = this.layers[0].members.map((member) => this.list.provenance.tex.origins.resolve(member));
    const extend = (span: SourceSpan, next: SourceSpan | undefined): SourceSpan =>
      next?.source === span.source && next.start === span.end ? { ...span, end: next.end } : span;
    const whole = this.list.provenance.span(this.origin);
    const span = first && rest.reduce(extend, first);
    return span && whole?.start === span.start && whole.end > span.end ? whole : span;
  }

  private garbling(verb: string): string | undefined {
    const { list, japanese } = this;
    const step = this.layers.find(({ members }) => japanese.isGarbled(members[0]))?.members[0];
    const lost = list.steps.find(({ script }, at) => script === "unknown" && list.steps[at - 1]?.script === "8-bit");
    if (step === undefined || !lost) return this.earlierGarbling(verb);
    const character = japanese.characterOf(step);
    const [command] = lost.rule.split(",");
    const string = command === UNNAMED_STRING ? "in a string that a macro made" : `in the string that ${command} made`;
    const where = lost.stage === "string-pool" ? string : "on the way out";
    const result = japanese.isAssigned(character) ? japanese.text(character) : "a null byte";
    return (
      `${verb} as ${result} because the 8-bit characters ${hexBytes(japanese.internalBytes(character))} ` +
      `passed for one ${japanese.internalTitle} character ${where}.`
    );
  }

  /** A further sentence on why a character that is not ASCII was read as 8-bit ones. */
  private whyBytes(source: Place | null): string {
    const { list, japanese } = this;
    const [escaped, bytes] = [this.find(JapaneseStep.Escaped), this.find(JapaneseStep.Bytes)];
    if (escaped) {
      const point = japanese.escape(escaped).codePoint;
      const isCharacter = point > 0 && point < 0x110000;
      return isCharacter ? ` JIS X 0208 has no ${String.fromCodePoint(point)}.` : " It is not valid UTF-8.";
    }
    if (!bytes) return "";
    const place = list.provenance.place(japanese.settingOf(bytes)) ?? undefined;
    const reason = place ? `because of the setting${atPlace(place, source)}` : "since its \\kcatcode is 15";
    return ` ${japanese.text(japanese.characterOf(bytes))} was read as bytes ${reason}.`;
  }
}
