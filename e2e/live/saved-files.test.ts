import { expect, test } from "vitest";
import { CZECH_JOBS, JAPANESE_JOBS } from "../saved-jobs.ts";
import { describeLive, runBoth } from "./compare.ts";

function compare(command, bytes) {
  const { ours, real } = runBoth({
    commands: [`${command} -interaction=nonstopmode job.tex`],
    files: { "job.tex": bytes },
  });
  expect(ours).toEqual(real);
}

describeLive("a Czech job, however it was saved", ["csplain"], () => {
  test.each(CZECH_JOBS)("$name", ({ bytes }) => compare("csplain", bytes));
});

describeLive("a Japanese job, however it was saved", ["ptex", "uptex"], () => {
  test.each(JAPANESE_JOBS)("$name", ({ bytes, kanji = "utf8" }) => {
    for (const engine of ["ptex", "uptex"]) compare(`${engine} -kanji=${kanji}`, bytes);
  });
});
