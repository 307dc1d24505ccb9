import { expect, it } from "vitest";
import { loadFormat, runJob } from "../../internal-api.ts";
import { outputOf, run, written } from "../jobs.testing.ts";

const t = String.raw;
const probe = (name: string): string => t`\openin2=${name} \out{\ifeof2 none\else found\fi}`;

it("finds the job's log, and its DVI file once there is a page", () => {
  const text = t`${probe("job.log")}${probe("job.dvi")}\shipout\hbox{}${probe("job.dvi")}`;
  expect(written(text)).toBe("found\nnone\nfound");
});

it("lets a job with a format and -ini dump again", () => {
  const formatOf = ({ outputs }) => loadFormat(outputs.find(({ kind }) => kind === "format").bytes);
  const first = formatOf(run(t`\def\a{one}\dump`));
  const second = formatOf(runJob({ main: t`\edef\a{\a two}\dump`, format: first, ini: true }));
  expect(outputOf(runJob({ main: t`\message{\a}\end`, format: second }), "terminal")).toContain("onetwo");
  expect(outputOf(runJob({ main: t`\dump`, format: first }), "terminal")).toContain("only by INITEX");
});
