import { hexBytes, type MubyteRecord, type RecordUse } from "../../../core/internal-api.ts";
import { isCharacterId } from "../../engine/worker/characterIds.ts";
import { kindText, Target } from "../inspector/records.tsx";
import { select, selectOutput } from "../../store/actions.ts";
import { openPlace, useRunner } from "../../store/runner.ts";
import { counted, numberText } from "../../ui/bytes.ts";
import { PlaceLink, placeText } from "../../ui/PlaceLink.tsx";
import { useRecordReading } from "../../ui/useReading.ts";
import { outputPlaceText } from "./outputPlace.ts";
import { Specimen } from "./Specimen.tsx";

const USES_SHOWN = 100;

interface Props {
  readonly title: string;
  readonly sides: readonly MubyteRecord[];
  readonly uses: readonly RecordUse[];
}

/** A `\mubyte` record: where it was declared, and a way to the journey of each use. */
export function RecordStory({ title, sides, uses }: Props) {
  const [{ id, bytes, target, declared }] = sides;
  const character = useRecordReading(declared?.file)(bytes);
  return (
    <>
      <div className="journey-head">
        <h2>{title}</h2>
        <span className="muted">
          of the {isCharacterId(id) ? "character" : "record"} <span className="mono">{hexBytes(bytes)}</span>{" "}
          {sides.length > 1 ? "⇄" : sides[0].side === "input" ? "→" : "←"}{" "}
          <span className="mono">{target === "" ? "nothing" : <Target target={target} />}</span>
          {declared && (
            <>
              , declared at <PlaceLink place={declared} />
            </>
          )}
        </span>
      </div>
      <div className="journey-body record-story" tabIndex={0} role="group" aria-label="Uses">
        <Specimen text={character || "·"} />
        {sides.map((record) => (
          <Side key={record.side} record={record} uses={uses.filter(({ side }) => side === record.side)} />
        ))}
      </div>
    </>
  );
}

function Side({ record, uses }: { record: MubyteRecord; uses: readonly RecordUse[] }) {
  const outputs = useRunner((state) => state.result?.outputs);
  const shown = uses.filter(({ source, output }) => source ?? output).slice(0, USES_SHOWN);
  const follow = ({ source, output }: RecordUse) => {
    if (output) return selectOutput(output.output, output.start);
    select({ kind: "source", file: source!.file, offset: source!.start });
    void openPlace(source!);
  };
  return (
    <div className="record-side">
      {isCharacterId(record.id) ? (
        <p>
          <b>{record.uses === 0 ? "Not used" : `Used in ${counted(record.uses, "place")}`}</b>
        </p>
      ) : (
        <p>
          <b>{record.side === "input" ? "Input side" : "Output side"}</b>{" "}
          <span className="muted">
            {kindText(record)}, {record.uses === 0 ? "never fired" : `fired ${counted(record.uses, "time")}`}
          </span>{" "}
          {record.status !== "active" && <span className="badge warning">{record.status}</span>}{" "}
          {record.endedBy && <PlaceLink place={record.endedBy} />}
        </p>
      )}
      <div className="chips">
        {shown.map((use, index) => (
          <button key={index} type="button" className="chip" onClick={() => follow(use)}>
            {use.output ? outputPlaceText(use.output, outputs) : placeText(use.source!)}
          </button>
        ))}
        {shown.length > 0 && record.uses > shown.length && (
          <span className="muted">and {numberText(record.uses - shown.length)} more</span>
        )}
      </div>
    </div>
  );
}
