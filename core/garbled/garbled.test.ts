import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { explainLog } from "./garbled-log.ts";
import { explainGarbled } from "./garbled-text.ts";

const r = String.raw;
const chainOf = ({ mishaps }) => mishaps.map(({ kind, savedAs, readAs }) => `${savedAs}>${readAs ?? kind}`).join(" ");
const misread = (text, savedAs, readAs) => iconv.decode(iconv.encode(text, savedAs), readAs);

describe("real: as editors, terminals and TeX show them", () => {
  it.each([
    ["PÅ™Ã\u00adliÅ¡", "Příliš", "utf-8>cp1252"],
    ["PÅ™ÃliÅ¡", "Příliš", "utf-8>cp1252"],
    ["PĹ™Ă\u00adliĹˇ", "Příliš", "utf-8>cp1250"],
    ["cafÃ©", "café", "utf-8>cp1252"],
    ["itâ€™s", "it’s", "utf-8>cp1252"],
    ["MÃƒÂ¼ller", "Müller", "utf-8>cp1252 utf-8>cp1252"],
    ["Dvořák and MÃ¼ller", "Dvořák and Müller", "utf-8>cp1252"],
    ["Ä\ufffdaj a kÃ¡va", "čaj a káva", "utf-8>cp1252"],
    ["Pøíli¹ ¾lu»ouèký", "Příliš žluťoučký", "iso8859-2>cp1252"],
    ["^^c5^^99", "ř", "utf-8>hats"],
    ["PÅ^^99Ã\u00adliÅ¡", "Příliš", "utf-8>hats"],
    ["P^^f8^^edli^^b9", "Příliš", "iso8859-2>hats"],
    ["caf^^c3^^83^^c2^^a9", "café", "utf-8>cp1252 utf-8>hats"],
    [r`[]\T1/cmr/m/n/10 P^^b0^^edli^^b2 ^^\ne`, "Příliš fine", "T1>slots"],
    ["Pï¿½ï¿½liï¿½", "P\ufffd\ufffdli\ufffd", "undefined>utf-8 utf-8>cp1252"],
  ])("%s", (text, original, chain) => {
    const found = explainGarbled(text);
    expect([found?.original, found && chainOf(found)]).toEqual([original, chain]);
  });
});

describe("synthetic: garbled here by another library", () => {
  const CZECH = "Příliš žluťoučký kůň úpěl ódy";
  const RUSSIAN = "Привет, это проверка кодировки";
  const JAPANESE = "日本語のテキストです";
  const PAGES = ["latin1", "cp1252", "cp1250", "iso8859-2", "cp1251", "koi8-r", "cp852", "macroman"];
  const lossless = (text, page) => !misread(text, "utf-8", page).includes("\ufffd");
  const TEXTS = [CZECH, RUSSIAN, JAPANESE, "Größe für Bäume", "zażółć gęślą", "déjà vu, garçon", "Ελληνικά"];

  it.each(TEXTS.flatMap((text) => PAGES.filter((page) => lossless(text, page)).map((page) => [text, page])))(
    "%s in UTF-8, read as %s",
    (text, page) => expect(explainGarbled(misread(text, "utf-8", page))?.original).toBe(text),
  );

  it.each([
    [CZECH, "cp1250", "cp1252"],
    [CZECH, "iso8859-2", "cp1250"],
    [CZECH, "cp852", "latin1"],
    [RUSSIAN, "koi8-r", "cp1251"],
    [RUSSIAN, "koi8-r", "latin1"],
    [RUSSIAN, "cp1251", "cp1252"],
    ["Größe für Bäume", "macroman", "latin1"],
    [JAPANESE, "shiftjis", "latin1"],
    [JAPANESE, "euc-jp", "latin1"],
    ["こんにちは", "utf-8", "shiftjis"],
  ])("%s in %s, read as %s", (text, savedAs, readAs) => {
    expect(explainGarbled(misread(text, savedAs, readAs))?.original).toBe(text);
  });

  it("goes through three layers", () => {
    const found = explainGarbled([1, 2, 3].reduce((text) => misread(text, "utf-8", "latin1"), CZECH));
    expect([found.original, found.mishaps.length]).toEqual([CZECH, 3]);
  });
});

describe("must not change", () => {
  it.each([
    "ěščřžýáíé ąćęłńóśźż äöüß",
    "quotes = «»“”",
    "ＡＢＣＤ．",
    "plain x^2 and a^^b",
    "Příliš žluťoučký kůň; PŘÍLIŠ ŽLUŤOUČKÝ KŮŇ; TĚŽKÝ ÚŽAS",
    "Dvořák, Müller, Søren, Erdős, Łukasiewicz, Çelik",
    "„Fuß“ und »Spaß«, GRÖßE",
    "«\u00a0ÉTÉ\u00a0», l’œuvre… CAFÉ™",
    "NÃO, IRMÃ” e SÃO JOÃO",
    "5 m³ at 20 °C ± 2 µm, ½ × ¾ ≤ 1",
    "note¹ and m², © 2020 Acme®",
    "Þórður á Ísafirði",
    "İstanbul’da ılık yağmur",
    "Tiếng Việt rất đẹp",
    "Привет, мир! ВСЁ, Ні, її",
    "Ελληνικά, α-helix, Δx",
    "日本語のTeXとｶﾀｶﾅ",
    "中文排版，繁體字",
    "한국어 עברית العربية",
    "┌──┬──┐ → ✓ 😀",
    "¿Qué? ¡Ñandú! 1º",
  ])("%s", (text) => expect(explainGarbled(text)).toBeUndefined());
});

describe("a log", () => {
  const explained = (...lines) => explainLog(Buffer.from(lines.join("\n"), "latin1"));
  const told = (...lines) => explained(...lines).lines.map(({ line, cause, original }) => [line, cause, original]);

  it("that is sound has nothing to tell", () => {
    const log = explained("This is pdfTeX, Version 3.14", "(./\xc4\x8daj.tex)", r`\catcode^^M`);
    expect(log).toEqual({ program: "pdfTeX", invalidBytes: 0, lines: [], isPartial: false });
  });

  it("has a character cut by the wrap", () => {
    const log = explained("", `${"x".repeat(78)}\xc5`, "\x99eka");
    expect(log.invalidBytes).toBe(2);
    const x = "x".repeat(78);
    expect(log.lines).toMatchObject([{ line: 2, cause: "wrap", shown: `${x}<C5>\n<99>eka`, original: `${x}řeka` }]);
  });

  it.each([
    ["context", "l.3 \\x řeka", "l.3 \\x \xc5", "        \x99eka"],
    ["context", "l.3 ...\ufffdeka", "l.3 ...\x99eka"],
    ["context", `${" ".repeat(74)}a\ufffd...`, `${" ".repeat(74)}a\xc5...`, "The help"],
    ["slots", "Příliš", "[]\\T1/cmr/m/n/10 P\xb0\xedli\xb2"],
    ["lone-byte", undefined, "Missing character: There is no \xc5 in font cmr10!"],
    ["legacy", "Příliš žluťoučký", "P\xf8\xedli\x9a \x9elu\x9dou\xe8k\xfd"],
    ["hats", "řeka", "\xc5^^99eka"],
    ["misread", "café", "caf\xc3\x83\xc2\xa9"],
  ])("has a line with the cause %s: %s", (cause, original, ...lines) => {
    expect(told(...lines)).toEqual([[1, cause, original]]);
  });
});
