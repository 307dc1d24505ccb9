import { RotateCw } from "lucide-react";
import { memo } from "react";
import { MAX_PASSES } from "../../../core/internal-api.ts";
import { changeSettings } from "../../store/actions.ts";
import { useRunner } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";

/** Further passes stay on: every edit then runs them all, so what is read back is never stale. */
export const Passes = memo(function Passes() {
  const passes = useStore((state) => state.project.settings.passes);
  return passes === "auto" ? <SettledPasses /> : <FixedPasses passes={passes} />;
});

function SettledPasses() {
  const taken = useRunner(({ result }) => result?.passes ?? 1);
  if (taken === 1) return null;
  return (
    <span className="passes">
      <span className="badge" title="The job runs again until the files that it reads back settle">
        Pass {taken}
      </span>
      <button type="button" className="link" onClick={() => changeSettings({ passes: 1 })}>
        Show the first
      </button>
    </span>
  );
}

function FixedPasses({ passes }: { passes: number }) {
  const isSettled = useRunner(({ result }) => !result?.unsettled.length);
  return (
    <>
      <button
        type="button"
        className="button quiet"
        aria-label="Run again with the written files"
        title="Run again with the written files"
        disabled={passes >= MAX_PASSES}
        onClick={() => changeSettings({ passes: passes + 1 })}
      >
        <RotateCw />
        <span className="label">Run again{passes === 1 && " with the written files"}</span>
      </button>
      <span className="passes">
        {passes > 1 && <span className="badge">Pass {passes}</span>}
        {passes > 1 && (
          <button type="button" className="link" onClick={() => changeSettings({ passes: 1 })}>
            Back to one
          </button>
        )}
        {!isSettled && (
          <button type="button" className="link" onClick={() => changeSettings({ passes: "auto" })}>
            Until settled
          </button>
        )}
      </span>
    </>
  );
}
