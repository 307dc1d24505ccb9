// Reads file names as their owner's system showed them: zips keep them in a DOS code page, and macOS decomposed.
import { decodeFileName, encodeFileName } from "../conversion/file-name.ts";
import { scoreEastAsian, scoreSingleByte } from "../encodings/detect-scores.ts";
import { isText, type NamedFile } from "../encodings/project-encodings.ts";
import { readerFor } from "../encodings/reader.ts";
import { EncodingRegistry } from "../encodings/registry.ts";
import { decode } from "../encodings/text.ts";
import { Sources } from "./sources.ts";

/** Earlier ones win a tie. */
const SINGLE_BYTE = ["cp852", "cp437", "cp850", "cp866", "cp857", "cp775", "cp737", "cp1250", "iso8859-2", "cp1252"];
const EAST_ASIAN = ["shiftjis", "euc-jp", "gb2312", "big5", "euc-kr"] as const;
/** A name that the documents mention outweighs any that only looks right. */
const MENTION_WEIGHT = 1000;

type NameReader = (name: string) => string;

const isRaw = (name: string): boolean => /\p{Cs}/u.test(name);
/** The parts of a name that a document has to spell, without the extension that it may leave out. */
const wordsOf = (name: string): string[] =>
  name
    .replace(/\.\w+$/, "")
    .split("/")
    .filter((word) => /[^\0-\x7f]/.test(word));
const isMentioned = (name: string, text: string): boolean => wordsOf(name).some((word) => text.includes(word));

/** One system wrote all the names, so one code page reads them all. */
async function likeliestReader(names: readonly string[], text: string): Promise<NameReader> {
  const sample = encodeFileName(names.join(" "));
  const registry = new EncodingRegistry();
  const pages = await Promise.all(SINGLE_BYTE.map((name) => registry.get(name)));
  const candidates = [
    ...pages.map((page) => ({ ...scoreSingleByte(page, sample), read: (bytes: Uint8Array) => decode(page, bytes) })),
    ...EAST_ASIAN.map((name) => scoreEastAsian(name, sample)).map((each) => ({ ...each, read: readerFor(each.name)! })),
  ];
  const ranked = candidates.map(({ score, read }) => {
    const readName: NameReader = (name) => withSlashes(read(encodeFileName(name)));
    const mentions = names.filter((name) => isMentioned(readName(name), text)).length;
    return { readName, score: score + MENTION_WEIGHT * mentions };
  });
  return ranked.sort((a, b) => b.score - a.score)[0].readName;
}

/** Only now can a backslash between folders be told from half of a kanji. */
const withSlashes = (name: string): string => (name.includes("/") ? name : name.replaceAll("\\", "/"));
const isProper = (name: string): boolean => !name.split("/").some((part) => /^\.{0,2}$|\ufffd/.test(part));

/** A name stays as it is where a document spells it with those very bytes, since that is what TeX looks for. */
export async function withReadableNames<File extends NamedFile>(files: readonly File[]): Promise<readonly File[]> {
  const odd = files.map(({ name }) => name).filter((name) => isRaw(name) || name !== name.normalize());
  if (odd.length === 0) return files;
  const sources = new Sources(files);
  const text = sources.names.map((name) => sources.get(name).commands).join("\n");
  const spelling = files
    .filter(isText)
    .flatMap(({ bytes }) => decodeFileName(bytes).match(/\\(input|include|openin|inspic).*/g) ?? [])
    .join("\n");
  const raw = odd.filter(isRaw);
  const readName = raw.length > 0 ? await likeliestReader(raw, text) : undefined;
  const taken = new Set(files.map(({ name }) => name));
  return files.map((file) => {
    const name = isRaw(file.name) ? readName!(file.name) : file.name.normalize();
    if (taken.has(name) || !isProper(name) || isMentioned(file.name, spelling)) return file;
    taken.add(name);
    return { ...file, name };
  });
}
