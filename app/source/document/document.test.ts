import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { UTF8, decode, encode, hexBytes } from "../../../core/internal-api.ts";
import { FileBuffer } from "./buffer.ts";
import { convertLineEnds, planConversion } from "./conversion.ts";
import { describeCharacter, unicodeName } from "./describe.ts";
import { byteOffsetOf, characterRange, openDocument, textRangeOf } from "./document.ts";
import { editDocument } from "./edit.ts";
import { loadEncoding } from "./encodings.ts";
import { parseHexBytes } from "./hex-input.ts";
import { History } from "./history.ts";
import { markLabel, rawBytesText } from "./marks.ts";
import { reopenDocument } from "./reopen.ts";

const bytes = (hex) => Uint8Array.from(parseHexBytes(hex).bytes);
const open = async (name, hex) => openDocument(bytes(hex), await loadEncoding(name));
const raw = (...values) => rawBytesText(values);

describe("opening", () => {
  test.each([
    ["utf-8", "EF BB BF 61 00 FF C4", `\ufeffa\0${raw(0xff, 0xc4)}`, []],
    ["utf-8", "61 0D 0A 62 0D 63 0A 0D", "a\nb\nc\n\n", ["CRLF", "CR", "LF", "CR"]],
    ["utf-8", "EE BC 80", raw(0xee, 0xbc, 0x80), []],
    ["utf-16le", "FF FE 0D 01 0D 00 0A 00 41", `\ufeffč\n${raw(0x41)}`, ["CRLF"]],
    ["shiftjis", "95 5C 81 0A", `表${raw(0x81)}\n`, ["LF"]],
    ["iso2022-jp", "1B 24 42 34 41 1B 28 42 0A", "漢\n", ["LF"]],
  ])("%s %s", async (name, hex, text, lineEnds) => {
    expect(await open(name, hex)).toMatchObject({ text, lineEnds });
  });

  test("offsets go both ways", async () => {
    const document = await open("utf-8", "C4 8D F0 9F 98 80 0D 0A 61");
    expect([0, 1, 2, 3, 4, 5].map((at) => byteOffsetOf(document, at))).toEqual([0, 2, 2, 6, 8, 9]);
    expect(textRangeOf(document, 1, 3)).toEqual({ start: 0, end: 3 });
    expect(textRangeOf(document, 7, 8)).toEqual({ start: 3, end: 4 });
    expect(textRangeOf(document, 50, 60)).toEqual({ start: 5, end: 5 });
  });

  test("a character is described without the shift before it", async () => {
    const facts = describeCharacter(await open("iso2022-jp", "61 1B 24 42 34 41"), 1);
    expect(facts).toMatchObject({ shown: "漢", bytes: "34 41", offset: 4, meaning: "U+6F22" });
    expect(await unicodeName(0x10d)).toBe("LATIN SMALL LETTER C WITH CARON");
  });

  test("only what cannot be seen gets a label", () => {
    const codePoints = [0, 0xa0, 0x200b, 0x202e, 0xfeff, 0x2007, 0x20, 0x10d];
    expect(codePoints.map(markLabel)).toEqual(["NUL", "NBSP", "ZWSP", "RLO", "BOM", "U+2007", undefined, undefined]);
  });
});

describe("editing", () => {
  test.each([
    ["a new line takes its line's end", "utf-8", "61 0D 0A 62 0A", [0, 0, "\n"], "0D 0A 61 0D 0A 62 0A"],
    ["the last line takes the one before", "utf-8", "61 0D 62", [3, 3, "\n"], "61 0D 62 0D"],
    ["a new line does not merge with a lone CR", "utf-8", "0D 62 0A", [1, 1, "\n"], "0D 0D 0A 62 0A"],
    ["a second code for a character stays", "cp932", "87 9A 61", [0, 2, "∵b"], "87 9A 62"],
    ["raw bytes go in as they are", "utf-8", "61", [1, 1, raw(0xff, 0x0a)], "61 FF 0A"],
    ["Japanese inside ASCII shifts twice", "iso2022-jp", "61 62", [1, 1, "漢"], "61 1B 24 42 34 41 1B 28 42 62"],
    [
      "Japanese after Japanese does not",
      "iso2022-jp",
      "1B 24 42 34 41 1B 28 42",
      [1, 1, "字"],
      "1B 24 42 34 41 3B 7A 1B 28 42",
    ],
    ["a shift outlives its first character", "iso2022-jp", "1B 24 42 34 41 3B 7A", [0, 1, ""], "1B 24 42 3B 7A"],
    ["shifts go with their last one", "iso2022-jp", "61 1B 24 42 34 41 1B 28 42 62", [1, 2, ""], "61 62"],
    ["the opening sequence stays first", "iso2022-kr", "1B 24 29 43 61", [0, 1, "b"], "1B 24 29 43 62"],
  ])("%s", async (_, name, hex, [start, end, text], expected) => {
    expect(hexBytes(editDocument(await open(name, hex), [{ start, end, text }]).bytes)).toBe(expected);
  });

  test("raw bytes that form a character become it", async () => {
    expect(editDocument(await open("utf-8", "C4"), [{ start: 1, end: 1, text: raw(0x8d) }]).text).toBe("č");
  });

  test("a character that the encoding lacks stays in the text, outside the bytes, until a conversion", async () => {
    let document = editDocument(await open("iso8859-1", "61 0A 62"), [{ start: 2, end: 2, text: "č😀" }]);
    document = convertLineEnds(editDocument(document, [{ start: 3, end: 3, text: "é" }]), "CRLF");
    expect([document.text, hexBytes(document.bytes)]).toEqual(["a\nčé😀b", "61 0D 0A E9 62"]);
    expect(document.unsaved.map(({ character }) => character)).toEqual(["č", "😀"]);
    expect(decode(UTF8, planConversion(document, UTF8).bytes)).toBe("a\r\nčé😀b");
  });
});

describe("converting", () => {
  test("what cannot be represented is listed, and invalid bytes are kept", async () => {
    const plan = planConversion(await open("utf-8", "C4 8D 0D E2 82 AC FF E2 82 AC"), await loadEncoding("iso8859-2"));
    expect(hexBytes(plan.bytes)).toBe("E8 0D 3F FF 3F");
    expect(plan.lost).toEqual([{ character: "€", line: 2, count: 2 }]);
    expect(plan.kept).toEqual([{ character: raw(0xff), line: 2, count: 1 }]);
  });

  test.each([
    ["utf-16le", "FF FE 0D 01 0D 00 0A 00", "utf-8", "C4 8D 0D 0A", { byteOrderMark: "removed" }],
    ["utf-8", "61", "utf-16be", "FE FF 00 61", { byteOrderMark: "added" }],
    ["utf-8", "63 CC 8C", "cp1250", "E8", { composed: 1 }],
    ["utf-8", "63 CC 8C", "utf-8", "63 CC 8C", { composed: 0 }],
    ["euc-jp", "B4 C1", "iso2022-jp", "1B 24 42 34 41 1B 28 42", {}],
  ])("%s %s to %s", async (from, hex, to, expected, notes) => {
    const plan = planConversion(await open(from, hex), await loadEncoding(to));
    expect({ ...plan, bytes: hexBytes(plan.bytes) }).toMatchObject({ bytes: expected, lost: [], ...notes });
  });
});

describe("a buffer", () => {
  function start(hex, encoding) {
    const buffer = new FileBuffer({ bytes: bytes(hex), encoding });
    buffer.open(UTF8);
    return buffer;
  }

  test("keys typed in a row are one undo step, and a pause starts another", () => {
    const buffer = start("");
    [0, 100, 5000].forEach((time, at) => buffer.edit([{ start: at, end: at, text: "a" }], time));
    const undo = () => (buffer.move("undo"), hexBytes(buffer.bytes));
    expect([undo(), undo(), undo()]).toEqual(["61 61", "", ""]);
  });

  test("a fix from outside is detected anew, and undone with its encoding", () => {
    const buffer = start("E8", "cp1250");
    buffer.receive({ bytes: bytes("C4 8D") });
    expect(buffer.encodingName).toBe("utf-8");
    buffer.move("undo");
    expect([hexBytes(buffer.bytes), buffer.encodingName]).toEqual(["E8", "cp1250"]);
  });

  test("a fix does not replace the user's code page with a guess", () => {
    const buffer = start("E8", "cp1252");
    buffer.receive({ bytes: bytes("25 0A E8") });
    expect(buffer.encodingName).toBe("cp1252");
  });

  test("keeping a guess ends the doubt and adds no step", () => {
    const buffer = start("E8");
    expect(buffer.detection.certain).toBe(false);
    buffer.replace({});
    expect([buffer.detection, buffer.history.can("undo")]).toEqual([undefined, false]);
  });
});

describe("properties", async () => {
  const load = async (names) => fc.constantFrom(...(await Promise.all(names.split(" ").map(loadEncoding))));
  const stateless = await load("utf-8 utf-16le utf-16be cp1250 iso8859-1 shiftjis cp932 euc-jp gb18030");
  const anyEncoding = fc.oneof(stateless, await load("iso2022-jp iso2022-kr"));
  const special = fc
    .constantFrom("0D", "0A", "0D0A", "00", "EFBBBF", "C48D", "F09F9880", "1B2442", "1B2842", "0E")
    .map(bytes);
  const anyBytes = fc
    .array(fc.oneof(fc.uint8Array({ maxLength: 3 }), special))
    .map((parts) => Uint8Array.from(parts.flatMap((part) => [...part])));
  const text = fc.string({ unit: fc.constantFrom(..."ab č漢字한😀\n") });
  const edit = fc.tuple(fc.nat(), fc.nat(3), text);
  const changeIn = (document, [at, length, text]) => {
    const { start } = characterRange(document, at % (document.text.length + 1));
    return { start, end: characterRange(document, Math.min(document.text.length, start + length)).start, text };
  };
  const options = { seed: 4, numRuns: 3000 };

  test("any bytes survive opening and saving", () => {
    fc.assert(
      fc.property(anyEncoding, anyBytes, (encoding, saved) => {
        fc.pre(saved.length > 0);
        expect(editDocument(openDocument(saved, encoding), []).bytes).toEqual(saved);
      }),
      options,
    );
  });

  test("any bytes survive an edit elsewhere", () => {
    fc.assert(
      fc.property(stateless, anyBytes, edit, (encoding, saved, edit) => {
        const document = openDocument(saved, encoding);
        const change = changeIn(document, edit);
        const [before, after] = [
          saved.slice(0, document.offsets[change.start]),
          saved.slice(document.offsets[change.end]),
        ];
        const edited = editDocument(document, [change]).bytes;
        expect(edited.slice(0, before.length)).toEqual(before);
        expect(edited.slice(Math.max(before.length, edited.length - after.length))).toEqual(after);
      }),
      options,
    );
  });

  test("reading only the changed lines gives what reading all would", () => {
    fc.assert(
      fc.property(
        stateless,
        fc.array(anyBytes, { minLength: 4, maxLength: 4 }),
        (encoding, [head, removed, added, tail]) => {
          const lines = encode(encoding, "a\r\nb\n");
          const join = (middle) => Uint8Array.from([...lines, ...head, ...middle, ...tail, ...lines, ...head]);
          const reopened = reopenDocument(openDocument(join(removed), encoding), join(added), []);
          expect(reopened).toEqual(openDocument(join(added), encoding));
        },
      ),
      options,
    );
  });

  test("edits to valid text give the text that was typed, in any encoding", () => {
    fc.assert(
      fc.property(anyEncoding, text, fc.array(fc.tuple(edit, edit)), (encoding, initial, rounds) => {
        let document = openDocument(encode(encoding, initial), encoding);
        for (const pair of rounds) {
          const [first, second] = pair.map((edit) => changeIn(document, edit)).sort((a, b) => b.start - a.start);
          const changes = second.end <= first.start && second.start < first.start ? [first, second] : [first];
          const expected = changes.reduce(
            (old, { start, end, text }) => old.slice(0, start) + text + old.slice(end),
            document.text,
          );
          document = editDocument(document, changes);
          expect(document.text).toBe(expected);
        }
      }),
      options,
    );
  });

  test("undo restores every byte, and redo every edit", () => {
    fc.assert(
      fc.property(anyEncoding, anyBytes, fc.array(edit), (encoding, saved, edits) => {
        const buffer = new FileBuffer({ bytes: saved, encoding: encoding.name });
        for (const edit of edits) buffer.edit([changeIn(buffer.open(encoding), edit)], 0);
        const last = buffer.open(encoding);
        while (buffer.history.can("undo")) buffer.move("undo");
        expect(buffer.bytes).toEqual(saved);
        while (buffer.history.can("redo")) buffer.move("redo");
        expect(buffer.open(encoding)).toMatchObject({ bytes: last.bytes, text: last.text });
      }),
      { ...options, numRuns: 1000 },
    );
  });

  test("edits that are merged, near each other or not, are undone and redone as one", () => {
    fc.assert(
      fc.property(anyEncoding, anyBytes, fc.array(edit, { minLength: 1 }), (encoding, saved, edits) => {
        const versionOf = ({ bytes }) => ({ bytes, encoding: encoding.name, unsaved: [] });
        const history = new History();
        let document = openDocument(saved, encoding);
        for (const edit of edits) {
          const edited = editDocument(document, [changeIn(document, edit)]);
          history.record(versionOf(document), versionOf(edited), true);
          document = edited;
        }
        const undone = history.move("undo", versionOf(document));
        expect([undone.bytes, history.can("undo")]).toEqual([saved, false]);
        expect(history.move("redo", undone).bytes).toEqual(document.bytes);
      }),
      { ...options, numRuns: 1000 },
    );
  });
});

test.each([
  ["c48d", [0xc4, 0x8d], undefined],
  ['0xC4, ^^8d \\x00 "FF <80>', [0xc4, 0x8d, 0, 0xff, 0x80], undefined],
  ["c4 8", [], "Each byte needs two digits, but “8” has 1."],
  ["č", [], "“č” is not a hex digit."],
])("hex input %s", (input, bytes, problem) => {
  expect(parseHexBytes(input)).toEqual({ bytes, problem });
});
