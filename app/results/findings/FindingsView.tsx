import { CircleCheck, CircleX, Info, LoaderCircle, Route, TriangleAlert, Wrench } from "lucide-react";
import { useState } from "react";
import type { Finding } from "../../../core/internal-api.ts";
import { useOffer } from "../../source/files/offer.ts";
import { openPlace, useRunner } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { counted } from "../../ui/bytes.ts";
import { PlaceLink } from "../../ui/PlaceLink.tsx";
import { Prose } from "../../ui/Prose.tsx";
import { FixAllBar } from "./FixAllBar.tsx";
import { fixOne } from "./fixing.ts";
import "./findings.css";
import { FoldedErrors } from "./FoldedErrors.tsx";

const ICONS = { error: CircleX, warning: TriangleAlert, note: Info };
const BATCH = 50;

export default function FindingsView() {
  const findings = useRunner((state) => state.findings);
  const checked = useRunner((state) => state.findingsFiles !== undefined);
  const failure = useRunner((state) => state.findingsFailure);
  const isTrying = useRunner((state) => state.isTryingFixes);
  const isOffered = useOffer((offer) => offer !== undefined);
  const [shown, setShown] = useState(BATCH);
  if (failure !== undefined) return <p className="notice error">This run could not be checked for faults. {failure}</p>;
  if (!checked) return <p className="empty">Looking for faults…</p>;
  if (findings.length === 0) {
    if (isOffered) return <p className="empty">The job is not set up as the document needs: see above.</p>;
    return (
      <p className="empty">
        <CircleCheck /> No faults found in this run.
      </p>
    );
  }
  return (
    <div className="scroller">
      <FixAllBar />
      {isTrying && (
        <p className="fix-all muted" role="status">
          <LoaderCircle className="spinner" /> Trying fixes. Each is offered once a run with it has cured the fault.
        </p>
      )}
      <ul className="findings">
        {findings.slice(0, shown).map((finding, index) => (
          <Item key={`${index} ${finding.code}`} finding={finding} />
        ))}
      </ul>
      {findings.length > shown && (
        <button type="button" className="button more" onClick={() => setShown(shown + BATCH)}>
          Show more ({findings.length - shown} left)
        </button>
      )}
    </div>
  );
}

function showJourney({ output, symptom, place: cause, message, wrongStage }: Finding): void {
  const place = symptom ?? cause;
  const selection = output
    ? ({ kind: "output", output: output.output, offset: output.start } as const)
    : ({ kind: "source", file: place!.file, offset: place!.start } as const);
  useStore.setState({ selection, hover: undefined, diagnosis: { message, stage: wrongStage } });
  if (place) void openPlace(place);
}

function Item({ finding }: { finding: Finding }) {
  const { code, severity, message, place, file, line, repeats, errors, output, fix } = finding;
  const fresh = useRunner((state) => state.findingsFresh);
  const editable = useStore((state) => state.editorMode !== "read-only");
  const [open, setOpen] = useState(false);
  const Icon = ICONS[severity];
  return (
    <li className={`finding ${severity}`} data-code={code}>
      <Icon role="img" aria-label={severity} aria-hidden={false} />
      <div>
        <p>
          <Prose text={message} />
        </p>
        {errors && <FoldedErrors errors={errors} />}
        <div className="finding-foot">
          {place ? (
            <PlaceLink place={place} />
          ) : (
            <span className="muted mono">{line > 0 ? `${file}:${line}` : file}</span>
          )}
          {repeats.length > 0 && (
            <button type="button" className="link" aria-expanded={open} onClick={() => setOpen(!open)}>
              and {counted(repeats.length, "more place")}
            </button>
          )}
          <span className="muted mono finding-code">{code}</span>
          {(output ?? place) && (
            <button type="button" className="button" onClick={() => showJourney(finding)}>
              <Route /> Show the journey
            </button>
          )}
          {fix && editable && (
            // A fix counts bytes, so it must wait for the findings of the latest edit.
            <button type="button" className="button primary" disabled={!fresh} onClick={() => fixOne(finding)}>
              <Wrench /> {fix.title}
            </button>
          )}
        </div>
        {open && (
          <div className="chips">
            {repeats.slice(0, 2 * BATCH).map((repeat, index) => (
              <PlaceLink key={index} place={repeat} />
            ))}
            {repeats.length > 2 * BATCH && <span className="muted">and {repeats.length - 2 * BATCH} more</span>}
          </div>
        )}
      </div>
    </li>
  );
}
