import { ChevronDown, ChevronRight, CircleX, Info, TriangleAlert, Wrench } from "lucide-react";
import { useId } from "react";
import { create } from "zustand";
import { explainDeclaration, hex, splitCharacters, UTF8 } from "../../../core/internal-api.ts";
import type { ExplainedDeclaration, MubyteRecord } from "../../../core/internal-api.ts";
import { applyFix, select } from "../../store/actions.ts";
import type { ProjectFile } from "../../store/project.ts";
import { useQuery } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { counted, numberText, visible } from "../../ui/bytes.ts";
import { Prose } from "../../ui/Prose.tsx";
import "./help.css";

const ICONS = { error: CircleX, warning: TriangleAlert, note: Info };
const SIDES = { input: "Reading", output: "Writing" };

/** Outlasts the panel, which comes and goes with the caret. */
const useIsOpen = create(() => true);

function lineAt(bytes: Uint8Array, offset: number): number {
  let line = 1;
  for (let at = 0; at < offset; at++) if (bytes[at] === 10 || (bytes[at] === 13 && bytes[at + 1] !== 10)) line++;
  return line;
}

function spelling(bytes: Uint8Array): string {
  const parts = splitCharacters(UTF8, bytes).map(({ start, text }) => text ?? `<${hex(bytes[start])}>`);
  return visible(parts.join("").replace(/[\r\n]+/, "↵")) || "↵";
}

/** The `\mubyte` declaration at the caret, token by token. It needs no run, but takes what the last one knows. */
export default function DeclarationHelp({ file, offset }: { file: ProjectFile; offset: number }) {
  const body = useId();
  const isOpen = useIsOpen();
  const start = explainDeclaration(file.bytes, offset)?.start;
  const place = start === undefined ? undefined : { file: file.name, line: lineAt(file.bytes, start), start };
  const answer = useQuery("declaration", place);
  const facts = answer?.file === place?.file && answer?.line === place?.line ? answer : undefined;
  const declaration = place && explainDeclaration(file.bytes, offset, facts?.surroundings);
  if (!declaration) return null;
  const { pieces, statements, warnings } = declaration;
  return (
    <section className="declaration" aria-label="This declaration" tabIndex={0}>
      <h2>
        <button
          type="button"
          aria-expanded={isOpen}
          aria-controls={body}
          onClick={() => useIsOpen.setState(!isOpen, true)}
        >
          {isOpen ? <ChevronDown /> : <ChevronRight />}
          This declaration
          {!isOpen && warnings.length > 0 && (
            <span className="badge warning">{counted(warnings.length, "warning")}</span>
          )}
        </button>
      </h2>
      <div id={body} hidden={!isOpen}>
        <div aria-live="polite">
          {warnings.map((warning) => (
            <Warning key={warning.code} file={file} warning={warning} />
          ))}
        </div>
        <ol className="pieces">
          {pieces.map(({ start, end, role, value, meaning }) => {
            const isSuspect = warnings.some((warning) => warning.start < end && start < warning.end);
            return (
              <li
                key={start}
                className={`${role}${isSuspect ? " suspect" : ""}`}
                aria-current={start <= offset && offset < end}
              >
                <code>{spelling(file.bytes.subarray(start, end))}</code>
                <b>{value}</b>
                <span>{meaning}</span>
              </li>
            );
          })}
        </ol>
        <dl>
          {statements.map(({ side, text, acts }) => (
            <div key={side} className={acts ? undefined : "muted"}>
              <dt>{SIDES[side]}</dt>
              <dd>
                <Prose text={text} /> <Uses record={facts?.records.find((record) => record.side === side)} />
              </dd>
            </div>
          ))}
        </dl>
      </div>
    </section>
  );
}

function Warning({ file, warning }: { file: ProjectFile; warning: ExplainedDeclaration["warnings"][number] }) {
  const { code, severity, message, fix } = warning;
  const isOwn = useStore((state) => state.project.files.includes(file));
  const Icon = ICONS[severity];
  const mend = ({ title, ...edit }: NonNullable<typeof fix>) =>
    applyFix({ title, edits: [{ file: file.name, ...edit }] });
  return (
    <div className={`notice ${severity}`} data-code={code}>
      <Icon role="img" aria-label={severity} aria-hidden={false} />
      <p>
        <Prose text={message} />
      </p>
      {fix && isOwn && (
        <button type="button" className="button" onClick={() => mend(fix)}>
          <Wrench /> {fix.title}
        </button>
      )}
    </div>
  );
}

function Uses({ record }: { record: MubyteRecord | undefined }) {
  if (!record) return null;
  const { id, side, uses, status } = record;
  const show = () => {
    select({ kind: "record", id });
    useStore.setState({ inspectorTab: side });
  };
  return (
    <button type="button" className="link" onClick={show}>
      {uses === 0 ? "Unused" : `Used ${numberText(uses)}×`}
      {status !== "active" && `, later ${status}`}
    </button>
  );
}
