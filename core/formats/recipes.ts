import { programOf } from "../dialects/dialects.ts";
import type { EngineName, Job } from "../run/job.ts";
import { runJob } from "../run/session.ts";

export type Recipe = Pick<Job, "main" | "enc" | "etex" | "eightBit" | "tcx" | "kanjiInternal"> & {
  readonly jobName: string;
};

const PTEX: Recipe = { jobName: "ptex", main: "ptex.ini" };
const UPTEX: Recipe = { jobName: "uptex", main: "uptex.ini" };

/** How TeX Live makes the format that each command loads by default, for where it has no fmtutil.cnf to say. */
export const TEXLIVE_RECIPES: Readonly<Record<EngineName, Recipe>> = {
  tex: { jobName: "tex", main: "tex.ini" },
  etex: { jobName: "etex", main: "*etex.ini", tcx: "cp227.tcx" },
  csplain: { jobName: "csplain", main: "csplain-utf8.ini", etex: true, enc: true },
  ptex: PTEX,
  uptex: UPTEX,
  eptex: { jobName: "eptex", main: "*eptex.ini" },
  euptex: { jobName: "euptex", main: "*euptex.ini" },
  "ptex-2021": PTEX,
  "uptex-2021": UPTEX,
  pdftex: { jobName: "pdftex", main: "*pdfetex.ini", tcx: "cp227.tcx" },
  pdfcsplain: { jobName: "pdfcsplain", main: "csplain-utf8.ini", etex: true, enc: true },
  utf8mex: { jobName: "utf8mex", main: "*utf8mex.ini", enc: true },
  latex: { jobName: "latex", main: "*latex.ini", tcx: "cp227.tcx" },
  pdflatex: { jobName: "pdflatex", main: "*pdflatex.ini", tcx: "cp227.tcx" },
  platex: { jobName: "platex", main: "*platex.ini" },
  uplatex: { jobName: "uplatex", main: "*uplatex.ini" },
};

/** Our recipe for the format of that name, if it is one for the engine's program. */
export function ownRecipe(name: string, engine: EngineName): Recipe | undefined {
  const suits = ([command, { jobName }]: [string, Recipe]) =>
    jobName === name && programOf(command) === programOf(engine);
  return Object.entries(TEXLIVE_RECIPES).find(suits)?.[1];
}

export class DumpError extends Error {}

/** Runs a job that must end in `\dump` without an error, and returns the format's bytes. */
export function dumpFormat(job: Job): Uint8Array {
  // A format remembers its mode, and TeX Live's are dumped in this one.
  const run = runJob({ ...job, interaction: "errorstopmode" });
  const format = run.outputs.find((output) => output.kind === "format");
  if (format && run.exitCode === 0) return format.bytes;
  const [error] = run.errors;
  const where = error?.place ? ` (${error.place.file}, line ${error.place.line})` : "";
  const cause = run.stop?.message ?? error?.message ?? "It did not reach \\dump.";
  throw new DumpError(`The format ${job.jobName} could not be built: ${cause}${where}`);
}
