import { Maximize2, Minimize2 } from "lucide-react";
import { memo } from "react";
import { toggleMaximised } from "../store/actions.ts";
import { useStore, type PaneName } from "../store/store.ts";

export const MaximiseButton = memo(function MaximiseButton({ pane }: { pane: PaneName }) {
  const isMaximised = useStore((state) => state.maximised === pane);
  const label = isMaximised ? "Show all panes" : "Maximise this pane";
  return (
    <button
      type="button"
      className="icon-button maximise"
      data-pane={pane}
      aria-label={label}
      aria-keyshortcuts="Alt+Enter"
      title={`${label} (Alt+Enter)`}
      onClick={() => toggleMaximised(pane)}
    >
      {isMaximised ? <Minimize2 /> : <Maximize2 />}
    </button>
  );
});
