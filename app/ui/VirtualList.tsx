import { lazy, Suspense, useLayoutEffect, useRef, useState, type HTMLAttributes, type ReactNode } from "react";

// A list with only its first rows is better than a blank page.
const RowWatcher = lazy(() => import("./RowWatcher.tsx").catch(() => ({ default: () => null })));

/** Browsers cap an element's height, so a longer list is shown in parts. */
const PART_ROWS = 250_000;
const WINDOW_STEP = 40;
/** The rows that exist beyond each edge. */
const SPARE_ROWS = 6;

/** Half-open row indexes. */
export interface RowWindow {
  readonly from: number;
  readonly to: number;
}

export const FIRST_WINDOW: RowWindow = { from: 0, to: 2 * WINDOW_STEP };

interface Props extends Omit<HTMLAttributes<HTMLDivElement>, "children"> {
  readonly count: number;
  readonly rowHeight: number;
  /** Scrolls to this row whenever the row or `revealKey` changes, and sideways to what is marked in it. */
  readonly reveal?: number;
  readonly revealKey?: unknown;
  /** Stays in sight above the rows, and is one row high. */
  readonly header?: ReactNode;
  /** Tells which rows to have ready: those in sight, and more on both sides. */
  readonly onWindow?: (window: RowWindow) => void;
  readonly children: (index: number) => ReactNode;
}

/** Rows of one height, of which only those in sight exist. */
export function VirtualList(props: Props) {
  const { count, rowHeight, reveal, revealKey, header, onWindow, children, className, ...attributes } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const parts = Math.max(1, Math.ceil(count / PART_ROWS));
  const [chosenPart, setPart] = useState(0);
  const part = Math.min(chosenPart, parts - 1);
  const base = part * PART_ROWS;
  const rows = Math.min(PART_ROWS, count - base);
  const [sight, setSight] = useState<RowWindow>();
  const { from: top, to: bottom } = sight ?? { from: 0, to: WINDOW_STEP };
  // A list that has just become shorter shows its end.
  const first = Math.max(0, Math.min(top, rows - (bottom - top)) - SPARE_ROWS);
  const end = Math.min(rows, bottom + SPARE_ROWS);

  const from = Math.max(0, (Math.floor((base + first) / WINDOW_STEP) - 1) * WINDOW_STEP);
  const to = (Math.floor((base + end) / WINDOW_STEP) + 2) * WINDOW_STEP;
  useLayoutEffect(() => onWindow?.({ from, to }), [onWindow, from, to]);

  const pending = useRef<number>(undefined);
  useLayoutEffect(() => {
    pending.current = reveal;
    if (reveal !== undefined) setPart(Math.floor(reveal / PART_ROWS));
  }, [reveal, revealKey]);
  useLayoutEffect(() => {
    const row = pending.current === undefined ? -1 : pending.current - base;
    if (row < 0 || row >= rows) return;
    // Reading the element's size here would force a layout on every keystroke.
    const isInSight = sight && row > top && row < bottom - (header ? 2 : 1);
    if (!isInSight) scrollToRow(scroller.current!, row, rowHeight, header ? rowHeight : 0);
    if (row < first || row >= end) return;
    pending.current = undefined;
    requestAnimationFrame(() => scroller.current && scrollSideways(scroller.current));
  });

  return (
    <>
      {parts > 1 && (
        <label className="toolbar">
          <span className="muted">This is too long to scroll as a whole.</span>
          <select className="select" value={part} onChange={(event) => setPart(Number(event.target.value))}>
            {Array.from({ length: parts }, (_, index) => (
              <option key={index} value={index}>
                Part {index + 1} of {parts}
              </option>
            ))}
          </select>
        </label>
      )}
      <div ref={scroller} className={`virtual-list ${className ?? ""}`} tabIndex={0} {...attributes}>
        {header}
        <div className="virtual-rows" style={{ height: rows * rowHeight, paddingTop: first * rowHeight }}>
          {Array.from({ length: end - first }, (_, index) => children(base + first + index))}
        </div>
      </div>
      <Suspense>
        {rows > 0 && <RowWatcher scroller={scroller} count={rows} rowHeight={rowHeight} onSight={setSight} />}
      </Suspense>
    </>
  );
}

/** Moves by as little as will do when the row is near, and centres it when it is far. */
function scrollToRow(scroller: HTMLElement, row: number, rowHeight: number, headerHeight: number): void {
  const room = scroller.clientHeight - headerHeight;
  const most = row * rowHeight;
  const least = most + rowHeight - room + 8;
  const now = scroller.scrollTop;
  const nearest = Math.min(most, Math.max(now, least));
  if (nearest !== now) scroller.scrollTop = Math.abs(nearest - now) > 3 * rowHeight ? most - room / 2 : nearest;
}

function scrollSideways(scroller: HTMLElement): void {
  if (scroller.scrollWidth <= scroller.clientWidth) return;
  const mark = scroller.querySelector("span.selected") ?? scroller.querySelector("span.related");
  if (!mark) return;
  const left = mark.getBoundingClientRect().left - scroller.getBoundingClientRect().left;
  if (left < 60 || left > scroller.clientWidth - 60) scroller.scrollLeft += left - scroller.clientWidth / 2;
}
