import { useContext, useState } from "react";
import { hexBytes, type Journey, type OutputSpan } from "../../../core/internal-api.ts";
import { selectOutput } from "../../store/actions.ts";
import { RunnerContext, useRunner, useTrace } from "../../store/runner.ts";
import { findFile, useStore, type State } from "../../store/store.ts";
import { utf8Text, visible } from "../../ui/bytes.ts";
import { MaximiseButton } from "../../ui/MaximiseButton.tsx";
import { PlaceLink } from "../../ui/PlaceLink.tsx";
import { Prose } from "../../ui/Prose.tsx";
import { useMediaQuery } from "../../ui/useMediaQuery.ts";
import { useReading } from "../../ui/useReading.ts";
import { DRIVER_PDF, outputOfTab } from "../outputs/tabs.tsx";
import { useShowsPages } from "../pages/pagesTab.ts";
import type { Trace } from "../../engine/worker/trace.ts";
import { outputPlaceText } from "./outputPlace.ts";
import { RecordStory } from "./RecordStory.tsx";
import { Specimen } from "./Specimen.tsx";
import { Steps } from "./Steps.tsx";
import "./journey.css";

const DESTINATIONS_SHOWN = 12;
const STAGES_THAT_FIT = { narrow: 5, wide: 9 };

/** One character, every stage, with the rule and the line that decided each. */
export function JourneyStrip({ title = "Journey" }: { title?: string }) {
  const trace = useTrace("selection");
  const outputs = useRunner((state) => state.result?.outputs);
  const tab = useStore((state) => state.outputTab);
  const showsPages = useShowsPages(useRunner((state) => state.result?.hasDrawing));
  const shown = outputOfTab(outputs ?? [], tab);
  const ofTab = shown?.kind === "pdf" ? "pdf-strings" : shown?.name;
  const shownOutput = showsPages ? "typeset" : tab === DRIVER_PDF.name ? "specials" : ofTab;
  const isPicked = useStore(hasPicked);
  const isMaximised = useStore((state) => state.maximised === "journey");
  const inSight = trace?.journeys.filter(({ output }) => output?.output === shownOutput) ?? [];
  // The words of a message that a character caused say less of it than the place where it is itself shown.
  const itself = inSight.find(({ steps }) => steps.every(({ stage }) => stage !== "generated"));
  const journey = trace?.exact ?? itself ?? inSight[0] ?? trace?.journeys[0];
  return (
    <section className="pane journey" aria-label={title}>
      {trace?.record ? (
        <RecordStory title={title} {...trace.record} />
      ) : trace && journey ? (
        <CharacterStory title={title} trace={trace} journey={journey} />
      ) : (
        <div className="journey-head nothing">
          <h2>{title}</h2>
          <p className="muted">{outputs && nothingText(isPicked ? trace : undefined)}</p>
        </div>
      )}
      {(trace?.record ?? journey ?? isMaximised) && <MaximiseButton pane="journey" />}
    </section>
  );
}

/** A caret that typing has left somewhere, or that stands on an empty line, picks no character. */
function hasPicked(state: State): boolean {
  const { selection, caret } = state;
  if (selection?.kind !== "source") return selection !== undefined;
  const byte = findFile(state, selection.file)?.bytes[selection.offset];
  return !caret?.isTyped && byte !== undefined && byte !== 0x0a && byte !== 0x0d;
}

function nothingText(trace: Trace | undefined): string {
  if (trace?.of.kind === "source")
    return "TeX did not read this character. Pick another, in the source or in an output.";
  if (trace?.of.kind === "output")
    return "No origin is kept for this byte. Pick another, in the source or in an output.";
  return "Click any character in the source or in an output to see its way through TeX.";
}

function CharacterStory({ title, trace, journey }: { title: string; trace: Trace; journey: Journey }) {
  const { source, steps, summary } = journey;
  const { side } = useContext(RunnerContext);
  const diagnosis = useStore((state) => (side === "a" ? state.diagnosis : undefined));
  const read = useReading(source?.file);
  const isLong = steps.length > (useMediaQuery("(max-width: 1100px)") ? STAGES_THAT_FIT.narrow : STAGES_THAT_FIT.wide);
  const [unfolded, setUnfolded] = useState(false);
  const first = steps[0];
  const whole = trace.character;
  const isPart = whole && source?.file === whole.file && source.end - source.start < whole.bytes.length;
  const character = first?.controlSequence ?? read((isPart ? whole : first)?.bytes ?? []);
  return (
    <>
      <div className="journey-head">
        <h2>{title}</h2>
        <span className="muted from">
          {source ? (
            <>
              {isPart && `of byte ${source.start - whole.start + 1} of ${whole.bytes.length}, `}
              from <PlaceLink place={source} />
            </>
          ) : (
            "TeX's own text"
          )}
        </span>
        <Destinations journeys={trace.journeys} current={journey} />
        {isLong && (
          <button type="button" className="link fold" onClick={() => setUnfolded(!unfolded)}>
            {unfolded ? "Fold unchanged stages" : "Unfold all stages"}
          </button>
        )}
      </div>
      <div className="journey-body" tabIndex={0} role="group" aria-label="Stages">
        <Specimen text={character || hexBytes(first?.bytes.slice(0, 4) ?? []) || "·"} />
        <Steps steps={steps} read={read} wrongStage={diagnosis?.stage} folded={isLong && !unfolded} />
      </div>
      <p className="summary" aria-live="polite">
        <Prose text={diagnosis?.message ?? summary} />
      </p>
    </>
  );
}

function Destinations({ journeys, current }: { journeys: readonly Journey[]; current: Journey }) {
  const { side } = useContext(RunnerContext);
  const outputs = useRunner((state) => state.result?.outputs);
  const isLatex = useRunner((state) => state.result?.tables.latex);
  const isCurrent = ({ output, start }: OutputSpan) =>
    output === current.output?.output && start === current.output.start;
  // LaTeX writes a character as several bytes or tokens, which are one destination to the reader.
  const isRest = (span: OutputSpan, before: OutputSpan | undefined) =>
    span.output !== "typeset" && before?.output === span.output && span.start - before.end <= 1;
  const spans = journeys
    .flatMap(({ output }) => output ?? [])
    .filter((span, index, all) => !isLatex || isCurrent(span) || !isRest(span, all[index - 1]));
  const labelOf = (span: OutputSpan) => {
    const place = outputPlaceText(span, outputs);
    const before = spans[spans.indexOf(span) - 1];
    // What follows straight on from the chip before is told apart by its own text.
    const follows = before?.output === span.output && before.end === span.start;
    const bytes = outputs?.find(({ name }) => name === span.output)?.bytes.subarray(span.start, span.end) ?? [];
    return follows ? visible(utf8Text(bytes) ?? hexBytes(bytes)) : place;
  };
  if (spans.length === 0) return null;
  const from = Math.max(
    0,
    Math.min(spans.findIndex(isCurrent) - DESTINATIONS_SHOWN / 2, spans.length - DESTINATIONS_SHOWN),
  );
  return (
    <div className="destinations" role="group" aria-label="Where it ends up">
      <span className="muted">to</span>
      {spans.slice(from, from + DESTINATIONS_SHOWN).map((span, index) => (
        <button
          key={from + index}
          type="button"
          className="chip"
          aria-pressed={isCurrent(span)}
          onClick={() => selectOutput(span.output, span.start, side === "b" ? side : undefined)}
        >
          {labelOf(span)}
        </button>
      ))}
      {spans.length > from + DESTINATIONS_SHOWN && <span className="muted">and more</span>}
    </div>
  );
}
