import { encodingTitle } from "../../encodings/catalog.ts";
import { commonEncoding } from "../../encodings/common.ts";
import type { Rule } from "../rule.ts";
import type { SourceFile } from "../source-file.ts";
import { fromUtf8, toUtf8, wideLength } from "../utf8.ts";
import { shown } from "../wording.ts";

const MISREADINGS = ["cp1252", "cp1250", "iso8859-2", "cp1251"];
/** What those code pages show for the lead bytes of Latin letters and of punctuation. */
const USUAL_STARTS = new Set([..."ÂÃÄÅĂĹâïГДЕв"].map((letter) => letter.charCodeAt(0)));
const LATIN = /^[\xa0-\u017f\u2010-\u2122\ufeff]+$/;
const OTHER_SCRIPTS = /^[\u0386-\u045f\u2010-\u2026\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]{2,}$/;

/** For each code page, the byte of each character. A gap is taken for the control character of that code. */
const byteTables = (): Map<string, number>[] =>
  MISREADINGS.map((name) => {
    const encoding = commonEncoding(name)!;
    const table = new Map<string, number>();
    for (let byte = 128; byte < 256; byte++) {
      const reading = encoding.read(Uint8Array.of(byte), 0, 0, true);
      if (byte < 0xa0) table.set(String.fromCharCode(byte), byte);
      if (reading.kind === "character") table.set(String.fromCharCode(reading.codePoint), byte);
    }
    return table;
  });

/** The ends of those stretches of characters above 127 that are worth decoding again, by their starts. */
function stretches({ bytes, survey: { wide } }: SourceFile): Map<number, number> {
  const found = new Map<number, number>();
  for (let first = 0, next = 1; first < wide.length; first = next++) {
    while (bytes[wide[next] - 1] > 127 && wide[next] - wide[next - 1] <= 3) next++;
    const start = wide[first];
    const code = ((bytes[start] & 0x1f) << 6) | (bytes[start + 1] & 0x3f);
    const isLong = next - first >= 4 && (code < 0x180 || code === 0x420 || code === 0x421);
    if (next - first < 2 || bytes[start] >= 0xe0 || !(isLong || USUAL_STARTS.has(code))) continue;
    found.set(start, wide[next - 1] + wideLength(bytes, wide[next - 1]));
  }
  return found;
}

export const doubleEncoding: Rule = {
  code: "double-encoding",
  severity: "warning",
  stage: "file",
  role: "cause",
  *find(scene) {
    for (const file of scene.ownFiles) {
      const ends = stretches(file);
      for (const first of file.survey.legacy ? [] : file.live([...ends.keys()])) {
        const at = { ...first, end: ends.get(first.start)! };
        const text = fromUtf8(scene.bytes(at));
        const isInLowerCase = /[a-z]/.test(scene.before(at).slice(-1) + scene.after(at).slice(0, 1));
        // Two letters can form UTF-8 by chance, as in the Slovak PÄŤ.
        if (/^\p{L}{2}$/u.test(text) && !isInLowerCase) continue;
        const readings = scene
          .once(byteTables)
          .map((table) => fromUtf8([...text].map((each) => table.get(each) ?? 0xff)));
        const page = readings.findIndex((reading) => LATIN.test(reading) || OTHER_SCRIPTS.test(reading));
        if (page < 0) continue;
        yield {
          at,
          group: file.name,
          replacement: readings[page],
          explain: () => ({
            message: `${shown(scene.bytes(at))} is ${shown(toUtf8(readings[page]))} encoded twice: its UTF-8 was once read as ${encodingTitle(MISREADINGS[page])} and saved as UTF-8 again.`,
            fix: "Undo the second encoding",
          }),
        };
      }
    }
  },
};
