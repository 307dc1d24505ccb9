import { describe, expect, it } from "vitest";
import { viewerTextOfGlyph } from "./glyph-names.ts";
import { decodeString, readString, stringEntries } from "./strings.ts";
import { readToUnicode, writeToUnicode } from "./to-unicode.ts";

const r = String.raw;

describe("strings", () => {
  const decode = (source) => decodeString(readString(source, 0).bytes);
  const pieces = (source) =>
    decode(source).characters.map(({ text, start, end }) => `${text}=${source.slice(start, end)}`);

  it.each([
    [r`(a(b)\)\n\101\q) x`, "PDFDocEncoding", ["a=a", "(=(", "b=b", ")=)", r`)=\)`, "\n=\\n", r`A=\101`, r`q=\q`]],
    ["(\xc5\x99\\\n\xa0)", "PDFDocEncoding", ["Å=\xc5", "Ž=\x99", "€=\xa0"]],
    [r`(\376\377\001Y\330\065\334\000\001)`, "UTF-16BE", [r`ř=\001Y`, r`𝐀=\330\065\334\000`, "\ufffd=\\001"]],
    ["<FEFF 01 59 004>", "UTF-16BE", ["ř=01 59", "@=004"]],
    ["(\xef\xbb\xbf\xc5\x99\xc5)", "UTF-8", ["ř=\xc5\x99", "\ufffd=\xc5"]],
  ])("%j", (source, encoding, expected) =>
    expect([decode(source).encoding, pieces(source)]).toEqual([encoding, expected]),
  );

  it("are found among a dictionary's entries", () => {
    const entries = stringEntries("/Title(a/B(c))/Trapped/False/X<</Title(no)>>/Author <41>/Y[(no)]/Title(b)");
    expect([...entries].map(([key, { characters }]) => key + characters[0].text)).toEqual(["Titleb", "AuthorA"]);
  });
});

it.each([
  ["rcaron", "ř"],
  ["a.sc", "a"],
  ["f_f_i", "ffi"],
  ["uni00410301", "A\u0301"],
  ["u1D400", "𝐀"],
  ["afii10097", "я"],
  ["uniD800", undefined],
  [".notdef", undefined],
  ["constructor", undefined],
])("the glyph %s", (name, text) => expect(viewerTextOfGlyph(name)).toBe(text));

describe("ToUnicode maps", () => {
  it("read back as written", () => {
    const texts = Array.from({ length: 256 }, (_, slot) =>
      slot % 7 ? `${String.fromCharCode(slot + 256)}𝐀` : undefined,
    );
    expect(readToUnicode(writeToUnicode("a", texts))).toEqual(texts);
  });

  it("have ranges of both kinds", () => {
    const texts = readToUnicode("2 beginbfrange <00><01><0041> %c\n <02> <03> [<00660069> <0078>] endbfrange");
    expect(texts.slice(0, 5)).toEqual(["A", "B", "fi", "x", undefined]);
  });
});
