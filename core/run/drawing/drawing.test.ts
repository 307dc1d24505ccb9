import { inflateSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import * as tools from "../../dialects/pdftex/output/tools.ts";
import { testJfm } from "../../dialects/ptex/jobs.testing.ts";
import { Session } from "../../formats/every-dialect.ts";
import { type1Font, virtualFont } from "../../pdf/samples.testing.ts";
import { bytesOf, jobOf, run, testFont } from "../../tex/jobs.testing.ts";
import { drawingOf, hasDrawing } from "./drawing.ts";
import { glyphBoxes, pageOfGlyph } from "./glyph-boxes.ts";
import { glyphsFrom, glyphsReading, missingGlyphs } from "./glyph-search.ts";

const r = String.raw;
const FONT = r`\font\f=test \f `;
const PDF = r`\pdfoutput=1 \pdfhorigin=10pt \pdfvorigin=20pt \pdfpageheight=100pt `;
const SET_A_MOVE_SET_B = [65, 146, 0, 0x10, 0, 0, 66];
const files = new Map([
  ["pdftex.map", bytesOf("test Sample <sample.pfb\nbroken Broken <broken.pfb\n")],
  ["sample.pfb", type1Font()],
  ["broken.pfb", bytesOf("%!")],
  ["virtual.vf", virtualFont(["test"], { 65: SET_A_MOVE_SET_B })],
  ...["virtual", "unmapped", "broken"].map((name) => [`${name}.tfm`, testFont()] as const),
]);

/** Left, right and bottom of each glyph, in TeX's points from `margin` big points. */
function placesOn(finished, page = 0, margin = 72) {
  const points = (side) => Math.round((side - margin) * 1.00375 * 100) / 100 + 0;
  return glyphBoxes(finished, page).boxes.map(({ left, right, bottom }) => [left, right, bottom].map(points));
}

describe("a glyph's box", () => {
  it("follows kerns, glue, shifts and offsets from an inch inside the paper", () => {
    const finished = run(r`${FONT}\hoffset=2pt \shipout\hbox{AV \lower3pt\hbox{b}}\shipout\hbox{c}`);
    expect(placesOn(finished)).toEqual([
      [2, 7, 9.2],
      [6, 11, 9.2],
      [14, 19, 12.2],
    ]);
    expect([2, 3, 4].map((offset) => pageOfGlyph(finished, offset))).toEqual([0, 1, -1]);
  });

  it("is magnified, but the margin is not", () => {
    expect(placesOn(run(r`\mag=2000 ${FONT}\shipout\hbox{\kern1pt a}`))).toEqual([[2, 12, 18.4]]);
  });

  it("has no width where the font lacks the character", () => {
    const finished = run(r`${FONT}\shipout\hbox{1a2b}`);
    expect(placesOn(finished).map(([left, right]) => [left, right])).toEqual([
      [0, 0],
      [0, 5],
      [5, 5],
      [5, 10],
    ]);
    expect(missingGlyphs(finished)).toEqual([0, 2]);
  });

  it("follows a PDF page's origin and transformations, and passes over a form's glyphs", () => {
    const form = r`\setbox0\hbox{B}\immediate\pdfxform0 `;
    const turned = r`\pdfsave\pdfsetmatrix{0 1 -1 0}\hbox to0pt{A\hss}\pdfrestore`;
    const moved = r`\pdfliteral{q 1 0 0 1 72 0 cm}\hbox to0pt{A\hss}\pdfliteral{Q}`;
    const finished = run(r`${PDF}${FONT}${form}\shipout\hbox{A${turned}${moved}B}`, { engine: "pdftex", files });
    expect(placesOn(finished, 0, 0)).toEqual([
      [10, 15, 29.2],
      [7.2, 17.2, 27],
      [87.27, 92.27, 29.2],
      [15, 20, 29.2],
    ]);
    expect(glyphBoxes(finished, 0).boxes[0].offset).toBe(1);
  });

  it("is the same after a run from a checkpoint", () => {
    const pages = Array.from({ length: 400 }, (_, page) => r`\shipout\hbox{\kern${page}pt a}`).join("\n");
    const session = new Session();
    session.run(jobOf(`${FONT}\n${pages}\n\\shipout\\hbox{b}`));
    const resumed = session.run(jobOf(`${FONT}\n${pages}\n\\shipout\\hbox{\\kern3pt b}`));
    expect([placesOn(resumed, 7), placesOn(resumed, 400)]).toEqual([[[7, 12, 9.2]], [[3, 8, 9.2]]]);
  });
});

describe("glyphs are found", () => {
  const finished = run(r`${FONT}\shipout\vbox{\hbox{Define a ta-}\hbox{ble}}`);

  it("by their source, also by one letter of a ligature", () => {
    const start = Buffer.from(finished.source("job.tex")!).indexOf("ine a");
    expect(glyphsFrom(finished, [{ file: "job.tex", start, end: start + 2 }])).toEqual([{ start: 2, end: 4 }]);
  });

  it("by their text, whatever its case, accents and breaks", () => {
    expect(glyphsReading(finished, "á TABLE")).toEqual([{ start: 5, end: 12 }]);
    expect(glyphsReading(finished, "chair")).toEqual([]);
  });
});

describe("the PDF of a DVI job", () => {
  async function convert(text) {
    const drawing = (await drawingOf(run(text, { files }), async () => tools))!;
    const file = Buffer.from(drawing.bytes).toString("latin1");
    const streams = Array.from(file.matchAll(/FlateDecode>>\nstream\n([^]*?)\nendstream/g), ([, packed]) =>
      inflateSync(Buffer.from(packed, "latin1")).toString("latin1"),
    );
    return { ...drawing, file, pages: streams.filter((stream) => stream.includes(" cm\n")) };
  }

  it("has the job's glyphs and rules on A4 paper, and embeds the font", async () => {
    const { name, file, pages } = await convert(r`${FONT}\shipout\hbox{A B\vrule width 2bp height 3bp}`);
    expect(name).toBe("job.pdf");
    expect(file).toMatch(/MediaBox \[0 0 595.276 841.89\]/);
    expect(file).toMatch(/\+Sample .*\/FontFile \d+/);
    expect(pages[0]).toMatch(/^1 0 0 1 72 769.8898 cm\n[^]* 9.9626 Tf 0 -6.974 Td \[\(A\)-300\(B\)\]TJ/);
    expect(pages[0]).toContain("12.951 -6.974 cm 0 0 2 3 re f");
  });

  it("obeys paper size, magnification and colours, which last from page to page", async () => {
    const first = r`\special{papersize=2in,3truein}\special{color push rgb 1 0 0}A`;
    const second = r`\special{background gray .5}A\special{color pop}\special{color pop}\special{color hsb .5 1 1}B`;
    const { file, pages } = await convert(r`\mag=1200 ${FONT}\shipout\hbox{${first}}\shipout\hbox{${second}}`);
    expect(file).toContain("/MediaBox [0 0 144 216]");
    expect(pages[1]).toMatch(/^0.5 g 0 0 144 216 re f\n1.2 0 0 1.2 72 144 cm\n1 0 0 rg 1 0 0 RG\n/);
    expect(pages[1]).toContain("[(A)]TJ\n0 g 0 G\n0 1 1 rg 0 1 1 RG\n[(B)]TJ");
  });

  it("draws a virtual font's glyph with the fonts that it builds on", async () => {
    const { pages, blankFonts } = await convert(r`\font\v=virtual \shipout\hbox{\v A}`);
    expect(pages[0]).toContain("[(A)-1000(B)]TJ");
    expect(blankFonts).toEqual([]);
  });

  it("names what it leaves out", async () => {
    const text = r`\font\u=unmapped \font\b=broken \shipout\hbox{\u A\b A\special{PSfile=a.eps}}`;
    expect(await convert(text)).toMatchObject({ blankFonts: ["unmapped", "broken"], omitsPictures: true });
  });

  it("is not offered without a font or without a page", () => {
    const texts = [r`\shipout\hbox{a}`, FONT, r`${FONT}\shipout\hbox{a}`];
    expect(texts.map((text) => hasDrawing(run(text)))).toEqual([false, false, true]);
  });
});

describe("Japanese text", () => {
  const vertical = testJfm(0x3001).with(1, 9);
  const fonts = new Map([...files, ["mincho.tfm", testJfm(0x3001)], ["tgoth.tfm", vertical]]);
  const ship = (box) =>
    run(r`${FONT}\jfont\j=mincho \j\tfont\t=tgoth \t\shipout${box}`, { engine: "uptex", files: fonts });
  const inPoints = (lengths, margin = 72) => lengths.map((length) => Math.round((length - margin) * 100.375) / 100 + 0);
  async function letteringOf(finished) {
    const { lettering } = (await drawingOf(finished, async () => tools))!;
    return lettering![0].map((run) => ({
      ...run,
      xs: inPoints(run.xs, run.angle < 0 ? -72 : 72),
      ys: inPoints(run.ys),
    }));
  }

  it("is listed by the middle of each full-width square, in its colour", async () => {
    expect(await letteringOf(ship(r`\hbox{あ、\special{color cmyk 0 1 1 0}𠮷い}`))).toMatchObject([
      { text: "あ、", xs: [5, 15], ys: [7.5, 7.5], colour: [0, 0, 0], gothic: false, vertical: false },
      { text: "𠮷", xs: [20], colour: [1, 0, 0] },
      { text: "い", xs: [30] },
    ]);
  });

  it("stands upright in a vertical line, where the boxes of 8-bit glyphs are turned", async () => {
    const finished = ship(r`\hbox{\hbox{\tate あ、a}}`);
    expect(await letteringOf(finished)).toMatchObject([
      { text: "あ、", xs: [2.5, 2.5], ys: [8.8, 18.8], angle: 0, gothic: true, vertical: true },
    ]);
    const { boxes } = glyphBoxes(finished, 0);
    expect(
      boxes.map(({ left, top, right, bottom, angle }) => [...inPoints([left, top, right, bottom]), angle]),
    ).toEqual([
      [0, 0, 10, 10, 90],
      [0, 10, 10, 15, 90],
      [0.3, 15, 10.3, 20, 90],
    ]);
  });

  it("is what \\UTF and \\CID of the package otf ask for, though their fonts have it under other codes", () => {
    const subfonts = ["utfjmr9-h", "utfjmrk-h", "cidjmr1-h"].map((name) => [`${name}.tfm`, testJfm(0x2122)] as const);
    const cmap = ["Adobe-Japan1-UCS2", bytesOf("beginbfchar <1D83> <2460> endbfchar")] as const;
    const set = (font, code) => r`\jfont\j=${font} \j\char\jis"${code} `;
    const text = [
      set("utfjmr9-h", "5B49"),
      set("utfjmrk-h", "5E67"),
      set("cidjmr1-h", "6633"),
      set("cidjmr1-h", "3030"),
    ];
    const finished = run(r`\shipout\hbox{${text.join("")}}`, { engine: "ptex", files: new Map([...subfonts, cmap]) });
    expect(finished.pages()[0].lines[0].map(({ japanese }) => japanese)).toEqual(["髙", "𠮷", "①", "〓"]);
    expect(finished.journey("typeset", 0)!.summary).toContain("In that font its code stands for 髙.");
  });

  it("is turned with a line that runs upward", async () => {
    const finished = ship(r`\hbox{\hbox{\dtou あい}}`);
    expect(await letteringOf(finished)).toMatchObject([{ xs: [-15, -5], ys: [7.5, 7.5], angle: -90 }]);
    expect(placesOn(finished)).toEqual([
      [0, 10, 20],
      [0, 10, 10],
    ]);
  });
});
