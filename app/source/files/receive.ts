// The one way in: whatever is dropped, chosen or pasted ends here.
import {
  chooseProject,
  chooseSetup,
  isLatex,
  isText,
  isWholeDocument,
  Sources,
  withReadableNames,
  type ProjectChoice,
} from "../../../core/internal-api.ts";
import { showOutcome } from "../../results/findings/outcome.ts";
import { autosave } from "../../saving/storage/autosave.ts";
import { isDemo } from "../../shell/firstVisit.ts";
import { loadManifest } from "../../shell/manifest.ts";
import { changeProject, listOfNames, notify, offerUndo, openProject, select, showFile } from "../../store/actions.ts";
import { DEFAULT_SETTINGS, type Project, type ProjectFile, type Settings } from "../../store/project.ts";
import { useStore } from "../../store/store.ts";
import { describeChoice, describeEncodings, withSetup } from "./arrival.ts";

/** Settings that were made for one document, and so say nothing about the next. */
let lastGuess: Settings | undefined;

/** No other format can stand in for a LaTeX, so one that can still be fetched is chosen and waited for. */
async function packedEngines() {
  const { engines = [], tree } = (await loadManifest()) ?? {};
  return [...engines, ...(tree?.fetchable.filter(isLatex) ?? [])];
}

const sentences = (...parts: string[]): string => parts.filter(Boolean).join(" ");
const fileOf = (name: string, text: string): ProjectFile => ({ name, bytes: new TextEncoder().encode(text) });
const isDocument = (text: string): boolean => isWholeDocument(new Sources([fileOf("a.tex", text)]).get("a.tex"));
/** An edit takes the example's name out of the address. */
const isUntouchedExample = ({ example }: Project): boolean => example !== undefined && location.hash !== "";

function guess(settings: Settings, before: Settings): Settings {
  if (settings !== before) lastGuess = settings;
  return settings;
}

const isGuess = (settings: Settings): boolean => lastGuess !== undefined && withSetup(settings, lastGuess) === settings;

/** `isWhole` for a folder or a zip, whose document starts a project of its own. Loose files join the open one. */
export async function receiveFiles(incoming: readonly ProjectFile[], isWhole: boolean): Promise<void> {
  const [arrivals, engines] = await Promise.all([withReadableNames(incoming), packedEngines()]);
  const { project } = useStore.getState();
  const own = project.files.filter((file) => !isDemo(file));
  const isForeign = isUntouchedExample(project) || (isWhole && own.length > 0);
  const chosen = isForeign || isGuess(project.settings) ? undefined : project.settings;
  const choice = chooseProject(arrivals, isForeign ? [] : own, { engines, chosen });
  if (!choice.document) return join(chooseProject(arrivals, project.files, { engines }));

  const { files, document } = choice;
  const base = isForeign ? { ...DEFAULT_SETTINGS, limits: project.settings.limits } : project.settings;
  const settings = guess(withSetup(base, document.setup), base);
  const said = sentences(describeChoice(document.main, document), describeEncodings(choice.encodings));
  if (isForeign) openApart({ files, main: document.main, settings }, said);
  else {
    const after = { ...project, files, main: document.main, settings, example: undefined };
    changeProject(sentences(describeReplaced(choice), said), after);
    select(undefined);
    showFile(document.main);
    useStore.setState({ fixing: undefined });
  }
  void showOutcome();
}

function describeReplaced({ arrived }: ProjectChoice<ProjectFile>): string {
  const replaced = useStore.getState().project.files.filter(({ name }) => arrived.includes(name));
  return replaced.length > 0 ? `Replaced ${listOfNames(replaced)}.` : "";
}

/** Macros, chapters and pictures change no setting. A picture or a font is of no use in the editor. */
function join(choice: ProjectChoice<ProjectFile>): void {
  const arrivals = choice.files.filter(({ name }) => choice.arrived.includes(name));
  const said = describeReplaced(choice) || `Added ${listOfNames(arrivals)}.`;
  changeProject(sentences(said, describeEncodings(choice.encodings)), {
    ...useStore.getState().project,
    files: choice.files,
  });
  const text = arrivals.find(isText);
  if (text) showFile(text.name);
}

/** The project before stays in Saved work. */
function openApart(project: Project, description: string): void {
  const before = useStore.getState().project;
  autosave.flush();
  const id = autosave.currentId;
  openProject(project);
  offerUndo(description, async () => {
    const isResumed = id !== undefined && (await autosave.resume(id).catch(() => false));
    if (!isResumed) autosave.show({ project: before });
  });
}

/** Text that was pasted outside the editor. It never takes the place of a file that is the user's. */
export async function receiveText(text: string): Promise<void> {
  if (!isDocument(text)) return;
  const taken = useStore.getState().project.files.flatMap((file) => (isDemo(file) ? [] : file.name));
  let name = "job.tex";
  for (let count = 2; taken.includes(name); count++) name = `job${count}.tex`;
  await receiveFiles([fileOf(name, text)], false).catch((error: unknown) =>
    notify({ severity: "error", text: `What you pasted could not be opened. ${error}` }),
  );
}

/** Follows a paste into the main file, which gave `edited`. A document pasted amid the demo takes its place. */
export async function receivePaste(text: string, edited: Project, wasDemo: boolean): Promise<void> {
  const engines = await packedEngines();
  const { project } = useStore.getState();
  if (project !== edited || !isDocument(text)) return;
  const { main, settings: before } = project;
  const lengthOf = (source: string) => source.replace(/\s/g, "").length;
  const rest = lengthOf(new Sources(project.files).get(main).text) - lengthOf(text);
  if (!wasDemo && rest > lengthOf(text)) return;
  const clearsDemo = wasDemo && rest > 0;
  const files = project.files.map((file) => (clearsDemo && file.name === main ? fileOf(main, text) : file));

  const choice = chooseSetup(new Sources(files), main, { engines, chosen: isGuess(before) ? undefined : before });
  // A few lines to try something out run as well where they are.
  const asks = choice.because !== undefined || choice.wantsFonts || isLatex(before.engine);
  const settings = asks ? guess(withSetup(before, choice.setup), before) : before;
  if (settings === before && !clearsDemo) return;
  const said = settings === before ? "" : describeChoice(main, choice);
  changeProject(sentences(clearsDemo ? "Replaced the demo." : "", said), {
    ...project,
    files,
    settings,
    example: undefined,
  });
  if (clearsDemo) select(undefined);
  void showOutcome();
}
