import fc from "fast-check";
import { expect, it } from "vitest";
import { characterToken, csToken } from "../data/tokens.ts";
import { ColumnReader, ColumnWriter } from "./columns.ts";

const token = fc.oneof(
  fc.nat(0xffffff).map(csToken),
  fc.tuple(fc.nat(23), fc.nat(0xffffff)).map(([category, code]) => characterToken(category, code)),
);
const tokens = fc.array(fc.tuple(token, fc.integer())).map((pairs) => pairs.flat());

it("gives back integers, tokens and bytes of any size", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.array(fc.integer()), tokens, fc.uint8Array())), (rows) => {
      const writer = new ColumnWriter();
      for (const [ints, list, bytes] of rows) {
        writer.writeInts(ints);
        writer.writeTokens(list);
        writer.writeBytes(bytes);
      }
      const reader = new ColumnReader(writer.columns);
      expect(rows.map(() => [[...reader.readInts()], reader.readTokens().unpack(), reader.readBytes()])).toEqual(rows);
    }),
    { seed: 1, numRuns: 100 },
  );
});
