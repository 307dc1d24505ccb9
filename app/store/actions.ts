import type { Fix } from "../../core/internal-api.ts";
import { reverted, withFiles, withFix } from "./changes.ts";
import type { Project, ProjectFile, Selection, Settings } from "./project.ts";
import { useStore, type DialogName, type Notice, type PaneName, type Pointer, type State } from "./store.ts";

const { getState, setState } = useStore;
const MAX_NOTICES = 3;
let lastNoticeId = 0;

export function notify(notice: Notice): void {
  const others = getState().notices.filter(({ text }) => text !== notice.text);
  setState({ notices: [...others, { ...notice, id: ++lastNoticeId }].slice(-MAX_NOTICES) });
}

export function dismiss(id: number): void {
  setState({ notices: getState().notices.filter((notice) => notice.id !== id) });
}

export function showDialog(dialog: DialogName | undefined): void {
  setState({ dialog });
}

export function showGarbled(garbled: State["garbled"]): void {
  setState({ dialog: "garbled", garbled });
}

export function toggleMaximised(pane: PaneName): void {
  setState({ maximised: getState().maximised === pane ? undefined : pane });
}

/** Replaces the whole project. */
export function openProject(project: Project, selection?: Selection): void {
  const selected = selection?.kind === "source" && project.files.find(({ name }) => name === selection.file);
  const { generation, notices } = getState();
  setState({
    project,
    generation: generation + 1,
    // What is said before the first project, as of a damaged link, is about the visit.
    notices: generation === 0 ? notices : notices.filter(({ lasting }) => lasting),
    lastChange: undefined,
    fixing: undefined,
    selection,
    activeFile: selected ? selected.name : project.main,
    outputTab: selection?.kind === "output" ? selection.output : "terminal",
    isTabChosen: selection?.kind === "output",
    selectedText: undefined,
    phonePane: "outputs",
    reference: undefined,
    caret: undefined,
    reveal: selected ? { file: selected.name, start: selection.offset, end: selection.offset } : undefined,
    hover: undefined,
    diagnosis: undefined,
  });
}

export function setProject(project: Project): void {
  const { activeFile, reference } = getState();
  const stillThere = activeFile === reference?.name || project.files.some(({ name }) => name === activeFile);
  setState({ project, activeFile: stillThere ? activeFile : project.main });
}

/** Makes a change that a notice offers to take back. */
export function changeProject(description: string, after: Project): void {
  const before = getState().project;
  setProject(after);
  offerRevert(description, before, after);
}

/** Offers to take back the change from `before` to `after`, which has been made. */
export function offerRevert(description: string, before: Project, after: Project): void {
  offerUndo(description, () => {
    const project = reverted(before, after, getState().project);
    if (project) setProject(project);
    else notify({ severity: "warning", text: "That file has been edited since. Undo in the editor instead." });
  });
}

export function offerUndo(description: string, takeBack: () => unknown): void {
  const undo = () => {
    if (getState().lastChange?.undo === undo) setState({ lastChange: undefined });
    takeBack();
  };
  setState({ lastChange: { description, undo } });
  notify({ severity: "note", text: description, action: { label: "Undo", run: undo } });
}

/** Adds files. Replacing one can be undone. */
export function addFiles(files: readonly ProjectFile[], show = true): void {
  if (files.length === 0) return;
  const { project } = getState();
  const replaced = files.filter(({ name }) => project.files.some((file) => file.name === name));
  const after = withFiles(project, files);
  if (replaced.length > 0) changeProject(`Replaced ${listOfNames(replaced)}.`, after);
  else setProject(after);
  if (show) showFile(files[0].name);
}

export function listOfNames(files: readonly { name: string }[]): string {
  return files.length > 3 ? `${files.length} files` : files.map(({ name }) => name).join(", ");
}

export function updateFile(name: string, change: Partial<Omit<ProjectFile, "name">>): void {
  const { project, reference } = getState();
  if (project.files.some((file) => file.name === name)) {
    const files = project.files.map((file) => (file.name === name ? { ...file, ...change } : file));
    setState({ project: { ...project, files }, hover: undefined, diagnosis: undefined });
  } else if (reference?.name === name) {
    setState({ reference: { ...reference, encoding: change.encoding } });
  }
}

export function renameFile(from: string, to: string): void {
  const { project } = getState();
  const files = project.files.map((file) => (file.name === from ? { ...file, name: to } : file));
  const settings = project.settings.tcx === from ? { ...project.settings, tcx: to } : project.settings;
  setState({
    project: { ...project, files, settings, main: project.main === from ? to : project.main },
    activeFile: to,
    caret: undefined,
  });
}

export function removeFile(name: string): void {
  const { project } = getState();
  const files = project.files.filter((file) => file.name !== name);
  if (files.length === 0) return;
  changeProject(`Deleted ${name}.`, { ...project, files, main: project.main === name ? files[0].name : project.main });
}

export function setMain(main: string): void {
  setProject({ ...getState().project, main });
}

export function showFile(activeFile: string): void {
  setState({ activeFile });
}

export function closeReference(): void {
  const { activeFile, reference, project } = getState();
  setState({ reference: undefined, activeFile: activeFile === reference?.name ? project.main : activeFile });
}

export function changeSettings(change: Partial<Settings>): void {
  const { project } = getState();
  setProject({ ...project, settings: { ...project.settings, ...change } });
}

export function setCompare(compare: Settings | undefined): void {
  const { project, selection } = getState();
  const kept = compare || selection?.side !== "b" ? selection : undefined;
  setState({ project: { ...project, compare }, selection: kept, hover: undefined });
}

export function applyFix(fix: Fix): void {
  changeProject(`Applied: ${fix.title}`, withFix(getState().project, fix));
  setState({ diagnosis: undefined });
}

export function select(selection: Pointer | undefined): void {
  setState({ selection, hover: undefined, diagnosis: undefined });
}

/** Selects an output byte and brings its tab forward. */
export function selectOutput(output: string, offset: number, side?: Pointer["side"]): void {
  select({ kind: "output", output, offset, side });
  if (output !== "typeset") chooseTab(output);
  // Drawn pages show a glyph just as well.
  else if (getState().outputTab !== "pages") setState({ outputTab: output });
}

export function chooseTab(outputTab: string): void {
  setState({ outputTab, isTabChosen: true });
}

export function selectText(selectedText: State["selectedText"]): void {
  if (selectedText !== getState().selectedText) setState({ selectedText });
}

export function hover(pointer: Pointer | undefined): void {
  if (JSON.stringify(pointer) !== JSON.stringify(getState().hover)) setState({ hover: pointer });
}

/** The caret selects the character after it; at the end of a line, the one just typed. */
export function moveCaret(file: ProjectFile, offset: number, line: number, isTyped = false): void {
  const endsLine = (byte: number | undefined) => byte === undefined || byte === 0x0a || byte === 0x0d;
  const back = endsLine(file.bytes[offset]) && !endsLine(file.bytes[offset - 1]);
  setState({
    caret: { file: file.name, line, offset, isTyped },
    selection: { kind: "source", file: file.name, offset: back ? offset - 1 : offset },
    hover: undefined,
    diagnosis: undefined,
  });
}
