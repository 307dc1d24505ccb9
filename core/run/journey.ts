// Puts together the journey of an output's byte, or of a source byte that reaches no output.

import { codePointLabel } from "../bytes/hex.ts";
import { JAPANESE_READINGS, japaneseView } from "../dialects/ptex/view.ts";
import { type Origin, type SourceSpan, StepKind } from "../origins/origin-table.ts";
import type { Stream } from "../origins/stream.ts";
import { Tag } from "../tex/printing/printer.ts";
import { GlyphFlag } from "../tex/typesetting/shipout/typeset-text.ts";
import { JapaneseJourney } from "./japanese-journey.ts";
import { hatsFor } from "./japanese-steps.ts";
import { macroSummary } from "./journey-macros.ts";
import { Printing } from "./journey-printing.ts";
import { addFontStep, addInnerStep, addInputSteps, atPlace, chainTo, fontSummary, StepList } from "./journey-steps.ts";
import type { CMapChoice, DocumentString, NamedGlyph } from "./pdf-view.ts";
import { unseenStory } from "./journey-unseen.ts";
import type { Provenance } from "./provenance.ts";
import type { Journey, Place, Step } from "./run.ts";
import { leadingByte, type ShownCharacter } from "./shown-characters.ts";

/** A file can be written and read back any number of times; a journey shows the last few. */
const MAX_READ_BACKS = 8;

const READ_KINDS: readonly number[] = [StepKind.MubyteIn, StepKind.Xord, StepKind.Hats, ...JAPANESE_READINGS];

/** LaTeX sends a heading through two files. The way to each is told in short, and for all the character's bytes. */
function abridged(steps: readonly Step[], read: readonly number[]): Step[] {
  const forms = [read, hatsFor(read)];
  const widened = (step: Step): Step => {
    const whole = forms.find((form) => step.bytes.length > 0 && step.bytes.every((byte, at) => byte === form[at]));
    return whole && (whole === read || step.stage === "input-conversion") ? { ...step, bytes: whole } : step;
  };
  return steps.filter(({ stage, changed }) => changed || ["file", "output", "read-back"].includes(stage)).map(widened);
}

function addSource(list: StepList, span: SourceSpan, readBacks: number): void {
  const { name, bytes: all } = list.provenance.tex.origins.sources[span.source];
  const bytes = Array.from(all.subarray(span.start, span.end));
  const writing = readBacks > 0 ? list.provenance.writing(span) : undefined;
  const written = writing?.stream.origin(span.start)
    ? outputJourney(writing.by, writing.stream, span.start, readBacks - 1)
    : undefined;
  if (written) list.steps.push(...(list.provenance.isLatex ? abridged(written.steps, bytes) : written.steps));
  list.add(written ? "read-back" : "file", `${name}:${span.line}`, { bytes, changed: false });
}

function addWayIn(list: StepList, origin: Origin, token: { category?: number } | undefined, readBacks: number): void {
  const span = list.provenance.span(origin);
  let chain = chainTo(list.provenance, origin);
  if (span) {
    addSource(list, span, readBacks);
    chain = addInputSteps(list, chain, span, token);
  }
  for (const step of chain) addInnerStep(list, step);
}

function japaneseJourney(list: StepList, origin: Origin, readBacks: number): JapaneseJourney | undefined {
  const japanese = japaneseView(list.provenance.tex);
  return japanese && new JapaneseJourney(list, japanese, origin, (span) => addSource(list, span, readBacks));
}

/** Where a character was read back from a file that got it unconverted, that is the likelier cause of any fault. */
function unconvertedWrite(steps: readonly Step[], source: Place | null): string {
  const readBack = steps.findLastIndex(({ stage }) => stage === "read-back");
  const written = steps.slice(0, Math.max(0, readBack));
  const off = written.findLast(({ stage, record, cause }) => stage === "mubyte-out" && record === undefined && cause);
  return off ? ` It was read back from a file written with output conversion off${atPlace(off.cause, source)}.` : "";
}

function generatedSummary({ tex }: Provenance, origin: Origin): string {
  const kind = tex.origins.kind(origin);
  const width = tex.host.widths.maxPrintLine;
  if (kind === StepKind.Wrap) return `TeX broke the line here because it had reached ${width} bytes.`;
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
  const list = new StepList(provenance, origin);
  const japanese = japaneseJourney(list, origin, readBacks);
  if (japanese) {
    const summary =
      stream.kind === "typeset"
        ? japanese.addTypeset(stream, offset, source)
        : japanese.addPrinted(stream, offset, bytes, source);
    const told = summary ?? generatedSummary(provenance, origin);
    return { output, source, steps: list.steps, summary: told + japanese.guessNote() };
  }
  if (stream.kind === "typeset") {
    const { name } = fonts[stream.occasion(offset)];
    const missing = (stream.tag(offset) & GlyphFlag.Missing) !== 0;
    addWayIn(list, origin, {}, readBacks);
    addFontStep(list, name, bytes[0], missing);
    const summary = [macroSummary(list.steps), fontSummary(name, bytes[0], missing)].filter(Boolean).join(" ");
    return { output, source, steps: list.steps, summary };
  }

  const chain = chainTo(provenance, origin);
  const printing = new Printing(list, chain, stream.occasion(offset), bytes);
  const tag = stream.tag(offset);
  const isString = chain.some((step) => origins.kind(step) === StepKind.Stringized);
  const isOwnToken = tag !== Tag.None && !isString && !list.macros.isMade;
  const token = printing.showsSourceLine ? undefined : { category: isOwnToken ? tag - 1 : undefined };
  addWayIn(list, origin, token, readBacks);
  const isOwnWords = list.steps.length === 0 && !printing.wasRecorded;
  if (isOwnWords) list.add("generated", "TeX's own words", { bytes });
  else printing.addSteps();
  const summary = isOwnWords ? generatedSummary(provenance, origin) : printing.summary(source);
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
  for (const step of origins.notes.of(...READ_KINDS)) {
    const place = provenance.place(step);
    if (place?.file === file && place.start <= offset && offset < place.end) origin = step;
  }
  const list = new StepList(provenance, origin);
  const japanese = japaneseJourney(list, origin, 0);
  if (japanese) japanese.addWayIn();
  else addWayIn(list, origin, {}, 0);
  return { source: provenance.place(origin), ...unseenStory(provenance, origin, list.steps) };
}

/** Goes on from a font's slot to the glyph that is there. */
export function withGlyph(journey: Journey, { names, text }: NamedGlyph): Journey {
  const glyph: Step = {
    stage: "glyph",
    bytes: [],
    text,
    rule: names.map((name) => `/${name}`).join(" "),
    changed: false,
  };
  const summary = journey.summary.replace(/(of the font \S+)\./, `$1, which holds the glyph ${glyph.rule}.`);
  return { ...journey, steps: [...journey.steps, glyph], summary };
}

function driverStep(provenance: Provenance, stream: Stream, { name, special }: CMapChoice, text: string): Step {
  const bytes = text.split("").flatMap((unit) => [unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 0xff]);
  const cause = provenance.firstPlace(stream.origin(special.end - 1));
  return { stage: "output-conversion", bytes, rule: `dvipdfmx, by ${name}`, changed: true, ...(cause && { cause }) };
}

/** A sentence on how a string is read, up to what is shown. */
function readingOf({ kind, key, encoding, cmap }: DocumentString, stream: Stream): string {
  const what = kind === "bookmark" ? "a bookmark" : `the ${key}`;
  if (cmap) return `dvipdfmx converts ${what} by the CMap ${cmap.name}, and a viewer`;
  const isRaw = stream.kind === "specials" && encoding === "PDFDocEncoding";
  return `${isRaw ? "No CMap converts it, so a" : "A"} viewer reads ${what} as ${encoding} and`;
}

/** The journey of a bookmark's or title's whole character, which is that of its leading byte. */
export function shownJourney(provenance: Provenance, stream: Stream, character: ShownCharacter): Journey {
  const { text, output, within } = character;
  const { encoding, cmap } = within;
  const { source, steps: all } = outputJourney(provenance, stream, leadingByte(provenance, stream, character));
  const bytes = Array.from(stream.bytes(output.start, output.end));
  const isInFile = ({ stage }: Step): boolean => stage === "output" || stage === "read-back";
  const made = all.findLastIndex(({ stage }) => stage === "font-encoding" || stage === "macro");
  const steps = all.flatMap((step, at): Step[] => {
    if (made < 0 || at <= made) return [at === all.length - 1 ? { ...step, bytes } : step];
    return isInFile(step) ? [{ ...step, bytes }] : [];
  });
  const codePoint = codePointLabel(text.codePointAt(0) ?? 0);
  if (cmap) steps.push(driverStep(provenance, stream, cmap, text));
  steps.push({ stage: "viewer", bytes: [], text, rule: `${encoding}, ${codePoint}`, changed: false });
  const shown = `${readingOf(within, stream)} shows ${text} (${codePoint}).`;
  return { output, source, steps, summary: [macroSummary(steps), shown].filter(Boolean).join(" ") };
}
