// Small fonts and pictures, made here so that the tests need nobody else's files.

import { zlibSync } from "fflate";
import { joinBytes } from "../bytes/join.ts";
import { binaryBytes, binaryText } from "./binary-text.ts";
import { cipher, Key } from "./fonts/type1.ts";
import { crc32 } from "./pictures/png.ts";

export const file = (path: string, content: string | Uint8Array) => ({
  path,
  bytes: typeof content === "string" ? binaryBytes(content) : content,
});

export const word = (value: number, size = 4) =>
  Array.from({ length: size }, (_, at) => (value >> (8 * (size - 1 - at))) & 0xff);

const codes = (text: string) => [...binaryBytes(text)];

const OPS = { hsbw: [13], rlineto: [5], closepath: [9], endchar: [14], callsubr: [10], return: [11], seac: [12, 6] };

function outline(program: string) {
  const plain = program.split(" ").flatMap((part) => OPS[part] ?? [255, ...word(Number(part))]);
  const encrypted = cipher(Uint8Array.of(0, 0, 0, 0, ...plain), Key.Outline, "encrypt");
  return `${encrypted.length} RD ${binaryText(encrypted)}`;
}

const SUBROUTINES = ["return", "return", "return", "return", "400 0 rlineto return", "0 600 rlineto return"];
const GLYPHS = {
  ".notdef": "0 500 hsbw endchar",
  A: "0 500 hsbw 4 callsubr 0 700 rlineto closepath endchar",
  B: "0 500 hsbw 5 callsubr 300 0 rlineto closepath endchar",
  acute: "0 500 hsbw 50 50 rlineto closepath endchar",
  Aacute: "0 500 hsbw 0 0 0 65 194 seac",
};

export function type1Font({ form = "pfb", glyphs = GLYPHS, subroutines = SUBROUTINES, encoding = "" } = {}) {
  const clear = `%!PS-AdobeFont-1.0: Sample
11 dict begin
/FontName /Sample def
/FontType 1 def
/PaintType 0 def
/ItalicAngle 0 def
/FontMatrix [0.001 0 0 0.001 0 0] readonly def
/FontBBox {0 -10 500 700} readonly def
/Encoding ${encoding || "256 array 0 1 255 {1 index exch /.notdef put} for\ndup 65 /A put\ndup 8#102/B put\nreadonly"} def
currentdict end
currentfile eexec\n`;
  const secret = `zzzzdup /Private 8 dict dup begin
/RD {string currentfile exch readstring pop} executeonly def
/ND {noaccess def} executeonly def /NP {noaccess put} executeonly def
/StdVW [70] def /BlueValues [] def /MinFeature {16 16} def /password 5839 def
/Subrs ${subroutines.length} array
${subroutines.map((program, number) => `dup ${number} ${outline(program)} NP\n`).join("")}ND
2 index /CharStrings ${Object.keys(glyphs).length} dict dup begin
${Object.entries(glyphs)
  .map(([name, program]) => `/${name} ${outline(program)} ND\n`)
  .join("")}end end readonly put noaccess put
dup /FontName get exch definefont pop mark currentfile closefile\n`;
  const encrypted = cipher(binaryBytes(secret), Key.PrivatePart, "encrypt");
  const trailer = `${"0".repeat(512)}\ncleartomark\n`;
  if (form === "pfa") {
    return binaryBytes(
      `${clear}${Array.from(encrypted, (byte) => byte.toString(16).padStart(2, "0")).join("")}\n${trailer}`,
    );
  }
  const segment = (type, bytes) => [Uint8Array.of(128, type, ...word(bytes.length).reverse()), bytes];
  const parts = [...segment(1, binaryBytes(clear)), ...segment(2, encrypted), ...segment(1, binaryBytes(trailer))];
  return joinBytes([...parts, Uint8Array.of(128, 3)]);
}

/** Packets by their character. Local fonts are numbered from 0 and have the virtual font's size, 10pt. */
export function virtualFont(fonts: string[], packets: Record<number, number[]>, width = 1 << 19) {
  const sizes = [...word(0), ...word(1 << 20), ...word(10 << 20)];
  return Uint8Array.from([
    ...[247, 202, 0, ...word(0), ...word(10 << 20)],
    ...fonts.flatMap((name, number) => [243, number, ...sizes, 0, name.length, ...codes(name)]),
    ...Object.entries(packets).flatMap(([code, steps]) => [steps.length, Number(code), ...word(width, 3), ...steps]),
    248,
  ]);
}

/** Has an `A` of 4 by 3 pixels in runs, with a repeated row, and a `B` of 2 by 2 stored bit by bit. */
export function packedFont() {
  const glyph = (flag, code, width, height, data) => [
    flag,
    8 + data.length,
    code,
    0,
    0,
    0,
    5,
    width,
    height,
    0,
    height - 1,
    ...data,
  ];
  const glyphs = [...glyph(0x88, 65, 4, 3, [0xf1, 0x25]), ...glyph(0xe0, 66, 2, 2, [0x90])];
  return Uint8Array.from([247, 89, 0, ...new Array(16).fill(0), ...glyphs, 245]);
}

export function sfntFont(outlines: "glyf" | "CFF ") {
  const head = [
    ...new Array(18).fill(0),
    ...word(2000, 2),
    ...new Array(16).fill(0),
    ...[0, -200, 1000, 1400].flatMap((n) => word(n, 2)),
  ];
  const tables = Object.entries({ head, post: [...word(0), ...word(-12 << 16)], [outlines]: [1, 2, 3] });
  let offset = 12 + 16 * tables.length;
  const directory = tables.flatMap(([tag, data]) => [
    ...codes(tag),
    ...word(0),
    ...word((offset += data.length) - data.length),
    ...word(data.length),
  ]);
  return Uint8Array.from([
    ...word(0x10000),
    ...word(tables.length, 2),
    ...word(0, 6),
    ...directory,
    ...tables.flatMap(([, data]) => data),
  ]);
}

/** `rows` are those of the file, without their filter byte. */
export function png({
  width = 2,
  height = 1,
  depth = 8,
  type = 2,
  interlace = 0,
  rows = [[255, 0, 0, 0, 0, 255]],
  chunks = {},
} = {}) {
  const chunk = ([name, data]) => {
    const body = Uint8Array.from([...codes(name), ...data]);
    return [...word(data.length), ...body, ...word(crc32(body))];
  };
  const all = {
    IHDR: [...word(width), ...word(height), depth, type, 0, 0, interlace],
    ...chunks,
    IDAT: zlibSync(Uint8Array.from(rows.flatMap((row) => [0, ...row]))),
    IEND: [],
  };
  return Uint8Array.from([...codes("\x89PNG\r\n\x1a\n"), ...Object.entries(all).flatMap(chunk)]);
}

const segment = (marker, data) => [0xff, marker, ...word(data.length + 2, 2), ...data];
export const jfif = (unit, across, down) =>
  segment(0xe0, [...codes("JFIF\0"), 1, 1, unit, ...word(across, 2), ...word(down, 2), 0, 0]);
export function exif(density) {
  const field = (tag) => [...word(tag, 2), ...word(5, 2), ...word(1), ...word(34)];
  return segment(0xe1, [
    ...codes("Exif\0\0MM\0*"),
    ...word(8),
    0,
    2,
    ...field(282),
    ...field(283),
    ...word(density),
    ...word(1),
  ]);
}

/** One block of 8 by 8 pixels in mid grey for each component. */
export function jpeg({ header = jfif(1, 144, 72), frame = 0xc0, components = 1 } = {}) {
  const ids = Array.from({ length: components }, (_, index) => index + 1);
  const oneCode = (table) => segment(0xc4, [table, 1, ...new Array(15).fill(0), 0]);
  return Uint8Array.from([
    ...[0xff, 0xd8, ...header, ...segment(0xdb, [0, ...new Array(64).fill(1)])],
    ...segment(frame, [8, 0, 8, 0, 8, components, ...ids.flatMap((id) => [id, 0x11, 0])]),
    ...[...oneCode(0x00), ...oneCode(0x10), ...segment(0xda, [components, ...ids.flatMap((id) => [id, 0]), 0, 63, 0])],
    ...[0xff >> (2 * components), 0xff, 0xd9],
  ]);
}

const stream = (entries, text) => `<< ${entries} /Length ${text.length} >>\nstream\n${text}\nendstream`;

/** Two pages. The second is turned, cropped, has a group and two streams, and is the destination `two`. */
export function pdfPicture(changes: Record<number, string> = {}) {
  const objects = Object.entries({
    1: "<< /Type /Catalog /Pages 2 0 R /Names << /Dests << /Names [(two) [4 0 R /Fit]] >> >> >>",
    2: "<< /Type /Pages /Kids [3 0 R 4 0 R] /Count 2 /MediaBox [0 0 100 50] /Resources << /ExtGState << /G 7 0 R >> >> >>",
    3: "<< /Type /Page /Parent 2 0 R /Contents 5 0 R /TrimBox [5 5 20.5 200] >>",
    4: "<< /Type /Page /Parent 2 0 R /Contents [5 0 R 6 0 R] /Rotate 90 /CropBox [10 10 90 40] /Group << /S /Transparency >> >>",
    5: stream("", "/G gs 10 10 30 20 re f"),
    6: stream("", "50 30 20 5 re f"),
    7: "<< /LW 2 >>",
    ...changes,
  });
  let text = "%PDF-1.4\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [number, body] of objects) {
    table += `${String(text.length).padStart(10, "0")} 00000 n \n`;
    text += `${number} 0 obj\n${body}\nendobj\n`;
  }
  return binaryBytes(
    `${text}${table}trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${text.length}\n%%EOF\n`,
  );
}
