import { create } from "zustand";
import type { Place, Stage } from "../../core/internal-api.ts";
import { DEFAULT_SETTINGS, type Project, type ProjectFile, type Selection } from "./project.ts";

export type Theme = "light" | "dark";
export type InspectorTab = "input" | "output" | "codes" | "catcodes" | "kcatcodes";
export type DialogName = "examples" | "converter" | "generator" | "keyboard" | "saved";
/** The main run is side `a`; Compare adds side `b`. */
export type Side = "a" | "b";

export interface Notice {
  readonly severity: "note" | "warning" | "error";
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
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
  readonly caret?: { readonly file: string; readonly line: number };
  /** The editor scrolls here whenever this is a new object. */
  readonly reveal?: Omit<Place, "line"> & { readonly focus?: boolean };
  readonly selection?: Pointer;
  readonly hover?: Pointer;
  /** The finding whose journey is selected. */
  readonly diagnosis?: { readonly message: string; readonly stage?: Stage };
  /** An output's name, `log`, or `findings`. */
  readonly outputTab: string;
  /** By the output's name. */
  readonly displays: ReadonlyMap<string, Display>;
  readonly inspectorTab: InspectorTab;
  readonly dialog?: DialogName;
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
  displays: new Map(),
  inspectorTab: "input",
  notices: [],
  theme: "light",
  editorMode: "eager",
}));

export function findFile(state: State, name: string): ProjectFile | undefined {
  const own = state.project.files.find((file) => file.name === name);
  return own ?? (state.reference?.name === name ? state.reference : undefined);
}
