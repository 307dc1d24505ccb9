import { isDemo } from "../../shell/firstVisit.ts";
import { updateFile } from "../../store/actions.ts";
import { useStore } from "../../store/store.ts";

/** Only a text with one of these can be a document, and is worth fetching the code that makes sure. */
const DOCUMENT_SIGN = /\\(bye|end|documentclass|documentstyle)\b/;

/** What the editor has been given, and is about to put into the file. */
let pasted: string | undefined;

/** Takes files and documents that are pasted anywhere on the page. */
export function watchPastes(): void {
  const onPaste = (event: ClipboardEvent) => {
    const target = event.target instanceof Element ? event.target : undefined;
    pasted = undefined;
    if (useStore.getState().dialog || target?.closest("dialog, input")) return;
    const files = [...(event.clipboardData?.files ?? [])];
    const text = event.clipboardData?.getData("text/plain") ?? "";
    // A file manager adds the names as text, and a word processor adds a picture of its text.
    if (files.some(({ name, type }) => !text || text.includes(name) || !type.startsWith("image/"))) {
      event.preventDefault();
      event.stopPropagation();
      return void import("./openFiles.ts").then(({ openFiles }) => openFiles(files));
    }
    if (!DOCUMENT_SIGN.test(text)) return;
    if (target?.closest(".editor-text")) pasted = text;
    else void import("./receive.ts").then(({ receiveText }) => receiveText(text));
  };
  addEventListener("paste", onPaste, true);
  addEventListener("keydown", () => (pasted = undefined), true);
}

/** Takes an edit of a file's text. One that pastes a whole document is an arrival. */
export function editFile(name: string, bytes: Uint8Array, encoding: string | undefined): void {
  const { files, main } = useStore.getState().project;
  const before = files.find((file) => file.name === name);
  const text = pasted;
  pasted = undefined;
  updateFile(name, { bytes, encoding });
  if (text === undefined || !before || name !== main) return;
  const edited = useStore.getState().project;
  void import("./receive.ts").then(({ receivePaste }) => receivePaste(text, edited, isDemo(before)));
}
