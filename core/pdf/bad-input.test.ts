import fc from "fast-check";
import { expect, it } from "vitest";
import { binaryBytes, binaryText } from "./binary-text.ts";
import { readEncodingVector } from "./fonts/encoding-vector.ts";
import { parseMapLine, readMapFile } from "./fonts/map-file.ts";
import { readPackedFont } from "./fonts/packed-font.ts";
import { embedSfnt } from "./fonts/sfnt.ts";
import { embedType1 } from "./fonts/type1-subset.ts";
import { readVirtualFont } from "./fonts/virtual-font.ts";
import { readJpeg } from "./pictures/jpeg.ts";
import { PageCopier } from "./pictures/pdf-copy.ts";
import { describePage } from "./pictures/pdf-pages.ts";
import { surveyPage } from "./pictures/pdf-survey.ts";
import { embedPng } from "./pictures/png.ts";
import * as samples from "./samples.testing.ts";
import { DamagedFile } from "./source-file.ts";
import { stringEntries } from "./text/strings.ts";
import { readToUnicode } from "./text/to-unicode.ts";

const numRuns = Number(process.env.RANDOM_JOBS ?? 150);
const seed = Number(process.env.RANDOM_SEED ?? 1);

/** A few bytes changed, and perhaps the end cut off. */
const damaged = (bytes: Uint8Array) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 }),
      fc.option(fc.nat(bytes.length), { nil: undefined, freq: 2 }),
    )
    .map(([changes, length]) => {
      const copy = bytes.slice();
      for (const [at, value] of changes) copy[at] = value;
      return copy.slice(0, length);
    });

const { entry } = parseMapLine('a A ".1 SlantFont" <a.pfb');
const subset = (file) => embedType1(file, entry!, { names: ["Aacute"], slots: [66] });
const convert = (file) => embedPng(file, { keepsTransparency: true, keeps16Bits: true, exponent: 1 });

function include(file) {
  const copier = new PageCopier(file, Math.random, () => {});
  const facts = describePage(file, "two", "TrimBox");
  surveyPage(file, facts.page, { taken: new Set(), withInformation: true, exchangeFont: () => true });
  return [copier.form(facts), copier.group(facts)];
}

it.each([
  ["map", binaryBytes('a A 4 ".1 SlantFont" <[e.enc <a.pfb\nb B <<b.ttf PidEid=3,1\n'), readMapFile],
  ["enc", binaryBytes("/E [ /a /b % c\n/d ] def\n"), readEncodingVector],
  ["vf", samples.virtualFont(["a"], { 65: [141, 148, 5, 65, 142, 239, 1, 120] }), readVirtualFont],
  ["pfb", samples.type1Font(), subset],
  ["pfa", samples.type1Font({ form: "pfa" }), subset],
  ["ttf", samples.sfntFont("glyf"), (file) => embedSfnt(file, entry!)],
  ["pk", samples.packedFont(), readPackedFont],
  [
    "png",
    samples.png({
      type: 4,
      interlace: 1,
      rows: [
        [1, 2],
        [3, 4],
      ],
    }),
    convert,
  ],
  ["jpg", samples.jpeg({ header: samples.exif(300) }), readJpeg],
  ["pdf", samples.pdfPicture(), include],
])("a damaged .%s file is read, or refused by name", (extension, sound, read) => {
  const path = `sample.${extension}`;
  expect(read({ path, bytes: sound })).toBeDefined();
  const isOrderly = (bytes) => {
    try {
      return read({ path, bytes }) !== undefined;
    } catch (error) {
      return error instanceof DamagedFile && error.message.startsWith(`${path}: `);
    }
  };
  fc.assert(fc.property(damaged(sound), isOrderly), { numRuns, seed });
});

it("damaged strings and ToUnicode maps still give text", () => {
  const sound = binaryBytes(
    "/T(\\376\\377\\001Y(a))/U<EFBBBFC599> beginbfrange <00><05><0041><06><07>[<0042>] endbfrange",
  );
  const property = fc.property(damaged(sound).map(binaryText), (source) => {
    const characters = [...stringEntries(source).values()].flatMap((string) => string.characters);
    expect(characters.every(({ start, end }) => start < end && end <= source.length)).toBe(true);
    expect(readToUnicode(source)).toHaveLength(256);
  });
  fc.assert(property, { numRuns, seed });
});
