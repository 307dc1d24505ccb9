import { expect, it } from "vitest";
import { offerFor } from "./offer.ts";

it.for([
  ["^^c5^^99", "ř"],
  ["\\section{Úvod}\n\\title{cafÃ©}\n\\bye", "\\title{café}"],
  ["! Undefined control sequence.\nl.3 \\foo ^^c5^^99", "l.3 \\foo ř"],
  ["\\mubyte ^^e8 ^^c4^^8d\\endmubyte % č", undefined],
  ["Příliš žluťoučký kůň", undefined],
])("quotes the original of %j", ([pasted, original]) => {
  expect(offerFor(pasted)?.original).toBe(original);
});

it("offers a log whole, if it has something to explain", () => {
  const log = "This is TeX, Version 3.14\n^^c5^^99";
  expect(offerFor(log)).toEqual({ text: log });
  expect(offerFor("This is TeX, Version 3.14\nř")).toBeUndefined();
});
