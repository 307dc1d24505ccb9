import type { Finding } from "../../../core/internal-api.ts";
import type { RunnerState } from "../../store/engineClient.ts";
import { mainRunner } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { PAGES_TAB } from "../pages/pagesTab.ts";
import { suggestTab } from "./openOnErrors.ts";

const USES = ["click", "keydown"];

/** Waits for all passes of the project as it is now, and their findings. Undefined if it changes first or cannot run. */
export function diagnosed(withFixes = true): Promise<RunnerState | undefined> {
  const { files, main, settings } = useStore.getState().project;
  return new Promise((resolve) => {
    const check = () => {
      const { project } = useStore.getState();
      const state = mainRunner.store.getState();
      const isOver = project.files !== files || project.main !== main || project.settings !== settings;
      const isDone = state.findingsFresh && !(withFixes && state.isTryingFixes);
      if (!isOver && (state.busy || !(isDone || state.failure))) return;
      for (const stop of stops) stop();
      resolve(isOver || state.failure ? undefined : state);
    };
    const stops = [mainRunner.store.subscribe(check), useStore.subscribe(check)];
    check();
  });
}

/** Once the job has run, shows its faults, or else its pages, or else the terminal, unless the user has turned to one. */
export async function showOutcome(): Promise<void> {
  let isPicked = false;
  const onUse = ({ target }: Event) => {
    isPicked ||= target instanceof Element && target.closest(".outputs :is([role=tab], [role=tabpanel])") !== null;
  };
  for (const type of USES) addEventListener(type, onUse, true);
  const { result, findings = [] } = (await diagnosed(false)) ?? {};
  for (const type of USES) removeEventListener(type, onUse, true);
  if (!result || result.stop || isPicked || useStore.getState().project.compare) return;
  const hasPages = result.outputs.some(({ kind, bytes }) => kind === "typeset" && bytes.length > 0);
  // A drawn page marks the places of warnings, and gives their causes.
  const isUnseen = ({ severity }: Finding) => severity === "error" || (severity === "warning" && !result.hasDrawing);
  if (findings.some(isUnseen)) suggestTab("findings");
  else if (result.hasDrawing) suggestTab(PAGES_TAB);
  else suggestTab(hasPages ? "typeset" : "terminal");
}
