import { Download, Ellipsis, FolderOpen, Lock, Pencil, Play, Plus, Trash2, X } from "lucide-react";
import { type ReactNode } from "react";
import { encodingTitle } from "../../../core/internal-api.ts";
import type { FileBuffer } from "../document/buffer.ts";
import { countLineEnds, type TextDocument } from "../document/document.ts";
import { baseName } from "../../ui/bytes.ts";
import { download } from "../../ui/download.ts";
import { Popover } from "../../ui/Popover.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import { chooseFiles } from "../files/chooseFiles.ts";
import type { DialogRequest } from "./dialogs/EditorDialog.tsx";
import type { EditorFile, EditorProps } from "./props.ts";

interface Props extends EditorProps {
  readonly file: EditorFile;
  readonly buffer: FileBuffer;
  readonly document: TextDocument;
  readonly panel: string;
  onDialog(request: DialogRequest): void;
}

function storageSummary(buffer: FileBuffer, document: TextDocument): string {
  const lineEnds = countLineEnds(document);
  const doubt = buffer.detection?.certain === false ? "?" : "";
  const mark = document.text.startsWith("\ufeff") ? " with BOM" : "";
  return `${encodingTitle(buffer.encodingName)}${doubt}${mark} · ${lineEnds.length > 1 ? "mixed" : (lineEnds[0]?.[0] ?? "LF")}`;
}

/** The same elements each time, which React passes over when a key renders the bar. */
const ICONS = { add: <Plus />, more: <Ellipsis /> };

export function FileBar(props: Props) {
  const { files, file, buffer, document, mainFile, compact, onDialog, onOpenFiles, onCloseFile, onSetMainFile } = props;
  const tabs = files.map(({ name, readOnly }) => ({
    id: name,
    title: `${name}${name === mainFile ? ", the main file" : ""}${readOnly ? ", read-only" : ""}`,
    label: (
      <>
        {name === mainFile && files.length > 1 && <Play aria-hidden className="tab-mark" />}
        {readOnly && !compact && <Lock aria-hidden className="tab-mark" />}
        {readOnly ? baseName(name) : name}
      </>
    ),
  }));
  const isOwn = !file.readOnly;
  const isSide = file.name !== mainFile;
  const menu = (close: () => void): ReactNode => {
    const item = (icon: ReactNode, label: string, action: () => void) => (
      <button type="button" onClick={() => (close(), action())}>
        {icon}
        {label}
      </button>
    );
    return (
      <div className="menu">
        {onOpenFiles && item(<FolderOpen />, "Open files…", () => void chooseFiles().then(onOpenFiles))}
        {item(<Download />, `Download ${baseName(file.name)}`, () => download(file.name, file.bytes))}
        {isOwn && props.onRenameFile && item(<Pencil />, "Rename…", () => onDialog({ kind: "rename" }))}
        {isOwn && isSide && onSetMainFile && item(<Play />, "Run this file", () => onSetMainFile(file.name))}
        {isSide &&
          onCloseFile &&
          item(isOwn ? <Trash2 /> : <X />, isOwn ? "Delete" : "Close", () => onCloseFile(file.name))}
      </div>
    );
  };

  return (
    <div className="file-bar">
      <Tabs label="Files" tabs={tabs} current={file.name} panel={props.panel} onChange={props.onSelectFile} />
      {!compact && props.onNewFile && (
        <button
          type="button"
          className="icon-button"
          aria-label="New file"
          title="New file"
          onClick={() => onDialog({ kind: "new" })}
        >
          {ICONS.add}
        </button>
      )}
      <span className="file-bar-gap" />
      {!compact && (
        <>
          <button
            type="button"
            className="button quiet storage-button"
            title="Encoding and line ends"
            aria-haspopup="dialog"
            onClick={() => onDialog({ kind: "encoding", mode: "reopen" })}
          >
            {storageSummary(buffer, document)}
          </button>
          <Popover label="File actions" icon={ICONS.more} compact>
            {menu}
          </Popover>
        </>
      )}
      {props.actions}
    </div>
  );
}
