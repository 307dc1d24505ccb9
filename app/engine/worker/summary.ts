import {
  DEFAULT_LIMITS,
  hasDrawing,
  hasDriverStrings,
  isLatexRun,
  unmetNeeds,
  unsettledFiles,
  type Output,
  type Run,
} from "../../../core/internal-api.ts";
import type { OutputView, RunRequest, RunSummary } from "./protocol.ts";
import { rowsOfLines, rowsOfSpecials } from "./rows.ts";
import { tablesAt } from "./tableQueries.ts";

const MAX_ERRORS = 200;

/** What the page needs of every run. The bytes are copies, so that they can be transferred. */
export function summarize(run: Run, request: RunRequest, milliseconds: number, passes: number): RunSummary {
  return {
    id: request.id,
    milliseconds,
    exitCode: run.exitCode,
    outputs: [...run.outputs, ...emptyLists(run)].map((output) => viewOf(output, run)),
    errors: run.errors.slice(0, MAX_ERRORS).map(({ message, place, log }) => ({ message, place, log })),
    errorCount: run.errors.length,
    stop: run.stop,
    limits: { ...DEFAULT_LIMITS, ...request.settings.limits },
    missingFiles: [...new Map(run.missingFiles.map((file) => [file.name, file])).values()],
    unmetNeeds: unmetNeeds(run),
    hasDrawing: hasDrawing(run),
    hasDriverStrings: hasDriverStrings(run),
    tables: tablesOf(run),
    passes,
    unsettled: unsettledFiles(run),
  };
}

/** Under LaTeX, encTeX's tables show only if they hold something. */
function tablesOf(run: Run): RunSummary["tables"] {
  const latex = isLatexRun(run);
  return { latex, mubyte: !latex || tablesAt(run, undefined).records.length > 0 };
}

/** These two keep their tabs, which would otherwise come and go during an edit. */
function emptyLists({ outputs }: Run): Output[] {
  const absent = (["specials", "typeset"] as const).filter((kind) => !outputs.some((output) => output.kind === kind));
  return absent.map((kind) => ({ name: kind, kind, bytes: new Uint8Array() }));
}

function viewOf({ name, kind, bytes }: Output, run: Run): OutputView {
  const isText = kind === "terminal" || kind === "log" || kind === "written";
  const rows = isText ? rowsOfLines(bytes) : rowsOfSpecials(bytes, kind === "specials" ? run.specials : []);
  return { name, kind, bytes: bytes.slice(), ...rows };
}

export function buffersOf(summary: RunSummary): ArrayBuffer[] {
  const arrays = summary.outputs.flatMap((output) => [output.bytes, output.rowStarts, output.rowNumbers]);
  return arrays.map((array) => array.buffer as ArrayBuffer);
}
