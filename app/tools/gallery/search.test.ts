import { expect, it } from "vitest";
import { EXAMPLES } from "./catalog/catalog.ts";
import { search } from "./search.ts";

const found = (query) => search(EXAMPLES, query).map(({ id }) => id);

it("gives everything, in order, for a blank query", () => {
  expect(search(EXAMPLES, "  ")).toEqual(EXAMPLES);
});

it.for([
  ["BOM", "byte-order-mark"],
  ["\\noconvert", "noconvert"],
  ["can't find file", "file-name-bytes"],
  ["§3.10", "mubyteout-levels"],
  ["paper 4.3", "ptex-message"],
  ["type e escape", "enc-escape"],
  ["MANANA", "log-conversion"],
  ["[(*", undefined],
])("puts the best match for %s first", ([query, id]) => {
  expect(found(query)[0]).toBe(id);
});

it("does not take section 3.10 for 3.1", () => {
  expect(found("manual 3.1")).toEqual(["control-sequence-record", "declaring-records"]);
});

it("ignores hyphens", () => {
  expect(found("utf8")).toContain("wrong-encoding");
});

it.for([
  ["sjis", "ptex-message"],
  ["Shift JIS", "ptex-message"],
  ["cp1250", "wrong-encoding"],
  ["Windows-1250", "wrong-encoding"],
  ["latin 1", "wrong-encoding"],
  ["table of contents", "contents-lose-letters"],
])("finds %s by another name", ([query, id]) => {
  expect(found(query)).toContain(id);
  expect(found(query).length).toBeLessThan(EXAMPLES.length / 2);
});
