import { Search } from "lucide-react";
import { lazy, useId, useState } from "react";
import { isJapanese } from "../../../core/internal-api.ts";
import { useRunner } from "../../store/runner.ts";
import { useStore, type InspectorTab } from "../../store/store.ts";
import { baseName } from "../../ui/bytes.ts";
import { Lazy } from "../../ui/Lazy.tsx";
import { MaximiseButton } from "../../ui/MaximiseButton.tsx";
import { Segmented } from "../../ui/Segmented.tsx";
import { Tabs, type Tab } from "../../ui/Tabs.tsx";
import { RecordTable } from "./RecordTable.tsx";
import "./inspector.css";

const CodeTables = lazy(() => import("./CodeTables.tsx"));

const TABS: readonly Tab<InspectorTab>[] = [
  { id: "characters", label: "Characters" },
  { id: "input", label: "Input table" },
  { id: "output", label: "Output table" },
  { id: "codes", label: "xord/xchr/xprn" },
  { id: "catcodes", label: "Catcodes" },
  { id: "kcatcodes", label: "Kcatcodes" },
];

export function InspectorPane() {
  const panel = useId();
  const [search, setSearch] = useState("");
  const [moment, setMoment] = useState<"caret" | "end">("end");
  const file = useStore((state) => state.caret?.file ?? state.project.main);
  const line = useStore((state) => (moment === "caret" ? (state.caret?.line ?? 1) : undefined));
  const japanese = useStore((state) => isJapanese(state.project.settings.engine));
  const chosen = useStore((state) => state.inspectorTab);
  const latex = useRunner(({ result }) => result?.tables.latex ?? false);
  const mubyte = useRunner(({ result }) => result?.tables.mubyte ?? true);
  const present = {
    characters: latex,
    input: mubyte,
    output: mubyte,
    codes: true,
    catcodes: true,
    kcatcodes: japanese,
  };
  const tabs = TABS.filter(({ id }) => present[id]);
  const fallback = chosen === "kcatcodes" ? "catcodes" : tabs[0].id;
  const tab = present[chosen] ? chosen : fallback;
  const isList = tab === "characters" || tab === "input" || tab === "output";
  const after = line === undefined ? undefined : { file, line };

  return (
    <section className="pane inspector" aria-label="Tables">
      <div className="pane-bar">
        <Tabs
          label="Tables"
          tabs={tabs}
          current={tab}
          panel={panel}
          onChange={(inspectorTab) => useStore.setState({ inspectorTab })}
        />
        <MaximiseButton pane="inspector" />
      </div>
      <div className="toolbar">
        <label className="search">
          <Search />
          <input
            type="search"
            className="input"
            aria-label="Search the table"
            placeholder={
              isList ? `č, C4 8D, ${tab === "characters" ? "U+010D, \\v" : "\\dash"}…` : "Character or hex code"
            }
            spellCheck={false}
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
        </label>
        {after && tab !== "characters" && (
          <span className="muted moment">
            after {baseName(after.file)}:{after.line}
          </span>
        )}
        {tab !== "characters" && (
          <Segmented
            label="State to show"
            options={{ caret: "At caret", end: "End of job" }}
            value={moment}
            onChange={setMoment}
          />
        )}
      </div>
      <div
        id={panel}
        className="pane-body"
        role="tabpanel"
        aria-label={TABS.find(({ id }) => id === tab)?.label as string}
      >
        {isList ? (
          <RecordTable key={tab} side={tab} search={search} after={after} />
        ) : (
          <Lazy>
            <CodeTables tab={tab} search={search.trim()} after={after} />
          </Lazy>
        )}
      </div>
    </section>
  );
}
