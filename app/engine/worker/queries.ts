import type { Run } from "../../../core/internal-api.ts";
import { declarationFacts } from "./surroundings.ts";
import { codeTables, recordRows } from "./tableQueries.ts";
import { trace } from "./trace.ts";

/** What the page can ask of a run, which stays in the worker. Answers are small: long lists come by the window. */
export const QUERIES = {
  trace,
  records: recordRows,
  codes: codeTables,
  declaration: declarationFacts,
  converted: (run: Run, input: { file: string }) => ({ file: input.file, runs: packedRuns(run, input.file) }),
  source: (run: Run, input: { file: string }) => run.source(input.file)?.slice(),
};

/** Start and end of each converted run in turn; a manual has thousands, and objects are slow to clone. */
function packedRuns(run: Run, file: string): Uint32Array {
  const runs = run.convertedRuns(file);
  const packed = new Uint32Array(2 * runs.length);
  runs.forEach(({ start, end }, index) => {
    packed[2 * index] = start;
    packed[2 * index + 1] = end;
  });
  return packed;
}
