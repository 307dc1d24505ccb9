// The bulk of a format: its integers and bytes, each kind in a column of its own, where they compress best.
// TeX: The Program, §1305–1306.
import { joinBytes } from "../../bytes/join.ts";
import { VarintReader, varintSize, VarintWriter } from "../../bytes/varints.ts";
import { DraftList } from "../data/draft-list.ts";
import { Tok, type Token, type TokenList } from "../data/tokens.ts";

export const COLUMN_COUNT = 4;

/** Our tables have rows of up to this many integers. */
const WIDEST_ROW = 5;
const SAMPLED = 600;
const KIND_BITS = 6;
const KIND_MASK = (1 << KIND_BITS) - 1;

/** With its category in the low bits, so that it is a small number. */
const shortened = (token: Token): number => ((token & Tok.CodeMask) << KIND_BITS) | (token >> Tok.CatShift);
const restored = (short: number): Token => ((short & KIND_MASK) << Tok.CatShift) | (short >> KIND_BITS);

/** What an integer is written as a difference from: the one a row before it. A width of 0 means none. */
const baseOf = (values: ArrayLike<number>, at: number, width: number): number =>
  width === 0 || at < width ? 0 : values[at - width];

function bestRowWidth(values: ArrayLike<number>): number {
  const sizes = Array.from({ length: WIDEST_ROW + 1 }, (_, width) => {
    let size = 0;
    for (let at = Math.min(values.length, SAMPLED) - 1; at >= 0; at--) {
      size += varintSize(values[at] - baseOf(values, at, width));
    }
    return size;
  });
  return sizes.indexOf(Math.min(...sizes));
}

export class ColumnWriter {
  private readonly ints = new VarintWriter();
  private readonly tokens = new VarintWriter();
  private readonly origins = new VarintWriter();
  private readonly bytes: Uint8Array[] = [];

  get columns(): Uint8Array[] {
    return [this.ints.bytes, this.tokens.bytes, this.origins.bytes, joinBytes(this.bytes)];
  }

  writeInts(values: ArrayLike<number>): void {
    const width = bestRowWidth(values);
    this.ints.write(values.length);
    this.ints.write(width);
    for (let at = 0; at < values.length; at++) this.ints.write(values[at] - baseOf(values, at, width));
  }

  writeTokens(list: TokenList): void {
    this.ints.write(list.length);
    for (let at = 0; at < list.length; at += 2) {
      this.tokens.write(shortened(list[at]));
      this.origins.write(list[at + 1] - baseOf(list, at + 1, 2));
    }
  }

  writeBytes(bytes: Uint8Array): void {
    this.ints.write(bytes.length);
    this.bytes.push(bytes);
  }
}

/** Reads in the order of writing. */
export class ColumnReader {
  private readonly ints: VarintReader;
  private readonly tokens: VarintReader;
  private readonly origins: VarintReader;
  private bytes: Uint8Array;
  /** For tokens alone: one integer of over 31 bits would make a browser store every later list as floats. */
  private readonly draft = new DraftList();

  constructor([ints, tokens, origins, bytes]: readonly Uint8Array[]) {
    this.ints = new VarintReader(ints);
    this.tokens = new VarintReader(tokens);
    this.origins = new VarintReader(origins);
    this.bytes = bytes;
  }

  readInts(): Int32Array {
    const { ints } = this;
    const [values, width] = [new Int32Array(ints.read()), ints.read()];
    for (let at = 0; at < values.length; at++) values[at] = ints.read() + baseOf(values, at, width);
    return values;
  }

  readTokens(): TokenList {
    const { tokens, origins, draft } = this;
    for (let left = this.ints.read(), origin = 0; left > 0; left -= 2) {
      draft.pushToken(restored(tokens.read()), (origin = (origin + origins.read()) | 0));
    }
    return draft.finish();
  }

  readBytes(): Uint8Array {
    const bytes = this.bytes.slice(0, this.ints.read());
    this.bytes = this.bytes.subarray(bytes.length);
    return bytes;
  }
}
