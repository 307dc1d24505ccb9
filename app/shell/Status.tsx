import { CircleCheck, CircleX, LoaderCircle, OctagonPause } from "lucide-react";
import { useEffect, useState } from "react";
import { selectOutput } from "../store/actions.ts";
import { openPlace, useRunner } from "../store/runner.ts";
import { useStore } from "../store/store.ts";
import { numberText } from "../ui/bytes.ts";

/** A shorter run shows no spinner, which would only flicker. */
const NOTICEABLE_MILLISECONDS = 250;

export function Status() {
  const busy = useRunner((state) => state.busy);
  const fetching = useRunner((state) => state.fetching);
  const isBuilding = useRunner((state) => state.progress?.building !== undefined);
  const result = useRunner((state) => state.result);
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    if (!busy) return;
    const timer = setTimeout(() => setSlow(true), NOTICEABLE_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      setSlow(false);
    };
  }, [busy, result]);

  if (busy && (isSlow || !result)) {
    const work = isBuilding ? "Building the format…" : "Running…";
    return (
      <span className="status">
        <LoaderCircle className="spinner" />
        <span className="label">{fetching ? `Loading ${fetching}…` : work}</span>
      </span>
    );
  }
  if (!result)
    return (
      <span className="status failed">
        <CircleX />
        <span className="label">Not run</span>
      </span>
    );
  const { errors, errorCount, stop, milliseconds } = result;
  const time =
    milliseconds < 1000 ? `${Math.max(1, Math.round(milliseconds))} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
  const showFirstError = () => {
    const span = errors[0].log;
    // Compare has no Findings.
    if (span && useStore.getState().project.compare) selectOutput(span.output, span.start);
    else useStore.setState({ outputTab: "findings", phonePane: "outputs", maximised: undefined });
    if (errors[0].place) void openPlace(errors[0].place);
  };
  return (
    <span className={stop ? "status stopped" : errorCount > 0 ? "status failed" : "status passed"}>
      {stop ? <OctagonPause /> : errorCount > 0 ? <CircleX /> : <CircleCheck />}
      {stop && <span className="label">Stopped</span>}
      {!stop && errorCount > 0 && (
        <button type="button" className="link" title="Show the errors" onClick={showFirstError}>
          {numberText(errorCount)}
          <span className="unit"> {errorCount === 1 ? "error" : "errors"}</span>
        </button>
      )}
      <span className="label muted time" title="How long the engine took">
        {time}
      </span>
    </span>
  );
}
