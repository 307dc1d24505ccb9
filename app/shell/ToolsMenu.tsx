import { chooseFiles } from "../source/files/chooseFiles.ts";
import { openFiles } from "../source/files/openFiles.ts";
import { openProject, showDialog } from "../store/actions.ts";
import { DEFAULT_SETTINGS } from "../store/project.ts";
import { useStore } from "../store/store.ts";

const EMPTY_JOB = "\n\n\\bye\n";

function startAfresh(): void {
  const files = [{ name: "job.tex", bytes: new TextEncoder().encode(EMPTY_JOB) }];
  openProject({ files, main: "job.tex", settings: DEFAULT_SETTINGS });
}

const ITEMS: readonly (readonly [title: string, detail: string, run: () => void])[] = [
  ["Garbled text or log…", "See what it was, and what garbled it", () => showDialog("garbled")],
  ["Table generator…", "Write \\mubyte records or a TCX file for two encodings", () => showDialog("generator")],
  ["Converter…", "Step through a conversion, call by call", () => showDialog("converter")],
  ["Open files or a zip…", "Or drop them anywhere on the page", () => void chooseFiles().then(openFiles)],
  ["Open a folder…", "With everything in it", () => void chooseFiles("folder").then(openFiles)],
  ["Start an empty job", "What you have edited stays under Saved work", startAfresh],
  ["Keyboard…", "How to do everything without a pointer", () => showDialog("keyboard")],
];

export default function ToolsMenu({ onDone }: { onDone: () => void }) {
  const change = useStore((state) => state.lastChange);
  const items = change ? [...ITEMS, ["Undo", change.description, change.undo] as const] : ITEMS;
  return (
    <div className="menu">
      {items.map(([title, detail, run]) => (
        <button
          key={title}
          type="button"
          onClick={() => {
            onDone();
            run();
          }}
        >
          {title}
          <small>{detail}</small>
        </button>
      ))}
    </div>
  );
}
