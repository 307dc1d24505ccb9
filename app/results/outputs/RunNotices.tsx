import { useContext } from "react";
import type { Limits, MissingFile, Stop } from "../../../core/internal-api.ts";
import { chooseFiles } from "../../source/files/chooseFiles.ts";
import { NO_PACK_ADVICE } from "../../engine/pack/manifest.ts";
import { useManifest } from "../../shell/manifest.ts";
import { addFiles, changeSettings, setCompare } from "../../store/actions.ts";
import type { Settings } from "../../store/project.ts";
import { RunnerContext, useRunner } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { sizeText, numberText } from "../../ui/bytes.ts";
import { PlaceLink } from "../../ui/PlaceLink.tsx";
import type { Failure } from "../../engine/worker/protocol.ts";

const RAISE_FACTOR = 4;
const MISSING_SHOWN = 3;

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
  return (
    <div className="run-notices">
      {progress && (
        <label className="notice">
          <span>Loading the format… {progress.loaded > 0 && sizeText(progress.loaded)}</span>
          <progress max={progress.total || undefined} value={progress.total ? progress.loaded : undefined} />
        </label>
      )}
      {failure && !progress && <FailureNotice failure={failure} />}
      {result?.stop && <StopNotice stop={result.stop} limits={result.limits} />}
      {result && result.missingFiles.length > 0 && <MissingNotice files={result.missingFiles} />}
      {!result && !failure && !progress && <p className="empty">Starting the engine…</p>}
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
      {kind !== "crash" && settings.format === "texlive" && (
        <button type="button" className="button" onClick={() => change({ format: "starter" })}>
          Use the starter format
        </button>
      )}
    </div>
  );
}

function StopNotice({ stop: { reason, message, place }, limits }: { stop: Stop; limits: Limits }) {
  const [settings, change] = useSettings();
  return (
    <div className="notice warning" role="alert">
      <p>
        {message} {place && <PlaceLink place={place} />} {reason !== "latex" && "The output so far is below."}
      </p>
      {reason !== "latex" && reason !== "pdf-tools" && (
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

function MissingNotice({ files }: { files: readonly MissingFile[] }) {
  const hasPack = useManifest()?.engines.length !== 0;
  const supply = async (missing: MissingFile) => {
    const chosen = await chooseFiles();
    // One file stands for the missing one, whatever it is called on disk.
    const named = (file: File) => (chosen.length === 1 ? missing.name : file.name);
    addFiles(await Promise.all(chosen.map(async (file) => ({ name: named(file), bytes: await bytesOf(file) }))), false);
  };
  return (
    <div className="notice warning missing" role="alert">
      <ul>
        {files.slice(0, MISSING_SHOWN).map((file) => (
          <li key={file.name}>
            <p>
              {file.kind === "tfm" ? "The font metrics" : "The file"} <b className="mono">{file.name}</b> could not be
              found. {file.place && <PlaceLink place={file.place} />}
            </p>
            <button type="button" className="button" onClick={() => void supply(file)}>
              Supply it…
            </button>
            {file.kind === "tex" && (
              <button
                type="button"
                className="button"
                onClick={() => addFiles([{ name: file.name, bytes: new Uint8Array() }])}
              >
                Create it
              </button>
            )}
          </li>
        ))}
      </ul>
      {files.length > MISSING_SHOWN && (
        <p>
          Also missing: {files.slice(MISSING_SHOWN, 20).map(({ name }) => `${name} `)}
          {files.length > 20 && "and more. "}Drop them anywhere on the page.
        </p>
      )}
      {!hasPack && <p>{NO_PACK_ADVICE}</p>}
    </div>
  );
}

async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}
