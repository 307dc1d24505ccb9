import { memo, useId, useState, type KeyboardEvent } from "react";
import { codePointLabel, hexBytes, type MubyteRecord, type Tables } from "../../../core/internal-api.ts";
import { ROW_MOVES } from "../outputs/marks.ts";
import { hover, select, showDialog } from "../../store/actions.ts";
import { mainRunner, openPlace, useQuery, useTraced } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { counted, numberText, utf8Text } from "../../ui/bytes.ts";
import { PlaceLink, placeText } from "../../ui/PlaceLink.tsx";
import { useRecordReading } from "../../ui/useReading.ts";
import { FIRST_WINDOW, VirtualList } from "../../ui/VirtualList.tsx";
import type { CharacterRecord } from "../../engine/worker/characterQueries.ts";
import type { Moment, TableSide } from "../../engine/worker/tableQueries.ts";
import { Encodings } from "./Encodings.tsx";
import { kindText, Target } from "./records.tsx";

const ROW_HEIGHT = 28;
const COLUMNS = {
  characters: ["Bytes read", "Char", "Stands for", "Unicode", "Declared", "Used"],
  input: ["Bytes read", "Char", "Become", "Kind", "Declared", "Used", "Status"],
  output: ["In TeX", "Written as", "Char", "Kind", "Declared", "Used", "Status"],
};

interface Props {
  readonly side: TableSide;
  readonly search: string;
  readonly after: Moment;
}

export function RecordTable({ side, search, after }: Props) {
  const idPrefix = useId();
  const [window, setWindow] = useState(FIRST_WINDOW);
  const selected = useStore(({ selection }) => (selection?.kind === "record" ? selection.id : undefined));
  const related = useTraced("selection", ({ records }) => records);
  const hovered = useTraced("hover", ({ records }) => records);
  const answer = useQuery("records", { side, search, after, ...window, locate: selected ?? related?.[0] });
  const read = useRecordReading(useStore((state) => state.project.main));
  if (!answer) return null;
  const { count, total, from, rows, located, switches, encodings } = answer;

  const onKeyDown = async (event: KeyboardEvent) => {
    const current = selected === undefined ? undefined : rows.find(({ id }) => id === selected);
    if (event.key === "Enter" && current?.declared) return openPlace(current.declared, mainRunner, true);
    if (event.key === "Escape") return select(undefined);
    const move = { ...ROW_MOVES, Home: -count, End: count }[event.key];
    if (move === undefined) return;
    event.preventDefault();
    const here = current ? from + rows.indexOf(current) : located.index;
    const index = Math.max(0, Math.min(count - 1, here + move));
    const far = () => mainRunner.ask("records", { side, search, after, from: index, to: index + 1 });
    const record = rows[index - from] ?? (await far())?.rows[0];
    if (record) select({ kind: "record", id: record.id });
  };

  return (
    <>
      {count === 0 ? (
        <NoRecords side={side} searched={total > 0} />
      ) : (
        <VirtualList
          className={`records ${side}-side`}
          role="grid"
          aria-label={encodings ? "LaTeX's characters" : `Records of the ${side} side`}
          aria-rowcount={count + 1}
          aria-activedescendant={rows.some(({ id }) => id === selected) ? `${idPrefix}${selected}` : undefined}
          count={count}
          rowHeight={ROW_HEIGHT}
          reveal={located.index < 0 ? undefined : located.index}
          revealKey={located.id}
          onWindow={setWindow}
          onKeyDown={onKeyDown}
          onMouseLeave={() => hover(undefined)}
          header={
            <div className="record head" role="row" aria-rowindex={1}>
              {COLUMNS[side].map((title) => (
                <span key={title} role="columnheader">
                  {title}
                </span>
              ))}
            </div>
          }
        >
          {(index) => {
            const record = rows[index - from];
            if (!record) return <div key={index} className="record" aria-hidden />;
            const { id } = record;
            const mark =
              id === selected ? "selected" : related?.includes(id) ? "related" : hovered?.includes(id) ? "hovered" : "";
            return (
              <Row key={index} id={idPrefix + id} index={index} record={record} text={read(record.bytes)} mark={mark} />
            );
          }}
        </VirtualList>
      )}
      <div className="pane-foot">
        <span className="muted">
          {count < total && `${numberText(count)} of `}
          {counted(total, encodings ? "character" : "record")}
        </span>
        {encodings ? <Encodings {...encodings} /> : <Switches switches={switches} />}
      </div>
    </>
  );
}

interface RowProps {
  readonly id: string;
  readonly index: number;
  readonly record: MubyteRecord | CharacterRecord;
  readonly text: string | undefined;
  readonly mark: string;
}

const Row = memo(
  function Row({ id, index, record, text, mark }: RowProps) {
    const { side, status, declared, endedBy, uses } = record;
    const pointer = { kind: "record", id: record.id } as const;
    const character = "isUndeclared" in record ? record : undefined;
    const kind = character ? codePointOf(utf8Text(record.bytes) ?? text) : kindText(record);
    const target = (
      <span role="gridcell" className="target">
        {character?.isUndeclared ? (
          <span className="badge error">not declared</span>
        ) : (
          <Target target={record.target} />
        )}
      </span>
    );
    return (
      <div
        id={id}
        className={`record ${status} ${mark}`}
        role="row"
        aria-rowindex={index + 2}
        aria-selected={mark === "selected"}
        onClick={() => select(pointer)}
        onMouseEnter={() => hover(pointer)}
      >
        {side === "output" && target}
        <span
          role="gridcell"
          className={record.bytes.length > 3 ? "sequence long" : "sequence"}
          title={hexBytes(record.bytes)}
        >
          {hexBytes(record.bytes)}
        </span>
        <span role="gridcell" className={text && text.length > 1 ? "character long" : "character"} title={text}>
          {character && text?.startsWith("U+") ? "" : text}
        </span>
        {side === "input" && target}
        <span role="gridcell" className={kind.length > 9 ? "muted long" : "muted"}>
          {kind}
        </span>
        <span role="gridcell" className="declared">
          {declared && <PlaceLink place={declared} tabIndex={-1} />}
        </span>
        <span role="gridcell" className={uses > 0 ? "uses" : "uses muted"}>
          {numberText(uses)}×
        </span>
        {!character && (
          <span role="gridcell" title={endedBy && `${status} at ${placeText(endedBy)}`}>
            <span className={status === "active" ? "muted" : "badge warning"}>{status}</span>
          </span>
        )}
      </div>
    );
  },
  // Each run brings new objects for records that have not changed.
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);

const codePointOf = (text: string | undefined): string =>
  text && [...text].length === 1 ? codePointLabel(text.codePointAt(0)!) : (text ?? "");

function NoRecords({ side, searched }: { side: string; searched: boolean }) {
  if (searched) return <p className="empty">No {side === "characters" ? "character" : "record"} matches the search.</p>;
  if (side === "characters")
    return <p className="empty">No input encoding is in force: each byte picks a font's slot.</p>;
  return (
    <div className="empty">
      <p>
        The {side} side has no records. <code>\mubyte ^^e8 č\endmubyte</code> declares one, where encTeX is on.
      </p>
      <button type="button" className="button" onClick={() => showDialog("generator")}>
        Generate a table…
      </button>
    </div>
  );
}

function Switches({ switches }: { switches: Tables["switches"] }) {
  return (
    <span className="switches">
      {Object.entries(switches).map(([name, { value, cause }]) => {
        const className = value === 0 ? "switch" : "switch on";
        const text = `\\${name}=${value}`;
        return cause ? (
          <button
            key={name}
            type="button"
            className={className}
            title={`Set at ${placeText(cause)}`}
            onClick={() => void openPlace(cause)}
          >
            {text}
          </button>
        ) : (
          <span key={name} className={className}>
            {text}
          </span>
        );
      })}
    </span>
  );
}
