import { useEffect, useId, useState, type KeyboardEvent, type ReactNode } from "react";
import { hex, type CodeEntry, type Journey, type Stage } from "../../../core/internal-api.ts";
import { mainRunner, openPlace, useQuery, useTrace } from "../../store/runner.ts";
import { visible } from "../../ui/bytes.ts";
import { PlaceLink } from "../../ui/PlaceLink.tsx";
import { Segmented } from "../../ui/Segmented.tsx";
import type { Moment } from "../../engine/worker/tableQueries.ts";
import { KcatcodeTable } from "./KcatcodeTable.tsx";

type TableName = "xord" | "xchr" | "xprn" | "catcodes";

const CATEGORIES = [
  "escape", "begin group", "end group", "math shift", "alignment tab", "end of line", "parameter", "superscript",
  "subscript", "ignored", "space", "letter", "other", "active", "comment", "invalid",
]; // prettier-ignore

interface Description {
  readonly primitive: string;
  readonly purpose: string;
  /** The stage of a journey that looks a byte up here. */
  readonly stage: Stage;
  cell(value: number): string;
  meaning(value: number, code: number): string;
  standsOut(value: number, code: number): boolean;
}

const isAscii = (code: number) => code >= 0x20 && code <= 0x7e;

const TABLES: Readonly<Record<TableName, Description>> = {
  xord: {
    primitive: "\\xordcode",
    purpose: "The code that each byte of a file gets inside TeX, before \\mubyte sees it.",
    stage: "xord",
    cell: hex,
    meaning: (value, code) => (value === code ? "read as it is" : `read as ${hex(value)}`),
    standsOut: (value, code) => value !== code,
  },
  xchr: {
    primitive: "\\xchrcode",
    purpose: "The byte that is written for each printable code.",
    stage: "xchr",
    cell: hex,
    meaning: (value, code) => (value === code ? "written as it is" : `written as ${hex(value)}`),
    standsOut: (value, code) => value !== code,
  },
  xprn: {
    primitive: "\\xprncode",
    purpose: "Whether a code is written as a byte (1) or in ^^ form (0).",
    stage: "printability",
    cell: String,
    meaning: (value, code) => (value > 0 || isAscii(code) ? "printable" : "written in ^^ form"),
    standsOut: (value) => value > 0,
  },
  catcodes: {
    primitive: "\\catcode",
    purpose: "The category that each code has when it becomes a token.",
    stage: "token",
    cell: String,
    meaning: (value) => CATEGORIES[value],
    standsOut: (value) => value !== 12,
  },
};

interface Props {
  readonly tab: "codes" | "catcodes" | "kcatcodes";
  readonly search: string;
  readonly after: Moment;
}

export default function CodeTables({ tab, search, after }: Props) {
  const [vector, setVector] = useState<"xord" | "xchr" | "xprn">("xord");
  const answer = useQuery("codes", { after, table: tab === "codes" ? vector : "catcodes" });
  if (!answer) return null;
  if (tab === "kcatcodes") return <KcatcodeTable ranges={answer.kcatcodes} search={search} />;
  const options = { xord: "xord", xchr: "xchr", xprn: "xprn" };
  return (
    <CodeGrid table={TABLES[answer.table]} entries={answer.entries} search={search}>
      {tab === "codes" && <Segmented label="Vector" options={options} value={vector} onChange={setVector} />}
    </CodeGrid>
  );
}

/** The codes that these journeys looked up at a stage: what left the stage before it. */
function codesAt(stage: Stage, journeys: readonly Journey[] = []): number[] {
  return journeys.flatMap(({ steps }) =>
    steps.flatMap((step, index) => (step.stage === stage ? (steps[index - 1]?.bytes ?? []) : [])),
  );
}

function searchedCodes(search: string): number[] {
  const digits = /^(?:\^\^|"|0x)?([0-9a-f]{2})$/i.exec(search);
  if (digits) return [parseInt(digits[1], 16)];
  return [...search].length === 1 ? [...new TextEncoder().encode(search)] : [];
}

function keepInSight(cell: HTMLElement): void {
  const scroller = cell.closest(".code-tables")!;
  const [inner, outer] = [cell.getBoundingClientRect(), scroller.getBoundingClientRect()];
  scroller.scrollTop += Math.min(0, inner.top - outer.top) + Math.max(0, inner.bottom - outer.bottom);
}

const SIXTEEN = Array.from({ length: 16 }, (_, index) => index);
const MOVES: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -16, ArrowDown: 16 };

interface GridProps {
  readonly table: Description;
  readonly entries: readonly CodeEntry[];
  readonly search: string;
  readonly children: ReactNode;
}

function CodeGrid({ table, entries, search, children }: GridProps) {
  const id = useId();
  const related = codesAt(table.stage, useTrace("selection")?.journeys);
  const hovered = codesAt(table.stage, useTrace("hover")?.journeys);
  const searched = searchedCodes(search);
  // A click holds until the search or the selection points somewhere else.
  const suggested = searched[0] ?? related[0];
  const [picked, setPicked] = useState<{ code: number; over?: number }>();
  const current = picked && picked.over === suggested ? picked.code : (suggested ?? picked?.code ?? 0x41);
  const pick = (code: number) => setPicked({ code, over: suggested });
  const { value, cause } = entries[current];

  useEffect(() => keepInSight(document.getElementById(id + current)!), [id, current]);

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "Enter" && cause) void openPlace(cause, mainRunner, true);
    if (!(event.key in MOVES)) return;
    event.preventDefault();
    pick((current + MOVES[event.key]) & 0xff);
  };

  const classesOf = (code: number) =>
    [
      table.standsOut(entries[code].value, code) && "stands-out",
      (code === current || searched.includes(code)) && "selected",
      related.includes(code) && "related",
      hovered.includes(code) && "hovered",
    ]
      .filter(Boolean)
      .join(" ");

  return (
    <div className="code-tables">
      <table
        className="code-grid"
        role="grid"
        aria-label={table.primitive}
        aria-activedescendant={id + current}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <tbody>
          <tr>
            <td />
            {SIXTEEN.map((column) => (
              <th key={column} scope="col">
                {hex(column)[1]}
              </th>
            ))}
          </tr>
          {SIXTEEN.map((row) => (
            <tr key={row}>
              <th scope="row">{hex(16 * row)}</th>
              {SIXTEEN.map((column) => 16 * row + column).map((code) => (
                <td
                  key={code}
                  id={id + code}
                  className={classesOf(code)}
                  title={`${hex(code)}: ${table.meaning(entries[code].value, code)}`}
                  onClick={() => pick(code)}
                >
                  {table.cell(entries[code].value)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <div className="code-detail">
        {children}
        <p className="muted">{table.purpose}</p>
        <div aria-live="polite">
          <p className="mono">
            <span className="command">{table.primitive}</span>"{hex(current)}={table.cell === hex && '"'}
            {table.cell(value)}
          </p>
          <p>
            {current < 0x80 && <b className="mono">{visible(String.fromCharCode(current))}: </b>}
            {table.meaning(value, current)}
          </p>
          <p>
            {cause ? (
              <>
                Set at <PlaceLink place={cause} />
              </>
            ) : (
              <span className="muted">The initial value</span>
            )}
          </p>
        </div>
      </div>
    </div>
  );
}
