// Runs every table of cases on our engine. One file serves them all, so that the engine is loaded once.
import { inflateSync } from "fflate";
import { describe, expect, it } from "vitest";
import { runJob } from "../internal-api.ts";
import { expectedOf, jobOfCase, observe, yearsOf } from "./cases.testing.ts";
import { run, written } from "./jobs.testing.ts";
import { TABLES } from "./tables.testing.ts";

const FORMAT_HEADER_SIZE = 20;

describe.each(TABLES)("%s", (_, cases) => {
  for (const example of cases) {
    it(example.name, () => {
      const years = yearsOf(example);
      for (const year of new Set([years[0], years.at(-1)])) {
        const { outputs } = runJob(jobOfCase(example, year));
        const output = (name: string) => outputs.find((found) => found.name === name)?.bytes;
        expect(observe(example, output), `as in ${year}`).toEqual(expectedOf(example));
      }
    });
  }
});

/** A dumped format spells every name that the engine knows, so its words are all that we need to ask about. */
function primitives(): string[] {
  const { bytes } = run("\\dump").outputs.find(({ kind }) => kind === "format")!;
  const contents = Buffer.from(inflateSync(bytes.subarray(FORMAT_HEADER_SIZE))).toString("latin1");
  const words = [...new Set(contents.match(/[a-zA-Z]+/g)), " ", "-", "/"];
  const questions = words.map(
    (word) => String.raw`\ifcsname ${word === " " ? "\\space" : word}\endcsname\out{1}\else\out{0}\fi`,
  );
  const answers = written(questions.join("\n")).split("\n");
  return words.filter((_, at) => answers[at] === "1");
}

it("has a case for every primitive of TeX, e-TeX and encTeX", () => {
  const jobs = TABLES.flatMap(([, cases]) => cases.map(({ job }) => job));
  const named = new Set(jobs.flatMap((job) => job.match(/\\([a-zA-Z]+|.)/g) ?? []));
  const all = primitives();
  expect(all).toEqual(expect.arrayContaining([" ", "xleaders", "splitbotmarks", "xprncode"]));
  expect(all.filter((name) => !named.has(`\\${name}`))).toEqual([]);
});
