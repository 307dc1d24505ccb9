import { ArrowLeftRight, FileUp } from "lucide-react";
import { useMemo, useRef, useState } from "react";
import { ConversionError, encode, encodingTitle, type Encoding } from "../../../core/internal-api.ts";
import { EncodingSelect } from "../../source/document/EncodingSelect.tsx";
import { parseHexBytes } from "../../source/document/hex-input.ts";
import { Segmented } from "../../ui/Segmented.tsx";
import { Stepper } from "./Stepper.tsx";
import { traceConversion } from "./trace.ts";
import { encodingNameOf, useEncodings, type NamedBytes } from "./useEncodings.ts";
import "./converter.css";

interface Props {
  /** The open file, which the user can take as the input. */
  readonly sample?: Uint8Array;
  /** The job's files. Those named `*.enc` are offered as encodings, and the first is the initial target. */
  readonly files?: readonly NamedBytes[];
}

type InputKind = "text" | "hex" | "file";

/** Enough to step through; the command line converts whole files. */
const MOST_INPUT = 4096;
/** Five times the largest file that Tcl ships. */
const LARGEST_FILE = 1_000_000;

function readInput(kind: "text" | "hex", typed: string, from: Encoding): Uint8Array | string {
  if (kind === "hex") {
    const { bytes, problem } = parseHexBytes(typed);
    return problem ?? Uint8Array.from(bytes);
  }
  try {
    return encode(from, typed, { strict: true });
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
    const character = String.fromCodePoint(typed.codePointAt(error.offset)!);
    return `${encodingTitle(from.name)} has no “${character}”, so this text cannot be its input. Change the text, or give bytes in hex.`;
  }
}

function SizeField({ label, value, onChange }: { label: string; value: string; onChange: (value: string) => void }) {
  return (
    <label className="tool-field">
      {label}
      <input
        className="input"
        type="number"
        min={1}
        max={MOST_INPUT}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  );
}

export default function Converter({ sample, files: jobFiles = [] }: Props) {
  const [files, setFiles] = useState(() => jobFiles.filter(({ name }) => /\.enc$/i.test(name)));
  const [from, setFrom] = useState("utf-8");
  const [to, setTo] = useState(files.length > 0 ? encodingNameOf(files[0]) : "iso2022-jp");
  const [kind, setKind] = useState<InputKind>(files.length > 0 && sample ? "file" : "text");
  const [typed, setTyped] = useState({ text: "TeXは楽しい!", hex: "54 65 58 E3 81 AF FF C4" });
  const [chunk, setChunk] = useState("4");
  const [capacity, setCapacity] = useState("5");
  const [strict, setStrict] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const chooser = useRef<HTMLInputElement>(null);
  const { pair, failure } = useEncodings(from, to, files);

  const outcome = useMemo(() => {
    if (!pair) return undefined;
    const settings = { chunk: Number(chunk), capacity: Number(capacity), strict };
    const isSize = (size: number): boolean => Number.isInteger(size) && size >= 1 && size <= MOST_INPUT;
    if (!isSize(settings.chunk) || !isSize(settings.capacity))
      return `Both sizes must be whole numbers from 1 to ${MOST_INPUT}.`;
    const whole = kind === "file" ? sample! : readInput(kind, typed[kind], pair[0]);
    if (typeof whole === "string") return whole;
    const input = whole.subarray(0, MOST_INPUT);
    return { input, isCut: whole.length > MOST_INPUT, trace: traceConversion(...pair, input, settings), to: pair[1] };
  }, [pair, kind, typed, sample, chunk, capacity, strict]);

  const addFiles = async (chosen: readonly File[]): Promise<void> => {
    try {
      const large = chosen.find(({ size }) => size > LARGEST_FILE);
      if (large) throw new Error(`${large.name} is too large for an encoding file`);
      const added = await Promise.all(
        chosen.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
      );
      setRefusal(undefined);
      setFiles((known) => [...known, ...added]);
      if (added.length > 0) setTo(encodingNameOf(added[0]));
    } catch (error) {
      setRefusal((error as Error).message);
    }
  };
  const problem = refusal ?? failure ?? (typeof outcome === "string" ? outcome : undefined);
  const select = (label: string, value: string, onChange: (name: string) => void) => (
    <label className="tool-field">
      {label}
      <EncodingSelect
        label={label}
        value={value}
        onChange={onChange}
        omit={[]}
        extra={files.map(encodingNameOf)}
        withTcl
      />
    </label>
  );
  const kinds = { text: "Text", hex: "Hex", ...(sample && { file: "Open file" }) } as Record<InputKind, string>;

  return (
    <div
      className="tool"
      onDragOver={(event) => event.dataTransfer.types.includes("Files") && event.preventDefault()}
      onDrop={(event) => {
        if (event.dataTransfer.files.length === 0) return;
        event.preventDefault();
        void addFiles([...event.dataTransfer.files]);
      }}
    >
      <p className="muted">
        The input arrives in chunks. Each is converted to UTF-8, and from there to the target, into a destination of
        limited size.
      </p>
      <div className="tool-row">
        {select("From", from, setFrom)}
        <button
          type="button"
          className="icon-button"
          aria-label="Swap the encodings"
          title="Swap the encodings"
          onClick={() => (setFrom(to), setTo(from))}
        >
          <ArrowLeftRight />
        </button>
        {select("To", to, setTo)}
        <SizeField label="Chunk size" value={chunk} onChange={setChunk} />
        <SizeField label="Destination size" value={capacity} onChange={setCapacity} />
        <label className="tool-check">
          <input type="checkbox" checked={strict} onChange={(event) => setStrict(event.target.checked)} />
          Stop on error
        </label>
        <button type="button" className="button" onClick={() => chooser.current!.click()}>
          <FileUp />
          Choose or drop a .enc file
        </button>
        <input
          ref={chooser}
          type="file"
          accept=".enc"
          multiple
          hidden
          onChange={({ target }) => {
            void addFiles([...(target.files ?? [])]);
            target.value = "";
          }}
        />
      </div>
      <div className="tool-row">
        <Segmented label="Kind of input" options={kinds} value={kind} onChange={setKind} />
        {kind !== "file" && (
          <input
            className="input mono converter-input"
            aria-label="Input"
            spellCheck={false}
            value={typed[kind]}
            onChange={(event) => setTyped({ ...typed, [kind]: event.target.value })}
          />
        )}
        {typeof outcome === "object" && outcome.isCut && (
          <span className="muted">Only the first {MOST_INPUT} bytes are taken.</span>
        )}
      </div>
      {problem && (
        <div className="notice error" role="alert">
          <p>{problem}</p>
        </div>
      )}
      {typeof outcome === "object" && <Stepper input={outcome.input} trace={outcome.trace} to={outcome.to} />}
    </div>
  );
}
