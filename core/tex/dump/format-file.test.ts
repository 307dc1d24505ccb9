import { expect, it } from "vitest";
import { loadFormat, runJob } from "../../internal-api.ts";
import { COLLECTION_INTERVAL } from "../data/collection.ts";
import { stringToUnits } from "../data/state/names.ts";
import { bytesOf, outputOf, run } from "../jobs.testing.ts";

const r = String.raw;

const MACROS = r`\def\called#1{<#1>}\def\shown{č}\def\twin{č}\long\def\idle#1{#1}\def\replaced{old}\let\alias\idle
\def\spin{\edef\junk{\detokenize{abcdefghijklmnopqrstuvwxyz}}\advance\count1 1 \ifnum\count1<40000 \expandafter\spin\fi}`;

const loaded = (dump) => loadFormat(dump.outputs.find(({ kind }) => kind === "format").bytes);
const using = (format, text, options = {}) => {
  const files = new Map([["use.tex", bytesOf(r`\immediate\openout1=job.out ${text}`)]]);
  return runJob({ main: "use", format, files, ...options });
};

it("unpacks only those macros of a format whose tokens a job needs, however long it runs", () => {
  const format = loaded(run(r`${MACROS}\dump`));
  const isUnpacked = (name) =>
    Array.isArray(format.state.eq.meanings[format.state.names.find(stringToUnits(name))].text);
  const names = ["called", "shown", "twin", "idle", "replaced"];
  expect(names.filter(isUnpacked)).toEqual([]);

  const job = using(format, r`{\def\replaced{new}\let\alias\idle\spin}\out{\called a\ifx\shown\twin=\fi}\end`);
  expect(outputOf(job)).toBe("<a>=\n");
  expect(job.provenance.tex.origins.stepCount).toBeGreaterThan(COLLECTION_INTERVAL);
  expect(names.filter(isUnpacked)).toEqual(["called", "shown", "twin"]);
});

it("dumps the macros that a job has not needed into a format on top of it", () => {
  const first = loaded(run(r`${MACROS}\edef\made{\detokenize{x}}\dump`));
  const second = loaded(using(first, r`\dump`, { ini: true }));
  const job = using(second, r`\out{\made\meaning\alias}\end`);
  expect(outputOf(job)).toBe(r`x\long macro:#1->#1` + "\n");
  expect(job.journey("job.out", 0).source).toMatchObject({ file: "job.tex", line: 4 });
});
