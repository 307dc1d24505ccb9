// Applies fixes, and remembers what the files were before, so that the fixed ones can be handed back.
import { withReadableNames, type Finding, type Fix } from "../../../core/internal-api.ts";
import { applyFix, dismiss, offerRevert, setProject } from "../../store/actions.ts";
import { withFix } from "../../store/changes.ts";
import type { Project } from "../../store/project.ts";
import { useStore } from "../../store/store.ts";
import { isConversion, nextFix } from "./fixes.ts";
import { diagnosed, showOutcome } from "./outcome.ts";

/** Two fixes could undo each other for ever. */
const MAX_STEPS = 12;

function track(isBusy: boolean): void {
  const { fixing, project, notices, lastChange } = useStore.getState();
  // The notice of the change before would cover the result.
  for (const { id, text } of notices) if (text === lastChange?.description) dismiss(id);
  useStore.setState({ fixing: { originals: fixing?.originals ?? project.files, isBusy }, diagnosis: undefined });
}

export function fixOne(finding: Finding): void {
  track(false);
  applyFix(finding.fix!);
  // A document that could not be read at all has just become readable.
  if (isConversion(finding) && !useStore.getState().project.example) void showOutcome();
}

/** A name in a code page was kept for the sake of an `\input` that may just have been converted. */
async function fixed(project: Project, fix: Fix): Promise<Project> {
  const after = withFix(project, fix);
  const files = await withReadableNames(after.files).catch(() => after.files);
  return { ...after, files, main: files[after.files.findIndex(({ name }) => name === after.main)].name };
}

/** Fixes and runs by turns, as one change. An edit of the user's ends it. */
export async function fixAll(steps = MAX_STEPS): Promise<void> {
  const { project: before, generation } = useStore.getState();
  const titles = new Set<string>();
  let project = before;
  track(true);
  for (let step = 0; step < steps; step++) {
    const fix = nextFix(project.files, (await diagnosed())?.findings ?? []);
    const after = fix && (await fixed(project, fix));
    if (!after || useStore.getState().project !== project) break;
    titles.add(fix.title);
    // Contents and references are only right once the passes have settled.
    project = { ...after, settings: { ...after.settings, passes: "auto" } };
    setProject(project);
  }
  if (useStore.getState().generation !== generation) return;
  track(false);
  if (project === before) return;
  offerRevert(`Applied: ${[...titles].join("; ")}`, before, project);
  await showOutcome();
}
