import { Wrench } from "lucide-react";
import type { ReactNode } from "react";
import { applyFix } from "../../store/actions.ts";
import { useRunner, useTrace } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { Prose } from "../../ui/Prose.tsx";
import { concernsGlyphs, findingAt } from "./pageMarks.ts";

/** Why the selected glyph is wrong, or else the first that is; and the cure. `children` count the faults. */
export function Cause({ children }: { children: ReactNode }) {
  const findings = useRunner((state) => state.findings).filter(concernsGlyphs);
  const isFresh = useRunner((state) => state.findingsFresh);
  const canFix = useStore(({ editorMode, project }) => editorMode !== "read-only" && !project.compare);
  const finding = findingAt(findings, useTrace("selection")?.sources[0]) ?? findings[0];
  const fix = canFix ? finding?.fix : undefined;
  return (
    <div className="cause">
      {children}
      {finding && (
        <p title={finding.message}>
          <Prose text={finding.message} />
        </p>
      )}
      {fix && (
        // A fix counts bytes, so it must wait for the findings of the latest edit.
        <button
          type="button"
          className="button primary"
          title={fix.title}
          disabled={!isFresh}
          onClick={() => applyFix(fix)}
        >
          <Wrench /> Fix
        </button>
      )}
    </div>
  );
}
