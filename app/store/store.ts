import { create } from "zustand";
import type { Place, Stage } from "../../core/internal-api.ts";
import type { Zoom } from "../results/pages/layout.ts";
import { DEFAULT_SETTINGS, type Project, type ProjectFile, type Selection } from "./project.ts";

export type Theme = "light" | "dark";
export type InspectorTab = "characters" | "input" | "output" | "codes" | "catcodes" | "kcatcodes";
export type DialogName = "examples" | "converter" | "generator" | "garbled" | "keyboard" | "saved";
export type PaneName = "source" | "inspector" | "outputs" | "compare" | "journey";
/** The main run is side `a`; Compare adds side `b`. */
export type Side = "a" | "b";

export interface Notice {
  readonly severity: "note" | "warning" | "error";
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
  /** It tells of work that could be lost, so neither time nor another project takes it away. */
  readonly lasting?: boolean;
}

/** A selection, and the run whose outputs and records it counts in. */
export type Pointer = Selection & { readonly side?: Side };

/** How an output is shown. */
export interface Display {
  readonly mode: "text" | "hex";
  readonly encoding: string;
}

export interface State {
  readonly project: Project;
  /** Counts the projects opened, since the editor's undo history belongs to one. */
  readonly generation: number;
  /** The name of a project file, or of `reference`. */
  readonly activeFile: string;
  /** A file of the format, of TeX Live or of an earlier pass, open for reading. */
  readonly reference?: ProjectFile;
  /** `isTyped` where an edit has pushed it there, and the user has picked nothing. */
  readonly caret?: { readonly file: string; readonly line: number; readonly offset: number; readonly isTyped: boolean };
  /** The editor scrolls here whenever this is a new object. */
  readonly reveal?: Omit<Place, "line"> & { readonly focus?: boolean };
  readonly selection?: Pointer;
  /** The stretch of text that is selected in the editor. */
  readonly selectedText?: Omit<Place, "line">;
  readonly hover?: Pointer;
  /** The finding whose journey is selected. */
  readonly diagnosis?: { readonly message: string; readonly stage?: Stage };
  /** An output's name, `log`, `pages` or `findings`. */
  readonly outputTab: string;
  /** Until the user has chosen a tab, a job of their own shows its pages. */
  readonly isTabChosen: boolean;
  readonly zoom: Zoom;
  /** By the output's name. */
  readonly displays: ReadonlyMap<string, Display>;
  readonly inspectorTab: InspectorTab;
  /** Which of the two a narrow screen shows. */
  readonly phonePane: "outputs" | "tables";
  readonly maximised?: PaneName;
  readonly dialog?: DialogName;
  /** What the tool for garbled text looks at. It is no part of the project. */
  readonly garbled: { readonly text?: string; readonly log?: ProjectFile };
  /** Stays after its notice has gone. */
  readonly lastChange?: { readonly description: string; readonly undo: () => void };
  /** From the first fix on: the files as they were, and whether more fixes are on their way. */
  readonly fixing?: { readonly originals: readonly ProjectFile[]; readonly isBusy: boolean };
  readonly notices: readonly (Notice & { readonly id: number })[];
  readonly theme: Theme;
  /** When Monaco replaces the static view of the source. */
  readonly editorMode: "eager" | "on-demand" | "read-only";
}

export const useStore = create<State>(() => ({
  project: { files: [], main: "", settings: DEFAULT_SETTINGS },
  generation: 0,
  activeFile: "",
  outputTab: "terminal",
  isTabChosen: false,
  zoom: "text",
  displays: new Map(),
  inspectorTab: "input",
  phonePane: "outputs",
  garbled: {},
  notices: [],
  theme: "light",
  editorMode: "eager",
}));

export function findFile(state: State, name: string): ProjectFile | undefined {
  const own = state.project.files.find((file) => file.name === name);
  return own ?? (state.reference?.name === name ? state.reference : undefined);
}
