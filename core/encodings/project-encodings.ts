// One guess at the encodings of all of a project's files. A short file fits many, so it goes by its siblings.
import { type Detection, detectUnicode, type Ranked, rankLegacy, sampleOf, verdictOn } from "./detect.ts";
import { declaredEncoding, hintedEncodings } from "./hints.ts";
import { joinBytes } from "../bytes/join.ts";
import { announcedLength, validLength } from "../bytes/utf8.ts";

export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Present where it has been settled. */
  readonly encoding?: string;
}

const BINARY = /\.(pdf|png|jpe?g|gif|bmp|tiff?|webp|e?ps|dvi|tfm|vf|pk|pf[ab]|[ot]tf|fmt|zip|gz|docx?|xlsx?|od[ts])$/i;
const ESCAPE = 0x1b;
const SNIFFED_BYTES = 1000;
/** In the units of a score, where a letter that reads well is 1. */
const HINT_WEIGHT = 1.2;
const TIE_BREAK = 0.01;
const NARROWER: Readonly<Record<string, string>> = { cp932: "shiftjis", cp936: "gb2312", cp949: "euc-kr" };

const familyOf = (name: string): string => NARROWER[name] ?? name;

/** Whether a file is for reading, as against a picture or a font. */
export function isText({ name, bytes }: NamedFile): boolean {
  if (BINARY.test(name)) return false;
  return /\.(tex|ltx|txt)$/i.test(name) || !bytes.subarray(0, SNIFFED_BYTES).includes(0);
}

const isUnicodeOrEscaped = (name: string): boolean => /^(utf|iso2022)/.test(name);

/** Works out what the files have in common once, and only if one of them is not Unicode. */
export class ProjectEncodings {
  #leaders: readonly Detection[] | undefined;
  readonly #known = new Map<Uint8Array, Detection>();

  constructor(private readonly files: readonly NamedFile[]) {}

  /** ASCII counts as UTF-8. Of a file that is UTF-8 only in part, the first alternative is that of the rest. */
  of({ bytes, encoding }: Omit<NamedFile, "name">): Detection {
    if (encoding && encoding !== "utf-8") return { name: encoding, certain: true, alternatives: [] };
    if (this.#isCutByBibtex(bytes)) return { name: "utf-8", certain: true, alternatives: [] };
    const detection = this.#known.get(bytes) ?? this.#guess(bytes);
    this.#known.set(bytes, detection);
    return detection;
  }

  /** BibTeX shortens a name to its first byte. What is left of a database's UTF-8 letter is no letter of a code page. */
  #isCutByBibtex(bytes: Uint8Array): boolean {
    if (!this.files.some((file) => file.bytes === bytes && file.name.endsWith(".bbl"))) return false;
    const databases = this.files.filter((file) => file.name.endsWith(".bib") && detectUnicode(file.bytes)?.certain);
    const isStump = (byte: number): boolean =>
      announcedLength(byte) > 1 && databases.some((file) => file.bytes.includes(byte));
    for (let at = 0; at < bytes.length; at += validLength(bytes, at) || 1) {
      if (validLength(bytes, at) === 0 && !isStump(bytes[at])) return false;
    }
    return databases.length > 0 && !bytes.includes(ESCAPE);
  }

  #guess(bytes: Uint8Array): Detection {
    const unicode = detectUnicode(bytes);
    if (unicode && (unicode.certain || unicode.name !== "utf-8")) return unicode;
    const legacy = this.#legacy(bytes);
    return unicode ? { ...unicode, alternatives: [legacy.name] } : legacy;
  }

  #legacy(bytes: Uint8Array): Detection {
    const ranking = rankLegacy(bytes);
    const [best] = ranking;
    const declared = declaredEncoding(bytes);
    const entryFor = (name: string) => ranking.find((entry) => familyOf(entry.name) === familyOf(name));
    const widest = (name: string) => (name in NARROWER ? name : (entryFor(name)?.name ?? name));
    if (declared && !isUnicodeOrEscaped(declared) && !/[\x80-\x9f\ufffd]/.test(entryFor(declared)?.text ?? "")) {
      return { name: widest(declared), certain: true, alternatives: [] };
    }
    const own = verdictOn(ranking);
    const margin = own.certain ? 0 : 2.5 + Math.abs(best.score) / 4;
    const fits = (entry: Ranked | undefined) =>
      entry && (entry.text === best.text || entry.score > best.score - margin);
    const leader = (this.#leaders ??= this.#findLeaders()).find(({ name }) => fits(entryFor(name)));
    if (!leader) return own;
    const certain = leader.certain || own.certain;
    return { name: widest(leader.name), certain, alternatives: certain ? [] : leader.alternatives };
  }

  /** The best reading of all legacy text together, then the encodings that are settled. */
  #findLeaders(): Detection[] {
    const texts = this.files.filter(isText);
    const legacy = texts.filter(({ bytes }) => !detectUnicode(bytes));
    const settled = legacy.flatMap(({ bytes, encoding }) => encoding ?? declaredEncoding(bytes) ?? []);
    const others = settled.map((name) => ({ name, certain: false, alternatives: [] }));
    if (legacy.length === 0) return others;

    const hinted = [...texts.flatMap(({ bytes }) => hintedEncodings(bytes)), ...new Set(settled)].map(familyOf);
    const isFromWindows = legacy.some(({ bytes }) => bytes[bytes.indexOf(0x0d) + 1] === 0x0a);
    const bonus = (name: string): number =>
      (hinted.includes(familyOf(name)) ? HINT_WEIGHT : 0) +
      TIE_BREAK * hinted.filter((hint) => hint === name).length +
      (isFromWindows && name.startsWith("cp125") ? TIE_BREAK / 2 : 0);
    const together = joinBytes(legacy.flatMap(({ bytes }) => [sampleOf(bytes), Uint8Array.of(0x20)]));
    const ranking = rankLegacy(together).map((entry) => ({ ...entry, score: entry.score + bonus(entry.name) }));
    return [verdictOn(ranking.sort((a, b) => b.score - a.score)), ...others];
  }
}
