import { Redo2, Undo2 } from "lucide-react";
import type { FileBuffer } from "../document/buffer.ts";
import { describeCharacter } from "../document/describe.ts";
import { lineAt, type TextDocument, type TextOffset } from "../document/document.ts";
import { counted } from "../../ui/bytes.ts";
import type { DialogRequest } from "./dialogs/EditorDialog.tsx";

interface Props {
  readonly buffer: FileBuffer;
  readonly document: TextDocument;
  readonly caret: TextOffset | undefined;
  readonly readOnly: boolean;
  onDialog(request: DialogRequest): void;
}

/** The same elements each time, which React passes over when a key renders the bar. */
const ICONS = { undo: <Undo2 />, redo: <Redo2 /> };

export function StatusBar({ buffer, document, caret, readOnly, onDialog }: Props) {
  const facts = caret === undefined ? undefined : describeCharacter(document, caret);
  const historyButton = (direction: "undo" | "redo", label: string) => (
    <button
      type="button"
      className="icon-button"
      aria-label={label}
      title={label}
      disabled={readOnly || !buffer.history.can(direction)}
      onClick={() => buffer.move(direction)}
    >
      {ICONS[direction]}
    </button>
  );
  return (
    <div className="editor-status">
      <span className="caret-facts">
        <span>
          {caret === undefined ? counted(document.bytes.length, "byte") : `Line ${lineAt(document, caret) + 1}`}
        </span>
        {facts && (
          <>
            <bdi className="mono shown">{facts.shown}</bdi>
            <span className="mono">{facts.bytes || "no bytes"}</span>
            <span>{facts.meaning}</span>
          </>
        )}
        {document.invalidBytes > 0 && (
          <span className="invalid-count">{counted(document.invalidBytes, "invalid byte")}</span>
        )}
      </span>
      {readOnly ? (
        <span>Read-only</span>
      ) : (
        <button type="button" className="button quiet" onClick={() => onDialog({ kind: "bytes" })}>
          Insert bytes…
        </button>
      )}
      {historyButton("undo", "Undo edit")}
      {historyButton("redo", "Redo edit")}
    </div>
  );
}
