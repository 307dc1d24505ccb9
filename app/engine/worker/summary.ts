import {
  DEFAULT_LIMITS,
  excerptOf,
  hasDrawing,
  hasDriverStrings,
  isLatexRun,
  unmetNeeds,
  unsettledFiles,
  type Output,
  type Run,
} from "../../../core/internal-api.ts";
import type { FirstLook, OutputView, RunRequest, RunSummary } from "./protocol.ts";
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
    ...errorsOf(run),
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

/** Only the outputs that are read as rows: half a PDF file is of no use but for drawing. */
export function summarizeFirstLook(run: Run, id: number): FirstLook {
  const outputs = run.outputs.filter((output) => isText(output) || output.kind === "specials");
  const hasEnded = excerptOf(run)?.source.end === Infinity;
  return { id, outputs: outputs.map((output) => viewOf(output, run)), ...errorsOf(run), hasEnded };
}

function errorsOf({ errors }: Run): Pick<RunSummary, "errors" | "errorCount"> {
  const first = errors.slice(0, MAX_ERRORS).map(({ message, place, log }) => ({ message, place, log }));
  return { errors: first, errorCount: errors.length };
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

const isText = ({ kind }: Output): boolean => kind === "terminal" || kind === "log" || kind === "written";

function viewOf(output: Output, run: Run): OutputView {
  const { name, kind, bytes } = output;
  const rows = isText(output) ? rowsOfLines(bytes) : rowsOfSpecials(bytes, kind === "specials" ? run.specials : []);
  return { name, kind, bytes: bytes.slice(), ...rows };
}

export function buffersOf(summary: Pick<RunSummary, "outputs">): ArrayBuffer[] {
  const arrays = summary.outputs.flatMap((output) => [output.bytes, output.rowStarts, output.rowNumbers]);
  return arrays.map((array) => array.buffer as ArrayBuffer);
}
