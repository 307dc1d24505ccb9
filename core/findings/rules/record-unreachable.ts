import { unitsToString } from "../../tex/data/state/names.ts";
import { Int, Page, PAGE_SIZE } from "../../tex/data/state/slots.ts";
import { firedOnInput, ownRecords } from "../declarations.ts";
import type { Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { caretForm, hex, shown } from "../wording.ts";

/** The byte sequence as it was typed, if an earlier record converted part of it before `\mubyte` could see it. */
function convertedSequence(scene: Scene, at: Spot, bytes: readonly number[]): Spot | undefined {
  const [, sequence, tail] = /[ _]([^ _\\]+)(\\endmubyte)$/.exec(scene.text(at)) ?? [];
  if (!sequence || unitsToString(bytes).endsWith(sequence) || !scene.converts(at)) return undefined;
  const typed = { ...at, start: at.end - tail.length - sequence.length, end: at.end - tail.length };
  return [...sequence].some((_, index) => scene.firedAt({ ...typed, start: typed.start + index })) ? typed : undefined;
}

export const recordUnreachable: Rule = {
  code: "record-unreachable",
  severity: "warning",
  stage: "mubyte-in",
  role: "report",
  *find(scene) {
    const { tex } = scene;
    const records = scene.once(ownRecords);
    if (records.length === 0) return;
    const readable = new Set(
      tex.eq.words.subarray(Page.Xord, Page.Xord + PAGE_SIZE).filter((_, byte) => byte !== 10 && byte !== 13),
    );
    const lineEnd = tex.int(Int.EndLineChar);
    for (const { record, at } of records) {
      const { bytes, id, input } = record;
      if (!input || scene.once(firedOnInput).has(id)) continue;
      const typed = convertedSequence(scene, at, bytes);
      if (typed) {
        const message = `\\mubytein is on, so the sequence ${shown(scene.bytes(typed))} was converted before this \\mubyte saw it, and the record waits for ${hex(bytes)} instead.`;
        yield {
          at: typed,
          group: "converted",
          replacement: scene.text(typed).includes("^") ? undefined : caretForm(scene.bytes(typed)),
          explain: () => ({ message, fix: "Write the bytes in ^^ notation" }),
        };
      }
      const isAtEdge = (index: number): boolean => index === 0 || index === bytes.length - 1;
      const absent = bytes.find(
        (byte, index) => !readable.has(byte) && !(isAtEdge(index) && (byte === lineEnd || byte === 13)),
      );
      // Where the text has the sequence, the fault has been reported there.
      if (
        typed ||
        absent === undefined ||
        scene.ownFiles.some((file) =>
          file.offsetsOf(bytes).some((start) => scene.isExplained({ ...at, file: file.name, start })),
        )
      )
        continue;
      const why =
        absent === 10 || absent === 13
          ? "ends a line, and a sequence must lie within one"
          : "is changed by xord before \\mubyte sees it";
      yield {
        at,
        group: why,
        explain: () => ({ message: `The record for ${hex(bytes)} can never match, because ${hex([absent])} ${why}.` }),
      };
    }
  },
};
