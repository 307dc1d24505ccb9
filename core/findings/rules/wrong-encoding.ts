import { inert } from "../../conversion/inert-text.ts";
import { JapaneseStep } from "../../dialects/ptex/slots.ts";
import { StepKind } from "../../origins/origin-table.ts";
import { Page } from "../../tex/data/state/slots.ts";
import { Guess, isMultiByte } from "../legacy.ts";
import type { Explanation, Fault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { MAX_PLACES, type SourceFile } from "../source-file.ts";
import { fromUtf8 } from "../utf8.ts";
import { atLine, hex, shown } from "../wording.ts";

/** The bytes after a lead byte that a `#n` record took with it. */
function swallowed(scene: Scene, at: Spot): Spot | undefined {
  const keep = scene.converts(at) ? (scene.firedAt(at)?.keep ?? -1) : -1;
  return keep > 1 ? { ...at, start: at.end, end: at.end + Math.min(keep - 1, scene.after(at).length) } : undefined;
}

function* utf16(scene: Scene, file: SourceFile): Generator<Fault> {
  const [first, second, third, fourth] = file.bytes;
  const suspect = (first >= 0xfe && second >= 0xfe) || (first === 0 && third === 0) || (second === 0 && fourth === 0);
  const guess = suspect ? new Guess(scene, file) : undefined;
  if (!guess?.name.startsWith("utf-16")) return;
  for (const start of file.live([0])) {
    const at = { ...start, end: 2 };
    const message = `${inert(at.file)} is in ${guess.title}, with two bytes for each character (it starts with ${hex(file.bytes.subarray(0, 4))}), and TeX reads every one of them by itself.`;
    const covers = [...file.live([...file.bytes.subarray(0, MAX_PLACES).keys()])];
    yield { at, group: file.name, covers, explain: () => ({ message, fix: guess.conversion(scene, at) }) };
  }
}

/** e-pTeX lets a file declare its encoding, and then its bytes have become characters after all. */
function wereDecoded(scene: Scene, suspects: readonly Spot[]): boolean {
  const { source } = suspects[0];
  const escaped = scene.steps(JapaneseStep.Escaped).some((step) => scene.spot(step)?.source === source);
  const starts = new Set(
    scene
      .steps(JapaneseStep.Token)
      .map((step) => scene.spot(step))
      .map((at) => at?.source === source && at.start),
  );
  return !escaped && starts.has(suspects[0].start);
}

function* readAsUtf8(scene: Scene, file: SourceFile): Generator<Fault> {
  const { invalid, wide, legacy } = file.survey;
  const expectsUtf8 = (at: Spot): boolean =>
    scene.isJapanese ? (scene.run.job.kanji ?? "utf8") === "utf8" : scene.decodesUtf8(at);
  const suspects = [...file.live(invalid)].filter((at) => expectsUtf8(at) && !scene.handles(at));
  if (suspects.length === 0 || (scene.isJapanese && wereDecoded(scene, suspects))) return;
  const guess = new Guess(scene, file);
  // A byte that passes untouched does no harm if TeX's internal code happens to be the file's.
  const isRightByChance = (at: Spot): boolean => {
    const record = scene.tex.mubyte.byByte[file.bytes[at.start]];
    return record !== undefined && !swallowed(scene, at) && fromUtf8(record.bytes) === guess.decode(scene.bytes(at));
  };
  if (suspects.every(isRightByChance)) return;
  const eater = suspects.find((at) => swallowed(scene, at));
  const explain = (): Explanation => {
    const [at] = suspects;
    const meant = isMultiByte(guess.name) ? undefined : guess.decode(scene.bytes(at));
    const eaten = eater && swallowed(scene, eater)!;
    const which = eater === at ? "which" : `and ${hex(scene.bytes(eater ?? at))}${atLine(scene, eater ?? at, at)}`;
    const loss = eaten
      ? `, ${which} was taken for the start of a longer character and swallowed ${shown(scene.bytes(eaten)) || "the line's end"}`
      : "";
    return {
      message: `${legacy ? "" : "Part of "}${inert(at.file)} is ${guess.title}, but the job reads it as UTF-8: the first bad byte is ${hex(scene.bytes(at))}${meant ? ` (${inert(meant)})` : ""}${loss}.`,
      fix: guess.conversion(scene, at),
    };
  };
  const byChance = legacy ? [...file.live(wide)] : [];
  for (const at of suspects) {
    const covers = [swallowed(scene, at) ?? at, ...(at === suspects[0] ? byChance : [])];
    yield { at, group: file.name, severity: eater ? "error" : "warning", covers, explain };
  }
}

/** UTF-8 in a job that is set up for another encoding. */
function* readAsLegacy(scene: Scene, file: SourceFile): Generator<Fault> {
  const { kanji = "utf8" } = scene.run.job;
  const { wide, invalid } = file.survey;
  // A byte order mark tells pTeX that the file is UTF-8.
  const byKanji = scene.isJapanese && (kanji === "euc" || kanji === "sjis") && file.bytes[0] !== 0xef;
  const bytewise =
    scene.steps(StepKind.Xord).length > 0 ||
    scene.tex.mubyte.declarations.some(({ bytes, keep }) => bytes.length === 1 && bytes[0] > 127 && keep < 0);
  if (byKanji ? invalid.length > 0 : !bytewise || file.survey.legacy) return;
  for (const at of file.live(wide)) {
    const bytes = scene.bytes(at);
    const records = [...bytes.keys()].map((index) =>
      scene.converts(at) ? scene.firedAt({ ...at, start: at.start + index }) : undefined,
    );
    if (records.some((record) => record && (record.bytes.length > 1 || record.keep >= 0))) continue;
    const xord = [...bytes]
      .map((byte) => scene.setting(Page.Xord + byte, at))
      .find(({ value }, index) => value !== bytes[index]);
    const cause = records.find(Boolean)?.origin ?? xord?.cause;
    if (byKanji ? bytes.length < 3 : cause === undefined) continue;
    yield {
      at,
      group: file.name,
      severity: "warning",
      explain: () => ({
        message: `${inert(at.file)} is UTF-8, but ${byKanji ? `the job runs with -kanji=${kanji}` : `the table${atLine(scene, cause!, at)} is for an 8-bit encoding`}, so the one character ${shown(bytes)} is read as several.`,
        stage: byKanji ? "input-conversion" : xord ? "xord" : "mubyte-in",
        fix: byKanji ? { title: "Read the files as UTF-8", edits: [], settings: { kanji: "utf8" } } : undefined,
      }),
    };
  }
}

export const wrongEncoding: Rule = {
  code: "wrong-encoding",
  severity: "error",
  stage: "file",
  role: "cause",
  *find(scene) {
    for (const file of scene.ownFiles) {
      const wholeFile = [...utf16(scene, file)];
      yield* wholeFile.length > 0 ? wholeFile : [...readAsUtf8(scene, file), ...readAsLegacy(scene, file)];
    }
  },
};
