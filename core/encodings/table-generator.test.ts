import { expect, test } from "vitest";
import { EncodingRegistry } from "./registry.ts";
import { generateTable } from "./table-generator.ts";

const registry = new EncodingRegistry();
const generate = async (external, internal, form) =>
  generateTable(await registry.get(external), await registry.get(internal), form);

test.each([
  ["utf-8", "iso8859-2", "mubyte", "\\mubyte ^^e8 ^^c4^^8d\\endmubyte % U+010D"],
  ["shiftjis", "koi8-r", "mubyte", "\\mubyte ^^f9 ^^84\\string\\^^5c\\endmubyte % U+042B"],
  ["cp1250", "t1", "xord", '\\xordcode"E8="A3 \\xchrcode"A3="E8 \\xprncode"A3=1 % U+010D'],
  ["kamenicky", "cs", "tcx", "0x87 0xe8 1 % U+010D"],
])("%s to %s as %s", async (external, internal, form, line) => {
  const { text } = await generate(external, internal, form);
  expect(text.split("\n")).toContain(line);
  expect(text).toMatch(/^[ -~\n]*$/);
});

test("a TCX file is a permutation", async () => {
  const pairs = [...(await generate("cp852", "t1", "tcx")).text.matchAll(/^(0x..) (0x..)/gm)];
  const column = (index) => pairs.map((pair) => pair[index]).sort();
  expect(column(1)).toEqual(column(2));
  expect(new Set(column(1)).size).toBe(pairs.length);
});

test("what is left out is listed with its reason", async () => {
  expect((await generate("utf-8", "ot1", "mubyte")).omitted).toContainEqual({
    character: "“",
    slot: 0x5c,
    reason: "at a code that TeX needs for ASCII",
  });
  expect((await generate("latin1", "latin2", "xord")).omitted).toContainEqual({
    character: "č",
    slot: 0xe8,
    reason: "not in ISO 8859-1",
  });
});

test.each([
  ["utf-8", "t1", "tcx", "only \\mubyte"],
  ["utf-16le", "t1", "mubyte", "cannot read it"],
  ["iso2022-jp", "t1", "mubyte", "cannot read it"],
  ["cp1250", "utf-8", "mubyte", "cannot be the internal encoding"],
])("%s to %s as %s is refused", async (external, internal, form, reason) => {
  await expect(generate(external, internal, form)).rejects.toThrow(reason);
});
