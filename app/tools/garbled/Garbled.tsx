import { CircleCheck, Copy, FileText } from "lucide-react";
import { useDeferredValue, useMemo } from "react";
import { explainGarbled, looksLikeLog } from "../../../core/internal-api.ts";
import { chooseFiles } from "../../source/files/chooseFiles.ts";
import { showGarbled } from "../../store/actions.ts";
import { useStore } from "../../store/store.ts";
import { numberText } from "../../ui/bytes.ts";
import { Chain } from "./Chain.tsx";
import { LogReport } from "./LogReport.tsx";
import { openLog } from "./openLog.ts";
import "../../source/document/tool.css";
import "./garbled.css";

const SAMPLES = [
  "PÅ™Ã\u00adliÅ¡",
  "^^c5^^99",
  "MÃƒÂ¼ller",
  "ðÒÉ×ÅÔ, ÍÉÒ",
  "縺薙ｓ縺ｫ縺｡縺ｯ",
  "\\T1/cmr/m/n/10 P^^b0^^edli^^b2",
];
const LONGEST_TEXT = 3000;

/** For those who have only a garbled string or a log. It leaves the project alone. */
export default function Garbled() {
  const { text = "", log } = useStore((state) => state.garbled);
  const settled = useDeferredValue(text);
  const pastedLog = useMemo(() => (looksLikeLog(settled) ? new TextEncoder().encode(settled) : undefined), [settled]);
  const chooseLog = async () => {
    const [file] = await chooseFiles();
    if (file) await openLog(file);
  };
  return (
    <div className="tool garbled">
      {!log && (
        <textarea
          className="input mono"
          rows={2}
          aria-label="Garbled text"
          placeholder="Paste garbled text, or lines of a log"
          spellCheck={false}
          value={text}
          onChange={(event) => showGarbled({ text: event.target.value })}
        />
      )}
      <div className="garbled-actions">
        <button type="button" className="button" onClick={() => void chooseLog()}>
          <FileText /> Open a log…
        </button>
        {log ? (
          <button type="button" className="button" onClick={() => showGarbled({})}>
            Explain a text instead
          </button>
        ) : (
          <span className="muted">or try</span>
        )}
        {!log &&
          SAMPLES.map((sample) => (
            <button key={sample} type="button" className="chip" onClick={() => showGarbled({ text: sample })}>
              {sample}
            </button>
          ))}
      </div>
      {log && <LogReport name={log.name} bytes={log.bytes} />}
      {pastedLog && <LogReport name="The pasted log" bytes={pastedLog} />}
      <div aria-live="polite">{!log && !pastedLog && settled.trim() !== "" && <TextReport text={settled} />}</div>
    </div>
  );
}

function TextReport({ text }: { text: string }) {
  const found = useMemo(() => explainGarbled(text.slice(0, LONGEST_TEXT)), [text]);
  const cut = text.length > LONGEST_TEXT && (
    <p className="muted">Only the first {numberText(LONGEST_TEXT)} characters were looked at.</p>
  );
  if (!found) {
    return (
      <div className="empty">
        <CircleCheck /> Nothing here looks garbled. If something is, a longer piece gives more to go on. {cut}
      </div>
    );
  }
  const { original, mishaps, alternatives } = found;
  return (
    <div className="tool">
      <div className="original">
        <h3>{original.includes("\ufffd") ? "What is left of it" : "Most likely it was"}</h3>
        <p dir="auto" className={original.length > 60 ? "long" : undefined}>
          {original}
        </p>
        {navigator.clipboard && (
          <button
            type="button"
            className="button"
            onClick={() => void navigator.clipboard.writeText(original).catch(() => {})}
          >
            <Copy /> Copy
          </button>
        )}
      </div>
      {cut}
      <h3>How it was garbled</h3>
      <Chain mishaps={mishaps} />
      {alternatives.length > 0 && <h3>It could also have been</h3>}
      {alternatives.map((reading) => (
        <details key={reading.original}>
          <summary>{reading.original.slice(0, 100)}</summary>
          <Chain mishaps={reading.mishaps} />
        </details>
      ))}
    </div>
  );
}
