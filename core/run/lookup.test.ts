import { expect, it } from "vitest";
import { bytesOf, outputOf, run, written } from "../tex/jobs.testing.ts";

const r = String.raw;
const files = new Map([
  ["part.tex", bytesOf(r`\out{P}`)],
  ["sub/x.tex", bytesOf("")],
]);

it.each(["sub/../part", "./sub/.././part", "sub//../part"])("finds %s, and shows the path as it was given", (name) => {
  const result = run(r`\input ${name} `, { files });
  expect(outputOf(result, "terminal")).toContain(`(./${name.replace(/^\.\//, "")}.tex)`);
  expect(result.journey("job.out", 0).source.file).toBe("part.tex");
});

it("finds a file that the job has written in that way too", () => {
  const text = r`\immediate\openout2=w \immediate\write2{\noexpand\out{W}}\immediate\closeout2 \input sub/../w `;
  expect(written(text, { files })).toBe("W");
});

it.each(["nowhere/../part", "../part"])("does not find %s", (name) => {
  expect(run(r`\input ${name} `, { files }).missingFiles).toMatchObject([{ name: `${name}.tex` }]);
});
