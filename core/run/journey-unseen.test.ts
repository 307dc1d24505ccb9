import { expect, it } from "vitest";
import { run } from "../tex/jobs.testing.ts";

const r = String.raw;

function storyOf(text, character) {
  const result = run(text);
  const offset = Buffer.from(result.source("job.tex")).lastIndexOf(character);
  const [{ steps, summary }] = result.journeysFrom("job.tex", offset);
  return [steps.map(({ stage }) => stage).join(" "), summary];
}

it("gives a comment's characters no token", () => {
  const comment = ["file xord", "It is in a comment, so TeX makes no token of it."];
  expect(storyOf(r`\relax % č`, "č")).toEqual(comment);
  expect(storyOf(r`\relax %`, "%")).toEqual(comment);
  expect(storyOf(r`\catcode33=14 \relax! Q`, "Q")).toEqual(comment);
  expect(storyOf(r`\def\a{\%Q}`, "Q")[0]).toBe("file xord token");
  expect(storyOf(r`\catcode37=12 \def\a{%Q}`, "Q")[0]).toBe("file xord token");
});

it("does not call a sequence unseen whose control sequence was expanded", () => {
  const [, summary] = storyOf(r`\mubyte\x QQ\endmubyte \def\x{y}\mubytein=-1 \out{QQ}`, "QQ");
  expect(summary).toContain("\\x");
  expect(summary).not.toContain("no output");
});
