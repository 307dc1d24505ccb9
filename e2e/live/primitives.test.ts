// Asks both engines for the meaning of every word in the real programs, so that no primitive is missing or astray.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { findOnPath } from "../../scripts/programs.mjs";
import { describeLive, runBoth } from "./compare.ts";

/** The linker lets a name share the end of a longer string, so every ending of a word counts too. */
function wordsOf(programs: string[]): string[] {
  const words = programs.flatMap((name) => readFileSync(findOnPath(name), "latin1").match(/[A-Za-z]{2,}(?=\0)/g));
  const endings = words.flatMap((word) => Array.from(word.slice(-32, -1), (_, cut) => word.slice(-cut - 2)));
  return [...new Set(endings)];
}

function meanings(command: string) {
  const questions = wordsOf(["pdftex", "euptex"]).map((word) => `\\ask\\${word}`);
  const job = String.raw`\catcode123=1 \catcode125=2 \catcode35=6 \immediate\openout1=job.out
\def\ask#1{\ifx#1\undefined\else\immediate\write1{\string#1=\meaning#1}\fi}
${questions.filter((question) => question !== "\\ask\\ask").join("\n")}
\end`;
  const { ours, real } = runBoth({
    commands: [`${command} -interaction=batchmode job.tex`],
    files: { "job.tex": job },
  });
  return { ours: ours["job.out"].split("\n"), real: real["job.out"].split("\n") };
}

describeLive("the primitives", ["tex", "pdftex", "ptex", "uptex", "eptex", "euptex"], () => {
  it.each([
    "tex -ini",
    "pdftex -ini",
    "pdftex -ini -etex -enc",
    "ptex -ini",
    "uptex -ini",
    "eptex -ini -etex",
    "euptex -ini",
    "euptex -ini -etex",
  ])("are those of %s", (command) => {
    const { ours, real } = meanings(command);
    expect(real).toContain("\\ht=\\ht");
    expect(ours).toEqual(real);
  });
});
