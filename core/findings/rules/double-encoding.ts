import { encodingTitle } from "../../encodings/catalog.ts";
import { commonEncoding } from "../../encodings/common.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import type { SourceFile } from "../source-file.ts";
import { textOf, utf8Of, wideLength } from "../utf8.ts";
import { shown, shownAt } from "../wording.ts";

interface EncodedTwice extends PlacedFault {
  /** The text that was meant. */
  readonly replacement: string;
  /** The code page as which its UTF-8 was once read. */
  readonly misreadAs: string;
}

export const doubleEncoding: Rule<EncodedTwice> = {
  code: "double-encoding",
  severity: "warning",
  stage: "file",
  role: "cause",
  find,
  message,
  fix: () => "Undo the second encoding",
};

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

function* find(scene: Scene): Generator<EncodedTwice> {
  for (const file of scene.ownFiles) {
    if (file.survey.legacy) continue;
    const ends = stretches(file);
    for (const first of file.live([...ends.keys()])) {
      const at = { ...first, end: ends.get(first.start)! };
      const text = textOf(scene.bytes(at));
      const isInLowerCase = /[a-z]/.test(scene.before(at).slice(-1) + scene.after(at).slice(0, 1));
      // Two letters can form UTF-8 by chance, as in the Slovak PÄŤ.
      if (/^\p{L}{2}$/u.test(text) && !isInLowerCase) continue;
      const readings = scene.once(byteTables).map((table) => textOf([...text].map((each) => table.get(each) ?? 0xff)));
      const page = readings.findIndex((reading) => LATIN.test(reading) || OTHER_SCRIPTS.test(reading));
      if (page >= 0) yield { at, group: file.name, replacement: readings[page], misreadAs: MISREADINGS[page] };
    }
  }
}

function message(scene: Scene, { at, replacement, misreadAs }: EncodedTwice): string {
  return (
    `${shownAt(scene, at)} is ${shown(utf8Of(replacement))} encoded twice: ` +
    `its UTF-8 was once read as ${encodingTitle(misreadAs)} and saved as UTF-8 again.`
  );
}
