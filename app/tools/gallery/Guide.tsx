import { ArrowRight, ChevronDown, ChevronRight, Link, Play, Undo2, X } from "lucide-react";
import { useEffect, useId, useState } from "react";
import type { Opened } from "../../saving/share/description.ts";
import { pageUrl } from "../../saving/share/fragment.ts";
import { openFragment } from "../../saving/storage/start.ts";
import { notify, showDialog, showFile } from "../../store/actions.ts";
import { useStore } from "../../store/store.ts";
import { Prose } from "../../ui/Prose.tsx";
import { citationOf, exampleNamed, EXAMPLES } from "./catalog/catalog.ts";
import { MAIN_FILE, type Example } from "./example.ts";
import { withExperiment } from "./project.ts";
import "./guide.css";

/** What to look at and what to try in the open example. It stays through edits, until it is closed. */
export default function Guide() {
  const example = exampleNamed(useStore((state) => state.project.example));
  const generation = useStore((state) => state.generation);
  const [isOpen, setOpen] = useState(true);
  const body = useId();
  useEffect(() => example && showPanesOf(example), [example, generation]);
  if (!example) return null;

  const next = EXAMPLES[(EXAMPLES.indexOf(example) + 1) % EXAMPLES.length];
  const close = () => useStore.setState(({ project }) => ({ project: { ...project, example: undefined } }));
  return (
    <section className="pane guide" aria-label="About this example">
      <div className="pane-bar">
        <h2>
          <button type="button" aria-expanded={isOpen} aria-controls={body} onClick={() => setOpen(!isOpen)}>
            {isOpen ? <ChevronDown /> : <ChevronRight />}
            <span>
              <Prose text={example.title} />
            </span>
          </button>
        </h2>
        <span className="muted guide-citation">{citationOf(example)}</span>
        <button
          type="button"
          className="icon-button"
          {...named("Copy the example's link")}
          onClick={() => copyLink(example)}
        >
          <Link />
        </button>
        <button
          type="button"
          className="icon-button"
          {...named(`Next example: ${next.title}`)}
          onClick={() => void openFragment(`#example=${next.id}`)}
        >
          <ArrowRight />
        </button>
        <button type="button" className="icon-button" {...named("Close the guide")} onClick={close}>
          <X />
        </button>
      </div>
      <div id={body} className="guide-body" hidden={!isOpen}>
        <h3>Look</h3>
        <p>
          <Prose text={example.look} />
          {example.needs && <span className="muted"> It needs {example.needs} from TeX Live.</span>}
        </p>
        {example.converter && (
          <button type="button" className="button" onClick={openConverter}>
            Converter
          </button>
        )}
        <h3>Try</h3>
        <p>
          <Prose text={example.experiment.text} />
        </p>
        <TryButton key={generation} example={example} />
      </div>
    </section>
  );
}

const named = (label: string) => ({ "aria-label": label, title: label });

function showPanesOf({ output = "terminal", tab = output, table }: Example): void {
  // A link that selects an output byte has chosen its tab already.
  const { selection, outputTab } = useStore.getState();
  useStore.setState({ outputTab: selection?.kind === "output" ? outputTab : tab, inspectorTab: table ?? "input" });
}

/** The Converter takes the open file as its input. */
function openConverter(): void {
  if (useStore.getState().project.files.some(({ name }) => name === "sample.txt")) showFile("sample.txt");
  showDialog("converter");
}

async function copyLink({ id }: Example): Promise<void> {
  const url = pageUrl(`example=${id}`);
  try {
    await navigator.clipboard.writeText(url);
    notify({ severity: "note", text: "Copied the link to this example. For a link with your changes, use Share." });
  } catch {
    notify({ severity: "warning", text: `The browser would not copy it. The link is ${url}` });
  }
}

function TryButton({ example }: { example: Example }) {
  const [change, setChange] = useState<{ before: Opened; after: Opened }>();
  const isTried = useStore((state) => state.project === change?.after.project);
  const show = ({ project, selection }: Opened) =>
    useStore.setState({ project, selection, hover: undefined, diagnosis: undefined });

  const tryIt = async () => {
    const { project, selection } = useStore.getState();
    const after = await withExperiment(project, example);
    if (useStore.getState().project !== project) return;
    if (!after) {
      const action = { label: "Open it afresh", run: () => void openFragment(`#example=${example.id}`) };
      return notify({ severity: "warning", text: "This change does not fit the example as it is now.", action });
    }
    setChange({ before: { project, selection }, after });
    show(after);
    const { file = MAIN_FILE, replace, saveAs } = example.experiment;
    if (replace || saveAs) showFile(file);
  };

  return (
    <button type="button" className="button" onClick={() => (change && isTried ? show(change.before) : void tryIt())}>
      {isTried ? <Undo2 /> : <Play />}
      {isTried ? "Undo it" : "Try it"}
    </button>
  );
}
