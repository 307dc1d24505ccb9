import { expect, it } from "vitest";
import { completesOnEnter } from "./enter.ts";

it("takes Enter for a completion, except after a command that is whole", () => {
  expect(["\\mu", "\\xord", "\\mubyte a b\\end"].filter((line) => !completesOnEnter(line))).toEqual([]);
  expect(
    ["\\end", "\\mubyte a b\\endmubyte\\end", "$\\mu", "\\special", "\\x", "a\\"].filter(completesOnEnter),
  ).toEqual([]);
});
