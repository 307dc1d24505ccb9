import { hex, hexBytes } from "../../bytes/hex.ts";
import type { Declaration } from "../../conversion/mubyte-table.ts";
import { unitsToString } from "../../tex/data/state/names.ts";
import { Int, Page, PAGE_SIZE } from "../../tex/data/state/slots.ts";
import { firedOnInput, ownRecords } from "../declarations.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { caretForm, shownAt } from "../wording.ts";

/** `group` says why the record never matches; `absent` is a byte of it that no line can hold. */
type Unreachable = PlacedFault & { readonly record: Declaration } & (
    { readonly group: "converted" } | { readonly group: "line-end" | "xord"; readonly absent: number }
  );

export const recordUnreachable: Rule<Unreachable> = {
  code: "record-unreachable",
  severity: "warning",
  stage: "mubyte-in",
  role: "report",
  find,
  message,
  fix: () => "Write the bytes in ^^ notation",
};

const LF = 10;
const CR = 13;

const endsLine = (byte: number): boolean => byte === LF || byte === CR;

function* find(scene: Scene): Generator<Unreachable> {
  for (const { record, at } of scene.once(ownRecords)) {
    if (!record.input || scene.once(firedOnInput).has(record.id)) continue;
    const typed = convertedSequence(scene, at, record.bytes);
    if (typed) {
      const replacement = scene.text(typed).includes("^") ? undefined : caretForm(scene.bytes(typed));
      yield { at: typed, group: "converted", replacement, record };
      continue;
    }
    const absent = absentByte(scene, record.bytes);
    if (absent === undefined || isReportedInText(scene, at, record.bytes)) continue;
    yield { at, group: endsLine(absent) ? "line-end" : "xord", record, absent };
  }
}

/** The byte sequence as it was typed, if an earlier record converted part of it before `\mubyte` could see it. */
function convertedSequence(scene: Scene, at: Spot, bytes: readonly number[]): Spot | undefined {
  const [, sequence, tail] = /[ _]([^ _\\]+)(\\endmubyte)$/.exec(scene.text(at)) ?? [];
  if (!sequence || unitsToString(bytes).endsWith(sequence) || !scene.converts(at)) return undefined;
  const typed = { ...at, start: at.end - tail.length - sequence.length, end: at.end - tail.length };
  return [...sequence].some((_, index) => scene.firedAt({ ...typed, start: typed.start + index })) ? typed : undefined;
}

function readableCodes({ tex }: Scene): Set<number> {
  return new Set(tex.eq.words.subarray(Page.Xord, Page.Xord + PAGE_SIZE).filter((_, byte) => !endsLine(byte)));
}

function absentByte(scene: Scene, bytes: readonly number[]): number | undefined {
  const lineEnd = scene.tex.int(Int.EndLineChar);
  const marksEdge = (byte: number, index: number): boolean =>
    (index === 0 || index === bytes.length - 1) && (byte === lineEnd || byte === CR);
  return bytes.find((byte, index) => !scene.once(readableCodes).has(byte) && !marksEdge(byte, index));
}

/** Where the text has the sequence, the fault has been reported there. */
function isReportedInText(scene: Scene, at: Spot, bytes: readonly number[]): boolean {
  return scene.ownFiles.some((file) =>
    file.offsetsOf(bytes).some((start) => scene.isExplained({ ...at, file: file.name, start })),
  );
}

function message(scene: Scene, fault: Unreachable): string {
  const bytes = hexBytes(fault.record.bytes);
  if (fault.group === "converted") {
    return (
      `\\mubytein is on, so the sequence ${shownAt(scene, fault.at)} was converted before this \\mubyte saw it, ` +
      `and the record waits for ${bytes} instead.`
    );
  }
  const why =
    fault.group === "line-end"
      ? "ends a line, and a sequence must lie within one"
      : "is changed by xord before \\mubyte sees it";
  return `The record for ${bytes} can never match, because ${hex(fault.absent)} ${why}.`;
}
