import { describe, expect, it } from "vitest";
import { binaryText } from "../binary-text.ts";
import { file, packedFont, sfntFont, type1Font, virtualFont, word } from "../samples.testing.ts";
import { readEncodingVector, STANDARD_ENCODING } from "./encoding-vector.ts";
import { parseMapLine, readMapFile } from "./map-file.ts";
import { readPackedFont } from "./packed-font.ts";
import { embedSfnt } from "./sfnt.ts";
import { embedType1 } from "./type1-subset.ts";
import { readType1 } from "./type1.ts";
import { readVirtualFont } from "./virtual-font.ts";

const entry = (line: string) => parseMapLine(line).entry!;

describe("map lines", () => {
  it.each([
    ["a A <a.pfb", { tfm: "a", psName: "A", file: "a.pfb", subset: true, format: "type1" }],
    ["a <<a.pfb", { psName: undefined, file: "a.pfb", subset: false }],
    ["a A 34 < e.enc < a.pfb", { flags: 34, encoding: "e.enc", file: "a.pfb", subset: true }],
    [
      'a A" .167 SlantFont 1.2 ExtendFont E ReEncodeFont "<[e.enc<a.pfb',
      { slant: 167, extend: 1200, encoding: "e.enc" },
    ],
    ['a A "1 ExtendFont -.25 SlantFont" <a.pfb', { extend: 0, slant: -250 }],
    ["a Times-Roman 8r.enc", { format: "type1", encoding: "8r.enc" }],
    ["a A <a.TTF PidEid=3,1", { format: "truetype" }],
    ["a A <<a.otf", { format: "opentype" }],
    ["a <e.enc", { format: "bitmap" }],
  ])("%s", (line, expected) => expect(parseMapLine(line)).toMatchObject({ entry: expected, warnings: [] }));

  it.each([
    ['a A "2 SlantFont" <a.pfb', "invalid entry for `a': SlantFont value too big: 2", false],
    [
      'a A ".1 SlantFont"',
      "invalid entry for `a': SlantFont/ExtendFont can be used only with embedded Type1 fonts",
      false,
    ],
    ['a A ".1 SlantFont <a.pfb', "invalid entry for `a': closing quote missing", false],
    ['a A "3 Bold" <a.pfb', "invalid entry for `a': unknown name `Bold' ignored", true],
    ["a A <e.enc <<a.ttf", "invalid entry for `a': only subsetted TrueType fonts can be reencoded", false],
    ["<a.pfb", "invalid map entry: tfm missing", false],
  ])("%s is warned about", (line, warning, isKept) => {
    const { entry, warnings } = parseMapLine(line);
    expect([warnings, entry !== undefined]).toEqual([[warning], isKept]);
  });

  it("a file keeps the first entry of a name, and is read once", () => {
    const map = file("x.map", "% no\r\n a\tA  <a.pfb\nb B <b.pfb\na Z <z.pfb\n<c.pfb");
    const { byName, remarks } = readMapFile(map);
    expect(Object.fromEntries(byName)).toEqual({ a: "a A <a.pfb", b: "b B <b.pfb" });
    expect(remarks).toEqual([{ duplicate: "a" }, { warning: "invalid map entry: tfm missing" }]);
    expect(readMapFile({ ...map }).byName).toBe(byName);
  });
});

describe("encoding vectors", () => {
  it("are read around comments", () => {
    const names = readEncodingVector(file("e.enc", "% x\n/E [ /a/b % c\r\n /.notdef\t/d\n] def"));
    expect([names.length, ...names.slice(0, 5)]).toEqual([256, "a", "b", ".notdef", "d", ".notdef"]);
  });

  it.each([
    ["E [", "invalid encoding vector (a name or `[' missing): `E ['"],
    ["/E [ /a b", "invalid encoding vector: a name or `] def' expected: `/E [ /a b'"],
    ["/E [ /a", "unexpected end of file"],
    [`/E [${"/a".repeat(257)}] def`, "encoding vector contains more than 256 names"],
  ])("refuse %#", (text, reason) => expect(() => readEncodingVector(file("e.enc", text))).toThrow(`e.enc: ${reason}`));

  it("the standard one has each run in its place", () => {
    const slots = [65, 126, 174, 194, 208, 225, 251];
    expect(slots.map((slot) => STANDARD_ENCODING[slot]).join(" ")).toBe("A asciitilde fi acute emdash AE germandbls");
  });
});

describe("virtual fonts", () => {
  it("have their registers resolved, and restored by a pop", () => {
    const steps = [148, 5, 141, 148, 0xff, 142, 147, 172, 133, 66, 132, ...word(1), ...word(2), 239, 1, 120, 163, 1, 0];
    expect(readVirtualFont(file("v.vf", virtualFont(["a", "b"], { 65: steps }))).packets.get(65)!.steps).toEqual([
      { does: "right", by: 5 },
      { does: "push" },
      { does: "right", by: -1 },
      { does: "pop" },
      { does: "right", by: 5 },
      { does: "glyph", font: 1, code: 66, moves: false },
      { does: "rule", height: 1, width: 2, moves: true },
      { does: "special", text: "x" },
      { does: "down", by: 256 },
    ]);
  });

  it.each([
    [[142], "more POPs than PUSHs in character"],
    [[141], "more PUSHs than POPs in character packet"],
    [[175], "undefined local font"],
    [[139], "improver DVI command"],
  ])("refuse %j", (steps, reason) => {
    expect(() => readVirtualFont(file("v.vf", virtualFont(["a"], { 65: steps })))).toThrow(`v.vf: ${reason}`);
  });
});

describe("Type 1 fonts", () => {
  const embedded = (names, line = "a A <a.pfb", font = type1Font(), slots = []) => {
    const program = embedType1(file("a.pfb", font), entry(line), names && { names, slots });
    return { program, font: readType1(file("subset", program.file.stream!)) };
  };

  it.each(["pfb", "pfa"])("are read as %s", (form) => {
    const font = readType1(file("a", type1Font({ form })));
    expect(font).toMatchObject({ name: "Sample", boundingBox: [0, -10, 500, 700], stemWidth: 70 });
    expect([font.encoding[65], font.encoding[66], font.glyphs.size, font.subroutines.size]).toEqual(["A", "B", 5, 6]);
  });

  it("may have the standard encoding or an array", () => {
    const encodingOf = (encoding) => readType1(file("a", type1Font({ encoding }))).encoding;
    expect([encodingOf("StandardEncoding")[174], encodingOf("[/x /y] readonly")[1]]).toEqual(["fi", "y"]);
  });

  it("keep the parts of an accented letter, and empty the other subroutines", () => {
    const { font, program } = embedded(["Aacute", "nothing"]);
    expect([...font.glyphs.keys()]).toEqual([".notdef", "A", "acute", "Aacute"]);
    expect([4, 5].map((number) => font.subroutines.get(number)!.length)).toEqual([16, 5]);
    expect(program).toMatchObject({ name: expect.stringMatching(/^[A-Z]{6}\+Sample$/), missing: ["nothing"] });
    expect(font.name).toBe(program.name);
  });

  it("find glyphs by slot, or keep all", () => {
    expect([...embedded([], undefined, undefined, [66]).font.glyphs.keys()]).toEqual([".notdef", "B"]);
    expect(embedded(undefined).font).toMatchObject({ name: "Sample", glyphs: { size: 5 } });
  });

  it("are slanted and widened", () => {
    const { program } = embedded(["A"], 'a A ".25 SlantFont 2 ExtendFont" <a.pfb');
    expect(binaryText(program.file.stream!)).toContain("/FontMatrix [0.002 0 0.0005 0.001 0 0]");
    expect(program.name).toMatch(/Sample-Slant_250-Extend_2000$/);
  });

  it("refuse a subroutine that calls itself", () => {
    const font = type1Font({ subroutines: ["return", "return", "return", "return", "4 callsubr"] });
    expect(() => embedded(["A"], undefined, font)).toThrow("a.pfb: Subr (4): calls without end");
  });
});

it("TrueType fonts are embedded whole, and OpenType ones by their outlines", () => {
  const [trueType, openType] = ["glyf", "CFF "].map((kind) =>
    embedSfnt(file("a", sfntFont(kind)), entry("a A <<a.ttf")),
  );
  expect(trueType).toMatchObject({ key: "FontFile2", boundingBox: [0, -100, 500, 700], italicAngle: -12 });
  expect([openType.key, ...openType.file.stream!]).toEqual(["FontFile3", 1, 2, 3]);
});

it("PK glyphs are unpacked", () => {
  const glyphs = readPackedFont(file("a.600pk", packedFont()));
  expect([65, 66].map((code) => [...glyphs.get(code)!.rows])).toEqual([
    [0x90, 0x90, 0xf0],
    [0x80, 0x40],
  ]);
});
