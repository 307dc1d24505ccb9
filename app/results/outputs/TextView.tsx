import type { ReactNode } from "react";
import type { Encoding } from "../../../core/internal-api.ts";
import { VirtualList } from "../../ui/VirtualList.tsx";
import type { OutputView } from "../../engine/worker/protocol.ts";
import { cellsOf, rowAt, type Cell } from "./cells.ts";
import { classesAt, KEYBOARD_HINT, marksWithin, ROW_MOVES, useOutputLinks, type Mark } from "./marks.ts";

export const ROW_HEIGHT = 22;

export interface ByteViewProps {
  readonly output: OutputView;
  /** Tells whether the other side of Compare has something else in this range. */
  readonly differs?: (start: number, end: number) => boolean;
}

export function TextView({ output, encoding, differs }: ByteViewProps & { readonly encoding: Encoding }) {
  const { name, kind, bytes, rowStarts, rowNumbers, firstOldRow = Infinity } = output;
  const { marks, cursor, revealKey, handlers } = useOutputLinks(name);
  const count = rowNumbers.length;
  const cellsIn = (row: number) => cellsOf(bytes, rowStarts[row], rowStarts[row + 1], encoding);

  const move = (key: string, offset: number): number | undefined => {
    const row = rowAt(rowStarts, offset);
    const cells = cellsIn(row);
    const column = cells.findLastIndex(({ start }) => start <= offset);
    if (key === "ArrowRight") return cells[column + 1]?.start ?? (row + 1 < count ? rowStarts[row + 1] : offset);
    if (key === "ArrowLeft") return (cells[column - 1] ?? (row > 0 ? cellsIn(row - 1).at(-1) : undefined))?.start ?? 0;
    if (key === "Home") return rowStarts[row];
    if (key === "End") return cells.findLast((cell) => cell.kind !== "line-end")?.start ?? offset;
    if (key === "Control+Home") return 0;
    if (key === "Control+End") return bytes.length - 1;
    if (!(key in ROW_MOVES)) return undefined;
    const target = cellsIn(Math.max(0, Math.min(count - 1, row + ROW_MOVES[key])));
    return (target[column] ?? target.at(-1))?.start ?? offset;
  };

  return (
    <VirtualList
      className={`byte-view ${kind}`}
      role="group"
      aria-label={`Text of ${name}. ${KEYBOARD_HINT}`}
      count={count}
      rowHeight={ROW_HEIGHT}
      reveal={cursor === undefined ? undefined : rowAt(rowStarts, cursor)}
      revealKey={revealKey}
      {...handlers(move)}
    >
      {(row) => {
        const start = rowStarts[row];
        const number = rowNumbers[row];
        const isError = kind !== "written" && number > 0 && bytes[start] === 0x21 && bytes[start + 1] === 0x20;
        const label = number === 0 ? "↪" : kind === "specials" ? `p. ${number}` : number;
        return (
          <div
            key={row}
            className={`row${isError ? " error-line" : ""}${row >= firstOldRow ? " out-of-date" : ""}`}
            data-label={label}
          >
            {spansOf(cellsIn(row), marksWithin(marks, start, rowStarts[row + 1]), differs)}
          </div>
        );
      }}
    </VirtualList>
  );
}

const TITLES: Partial<Record<Cell["kind"], string>> = {
  hats: "TeX's form for a byte that is not printable",
  invalid: "Not valid in the encoding shown",
};

/** One element for each cell, except that ASCII with the same marks shares one. */
function spansOf(cells: readonly Cell[], marks: readonly Mark[], differs: ByteViewProps["differs"]): ReactNode[] {
  const spans: { start: number; text: string; kind: Cell["kind"]; classes: string }[] = [];
  for (const { start, end, text, kind } of cells) {
    const classes = kind + classesAt(marks, start, end) + (differs?.(start, end) ? " differs" : "");
    const last = spans.at(-1);
    if (kind === "ascii" && last?.classes === classes) last.text += text;
    else spans.push({ start, text, kind, classes });
  }
  return spans.map(({ start, text, kind, classes }, index) => (
    <span
      key={index}
      className={classes}
      data-at={start}
      data-run={kind === "ascii" ? text.length : undefined}
      title={TITLES[kind]}
    >
      {text}
    </span>
  ));
}
