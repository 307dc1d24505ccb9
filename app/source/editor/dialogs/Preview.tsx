import { lineRange, type TextDocument } from "../../document/document.ts";
import { decorate } from "../decorations.ts";
import { LightLine } from "../LightLine.tsx";

const MOST_LINES = 5;

/** The first lines that are not plain ASCII, since only those depend on the encoding. */
export function Preview({ document }: { document: TextDocument }) {
  const lines: number[] = [];
  for (let line = 0; line < document.lineStarts.length && lines.length < MOST_LINES; line++) {
    const { start, end } = lineRange(document, line);
    if (/[^\t -~]/.test(document.text.slice(start, end))) lines.push(line);
  }
  return (
    <div className="light-view wraps text-preview" role="group" aria-label="Preview" tabIndex={0}>
      {(lines.length > 0 ? lines : [0]).map((line) => (
        <LightLine
          key={line}
          document={document}
          line={line}
          decorations={decorate(document, {}, lineRange(document, line))}
          caret={undefined}
        />
      ))}
    </div>
  );
}
