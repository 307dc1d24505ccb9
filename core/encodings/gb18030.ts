import { INCOMPLETE, type Encoding } from "./encoding.ts";

/** Parallel, ascending lists: where each run of four-byte codes starts, as a code point and as an index. */
export interface FourByteRanges {
  readonly uChars: readonly number[];
  readonly gbChars: readonly number[];
}

/** The lowest value and the number of values of each byte of a four-byte code. */
const DIGITS = [
  [0x81, 126],
  [0x30, 10],
  [0x81, 126],
  [0x30, 10],
] as const;
/** The indexes between those of U+FFFF and U+10000 are unused. */
const UNUSED = { first: 39420, last: 188999 };

function translate(value: number, from: readonly number[], to: readonly number[]): number {
  const range = from.findLastIndex((start) => start <= value);
  return to[range] + value - from[range];
}

/** GBK, with four-byte codes for the rest of Unicode. */
export function gb18030(twoByte: Encoding, { uChars, gbChars }: FourByteRanges): Encoding {
  return {
    name: "gb18030",
    nullSize: 1,
    read(source, offset, state, last) {
      const invalid = { kind: "invalid", length: 1, substitute: source[offset] } as const;
      let index = 0;
      for (const [position, [lowest, count]] of DIGITS.entries()) {
        if (offset + position === source.length) return INCOMPLETE;
        const digit = source[offset + position] - lowest;
        if (digit < 0 || digit >= count) return position < 2 ? twoByte.read(source, offset, state, last) : invalid;
        index = index * count + digit;
      }
      const codePoint = translate(index, gbChars, uChars);
      const unused = (index >= UNUSED.first && index <= UNUSED.last) || codePoint > 0x10ffff;
      return unused ? invalid : { kind: "character", length: 4, codePoint };
    },
    write(codePoint, state) {
      const short = twoByte.write(codePoint, state);
      if (short) return short;
      let index = translate(codePoint, uChars, gbChars);
      // A character in a gap between two runs has no four-byte code.
      if (translate(index, gbChars, uChars) !== codePoint) return undefined;
      const bytes = DIGITS.toReversed().map(([lowest, count]) => {
        const digit = index % count;
        index = (index - digit) / count;
        return lowest + digit;
      });
      return { bytes: bytes.reverse(), state };
    },
    fallback: (state) => twoByte.fallback(state),
  };
}
