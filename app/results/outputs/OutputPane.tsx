import { FileDown } from "lucide-react";
import { lazy, useId } from "react";
import type { OutputView } from "../../engine/worker/protocol.ts";
import { chooseTab } from "../../store/actions.ts";
import { useIsFirstLook, useRunner, useTrace } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { sizeText } from "../../ui/bytes.ts";
import { download } from "../../ui/download.ts";
import { Lazy } from "../../ui/Lazy.tsx";
import { MaximiseButton } from "../../ui/MaximiseButton.tsx";
import { Tabs, type Tab } from "../../ui/Tabs.tsx";
import { PAGES_TAB, useShowsPages } from "../pages/pagesTab.ts";
import { ByteView, DisplayControls, DownloadButton } from "./ByteView.tsx";
import { Frame } from "./Frame.tsx";
import { NextSteps } from "./NextSteps.tsx";
import { Passes } from "./Passes.tsx";
import { RunNotices } from "./RunNotices.tsx";
import { DRIVER_PDF, outputOfTab, outputTabs, pagesTabs, tabId } from "./tabs.tsx";

const PagesView = lazy(() => import("../pages/PagesView.tsx"));
const TypesetView = lazy(() => import("../typeset/TypesetView.tsx"));
const PdfView = lazy(() => import("../pdf/PdfView.tsx"));
const FindingsView = lazy(() => import("../findings/FindingsView.tsx"));

function View({ output }: { output: OutputView }) {
  if (output.kind === "pdf" && output.bytes.length > 0) return <PdfView file={output} />;
  return output.kind === "typeset" ? <TypesetView /> : <ByteView output={output} />;
}

export function OutputPane() {
  const panel = useId();
  const result = useRunner((state) => state.result);
  const findings = useRunner((state) => state.findings);
  const isFirstLook = useIsFirstLook();
  const tab = useStore((state) => state.outputTab);
  const pdf = result?.outputs.find(({ kind, bytes }) => kind === "pdf" && bytes.length > 0);
  // The PDF tab shows the strings of bookmarks decoded, in place of a tab of their own.
  const outputs = result?.outputs.filter(({ kind }) => !pdf || kind !== "pdf-strings") ?? [];
  const chosen = pdf && tab === "pdf-strings" ? pdf.name : tab;
  const showsPages = useShowsPages(result?.hasDrawing);
  const generation = useStore((state) => state.generation);
  const driverTabs = result?.hasDriverStrings ? [DRIVER_PDF] : [];
  const showsDriver = !showsPages && driverTabs[0]?.name === chosen;
  // A file that an unfinished edit keeps from being written comes back with its tab still chosen.
  const output =
    showsPages || showsDriver || chosen === "findings"
      ? undefined
      : (outputOfTab(outputs, chosen) ?? outputOfTab(outputs, "terminal"));
  const worst = (["error", "warning"] as const).find((level) => findings.some(({ severity }) => severity === level));
  const findingsTab: Tab<string> = {
    id: "findings",
    isPinned: true,
    label: <>Findings {findings.length > 0 && <span className={`badge ${worst ?? ""}`}>{findings.length}</span>}</>,
  };
  const [listTab, listName, List] = showsDriver ? [chosen, "PDF", PdfView] : ["findings", "Findings", FindingsView];
  const [otherTab, otherName] = showsPages ? [PAGES_TAB, "Pages"] : [listTab, listName];

  return (
    <Frame>
      <div className="pane-bar">
        <Tabs
          label="Outputs"
          tabs={[
            ...pagesTabs(result?.hasDrawing),
            ...outputTabs([...outputs, ...driverTabs], useTrace("selection")),
            findingsTab,
          ]}
          current={output ? tabId(output) : otherTab}
          panel={panel}
          onChange={chooseTab}
        />
        <MaximiseButton pane="outputs" />
      </div>
      <RunNotices />
      <NextSteps />
      <div id={panel} className="pane-body" role="tabpanel" aria-label={output?.name ?? otherName}>
        {showsPages && (
          <Lazy key={generation}>
            <PagesView />
          </Lazy>
        )}
        {result && !showsPages && (
          <Lazy key={output?.kind ?? listTab}>{output ? <View output={output} /> : <List />}</Lazy>
        )}
      </div>
      {output && output.kind !== "typeset" && output !== pdf && (
        <div className="pane-foot">
          {outputs.some(({ kind }) => kind === "written") && <Passes />}
          <span className="muted size">{sizeText(output.bytes.length)}</span>
          <DisplayControls output={output} />
          <DownloadButton output={output} />
          {pdf && (
            <button
              type="button"
              className="button"
              aria-label="Download the PDF"
              disabled={isFirstLook}
              onClick={() => download(pdf.name, pdf.bytes)}
            >
              <FileDown />
              PDF
            </button>
          )}
        </div>
      )}
    </Frame>
  );
}
