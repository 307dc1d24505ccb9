import { useContext } from "react";
import { isLatex, isLimit, MAX_PASSES, type Limits, type Stop } from "../../../core/internal-api.ts";
import type { FormatProgress } from "../../engine/pack/source.ts";
import { latexChange } from "../../shell/engines.ts";
import { changeSettings, listOfNames, setCompare } from "../../store/actions.ts";
import type { Settings } from "../../store/project.ts";
import { RunnerContext, useRunner } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { sizeText, numberText } from "../../ui/bytes.ts";
import { PlaceLink } from "../../ui/PlaceLink.tsx";
import type { Failure, RunSummary } from "../../engine/worker/protocol.ts";
import { MissingNotice, NeedNotice } from "./MissingNotices.tsx";

const RAISE_FACTOR = 4;

function useSettings(): [Settings, (change: Partial<Settings>) => void] {
  const isCompared = useContext(RunnerContext).side === "b";
  const settings = useStore(({ project }) => (isCompared && project.compare) || project.settings);
  return [settings, isCompared ? (change) => setCompare({ ...settings, ...change }) : changeSettings];
}

/** What kept the job from starting or from reaching its end, each with a way forward. */
export function RunNotices() {
  const result = useRunner((state) => state.result);
  const failure = useRunner((state) => state.failure);
  const progress = useRunner((state) => state.progress);
  const isLoaded = useRunner((state) => state.isLoaded);
  return (
    <div className="run-notices">
      {progress && <ProgressNotice progress={progress} />}
      {failure && !progress && <FailureNotice failure={failure} />}
      {result?.stop && !progress && <StopNotice stop={result.stop} limits={result.limits} />}
      {result && result.missingFiles.length > 0 && <MissingNotice files={result.missingFiles} />}
      {result?.unmetNeeds.map((need) => (
        <NeedNotice key={need.message} need={need} />
      ))}
      {result && <UnsettledNotice result={result} />}
      {!result && !failure && !progress && (
        <p className="empty">{isLoaded ? "Running the job…" : "Starting the engine…"}</p>
      )}
    </div>
  );
}

function FailureNotice({ failure: { kind, message } }: { failure: Failure }) {
  const runner = useContext(RunnerContext);
  const [settings, change] = useSettings();
  return (
    <div className="notice error" role="alert">
      <p>
        {kind === "crash" && "The engine failed, through a fault of its own. Your files are unchanged. "}
        {message}
      </p>
      {kind !== "settings" && (
        <button type="button" className="button" onClick={() => runner.retry()}>
          {kind === "crash" ? "Restart the engine" : "Try again"}
        </button>
      )}
      {kind !== "crash" && settings.format === "texlive" && !isLatex(settings.engine) && (
        <button type="button" className="button" onClick={() => change({ format: "starter" })}>
          Use the starter format
        </button>
      )}
    </div>
  );
}

function ProgressNotice({ progress: { loaded, total, building } }: { progress: FormatProgress }) {
  return (
    <label className="notice">
      <span>
        {building === undefined ? "Loading the format… " : "Building the format, which is done only once… "}
        {loaded > 0 && sizeText(loaded)}
        <span className="muted">{building}</span>
      </span>
      <progress max={total || undefined} value={total ? loaded : undefined} />
    </label>
  );
}

function StopNotice({ stop: { reason, message, place }, limits }: { stop: Stop; limits: Limits }) {
  const [settings, change] = useSettings();
  const latex = latexChange(settings);
  return (
    <div className="notice warning" role="alert">
      <p>
        {message} {place && <PlaceLink place={place} />} {isLimit(reason) && "The output so far is below."}
      </p>
      {reason === "latex" && (
        <button type="button" className="button" onClick={() => change(latex)}>
          Run it with {latex.engine}
        </button>
      )}
      {isLimit(reason) && (
        <button
          type="button"
          className="button"
          onClick={() => change({ limits: { ...settings.limits, [reason]: limits[reason] * RAISE_FACTOR } })}
        >
          Raise the limit to {numberText(limits[reason] * RAISE_FACTOR)}
        </button>
      )}
    </div>
  );
}

function UnsettledNotice({ result: { unsettled, passes } }: { result: RunSummary }) {
  const [settings] = useSettings();
  if (settings.passes !== "auto" || passes < MAX_PASSES || unsettled.length === 0) return null;
  return (
    <p className="notice warning" role="alert">
      The written files did not settle: {listOfNames(unsettled.map((name) => ({ name })))} still changed in pass{" "}
      {passes}, which is shown. References and page numbers may be wrong.
    </p>
  );
}
