import type { OutputSpan } from "../../../core/internal-api.ts";
import { rowAt } from "../outputs/cells.ts";
import type { OutputView } from "../../engine/worker/protocol.ts";

/** Such as `job.toc:3`. */
export function outputPlaceText({ output, start }: OutputSpan, outputs: readonly OutputView[] | undefined): string {
  if (output === "pdf-strings") return "PDF string";
  const view = outputs?.find(({ name }) => name === output);
  if (!view || view.rowNumbers.length === 0) return output;
  let row = rowAt(view.rowStarts, start);
  while (row > 0 && view.rowNumbers[row] === 0) row--;
  return view.kind === "specials" ? `special, p. ${view.rowNumbers[row]}` : `${output}:${view.rowNumbers[row]}`;
}
