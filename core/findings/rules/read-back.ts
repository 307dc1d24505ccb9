import { hex, hexBytes } from "../../bytes/hex.ts";
import { inert } from "../../conversion/inert-text.ts";
import type { Declaration } from "../../conversion/mubyte-table.ts";
import { Bypass, StepKind } from "../../origins/origin-table.ts";
import type { Stream } from "../../origins/stream.ts";
import type { Writing } from "../../run/provenance.ts";
import type { Place } from "../../run/run.ts";
import type { Setting } from "../../run/timeline.ts";
import { Int, Page } from "../../tex/data/state/slots.ts";
import { Cat } from "../../tex/data/tokens.ts";
import type { Fix } from "../finding.ts";
import { switching } from "../fixes.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import type { SourceFile } from "../source-file.ts";
import { caretForm, shown, targetOf } from "../wording.ts";

/** What TeX had printed at one offset of a file. */
interface Printed {
  readonly writing: Writing;
  readonly code: number;
  /** The record that turned the code into bytes. */
  readonly record: Declaration | undefined;
  readonly isCaret: boolean;
  /** Output conversion was switched off. */
  readonly isOff: boolean;
  /** Where the character stood before it was written. */
  readonly source: Place | null;
}

/** What TeX took it for the second time. */
type Reading =
  | { readonly kind: "plain-text" }
  | { readonly kind: "lead-byte"; readonly keep: number }
  | { readonly kind: "other-target"; readonly record: Declaration }
  | { readonly kind: "separate-bytes"; readonly count: number }
  | { readonly kind: "other-code"; readonly code: number };

interface Misread extends PlacedFault {
  readonly printed: Printed;
  readonly reading: Reading;
}

export const readBack: Rule<Misread> = {
  code: "read-back",
  severity: "error",
  stage: "read-back",
  role: "cause",
  find,
  message,
  fix,
};

const HAT = 94;

/** Every first look reads the same files of the pass before. */
const suspectsOfEarlierPass = new WeakMap<Stream, number[]>();

function* find(scene: Scene): Generator<Misread> {
  const { sources } = scene.origins;
  for (let source = scene.format?.origins.sources.length ?? 0; source < sources.length; source++) {
    if (sources[source].stream >= 0 || sources[source].inherited) yield* misreadIn(scene, scene.file(source));
  }
}

function* misreadIn(scene: Scene, file: SourceFile): Generator<Misread> {
  const writing = scene.run.provenance.writing({ source: file.source, start: 0, end: 0, line: 1, clock: 0 });
  if (!writing) return;
  const { stream, by } = writing;
  const suspects = suspectsOfEarlierPass.get(stream) ?? suspectOffsets(file, writing);
  if (by.tex !== scene.tex) suspectsOfEarlierPass.set(stream, suspects);
  for (const at of file.live(suspects)) {
    const printed = printedAt(writing, at.start);
    const reading = misreading(scene, at, printed);
    if (!reading) continue;
    yield {
      at,
      group: file.name,
      covers: [{ ...at, end: at.start + Math.max(1, scene.convertedBy(at)?.keep ?? 1) }],
      output: by.tex === scene.tex ? by.characterAt(stream, at.start) : undefined,
      stage: printed.isOff ? "mubyte-out" : "read-back",
      printed,
      reading,
    };
  }
}

/** Where the characters start that some way of reading could get wrong. */
function suspectOffsets({ bytes }: SourceFile, writing: Writing): number[] {
  const offsets: number[] = [];
  for (let offset = 0; offset < bytes.length; offset++) {
    if (bytes[offset] < 128 && bytes[offset] !== HAT) continue;
    const isFirst = offset === 0 || writing.by.characterAt(writing.stream, offset).start === offset;
    if (isFirst && !isSafe(printedAt(writing, offset), bytes[offset])) offsets.push(offset);
  }
  return offsets;
}

function isSafe(printed: Printed, byte: number): boolean {
  if (printed.record) return false;
  if (printed.code < 128) return true;
  // Bytes that were passed on as they stood are read the second time as they were the first.
  const original = printed.isCaret ? undefined : sourceBytes(printed);
  return original?.length === 1 && original[0] === byte;
}

function printedAt(writing: Writing, offset: number): Printed {
  const { origins, mubyte } = writing.by.tex;
  const last = writing.stream.origin(offset);
  const step = origins.kind(last) === StepKind.Xchr ? origins.parent(last) : last;
  const kind = origins.kind(step);
  const record = kind === StepKind.MubyteOut ? mubyte.declarations[origins.detail(step)] : undefined;
  const flags = kind === StepKind.Verbatim || kind === StepKind.Caret ? origins.code(step) : 0;
  return {
    writing,
    code: record?.target ?? flags & 0xff,
    record,
    isCaret: kind === StepKind.Caret,
    isOff: (flags & Bypass.SwitchedOff) !== 0,
    source: writing.by.place(step),
  };
}

/** Undefined where it is read back as what it was. */
function misreading(scene: Scene, at: Spot, printed: Printed): Reading | undefined {
  const { code, record, isCaret } = printed;
  if (record?.input && scene.converts(at)) return undefined;
  if (isCaret) return scene.catcode(HAT, at) === Cat.Superscript ? undefined : { kind: "plain-text" };
  const [byte] = scene.bytes(at);
  const fired = scene.convertedBy(at);
  if (fired && fired.keep >= 0) return { kind: "lead-byte", keep: fired.keep };
  if (fired) return fired.target === code ? undefined : { kind: "other-target", record: fired };
  if (record && record.bytes.length > 1) return { kind: "separate-bytes", count: record.bytes.length };
  const { value } = scene.setting(Page.Xord + byte, at);
  return value === code ? undefined : { kind: "other-code", code: value };
}

function sourceBytes({ writing, source }: Printed): Uint8Array | undefined {
  return source ? writing.by.source(source.file)?.subarray(source.start, source.end) : undefined;
}

/** The value of `\mubyteout` when it was written, and the assignment behind that. */
function outputSwitch({ at, printed: { writing } }: Misread): Setting {
  const { origins } = writing.by.tex;
  const occasion = writing.stream.occasion(at.start);
  return { value: origins.detail(occasion), cause: origins.cause(occasion) };
}

function message(scene: Scene, fault: Misread): string {
  const character = sourceBytes(fault.printed);
  return (
    `${character ? shown(character) : "A character"} was written to ${inert(fault.at.file)} ` +
    `as ${writtenForm(fault)}${whyUnconverted(fault)}, and is read back as ${readForm(scene, fault)}.`
  );
}

function writtenForm({ at, printed: { writing, code, record, isCaret } }: Misread): string {
  const { start, end } = writing.by.characterAt(writing.stream, at.start);
  const form = isCaret ? caretForm([code]) : hexBytes(writing.stream.bytes(start, end));
  return record ? form : `the internal code ${form}`;
}

function whyUnconverted(fault: Misread): string {
  const { writing, isOff, source } = fault.printed;
  if (!isOff) return "";
  const { value, cause } = outputSwitch(fault);
  const setAt = writing.by.place(cause);
  if (!setAt) return ` because \\mubyteout is ${value}`;
  const file = setAt.file === source?.file ? "" : ` of ${inert(setAt.file)}`;
  return ` because \\mubyteout is ${value} (line ${setAt.line}${file})`;
}

function readForm(scene: Scene, { at, reading }: Misread): string {
  switch (reading.kind) {
    case "plain-text":
      return "plain text, since ^ has another category there";
    case "lead-byte": {
      const eaten = scene.bytes({ ...at, start: at.start + 1, end: at.start + Math.max(1, reading.keep) });
      const loss = eaten.length > 0 ? `, which swallows ${shown(eaten)}` : "";
      return `the start of a longer character${loss}`;
    }
    case "other-target":
      return targetOf(scene, reading.record);
    case "separate-bytes": {
      const why = scene.converts(at) ? "no input record has them" : "\\mubytein is 0 there";
      return `${reading.count} separate bytes, since ${why}`;
    }
    case "other-code":
      return `code ${hex(reading.code)}`;
  }
}

function fix(scene: Scene, fault: Misread): Fix | undefined {
  const { writing, isOff } = fault.printed;
  if (!isOff || writing.by.tex !== scene.tex) return undefined;
  const level = Math.max(1, scene.format?.eq.words[Int.MubyteOut] ?? 0);
  return switching(scene, "mubyteout", level, outputSwitch(fault).cause);
}
