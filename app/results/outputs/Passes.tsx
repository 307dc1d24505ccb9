import { RotateCw } from "lucide-react";
import { memo } from "react";
import { changeSettings } from "../../store/actions.ts";
import { MAX_PASSES } from "../../store/project.ts";
import { useStore } from "../../store/store.ts";

/** Further passes stay on: every edit then runs them all, so what is read back is never stale. */
export const Passes = memo(function Passes() {
  const passes = useStore((state) => state.project.settings.passes);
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
      {passes > 1 && (
        <span className="passes">
          <span className="badge">Pass {passes}</span>
          <button type="button" className="link" onClick={() => changeSettings({ passes: 1 })}>
            Back to one
          </button>
        </span>
      )}
    </>
  );
});
