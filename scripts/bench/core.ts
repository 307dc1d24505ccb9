// What the benchmark measures in Node: our warm core and our command line beside whole runs of the real engines.
import { LiveJob } from "../../core/internal-api.ts";
import { percentile } from "./percentile.mjs";
import { scratchFolder, Subject, timesOf, warmCore, withWord } from "./subject.ts";

const TURNS = 3;
const SPREAD_EDITS = 40;
const EDITS_FOR_HEAP = 1000;

interface Pair {
  readonly ours: number;
  readonly real: number;
}

const median = (values: readonly number[]): number => percentile(values, 0.5);

function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Megabytes on the heap and in array buffers. */
function memory(): number {
  // Buffers are only released by the collection after the one that found them dead.
  for (let round = 0; round < 3; round++) globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

/** Medians. The two take turns, so that a busy moment hits both; the first turn warms both up. */
function inTurns(ours: () => number[], real: () => number[]): Pair {
  const turns = Array.from({ length: TURNS + 1 }, () => [ours(), real()]).slice(1);
  return { ours: median(turns.flatMap(([own]) => own)), real: median(turns.flatMap(([, other]) => other)) };
}

const repeated = (runs: number, work: () => unknown) => (): number[] => Array.from({ length: runs }, () => timed(work));

/** From the last paragraph to the first, so that each edit finds the checkpoints as a finished job leaves them. */
async function anyEdit(subject: Subject): Promise<number> {
  const { paragraphs } = subject;
  const live = new LiveJob();
  let times: number[] = [];
  for (const round of ["Warm", "Edit"]) {
    let { bytes } = subject;
    subject.whole(live);
    times = [];
    for (let left = SPREAD_EDITS - 1; left >= 0; left--) {
      bytes = withWord(bytes, paragraphs[Math.round((left * (paragraphs.length - 1)) / (SPREAD_EDITS - 1))], round);
      const start = performance.now();
      await subject.firstResult(live, bytes);
      times.push(performance.now() - start);
    }
  }
  return percentile(times, 0.95);
}

function midFileEdits(subject: Subject): () => Buffer {
  let count = 0;
  return () => withWord(subject.bytes, subject.paragraphs[subject.paragraphs.length >> 1], `Edit${count++}`);
}

export async function measurePlain(short: Buffer, manualBytes: Buffer, cli: string) {
  const core = warmCore("csplain");
  const [empty, job, manual] = [Buffer.from("\\bye\n"), short, manualBytes].map((bytes) => new Subject(core, bytes));
  const fullRun = inTurns(
    repeated(9, () => manual.whole()),
    () => manual.real(9),
  );
  const [live, edited] = [new LiveJob(), midFileEdits(job)];
  const shortRun = inTurns(
    repeated(9, () => job.whole(live, edited())),
    () => job.real(9),
  );
  const coldRun = inTurns(
    () => manual.byCommand([process.execPath, cli, "csplain"], 3),
    () => manual.real(3),
  );
  const times = { shortRun, fullRun, coldRun, anyEdit: { ours: await anyEdit(manual), real: median(manual.real(9)) } };
  manual.whole(live);
  return { times, figures: { manualPasses: live.passes, realStartUp: median(empty.real(9)) } };
}

function latexFormat(cli: string): Pair {
  const folder = scratchFolder();
  const build = (): number[] => {
    const env = { ...process.env, ENCTEX_PLAYGROUND_CACHE: scratchFolder() };
    return timesOf([process.execPath, cli, "format", "pdflatex"], 1, folder, env);
  };
  const real = [
    "pdftex",
    "-ini",
    "-jobname=pdflatex",
    "-progname=pdflatex",
    "-translate-file=cp227.tcx",
    "*pdflatex.ini",
  ];
  return inTurns(build, () => timesOf(real, 1, folder));
}

/** The time of all passes, and the memory that they keep. */
function costOf(subject: Subject): { time: number; megabytes: number } {
  const before = memory();
  const kept: unknown[] = [new LiveJob()];
  const time = timed(() => kept.push(subject.whole(kept[0] as LiveJob)));
  const megabytes = memory() - before;
  kept.length = 0;
  return { time, megabytes };
}

/** Before and after many edits, each followed to its page; all passes end after every hundredth. */
async function heapWhileEditing(subject: Subject) {
  const [live, edited] = [new LiveJob(), midFileEdits(subject)];
  let run = subject.whole(live);
  const heapMegabytes = memory();
  for (let count = 1; count <= EDITS_FOR_HEAP; count++) {
    const bytes = edited();
    await subject.firstResult(live, bytes);
    if (count % 100 === 0) run = subject.whole(live, bytes);
  }
  return { heapMegabytes, heapAfterEditsMegabytes: memory(), bookPages: run.pages().length, bookPasses: live.passes };
}

export async function measureLatex(
  texts: Readonly<Record<"book" | "tenfold" | "leaflet" | "empty", Buffer>>,
  cli: string,
) {
  const core = warmCore("pdflatex");
  const [book, tenfold, leaflet, empty] = [texts.book, texts.tenfold, texts.leaflet, texts.empty].map(
    (bytes) => new Subject(core, bytes),
  );
  const latexFullRun = inTurns(
    repeated(1, () => book.whole()),
    () => book.real(3),
  );
  const latexAnyEdit = { ours: await anyEdit(book), real: median(book.real(3)) };
  const heap = await heapWhileEditing(book);
  // The machine's speed drifts, so the long run is set against the two beside it.
  const [before, tenTimes, after] = [costOf(book), costOf(tenfold), costOf(book)];
  const figures = {
    ...heap,
    tenfoldTime: tenTimes.time / ((before.time + after.time) / 2),
    tenfoldMemory: tenTimes.megabytes / before.megabytes,
    realLatexStartUp: median(empty.real(9)),
  };
  const times = { latexAnyEdit, latexFullRun, latexFormat: latexFormat(cli) };
  return { times, figures, realLeaflet: median(leaflet.real(12).slice(3)) };
}
