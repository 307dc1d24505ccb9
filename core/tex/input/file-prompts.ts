// Opens the files that a job writes, and asks for another name where one will not do. TeX: The Program, §530–535.
import type { Engine } from "../data/engine.ts";
import { type FileName, parseFileName, withDefaultExtension } from "../data/file-name.ts";
import type { CreatedFile } from "../data/host.ts";
import { stringToUnits } from "../data/state/names.ts";
import { Interaction, Target } from "../data/state/state.ts";
import { showContext } from "../printing/context.ts";
import { externalName, printFileName } from "../printing/file-names.ts";
import { beginLog, setJobName } from "../printing/log-file.ts";
import { beginError, fatalError, showErrorContext } from "./errors.ts";
import { promptLine } from "./terminal.ts";

/** What is asked for, by the extension of a file that is to be written. */
const WANTED = {
  ".tex": "output file name",
  ".log": "transcript file name",
  ".dvi": "file name for output",
  ".pdf": "file name for output",
  ".fmt": "format file name",
} as const;

type Extension = keyof typeof WANTED;

/** Reports a file that cannot be opened, and asks for another name. Only an output has an `extension`. */
export function promptFileName(tex: Engine, name: FileName, extension?: Extension): FileName {
  const { out, progress } = tex;
  beginError(tex, extension ? "I can't write on file `" : "I can't find file `");
  printFileName(tex, name);
  out.text("'.");
  if (!extension) showErrorContext(tex);
  else if (extension === ".tex") showContext(tex);
  const hint = extension ? `; default file extension is \`${extension}'` : "";
  out.newline().text(`(Press Enter to retry, or Control-D to exit${hint})`).newline();
  out.fresh(`Please type another ${extension ? WANTED[extension] : "input file name"}`);
  if (progress.interaction < Interaction.Scroll) fatalError(tex, "*** (job aborted, file error in nonstop mode)");
  const typed = parseFileName(promptLine(tex, ": "));
  if (typed.units.length === 0) return name;
  return extension ? withDefaultExtension(typed, extension) : typed;
}

/** Only `\openout`, whose extension is `.tex`, is held to `openout_any`. */
export function createFile(tex: Engine, given: FileName, extension: Extension): CreatedFile & { file: FileName } {
  const { host, progress } = tex;
  for (let file = given; ; file = promptFileName(tex, file, extension)) {
    const name = externalName(tex, file.units);
    const path = extension !== ".tex" || host.allows(name, "write") ? host.create(name) : undefined;
    if (path !== undefined) return { name, path, file };
    if (extension === ".log") progress.target = Target.Terminal;
  }
}

/** One of the files that are named after the job. */
export function createJobFile(tex: Engine, extension: Exclude<Extension, ".tex">): CreatedFile {
  const units = [...(tex.progress.jobName ?? []), ...stringToUnits(extension)];
  const { name, path } = createFile(tex, { units, origins: [] }, extension);
  return { name, path };
}

export function openLog(tex: Engine): void {
  const { progress } = tex;
  const { target } = progress;
  if (progress.jobName === undefined) setJobName(tex, stringToUnits("texput"));
  beginLog(tex, createJobFile(tex, ".log"));
  progress.target = target | Target.Log;
}

export function openPagesFile(tex: Engine, extension: ".dvi" | ".pdf"): CreatedFile {
  if (tex.progress.jobName === undefined) openLog(tex);
  return (tex.progress.pagesFile ??= createJobFile(tex, extension));
}
