import { useVirtualizer } from "@tanstack/react-virtual";
import { type RefObject, useCallback, useLayoutEffect } from "react";
import type { RowWindow } from "./VirtualList.tsx";

interface Props {
  readonly scroller: RefObject<HTMLElement | null>;
  readonly count: number;
  readonly rowHeight: number;
  onSight(rows: RowWindow): void;
}

/** Tells which rows of a list are in sight. It is apart from the list, so that the first result need not wait for it. */
export default function RowWatcher({ scroller, count, rowHeight, onSight }: Props) {
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: useCallback(() => rowHeight, [rowHeight]),
    overscan: 0,
    useFlushSync: false,
  });
  const items = virtualizer.getVirtualItems();
  const [from, to] = [items[0]?.index ?? 0, (items.at(-1)?.index ?? -1) + 1];
  useLayoutEffect(() => {
    if (to > from) onSight({ from, to });
  }, [onSight, from, to]);
  return null;
}
