import { useContext, useMemo, type KeyboardEvent, type MouseEvent } from "react";
import { hover, select } from "../../store/actions.ts";
import { openPlace, RunnerContext, useTrace } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";

export interface Mark {
  readonly start: number;
  readonly end: number;
  /** Also its CSS class. */
  readonly kind: "selected" | "related" | "hovered";
}

export function classesAt(marks: readonly Mark[], start: number, end: number): string {
  let classes = "";
  for (const mark of marks) {
    if (mark.start < end && start < mark.end && !classes.includes(mark.kind)) classes += ` ${mark.kind}`;
  }
  return classes;
}

export function marksWithin<Span extends Omit<Mark, "kind">>(marks: readonly Span[], start: number, end: number) {
  return marks.filter((mark) => mark.start < end && start < mark.end);
}

/** Links the view of one output to the selection and the pointer, both ways. */
export function useOutputLinks(output: string) {
  const runner = useContext(RunnerContext);
  const selection = useStore(({ selection }) =>
    selection?.kind === "output" && selection.output === output && (selection.side ?? "a") === runner.side
      ? selection
      : undefined,
  );
  const traced = useTrace("selection");
  const hovered = useTrace("hover");
  const own = selection?.offset;

  const marks = useMemo(() => {
    const list: Mark[] = [];
    const exact = traced?.exact?.output;
    if (own !== undefined) {
      const isExact = exact?.output === output && exact.start <= own && own < exact.end;
      list.push({ start: isExact ? exact.start : own, end: isExact ? exact.end : own + 1, kind: "selected" });
    }
    for (const span of traced?.outputs ?? []) if (span.output === output) list.push({ ...span, kind: "related" });
    for (const span of hovered?.outputs ?? []) if (span.output === output) list.push({ ...span, kind: "hovered" });
    return list;
  }, [output, own, traced, hovered]);

  /** Where the keyboard starts, and what is scrolled into sight. */
  const cursor = own ?? marks.find(({ kind }) => kind === "related")?.start;
  const pointerAt = (offset: number) =>
    ({ kind: "output", output, offset, side: runner.side === "b" ? "b" : undefined }) as const;

  return {
    marks,
    cursor,
    /** Changes when something else is selected, but not with each run. */
    revealKey: selection ?? JSON.stringify(traced?.of),
    /** For the scrolling element. `move` gives the offset that a key leads to. */
    handlers: (move: (key: string, offset: number) => number | undefined) => ({
      onClick(event: MouseEvent) {
        const offset = offsetUnder(event);
        if (offset !== undefined) select(pointerAt(offset));
      },
      onMouseMove(event: MouseEvent) {
        const offset = offsetUnder(event);
        hover(offset === undefined ? undefined : pointerAt(offset));
      },
      onMouseLeave: () => hover(undefined),
      onKeyDown(event: KeyboardEvent) {
        if (event.key === "Escape") return select(undefined);
        if (event.key === "Enter" && traced?.sources[0]) return void openPlace(traced.sources[0], runner, true);
        if (event.altKey || event.shiftKey) return;
        const offset = move(event.ctrlKey || event.metaKey ? `Control+${event.key}` : event.key, cursor ?? 0);
        if (offset === undefined) return;
        event.preventDefault();
        select(pointerAt(cursor === undefined && event.key.startsWith("Arrow") ? 0 : offset));
      },
    }),
  };
}

/** A run of ASCII is one element, so the byte within it is found by its column. */
function offsetUnder({ target, clientX }: MouseEvent): number | undefined {
  const cell = (target as HTMLElement).closest<HTMLElement>("[data-at]");
  if (!cell) return undefined;
  const length = Number(cell.dataset.run ?? 1);
  const { left, width } = cell.getBoundingClientRect();
  const column = Math.floor(((clientX - left) / (width || 1)) * length);
  return Number(cell.dataset.at) + Math.max(0, Math.min(length - 1, column));
}

/** How many rows a key moves by. */
export const ROW_MOVES: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -15,
  PageDown: 15,
};

export const KEYBOARD_HINT = "Arrow keys select a character, Enter goes to its source";
