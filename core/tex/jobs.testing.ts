import { type Job, type Run, runJob } from "../internal-api.ts";

export const PRELUDE = String.raw`\catcode123=1 \catcode125=2 \catcode36=3 \catcode38=4 \catcode35=6 \catcode94=7 \catcode95=8
\def\out{\immediate\write1 }\immediate\openout1=job.out \def\space{ }`;

export const bytesOf = (text: string) => new TextEncoder().encode(text);

/** A TFM file of our own: the letters, "-" and "." are 5pt by 7pt; "fi" makes slot 12 and "AV" kerns by -1pt. */
export function testFont(): Uint8Array {
  const fix = (points: number) =>
    [0, 0, 0, 0].map((_, at) => (Math.round((points / 10) * 2 ** 20) >> (24 - 8 * at)) & 255);
  const programOf: Record<string, number> = { f: 0, A: 1 };
  const characters = Array.from({ length: 128 }, (_, code) => {
    const character = String.fromCharCode(code);
    const exists = /[a-zA-Z.\f-]/.test(character);
    return exists ? [1, 1 << 4, character in programOf ? 1 : 0, programOf[character] ?? 0] : [0, 0, 0, 0];
  });
  const tables = [
    [fix(0), fix(5)],
    [fix(0), fix(7)],
    [fix(0)],
    [fix(0)],
    [
      [128, 105, 0, 12],
      [128, 86, 128, 0],
    ],
    [fix(-1)],
    [],
    [0, 3, 2, 1, 4, 10, 1, ...Array(15).fill(1)].map(fix),
  ];
  const words = [[0, 0, 0, 0], fix(100), ...characters, ...tables.flat()];
  const sizes = [6 + words.length, 2, 0, 127, ...tables.map((table) => table.length)];
  return Uint8Array.from([...sizes.flatMap((size) => [size >> 8, size & 255]), ...words.flat()]);
}

/** A job for `-ini -enc -etex` whose text starts on line 3, after `PRELUDE`, and gets an `\end`. */
export function jobOf(text: string, options: Partial<Job> = {}): Job {
  const files = new Map([
    ["job.tex", bytesOf(`${PRELUDE}\n${text}\n\\end\n`)],
    ["test.tfm", testFont()],
    ...(options.files ?? []),
  ]);
  return { main: "job.tex", engine: "etex", enc: true, etex: true, ...options, files };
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
