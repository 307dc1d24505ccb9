import { lazy, useEffect } from "react";
import { DropZone } from "../source/files/DropZone.tsx";
import { SourcePane } from "../source/files/SourcePane.tsx";
import { openFindingsOnErrors } from "../results/findings/openOnErrors.ts";
import { InspectorPane } from "../results/inspector/InspectorPane.tsx";
import { JourneyStrip } from "../results/journey/JourneyStrip.tsx";
import { useIsJourneyEmpty } from "../results/journey/useIsEmpty.ts";
import { OutputPane } from "../results/outputs/OutputPane.tsx";
import { compareRunner, mainRunner, RunnerContext } from "../store/runner.ts";
import { useStore } from "../store/store.ts";
import { Lazy } from "../ui/Lazy.tsx";
import { Segmented } from "../ui/Segmented.tsx";
import { useMediaQuery } from "../ui/useMediaQuery.ts";
import { Dialogs } from "./Dialogs.tsx";
import { Header } from "./Header.tsx";
import { useManifest } from "./manifest.ts";
import { Notices } from "./Notices.tsx";
import { Split } from "./Split.tsx";
import { usePaneKeys } from "./usePaneKeys.ts";
import "./shell.css";

const ComparePane = lazy(() => import("../results/compare/ComparePane.tsx"));
const TreeBar = lazy(() => import("./tree/TreeBar.tsx"));
const Guide = lazy(() => import("../tools/gallery/Guide.tsx"));

const JOURNEY_HEIGHTS = { wide: 196, phone: 204, "wide-compare": 290, "phone-compare": 300 };

export function App() {
  const isPhone = useMediaQuery("(max-width: 700px)");
  const comparing = useStore((state) => state.project.compare !== undefined);
  const maximised = useStore((state) => state.maximised);
  const isJourneyEmpty = useIsJourneyEmpty();
  const hasOwnTree = useManifest()?.tree !== undefined;
  usePaneKeys();
  useEffect(() => openFindingsOnErrors(mainRunner.store), []);
  const screen = isPhone ? "phone" : "wide";
  const layout = comparing ? (`${screen}-compare` as const) : screen;
  // A pane that another layout had is not there to be restored.
  useEffect(() => useStore.setState({ maximised: undefined }), [layout]);
  const OwnResults = isPhone ? PhoneResults : Results;
  return (
    <div className="app" data-layout={layout} data-maximised={maximised}>
      <Header />
      {hasOwnTree && (
        <Lazy fallback={<></>}>
          <TreeBar />
        </Lazy>
      )}
      <main>
        <Split
          id={`journey-${layout}`}
          label="Height of the journey"
          orientation="vertical"
          size={JOURNEY_HEIGHTS[layout]}
          collapsed={isJourneyEmpty}
        >
          <div className="workspace">
            <Split
              id={`results-${layout}`}
              label="Size of the source"
              orientation={isPhone ? "vertical" : "horizontal"}
              size={comparing ? "58%" : "52%"}
            >
              <GuidedSource />
              <Lazy key={layout}>{comparing ? <ComparePane /> : <OwnResults />}</Lazy>
            </Split>
            <Notices />
          </div>
          <Lazy>{comparing ? <BothJourneys /> : <JourneyStrip />}</Lazy>
        </Split>
      </main>
      <Dialogs />
      <DropZone />
    </div>
  );
}

function GuidedSource() {
  const hasGuide = useStore((state) => state.project.example !== undefined);
  return (
    <div className="stack">
      {hasGuide && (
        <Lazy fallback={<></>}>
          <Guide />
        </Lazy>
      )}
      <Lazy>
        <SourcePane />
      </Lazy>
    </div>
  );
}

function Results() {
  return (
    <Split id="outputs" label="Height of the tables" orientation="vertical" size="50%">
      <InspectorPane />
      <OutputPane />
    </Split>
  );
}

function PhoneResults() {
  const shown = useStore((state) => state.phonePane);
  const setShown = (phonePane: typeof shown) => useStore.setState({ phonePane });
  return (
    <div className="stack">
      <Segmented label="Pane" options={{ outputs: "Outputs", tables: "Tables" }} value={shown} onChange={setShown} />
      {shown === "outputs" ? <OutputPane /> : <InspectorPane />}
    </div>
  );
}

function BothJourneys() {
  return (
    <div className="stack both-journeys">
      <JourneyStrip title="Journey A" />
      <RunnerContext value={compareRunner}>
        <JourneyStrip title="Journey B" />
      </RunnerContext>
    </div>
  );
}
