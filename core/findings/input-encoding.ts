// Which encoding a job's tables and macros take its files to be in.

import { validLength } from "../bytes/utf8.ts";
import { builtInName } from "../encodings/catalog.ts";
import { type Origin, StepKind } from "../origins/origin-table.ts";
import { expandedBy } from "../origins/ties.ts";
import { isUtf8Lead } from "../run/latex-names.ts";
import { macroText } from "../run/macro-text.ts";
import { declaredAt } from "../tex/data/callers.ts";
import { Cs } from "../tex/data/tokens.ts";
import { failures } from "./errors/in-play.ts";
import { loadedAt } from "./loading.ts";
import { meaningOf } from "./remedies/spelling.ts";
import { keyOf, type Scene, type Spot } from "./scene.ts";

/** The first byte of the Latin-1 letters in UTF-8, and a letter itself in every code page. */
const COMMON_LEAD = 0xc3;

/** Whether LaTeX's macros decode UTF-8 at the end of the job. */
export function readsUtf8({ tex, run }: Scene): boolean {
  const { isMacro, tokens } = tex.eq.meanings[Cs.FirstActive + COMMON_LEAD];
  return isMacro && isUtf8Lead(macroText(run.provenance, tokens));
}

/** The sources in which a byte that is not UTF-8 made LaTeX's decoder fail. */
function rejectedSources(scene: Scene): Set<number> {
  const isInvalid = (at: Spot): boolean => validLength(scene.file(at.source).bytes, at.start) === 0;
  const places = scene.once(readsUtf8) ? scene.once(failures).map(({ at }) => at) : [];
  return new Set(places.filter(isInvalid).map(({ source }) => source));
}

/** The encoding in which a Japanese engine read a place. */
export const kanjiAt = ({ japanese, run }: Scene, at: Pick<Spot, "source" | "start">): string =>
  japanese?.guessAt(at)?.encoding ?? run.job.kanji ?? "utf8";

/** Whether pTeX's guess found no encoding that fits, and so converts nothing in the file. */
export const defeatsGuess = ({ japanese }: Scene, at: Spot): boolean => japanese?.guessAt(at)?.fit === "none";

export function expectsUtf8(scene: Scene, at: Spot): boolean {
  if (scene.japanese) return kanjiAt(scene, at) === "utf8" || defeatsGuess(scene, at);
  return scene.decodesUtf8(at) || scene.once(readsUtf8);
}

/** For a byte that is not UTF-8: whether the job wanted that there, and has no other meaning for it. */
export function isUnreadable(scene: Scene, at: Spot): boolean {
  if (scene.once(rejectedSources).has(at.source)) return true;
  // LaTeX's decoder fails on any such byte that it meets, so without an error some package has taken the byte from it.
  const isDecoded = scene.japanese ? expectsUtf8(scene, at) : scene.decodesUtf8(at);
  return isDecoded && !scene.handles(at);
}

/** For each byte that was run as an active character by itself, a token of its definition. */
function activeBytes(scene: Scene): Map<string, Origin> {
  const { origins } = scene;
  const steps = scene.steps(StepKind.Expanded).filter((step) => expandedBy(origins, step) < Cs.FirstSingle);
  const continuations = steps.filter((step) => expandedBy(origins, step) - Cs.FirstActive < 0xc0);
  return new Map(continuations.map((step) => [keyOf(scene.spot(step)), origins.cause(step)]));
}

/** A decoder of UTF-8 takes a character's later bytes as arguments. If one ran by itself, this is its definition. */
export const definitionOfLaterByte = (scene: Scene, at: Spot): Origin | undefined =>
  scene.once(activeBytes).get(keyOf({ ...at, start: at.start + 1 }));

export interface DeclaredEncoding {
  /** As the job has it, such as `latin2`. */
  readonly option: string;
  /** As our catalogue has it. */
  readonly name: string | undefined;
  /** Where the user chose it. */
  readonly at: Spot | undefined;
}

const INPUTENC_NAMES: Readonly<Record<string, string>> = { ansinew: "cp1252", applemac: "macRoman" };

/** The 8-bit encoding that inputenc reads at the end of the job. */
export function declaredEncoding(scene: Scene): DeclaredEncoding | undefined {
  const { isMacro, tokens } = meaningOf(scene, "inputencodingname");
  if (!isMacro || scene.once(readsUtf8)) return undefined;
  const option = macroText(scene.run.provenance, tokens);
  if (option.startsWith("utf8")) return undefined;
  const definition = scene.spot(declaredAt(scene.tex.eq.meanings[Cs.FirstActive + COMMON_LEAD].tokens));
  const source = scene.origins.sources.findLastIndex(({ name }) => name.endsWith(`/${option}.def`));
  const table = source >= 0 && scene.file(source).linesRead > 0 ? scene.file(source).line(1) : definition;
  return { option, name: INPUTENC_NAMES[option] ?? builtInName(option), at: table && loadedAt(scene, table) };
}
