import { meaningOnTheWeb } from "./web-labels.ts";

export interface BuiltInEncoding {
  /** Tcl's name, where Tcl has the encoding. */
  readonly name: string;
  readonly title: string;
  readonly group: string;
  readonly aliases: readonly string[];
}

type Row = readonly [name: string, title: string, ...aliases: string[]];

/** No dependency has these tables of Tcl's, so they are not built in. */
export const ONLY_FROM_TCL: readonly string[] = ["cns11643", "ebcdic", "gb12345", "macJapan"];

const LATIN_NUMBERS = [1, 2, 3, 4, 9, 10, 13, 14, 15, 16];
const MAC_PAGES = [
  "Roman",
  "CentEuro",
  "Croatian",
  "Cyrillic",
  "Greek",
  "Iceland",
  "Romania",
  "Thai",
  "Turkish",
  "Ukraine",
];

function isoRow(part: number): Row {
  const latin = LATIN_NUMBERS.indexOf(part) + 1;
  return [`iso8859-${part}`, `ISO 8859-${part}`, ...(latin ? [`latin${latin}`, `l${latin}`, `il${latin}`] : [])];
}

function groups(): Record<string, readonly Row[]> {
  return {
    Unicode: [
      ["utf-8", "UTF-8"],
      ["utf-16le", "UTF-16 LE", "unicode", "utf-16", "ucs-2"],
      ["utf-16be", "UTF-16 BE"],
    ],
    "ISO 8859": [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 16].map(isoRow),
    Windows: [1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page): Row => [
      `cp${page}`,
      `Windows-${page}`,
      `win${page}`,
      `${page}`,
    ]),
    DOS: [
      ["kamenicky", "Kamenický", "keybcs2", "cp895", "kam"],
      ...[437, 720, 737, 775, 850, 852, 855, 857, 858, 860, 861, 862, 863, 864, 865, 866, 869].map((page): Row => [
        `cp${page}`,
        `CP${page}`,
        `ibm${page}`,
        `${page}`,
      ]),
    ],
    Mac: MAC_PAGES.map((page): Row => [
      `mac${page}`,
      `Mac ${page}`,
      ...(page === "Roman" ? ["macintosh"] : page === "CentEuro" ? ["macce"] : []),
    ]),
    KOI8: ["R", "U", "RU", "T"].map((letter): Row => [`koi8-${letter.toLowerCase()}`, `KOI8-${letter}`]),
    Japanese: [
      ["shiftjis", "Shift_JIS", "sjis"],
      ["cp932", "Windows-31J", "windows-932", "ms932"],
      ["euc-jp", "EUC-JP", "euc", "ujis"],
      ["iso2022-jp", "ISO-2022-JP", "jis"],
      ["iso2022", "ISO 2022, as in Tcl"],
    ],
    Chinese: [
      ["gb2312", "GB 2312", "euc-cn"],
      ["cp936", "GBK", "windows-936"],
      ["gb18030", "GB 18030"],
      ["big5", "Big5"],
      ["cp950", "Windows-950"],
    ],
    Korean: [
      ["euc-kr", "EUC-KR"],
      ["cp949", "Windows-949", "uhc"],
      ["iso2022-kr", "ISO-2022-KR", "csiso2022kr"],
    ],
    "TeX fonts": [
      ["ot1", "OT1"],
      ["t1", "T1", "cork", "ec"],
      ["cs", "CS", "csf", "xl2"],
    ],
    Other: [
      ["ascii", "ASCII", "us-ascii"],
      ["binary", "Binary", "identity"],
      ["tis-620", "TIS-620"],
    ],
    "Character sets": [
      ["jis0201", "JIS X 0201"],
      ["jis0208", "JIS X 0208"],
      ["jis0212", "JIS X 0212"],
      ["gb1988", "GB 1988"],
      ["gb2312-raw", "GB 2312, raw"],
      ["ksc5601", "KS X 1001"],
      ["symbol", "Symbol"],
      ["dingbats", "Zapf Dingbats"],
      ["macDingbats", "Mac Dingbats"],
    ],
  };
}

export function listBuiltIns(): BuiltInEncoding[] {
  return Object.entries(groups()).flatMap(([group, rows]) =>
    rows.map(([name, title, ...aliases]) => ({ name, title, group, aliases })),
  );
}

const simplify = (name: string): string =>
  name
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z\d]/g, "");

function findListed(wanted: string): BuiltInEncoding | undefined {
  const key = simplify(wanted);
  return listBuiltIns().find(({ name, title, aliases }) =>
    [name, title, ...aliases].some((known) => simplify(known) === key),
  );
}

const findBuiltIn = (wanted: string): BuiltInEncoding | undefined =>
  findListed(wanted) ?? findListed(meaningOnTheWeb(wanted) ?? "");

/** Resolves a name, title or alias, whatever its case and punctuation; else a label of the Web's. */
export function builtInName(name: string): string | undefined {
  return findBuiltIn(name)?.name;
}

/** The name as people write it, such as `ISO 8859-2`. */
export function encodingTitle(name: string): string {
  return findBuiltIn(name)?.title ?? name;
}
