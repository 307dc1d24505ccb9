import { MAC_CORRECTIONS, macPage, symbolFont } from "./apple-and-adobe.ts";
import { euc, eucJp, jisX0201, mixedTable, rawSet, shiftJis } from "./east-asian.ts";
import type { Encoding } from "./encoding.ts";
import { gb18030 } from "./gb18030.ts";
import { loadFourByteRanges, loadMultiByte, loadSingleByte } from "./iconv-data.ts";
import { gb1988, iso2022Jp, iso2022Kr, tclIso2022 } from "./iso-2022.ts";
import { JIS_VARIANTS, isStandardJisRow, jisToShiftJis } from "./jis.ts";
import { ownEncoding } from "./own-encodings.ts";
import { singleByte } from "./table.ts";

/** The 94 × 94 set in the upper half of an EUC table. */
function upperSet(table: Uint16Array, keep: (code: number) => boolean = () => true): Uint16Array {
  const set = new Uint16Array(0x10000);
  for (let first = 0x2100; first <= 0x7e00; first += 0x100) {
    for (let code = first + 0x21; code <= first + 0x7e; code++) if (keep(code)) set[code] = table[code | 0x8080];
  }
  return set;
}

async function jisX0208(): Promise<Uint16Array> {
  const set = upperSet(await loadMultiByte("eucjp"), (code) => isStandardJisRow(code >> 8));
  for (const [code, standard] of JIS_VARIANTS) set[code] = standard;
  return set;
}

const jisX0212 = async (): Promise<Uint16Array> => upperSet(await loadMultiByte("eucjp", 0x8f));
const ksX1001 = async (): Promise<Uint16Array> => upperSet(await loadMultiByte("cp949"));

/** The cells inside GB 2312's rows that only GBK fills. */
const GBK_ADDITIONS = [
  [0x2221, 0x222a],
  [0x2660, 0x267e],
  [0x283b, 0x2840],
];

async function gb2312(): Promise<Uint16Array> {
  const isOriginal = (code: number): boolean => GBK_ADDITIONS.every(([first, last]) => code < first || code > last);
  return upperSet(await loadMultiByte("cp936"), isOriginal);
}

/** Windows writes the first of several codes for a character, and passes over NEC's copy of IBM's rows. */
async function windows31J(): Promise<Encoding> {
  const toUnicode = await loadMultiByte("shiftjis");
  const reverse = JIS_VARIANTS.map(([code, standard]): [number, number] => [standard, jisToShiftJis(code)]);
  for (let code = 0xffff; code > 0xff; code--) {
    if (toUnicode[code] && (code < 0xed40 || code > 0xeefc)) reverse.push([toUnicode[code], code]);
  }
  return mixedTable("cp932", toUnicode, reverse);
}

/** Windows adds the euro sign and row F9's tail to Big5. Of a repeated character, the ideograph's code is written. */
async function big5(name: "big5" | "cp950"): Promise<Encoding> {
  const toUnicode = await loadMultiByte("cp950");
  if (name === "big5") toUnicode.fill(0, 0xa3e1, 0xa3e2).fill(0, 0xf9d6);
  return mixedTable(name, toUnicode);
}

async function loadGb18030(): Promise<Encoding> {
  const [gbk, added, ranges] = await Promise.all([
    loadMultiByte("cp936"),
    loadMultiByte("gbkAdded"),
    loadFourByteRanges(),
  ]);
  return gb18030(
    mixedTable(
      "gb18030",
      gbk.map((codePoint, code) => added[code] || codePoint),
    ),
    ranges,
  );
}

/** The name is Tcl's alone, so its sets take Tcl's side in the few cells where vendors differ. */
async function iso2022(): Promise<Encoding> {
  return tclIso2022({
    jisX0208: await jisX0208(),
    jisX0212: Object.assign(await jisX0212(), { 0x2237: 0x7e }),
    eucCn: euc("gb2312", Object.assign(await gb2312(), { 0x2124: 0x30fb, 0x212a: 0x2015, 0x212c: 0x2225 }), 0xa0),
    ksX1001: (await ksX1001()).fill(0, 0x2266, 0x2268),
  });
}

const LOADERS: Readonly<Record<string, (name: string) => Encoding | Promise<Encoding>>> = {
  symbol: symbolFont,
  dingbats: symbolFont,
  macDingbats: symbolFont,
  iso2022,
  shiftjis: async () => shiftJis(await jisX0208()),
  cp932: windows31J,
  "euc-jp": async () => eucJp(await jisX0208(), await jisX0212()),
  "iso2022-jp": async () => iso2022Jp(await jisX0208(), await jisX0212()),
  jis0201: jisX0201,
  jis0208: async (name) => rawSet(name, await jisX0208()),
  jis0212: async (name) => rawSet(name, await jisX0212()),
  gb1988,
  gb2312: async (name) => euc(name, await gb2312()),
  "gb2312-raw": async (name) => rawSet(name, await gb2312()),
  cp936: async (name) => mixedTable(name, await loadMultiByte("cp936")),
  gb18030: loadGb18030,
  big5: () => big5("big5"),
  cp950: () => big5("cp950"),
  "euc-kr": async (name) => euc(name, await ksX1001()),
  cp949: async (name) => mixedTable(name, await loadMultiByte("cp949")),
  "iso2022-kr": async () => iso2022Kr(await ksX1001()),
  ksc5601: async (name) => rawSet(name, await ksX1001()),
};

/** Takes a name from the catalog, and fetches no more than that encoding's data. */
export async function loadBuiltIn(name: string): Promise<Encoding> {
  if (name in LOADERS) return LOADERS[name](name);
  if (name in MAC_CORRECTIONS) return macPage(name);
  return ownEncoding(name) ?? singleByte(name, await loadSingleByte(name));
}
