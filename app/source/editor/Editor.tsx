import { lazy, useId, useLayoutEffect, useMemo, useReducer, useRef, useState } from "react";
import { UTF8 } from "../../../core/internal-api.ts";
import type { FileBuffer } from "../document/buffer.ts";
import { byteOffsetOf, lineAt, textRangeOf, type TextDocument, type TextOffset } from "../document/document.ts";
import { useEncodingLoad } from "../document/encodings.ts";
import { Lazy } from "../../ui/Lazy.tsx";
import { FileBar } from "./FileBar.tsx";
import { useBuffers, useMonaco } from "./hooks.ts";
import { LightView } from "./LightView.tsx";
import { Notices } from "./Notices.tsx";
import type { EditorFile, EditorProps } from "./props.ts";
import { StatusBar } from "./StatusBar.tsx";
import type { ViewProps } from "./view.ts";
import type { DialogRequest } from "./dialogs/EditorDialog.tsx";
import "./editor.css";

const EditorDialog = lazy(() => import("./dialogs/EditorDialog.tsx"));

export function Editor(props: EditorProps) {
  const buffers = useBuffers(props.files, props.onUnsaved);
  const file = props.files.find(({ name }) => name === props.activeFile) ?? props.files[0];
  return file ? (
    <FileEditor {...props} file={file} buffer={buffers.get(file.name)!} />
  ) : (
    <p className="empty">There is no file.</p>
  );
}

function FileEditor(props: EditorProps & { readonly file: EditorFile; readonly buffer: FileBuffer }) {
  const { file, buffer, load = "now", annotatedBytes, convertedRuns, highlights, markers } = props;
  const panel = useId();
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const [isEditing, setEditing] = useState(false);
  const [dialog, setDialog] = useState<DialogRequest>();
  const [placed, setPlaced] = useState<{ buffer: FileBuffer; at: TextOffset; clicked?: TextOffset }>();
  const [ownReveal, setOwnReveal] = useState<{ over: unknown; buffer: FileBuffer; range: ViewProps["reveal"] }>();
  const root = useRef<HTMLDivElement>(null);
  const pointed = useRef<number>(undefined);
  const monaco = useMonaco(load === "now" || isEditing);

  // Until its encoding is there, the file shows as UTF-8 and cannot be changed.
  const { encoding, failure } = useEncodingLoad(buffer.encodingName);
  const document = buffer.open(encoding ?? UTF8);
  const readOnly = Boolean(file.readOnly) || !encoding;
  const caret = placed?.buffer === buffer ? (Math.min(placed.at, document.text.length) as TextOffset) : undefined;
  useLayoutEffect(() => {
    buffer.onChange = (bytes, name) => {
      props.onChange(file.name, bytes, name);
      refresh();
    };
  });

  const outerReveal = useTextReveal(props.reveal, file.name, encoding && document);
  const reveal = ownReveal?.buffer === buffer && ownReveal.over === outerReveal ? ownReveal.range : outerReveal;
  const goTo = (at: TextOffset): void => {
    setPlaced({ buffer, at });
    setOwnReveal({ over: outerReveal, buffer, range: { start: at, end: at, focus: true } });
  };
  const addFile = (name: string): void => {
    props.onNewFile?.(name);
    // The closing dialog hands the focus back to its button first.
    setTimeout(() => root.current?.querySelector<HTMLElement>(".editor-text [role=textbox]")?.focus());
  };
  const positionOf = (shown: TextDocument, at: TextOffset) => ({
    file: file.name,
    offset: byteOffsetOf(shown, at),
    line: lineAt(shown, at) + 1,
  });
  const view: ViewProps = {
    name: file.name,
    buffer,
    document,
    readOnly,
    reveal,
    caret,
    annotations: useMemo(
      () => ({ annotatedBytes, convertedRuns, highlights, markers }),
      [annotatedBytes, convertedRuns, highlights, markers],
    ),
    onCaret(shown, at, typing, clicked) {
      setPlaced({ buffer, at, clicked });
      props.onCaret?.(positionOf(shown, clicked ?? at), typing);
    },
    onRange: (shown, range) =>
      props.onRange?.(
        range && { file: file.name, start: byteOffsetOf(shown, range.start), end: byteOffsetOf(shown, range.end) },
      ),
    onCaretCarried: (at) => setPlaced({ buffer, at }),
    onPointer(shown, at) {
      if (at !== pointed.current) props.onPointer?.(at === undefined ? undefined : positionOf(shown, at));
      pointed.current = at;
    },
  };
  const hasFocus = Boolean(root.current?.querySelector(".editor-text:focus-within"));

  return (
    <div ref={root} className="editor">
      <FileBar {...props} document={document} panel={panel} onDialog={setDialog} />
      <Notices
        buffer={buffer}
        document={document}
        readOnly={readOnly}
        failure={failure}
        monacoFailed={monaco.failed}
        onDialog={setDialog}
        onGoTo={goTo}
      />
      <div id={panel} className="editor-text" role="tabpanel" aria-label={file.name}>
        {monaco.View ? (
          <monaco.View {...view} theme={props.theme} autoFocus={hasFocus} />
        ) : (
          <LightView key={file.name} {...view} onEdit={() => setEditing(true)} />
        )}
        {!monaco.View && load === "on-edit" && !readOnly && (
          <button type="button" className="button edit-button" onClick={() => setEditing(true)}>
            {isEditing && !monaco.failed ? "Loading…" : "Edit"}
          </button>
        )}
      </div>
      {props.help}
      {!props.compact && (
        <StatusBar
          buffer={buffer}
          document={document}
          caret={caret === undefined ? caret : (placed?.clicked ?? caret)}
          readOnly={readOnly}
          onDialog={setDialog}
        />
      )}
      {dialog && (
        <Lazy fallback={<></>}>
          <EditorDialog
            {...props}
            request={dialog}
            document={document}
            readOnly={readOnly}
            caret={caret}
            onGoTo={goTo}
            onNewFile={addFile}
            onClose={() => setDialog(undefined)}
          />
        </Lazy>
      )}
    </div>
  );
}

/** Turns each request into text offsets once, when its file can be shown, and forgets it when another file is. */
function useTextReveal(
  request: EditorProps["reveal"],
  name: string,
  document: TextDocument | undefined,
): ViewProps["reveal"] {
  const [last, setLast] = useState<{ request: unknown; name: string; range?: ViewProps["reveal"] }>();
  if (request && request !== last?.request && request.file === name && document) {
    setLast({ request, name, range: { ...textRangeOf(document, request.start, request.end), focus: request.focus } });
  } else if (last?.range && last.name !== name) setLast({ request: last.request, name });
  return last?.range;
}
