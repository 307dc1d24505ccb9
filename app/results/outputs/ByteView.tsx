import { Download } from "lucide-react";
import { lazy, memo } from "react";
import { EncodingSelect } from "../../source/document/EncodingSelect.tsx";
import { useEncoding } from "../../source/document/encodings.ts";
import { useIsFirstLook } from "../../store/runner.ts";
import { useStore, type Display } from "../../store/store.ts";
import { sizeText } from "../../ui/bytes.ts";
import { download } from "../../ui/download.ts";
import { Lazy } from "../../ui/Lazy.tsx";
import { Segmented } from "../../ui/Segmented.tsx";
import type { OutputView } from "../../engine/worker/protocol.ts";
import { TextView, type ByteViewProps } from "./TextView.tsx";
import "./outputs.css";

const HexView = lazy(() => import("./HexView.tsx"));

const DEFAULT_DISPLAY: Display = { mode: "text", encoding: "utf-8" };
const isBinary = ({ kind }: OutputView) => kind === "dvi" || kind === "pdf" || kind === "format";

function useDisplay(output: OutputView): Display {
  const display = useStore((state) => state.displays.get(output.name)) ?? DEFAULT_DISPLAY;
  return isBinary(output) ? { ...display, mode: "hex" } : display;
}

/** One output, as text or hex. */
export function ByteView({ output, differs }: ByteViewProps) {
  const display = useDisplay(output);
  const encoding = useEncoding(display.encoding);
  if (output.bytes.length === 0) {
    const text =
      output.kind === "specials"
        ? "No page that was shipped out holds any \\special text."
        : `Nothing was written to ${output.name}.`;
    return <p className="empty">{text}</p>;
  }
  if (display.mode === "text") {
    return encoding && <TextView key={output.name} output={output} encoding={encoding} differs={differs} />;
  }
  return (
    <Lazy>
      <HexView key={output.name} output={output} differs={differs} />
    </Lazy>
  );
}

const Decoding = memo(function Decoding({ name }: { name: string }) {
  const display = useStore((state) => state.displays.get(name)) ?? DEFAULT_DISPLAY;
  const change = (part: Partial<Display>) =>
    useStore.setState(({ displays }) => ({ displays: new Map(displays).set(name, { ...display, ...part }) }));
  return (
    <>
      {display.mode === "text" && (
        <EncodingSelect label="Decode as" value={display.encoding} onChange={(encoding) => change({ encoding })} />
      )}
      <Segmented
        label="Show as"
        options={{ text: "Text", hex: "Hex" }}
        value={display.mode}
        onChange={(mode) => change({ mode })}
      />
    </>
  );
});

export function DisplayControls({ output }: { output: OutputView }) {
  return isBinary(output) ? null : <Decoding name={output.name} />;
}

export function DownloadButton({ output: { name, kind, bytes } }: { output: OutputView }) {
  const fileName = kind === "terminal" || kind === "specials" ? `${name}.txt` : name;
  const isPartly = useIsFirstLook();
  return (
    <button
      type="button"
      className="icon-button"
      aria-label={`Download ${fileName}`}
      title={`Download ${fileName} (${sizeText(bytes.length)})`}
      disabled={isPartly}
      onClick={() => download(fileName, bytes)}
    >
      <Download />
    </button>
  );
}
