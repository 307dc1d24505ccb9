// PNG pictures. PDF can take the compressed data of most as it is; the others are decoded to pixels.

import { decode, toRGBA8 } from "@cantoo/pdf-lib/upng";
import { Unzlib } from "fflate";
import { hex } from "../../bytes/hex.ts";
import { joinBytes } from "../../bytes/join.ts";
import { ByteReader } from "../byte-reader.ts";
import { reader, reading, Recent, refuse, type SourceFile } from "../source-file.ts";
import { imageEntries, type RasterFacts, type RasterImage } from "./raster.ts";

export interface Png extends RasterFacts {
  readonly colours: "grey" | "rgb" | "palette";
  readonly hasAlphaChannel: boolean;
  /** Some colours are named as transparent. */
  readonly hasTransparentColours: boolean;
  readonly interlaced: boolean;
  /** Nothing in the file says how its colours are to be adjusted. */
  readonly hasPlainColours: boolean;
  /** The exponent that the samples were encoded with. */
  readonly gamma: number | undefined;
  readonly palette: Uint8Array | undefined;
}

export interface PngOptions {
  readonly keepsTransparency: boolean;
  readonly keeps16Bits: boolean;
  /** The samples are raised to this power. */
  readonly exponent: number;
}

const DAMAGED = "libpng: internal error";
const SIGNATURE = "\x89PNG\r\n\x1a\n";
const COLOUR_CHUNKS = ["cHRM", "iCCP", "sBIT", "sRGB", "bKGD", "hIST", "sPLT"];
const INCHES_PER_METRE = 1 / 0.0254;
const GAMMA_UNIT = 100_000;
const MOST_PIXELS = 2 ** 27;
const PIECE = 1 << 14;
/** Interlace adds to the data, and so do some careless programs. */
const MOST_EXCESS = 4;
/** The depths that each colour type allows. */
const DEPTHS: Readonly<Record<number, readonly number[]>> = {
  0: [1, 2, 4, 8, 16],
  2: [8, 16],
  3: [1, 2, 4, 8],
  4: [8, 16],
  6: [8, 16],
};

const CRC_STEPS = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

export function crc32(bytes: Uint8Array): number {
  let value = -1;
  for (let at = 0; at < bytes.length; at++) value = CRC_STEPS[(value ^ bytes[at]) & 0xff] ^ (value >>> 8);
  return ~value;
}

interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
  readonly whole: Uint8Array;
}

/** The chunks before the first of type `end`. A damaged one that the picture can do without is passed over. */
function chunksOf(bytes: Uint8Array, end: "IDAT" | "IEND"): Chunk[] {
  const input = new ByteReader(bytes);
  if (input.text(SIGNATURE.length) !== SIGNATURE) refuse(DAMAGED);
  const chunks: Chunk[] = [];
  for (;;) {
    const start = input.at;
    const [length, type] = [input.unsigned(4), input.text(4)];
    if (type === end) return chunks;
    const data = input.take(length);
    const isSound = crc32(bytes.subarray(start + 4, input.at)) === input.signed(4);
    if (isSound) chunks.push({ type, data, whole: bytes.subarray(start, input.at) });
    else if (/^[A-Z]/.test(type)) refuse(DAMAGED);
  }
}

export const readPng = reader(DAMAGED, (bytes): Png => {
  const chunks = new Map(chunksOf(bytes, "IDAT").map(({ type, data }) => [type, data]));
  const open = (type: string): ByteReader | undefined => chunks.get(type) && new ByteReader(chunks.get(type)!);
  const header = open("IHDR") ?? refuse(DAMAGED);
  const [width, height] = [header.signed(4), header.signed(4)];
  const [depth, type, , , interlace] = header.take(5);
  const palette = type === 3 ? (chunks.get("PLTE") ?? refuse(DAMAGED)) : undefined;
  if (width <= 0 || height <= 0 || !DEPTHS[type]?.includes(depth) || interlace > 1) refuse(DAMAGED);
  const density = open("pHYs");
  const perInch = (): number => Math.round((density?.unsigned(4) ?? 0) / INCHES_PER_METRE);
  const gamma = open("gAMA")?.unsigned(4);
  const ownColours = type & 2 ? "rgb" : "grey";
  return {
    width,
    height,
    depth,
    resolution: chunks.get("pHYs")?.[8] === 1 ? [perInch(), perInch()] : [0, 0],
    colours: palette ? "palette" : ownColours,
    hasAlphaChannel: type >= 4,
    hasTransparentColours: type < 4 && chunks.has("tRNS"),
    interlaced: interlace === 1,
    hasPlainColours: (gamma ?? GAMMA_UNIT) === GAMMA_UNIT && !COLOUR_CHUNKS.some((name) => chunks.has(name)),
    gamma: gamma ? gamma / GAMMA_UNIT : undefined,
    palette,
  };
});

const colourCount = ({ colours }: Png): number => (colours === "rgb" ? 3 : 1);
const deviceSpace = ({ colours }: Png): string => (colours === "grey" ? "/DeviceGray" : "/DeviceRGB");

function checkLength(png: Png, data: Uint8Array): void {
  const rowLength = Math.ceil((png.width * png.depth * (colourCount(png) + Number(png.hasAlphaChannel))) / 8);
  if (png.width * png.height > MOST_PIXELS) refuse("the picture has too many pixels");
  const needed = (rowLength + 1) * png.height;
  let length = 0;
  const inflater = new Unzlib((part) => (length += part.length));
  // Piece by piece, since a small file can hold gigabytes.
  for (let at = 0; at < data.length; at += PIECE) {
    inflater.push(data.subarray(at, at + PIECE), at + PIECE >= data.length);
    if (length > MOST_EXCESS * (needed + PIECE)) refuse(DAMAGED);
  }
  if (length < needed) refuse(DAMAGED);
}

function copied(png: Png, data: Uint8Array): RasterImage {
  const { palette, depth, width } = png;
  const rows = `/Predictor 10 /Colors ${colourCount(png)} /Columns ${width} /BitsPerComponent ${depth}`;
  const listed = palette && Array.from(palette, (byte) => hex(byte)).join("");
  return {
    image: { text: `${imageEntries(png, depth)} /Filter /FlateDecode /DecodeParms << ${rows} >>`, stream: data },
    colourSpace: palette ? `[/Indexed /DeviceRGB ${Math.floor(palette.length / 3) - 1} <${listed}>]` : deviceSpace(png),
  };
}

function decoded(png: Png, chunks: readonly Chunk[], { keepsTransparency, exponent }: PngOptions): RasterImage {
  // The decoder gets only what it needs: no animation, and no compressed comments.
  const needed = chunks.filter(({ type }) => ["IHDR", "PLTE", "tRNS", "IDAT"].includes(type)).map(({ whole }) => whole);
  const signature = Uint8Array.from(SIGNATURE, (character) => character.charCodeAt(0));
  const pixels = new Uint8Array(toRGBA8(decode(joinBytes([signature, ...needed]).buffer))[0]);
  const levels = Uint8Array.from({ length: 256 }, (_, level) => Math.round(255 * (level / 255) ** exponent));
  const count = png.colours === "grey" ? 1 : 3;
  const alpha = new Uint8Array(png.width * png.height);
  const samples = new Uint8Array(alpha.length * count);
  for (let pixel = 0; pixel < alpha.length; pixel++) {
    for (let colour = 0; colour < count; colour++) samples[pixel * count + colour] = levels[pixels[pixel * 4 + colour]];
    alpha[pixel] = pixels[pixel * 4 + 3];
  }
  const text = imageEntries(png, 8);
  const isMasked = keepsTransparency && (png.hasAlphaChannel || png.hasTransparentColours);
  return {
    image: { text, stream: samples },
    colourSpace: deviceSpace(png),
    mask: isMasked ? { text: `${text} /ColorSpace /DeviceGray`, stream: alpha } : undefined,
  };
}

const images = new Recent<Png, RasterImage>();

export function embedPng(file: SourceFile, options: PngOptions): RasterImage {
  const png = readPng(file);
  const convert = (): RasterImage => {
    const chunks = chunksOf(file.bytes, "IEND");
    const data = joinBytes(chunks.filter(({ type }) => type === "IDAT").map((chunk) => chunk.data));
    checkLength(png, data);
    const isOpaque = !png.hasAlphaChannel && !png.hasTransparentColours;
    const fits = isOpaque && !png.interlaced && options.exponent === 1 && (png.depth < 16 || options.keeps16Bits);
    return fits ? copied(png, data) : decoded(png, chunks, options);
  };
  return images.get(png, JSON.stringify(options), () => reading(file, DAMAGED, convert));
}
