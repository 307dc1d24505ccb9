import { useMemo, useState, type ReactNode } from "react";
import { detectEncoding, encodingTitle } from "../../../../core/internal-api.ts";
import type { FileBuffer } from "../../document/buffer.ts";
import { convertLineEnds, planConversion } from "../../document/conversion.ts";
import { countLineEnds, openDocument, type LineEnd, type TextDocument } from "../../document/document.ts";
import { useEncodingLoad } from "../../document/encodings.ts";
import { EncodingSelect } from "../../document/EncodingSelect.tsx";
import { counted } from "../../../ui/bytes.ts";
import { Segmented } from "../../../ui/Segmented.tsx";
import { ConversionReport, total } from "./ConversionReport.tsx";
import { FormDialog } from "./FormDialog.tsx";
import { Preview } from "./Preview.tsx";

interface Props {
  readonly name: string;
  readonly buffer: FileBuffer;
  readonly document: TextDocument;
  readonly readOnly: boolean;
  readonly initialMode: "reopen" | "convert";
  onClose(): void;
}

/** What one of the dialog's three modes shows and does. */
interface Mode {
  readonly action: string;
  readonly submit: (() => void) | undefined;
  readonly body: ReactNode;
}

const MODES = { reopen: "Reopen as", convert: "Convert to", lineEnds: "Line ends" };
/** These have no line ends. */
const NOT_FOR_FILES = ["TeX fonts", "Character sets"];

function useReopen({ buffer, document }: Props): Mode {
  const [name, setName] = useState(buffer.encodingName);
  const { encoding, failure } = useEncodingLoad(name);
  const { bytes } = document;
  const reopened = useMemo(() => encoding && openDocument(bytes, encoding), [bytes, encoding]);
  const detection = useMemo(() => detectEncoding(bytes), [bytes]);
  const body = (
    <>
      <p>The bytes stay as they are, so TeX gets the same file. Only the way they are shown changes.</p>
      <div className="choice-row">
        <EncodingSelect label="Reopen as" value={name} onChange={setName} omit={NOT_FOR_FILES} />
        <span className="muted">{detection.certain ? "Detected:" : "Perhaps:"}</span>
        {[detection.name, ...detection.alternatives].map((guess) => (
          <button key={guess} type="button" className="button" onClick={() => setName(guess)}>
            {encodingTitle(guess)}
          </button>
        ))}
      </div>
      {reopened && <Preview document={reopened} />}
      <p className="form-problem" role="status">
        {failure ??
          (reopened?.invalidBytes ? `${counted(reopened.invalidBytes, "invalid byte")} in this encoding.` : "")}
      </p>
    </>
  );
  return { action: "Reopen", submit: reopened && (() => buffer.replace({ encoding: name })), body };
}

function useConvert({ buffer, document }: Props, isShown: boolean): Mode {
  const [name, setName] = useState("utf-8");
  const { encoding, failure } = useEncodingLoad(name);
  const plan = useMemo(
    () => (encoding && isShown ? planConversion(document, encoding) : undefined),
    [document, encoding, isShown],
  );
  const body = (
    <>
      <p>The text stays and the bytes change, so TeX gets a different file. Undo brings the old one back.</p>
      <div className="choice-row">
        <span className="muted">From {encodingTitle(buffer.encodingName)} to</span>
        <EncodingSelect label="Convert to" value={name} onChange={setName} omit={NOT_FOR_FILES} />
      </div>
      {plan && <ConversionReport plan={plan} target={encodingTitle(name)} />}
      {failure && <p className="form-problem">{failure}</p>}
    </>
  );
  const lost = plan ? total(plan.lost) : 0;
  return {
    action:
      lost > 0
        ? `Replace ${counted(lost, "character")} with “${name.startsWith("utf") ? "\ufffd" : "?"}” and convert`
        : "Convert",
    submit: plan && (() => buffer.replace({ bytes: plan.bytes, encoding: name, unsaved: [] })),
    body,
  };
}

function useLineEnds({ buffer, document }: Props): Mode {
  const counts = countLineEnds(document);
  const [lineEnd, setLineEnd] = useState<LineEnd>(counts[0]?.[0] ?? "LF");
  const changing = counts.reduce((sum, [kind, count]) => sum + (kind === lineEnd ? 0 : count), 0);
  const body = (
    <>
      <p>
        This file has {counts.map(([kind, count]) => `${count} × ${kind}`).join(", ") || "no line end"}. TeX reads all
        three kinds alike.
      </p>
      <Segmented
        label="Line end"
        options={{ LF: "LF", CRLF: "CRLF", CR: "CR" }}
        value={lineEnd}
        onChange={setLineEnd}
      />
    </>
  );
  const submit = (): void => {
    const { bytes, unsaved } = convertLineEnds(document, lineEnd);
    buffer.replace({ bytes, unsaved });
  };
  return { action: `Change ${counted(changing, "line end")}`, submit: changing > 0 ? submit : undefined, body };
}

export function EncodingDialog(props: Props) {
  const [mode, setMode] = useState<keyof typeof MODES>(props.initialMode);
  const modes = {
    reopen: useReopen(props),
    convert: useConvert(props, mode === "convert"),
    lineEnds: useLineEnds(props),
  };
  const { action, submit, body } = modes[mode];
  return (
    <FormDialog title={`How ${props.name} is stored`} action={action} onSubmit={submit} onClose={props.onClose}>
      {!props.readOnly && <Segmented label="What to change" options={MODES} value={mode} onChange={setMode} />}
      {body}
    </FormDialog>
  );
}
