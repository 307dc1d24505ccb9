import { ExternalLink, RotateCcw } from "lucide-react";
import { SourcePane } from "../../source/files/SourcePane.tsx";
import { InspectorPane } from "../../results/inspector/InspectorPane.tsx";
import { JourneyStrip } from "../../results/journey/JourneyStrip.tsx";
import { OutputPane } from "../../results/outputs/OutputPane.tsx";
import { pageUrl } from "../../saving/share/fragment.ts";
import { useLink } from "../../saving/share/useLink.ts";
import { Notices } from "../../shell/Notices.tsx";
import type { Project } from "../../store/project.ts";
import { useStore } from "../../store/store.ts";
import { Lazy } from "../../ui/Lazy.tsx";
import type { Pane } from "./options.ts";
import "./embed.css";

interface Props {
  readonly panes: readonly Pane[];
  readonly readOnly: boolean;
  readonly original: Project;
  readonly onReset: () => void;
}

export function Embed({ panes, readOnly, original, onReset }: Props) {
  const project = useStore((state) => state.project);
  const shows = (pane: Pane): boolean => panes.includes(pane);
  const hint = shows("source") && !readOnly ? "Edit the source, or click a character." : "Click a character.";
  return (
    <div className="embed">
      <main>
        <Lazy>
          {panes.some((pane) => pane !== "journey") && (
            <div className="embed-panes">
              {shows("source") && <SourcePane compact />}
              {shows("tables") && <InspectorPane />}
              {shows("output") && <OutputPane />}
            </div>
          )}
          {shows("journey") && <JourneyStrip />}
        </Lazy>
      </main>
      <footer>
        <img src="./icon.svg" alt="" />
        <span className="badge">{project.settings.engine}</span>
        <span className="muted hint">{hint}</span>
        {project !== original && (
          <button type="button" className="button quiet" onClick={onReset}>
            <RotateCcw />
            Reset
          </button>
        )}
        <OpenInPlayground />
      </footer>
      <Notices />
    </div>
  );
}

/** Takes the reader's edits along. */
function OpenInPlayground() {
  const { fragment = location.hash.slice(1) } = useLink();
  return (
    <a className="button quiet" href={pageUrl(fragment)} target="_blank">
      Open in playground
      <ExternalLink />
    </a>
  );
}
