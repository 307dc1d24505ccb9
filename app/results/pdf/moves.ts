import type { PdfCell, PdfLine, PdfRow, PdfSpot } from "../../engine/worker/pdfQuery.ts";
import { ROW_MOVES } from "../outputs/marks.ts";

const linesOf = (rows: readonly PdfRow[]): PdfLine[] =>
  rows.flatMap((row) => ("cells" in row && row.cells.length > 0 ? row : []));

function find(lines: readonly PdfLine[], { output, offset }: PdfSpot): { line: number; column: number } | undefined {
  for (const [line, row] of lines.entries()) {
    const column =
      row.output === output ? row.cells.findIndex(({ start, end }) => start <= offset && offset < end) : -1;
    if (column >= 0) return { line, column };
  }
  return undefined;
}

export function cellAt(rows: readonly PdfRow[], spot: PdfSpot): PdfCell | undefined {
  const lines = linesOf(rows);
  const found = find(lines, spot);
  return found && lines[found.line].cells[found.column];
}

/** Where a key leads among the rows at hand; to the first character if none is selected. */
export function moved(rows: readonly PdfRow[], from: PdfSpot | undefined, key: string): PdfSpot | undefined {
  const lines = linesOf(rows);
  const isMove = key in ROW_MOVES || ["ArrowLeft", "ArrowRight", "Home", "End"].includes(key);
  if (!isMove || lines.length === 0) return undefined;
  const at = (line: number, column: number): PdfSpot => {
    const { output, cells } = lines[Math.max(0, Math.min(lines.length - 1, line))];
    return { output, offset: cells[Math.min(column, cells.length - 1)].start };
  };
  const here = from && find(lines, from);
  if (!here) return at(0, 0);
  const { line, column } = here;
  if (key === "Home" || key === "End") return at(line, key === "Home" ? 0 : Infinity);
  if (key === "ArrowLeft") return column === 0 && line > 0 ? at(line - 1, Infinity) : at(line, Math.max(0, column - 1));
  if (key !== "ArrowRight") return at(line + ROW_MOVES[key], column);
  const goesOn = column === lines[line].cells.length - 1 && line < lines.length - 1;
  return goesOn ? at(line + 1, 0) : at(line, column + 1);
}
