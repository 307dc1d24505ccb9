import { useEffect } from "react";
import { flushSync } from "react-dom";
import { toggleMaximised } from "../store/actions.ts";
import { useStore, type PaneName } from "../store/store.ts";

/** The part of a pane that takes keys, best first. */
const TARGETS = [
  ".monaco-editor [role=textbox], .monaco-editor textarea",
  ".pane-body [tabindex='0'], .journey-body",
  "[tabindex='0'], button",
];

/** F6 goes from pane to pane. It is also the way out of the editor, which keeps Tab for itself. Alt+Enter maximises. */
export function usePaneKeys(): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      const maximises = event.key === "Enter" && event.altKey;
      if ((event.key !== "F6" && !maximises) || document.querySelector("dialog[open]")) return;
      event.preventDefault();
      event.stopPropagation();
      const { maximised } = useStore.getState();
      if (maximises) {
        const button = document.activeElement?.closest(".pane")?.querySelector<HTMLElement>(".maximise");
        return toggleMaximised(maximised ?? (button?.dataset.pane as PaneName | undefined) ?? "source");
      }
      // A hidden pane cannot take the focus.
      if (maximised) flushSync(() => toggleMaximised(maximised));
      const targetOf = (pane: Element) =>
        TARGETS.map((target) => pane.querySelector<HTMLElement>(target)).find(Boolean);
      const panes = [...document.querySelectorAll(".header, .pane")].filter(targetOf);
      const current = panes.findIndex((pane) => pane.contains(document.activeElement));
      targetOf(panes.at((event.shiftKey ? Math.max(current, 0) - 1 : current + 1) % panes.length)!)?.focus();
    };
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, []);
}
