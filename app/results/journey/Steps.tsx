import { useContext } from "react";
import { hex, hexBytes, type Stage, type Step } from "../../../core/internal-api.ts";
import { select } from "../../store/actions.ts";
import { RunnerContext } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { utf8Text, visible } from "../../ui/bytes.ts";
import { PlaceLink } from "../../ui/PlaceLink.tsx";

const STAGES: Readonly<Record<Stage, readonly [name: string, explanation: string]>> = {
  file: ["File", "The bytes as they are saved"],
  generated: ["Made by TeX", "Text that TeX made itself, such as a number or a message"],
  "input-conversion": ["Input conversion", "pTeX turns each line from the file's encoding into its internal one"],
  xord: ["xord", "Each byte is looked up in the xord vector"],
  "mubyte-in": ["\\mubyte in", "The input side of the table replaces the longest sequence that matches"],
  hats: ["^^ notation", "The tokenizer turns a ^^ form into one byte"],
  token: ["Token", "The code gets its category and becomes a token"],
  macro: ["Macro", "Macros of the format or of a package make text for what you typed"],
  "input-encoding": ["Input encoding", "The bytes are active characters, which stand for what was declared for them"],
  "text-command": ["Text command", "LaTeX's own name for the character, whatever the input and the font"],
  "font-encoding": ["Font encoding", "The encoding in force says how the text command is made"],
  "case-change": ["Case change", "\\uppercase or \\lowercase changes one code at a time"],
  "string-pool": ["String pool", "The token is turned into a string"],
  retokenization: ["Retokenization", "A string is turned into tokens again"],
  ligature: ["Ligature", "The font replaces several characters by one"],
  glyph: ["Glyph", "The name that the font's own files give to the shape in that slot"],
  font: ["Font", "The code picks a slot of the current font"],
  "mubyte-out": ["\\mubyte out", "The output side of the table turns the code back into its bytes"],
  printability: ["Printable?", "A code that is not printable is written in ^^ form"],
  xchr: ["xchr", "Each code is looked up in the xchr vector"],
  "output-conversion": ["Output conversion", "pTeX turns its internal encoding into that of the output"],
  output: ["Output", "The bytes as they are written"],
  viewer: ["PDF viewer", "A viewer decodes the string by its byte order mark, or else as PDFDocEncoding"],
  "read-back": ["Read back", "The written file is read again"],
};

const SCRIPTS = {
  "8-bit": { mark: "8", title: "Of 8-bit origin" },
  japanese: { mark: "J", title: "Of Japanese origin" },
  unknown: { mark: "?", title: "The engine no longer knows whether this was 8-bit or Japanese" },
};

const BYTES_SHOWN = 12;

interface Props {
  readonly steps: readonly Step[];
  /** Reads bytes in the encoding of the source file. */
  readonly read: (bytes: readonly number[]) => string | undefined;
  readonly wrongStage?: Stage;
  /** Shows only the name of a stage that changed nothing. */
  readonly folded: boolean;
}

export function Steps({ steps, read, wrongStage, folded }: Props) {
  const wrong = steps.findIndex(({ stage }) => stage === wrongStage);
  const lost = steps.findIndex(({ script }) => script === "unknown");
  return (
    <ol className="steps">
      {steps.map((step, index) => {
        const isEnd = index === 0 || index === steps.length - 1;
        const flag = index === wrong ? "Goes wrong here" : index === lost ? "Origin lost here" : undefined;
        const [name, explanation] = STAGES[step.stage];
        const tone =
          index === wrong ? "wrong" : index === lost ? "lost" : isEnd ? "end" : step.changed ? "changed" : "same";
        if (folded && tone === "same" && step.stage !== "read-back") {
          return (
            <li key={index} className="step same folded" data-stage={step.stage} title={`${name}: ${step.rule}`}>
              <span className="stage">{name}</span>
            </li>
          );
        }
        return (
          <li key={index} className={`step ${tone}`} data-stage={step.stage}>
            {flag && <strong className="flag">{flag}</strong>}
            <span className="stage" title={explanation}>
              {name}
            </span>
            <Value step={step} text={step.stage === "file" ? read(step.bytes) : textOf(step)} />
            <span className="rule" title={step.rule}>
              {step.rule}
            </span>
            <Cause step={step} />
          </li>
        );
      })}
    </ol>
  );
}

/** Inside TeX a high code is no character in particular, so only what leaves it is read as UTF-8. */
function textOf({ stage, bytes, text: shown }: Step): string | undefined {
  if (shown !== undefined) return visible(shown);
  const leaves = stage === "output" || stage === "read-back" || stage === "output-conversion" || stage === "mubyte-out";
  const text = leaves || bytes.every((byte) => byte < 0x80) ? utf8Text(bytes) : undefined;
  return text && visible(text);
}

function Value({ step: { stage, bytes, controlSequence, script }, text }: { step: Step; text: string | undefined }) {
  if (controlSequence !== undefined && bytes.length === 0) {
    return (
      <span className="value">
        <span className="command">{controlSequence}</span>
      </span>
    );
  }
  if (stage === "glyph" || stage === "viewer") return <span className="value shown">{text}</span>;
  // An escape such as \001\131, or a command in a written file, says more than its bytes.
  if (text?.startsWith("\\") && bytes.length > 1) {
    return (
      <span className="value" title={`The bytes ${hexBytes(bytes)}`}>
        <span className="command">{text}</span>
      </span>
    );
  }
  const isHats = text !== undefined && /^\^\^./.test(text);
  return (
    <span className="value">
      {controlSequence !== undefined && <span className="command">{controlSequence}</span>}
      {isHats ? (
        <span className="hats" title={`The bytes ${hexBytes(bytes)}`}>
          {text}
        </span>
      ) : (
        bytes.slice(0, BYTES_SHOWN).map((byte, index) => (
          <span key={index} className="byte">
            {hex(byte)}
            {script && (
              <abbr className={`script script-${script}`} title={SCRIPTS[script].title}>
                {SCRIPTS[script].mark}
              </abbr>
            )}
          </span>
        ))
      )}
      {!isHats && bytes.length > BYTES_SHOWN && "…"}
      {!isHats && text && <span className="reading">{text}</span>}
      {bytes.length === 0 && <span className="muted">nothing</span>}
    </span>
  );
}

function Cause({ step: { cause, record, stage } }: { step: Step }) {
  const isMain = useContext(RunnerContext).side === "a";
  const showRecord = (id: number) => {
    select({ kind: "record", id });
    useStore.setState({ inspectorTab: stage === "mubyte-out" ? "output" : "input" });
  };
  return (
    <span className="cause">
      {cause && <PlaceLink place={cause} />}
      {record !== undefined && isMain && (
        <button type="button" className="link" onClick={() => showRecord(record)}>
          record
        </button>
      )}
    </span>
  );
}
