import { useState } from "react";
import { fontLayout, hex, type Glyph } from "../../../core/internal-api.ts";
import { classesAt, KEYBOARD_HINT, ROW_MOVES, useOutputLinks, type Mark } from "../outputs/marks.ts";
import { useQuery, useRunner } from "../../store/runner.ts";
import { counted } from "../../ui/bytes.ts";
import { FIRST_WINDOW, VirtualList } from "../../ui/VirtualList.tsx";
import type { TypesetRow } from "../../engine/worker/typesetQuery.ts";
import "./typeset.css";

const ROW_HEIGHT = 26;

/** The text of each page, as the fonts' encodings would draw it. */
export default function TypesetView() {
  const [window, setWindow] = useState(FIRST_WINDOW);
  const { marks, cursor, revealKey, handlers } = useOutputLinks("typeset");
  const answer = useQuery("typeset", { ...window, locate: cursor });
  const length = useRunner(({ result }) => result?.outputs.find(({ kind }) => kind === "typeset")?.bytes.length ?? 0);
  if (!answer) return null;
  const { count, pages, missing, from, rows, located } = answer;
  if (count === 0) return <p className="empty">The job has typeset no text.</p>;

  const move = (key: string, offset: number): number | undefined => {
    const lines = rows.flatMap((row) => (row.kind === "line" ? [row.glyphs] : []));
    const line = lines.findIndex((glyphs) => glyphs.some((glyph) => glyph.offset === offset));
    const column = lines[line]?.findIndex((glyph) => glyph.offset === offset) ?? 0;
    if (key === "Control+Home") return 0;
    if (key === "Control+End") return length - 1;
    if (key === "ArrowLeft") return (lines[line]?.[column - 1] ?? lines[line - 1]?.at(-1))?.offset ?? offset;
    if (key === "ArrowRight") return (lines[line]?.[column + 1] ?? lines[line + 1]?.[0])?.offset ?? offset;
    if (key === "Home" || key === "End") return lines[line]?.at(key === "Home" ? 0 : -1)?.offset;
    if (!(key in ROW_MOVES)) return undefined;
    const target = lines[Math.max(0, Math.min(lines.length - 1, line + ROW_MOVES[key]))];
    return (target?.[column] ?? target?.at(-1))?.offset;
  };

  return (
    <>
      <VirtualList
        className="typeset"
        role="group"
        aria-label={`Typeset text. ${KEYBOARD_HINT}`}
        count={count}
        rowHeight={ROW_HEIGHT}
        reveal={located.index < 0 ? undefined : located.index}
        revealKey={revealKey}
        onWindow={setWindow}
        {...handlers(move)}
      >
        {(index) => <Row key={index} row={rows[index - from]} marks={marks} />}
      </VirtualList>
      <div className="pane-foot">
        <span className="muted">{counted(pages, "page")}</span>
        {missing > 0 && <span className="badge error">{counted(missing, "missing character")}</span>}
        <span className="size mono" aria-live="polite">
          {located.glyph && describe(located.glyph)}
        </span>
      </div>
    </>
  );
}

function describe({ font, codingScheme, slot, missing, japanese }: Glyph): string {
  if (font === "nullfont") return `no font, code "${hex(slot)}`;
  const layout = japanese ? "Japanese" : fontLayout(codingScheme, font).name;
  const known = layout === "unknown" ? "" : ` (${layout})`;
  return `${font}${known}, slot "${hex(slot)}${missing ? ": not in this font" : ""}`;
}

/** Computer Modern and its relatives spell the shape in the font's name. */
function shapeOf(font: string): string {
  const bold = /^(cm|cs|ec|tc|la)(b|ssbx|sx)|-lm(ss)?bx/.test(font) ? " bold" : "";
  return bold + (/tt/.test(font) ? " typewriter" : "") + (/(ti|sl|mi|ri)\d/.test(font) ? " italic" : "");
}

function Row({ row, marks }: { row: TypesetRow | undefined; marks: readonly Mark[] }) {
  if (!row) return <div className="row" />;
  if (row.kind === "page")
    return <div className="row page-label">{row.label ? `Page ${row.label}` : "Not shipped out"}</div>;
  return (
    <div className="row">
      {row.glyphs.map((glyph, index) => {
        const { offset, font, codingScheme, slot, spaceBefore, japanese, drawn } = glyph;
        // The starter format has no fonts, which is no fault of the text.
        const missing = glyph.missing && font !== "nullfont";
        const text =
          japanese ?? drawn ?? (missing && slot > 0x7e ? undefined : fontLayout(codingScheme, font).text(slot));
        const classes =
          (missing ? "missing" : "") + (text ? shapeOf(font) : " slot") + classesAt(marks, offset, offset + 1);
        return [
          spaceBefore && index > 0 && " ",
          <span key={index} className={classes} data-at={offset} title={describe(glyph)}>
            {text || hex(slot)}
          </span>,
        ];
      })}
    </div>
  );
}
