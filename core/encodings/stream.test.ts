import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hexBytes } from "../bytes/hex.ts";
import { listBuiltIns } from "./catalog.ts";
import { EncodingRegistry } from "./registry.ts";
import { fromUtf8, toUtf8 } from "./stream.ts";
import { bytes } from "./test-support.ts";
import { decode, encode, splitCharacters } from "./text.ts";
import { Transcoder } from "./transcoder.ts";
import { UTF8 } from "./unicode.ts";

const registry = new EncodingRegistry();
const get = (name) => registry.get(name);
const summary = ({ result, read, written, characters, bytes }) => [result, read, written, characters, hexBytes(bytes)];
const room = (size) => ({ destination: new Uint8Array(size) });

describe("one call", () => {
  test.each([
    ["counts bytes and characters", "shiftjis", "41 8A BF", {}, ["OK", 3, 4, 2, "41 E6 BC A2"]],
    ["splits no character", "shiftjis", "41 8A BF", room(3), ["NOSPACE", 1, 1, 1, "41"]],
    ["fills the destination to its last byte", "shiftjis", "41 8A BF", room(4), ["OK", 3, 4, 2, "41 E6 BC A2"]],
    ["leaves a lead byte", "shiftjis", "41 8A", { start: true }, ["MULTIBYTE", 1, 1, 1, "41"]],
    ["stops at a bad pair", "shiftjis", "41 81 20", { stopOnError: true }, ["SYNTAX", 1, 1, 1, "41"]],
    ["reads a bad trail byte again", "shiftjis", "81 20", {}, ["OK", 2, 3, 2, "C2 81 20"]],
    ["waits for the rest of UTF-8", "utf-8", "E2 80", { start: true }, ["MULTIBYTE", 0, 0, 0, ""]],
    ["takes cut UTF-8 for Latin-1 at the end", "utf-8", "E2 80", {}, ["OK", 2, 4, 2, "C3 A2 C2 80"]],
    ["refuses an overlong form", "utf-8", "C0 80", { stopOnError: true }, ["SYNTAX", 0, 0, 0, ""]],
    ["joins CESU-8", "utf-8", "ED A0 BD ED B8 80", {}, ["OK", 6, 4, 1, "F0 9F 98 80"]],
    ["joins surrogates", "utf-16be", "D8 3D DE 00", {}, ["OK", 4, 4, 1, "F0 9F 98 80"]],
    ["replaces a lone surrogate", "utf-16le", "00 D8 41 00", {}, ["OK", 4, 4, 2, "EF BF BD 41"]],
    ["waits for the rest of an escape", "iso2022-jp", "41 1B 24", { start: true }, ["MULTIBYTE", 1, 1, 1, "41"]],
    ["refuses an unknown escape", "iso2022-jp", "1B 5A 41", { stopOnError: true }, ["SYNTAX", 0, 0, 0, ""]],
    ["reads JIS X 0212", "euc-jp", "8F B0 A1", {}, ["OK", 3, 3, 1, "E4 B8 82"]],
  ])("toUtf8 %s", async (_, name, source, options, expected) => {
    expect(summary(toUtf8(await get(name), bytes(source), options))).toEqual(expected);
  });

  test.each([
    ["writes the fallback", "iso8859-1", "ač", {}, ["OK", 3, 2, 2, "61 3F"]],
    ["writes one fallback for an astral character", "iso8859-1", "😀", {}, ["OK", 4, 1, 1, "3F"]],
    ["stops at an unknown character", "iso8859-1", "ač", { stopOnError: true }, ["UNKNOWN", 1, 1, 1, "61"]],
    ["shifts back at the end", "iso2022-jp", "漢", {}, ["OK", 3, 8, 1, "1B 24 42 34 41 1B 28 42"]],
    ["keeps a shift with its character", "iso2022-jp", "a漢", room(5), ["NOSPACE", 1, 1, 1, "61"]],
    ["needs room for the last shift", "iso2022-jp", "漢", room(7), ["NOSPACE", 3, 5, 1, "1B 24 42 34 41"]],
    ["opens even an empty stream", "iso2022-kr", "", {}, ["OK", 0, 4, 0, "1B 24 29 43"]],
  ])("fromUtf8 %s", async (_, name, text, options, expected) => {
    expect(summary(fromUtf8(await get(name), encode(UTF8, text), options))).toEqual(expected);
  });

  test("the state is carried, and start forgets it", async () => {
    const jis = await get("iso2022-jp");
    const { state } = toUtf8(jis, bytes("1B 24 42"), { start: true });
    expect(jis.shifts.states[state.shift].name).toBe("jis0208");
    expect(decode(UTF8, toUtf8(jis, bytes("34 41"), { state }).bytes)).toBe("漢");
    expect(decode(UTF8, toUtf8(jis, bytes("34 41"), { state, start: true }).bytes)).toBe("4A");
    expect(toUtf8(jis, bytes("34 41"), { state, end: true }).state.shift).toBe(0);
  });
});

describe("whole buffers", () => {
  test("a null has the encoding's size", async () => {
    const wide = await get("unicode");
    expect(hexBytes(encode(wide, "AĀ", { nullTerminated: true }))).toBe("41 00 00 01 00 00");
    expect(decode(wide, bytes("41 00 00 01 00 00 42 00"), { nullTerminated: true })).toBe("AĀ");
    expect(decode(UTF8, bytes("41 00 42"), { nullTerminated: true })).toBe("A");
  });

  test("a byte-order mark is kept, and a cut character shows", async () => {
    expect(decode(UTF8, bytes("EF BB BF 41"))).toBe("\ufeffA");
    expect(decode(await get("euc-jp"), bytes("41 B4"))).toBe("A\ufffd");
  });

  test("strict conversions name the fault", async () => {
    const sjis = await get("sjis");
    const fault = (result, offset) => expect.objectContaining({ result, offset });
    expect(() => decode(sjis, bytes("41 8A"), { strict: true })).toThrow(fault("MULTIBYTE", 1));
    expect(() => decode(UTF8, bytes("41 42 FF"), { strict: true })).toThrow(fault("SYNTAX", 2));
    expect(() => encode(sjis, "漢č", { strict: true })).toThrow(fault("UNKNOWN", 1));
  });
});

describe("properties", async () => {
  const encodings = await Promise.all(listBuiltIns().map(({ name }) => get(name)));
  const intricate = await Promise.all(
    ["utf-8", "utf-16le", "iso2022-jp", "iso2022-kr", "euc-jp", "shiftjis", "gb18030"].map(get),
  );
  const encoding = fc.oneof(fc.constantFrom(...encodings), fc.constantFrom(...intricate));
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc
      .constantFrom("1B2442", "1B2842", "1B242844", "1B", "0E", "0F", "EDA0BD", "EDB880", "3DD8", "8F", "8130")
      .map(bytes),
    fc.constantFrom(..."ač漢한丂😀\n"),
  );
  const spell = (from, pieces) =>
    Uint8Array.from(pieces.flatMap((part) => [...(typeof part === "string" ? encode(from, part) : part)]));

  function transcode(from, to, input, sizes, options) {
    const transcoder = new Transcoder(from, to, options);
    const output = [];
    const push = (block, end) => {
      for (const call of transcoder.push(block, end)) if (call.direction === "fromUtf8") output.push(...call.bytes);
    };
    try {
      let offset = 0;
      for (const size of sizes) push(input.subarray(offset, (offset += size)), false);
      push(input.subarray(offset), true);
      return { output, pending: [...transcoder.pending] };
    } catch (error) {
      if (error.name !== "ConversionError") throw error;
      return { output, fault: error.message };
    }
  }

  test("any chunking and any destination size give the same bytes and the same fault", () => {
    const sizes = fc.array(fc.nat(4), { maxLength: 40, size: "max" });
    const capacity = fc.integer({ min: 6, max: 12 });
    fc.assert(
      fc.property(
        encoding,
        encoding,
        fc.array(piece),
        sizes,
        capacity,
        fc.boolean(),
        (from, to, pieces, sizes, capacity, strict) => {
          const input = spell(from, pieces);
          expect(transcode(from, to, input, sizes, { capacity, strict })).toEqual(
            transcode(from, to, input, [], { strict }),
          );
        },
      ),
      { seed: 4, numRuns: 6000 },
    );
  });

  test("splitCharacters covers every byte once", () => {
    fc.assert(
      fc.property(encoding, fc.array(piece), (from, pieces) => {
        const input = spell(from, pieces);
        const characters = splitCharacters(from, input);
        expect([...characters.map(({ start }) => start), input.length]).toEqual([
          0,
          ...characters.map(({ end }) => end),
        ]);
      }),
      { seed: 4, numRuns: 1000 },
    );
  });
});
