import type { ReactNode } from "react";
import { encodingTitle } from "../../../core/internal-api.ts";
import type { FileBuffer } from "../document/buffer.ts";
import { shownCharacter } from "../document/describe.ts";
import type { TextDocument, TextOffset } from "../document/document.ts";
import type { DialogRequest } from "./dialogs/EditorDialog.tsx";

interface Props {
  readonly buffer: FileBuffer;
  readonly document: TextDocument;
  readonly readOnly: boolean;
  /** Why the file's encoding could not be loaded. */
  readonly failure: string | undefined;
  readonly monacoFailed: boolean | undefined;
  onDialog(request: DialogRequest): void;
  onGoTo(at: TextOffset): void;
}

const MOST_LISTED = 8;

function Notice({ tone, text, children }: { tone?: "warning" | "error"; text: string; children?: ReactNode }) {
  return (
    <div className={`notice ${tone ?? ""}`} role={tone === "error" ? "alert" : "status"}>
      <p>{text}</p>
      {children}
    </div>
  );
}

function action(label: string, onClick: () => void) {
  return (
    <button type="button" className="button" onClick={onClick}>
      {label}
    </button>
  );
}

/** What the user should know about the way this file is stored. */
export function Notices({ buffer, document, readOnly, failure, monacoFailed, onDialog, onGoTo }: Props) {
  const { detection } = buffer;
  const { unsaved } = document;
  const title = (): string => encodingTitle(buffer.encodingName);
  const convert = !readOnly && action("Convert to UTF-8…", () => onDialog({ kind: "encoding", mode: "convert" }));
  const reopen = action("Reopen as…", () => onDialog({ kind: "encoding", mode: "reopen" }));
  const lacking = [...new Set(unsaved.map(({ character }) => character))];
  const listed =
    lacking.slice(0, MOST_LISTED).map(shownCharacter).join(" ") + (lacking.length > MOST_LISTED ? " …" : "");
  const removeUnsaved = (): void => {
    buffer.edit(
      unsaved.map(({ at, character }) => ({ start: at, end: (at + character.length) as TextOffset, text: "" })),
    );
  };
  return (
    <>
      {failure && (
        <Notice
          tone="error"
          text={`${title()} could not be loaded (${failure}). The file is unchanged, and shown as UTF-8.`}
        >
          {reopen}
        </Notice>
      )}
      {monacoFailed && (
        <Notice
          tone="warning"
          text="The full editor could not be loaded. Plain typing still works; reload the page to try again."
        />
      )}
      {unsaved.length > 0 && (
        <Notice
          tone="error"
          text={`${title()} cannot represent ${listed}. What is struck out is not in the file: TeX does not see it, and links and downloads lack it.`}
        >
          {convert}
          {action("Show", () => onGoTo(unsaved[0].at))}
          {action("Remove", removeUnsaved)}
        </Notice>
      )}
      {document.encoding.nullSize === 2 && (
        <Notice
          tone="warning"
          text={`This file is in ${title()}. TeX cannot read it: it finds a zero byte beside every ASCII character.`}
        >
          {convert}
        </Notice>
      )}
      {detection?.certain === false && (
        <Notice
          text={`The encoding is a guess: ${title()}${detection.alternatives
            .map((name) => `, or else ${encodingTitle(name)}`)
            .slice(0, 1)
            .join("")}. TeX gets the same bytes either way.`}
        >
          {action("Keep", () => buffer.replace({}))}
          {reopen}
        </Notice>
      )}
    </>
  );
}
