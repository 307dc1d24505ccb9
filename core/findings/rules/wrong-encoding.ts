import { hexBytes } from "../../bytes/hex.ts";
import { inert } from "../../conversion/inert-text.ts";
import { JapaneseStep } from "../../dialects/ptex/view.ts";
import { vendorCharacters } from "../../encodings/jis.ts";
import { type Origin, StepKind } from "../../origins/origin-table.ts";
import { Page } from "../../tex/data/state/slots.ts";
import type { Fix } from "../finding.ts";
import { upTeXFor } from "../japanese.ts";
import { type Guess, guessFor } from "../legacy.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import { keyOf, type Scene, type Spot } from "../scene.ts";
import { MAX_PLACES, type SourceFile } from "../source-file.ts";
import { isMultiByte } from "../to-utf8.ts";
import { textOf } from "../utf8.ts";
import { atLine, shownAt } from "../wording.ts";

interface Utf16 extends PlacedFault {
  readonly kind: "utf-16";
  readonly guess: Guess;
}

/** Another encoding in a job that is set up for UTF-8. */
interface NotUtf8 extends PlacedFault {
  readonly kind: "not-utf-8";
  readonly guess: Guess;
  /** The first bad byte of the file. */
  readonly first: Spot;
  /** The first bad byte that took the bytes after it along. */
  readonly eater: Spot | undefined;
}

/** UTF-8 in a job that is set up for another encoding. */
interface UnexpectedUtf8 extends PlacedFault {
  readonly kind: "utf-8";
  /** An entry of the 8-bit table that reads it. Undefined where `-kanji` is to blame. */
  readonly table: Origin | undefined;
}

/** Windows' additions to Shift_JIS, which `-kanji=sjis` does not read. */
interface BeyondJis extends PlacedFault {
  readonly kind: "cp932";
  readonly guess: Guess;
}

type Misread = Utf16 | NotUtf8 | UnexpectedUtf8 | BeyondJis;

export const wrongEncoding: Rule<Misread> = {
  code: "wrong-encoding",
  severity: "error",
  stage: "file",
  role: "cause",
  find,
  message,
  fix,
};

function* find(scene: Scene): Generator<Misread> {
  for (const file of scene.ownFiles) {
    const wholeFile = utf16(scene, file);
    if (wholeFile) {
      yield wholeFile;
      continue;
    }
    yield* notUtf8(scene, file);
    yield* beyondJis(scene, file);
    yield* isReadAsKanji(scene, file) ? utf8AsKanji(file) : utf8AsEightBit(scene, file);
  }
}

function utf16(scene: Scene, file: SourceFile): Utf16 | undefined {
  const [first, second, third, fourth] = file.bytes;
  const suspect = (first >= 0xfe && second >= 0xfe) || (first === 0 && third === 0) || (second === 0 && fourth === 0);
  const guess = suspect ? guessFor(scene, file) : undefined;
  if (!guess?.name.startsWith("utf-16")) return undefined;
  const covers = [...file.live([...file.bytes.subarray(0, MAX_PLACES).keys()])];
  const [start] = file.live([0]);
  return start && { at: { ...start, end: 2 }, group: file.name, covers, kind: "utf-16", guess };
}

function* notUtf8(scene: Scene, file: SourceFile): Generator<NotUtf8> {
  const { invalid, wide, legacy } = file.survey;
  const expectsUtf8 = (at: Spot): boolean =>
    scene.japanese ? (scene.run.job.kanji ?? "utf8") === "utf8" : scene.decodesUtf8(at);
  const suspects = [...file.live(invalid)].filter((at) => expectsUtf8(at) && !scene.handles(at));
  const [first] = suspects;
  if (!first || (scene.japanese && wasDecoded(scene, first))) return;
  const guess = guessFor(scene, file);
  if (suspects.every((at) => isRightByChance(scene, at, guess))) return;
  const eater = suspects.find((at) => swallowed(scene, at));
  const utf8ByChance = legacy ? [...file.live(wide)] : [];
  const severity = eater ? "error" : "warning";
  for (const at of suspects) {
    const covers = [swallowed(scene, at) ?? at, ...(at === first ? utf8ByChance : [])];
    yield { at, group: file.name, severity, covers, kind: "not-utf-8", guess, first, eater };
  }
}

function* beyondJis(scene: Scene, file: SourceFile): Generator<BeyondJis> {
  if (!scene.japanese || scene.run.job.kanji !== "sjis" || !file.survey.legacy) return;
  const guess = guessFor(scene, file);
  for (const at of guess.name === "cp932" ? file.live(vendorCharacters(file.bytes)) : []) {
    yield { at: { ...at, end: at.start + 2 }, group: file.name, severity: "warning", kind: "cp932", guess };
  }
}

/** The bytes after a lead byte that a `#n` record took with it. */
function swallowed(scene: Scene, at: Spot): Spot | undefined {
  const keep = scene.convertedBy(at)?.keep ?? -1;
  return keep > 1 ? { ...at, start: at.end, end: at.end + Math.min(keep - 1, scene.after(at).length) } : undefined;
}

/** e-pTeX lets a file declare its encoding, and then its bytes have become characters after all. */
function wasDecoded(scene: Scene, at: Spot): boolean {
  if (scene.steps(JapaneseStep.Escaped).some((step) => scene.spot(step)?.source === at.source)) return false;
  return scene.steps(JapaneseStep.Token).some((step) => keyOf(scene.spot(step)) === keyOf(at));
}

/** A byte that passes untouched does no harm if TeX's internal code happens to be the file's. */
function isRightByChance(scene: Scene, at: Spot, guess: Guess): boolean {
  const bytes = scene.bytes(at);
  const record = scene.tex.mubyte.byByte[bytes[0]];
  return record !== undefined && !swallowed(scene, at) && textOf(record.bytes) === guess.decode(bytes);
}

function isReadAsKanji({ japanese, run: { job } }: Scene, file: SourceFile): boolean {
  // A byte order mark tells pTeX that the file is UTF-8.
  return japanese !== undefined && (job.kanji === "euc" || job.kanji === "sjis") && file.bytes[0] !== 0xef;
}

function* utf8AsKanji(file: SourceFile): Generator<UnexpectedUtf8> {
  if (file.survey.invalid.length > 0) return;
  for (const at of file.live(file.survey.wide)) {
    if (at.end - at.start < 3) continue;
    yield { at, group: file.name, severity: "warning", stage: "input-conversion", kind: "utf-8", table: undefined };
  }
}

function* utf8AsEightBit(scene: Scene, file: SourceFile): Generator<UnexpectedUtf8> {
  const hasTable =
    scene.steps(StepKind.Xord).length > 0 ||
    scene.tex.mubyte.declarations.some(({ bytes, keep }) => bytes.length === 1 && bytes[0] > 127 && keep < 0);
  if (!hasTable || file.survey.legacy) return;
  for (const at of file.live(file.survey.wide)) {
    const bytes = [...scene.bytes(at)];
    const records = scene.converts(at)
      ? bytes.flatMap((_, index) => scene.firedAt({ ...at, start: at.start + index }) ?? [])
      : [];
    if (records.some((record) => record.bytes.length > 1 || record.keep >= 0)) continue;
    const xord = bytes
      .map((byte) => scene.setting(Page.Xord + byte, at))
      .find(({ value }, index) => value !== bytes[index]);
    const table = records.at(0)?.origin ?? xord?.cause;
    if (table === undefined) continue;
    yield { at, group: file.name, severity: "warning", stage: xord ? "xord" : "mubyte-in", kind: "utf-8", table };
  }
}

function message(scene: Scene, fault: Misread): string {
  switch (fault.kind) {
    case "utf-16":
      return utf16Message(scene, fault);
    case "not-utf-8":
      return notUtf8Message(scene, fault);
    case "cp932":
      return beyondJisMessage(scene, fault);
    case "utf-8":
      return unexpectedUtf8Message(scene, fault);
  }
}

function utf16Message(scene: Scene, { at, guess }: Utf16): string {
  const opening = hexBytes(scene.bytes({ ...at, end: 4 }));
  return (
    `${inert(at.file)} is in ${guess.title}, with two bytes for each character (it starts with ${opening}), ` +
    "and TeX reads every one of them by itself."
  );
}

function beyondJisMessage(scene: Scene, { at, guess }: BeyondJis): string {
  const character = inert(guess.decode(scene.bytes(at)) ?? hexBytes(scene.bytes(at)));
  const limit = "JIS X 0208, which is all that -kanji=sjis reads";
  return `${inert(at.file)} is ${guess.title}, and its ${character} is outside ${limit}.`;
}

function notUtf8Message(scene: Scene, fault: NotUtf8): string {
  const { first, guess } = fault;
  const extent = scene.file(first.source).survey.legacy ? "" : "Part of ";
  const meant = isMultiByte(guess.name) ? undefined : guess.decode(scene.bytes(first));
  const letter = meant ? ` (${inert(meant)})` : "";
  return (
    `${extent}${inert(first.file)} is ${guess.title}, but the job reads it as UTF-8: ` +
    `the first bad byte is ${hexBytes(scene.bytes(first))}${letter}${loss(scene, fault)}.`
  );
}

function loss(scene: Scene, { first, eater }: NotUtf8): string {
  if (!eater) return "";
  const subject = eater === first ? "which" : `and ${hexBytes(scene.bytes(eater))}${atLine(scene, eater, first)}`;
  const eaten = shownAt(scene, swallowed(scene, eater)!) || "the line's end";
  return `, ${subject} was taken for the start of a longer character and swallowed ${eaten}`;
}

function unexpectedUtf8Message(scene: Scene, { at, table }: UnexpectedUtf8): string {
  const setup =
    table === undefined
      ? `the job runs with -kanji=${scene.run.job.kanji}`
      : `the table${atLine(scene, table, at)} is for an 8-bit encoding`;
  return `${inert(at.file)} is UTF-8, but ${setup}, so the one character ${shownAt(scene, at)} is read as several.`;
}

function fix(scene: Scene, fault: Misread): Fix | undefined {
  if (fault.kind !== "utf-8") return conversion(scene, fault);
  if (fault.table !== undefined) return undefined;
  return { title: "Read the files as UTF-8", edits: [], settings: { kanji: "utf8" } };
}

/** What Windows adds to Shift_JIS is lost in pTeX even as UTF-8. */
function conversion(scene: Scene, { guess, at }: Utf16 | NotUtf8 | BeyondJis): Fix | undefined {
  const converted = guess.conversion(scene, at);
  if (!converted || guess.name !== "cp932" || !scene.japanese) return converted;
  const engine = upTeXFor(scene.run.job);
  const title = engine ? `${converted.title}, and run it with ${engine}` : converted.title;
  return { ...converted, title, settings: { kanji: undefined, ...(engine && { engine }) } };
}
