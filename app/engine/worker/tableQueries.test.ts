import { expect, test } from "vitest";
import { recordMatcher } from "./tableQueries.ts";

const declared = { file: "/tex/csenc-u.tex", line: 12 };
const RECORDS = {
  caron: { bytes: [0xc4, 0x8d], target: 0xe8, kind: "convert", status: "active", declared },
  dash: { bytes: [0xe2, 0x80, 0x93], target: "\\dash", kind: "insert", status: "overridden", declared: null },
};

test.each([
  ["č", ["caron"]],
  ["c48d", ["caron"]],
  ["^^c4^^8d", ["caron"]],
  ["E8", ["caron"]],
  ["48", []],
  ["80 93", ["dash"]],
  ["\\da", ["dash"]],
  ["over", ["dash"]],
  ["insert", ["dash"]],
  ["csenc-u.tex:12", ["caron"]],
])("searching for %s", (search, names) => {
  expect(Object.keys(RECORDS).filter((name) => recordMatcher(search)(RECORDS[name]))).toEqual(names);
});
