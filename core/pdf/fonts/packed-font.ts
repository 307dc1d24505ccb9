// PK files: the bitmaps that METAFONT made of a font at one resolution.

import { ByteReader } from "../byte-reader.ts";
import { reader, refuse } from "../source-file.ts";

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** The lower left corner, in pixels from the glyph's reference point. */
  readonly left: number;
  readonly bottom: number;
  /** From the top, each row padded to whole bytes. A set bit is ink. */
  readonly rows: Uint8Array;
}

const enum Op {
  Special1 = 240,
  NumberSpecial = 244,
  Postamble,
  Nothing,
  Preamble,
}

const PK_IDENTIFIER = 89;
/** The value of the flag's upper half for a glyph that is stored bit by bit. */
const UNPACKED = 14;
const MOST_PIXELS = 1 << 27;

/** Gives the runs of one colour in a packed glyph. */
class Runs {
  /** How often the row in progress is to be repeated. */
  repeats = 0;
  private at = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly longestShortRun: number,
  ) {}

  next(): number {
    let first = this.nybble();
    if (first >= 14) {
      this.repeats = first === 14 ? this.number(this.nybble()) : 1;
      first = this.nybble();
    }
    return this.number(first);
  }

  private nybble(): number {
    const byte = this.bytes[this.at >> 1] ?? refuse("a glyph's bitmap ends too soon");
    return this.at++ % 2 === 0 ? byte >> 4 : byte & 15;
  }

  private number(first: number): number {
    const short = this.longestShortRun;
    if (first > short) return (first - short - 1) * 16 + this.nybble() + short + 1;
    if (first > 0) return first;
    let [value, digits] = [0, 0];
    for (; value === 0; digits++) value = this.nybble();
    for (; digits > 0; digits--) value = value * 16 + this.nybble();
    return value - 15 + (13 - short) * 16 + short;
  }
}

function unpack(flag: number, data: Uint8Array, width: number, height: number): Uint8Array {
  const rowLength = Math.ceil(width / 8);
  const rows = new Uint8Array(rowLength * height);
  const runs = flag >> 4 === UNPACKED ? undefined : new Runs(data, flag >> 4);
  let [inked, runLeft] = [(flag & 8) === 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const bit = y * width + x;
      if (!runs) inked = (data[bit >> 3] & (0x80 >> (bit & 7))) !== 0;
      else if (runLeft-- === 0) [inked, runLeft] = [!inked, runs.next() - 1];
      if (inked) rows[y * rowLength + (x >> 3)] |= 0x80 >> (x & 7);
    }
    for (; runs && runs.repeats > 0 && y + 1 < height; runs.repeats--, y++) {
      rows.copyWithin((y + 1) * rowLength, y * rowLength, (y + 1) * rowLength);
    }
  }
  return rows;
}

/** A glyph's header comes in three sizes, told apart by the low bits of its flag. */
function readGlyph(flag: number, file: ByteReader): [number, Omit<Bitmap, "rows">, Uint8Array] {
  const isLong = (flag & 7) === 7;
  const size = isLong ? 4 : 1 + ((flag >> 2) & 1);
  const length = file.unsigned(size) + (isLong ? 0 : (flag & 3) * 256 ** size);
  const code = file.unsigned(isLong ? 4 : 1);
  const packet = file.take(length);
  const input = new ByteReader(packet, isLong ? 12 : 3 + size);
  const [width, height, right, down] = [
    input.unsigned(size),
    input.unsigned(size),
    input.signed(size),
    input.signed(size),
  ];
  return [code, { width, height, left: -right, bottom: down - height + 1 }, packet.subarray(input.at)];
}

export const readPackedFont = reader("unexpected eof in pk file", (bytes): ReadonlyMap<number, Bitmap> => {
  const input = new ByteReader(bytes);
  if (input.unsigned() !== Op.Preamble) refuse("bad pk file, expected pre");
  if (input.unsigned() !== PK_IDENTIFIER) refuse("bad version of pk file");
  input.take(input.unsigned() + 16);
  const glyphs = new Map<number, Bitmap>();
  let pixels = 0;
  for (let op = input.unsigned(); op !== Op.Postamble; op = input.unsigned()) {
    if (op < Op.Special1) {
      const [code, frame, data] = readGlyph(op, input);
      pixels += (frame.width + 8) * (frame.height + 1);
      if (pixels > MOST_PIXELS) refuse("the bitmaps are too large");
      glyphs.set(code, { ...frame, rows: unpack(op, data, frame.width, frame.height) });
    } else if (op < Op.NumberSpecial) input.take(input.unsigned(op - Op.Special1 + 1));
    else if (op === Op.NumberSpecial) input.take(4);
    else if (op !== Op.Nothing) refuse(`unexpected command (${op})`);
  }
  return glyphs;
});
