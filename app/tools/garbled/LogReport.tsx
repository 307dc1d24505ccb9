import { CircleCheck } from "lucide-react";
import { useMemo, useState } from "react";
import { explainLog, type GarbledLine, type LogCause } from "../../../core/internal-api.ts";
import { counted } from "../../ui/bytes.ts";
import { Prose } from "../../ui/Prose.tsx";
import { Chain, Marked } from "./Chain.tsx";

const LINES_AT_FIRST = 3;
/** Those that point to a fault in the document come first. */
const CAUSES: Readonly<Record<LogCause, readonly [title: string, text: string]>> = {
  misread: [
    "Text that was garbled before TeX printed it",
    "These lines are valid UTF-8, but of the wrong characters. The source was converted once too often, or its encoding is declared wrongly.",
  ],
  "lone-byte": [
    "One byte, taken for a whole character",
    "This TeX reads bytes. With no UTF-8 decoding, each byte of a letter is looked up by itself; with it, a file in an 8-bit encoding fails. Check what the file is saved in against inputenc or the \\mubyte table.",
  ],
  legacy: [
    "Text in an encoding other than UTF-8",
    "TeX copies the bytes of the source, or its own internal codes, into the log. Open the log in that encoding, convert the source to UTF-8, or set \\mubytelog=1 under encTeX.",
  ],
  slots: [
    "Font slots in the report of a box",
    "For an overfull or underfull box, TeX prints where each glyph lies in its font. That is harmless, but such a byte is not UTF-8, and a tool that reads the log strictly fails on it.",
  ],
  wrap: [
    "A character cut by the end of the line",
    "TeX breaks the log's lines after a number of bytes, usually 79, even inside a character. Run it with max_print_line=10000 in the environment.",
  ],
  context: [
    "A character cut in an error's context",
    "TeX splits the line after the last byte that it read, and shortens both halves by counting bytes. The source is sound here; mend the error itself.",
  ],
  hats: [
    "Bytes in ^^ notation",
    "TeX prints a byte in this way where it takes it for unprintable. The option -8bit, a TCX file or \\xprncode stops it.",
  ],
};

export function LogReport({ name, bytes }: { name: string; bytes: Uint8Array }) {
  const { program, invalidBytes, lines, isPartial } = useMemo(() => explainLog(bytes), [bytes]);
  const validity =
    invalidBytes === 0 ? "is valid UTF-8" : `has ${counted(invalidBytes, "byte")} that UTF-8 does not allow`;
  return (
    <>
      <p className="log-verdict" role="status">
        <b>{name}</b>
        {program && `, written by ${program},`} {validity}.
        {isPartial && ` These are its first ${counted(lines.length, "garbled line")}.`}
      </p>
      {lines.length === 0 && (
        <p className="empty">
          <CircleCheck /> No line of it looks garbled.
        </p>
      )}
      {(Object.keys(CAUSES) as LogCause[]).map((cause) => (
        <Cause key={cause} cause={cause} lines={lines.filter((line) => line.cause === cause)} />
      ))}
    </>
  );
}

function Cause({ cause, lines }: { cause: LogCause; lines: readonly GarbledLine[] }) {
  const [showsAll, setShowsAll] = useState(false);
  const [title, text] = CAUSES[cause];
  if (lines.length === 0) return null;
  const shown = showsAll ? lines : lines.slice(0, LINES_AT_FIRST);
  return (
    <section className="log-cause" aria-label={title}>
      <h3>
        {title} <span className="badge">{counted(lines.length, "line")}</span>
      </h3>
      <p className="muted">
        <Prose text={text} />
      </p>
      {shown.map(({ line, shown, original, mishaps }) => (
        <div key={line} className="log-line">
          <span className="muted">line {line}</span>
          <p className="mono as-logged">
            <Marked text={shown} />
          </p>
          {original !== undefined && (
            <>
              <span className="muted">likely</span>
              <p className="mono">
                <Marked text={original} />
              </p>
            </>
          )}
          {mishaps.length > 0 && (
            <details>
              <summary>How</summary>
              <Chain mishaps={mishaps} />
            </details>
          )}
        </div>
      ))}
      {shown.length < lines.length && (
        <button type="button" className="link" onClick={() => setShowsAll(true)}>
          Show {lines.length - shown.length} more
        </button>
      )}
    </section>
  );
}
