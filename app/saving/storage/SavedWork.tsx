import { FilePlus, Trash2 } from "lucide-react";
import { useCallback, useEffect, useState } from "react";
import { inert } from "../../../core/internal-api.ts";
import type { Opened } from "../share/description.ts";
import { DEFAULT_SETTINGS } from "../../store/project.ts";
import { counted, sizeText } from "../../ui/bytes.ts";
import { autosave } from "./autosave.ts";
import type { WorkSummary } from "./database.ts";
import "./storage.css";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

function emptyProject(): Opened {
  const file = { name: "job.tex", bytes: new TextEncoder().encode("\n\\bye\n"), encoding: "utf-8" };
  return { project: { files: [file], main: file.name, settings: DEFAULT_SETTINGS } };
}

export default function SavedWork({ onDone }: { onDone: () => void }) {
  const [works, setWorks] = useState<readonly WorkSummary[]>();
  const [problem, setProblem] = useState<string>();
  const [deleted, setDeleted] = useState<{ id: string; opened: Opened }>();

  /** Carries out a change, and shows the list as it is afterwards. */
  const act = useCallback(async (change?: () => Promise<void>) => {
    setProblem(undefined);
    try {
      await change?.();
      // After the change, which may have made room.
      autosave.flush();
      setWorks(await (await autosave.open()).list());
    } catch {
      setProblem("The browser's storage is blocked or full. Keep a zip or a link from Share instead.");
    }
  }, []);
  useEffect(() => void act(), [act]);

  async function open(id: string): Promise<void> {
    if (id === autosave.currentId || (await autosave.resume(id))) onDone();
    else setProblem("That work has been deleted in another tab, or is damaged.");
  }

  async function remove(id: string): Promise<void> {
    const opened = await autosave.remove(id);
    if (opened) setDeleted({ id, opened });
    else setProblem("That work is open in another tab. Close it there first.");
  }

  async function restore({ id, opened }: NonNullable<typeof deleted>): Promise<void> {
    await (await autosave.open()).save(id, opened);
    setDeleted(undefined);
  }

  function startAfresh(): void {
    autosave.show(emptyProject());
    onDone();
  }

  return (
    <div className="saved-work">
      <div className="saved-work-head">
        <p className="muted">Each project is saved in this browser as you type. Nothing leaves your computer.</p>
        <button type="button" className="button" onClick={startAfresh}>
          <FilePlus />
          New project
        </button>
      </div>
      {problem && (
        <p className="notice warning" role="alert">
          {problem}
        </p>
      )}
      {deleted && (
        <div className="notice" role="status">
          <p>Deleted {inert(deleted.opened.project.main)}.</p>
          <button type="button" className="button" onClick={() => void act(() => restore(deleted))}>
            Undo
          </button>
        </div>
      )}
      {works?.length === 0 && <p className="empty">Nothing yet. A project appears here with your first edit.</p>}
      <ul>
        {works?.map((work) => (
          <Row
            key={work.id}
            work={work}
            onOpen={() => act(() => open(work.id))}
            onDelete={() => act(() => remove(work.id))}
          />
        ))}
      </ul>
    </div>
  );
}

function Row({ work, onOpen, onDelete }: { work: WorkSummary; onOpen: () => void; onDelete: () => void }) {
  const { main, files, settings } = work.description;
  const size = sizeText(files.reduce((sum, file) => sum + file.size, 0));
  const when = WHEN.format(work.savedAt);
  return (
    <li>
      <button type="button" onClick={onOpen}>
        <span>
          <b>{inert(main)}</b> <span className="mono muted">{inert(work.title)}</span>
        </span>
        <small className="muted">{[when, settings.engine, counted(files.length, "file"), size].join(" · ")}</small>
      </button>
      {work.id === autosave.currentId ? (
        <span className="badge">Open now</span>
      ) : (
        <button
          type="button"
          className="icon-button"
          aria-label={`Delete ${inert(main)} of ${when}`}
          onClick={onDelete}
        >
          <Trash2 />
        </button>
      )}
    </li>
  );
}
