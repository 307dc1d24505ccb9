import { FileDown } from "lucide-react";
import { useState, type KeyboardEvent, type MouseEvent } from "react";
import { codePointLabel } from "../../../core/internal-api.ts";
import type { PdfCell, PdfLine, PdfRow, PdfSpot } from "../../engine/worker/pdfQuery.ts";
import type { OutputView } from "../../engine/worker/protocol.ts";
import { select } from "../../store/actions.ts";
import { useQuery } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { counted, sizeText, visible } from "../../ui/bytes.ts";
import { download } from "../../ui/download.ts";
import { FIRST_WINDOW, VirtualList } from "../../ui/VirtualList.tsx";
import { classesAt, KEYBOARD_HINT, useOutputLinks, type Mark } from "../outputs/marks.ts";
import { Passes } from "../outputs/Passes.tsx";
import { cellAt, moved } from "./moves.ts";
import "./pdf.css";

const ROW_HEIGHT = 26;
const DEEPEST_INDENT = 8;

/**
 * What a viewer shows of the PDF file besides the drawn pages; without a `file`, of the one that dvipdfmx would make.
 * Bookmarks and page text are two outputs in one list.
 */
export default function PdfView({ file }: { file?: OutputView }) {
  const [window, setWindow] = useState(FIRST_WINDOW);
  const strings = file ? "pdf-strings" : "specials";
  const [stringLinks, textLinks] = [useOutputLinks(strings), useOutputLinks("typeset")];
  const linksOf = (name: string) => (name === "typeset" ? textLinks : stringLinks);
  const isInText = useStore(({ selection }) => selection?.kind === "output" && selection.output === "typeset");
  const output = file && (isInText || stringLinks.cursor === undefined) ? "typeset" : strings;
  const { cursor, revealKey, handlers } = linksOf(output);
  const locate: PdfSpot | undefined = cursor === undefined ? undefined : { output, offset: cursor };
  const answer = useQuery("pdf", { ...window, locate });
  if (!answer) return null;
  const { count, bookmarks, pages, from, rows, located } = answer;
  const current = locate && cellAt(rows, locate);

  const shared = handlers(() => undefined);
  const handlersUnder = ({ target }: MouseEvent) => {
    const isText = (target as HTMLElement).closest(".text") !== null;
    return (isText ? textLinks : stringLinks).handlers(() => undefined);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const isPlain = !event.altKey && !event.shiftKey && !event.ctrlKey && !event.metaKey;
    const next = isPlain ? moved(rows, locate, event.key) : undefined;
    if (!next) return shared.onKeyDown(event);
    event.preventDefault();
    select({ kind: "output", ...next });
  };

  return (
    <>
      {!file && <p className="notice">What a viewer will show once dvipdfmx has made a PDF file of the DVI file.</p>}
      <VirtualList
        className="pdf-view"
        role="group"
        aria-label={`What a PDF viewer shows. ${KEYBOARD_HINT}`}
        count={count}
        rowHeight={ROW_HEIGHT}
        reveal={located < 0 ? undefined : located}
        revealKey={revealKey}
        onWindow={setWindow}
        onClick={(event) => handlersUnder(event).onClick(event)}
        onMouseMove={(event) => handlersUnder(event).onMouseMove(event)}
        onMouseLeave={shared.onMouseLeave}
        onKeyDown={onKeyDown}
      >
        {(index) => {
          const row = rows[index - from] as PdfRow | undefined;
          if (row && "cells" in row) return <Line key={index} line={row} marks={linksOf(row.output).marks} />;
          const heading = row?.kind === "heading" ? { role: "heading", "aria-level": 3 } : {};
          return (
            <div key={index} className={`row ${row?.kind ?? ""}`} {...heading}>
              {row?.label}
            </div>
          );
        }}
      </VirtualList>
      <div className="pane-foot pdf-foot">
        <Passes />
        <span className="muted described" aria-live="polite">
          {current ? describe(current) : `${counted(pages, "page")}, ${counted(bookmarks, "bookmark")}`}
        </span>
        {file && (
          <button
            type="button"
            className="button"
            aria-label="Download the PDF"
            title={`${file.name}, ${sizeText(file.bytes.length)}`}
            onClick={() => download(file.name, file.bytes)}
          >
            <FileDown />
            PDF
          </button>
        )}
      </div>
    </>
  );
}

function describe({ text, how }: PdfCell): string {
  const codePoints = Array.from(text, (character) => codePointLabel(character.codePointAt(0)!));
  return `${text === "" ? "No text" : `${visible(text)} ${codePoints.join(" ")}`}, ${how}`;
}

function Line({ line: { kind, cells, label, depth = 0 }, marks }: { line: PdfLine; marks: readonly Mark[] }) {
  return (
    <div className={`row ${kind}`} style={{ paddingLeft: 16 + 20 * Math.min(depth, DEEPEST_INDENT) }}>
      {kind === "field" && <span className="label">{label} </span>}
      <span className="cells">
        {cells.map((cell, index) => [
          cell.spaceBefore && index > 0 && " ",
          <span
            key={cell.start}
            className={(cell.doubtful ? "doubtful" : "") + classesAt(marks, cell.start, cell.end)}
            data-at={cell.start}
            title={describe(cell)}
          >
            {cell.text === " " ? " " : visible(cell.text)}
          </span>,
        ])}
      </span>
      {kind === "bookmark" && <span className="label"> {label}</span>}
    </div>
  );
}
