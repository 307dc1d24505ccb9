import type { StoreApi } from "zustand";
import type { RunnerState } from "../../store/engineClient.ts";
import type { Project } from "../../store/project.ts";
import { useStore } from "../../store/store.ts";
import { changeBetween } from "../../source/document/difference.ts";

/** An error that is still there after this long without a key is not just a command half typed. */
const PAUSE_MILLISECONDS = 2500;
/** The most bytes that one key adds, as when it accepts a completion. More is a paste or a drop. */
const LONGEST_KEY = 32;

function addedBytes(before: Project, after: Project): number {
  const old = new Map(before.files.map(({ name, bytes }) => [name, bytes]));
  return after.files.reduce((sum, { name, bytes }) => {
    if (old.get(name) === bytes) return sum;
    const { start, newEnd } = changeBetween(old.get(name) ?? new Uint8Array(), bytes);
    return sum + newEnd - start;
  }, 0);
}

let isOwnChange = false;

/** Shows a tab without that counting as the user's choice. */
export function suggestTab(outputTab: string): void {
  isOwnChange = true;
  useStore.setState({ outputTab });
  isOwnChange = false;
}

/** Brings Findings forward when a run has errors, unless the user has chosen what to see. Returns how to stop. */
export function openFindingsOnErrors(runner: Pick<StoreApi<RunnerState>, "getState" | "subscribe">): () => void {
  let pause: ReturnType<typeof setTimeout> | undefined;
  // An example shows the output that makes its point, which may be the error itself.
  let hasChosen = useStore.getState().project.example !== undefined;
  /** The tab that Findings took the place of. */
  let displaced: string | undefined;

  const review = () => {
    const { result, busy } = runner.getState();
    const { project, outputTab, selection } = useStore.getState();
    if (!result || busy) return;
    if (result.errorCount === 0) {
      if (displaced) suggestTab(displaced);
      displaced = undefined;
      return;
    }
    const isTaken = hasChosen || selection?.kind === "output" || project.compare;
    if (isTaken || pause || outputTab === "findings") return;
    displaced = outputTab;
    suggestTab("findings");
  };

  const stopRunner = runner.subscribe(review);
  const stopStore = useStore.subscribe((state, before) => {
    const isAnotherJob = state.generation !== before.generation || state.project.main !== before.project.main;
    if (isAnotherJob) hasChosen = state.generation !== before.generation && state.project.example !== undefined;
    else if (state.outputTab !== before.outputTab && !isOwnChange) hasChosen = true;
    if (state.generation !== before.generation || hasChosen) displaced = undefined;
    if (state.project.files === before.project.files) return;
    clearTimeout(pause);
    const isKey = !isAnotherJob && addedBytes(before.project, state.project) <= LONGEST_KEY;
    const resume = () => {
      pause = undefined;
      review();
    };
    pause = isKey ? setTimeout(resume, PAUSE_MILLISECONDS) : undefined;
  });
  review();
  return () => {
    clearTimeout(pause);
    stopRunner();
    stopStore();
  };
}
