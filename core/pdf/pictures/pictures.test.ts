import { describe, expect, it } from "vitest";
import { binaryText } from "../binary-text.ts";
import { writePdf } from "../container.ts";
import { exif, file, jfif, jpeg, pdfPicture, png, word } from "../samples.testing.ts";
import { readJpeg } from "./jpeg.ts";
import { PageCopier } from "./pdf-copy.ts";
import { describePage, readPdfFile } from "./pdf-pages.ts";
import { pictureKind } from "./picture-kind.ts";
import { embedPng, readPng } from "./png.ts";

it("a picture's first bytes count for more than its name", () => {
  const kinds = [file("a.pdf", png()), file("a", jpeg()), file("a.PDF", "%PDF-2.0\n")].map(pictureKind);
  expect(kinds).toEqual(["png", "jpeg", "pdf"]);
  expect(() => pictureKind(file("a.eps", "%!PS-Adobe"))).toThrow("a.eps: unknown type of image");
});

describe("PNG", () => {
  const embed = (settings, options = {}) =>
    embedPng(file("a.png", png(settings)), {
      keepsTransparency: true,
      keeps16Bits: true,
      exponent: 1,
      ...options,
    });
  const PLTE = [1, 2, 3, 4, 5, 6];

  it("gives its size, depth and resolution", () => {
    const facts = readPng(file("a.png", png({ chunks: { pHYs: [...word(11811), ...word(5906), 1] } })));
    expect(facts).toMatchObject({ width: 2, height: 1, depth: 8, resolution: [300, 150], hasPlainColours: true });
  });

  it("stays compressed where PDF can read it so", () => {
    const { image, colourSpace } = embed({ type: 3, depth: 1, rows: [[0x40]], chunks: { PLTE } });
    expect(image.text).toContain("/Predictor 10 /Colors 1 /Columns 2 /BitsPerComponent 1");
    expect(colourSpace).toBe("[/Indexed /DeviceRGB 1 <010203040506>]");
  });

  it.each([
    ["alpha", { type: 6, rows: [[1, 2, 3, 4, 5, 6, 7, 8]] }, {}, [1, 2, 3, 5, 6, 7], [4, 8]],
    ["alpha dropped", { type: 4, rows: [[1, 2, 3, 4]] }, { keepsTransparency: false }, [1, 3], undefined],
    ["16 bits", { type: 4, depth: 16, rows: [[1, 0, 2, 0, 3, 0, 4, 0]] }, {}, [1, 3], [2, 4]],
    ["a clear colour", { type: 3, depth: 1, rows: [[0x40]], chunks: { PLTE, tRNS: [9] } }, {}, PLTE, [9, 255]],
    [
      "interlace",
      { type: 0, depth: 1, height: 2, interlace: 1, rows: [[0x80], [0], [0x40]] },
      {},
      [255, 0, 0, 255],
      undefined,
    ],
    ["gamma", { type: 0, rows: [[128, 255]] }, { exponent: 2 }, [64, 255], undefined],
  ])("is decoded for %s", (_name, settings, options, samples, alpha) => {
    const { image, mask } = embed(settings, options);
    expect([[...image.stream!], mask && [...mask.stream!]]).toEqual([samples, alpha]);
  });

  it("is refused if it has far more data than pixels", () => {
    expect(() => embed({ rows: [new Array(99_999).fill(0)] })).toThrow("a.png: libpng: internal error");
  });

  it("is refused if rows are missing", () =>
    expect(() => embed({ height: 2 })).toThrow("a.png: libpng: internal error"));
});

describe("JPEG", () => {
  it.each([
    [jfif(1, 144, 72), [144, 72]],
    [jfif(2, 100, 0), [254, 254]],
    [jfif(0, 1, 1), [0, 0]],
    [exif(300), [300, 300]],
  ])("resolution %#", (header, resolution) => {
    expect(readJpeg(file("a.jpg", jpeg({ header })))).toMatchObject({
      width: 8,
      height: 8,
      depth: 8,
      resolution,
    });
  });

  it("refuses arithmetic coding", () => {
    expect(() => readJpeg(file("a.jpg", jpeg({ frame: 0xc9 })))).toThrow("a.jpg: unsupported type of compression");
  });
});

describe("PDF", () => {
  const picture = file("a.pdf", pdfPicture());

  it.each([
    [1, "CropBox", { page: 1, box: [0, 0, 100, 50], rotation: 0, hasGroup: false }],
    [1, "TrimBox", { box: [5, 5, 20.5, 50] }],
    ["two", "ArtBox", { page: 2, box: [10, 10, 90, 40], rotation: 90, hasGroup: true }],
  ])("page %s, %s", (page, box, facts) => expect(describePage(picture, page, box)).toMatchObject(facts));

  it("names what it lacks", () => {
    expect(() => describePage(picture, 3, "CropBox")).toThrow("required page does not exist <2>");
    expect(() => describePage(picture, "x", "CropBox")).toThrow("invalid destination <x>");
  });

  it("reads objects within a stream, and survives a page tree that holds itself", () => {
    const packed = "9 0 << /Type /Page /MediaBox [0 0 7 8] >>";
    const changes = {
      2: "<< /Kids [2 0 R 9 0 R] >>",
      8: `<< /Type /ObjStm /N 1 /First 4 /Length ${packed.length} >>\nstream\n${packed}\nendstream`,
    };
    expect(describePage(file("b.pdf", pdfPicture(changes)), 1, "CropBox").box).toEqual([0, 0, 7, 8]);
  });

  it("copies what two pages share once, into a file that can be read again", () => {
    const objects = new Map([
      [1, { text: "<< /Type /Catalog /Pages 2 0 R >>" }],
      [2, { text: "<< /Type /Page /MediaBox [0 0 1 2] >>" }],
    ]);
    let last = 3;
    const copier = new PageCopier(picture, () => ++last, objects.set.bind(objects));
    const [, second] = [1, 2].map((page) => copier.form(describePage(picture, page, "CropBox")));
    expect([last, binaryText(second.stream!)]).toEqual([4, "/G gs 10 10 30 20 re f\n50 30 20 5 re f\n"]);
    expect(second.text).toMatch(/\/Matrix \[0 -1 1 0 0 100\]\s+\/Resources <<\/ExtGState <<\/G 4 0 R>>>>/);
    objects.set(5, second);
    const bytes = writePdf({ version: [1, 5], objects, catalog: 1, information: 3, trailer: "", identity: "x" });
    expect(readPdfFile(file("out.pdf", bytes))).toMatchObject({ version: 1.5, pages: { length: 1 } });
  });
});
