import { useEffect, useMemo, useRef, useState, type ClipboardEvent, type KeyboardEvent, type MouseEvent } from "react";
import { characterRange, lineAt, lineRange, type TextDocument, type TextOffset } from "../document/document.ts";
import { FIRST_WINDOW, VirtualList } from "../../ui/VirtualList.tsx";
import { decorate } from "./decorations.ts";
import { LightLine, markerDecorations } from "./LightLine.tsx";
import type { ViewProps } from "./view.ts";

interface Props extends ViewProps {
  /** The reader has started to edit. */
  onEdit(): void;
}

/** A longer file does not wrap, so that its rows have one height and only those in sight need exist. */
const MOST_WRAPPED_LINES = 200;
const LINE_HEIGHT = 20;

/** The character under the pointer, or the gap nearest to it. */
function offsetAt(
  document: TextDocument,
  { target, clientX, clientY }: MouseEvent,
  nearestGap: boolean,
): TextOffset | undefined {
  const span = (target as HTMLElement).closest<HTMLElement>("[data-at]");
  if (!span?.firstChild) {
    const line = (target as HTMLElement).closest<HTMLElement>("[data-line]")?.dataset.line;
    if (!nearestGap) return undefined;
    return line ? lineRange(document, Number(line) - 1).end : (document.text.length as TextOffset);
  }
  const start = Number(span.dataset.at);
  if (span.classList.contains("source-mark")) return start as TextOffset;
  const range = new Range();
  for (let at = start; at < start + span.textContent.length;) {
    const { end } = characterRange(document, at as TextOffset);
    range.setStart(span.firstChild, at - start);
    range.setEnd(span.firstChild, end - start);
    const { left, right, bottom } = range.getBoundingClientRect();
    if (clientY <= bottom + 2 && clientX <= right)
      return (nearestGap && clientX > (left + right) / 2 ? end : at) as TextOffset;
    at = end;
  }
  return start as TextOffset;
}

function moveCaret(document: TextDocument, caret: TextOffset, key: string): TextOffset | undefined {
  const line = lineAt(document, caret);
  const here = lineRange(document, line);
  const inLine = (other: number): number => {
    if (other < 0 || other >= document.lineStarts.length) return caret;
    const { start, end } = lineRange(document, other);
    return Math.min(end, start + caret - here.start);
  };
  const targets: Record<string, number | undefined> = {
    ArrowLeft: Math.max(0, caret - 1),
    ArrowRight: characterRange(document, caret).end,
    ArrowUp: inLine(line - 1),
    ArrowDown: inLine(line + 1),
    Home: here.start,
    End: here.end,
  };
  const target = targets[key];
  return target === undefined ? undefined : characterRange(document, target as TextOffset).start;
}

/** Shows the file until Monaco is there. It takes plain keys too, so nothing typed meanwhile is lost. */
export function LightView({
  name,
  buffer,
  document,
  readOnly,
  annotations,
  reveal,
  caret,
  onCaret,
  onPointer,
  onEdit,
}: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const [rows, setRows] = useState(FIRST_WINDOW);
  const [sought, seek] = useState<{ readonly start: TextOffset }>();
  const count = document.lineStarts.length;
  const wraps = count <= MOST_WRAPPED_LINES;
  const [from, to] = wraps ? [0, count] : [Math.min(rows.from, count - 1), Math.min(rows.to, count)];
  const decorations = useMemo(() => {
    const part = { start: document.lineStarts[from], end: lineRange(document, to - 1).end };
    return [...decorate(document, annotations, part), ...markerDecorations(document, annotations)];
  }, [document, annotations, from, to]);

  useEffect(() => seek(reveal), [reveal]);
  const soughtLine = sought && lineAt(document, sought.start);
  useEffect(() => {
    const [view, row] = [scroller.current, scroller.current?.children[soughtLine ?? -1] as HTMLElement | undefined];
    // scrollIntoView would also scroll a page that embeds this one.
    if (!view || !row) return;
    view.scrollTop = Math.min(
      row.offsetTop,
      Math.max(view.scrollTop, row.offsetTop + row.offsetHeight - view.clientHeight),
    );
  }, [sought, soughtLine]);

  const at = Math.min(caret ?? 0, document.text.length) as TextOffset;
  const replace = (start: TextOffset, end: TextOffset, text: string): void => {
    if (readOnly) return;
    const edited = buffer.edit([{ start, end, text }]);
    onCaret(edited, Math.max(0, edited.text.length - (document.text.length - end)) as TextOffset, true);
    onEdit();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    if ((event.ctrlKey && !event.altKey) || event.metaKey) return;
    const moved = moveCaret(document, at, key);
    if (moved !== undefined) {
      onCaret(document, moved, false);
      seek({ start: moved });
    } else if (readOnly) return;
    else if (key === "Backspace") replace(moveCaret(document, at, "ArrowLeft")!, at, "");
    else if (key === "Delete") replace(at, characterRange(document, at).end, "");
    else if (key === "Enter" || [...key].length === 1) replace(at, at, key === "Enter" ? "\n" : key);
    else {
      if (key === "Dead" || key === "Process") onEdit();
      return;
    }
    event.preventDefault();
  };

  const attributes = {
    role: "textbox",
    "aria-multiline": true,
    "aria-readonly": readOnly,
    "aria-label": `Text of ${name}`,
    onKeyDown,
    onPaste: (event: ClipboardEvent) => replace(at, at, event.clipboardData.getData("text/plain")),
    onClick: (event: MouseEvent) =>
      onCaret(document, offsetAt(document, event, true)!, false, offsetAt(document, event, false)),
    onDoubleClick: readOnly ? undefined : onEdit,
    onMouseMove: (event: MouseEvent) => onPointer(document, offsetAt(document, event, false)),
    onMouseLeave: () => onPointer(document, undefined),
  };
  const row = (line: number) => (
    <LightLine key={line} document={document} line={line} decorations={decorations} caret={caret} />
  );
  return wraps ? (
    <div ref={scroller} className="light-view wraps" tabIndex={0} {...attributes}>
      {document.lineStarts.map((_, line) => row(line))}
    </div>
  ) : (
    <VirtualList
      className="light-view"
      count={count}
      rowHeight={LINE_HEIGHT}
      reveal={soughtLine}
      revealKey={sought}
      onWindow={setRows}
      {...attributes}
    >
      {row}
    </VirtualList>
  );
}
