// JPEG pictures. A PDF file holds them as they are, so only the header is read.

import { ByteReader } from "../byte-reader.ts";
import { reader, refuse } from "../source-file.ts";
import { imageEntries, type RasterFacts, type RasterImage } from "./raster.ts";

export interface Jpeg extends RasterFacts, RasterImage {
  readonly progressive: boolean;
}

const enum Marker {
  Progressive = 0xc2,
  Start = 0xffd8,
  Jfif = 0xffe0,
  Exif,
}

const enum ExifTag {
  Across = 282,
  Down,
  Unit = 296,
}

const FRAMES = [0xc0, 0xc1, 0xc2, 0xc3];
const UNSUPPORTED_FRAMES = [0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
const COLOUR_SPACES: Readonly<Record<number, string>> = { 1: "/DeviceGray", 3: "/DeviceRGB", 4: "/DeviceCMYK" };
const CENTIMETRES_PER_INCH = 2.54;
const EXIF_CENTIMETRES = 3;

const standsAlone = (marker: number): boolean => marker === 1 || (marker >= 0xd0 && marker <= 0xd9);
const failure = (why: string): string => `reading JPEG image failed (${why})`;

function jfifResolution(input: ByteReader): [number, number] {
  input.take(2);
  const perInch = [0, 1, CENTIMETRES_PER_INCH][input.unsigned()] ?? 0;
  const [across, down] = [input.unsigned(2), input.unsigned(2)].map((density) => Math.trunc(density * perInch));
  return [across || down, down || across];
}

function exifResolution(tiff: Uint8Array): [number, number] {
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const little = tiff[0] === "I".charCodeAt(0);
  if (view.getUint16(2, little) !== 42) return [0, 0];
  const directory = view.getUint32(4, little);
  const found = { [ExifTag.Across]: 72, [ExifTag.Down]: 72 };
  let perInch = 1;
  for (let index = 0; index < view.getUint16(directory, little); index++) {
    const field = directory + 2 + 12 * index;
    const tag = view.getUint16(field, little);
    if (tag === ExifTag.Unit && view.getUint16(field + 8, little) === EXIF_CENTIMETRES) perInch = CENTIMETRES_PER_INCH;
    if (tag !== ExifTag.Across && tag !== ExifTag.Down) continue;
    const fraction = view.getUint32(field + 8, little);
    const denominator = view.getInt32(fraction + 4, little);
    if (denominator !== 0) found[tag] = Math.trunc(view.getInt32(fraction, little) / denominator);
  }
  return [Math.trunc(found[ExifTag.Across] * perInch), Math.trunc(found[ExifTag.Down] * perInch)];
}

/** pdfTeX looks at the first segment only. */
function resolutionOf(bytes: Uint8Array): [number, number] {
  const input = new ByteReader(bytes, 2);
  try {
    const [marker, length, name] = [input.unsigned(2), input.unsigned(2), input.text(5)];
    if (marker === Marker.Jfif && name === "JFIF\0") return jfifResolution(input);
    if (marker === Marker.Exif && name === "Exif\0") return exifResolution(input.take(length - 7).subarray(1));
  } catch (error) {
    // Cameras write all sorts of things here, and the picture is none the worse for it.
    if (!(error instanceof RangeError)) throw error;
  }
  return [0, 0];
}

export const readJpeg = reader(failure("premature file end"), (bytes): Jpeg => {
  const input = new ByteReader(bytes);
  if (input.unsigned(2) !== Marker.Start) refuse(failure("no JPEG header found"));
  let marker: number;
  do {
    if (input.done || input.unsigned() !== 0xff) refuse(failure("no marker found"));
    marker = input.unsigned();
    if (UNSUPPORTED_FRAMES.includes(marker)) refuse("unsupported type of compression");
    const length = standsAlone(marker) ? 2 : input.unsigned(2);
    if (!FRAMES.includes(marker)) input.at += Math.max(0, length - 2);
  } while (!FRAMES.includes(marker));
  const [depth, height, width, components] = [input.unsigned(), input.unsigned(2), input.unsigned(2), input.unsigned()];
  const facts = { width, height, depth, resolution: resolutionOf(bytes) };
  // Programs that write four colours store them inverted.
  const decode = components === 4 ? " /Decode [1 0 1 0 1 0 1 0]" : "";
  return {
    ...facts,
    progressive: marker === Marker.Progressive,
    colourSpace: COLOUR_SPACES[components] ?? refuse(`Unsupported color space ${components}`),
    image: { text: `${imageEntries(facts, depth)}${decode} /Filter /DCTDecode`, stream: bytes },
  };
});
