import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { hexBytes } from "../bytes/hex.ts";
import { builtInName, listBuiltIns } from "./catalog.ts";
import { commonEncoding } from "./common.ts";
import { detectEncoding } from "./detect.ts";
import { fontLayout } from "./font-layouts.ts";
import { createJisX0208 } from "./jis.ts";
import { EncodingRegistry } from "./registry.ts";
import { decode, encode } from "./text.ts";

const registry = new EncodingRegistry();
const names = listBuiltIns().map(({ name }) => name);
const plane = Array.from({ length: 0xffff }, (_, index) => index + 1);
const repertoire = (encoding) =>
  plane
    .filter((codePoint) => encoding.write(codePoint, 0))
    .map((codePoint) => String.fromCharCode(codePoint))
    .join("");

test.each([
  ["iso8859-2", "čš", "E8 B9"],
  ["cp1250", "čš„", "E8 9A 84"],
  ["cp852", "čš", "9F E7"],
  ["kamenicky", "Čšř§░ß", "80 A8 A9 AD B0 E1"],
  ["koi8-r", "Яя", "F1 D1"],
  ["macRoman", "é€\uf8ff", "8E DB F0"],
  ["macCyrillic", "Ґґ€", "A2 B6 FF"],
  ["symbol", "αΔμ™∑", "61 44 6D D4 E5"],
  ["dingbats", "✂★❶", "22 48 B6"],
  ["macDingbats", "✂\uf8d7", "22 80"],
  ["gb1988", "¥‾ｱ", "24 7E B1"],
  ["iso2022-jp", "ｱ", "1B 28 4A B1 1B 28 42"],
  ["iso2022", "é한们", "E9 1B 24 28 43 47 51 1B 24 41 C3 C7 1B 28 42"],
  ["macCentEuro", "č", "8B"],
  ["shiftjis", "表\\〜ｱ", "95 5C 5C 81 60 B1"],
  ["cp932", "①髙∵", "87 40 FB FC 81 E6"],
  ["euc-jp", "顛ｱ丂", "C5 BF 8E B1 8F B0 A1"],
  ["iso2022-jp", "a漢\n", "61 1B 24 42 34 41 1B 28 42 0A"],
  ["gb2312", "中", "D6 D0"],
  ["gb18030", "€ß😀", "A2 E3 81 30 89 38 94 39 FC 36"],
  ["big5", "中十", "A4 A4 A4 51"],
  ["euc-kr", "한", "C7 D1"],
  ["iso2022-kr", "한a", "1B 24 29 43 0E 47 51 0F 61"],
  ["ot1", "Γß–ﬁ a", "00 19 7B 0C 20 61"],
  ["t1", "`čß„£Œ", "00 A3 FF 12 BF D7"],
  ["cs", "čß„«À", "E8 19 FE 9E 98"],
])("%s spells %j", async (name, text, expected) => {
  const encoding = await registry.get(name);
  const spelled = encode(encoding, text, { strict: true });
  expect(hexBytes(spelled)).toBe(expected);
  expect(decode(encoding, spelled, { strict: true })).toBe(text);
});

test("ISO-2022-JP reads half-width katakana as the Web has them, and is known by them", async () => {
  const source = Buffer.from("\x1b(I1^\n2\x1b(Ba");
  expect(decode(await registry.get("iso2022-jp"), source, { strict: true })).toBe("ｱﾞ\nｲa");
  expect(detectEncoding(source).name).toBe("iso2022-jp");
});

test.each([
  ["x-sjis", "cp932"],
  ["MS_Kanji", "cp932"],
  ["ks_c_5601-1987", "cp949"],
  ["x-euc-jp", "euc-jp"],
  ["csISO2022JP", "iso2022-jp"],
  ["gb_2312-80", "cp936"],
  ["x-x-big5", "cp950"],
  ["x-cp1250", "cp1250"],
  ["ISO_8859-2:1987", "iso8859-2"],
  ["logical", "iso8859-8"],
  ["x-mac-ukrainian", "macCyrillic"],
  ["csmacintosh", "macRoman"],
  ["dos-874", "cp874"],
  ["unicode-1-1-utf-8", "utf-8"],
  // Our own names keep their meaning where the Web has another.
  ["latin1", "iso8859-1"],
  ["shift_jis", "shiftjis"],
  ["ksc5601", "ksc5601"],
  ["x-nothing", undefined],
])("the label %s means %s", (label, name) => expect(builtInName(label)).toBe(name));

test("a symbol font takes its own codes too", async () => {
  expect(hexBytes(encode(await registry.get("symbol"), "aα"))).toBe("61 61");
});

test.each(names.filter((name) => !/symbol|dingbats/i.test(name)))("%s reads back what it writes", async (name) => {
  const encoding = await registry.get(name);
  // These are written as their nearest kin, or are the encoding's own commands.
  const isOneWay = (character) => /[～∥－￠￡￢〜‖−¢£¬¥']/.test(character) || (encoding.shifts && character < " ");
  const text = [...repertoire(encoding)].filter((character) => !isOneWay(character)).join("");
  expect(text.length).toBeGreaterThan(100);
  expect(decode(encoding, encode(encoding, text), { strict: true }) === text).toBe(true);
});

test.each(["cp932", "cp936", "cp949", "cp950", "gb18030"])("%s agrees with iconv-lite's own decoder", async (name) => {
  const encoding = await registry.get(name);
  const spelled = encode(encoding, repertoire(encoding));
  expect(decode(encoding, spelled) === iconv.decode(Buffer.from(spelled), name, { stripBOM: false })).toBe(true);
});

test.each(names.filter(commonEncoding))("the synchronous %s writes as the registry's does", async (name) => {
  const common = commonEncoding(name);
  const full = await registry.get(name);
  const text = repertoire(common);
  expect(Buffer.from(encode(common, text)).equals(encode(full, text))).toBe(true);
  if (!/-jp$/.test(name)) expect(text === repertoire(full)).toBe(true);
});

test("JIS X 0208 has its 6,879 characters, in both vendors' spelling", () => {
  const jis = createJisX0208();
  expect(plane.filter((code) => jis.toUnicode(code)).length).toBe(6879);
  expect([jis.toUnicode(0x453f), jis.toUnicode(0x2141), jis.toUnicode(0x2d21)]).toEqual([0x985b, 0x301c, 0]);
  expect([0x301c, 0xff5e, 0x17f, 0x1f600].map(jis.fromUnicode)).toEqual([0x2141, 0x2141, 0, 0]);
});

test.each([
  ["TeX text", "cmr10", "OT1", { 0x0c: "fi", 0x24: "$", 0x3c: "¡", 0x5c: "“", 0x7f: "¨", 0xe8: undefined }],
  ["TeX text", "cmti10", "OT1", { 0x24: "£" }],
  ["TeX typewriter text", "cmtt10", "OT1", { 0x0d: "'", 0x20: "␣", 0x5c: "\\", 0x7e: "~" }],
  ["TeX text without f-ligatures", "cmcsc10", "OT1", { 0x0b: "↑", 0x3c: "<", 0x7b: "–" }],
  ["TeX CS text", "csr10", "CS", { 0x8d: "‰", 0xb8: "à", 0xbe: "ž", 0xe8: "č", 0xff: "“" }],
  ["EC Encoding /Cork/", "ec-lmr10", "T1", { 0x1f: "ffl", 0x9f: "§", 0xa3: "č", 0xdf: "SS", 0xe8: "è", 0xff: "ß" }],
  ["TeX math italic", "cmmi10", "OML", { 0x0b: "α", 0x2f: "◃", 0x3b: ",", 0x40: "∂", 0x60: "ℓ", 0x7d: "℘" }],
  ["TeX math symbols", "cmsy10", "OMS", { 0x00: "−", 0x21: "→", 0x31: "∞", 0x3f: "⊥", 0x70: "√", 0x7f: "♠" }],
  ["TeX math extension", "cmex10", "OMX", { 0x12: "(", 0x30: "⎛", 0x50: "∑", 0x5a: "∫", 0x70: "√", 0x7f: "⇓" }],
  [
    "TeX text companion symbols 1---TS1",
    "tcrm1000",
    "TS1",
    { 0x3d: "−", 0x41: undefined, 0x57: "Ω", 0x5e: "↑", 0x6e: "♪", 0x9b: "№", 0xb0: "°", 0xbf: "€" },
  ],
  ["", "larm1000", "T2A", { 0x16: "—", 0x61: "a", 0x9c: "Ё", 0xbc: "ё", 0xbf: "»", 0xe6: "ж", 0xff: "я" }],
  ["TeX math symbols", "msam10", "unknown", { 0x00: undefined }],
])("the layout of %s (%s)", (scheme, font, name, slots) => {
  const layout = fontLayout(scheme, font);
  expect(layout.name).toBe(name);
  expect(Object.keys(slots).map((slot) => layout.text(Number(slot)))).toEqual(Object.values(slots));
});
