import { expect, it } from "vitest";
import { asciiLookAlike } from "./look-alikes.ts";
import { named } from "./names.ts";
import { loadUnicodeTables } from "./tables.ts";

await loadUnicodeTables();

it.for(Object.entries({ С: "C", І: "I", о: "o", Ο: "O", "−": "-", "（": "(", ﬁ: "fi", "’": "'", "¥": "\\" }))(
  "%s passes for %s",
  ([character, ascii]) => expect(asciiLookAlike(character)).toBe(ascii),
);

it.for([..."αбЗ×²ℝſıéж"])("%s means something of its own", (character) => {
  expect(asciiLookAlike(character)).toBeUndefined();
});

it("names the script where the name does not, and shows no character that cannot be seen", () => {
  expect([..."ж日\u200b"].map(named)).toEqual([
    "ж (U+0436 CYRILLIC SMALL LETTER ZHE)",
    "日 (U+65E5 CJK UNIFIED IDEOGRAPH-65E5, Han script)",
    "U+200B ZERO WIDTH SPACE",
  ]);
});
