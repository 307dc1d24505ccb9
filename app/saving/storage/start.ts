import { registerServiceWorker } from "../../site/offline/register.ts";
import { ShareError, type Opened } from "../share/description.ts";
import { readFragment } from "../share/fragment.ts";
import { TooLargeError, UNPACKED_LIMIT } from "../share/unpacking.ts";
import { notify, showDialog } from "../../store/actions.ts";
import type { Project } from "../../store/project.ts";
import { useStore } from "../../store/store.ts";
import { autosave } from "./autosave.ts";
import { recallWork, workInHistory } from "./ownership.ts";

const RAISED_LIMIT = 8 * UNPACKED_LIMIT;

/** The project that the address describes. */
let linked: Project | undefined;

async function reassure(): Promise<void> {
  const saved = await autosave.open().then((works) => works.list());
  if (saved.length > 0)
    notify({ severity: "note", text: "This is a copy to try things on. Your own work is kept under Saved work." });
}

/** Opens what a fragment names, beside the user's own work and never over it. Says whether it did. */
export async function openFragment(hash: string, limit?: number): Promise<boolean> {
  try {
    const opened = await readFragment(hash, limit);
    if (!opened) return false;
    linked = opened.project;
    autosave.show(opened);
    if (location.hash !== hash) history.pushState(null, "", hash);
    showDialog(undefined);
    // Blocked storage is reported with the first edit.
    reassure().catch(() => {});
    return true;
  } catch (error) {
    const anyway = { label: "Open it anyway", run: () => void openFragment(hash, RAISED_LIMIT) };
    const text = error instanceof ShareError ? error.message : `This link could not be opened. ${error}`;
    notify({ severity: "error", text, action: error instanceof TooLargeError && !limit ? anyway : undefined });
    return false;
  }
}

async function resumeSavedWork(): Promise<boolean> {
  try {
    const own = workInHistory() ?? recallWork();
    if (own && (await autosave.resume(own))) return true;
    for (const { id } of await (await autosave.open()).list()) if (await autosave.resume(id)) return true;
  } catch (error) {
    autosave.report(error);
  }
  return false;
}

/** Back or Forward has led to an address with no link in it. */
async function goBackToWork(firstVisit: () => Opened): Promise<void> {
  const id = workInHistory();
  if (id !== undefined && id === autosave.currentId) return;
  try {
    if (id === undefined || !(await autosave.resume(id))) autosave.show(firstVisit());
  } catch (error) {
    autosave.report(error);
  }
}

/** Opens the link in the address, else this tab's work, else the newest, else the first example; then keeps saving. */
export async function startSession(firstVisit: () => Opened): Promise<void> {
  autosave.start();
  if (!(await openFragment(location.hash)) && !(await resumeSavedWork())) autosave.show(firstVisit());
  addEventListener("hashchange", () => void (location.hash ? openFragment(location.hash) : goBackToWork(firstVisit)));
  useStore.subscribe(({ project }, before) => {
    if (project === before.project || project === linked || !location.hash) return;
    // The address no longer describes what is on screen, and a reload should bring back the edits.
    history.pushState(null, "", location.pathname + location.search);
    // At once, so that the new entry knows its work before anyone can leave it.
    autosave.flush();
  });
  registerServiceWorker();
}
