// The bulk of a format: its integers and bytes, each kind in a column of its own, where they compress best.
// TeX: The Program, §1305–1306.
import { joinBytes } from "../../bytes/join.ts";
import { VarintReader, varintSize, VarintWriter } from "../../bytes/varints.ts";
import type { PackedTokens } from "../data/command.ts";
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

  writeInt(value: number): void {
    this.ints.write(value);
  }

  writeInts(values: ArrayLike<number>): void {
    const width = bestRowWidth(values);
    this.ints.write(values.length);
    this.ints.write(width);
    for (let at = 0; at < values.length; at++) this.ints.write(values[at] - baseOf(values, at, width));
  }

  /** With the room that it takes in each column, so that a reader can pass over it. */
  writeTokens(list: TokenList): void {
    const { ints, tokens, origins } = this;
    const [tokensAt, originsAt] = [tokens.length, origins.length];
    for (let at = 0; at < list.length; at += 2) {
      tokens.write(shortened(list[at]));
      origins.write(list[at + 1] - baseOf(list, at + 1, 2));
    }
    for (const size of [list.length, tokens.length - tokensAt, origins.length - originsAt]) ints.write(size);
  }

  writeBytes(bytes: Uint8Array): void {
    this.ints.write(bytes.length);
    this.bytes.push(bytes);
  }
}

interface TokenColumns {
  readonly tokens: Uint8Array;
  readonly origins: Uint8Array;
  /** For tokens alone: one integer of over 31 bits would make a browser store every later list as floats. */
  readonly draft: DraftList;
}

class TokensInColumns implements PackedTokens {
  constructor(
    readonly length: number,
    private readonly columns: TokenColumns,
    private readonly tokensAt: number,
    private readonly originsAt: number,
  ) {}

  unpack(): TokenList {
    const { columns, length } = this;
    const tokens = new VarintReader(columns.tokens, this.tokensAt);
    const origins = new VarintReader(columns.origins, this.originsAt);
    for (let at = 0, origin = 0; at < length; at += 2) {
      columns.draft.pushToken(restored(tokens.read()), (origin = (origin + origins.read()) | 0));
    }
    return columns.draft.finish();
  }
}

/** Reads in the order of writing. */
export class ColumnReader {
  private readonly ints: VarintReader;
  private readonly tokenColumns: TokenColumns;
  private tokensAt = 0;
  private originsAt = 0;
  private bytes: Uint8Array;

  constructor([ints, tokens, origins, bytes]: readonly Uint8Array[]) {
    this.ints = new VarintReader(ints);
    this.tokenColumns = { tokens, origins, draft: new DraftList() };
    this.bytes = bytes;
  }

  readInt(): number {
    return this.ints.read();
  }

  readInts(): Int32Array {
    const { ints } = this;
    const [values, width] = [new Int32Array(ints.read()), ints.read()];
    for (let at = 0; at < values.length; at++) values[at] = ints.read() + baseOf(values, at, width);
    return values;
  }

  readTokens(): PackedTokens {
    const { ints } = this;
    const packed = new TokensInColumns(ints.read(), this.tokenColumns, this.tokensAt, this.originsAt);
    this.tokensAt += ints.read();
    this.originsAt += ints.read();
    return packed;
  }

  readBytes(): Uint8Array {
    const bytes = this.bytes.slice(0, this.ints.read());
    this.bytes = this.bytes.subarray(bytes.length);
    return bytes;
  }
}
