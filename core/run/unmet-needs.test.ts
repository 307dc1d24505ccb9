import { expect, it } from "vitest";
import { run } from "../tex/jobs.testing.ts";
import { unmetNeeds } from "./unmet-needs.ts";

const t = String.raw;
const LONG = "ž".repeat(50);

it("names a bibliography or index that is lacking, even where the log wraps its name", () => {
  const say = (name: string) => t`\immediate\write16{No file ${name}.}`;
  const needs = unmetNeeds(run(["job.aux", `${LONG}.bbl`, "job.ind", "job.ind"].map(say).join(""), { eightBit: true }));
  expect(needs.map(({ file }) => file)).toEqual([`${LONG}.bbl`, "job.ind"]);
  expect(needs[1].message).toContain("makeindex");
});

it("says that a command was not run", () => {
  expect(unmetNeeds(run(t`\immediate\write18{pygmentize a}`))).toEqual([
    { message: "Shell escape is off: no job runs a command, so `pygmentize a` was not run." },
  ]);
});

it("takes a file for missing once an error says so, and not for being tested for", () => {
  const { missingFiles } = run(t`\openin1=a.cfg \openin1={b.sty}\errmessage{LaTeX Error: File ${"`"}b.sty' not found}`);
  expect(missingFiles).toMatchObject([{ name: "b.sty", place: { file: "job.tex", line: 3 } }]);
});

it("knows a missing picture by the extensions that were tried", () => {
  const { missingFiles } = run(t`\openin1=a.tex \openin1=a.png \errmessage{LaTeX Error: File ${"`"}a' not found}`);
  expect(missingFiles).toMatchObject([{ name: "a", kind: "picture" }]);
});
