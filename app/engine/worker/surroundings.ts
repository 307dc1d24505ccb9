import type { Run, Surroundings } from "../../../core/internal-api.ts";
import { tablesAt } from "./tableQueries.ts";

/** What the run knows of a `\mubyte` declaration: the state in which it was read, and the records that it made. */
export function declarationFacts(run: Run, { file, line, start }: { file: string; line: number; start: number }) {
  const isRead = run.source(file) !== undefined;
  const before = isRead ? run.tables({ file, line: Math.max(1, line - 1) }) : undefined;
  const converting = before && before.switches.mubytein.value !== 0 ? before.records : [];
  const conversions = converting.filter(
    ({ side, kind, status, declared }) =>
      side === "input" &&
      kind === "convert" &&
      status === "active" &&
      !(declared?.file === file && declared.line >= line),
  );
  const surroundings: Surroundings = {
    catcodes: before?.catcodes.map(({ value }) => value),
    conversions: conversions.map(({ bytes, target }) => ({ bytes, target })),
  };
  const records = tablesAt(run, undefined).records.filter(
    ({ declared }) => declared?.file === file && declared.start === start,
  );
  return { file, line, surroundings, records };
}
