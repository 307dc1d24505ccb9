import { commandsOf, guessEngine, isLatex, type EngineName } from "../../../core/internal-api.ts";
import { latexChange } from "../../shell/engines.ts";
import type { Project, ProjectFile } from "../../store/project.ts";
import { withFiles } from "../../store/changes.ts";

const ENDS_JOB = /^\s*\\(bye|end)\s*$|\\bye\s*$|^\s*\\documentclass/m;

function usesEncTex(file: ProjectFile): boolean {
  return /\\(mubyte|xordcode|xchrcode|xprncode)|\\input\s+(utf8|csenc|enc-u|encxvlna)/.test(commandsOf(file.bytes));
}

/** The file that a job would start with, if there is a document among these and not only macros. */
export function findDocument(files: readonly ProjectFile[]): ProjectFile | undefined {
  const documents = files.filter((file) => /\.(tex|ltx)$/i.test(file.name) && ENDS_JOB.test(commandsOf(file.bytes)));
  const depth = ({ name }: ProjectFile) => name.split("/").length;
  return documents.toSorted((a, b) => depth(a) - depth(b) || b.bytes.length - a.bytes.length)[0];
}

/** Takes off a folder that holds everything, since TeX would be run inside it. */
export function withoutCommonFolder(files: readonly ProjectFile[]): readonly ProjectFile[] {
  const folder = files[0]?.name.slice(0, files[0].name.indexOf("/") + 1);
  if (!folder || !files.every(({ name }) => name.startsWith(folder))) return files;
  return withoutCommonFolder(files.map((file) => ({ ...file, name: file.name.slice(folder.length) })));
}

export function isClutter(name: string): boolean {
  return name.split("/").some((part) => part.startsWith(".") || part === "__MACOSX");
}

/**
 * The project once these files have joined it. A document among them becomes the main file, and
 * trades the starter format for TeX Live's if `engines` has one for it.
 */
export function withArrivals(project: Project, files: readonly ProjectFile[], engines: readonly EngineName[]): Project {
  const joined = withFiles(project, files);
  const document = findDocument(files);
  if (!document) return joined;
  const { settings } = project;
  const guessed = guessEngine(document.bytes);
  if (isLatex(guessed)) {
    const stays = !engines.includes(guessed) || (isLatex(settings.engine) && settings.format === "texlive");
    return {
      ...joined,
      main: document.name,
      settings: stays ? settings : { ...settings, ...latexChange(settings, guessed) },
    };
  }
  const engine = settings.engine === "tex" || isLatex(settings.engine) ? guessed : settings.engine;
  const switches = (settings.format === "starter" || isLatex(settings.engine)) && engines.includes(engine);
  // TeX Live's plain and e-TeX formats lack encTeX, which the starter format has.
  const losesEncTex = (engine === "tex" || engine === "etex") && files.some(usesEncTex);
  return {
    ...joined,
    main: document.name,
    settings: switches && !losesEncTex ? { ...settings, engine, format: "texlive" } : settings,
  };
}
