import { japaneseOf } from "../../dialects/ptex/ptex.ts";
import { JapaneseStep } from "../../dialects/ptex/slots.ts";
import { NO_ORIGIN, type Origin, StepKind } from "../../origins/origin-table.ts";
import type { Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { MAX_PLACES } from "../source-file.ts";
import { fromUtf8 } from "../utf8.ts";
import { atLine, shown } from "../wording.ts";

/** The bytes of a name as the string pool holds them, and where its first character above 127 stands. */
function spellingOf(scene: Scene, name: Origin): { bytes: string; isJapanese: boolean; at: Spot | undefined } {
  const { origins, tex } = scene;
  const parts = origins.parts(name).filter((part, index, all) => part > 0 || part !== all[index - 1]);
  const kindOf = (part: Origin): number => origins.kind(part);
  const isJapanese = (part: Origin): boolean => [JapaneseStep.Token, JapaneseStep.Retokenized].includes(kindOf(part));
  const bytes = parts.map((part) => {
    if (isJapanese(part)) return japaneseOf(tex)!.code.bytesOf(origins.code(part));
    if (kindOf(part) === JapaneseStep.Bytes) return [origins.detail(part)];
    const spot = part > 0 ? scene.spot(part) : undefined;
    return spot ? [...scene.bytes(spot)] : part < 0 ? [origins.code(part)] : [];
  });
  const first = scene.spot(parts[bytes.findIndex(([byte]) => byte > 127)] ?? NO_ORIGIN);
  return { bytes: bytes.flat().join(), isJapanese: parts.some(isJapanese), at: scene.characterAround(first) ?? first };
}

export const japaneseNameClash: Rule = {
  code: "japanese-name-clash",
  severity: "warning",
  stage: "string-pool",
  role: "cause",
  *find(scene) {
    if (japaneseOf(scene.tex)?.distinguishes !== false) return;
    const names = scene
      .steps(StepKind.Name)
      .filter((name) => scene.origins.parts(name).some((part) => part < 0))
      .slice(0, MAX_PLACES)
      .map((name) => spellingOf(scene, name));
    const japanese = new Map(names.flatMap(({ bytes, isJapanese, at }) => (isJapanese && at ? [[bytes, at]] : [])));
    for (const { bytes, isJapanese, at } of names) {
      const other = isJapanese ? undefined : japanese.get(bytes);
      if (!at || !other) continue;
      const message = `A name keeps only bytes, and those of ${shown(scene.bytes(at))} are the internal code of ${fromUtf8(scene.bytes(other))}, so this is the same control sequence as the one${atLine(scene, other, at)}.`;
      const engine = scene.run.job.engine === "ptex-2021" ? "ptex" : "uptex";
      const fix = { title: `Run the job with today's ${engine}`, edits: [], settings: { engine } } as const;
      yield { at, group: bytes, explain: () => ({ message, fix }) };
    }
  },
};
