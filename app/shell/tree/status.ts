// Follows the TeX tree that our server fetches where there is no TeX Live.
import { create } from "zustand";
import type { TreeStatus } from "../../../core/internal-api.ts";
import { notify } from "../../store/actions.ts";
import { restartRunners } from "../../store/runner.ts";
import { loadedManifest, reloadManifest } from "../manifest.ts";

const POLL_MILLISECONDS = 500;
const SERVER_GONE = "The playground's server does not answer. Check that it is running.";

/** No status while the server does not answer. */
export const useTree = create<{ status?: TreeStatus }>(() => ({}));

let poll: ReturnType<typeof setTimeout> | undefined;
/** The revision of the tree that the page has taken up. */
let adopted: string | undefined;

const routeUrl = (query = ""): URL => new URL(`texlive/setup${query}`, document.baseURI);

/** The workers remember which files were absent, so they start anew. */
async function adopt(revision: string): Promise<void> {
  const before = (adopted ??= loadedManifest()?.tree?.revision);
  if (revision === before) return;
  adopted = revision;
  if (!(await reloadManifest())) return void (adopted = before);
  restartRunners();
  const text = before ? "The new files are ready." : "The formats, fonts and packages are ready.";
  if (revision) notify({ severity: "note", text });
}

export async function refreshTree(): Promise<void> {
  const status = await fetch(routeUrl())
    .then((response) => response.json() as Promise<TreeStatus>)
    .catch(() => undefined);
  const wasFetching = useTree.getState().status?.fetching !== undefined;
  if (status) await adopt(status.revision);
  else if (wasFetching) notify({ severity: "warning", text: SERVER_GONE });
  useTree.setState({ status });
  clearTimeout(poll);
  if (status?.fetching) poll = setTimeout(() => void refreshTree(), POLL_MILLISECONDS);
}

export async function fetchSet(set: string): Promise<void> {
  await fetch(routeUrl(`?${new URLSearchParams({ set })}`), { method: "POST" }).catch(() =>
    notify({ severity: "warning", text: SERVER_GONE }),
  );
  await refreshTree();
}
