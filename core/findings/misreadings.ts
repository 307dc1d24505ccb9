// Finds the files that are in another encoding than the job reads.

import { JapaneseStep } from "../dialects/ptex/view.ts";
import { commonEncoding } from "../encodings/common.ts";
import { scoreSingleByte } from "../encodings/detect-scores.ts";
import { vendorCharacters } from "../encodings/jis.ts";
import { decode } from "../encodings/text.ts";
import { type Origin, StepKind } from "../origins/origin-table.ts";
import type { Stage } from "../run/run.ts";
import { Int, Page } from "../tex/data/state/slots.ts";
import { recordFor } from "./declarations.ts";
import { glyphs, type SetGlyph } from "./glyphs.ts";
import {
  type DeclaredEncoding,
  declaredEncoding,
  defeatsGuess,
  definitionOfLaterByte,
  isUnreadable,
  kanjiAt,
} from "./input-encoding.ts";
import { type Guess, guessFor } from "./legacy.ts";
import { loadedAt } from "./loading.ts";
import { layoutOf } from "./page/layouts.ts";
import type { PlacedFault } from "./rule.ts";
import { keyOf, type Scene, type Spot } from "./scene.ts";
import { MAX_PLACES, type SourceFile } from "./source-file.ts";
import { isMultiByte } from "./to-utf8.ts";
import { textOf } from "./utf8.ts";

const SAMPLE_SIZE = 4000;
/** One byte that is a letter in one code page and a control character in the other gives 5. */
const CLEARLY_BETTER = 4;

export interface Utf16 extends PlacedFault {
  readonly kind: "utf-16";
  readonly guess: Guess;
}

/** Another encoding in a job that is set up for UTF-8. */
export interface NotUtf8 extends PlacedFault {
  readonly kind: "not-utf-8";
  readonly guess: Guess;
  /** The first bad byte of the file. */
  readonly first: Spot;
  /** The first bad byte that took the bytes after it along. */
  readonly eater: Spot | undefined;
}

/** UTF-8 in a job that is set up for another encoding. */
export interface UnexpectedUtf8 extends PlacedFault {
  readonly kind: "utf-8";
  /** An entry of the 8-bit table that reads it. Undefined where `-kanji` is to blame. */
  readonly table: Origin | undefined;
  /** The name or option by which the user loads that table from the installation. */
  readonly loader?: Spot;
}

/** Windows' additions to Shift_JIS, which `-kanji=sjis` does not read. */
export interface BeyondJis extends PlacedFault {
  readonly kind: "cp932";
  readonly guess: Guess;
}

/** One code page in a job that is set up for another. */
export interface OtherPage extends PlacedFault {
  readonly kind: "page";
  readonly guess: Guess;
  readonly declared: DeclaredEncoding & { readonly name: string };
}

export type Misread = Utf16 | NotUtf8 | UnexpectedUtf8 | BeyondJis | OtherPage;

export function* misreadings(scene: Scene): Generator<Misread> {
  for (const file of scene.ownFiles) {
    const wholeFile = utf16(scene, file);
    if (wholeFile) {
      yield wholeFile;
      continue;
    }
    yield* notUtf8(scene, file);
    yield* beyondJis(scene, file);
    yield* otherPage(scene, file);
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
  const suspects = [...file.live(invalid)].filter((at) => isUnreadable(scene, at));
  const [first] = suspects;
  if (!first || (scene.japanese && !defeatsGuess(scene, first) && wasDecoded(scene, first))) return;
  const guess = guessFor(scene, file);
  if (suspects.every((at) => isRightByChance(scene, at, guess))) return;
  const eater = suspects.find((at) => swallowed(scene, at));
  const utf8ByChance = legacy || defeatsGuess(scene, first) ? [...file.live(wide)] : [];
  const severity = eater ? "error" : "warning";
  for (const at of suspects) {
    const covers = [swallowed(scene, at) ?? at, ...(at === first ? utf8ByChance : [])];
    yield { at, group: file.name, severity, covers, kind: "not-utf-8", guess, first, eater };
  }
}

function* beyondJis(scene: Scene, file: SourceFile): Generator<BeyondJis> {
  if (!scene.japanese || !file.survey.legacy) return;
  if (kanjiAt(scene, { source: file.source, start: file.survey.invalid[0] }) !== "sjis") return;
  const guess = guessFor(scene, file);
  for (const at of guess.name === "cp932" ? file.live(vendorCharacters(file.bytes)) : []) {
    yield { at: { ...at, end: at.start + 2 }, group: file.name, severity: "warning", kind: "cp932", guess };
  }
}

/** The bytes after a lead byte that a `#n` record took with it. */
export function swallowed(scene: Scene, at: Spot): Spot | undefined {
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

function isReadAsKanji(scene: Scene, { source, bytes, survey }: SourceFile): boolean {
  // A byte order mark tells pTeX that the file is UTF-8.
  if (!scene.japanese || bytes[0] === 0xef) return false;
  return ["euc", "sjis"].includes(kanjiAt(scene, { source, start: survey.wide[0] ?? 0 }));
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
  if (file.survey.legacy) return;
  yield* utf8SwitchedOff(scene, file);
  if (!hasTable) return yield* utf8ByMacros(scene, file);
  const loaders = new Map<Origin, Spot | undefined>();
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
    if (!loaders.has(table)) loaders.set(table, loaderOf(scene, table));
    yield unexpectedUtf8(scene, at, xord ? "xord" : "mubyte-in", table, loaders.get(table));
  }
}

function loaderOf(scene: Scene, table: Origin): Spot | undefined {
  const entry = scene.spot(table);
  return entry && loadedAt(scene, entry);
}

function unexpectedUtf8(scene: Scene, at: Spot, stage: Stage, table: Origin, loader: Spot | undefined): UnexpectedUtf8 {
  const place = loader && scene.run.provenance.placeOfSpan(loader);
  return {
    at,
    place,
    group: loader ? keyOf(loader) : at.file,
    severity: "warning",
    stage,
    kind: "utf-8",
    table,
    loader,
  };
}

/** A file of the installation has switched the table for UTF-8 off, as utf8off.tex does. */
function* utf8SwitchedOff(scene: Scene, file: SourceFile): Generator<UnexpectedUtf8> {
  const loaders = new Map<Origin, Spot | undefined>();
  for (const at of scene.wasChanged(Int.MubyteIn) ? file.live(file.survey.wide) : []) {
    const { value, cause } = scene.setting(Int.MubyteIn, at);
    if (value !== 0 || !recordFor(scene, scene.bytes(at)) || scene.handles(at)) continue;
    if (!loaders.has(cause)) loaders.set(cause, loaderOf(scene, cause));
    if (loaders.get(cause)) yield unexpectedUtf8(scene, at, "mubyte-in", cause, loaders.get(cause));
  }
}

/** As under an 8-bit inputenc, where each byte is an active character with a definition of its own. */
function* utf8ByMacros(scene: Scene, file: SourceFile): Generator<UnexpectedUtf8> {
  const declared = scene.once(declaredEncoding);
  for (const at of declared ? file.live(file.survey.wide) : []) {
    const table = definitionOfLaterByte(scene, at);
    if (table !== undefined) yield unexpectedUtf8(scene, at, "input-encoding", table, declared!.at);
  }
}

/** The fonts of csplain hold ISO 8859-2, so that is the encoding of bytes that reach them unconverted. */
function encodingOfFonts(scene: Scene, file: SourceFile): DeclaredEncoding | undefined {
  const isRaw = ({ origin, font }: SetGlyph): boolean =>
    origin > 0 && scene.spot(origin)?.source === file.source && layoutOf(scene, font).name === "CS";
  return scene.once(glyphs).some(isRaw) ? { option: "", name: "iso8859-2", at: undefined } : undefined;
}

/** Two code pages often read a text about as well, so the other one has to be much better. */
function* otherPage(scene: Scene, file: SourceFile): Generator<OtherPage> {
  const declared = file.survey.legacy ? (scene.once(declaredEncoding) ?? encodingOfFonts(scene, file)) : undefined;
  if (!declared?.name) return;
  const guess = guessFor(scene, file);
  const [meant, read] = [guess.name, declared.name].map(commonEncoding);
  if (!meant || !read || isMultiByte(guess.name)) return;
  const differing = [...file.live(file.survey.invalid)].filter(
    (at) => decode(meant, scene.bytes(at)) !== decode(read, scene.bytes(at)),
  );
  if (differing.length === 0) return;
  const sample = file.bytes.subarray(Math.max(0, differing[0].start - SAMPLE_SIZE / 2)).subarray(0, SAMPLE_SIZE);
  if (scoreSingleByte(meant, sample).score - scoreSingleByte(read, sample).score < CLEARLY_BETTER) return;
  const place = declared.at && scene.run.provenance.placeOfSpan(declared.at);
  for (const at of differing) {
    yield {
      at,
      place,
      group: file.name,
      severity: "warning",
      kind: "page",
      guess,
      declared: { ...declared, name: declared.name },
    };
  }
}
