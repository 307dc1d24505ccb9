import { WandSparkles } from "lucide-react";
import { useMemo } from "react";
import { fixable } from "../../../core/internal-api.ts";
import { useRunner } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { counted } from "../../ui/bytes.ts";
import { conversionOfAll } from "./fixes.ts";
import { fixAll } from "./fixing.ts";

export function FixAllBar() {
  const findings = useRunner((state) => state.findings);
  const files = useRunner((state) => state.findingsFiles);
  const isFresh = useRunner((state) => state.findingsFresh);
  const isBusy = useStore((state) => state.fixing?.isBusy);
  // An example is there for its one fault.
  const isOwn = useStore(({ editorMode, project }) => editorMode === "eager" && !project.example);
  const conversion = useMemo(() => files && conversionOfAll(files, findings), [files, findings]);
  const count = fixable(findings).length;
  if (count === 0 || !isOwn) return null;
  const disabled = !isFresh || isBusy;
  return (
    <div className="fix-all">
      <button type="button" className="button primary" disabled={disabled} onClick={() => void fixAll()}>
        <WandSparkles /> Fix all
      </button>
      {conversion?.edits.some(({ file }) => file !== conversion.edits[0].file) && (
        <button type="button" className="button" disabled={disabled} onClick={() => void fixAll(1)}>
          {conversion.title}
        </button>
      )}
      <span className="muted">
        {count} of {counted(findings.length, "finding")} with a fix
      </span>
    </div>
  );
}
