import { commonEncoding } from "./common.ts";
import { type Score, scoreSingleByte, scoreEastAsian } from "./detect-scores.ts";
import { scanCharacters } from "./text.ts";
import { UTF8 } from "./unicode.ts";

export interface Detection {
  readonly name: string;
  /** False where another encoding would read the bytes differently, and about as well. */
  readonly certain: boolean;
  /** Those encodings, best first. */
  readonly alternatives: readonly string[];
}

/** Earlier ones win a tie. */
const SINGLE_BYTE = ["iso8859-2", "cp1250", "cp1252", "cp852", "kamenicky", "cp1251", "koi8-r", "cp866"];
const EAST_ASIAN = ["shiftjis", "euc-jp", "euc-kr", "gb2312", "big5"] as const;
const SAMPLE_SIZE = 6000;

const sure = (name: string): Detection => ({ name, certain: true, alternatives: [] });

function detectUtf16(bytes: Uint8Array): Detection | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return sure("utf-16le");
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return sure("utf-16be");
  // Without a mark, ASCII betrays it: every other byte is zero.
  const zeros = [0, 0];
  const length = Math.min(bytes.length, SAMPLE_SIZE);
  for (let offset = 0; offset < length; offset++) if (bytes[offset] === 0) zeros[offset % 2]++;
  const most = Math.max(...zeros);
  if (most < 2 || most < length / 8 || Math.min(...zeros) > most / 8) return undefined;
  return { name: zeros[1] === most ? "utf-16le" : "utf-16be", certain: most > length / 4, alternatives: [] };
}

function detectEscapes(bytes: Uint8Array): Detection | undefined {
  for (let at = bytes.indexOf(0x1b); at >= 0; at = bytes.indexOf(0x1b, at + 1)) {
    const command = String.fromCharCode(...bytes.subarray(at + 1, at + 4));
    if (/^(\$[B@]|\$\(D|\(I)/.test(command)) return sure("iso2022-jp");
    if (command === "$)C") return sure("iso2022-kr");
  }
  return undefined;
}

/** The stretches around bytes above 127, since plain ASCII tells nothing. */
export function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  let lastHigh = -Infinity;
  for (let offset = 0; offset < bytes.length; offset++) {
    if (bytes[offset] > 0x7f) lastHigh = offset;
    if (offset - lastHigh <= 2 || bytes[offset + 1] > 0x7f) sample.push(bytes[offset]);
    else if (offset - lastHigh === 3) sample.push(0x20);
    if (sample.length >= SAMPLE_SIZE && offset - lastHigh > 2) break;
    if (sample.length >= 2 * SAMPLE_SIZE) break;
  }
  return Uint8Array.from(sample);
}

export interface Ranked extends Score {
  readonly name: string;
}

export function rankLegacy(bytes: Uint8Array): Ranked[] {
  const sample = sampleOf(bytes);
  return [
    ...SINGLE_BYTE.map((name) => ({ name, ...scoreSingleByte(commonEncoding(name)!, sample) })),
    ...EAST_ASIAN.map((name) => scoreEastAsian(name, sample)),
  ].sort((a, b) => b.score - a.score);
}

/** The encodings that show in the form of the bytes. Undefined for those that only their text betrays. */
export function detectUnicode(bytes: Uint8Array): Detection | undefined {
  const utf16 = detectUtf16(bytes);
  if (utf16) return utf16;
  let invalid = 0;
  let multiByte = 0;
  scanCharacters(UTF8, bytes, (codePoint) => {
    if (codePoint < 0) invalid++;
    else if (codePoint > 0x7f) multiByte++;
  });
  if (invalid === 0) return (multiByte === 0 && detectEscapes(bytes)) || sure("utf-8");
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return sure("utf-8");
  // Legacy text seldom forms UTF-8 by chance, so this is UTF-8 with damage, or with a piece in another encoding.
  return multiByte >= invalid ? { name: "utf-8", certain: false, alternatives: [] } : undefined;
}

export function verdictOn([best, ...others]: readonly Ranked[]): Detection {
  const margin = Math.max(2.5, best.score * 0.04);
  const rivals = others.filter(({ score, text }) => score > best.score - margin && text !== best.text);
  return {
    name: best.name,
    certain: rivals.length === 0 && best.score > 3,
    alternatives: rivals.slice(0, 3).map(({ name }) => name),
  };
}

/** Guesses how a text file was saved. ASCII counts as UTF-8. */
export function detectEncoding(bytes: Uint8Array): Detection {
  const unicode = detectUnicode(bytes);
  if (unicode && (unicode.certain || unicode.name !== "utf-8")) return unicode;
  const ranking = rankLegacy(bytes);
  return unicode ? { ...unicode, alternatives: [ranking[0].name] } : verdictOn(ranking);
}
