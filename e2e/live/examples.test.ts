import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { EXAMPLES } from "../../app/tools/gallery/catalog/catalog.ts";
import { shown, sidesOf, versionsOf } from "../../app/tools/gallery/examples.testing.ts";
import { describeLive, runBoth, runOurs, runReal } from "./compare.ts";

const STARTER = readFileSync("public/starter/starter.tex");

/** The same words serve the real engine and ours. */
function commandsFor({ engine, format, enc, eightBit, tcx, passes }) {
  const ini = ["-ini", !engine.includes("ptex") && "-enc", /^(e|csplain)/.test(engine) && "-etex"];
  const dump = [engine, ...ini, "-jobname=base", "-interaction=batchmode", "\\input starter.tex \\dump"];
  const start = { starter: ["-fmt=./base"], texlive: [], none: ["-ini", enc && "-enc"] }[format];
  const flags = [eightBit && "-8bit", tcx && `-translate-file=./${tcx}`, "-interaction=nonstopmode"];
  const run = [engine, ...start, ...flags, "job.tex"];
  return [...(format === "starter" ? [dump] : []), ...Array(passes).fill(run)].map((words) => words.filter(Boolean));
}

function jobOf(project, settings) {
  const files = Object.fromEntries(project.files.map(({ name, bytes }) => [name, bytes]));
  return { commands: commandsFor(settings), files: { ...files, "starter.tex": STARTER } };
}

function expectPoint(outcome, job, output, shows) {
  const name = { terminal: `terminal-${job.commands.length}`, log: "job.log", specials: "job.dvi" }[output] ?? output;
  const text = shown(Buffer.from(outcome[name], "latin1"));
  for (const part of output === "specials" ? shows.split("\n") : [shows]) expect(text).toContain(part);
}

function findingsOf(job) {
  const commands = job.commands.map(([engine, ...rest]) => [engine, "-findings=found.json", ...rest]);
  return JSON.parse(runOurs({ ...job, commands })["found.json"]).map(({ code }) => code);
}

const NEEDS = {
  western: ["tex", "etex", "csplain", "utf8-t1.tex", "ec-lmr10.tfm"],
  japanese: ["ptex", "uptex", "eptex", "euptex"],
  LaTeX: ["pdflatex", "hyperref.sty", "lmodern.sty"],
  pLaTeX: ["platex", "uplatex"],
};

/** Each run loads expl3, so the experiment is left out. */
const SLOW = ["eptex-tkchar"];

function kindOf(engine = "tex") {
  if (engine.includes("platex")) return "pLaTeX";
  if (engine.includes("latex")) return "LaTeX";
  return engine.includes("ptex") ? "japanese" : "western";
}

for (const [kind, needs] of Object.entries(NEEDS)) {
  const examples = EXAMPLES.filter(({ settings }) => kindOf(settings?.engine) === kind);
  describeLive(`the ${kind} examples`, needs, () => {
    it.for(examples.map((example) => [example.id, example] as const))("%s", async ([, example]) => {
      const versions = await versionsOf(example);
      for (const version of SLOW.includes(example.id) ? versions.slice(0, 1) : versions) {
        for (const { settings, shows } of sidesOf(version)) {
          const job = jobOf(version.project, settings);
          // TeX Live no longer has the engines of 2021. The unit tests check those sides that need none of it.
          if (settings.engine.endsWith("2021")) {
            if (example.needs) expectPoint(runOurs(job), job, example.output ?? "terminal", shows);
            continue;
          }
          if (example.id === "corrupt-token" && version.point === example) {
            expect(runReal(job)["terminal-2"]).toContain("\\BAD.");
            continue;
          }
          const { ours, real } = runBoth(job);
          expectPoint(real, job, example.output ?? "terminal", shows);
          expect(ours).toEqual(real);
          if (example.needs && example.finding) {
            expect(findingsOf(job).includes(example.finding)).toBe(version.point === example);
          }
        }
      }
    });
  });
}
