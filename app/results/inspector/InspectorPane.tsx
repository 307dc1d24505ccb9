import { Search } from "lucide-react";
import { lazy, useId, useState } from "react";
import { isJapanese } from "../../shell/engines.ts";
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
  { id: "input", label: "Input table" },
  { id: "output", label: "Output table" },
  { id: "codes", label: "xord/xchr/xprn" },
  { id: "catcodes", label: "Catcodes" },
];
const KCATCODES: Tab<InspectorTab> = { id: "kcatcodes", label: "Kcatcodes" };

export function InspectorPane() {
  const panel = useId();
  const [search, setSearch] = useState("");
  const [moment, setMoment] = useState<"caret" | "end">("end");
  const file = useStore((state) => state.caret?.file ?? state.project.main);
  const line = useStore((state) => (moment === "caret" ? (state.caret?.line ?? 1) : undefined));
  const japanese = useStore((state) => isJapanese(state.project.settings.engine));
  const chosen = useStore((state) => state.inspectorTab);
  const tab = chosen === "kcatcodes" && !japanese ? "catcodes" : chosen;
  const after = line === undefined ? undefined : { file, line };

  return (
    <section className="pane inspector" aria-label="Tables">
      <div className="pane-bar">
        <Tabs
          label="Tables"
          tabs={japanese ? [...TABS, KCATCODES] : TABS}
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
            placeholder={tab === "input" || tab === "output" ? "č, C4 8D, \\dash…" : "Character or hex code"}
            spellCheck={false}
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
        </label>
        {after && (
          <span className="muted moment">
            after {baseName(after.file)}:{after.line}
          </span>
        )}
        <Segmented
          label="State to show"
          options={{ caret: "At caret", end: "End of job" }}
          value={moment}
          onChange={setMoment}
        />
      </div>
      <div
        id={panel}
        className="pane-body"
        role="tabpanel"
        aria-label={[...TABS, KCATCODES].find(({ id }) => id === tab)?.label as string}
      >
        {tab === "input" || tab === "output" ? (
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
