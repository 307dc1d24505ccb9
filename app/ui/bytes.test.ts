import { expect, it } from "vitest";
import { recordText } from "./bytes.ts";

it.for([
  [[0xc4, 0x8d], "ÄŤ", "č"],
  [[0xe8], "č", "č"],
  [[0xc4, 0xb9], "長", "長"],
  [[0xe8, 0x61], "ča", "ča"],
  [[0xe2, 0x80], "â€", undefined],
])("shows the record %j, which its file reads as %s, as %s", ([bytes, inFile, shown]) => {
  expect(recordText(bytes, inFile)).toBe(shown);
});
