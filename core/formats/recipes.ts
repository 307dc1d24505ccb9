import { programOf } from "../dialects/programs.ts";
import { Execution } from "../run/execution.ts";
import type { EngineName, Job } from "../run/job.ts";
import type { Run } from "../run/run.ts";
import { Setup } from "../run/setup.ts";

export type Recipe = Pick<Job, "main" | "enc" | "etex" | "eightBit" | "tcx" | "kanjiInternal"> & {
  readonly jobName: string;
};

const PAUSE_MILLISECONDS = 250;

const PTEX: Recipe = { jobName: "ptex", main: "ptex.ini" };
const UPTEX: Recipe = { jobName: "uptex", main: "uptex.ini" };
const EPTEX: Recipe = { jobName: "eptex", main: "*eptex.ini" };
const EUPTEX: Recipe = { jobName: "euptex", main: "*euptex.ini" };
const PLATEX: Recipe = { jobName: "platex", main: "*platex.ini" };
const UPLATEX: Recipe = { jobName: "uplatex", main: "*uplatex.ini" };

/** How TeX Live makes the format that each command loads by default, for where it has no fmtutil.cnf to say. */
export const TEXLIVE_RECIPES: Readonly<Record<EngineName, Recipe>> = {
  tex: { jobName: "tex", main: "tex.ini" },
  etex: { jobName: "etex", main: "*etex.ini", tcx: "cp227.tcx" },
  csplain: { jobName: "csplain", main: "csplain-utf8.ini", etex: true, enc: true },
  ptex: PTEX,
  uptex: UPTEX,
  eptex: EPTEX,
  euptex: EUPTEX,
  "ptex-2021": PTEX,
  "uptex-2021": UPTEX,
  pdftex: { jobName: "pdftex", main: "*pdfetex.ini", tcx: "cp227.tcx" },
  pdfcsplain: { jobName: "pdfcsplain", main: "csplain-utf8.ini", etex: true, enc: true },
  utf8mex: { jobName: "utf8mex", main: "*utf8mex.ini", enc: true },
  latex: { jobName: "latex", main: "*latex.ini", tcx: "cp227.tcx" },
  pdflatex: { jobName: "pdflatex", main: "*pdflatex.ini", tcx: "cp227.tcx" },
  platex: PLATEX,
  uplatex: UPLATEX,
  "eptex-2021": EPTEX,
  "euptex-2021": EUPTEX,
  "platex-2021": PLATEX,
  "uplatex-2021": UPLATEX,
};

/** The file that a format is made from. */
export const iniFileOf = ({ main }: Recipe): string => main.replace(/^\*/, "");

/** Our recipe for the format of that name, if it is one for the engine's program. */
export function ownRecipe(name: string, engine: EngineName, year?: number): Recipe | undefined {
  const suits = ([command, { jobName }]: [string, Recipe]) =>
    jobName === name && programOf(command, year) === programOf(engine, year);
  return Object.entries(TEXLIVE_RECIPES).find(suits)?.[1];
}

export class DumpError extends Error {}

/** The bytes of the format that a job must dump without an error. `onPause` is called now and then. */
export function dumpFormat(job: Job, onPause?: () => void): Uint8Array {
  // A format remembers its mode, and TeX Live's are dumped in this one.
  const execution = new Execution(new Setup({ ...job, interaction: "errorstopmode" }));
  let run: Run | undefined;
  while (!(run = execution.advance(PAUSE_MILLISECONDS))) onPause?.();
  const format = run.outputs.find((output) => output.kind === "format");
  if (format && run.exitCode === 0) return format.bytes;
  const [error] = run.errors;
  const where = error?.place ? ` (${error.place.file}, line ${error.place.line})` : "";
  const cause = run.stop?.message ?? error?.message ?? "It did not reach \\dump.";
  throw new DumpError(`The format ${job.jobName} could not be built: ${cause}${where}`);
}
