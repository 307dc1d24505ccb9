import { appendFileSync, truncateSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { cached } from "./cache.ts";
import { scratch } from "./scratch.testing.ts";

function counter(cache: string) {
  const folder = scratch({ source: "a" });
  let builds = 0;
  const derive = () => ({ bytes: Uint8Array.of(++builds), sources: [`${folder}/source`] });
  return { folder, get: () => cached({ ENCTEX_PLAYGROUND_CACHE: `${folder}/${cache}` }, "entry", derive).bytes[0] };
}

it.each([
  ["its source changes", (folder) => writeFileSync(`${folder}/source`, "ab")],
  ["its bytes are damaged", (folder) => appendFileSync(`${folder}/cache/entry`, "x")],
  ["it is cut short", (folder) => truncateSync(`${folder}/cache/entry`, 10)],
])("keeps an entry until %s", (_, spoil) => {
  const { folder, get } = counter("cache");
  expect([get(), get()]).toEqual([1, 1]);
  spoil(folder);
  expect([get(), get()]).toEqual([2, 2]);
});

it("works on where the cache cannot be written", () => {
  const { get } = counter("source/is-a-file");
  expect([get(), get()]).toEqual([1, 2]);
});
