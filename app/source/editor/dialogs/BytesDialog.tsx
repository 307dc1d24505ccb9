import { useState } from "react";
import { encodingTitle, type Encoding } from "../../../../core/internal-api.ts";
import { openDocument } from "../../document/document.ts";
import { parseHexBytes } from "../../document/hex-input.ts";
import { counted } from "../../../ui/bytes.ts";
import { FormDialog } from "./FormDialog.tsx";
import { Preview } from "./Preview.tsx";

interface Props {
  readonly encoding: Encoding;
  onInsert(bytes: readonly number[]): void;
  onClose(): void;
}

export function BytesDialog({ encoding, onInsert, onClose }: Props) {
  const [typed, setTyped] = useState("");
  const { bytes, problem } = parseHexBytes(typed);
  return (
    <FormDialog
      title="Insert bytes at the caret"
      action="Insert"
      onSubmit={bytes.length > 0 ? () => onInsert(bytes) : undefined}
      onClose={onClose}
    >
      <label className="field">
        Bytes in hex
        <input
          className="input mono"
          value={typed}
          placeholder="C4 8D, or ^^c4^^8d"
          spellCheck={false}
          autoCapitalize="off"
          aria-invalid={Boolean(problem)}
          onChange={(event) => setTyped(event.target.value)}
        />
      </label>
      <p className={problem ? "form-problem" : "muted"} role="status">
        {problem ??
          (bytes.length > 0
            ? `${counted(bytes.length, "byte")}, which ${encodingTitle(encoding.name)} shows as:`
            : "They go into the file as they are, valid or not.")}
      </p>
      {bytes.length > 0 && <Preview document={openDocument(Uint8Array.from(bytes), encoding)} />}
    </FormDialog>
  );
}
