import { expect, it } from "vitest";
import { runJob } from "../internal-api.ts";
import { jobOf, outputOf, run } from "../tex/jobs.testing.ts";
import { unsettledFiles } from "./passes.ts";

const t = String.raw;
const WRITES = t`\immediate\openout2=a.aux \immediate\write2{č}\immediate\closeout2 `;

it("asks for no further pass for a file that was read only after it was written", () => {
  expect(unsettledFiles(run(t`${WRITES}\openin2=a.aux `))).toEqual([]);
});

it("asks for one until a pass has read what it writes", () => {
  const job = jobOf(t`\openin2=./a.aux ${WRITES}`);
  const first = runJob(job);
  expect([unsettledFiles(first), unsettledFiles(runJob({ ...job, previous: first }))]).toEqual([["a.aux"], []]);
});

it("asks for none after a fatal error", () => {
  expect(unsettledFiles(run(t`\openin2=a.aux ${WRITES}\input absent `))).toEqual([]);
});

it("keeps a file, and its origins, through a pass that does not write it", () => {
  const job = jobOf(t`\openin2=a.aux \ifeof2 ${WRITES}\else \endlinechar=-1 \read2 to\a \out{\a}\fi`, {
    eightBit: true,
  });
  const third = runJob({ ...job, previous: runJob({ ...job, previous: runJob(job) }) });
  expect(outputOf(third)).toBe("\xc4\x8d\n");
  expect(third.journey("job.out", 0)!.source).toMatchObject({ file: "job.tex", line: 3 });
});
