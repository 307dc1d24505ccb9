// When a job has to run again, because it wrote something other than what it read.
import { sameBytes } from "../bytes/difference.ts";
import { withoutDotSlash } from "../tex/data/file-name.ts";
import { FinishedRun } from "./finished-run.ts";
import type { Run } from "./run.ts";

/** As many as latexmk allows. */
export const MAX_PASSES = 5;

/** The written files that a further pass would find changed. None after a fatal error, which would only recur. */
export function unsettledFiles(run: Run): string[] {
  if (!(run instanceof FinishedRun) || run.provenance.tex.ending === undefined) return [];
  const written = new Map(run.outputs.flatMap(({ name, kind, bytes }) => (kind === "written" ? [[name, bytes]] : [])));
  // What a job reads back after writing it is no lookup.
  const changed = run.provenance.tex.lookups.filter(({ name, found }) => {
    const bytes = written.get(withoutDotSlash(name));
    return bytes && !(found && sameBytes(found.bytes, bytes));
  });
  return [...new Set(changed.map(({ name }) => withoutDotSlash(name)))];
}
