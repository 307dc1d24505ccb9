import { createContext, useContext, useId, useLayoutEffect } from "react";
import { useStore as useZustand } from "zustand";
import { useShallow } from "zustand/shallow";
import type { Place } from "../../core/internal-api.ts";
import type { QueryAnswer, QueryInput, QueryName } from "../engine/worker/protocol.ts";
import type { Trace } from "../engine/worker/trace.ts";
import { notify } from "./actions.ts";
import { EngineClient, type RunnerState } from "./engineClient.ts";
import type { Selection } from "./project.ts";
import { findFile, useStore, type Pointer } from "./store.ts";

const spawn = () => new Worker(new URL("../engine/worker/worker.ts", import.meta.url), { type: "module" });

export const mainRunner = new EngineClient("a", spawn, document.baseURI);
/** Has a worker only while Compare is open. */
export const compareRunner = new EngineClient("b", spawn, document.baseURI);

/** The run that the panes below show. */
export const RunnerContext = createContext(mainRunner);

export function useRunner<Value>(selector: (state: RunnerState) => Value): Value {
  return useZustand(useContext(RunnerContext).store, selector);
}

/** Whether the outputs are new only as far as the page of the last edit. */
export const useIsFirstLook = (): boolean => useRunner(({ result, whole }) => result !== whole);

/** Keeps a query answered. Until the worker has caught up, gives the answer to the input before. */
export function useQuery<Name extends QueryName>(name: Name, input: QueryInput<Name> | undefined) {
  const runner = useContext(RunnerContext);
  const slot = useId();
  useLayoutEffect(() => runner.watch(slot, name, input));
  useLayoutEffect(() => () => runner.watch(slot, name, undefined), [runner, slot, name]);
  return useRunner(({ answers }) => answers[slot]) as QueryAnswer<Name> | undefined;
}

type TraceSlot = "selection" | "hover";

export function useTrace(slot: TraceSlot): Trace | undefined {
  return useRunner(({ answers }) => answers[slot]) as Trace | undefined;
}

/** A part of a trace. Each run brings a new trace, which need not render those who see no change in theirs. */
export function useTraced<Part>(slot: TraceSlot, partOf: (trace: Trace) => Part): Part | undefined {
  return useRunner(useShallow(({ answers }) => (answers[slot] ? partOf(answers[slot] as Trace) : undefined)));
}

export function runnerOf(pointer: Pointer | undefined): EngineClient {
  return pointer?.side === "b" ? compareRunner : mainRunner;
}

/** From here on, every change of the project is run at once, and the selection is traced. */
export function startRunner(): void {
  mainRunner.start();
  const follow = () => {
    const { files, main, settings, compare } = useStore.getState().project;
    if (files.length === 0) return;
    // Half a run would differ from the other side in everything that it lacks.
    mainRunner.run({ files, main, settings, wantsFirstLook: !compare });
    if (compare) compareRunner.run({ files, main, settings: compare });
    else compareRunner.stop();
  };
  useStore.subscribe((state, before) => {
    if (state.project !== before.project) follow();
    if (state.selection !== before.selection || state.hover !== before.hover) watchTraces();
  });
  for (const runner of [mainRunner, compareRunner]) {
    runner.store.subscribe((state, before) => {
      if (state.answers === before.answers) return;
      watchTraces();
      if (state.answers.selection !== before.answers.selection) revealSelection(runner);
    });
  }
  follow();
  watchTraces();
}

/** Runs the project again in new workers, which know nothing of the files that the old ones found or missed. */
export function restartRunners(): void {
  for (const runner of useStore.getState().project.compare ? [mainRunner, compareRunner] : [mainRunner]) {
    runner.stop();
    runner.retry();
  }
}

function watchTraces(): void {
  for (const slot of ["selection", "hover"] as const) {
    const pointer = useStore.getState()[slot];
    for (const runner of [mainRunner, compareRunner]) runner.watch(slot, "trace", seenFrom(runner, pointer, slot));
  }
}

/** The two sides of Compare have only their source in common, so each follows the other's selection through it. */
function seenFrom(runner: EngineClient, pointer: Pointer | undefined, slot: TraceSlot): Selection | undefined {
  const owner = runnerOf(pointer);
  if (!pointer || pointer.kind === "source" || owner === runner) return pointer;
  const source = (owner.store.getState().answers[slot] as Trace | undefined)?.exact?.source;
  return source ? { kind: "source", file: source.file, offset: source.start } : undefined;
}

let revealed: Pointer | undefined;

/** Scrolls the editor to what was picked in another pane: once, and not again with each run. */
function revealSelection(runner: EngineClient): void {
  const { selection, project } = useStore.getState();
  const trace = runner.store.getState().answers.selection as Trace | undefined;
  if (!trace || selection === revealed || runnerOf(selection) !== runner) return;
  if (JSON.stringify(trace.of) !== JSON.stringify(selection)) return;
  revealed = selection;
  const place = selection?.kind === "record" ? trace.declarations[0] : trace.exact?.source;
  if (!place) return;
  if (selection?.kind === "record" || project.files.some(({ name }) => name === place.file)) {
    void openPlace(place, runner);
  }
}

/** Shows a place in the editor. A file that is not the project's opens read-only. */
export async function openPlace(place: Place, runner = mainRunner, focus = false): Promise<void> {
  const { file } = place;
  if (!useStore.getState().project.files.some(({ name }) => name === file)) {
    const bytes = await runner.ask("source", { file });
    if (!bytes) return notify({ severity: "warning", text: `The text of ${file} is not available.` });
    const { encoding } = findFile(useStore.getState(), file) ?? {};
    useStore.setState({ reference: { name: file, bytes, encoding } });
  }
  useStore.setState({ activeFile: file, reveal: { ...place, focus } });
  if (focus && useStore.getState().maximised !== "source") useStore.setState({ maximised: undefined });
}
