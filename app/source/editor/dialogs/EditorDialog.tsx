import type { FileBuffer } from "../../document/buffer.ts";
import type { TextDocument, TextOffset } from "../../document/document.ts";
import { rawBytesText } from "../../document/marks.ts";
import type { EditorFile, EditorProps } from "../props.ts";
import { BytesDialog } from "./BytesDialog.tsx";
import { EncodingDialog } from "./EncodingDialog.tsx";
import { NameDialog } from "./NameDialog.tsx";
import "./dialogs.css";

export type DialogRequest =
  { readonly kind: "new" | "rename" | "bytes" } | { readonly kind: "encoding"; readonly mode: "reopen" | "convert" };

interface Props extends EditorProps {
  readonly request: DialogRequest;
  readonly file: EditorFile;
  readonly buffer: FileBuffer;
  readonly document: TextDocument;
  readonly readOnly: boolean;
  readonly caret: TextOffset | undefined;
  onGoTo(at: TextOffset): void;
  onClose(): void;
}

export default function EditorDialog(props: Props) {
  const { request, file, files, buffer, document, caret = 0 as TextOffset, onClose } = props;
  const insert = (bytes: readonly number[]): void => {
    const edited = buffer.edit([{ start: caret, end: caret, text: rawBytesText(bytes) }]);
    const after = Math.max(0, edited.text.length - (document.text.length - caret));
    // The closing dialog hands the focus back to its button first.
    setTimeout(() => props.onGoTo(after as TextOffset));
  };
  const taken = files.map(({ name }) => name);
  switch (request.kind) {
    case "new":
      return (
        <NameDialog
          title="New file"
          action="Create"
          initial=""
          taken={taken}
          onName={(name) => props.onNewFile?.(name)}
          onClose={onClose}
        />
      );
    case "rename":
      return (
        <NameDialog
          title={`Rename ${file.name}`}
          action="Rename"
          initial={file.name}
          taken={taken}
          onName={(name) => props.onRenameFile?.(file.name, name)}
          onClose={onClose}
        />
      );
    case "bytes":
      return <BytesDialog encoding={document.encoding} onInsert={insert} onClose={onClose} />;
    case "encoding":
      return (
        <EncodingDialog
          name={file.name}
          buffer={buffer}
          document={document}
          readOnly={props.readOnly}
          initialMode={request.mode}
          onClose={onClose}
        />
      );
  }
}
