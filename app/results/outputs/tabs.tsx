import type { Output } from "../../../core/internal-api.ts";
import type { Tab } from "../../ui/Tabs.tsx";
import type { Trace } from "../../engine/worker/trace.ts";
import { PAGES_TAB } from "../pages/pagesTab.ts";

type Named = Pick<Output, "name" | "kind">;

const ORDER: readonly Output["kind"][] = [
  "terminal",
  "log",
  "written",
  "specials",
  "pdf-strings",
  "typeset",
  "dvi",
  "pdf",
  "format",
];
const TITLES: Readonly<Record<string, string>> = {
  terminal: "Terminal",
  log: "Log",
  specials: "Specials",
  typeset: "Typeset",
  pdf: "PDF",
};

/** The PDF tab of a DVI job. No written file can have this name. */
export const DRIVER_PDF = { name: "/pdf", kind: "pdf" } as const;

export function tabId({ name, kind }: Named): string {
  return kind === "log" ? "log" : name;
}

/** The output that a tab shows. A selection names the log by its file name, which is accepted too. */
export function outputOfTab<Shown extends Named>(outputs: readonly Shown[], tab: string): Shown | undefined {
  return outputs.find(({ name }) => name === tab) ?? outputs.find((output) => tabId(output) === tab);
}

/** A tab for each output, with a dot where the selected character turns up. */
export function outputTabs(outputs: readonly Named[], trace: Trace | undefined): Tab<string>[] {
  const reached = new Set(trace?.outputs.map(({ output }) => output));
  const isViewed = trace?.journeys.some(({ steps }) => steps.at(-1)?.stage === "viewer") || reached.has("pdf-strings");
  for (const { name, kind } of outputs) if (kind === "pdf" && isViewed) reached.add(name);
  const distinct = new Map(outputs.map((output) => [tabId(output), output]));
  return [...distinct.values()]
    .sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind))
    .map((output) => ({
      id: tabId(output),
      title: reached.has(output.name) ? "The selection appears here" : undefined,
      label: (
        <>
          {TITLES[output.kind] ?? <span className="mono">{output.name}</span>}
          <span className={reached.has(output.name) ? "dot on" : "dot"} />
        </>
      ),
    }));
}

/** The first tab, for a job that has pages to draw. */
export function pagesTabs(hasDrawing: boolean | undefined): Tab<string>[] {
  return hasDrawing
    ? [
        {
          id: PAGES_TAB,
          label: (
            <>
              Pages
              <span className="dot" />
            </>
          ),
        },
      ]
    : [];
}
