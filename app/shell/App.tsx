import { lazy, useState } from "react";
import { DropZone } from "../source/files/DropZone.tsx";
import { SourcePane } from "../source/files/SourcePane.tsx";
import { InspectorPane } from "../results/inspector/InspectorPane.tsx";
import { JourneyStrip } from "../results/journey/JourneyStrip.tsx";
import { OutputPane } from "../results/outputs/OutputPane.tsx";
import { compareRunner, RunnerContext } from "../store/runner.ts";
import { useStore } from "../store/store.ts";
import { Lazy } from "../ui/Lazy.tsx";
import { Segmented } from "../ui/Segmented.tsx";
import { useMediaQuery } from "../ui/useMediaQuery.ts";
import { Dialogs } from "./Dialogs.tsx";
import { Header } from "./Header.tsx";
import { Notices } from "./Notices.tsx";
import { Split } from "./Split.tsx";
import { usePaneKeys } from "./usePaneKeys.ts";
import "./shell.css";

const ComparePane = lazy(() => import("../results/compare/ComparePane.tsx"));
const Guide = lazy(() => import("../tools/gallery/Guide.tsx"));

export function App() {
  const isPhone = useMediaQuery("(max-width: 700px)");
  const comparing = useStore((state) => state.project.compare !== undefined);
  usePaneKeys();
  const layout = `${isPhone ? "phone" : "wide"}${comparing ? "-compare" : ""}`;
  return (
    <div className="app">
      <Header />
      <main>
        <Split
          id={`journey-${layout}`}
          label="Height of the journey"
          orientation="vertical"
          size={comparing ? (isPhone ? 280 : 380) : isPhone ? 204 : 196}
        >
          <Split
            id={`results-${layout}`}
            label="Size of the source"
            orientation={isPhone ? "vertical" : "horizontal"}
            size={comparing ? "62%" : "52%"}
          >
            <GuidedSource />
            <Lazy key={layout}>{comparing ? <ComparePane /> : isPhone ? <PhoneResults /> : <Results />}</Lazy>
          </Split>
          <Lazy>{comparing ? <BothJourneys /> : <JourneyStrip />}</Lazy>
        </Split>
      </main>
      <Dialogs />
      <Notices />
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
  const [shown, setShown] = useState<"outputs" | "tables">("outputs");
  return (
    <div className="stack">
      <Segmented label="Pane" options={{ outputs: "Outputs", tables: "Tables" }} value={shown} onChange={setShown} />
      {shown === "outputs" ? <OutputPane /> : <InspectorPane />}
    </div>
  );
}

function BothJourneys() {
  return (
    <div className="stack">
      <JourneyStrip title="Journey A" />
      <RunnerContext value={compareRunner}>
        <JourneyStrip title="Journey B" />
      </RunnerContext>
    </div>
  );
}
