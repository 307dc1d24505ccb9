import type { Encoding } from "../../../core/internal-api.ts";
import { VirtualList } from "../../ui/VirtualList.tsx";
import type { OutputView } from "../../engine/worker/protocol.ts";
import { cellsOf, rowAt } from "./cells.ts";
import { KEYBOARD_HINT, marksWithin, ROW_MOVES, useOutputLinks } from "./marks.ts";
import { TextRow, type TextRowProps } from "./TextRow.tsx";

export const ROW_HEIGHT = 22;

export interface ByteViewProps extends Pick<TextRowProps, "differs"> {
  readonly output: OutputView;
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
        const [start, end] = [rowStarts[row], rowStarts[row + 1]];
        const number = rowNumbers[row];
        const isError = kind !== "written" && number > 0 && bytes[start] === 0x21 && bytes[start + 1] === 0x20;
        const label = number === 0 ? "↪" : kind === "specials" ? `p. ${number}` : number;
        return (
          <TextRow
            key={row}
            className={`row${isError ? " error-line" : ""}${row >= firstOldRow ? " out-of-date" : ""}`}
            marks={marksWithin(marks, start, end)}
            {...{ bytes, start, end, encoding, label, differs }}
          />
        );
      }}
    </VirtualList>
  );
}
