import { guessEngine, isLatex } from "../../../core/internal-api.ts";
import { latexChange } from "../../shell/engines.ts";
import { loadManifest } from "../../shell/manifest.ts";
import { changeProject, updateFile } from "../../store/actions.ts";
import { useStore } from "../../store/store.ts";

/** Takes an edit of a file's text. One that brings a whole LaTeX document, as a paste does, also brings its engine. */
export function editFile(name: string, bytes: Uint8Array, encoding: string | undefined): void {
  const { files, main, settings } = useStore.getState().project;
  const before = files.find((file) => file.name === name)?.bytes;
  updateFile(name, { bytes, encoding });
  // Someone who types \documentclass is offered the engine instead.
  if (!before || name !== main || isLatex(settings.engine) || Math.abs(bytes.length - before.length) === 1) return;
  const engine = guessEngine(bytes);
  if (!isLatex(engine) || isLatex(guessEngine(before))) return;
  void loadManifest().then((manifest) => {
    const { project } = useStore.getState();
    if (project.settings !== settings || !manifest?.engines.includes(engine)) return;
    const after = { ...project, settings: { ...settings, ...latexChange(settings, engine) } };
    changeProject(`Running ${name} with TeX Live's ${engine}.`, after);
  });
}
