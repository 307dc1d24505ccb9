import { expect, test } from "vitest";
import { detectEncoding } from "./detect.ts";
import { EncodingRegistry } from "./registry.ts";
import { bytes } from "./test-support.ts";
import { decode, encode } from "./text.ts";

const registry = new EncodingRegistry();
const job = (text) => `\\input opmac\n\\sec ${text}\n\n\\bye\n`;

const SAMPLES = [
  ["Příliš žluťoučký kůň úpěl ďábelské ódy.", "utf-8 utf-16le utf-16be iso8859-2 cp1250 cp852 kamenicky"],
  ["Ve čtvrtek jsme šli přes náměstí až k řece.", "iso8859-2 cp1250 cp852 kamenicky"],
  ["Ľudia v meste ešte neverili, že príde ťažká zima.", "iso8859-2 cp1250 cp852"],
  ["Właśnie wrócił z podróży i usiadł przy książce.", "iso8859-2 cp1250"],
  ["L’été dernier, nous étions déjà près de la forêt.", "cp1252"],
  ["Über die Brücke fährt ein großer Wagen.", "cp1252"],
  ["El niño comió pan; ¿dónde está mañana?", "cp1252"],
  ["Вчера вечером мы долго говорили о старой книге.", "cp1251 koi8-r cp866"],
  ["これは日本語の文書です。", "shiftjis euc-jp iso2022-jp utf-8 utf-16le"],
  ["はじめに", "shiftjis euc-jp"],
  ["東京都の天気予報", "shiftjis euc-jp"],
  ["手順①を見てください。", "cp932"],
  ["이것은 한국어로 쓴 문서입니다.", "euc-kr iso2022-kr"],
  ["这是一个用中文写的文件。", "gb2312"],
  ["這是一個用中文寫的文件。", "big5"],
].flatMap(([text, names]) => names.split(" ").map((name) => [name, text]));

test.each(SAMPLES)("%s: %s", async (name, text) => {
  const saved = encode(await registry.get(name), job(text), { strict: true });
  expect(decode(await registry.get(detectEncoding(saved).name), saved)).toBe(job(text));
});

test.each([
  ["nothing", "", "utf-8", true],
  ["ASCII with a NUL", "61 00 62 63 64", "utf-8", true],
  ["a BOM before damage", "EF BB BF E8", "utf-8", true],
  ["UTF-16's BOM", "FE FF 6F 22", "utf-16be", true],
  ["one letter that many pages have", "61 E8 61", "iso8859-2", false],
  ["UTF-8 with a stray byte", "C4 8D 20 C5 99 20 E8", "utf-8", false],
])("%s", (_, hex, name, certain) => {
  expect(detectEncoding(bytes(hex))).toMatchObject({ name, certain });
});

test("a whole Czech sentence is certain, and a doubt names its rivals", async () => {
  expect(detectEncoding(encode(await registry.get("cp1250"), job(SAMPLES[0][1])))).toEqual({
    name: "cp1250",
    certain: true,
    alternatives: [],
  });
  expect(detectEncoding(bytes("61 E8 61")).alternatives).toContain("cp1252");
});
