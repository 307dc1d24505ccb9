import { ArrowLeftRight, X } from "lucide-react";
import { lazy, useId, type ReactNode } from "react";
import { useStore as useZustand } from "zustand";
import { ByteView, DisplayControls, DownloadButton } from "../outputs/ByteView.tsx";
import { RunNotices } from "../outputs/RunNotices.tsx";
import { outputOfTab, outputTabs, pagesTabs, tabId } from "../outputs/tabs.tsx";
import { PAGES_TAB, useShowsPages } from "../pages/pagesTab.ts";
import { MainChoices } from "../../shell/MainChoices.tsx";
import { OptionsButton } from "../../shell/OptionsButton.tsx";
import { changeSettings, chooseTab, selectOutput, setCompare } from "../../store/actions.ts";
import type { EngineClient } from "../../store/engineClient.ts";
import type { Settings } from "../../store/project.ts";
import { compareRunner, mainRunner, RunnerContext, useTrace } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { Lazy } from "../../ui/Lazy.tsx";
import { MaximiseButton } from "../../ui/MaximiseButton.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import type { OutputView } from "../../engine/worker/protocol.ts";
import { bannerLength } from "./banner.ts";
import { useDifferences } from "./useDifferences.ts";
import { useWording } from "./useWording.ts";
import "./compare.css";

const ComparedPages = lazy(() => import("./ComparedPages.tsx"));
const TypesetView = lazy(() => import("../typeset/TypesetView.tsx"));
const NOTHING = new Uint8Array();

/** The same job under two settings, side by side. */
export default function ComparePane() {
  const panel = useId();
  const settings = useStore((state) => state.project.settings);
  const other = useStore((state) => state.project.compare) ?? settings;
  const outputsA = useZustand(mainRunner.store, (state) => state.result?.outputs) ?? [];
  const outputsB = useZustand(compareRunner.store, (state) => state.result?.outputs) ?? [];
  const all = [...outputsA, ...outputsB];
  const drawsA = useZustand(mainRunner.store, (state) => state.result?.hasDrawing);
  const drawsB = useZustand(compareRunner.store, (state) => state.result?.hasDrawing);
  const showsPages = useShowsPages(drawsA || drawsB);
  const wordings = [useWording(mainRunner, showsPages), useWording(compareRunner, showsPages)];
  const chosen = useStore((state) => state.outputTab);
  const shown = showsPages ? undefined : (outputOfTab(all, chosen) ?? outputOfTab(all, "terminal"));
  const tab = shown ? tabId(shown) : "terminal";
  const [a, b] = showsPages ? [] : [outputOfTab(outputsA, tab), outputOfTab(outputsB, tab)];
  const [comparedA, comparedB] = showsPages ? wordings : [a, b];
  const marks = useDifferences(comparedA?.bytes ?? NOTHING, comparedB?.bytes ?? NOTHING);
  const areAlike = marks && comparedA && comparedB && !marks.some((side) => side.includes(1));
  const pagesOf = (side: 0 | 1) =>
    showsPages && <ComparedPages wording={wordings[side]} marks={comparedA && comparedB && marks?.[side]} />;
  const swap = () =>
    useStore.setState(({ project }) => ({ project: { ...project, settings: other, compare: settings } }));

  return (
    <section className="pane compare" aria-label="Compare">
      <div className="pane-bar">
        <Tabs
          label="Outputs"
          tabs={[...pagesTabs(drawsA || drawsB), ...outputTabs(all, useTrace("selection"))]}
          current={showsPages ? PAGES_TAB : tab}
          panel={panel}
          onChange={chooseTab}
        />
        <button type="button" className="icon-button" aria-label="Swap the sides" title="Swap the sides" onClick={swap}>
          <ArrowLeftRight />
        </button>
        <MaximiseButton pane="compare" />
        <button
          type="button"
          className="icon-button"
          aria-label="Close Compare"
          title="Close Compare"
          onClick={() => setCompare(undefined)}
        >
          <X />
        </button>
      </div>
      <div id={panel} className="compare-sides" role="tabpanel" aria-label={shown?.name ?? "Outputs"}>
        <Side
          runner={mainRunner}
          settings={settings}
          onChange={changeSettings}
          output={a}
          marks={marks?.[0]}
          pages={pagesOf(0)}
        />
        <Side
          runner={compareRunner}
          settings={other}
          onChange={(change) => setCompare({ ...other, ...change })}
          output={b}
          marks={marks?.[1]}
          pages={pagesOf(1)}
        />
      </div>
      <div className="pane-foot">
        <span className="muted size verdict" aria-live="polite">
          {areAlike && (showsPages ? "The two sides read the same." : "The two sides are the same, byte for byte.")}
        </span>
        {shown && shown.kind !== "typeset" && <DisplayControls output={shown} />}
      </div>
    </section>
  );
}

interface SideProps {
  readonly runner: EngineClient;
  readonly settings: Settings;
  readonly onChange: (change: Partial<Settings>) => void;
  readonly output: OutputView | undefined;
  readonly marks: Uint8Array | undefined;
  /** Shown where there is no `output`. */
  readonly pages: ReactNode;
}

function Side({ runner, settings, onChange, output, marks, pages }: SideProps) {
  const name = runner.side.toUpperCase();
  const hasRun = useZustand(runner.store, (state) => state.result !== undefined);
  const busy = useZustand(runner.store, (state) => state.busy);
  const differs = (start: number, end: number) => marks?.subarray(start, end).includes(1) ?? false;
  return (
    <RunnerContext value={runner}>
      <div className="compare-side" role="group" aria-label={`Side ${name}`} aria-busy={busy}>
        <div className="toolbar">
          <b className="side-name">{name}</b>
          <MainChoices settings={settings} onChange={onChange} />
          <OptionsButton settings={settings} onChange={onChange} />
        </div>
        <RunNotices />
        <div className="pane-body">
          {!output ? (
            <Lazy>{pages || (hasRun && <p className="empty">This side has no such output.</p>)}</Lazy>
          ) : output.kind === "typeset" ? (
            <Lazy>
              <TypesetView />
            </Lazy>
          ) : (
            <ByteView output={output} differs={differs} />
          )}
        </div>
        {output && output.kind !== "typeset" && (
          <div className="pane-foot">
            <NextDifference runner={runner} output={output} marks={marks} />
            <span className="size" />
            <DownloadButton output={output} />
          </div>
        )}
      </div>
    </RunnerContext>
  );
}

function NextDifference({
  runner: { side },
  output,
  marks,
}: Pick<SideProps, "runner" | "marks"> & { output: OutputView }) {
  const first = marks?.indexOf(1, bannerLength(output)) ?? -1;
  if (!marks || first < 0) return null;
  const goOn = () => {
    const { selection } = useStore.getState();
    const isHere = selection?.kind === "output" && selection.output === output.name && (selection.side ?? "a") === side;
    const past = isHere ? marks.indexOf(0, selection.offset) : -1;
    const next = past < 0 ? -1 : marks.indexOf(1, past);
    selectOutput(output.name, Math.max(first, next), side === "b" ? side : undefined);
  };
  return (
    <button type="button" className="button quiet" onClick={goOn}>
      Next difference
    </button>
  );
}
