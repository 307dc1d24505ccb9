import { type Job, type Run, runJob } from "../internal-api.ts";
import * as pdfTools from "../dialects/pdftex/output/tools.ts";
import { testFont } from "./metrics.testing.ts";

export { testFont };

export const PRELUDE = String.raw`\catcode123=1 \catcode125=2 \catcode36=3 \catcode38=4 \catcode35=6 \catcode94=7 \catcode95=8
\def\out{\immediate\write1 }\immediate\openout1=job.out \def\space{ }`;

export const bytesOf = (text: string) => new TextEncoder().encode(text);

/** A job for `-ini -enc -etex` whose text starts on line 3, after `PRELUDE`, and gets an `\end`. */
export function jobOf(text: string, options: Partial<Job> = {}): Job {
  const files = new Map([
    ["job.tex", bytesOf(`${PRELUDE}\n${text}\n\\end\n`)],
    ["test.tfm", testFont()],
    ...(options.files ?? []),
  ]);
  return { main: "job.tex", engine: "etex", enc: true, etex: true, pdfTools, ...options, files };
}

export const run = (text: string, options?: Partial<Job>): Run => runJob(jobOf(text, options));

/** One character a byte. */
export function outputOf({ outputs }: Run, name = "job.out"): string {
  return Buffer.from(outputs.find((output) => output.name === name)!.bytes).toString("latin1");
}

/** The lines written by `\out`, of a job that must have no errors. */
export function written(text: string, options?: Partial<Job>): string {
  const result = run(text, options);
  if (result.exitCode !== 0) throw new Error(outputOf(result, "job.log"));
  return outputOf(result).replace(/\n$/, "");
}
