import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { hexBytes, type Encoding } from "../../../core/internal-api.ts";
import { openDocument } from "../../source/document/document.ts";
import { shownCharacter } from "../../source/document/describe.ts";
import { download } from "../../ui/download.ts";
import { explain, type Step, type Trace } from "./trace.ts";

interface Props {
  readonly input: Uint8Array;
  readonly trace: Trace;
  readonly to: Encoding;
}

const COLUMNS = [
  "#",
  "Call",
  "Flags",
  "Source",
  "Result",
  "Read",
  "Written",
  "Characters",
  "Destination",
  "Pending",
  "Shift state",
];
const MOST_ROWS = 100;
const MOST_BYTES_IN_CELL = 12;

function cell(bytes: Uint8Array): string {
  return hexBytes(bytes.subarray(0, MOST_BYTES_IN_CELL)) + (bytes.length > MOST_BYTES_IN_CELL ? " …" : "") || "–";
}

function Row({ step, index, isCurrent }: { step: Step; index: number; isCurrent: boolean }) {
  const { direction, start, end, source, result, read, written, characters, bytes } = step.call;
  const tone = result === "OK" ? "" : result === "SYNTAX" || result === "UNKNOWN" ? "error" : "warning";
  return (
    <tr aria-current={isCurrent ? "step" : undefined}>
      <td>{index + 1}</td>
      <td className="mono">{direction}</td>
      <td>{[start && "start", end && "end"].filter(Boolean).join(", ") || "–"}</td>
      <td className="mono">{cell(source)}</td>
      <td>
        <span className={`badge ${tone}`}>{result}</span>
      </td>
      <td>{read}</td>
      <td>{written}</td>
      <td>{characters}</td>
      <td className="mono">{cell(bytes)}</td>
      <td className="mono">{cell(step.pending)}</td>
      <td>{step.shift ?? "–"}</td>
    </tr>
  );
}

function Bytes({ bytes, className }: { bytes: Uint8Array; className?: string }) {
  return (
    bytes.length > 0 && (
      <>
        <span className={className}>{hexBytes(bytes)}</span>{" "}
      </>
    )
  );
}

export function Stepper({ input, trace, to }: Props) {
  const { steps, output, fault } = trace;
  const [chosen, choose] = useState(0);
  const table = useRef<HTMLDivElement>(null);
  const last = steps.length - 1;
  const index = Math.min(chosen, last);
  const step = steps[index];
  const firstRow = Math.max(0, index + 1 - MOST_ROWS);
  const before = steps[index - 1]?.written ?? 0;
  const soFar = output.subarray(0, step.written);
  useEffect(() => {
    table.current!.scrollTop = table.current!.scrollHeight;
  }, [step]);

  // A disabled button would drop the keyboard's focus at either end.
  const move = (label: string, icon: ReactNode, target: number, primary = false) => (
    <button
      type="button"
      className={primary ? "button primary" : "button"}
      aria-disabled={Math.min(target, last) === index}
      onClick={() => choose(target)}
    >
      {icon}
      {label}
    </button>
  );
  return (
    <>
      <div className="tool-row">
        {move("First", <ChevronsLeft />, 0)}
        {move("Back", <ChevronLeft />, Math.max(0, index - 1))}
        {move("Next call", <ChevronRight />, Math.min(last, index + 1), true)}
        {move("Run to the end", <ChevronsRight />, Infinity)}
        <span className="muted">
          Call {index + 1} of {steps.length}
        </span>
      </div>
      <dl className="converter-streams">
        <dt>Input</dt>
        <dd className="mono" tabIndex={0}>
          <Bytes bytes={input.subarray(0, step.read)} className="bytes-done" />
          <Bytes bytes={input.subarray(step.read, step.given)} className="bytes-pending" />
          <Bytes bytes={input.subarray(step.given)} className="muted" />
        </dd>
        <dt>Output</dt>
        <dd className="mono" tabIndex={0} data-testid="converter-output">
          <Bytes bytes={soFar.subarray(0, before)} />
          <Bytes bytes={soFar.subarray(before)} className="bytes-done" />
        </dd>
        <dt>As text</dt>
        <dd className="mono" tabIndex={0}>
          {openDocument(soFar, to).text.replace(/[^\n -~\p{L}\p{M}]/gu, (character) => {
            const shown = shownCharacter(character);
            return shown === character ? shown : `⟨${shown}⟩`;
          })}
        </dd>
      </dl>
      <div ref={table} className="tool-table converter-calls" role="group" aria-label="Calls" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {COLUMNS.map((column) => (
                <th key={column}>{column}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {steps.slice(firstRow, index + 1).map((shown, row) => (
              <Row key={firstRow + row} step={shown} index={firstRow + row} isCurrent={shown === step} />
            ))}
          </tbody>
        </table>
      </div>
      <div className={index === last && fault ? "notice error" : "notice"} role="status">
        <p>
          <b>{step.call.result}.</b> {explain(step)} {index === last && fault}
        </p>
        {index === last && (
          <button type="button" className="button" onClick={() => download("converted.txt", output)}>
            Download the output
          </button>
        )}
      </div>
    </>
  );
}
