import { expect, it } from "vitest";
import { run } from "../../../core/tex/jobs.testing.ts";
import { textAreaOf } from "./pageQueries.ts";

it("takes in the text of a facing page, which lies further right", () => {
  const page = String.raw`\font\f=test \f \shipout\hbox{a}`;
  const one = textAreaOf(run(page));
  const two = textAreaOf(run(String.raw`${page}\hoffset=50bp ${page}`));
  expect(two.left).toBe(one.left);
  expect(two.right).toBeCloseTo(one.right + 50);
});
