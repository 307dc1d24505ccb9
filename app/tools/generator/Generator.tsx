import { Download, FilePlus } from "lucide-react";
import { useMemo, useState } from "react";
import {
  EncodingError,
  UTF8,
  encode,
  generateTable,
  hexBytes,
  type GeneratedTable,
  type TableForm,
} from "../../../core/internal-api.ts";
import { shownCharacter } from "../../source/document/describe.ts";
import { useEncodingLoad } from "../../source/document/encodings.ts";
import { EncodingSelect } from "../../source/document/EncodingSelect.tsx";
import { changeProject, showFile } from "../../store/actions.ts";
import { useStore } from "../../store/store.ts";
import { counted } from "../../ui/bytes.ts";
import { download } from "../../ui/download.ts";
import { Segmented } from "../../ui/Segmented.tsx";
import { withTable } from "./withTable.ts";
import "./generator.css";

interface Props {
  onDone(): void;
}

const FORMS: Readonly<Record<TableForm, string>> = { mubyte: "\\mubyte", xord: "\\xordcode", tcx: "TCX file" };
const NOT_EXTERNAL = ["Character sets"];
const NOT_INTERNAL = ["Unicode", "Japanese", "Chinese", "Korean", "Character sets"];

function Omissions({ omitted }: Pick<GeneratedTable, "omitted">) {
  return [...new Set(omitted.map(({ reason }) => reason))].map((reason) => (
    <p key={reason}>
      <span className="muted">Left out, as they are {reason}:</span>{" "}
      <bdo dir="ltr" className="mono">
        {omitted
          .filter((entry) => entry.reason === reason)
          .map(({ character }) => shownCharacter(character))
          .join(" ")}
      </bdo>
    </p>
  ));
}

function Result({ table, form, onDone }: Props & { table: GeneratedTable; form: TableForm }) {
  const { fileName, text, entries, omitted } = table;
  const bytes = encode(UTF8, text);
  const add = () => {
    const { project, description } = withTable(useStore.getState().project, { name: fileName, bytes });
    changeProject(description, project);
    showFile(project.main);
    onDone();
  };
  return (
    <>
      <div className="generator-result">
        <pre className="mono" role="group" aria-label={fileName} tabIndex={0}>
          {text}
        </pre>
        <div className="tool-table" role="group" aria-label="Characters" tabIndex={0}>
          <table>
            <thead>
              <tr>
                <th>Character</th>
                <th>In the file</th>
                <th>In TeX</th>
              </tr>
            </thead>
            <tbody className="mono">
              {entries.map((entry) => (
                <tr key={entry.slot}>
                  <td>{shownCharacter(entry.character)}</td>
                  <td>{hexBytes(entry.bytes)}</td>
                  <td>{hexBytes([entry.slot])}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
      <Omissions omitted={omitted} />
      <div className="tool-row">
        <button type="button" className="button primary" onClick={add}>
          <FilePlus />
          Add to the job
        </button>
        <button type="button" className="button" onClick={() => download(fileName, bytes)}>
          <Download />
          Download
        </button>
        <span className="muted" role="status">
          {counted(entries.length, "character")}.{" "}
          {form === "tcx"
            ? `The job takes ${fileName} as its TCX.`
            : `The job loads it with \\input ${fileName.replace(/\.tex$/, "")}.`}
        </span>
      </div>
    </>
  );
}

export default function Generator({ onDone }: Props) {
  const [externalName, setExternal] = useState("utf-8");
  const [internalName, setInternal] = useState("iso8859-2");
  const [form, setForm] = useState<TableForm>("mubyte");
  const external = useEncodingLoad(externalName);
  const internal = useEncodingLoad(internalName);
  const outcome = useMemo(() => {
    try {
      return external.encoding && internal.encoding && generateTable(external.encoding, internal.encoding, form);
    } catch (error) {
      if (error instanceof EncodingError) return error.message;
      throw error;
    }
  }, [external.encoding, internal.encoding, form]);
  const problem = external.failure ?? internal.failure ?? (typeof outcome === "string" ? outcome : undefined);

  return (
    <div className="tool">
      <p className="muted">
        Writes the table that lets TeX read and write files in one encoding while it works, and typesets, in another.
      </p>
      <div className="tool-row">
        <label className="tool-field">
          Files are in
          <EncodingSelect label="Files are in" value={externalName} onChange={setExternal} omit={NOT_EXTERNAL} />
        </label>
        <label className="tool-field">
          TeX works in
          <EncodingSelect label="TeX works in" value={internalName} onChange={setInternal} omit={NOT_INTERNAL} />
        </label>
        <Segmented label="Form of the table" options={FORMS} value={form} onChange={setForm} />
      </div>
      {problem && (
        <div className="notice warning" role="alert">
          <p>{problem}</p>
        </div>
      )}
      {typeof outcome === "object" && <Result table={outcome} form={form} onDone={onDone} />}
    </div>
  );
}
