// Finds and opens text files, among them those that the job itself has written. TeX: The Program, §530, 537–538.
import type { Engine } from "../data/engine.ts";
import { directName, type FileName, parseFileName, splitFileName, withoutDotSlash } from "../data/file-name.ts";
import type { FileKind, FileLookup, FoundFile } from "../data/host.ts";
import { Cost, exceed, spend } from "../data/limits.ts";
import { LineSource } from "../data/state/line-source.ts";
import { stringToUnits, unitsToString } from "../data/state/names.ts";
import { Int } from "../data/state/slots.ts";
import { Interaction } from "../data/state/state.ts";
import { showContext } from "../printing/context.ts";
import { diagnostic } from "../printing/diagnostics.ts";
import { externalName, internalName, printFileName, writtenPath } from "../printing/file-names.ts";
import { openLog, setJobName } from "../printing/log-file.ts";
import { beginError, fatalError, showErrorContext } from "./errors.ts";
import { firmUpLine, readFileLine } from "./lines.ts";
import { popLevel, pushSource } from "./stack.ts";
import { promptLine } from "./terminal.ts";

/** The C library writes a file that is still open in blocks of this size. */
const WRITE_BUFFER = 4096;

/** The user's files are found where their names say. The installation's are found by a search. */
function isOwn({ host }: Engine, name: string, path: string): boolean {
  const isOutput = host.outputDirectory !== undefined && path.startsWith(host.outputDirectory);
  return isOutput || /^\.\.?\//.test(path) || (path === name && name.includes("/"));
}

export function askHost(tex: Engine, name: string, kind: FileKind, spelling: FileName): FileLookup {
  spend(tex, Cost.File);
  const key = `${kind} ${name}`;
  if (!tex.foundFiles.has(key)) tex.foundFiles.set(key, tex.host.findFile(name, kind));
  const found = tex.foundFiles.get(key);
  if (found && found.bytes.length > tex.host.limits.fileSize) exceed(tex, "fileSize");
  let source = -1;
  if (found && (kind === "tex" || kind === "tcx")) {
    const { path, bytes, inherited = false } = found;
    const own = isOwn(tex, name, path);
    source = tex.origins.sources.push({ name: directName(path), bytes, stream: -1, inherited, own }) - 1;
  }
  const lookup = { name, kind, found, source, spelling };
  tex.lookups.push(lookup);
  return lookup;
}

export function noteMissing(tex: Engine, name: string, kind: FileKind, spelling: FileName): void {
  tex.lookups.push({ name, kind, found: undefined, source: -1, missingAt: spelling.origins[0] || tex.place, spelling });
}

interface OpenedFile extends Pick<FoundFile, "path" | "modified"> {
  /** Its index in the origin table. */
  readonly source: number;
}

function openWritten(tex: Engine, name: string): OpenedFile | undefined {
  const direct = directName(name);
  const index = tex.streams.findLastIndex((stream) => stream.kind === "written" && directName(stream.name) === direct);
  if (index < 0) return undefined;
  const stream = tex.streams[index];
  // Of a file that is still open, only whole blocks have reached the disk.
  const bytes = stream.bytes(0, stream.open ? stream.length - (stream.length % WRITE_BUFFER) : stream.length);
  spend(tex, Cost.File + (bytes.length >> 3));
  const source = tex.origins.sources.push({ name: stream.name, bytes, stream: index, inherited: false, own: true }) - 1;
  return { path: writtenPath(tex, name, name === withoutDotSlash(name) ? "./" : ""), source };
}

function candidatesFor(tex: Engine, name: FileName): string[] {
  const given = externalName(tex, name.units);
  return /\.(tex|sty|cls|fd|aux|bbl|def|clo|ldf)$/.test(given) ? [given] : [`${given}.tex`, given];
}

/** Looks for a text file as kpathsea does, first with `.tex` added. */
export function openTextFile(tex: Engine, name: FileName): OpenedFile | undefined {
  let best: OpenedFile | undefined;
  for (const candidate of candidatesFor(tex, name)) {
    const written = openWritten(tex, candidate);
    if (written) return written;
    const { found, source } = askHost(tex, candidate, "tex", name);
    // Either spelling in the job's own folder comes before any other folder.
    if (found?.path.startsWith("./")) return { path: found.path, modified: found.modified, source };
    if (found) best ??= { path: found.path, modified: found.modified, source };
  }
  return best;
}

/** Reports a file that cannot be opened, and asks for another name. */
export function promptFileName(tex: Engine, name: FileName, use: "input" | "output"): FileName {
  const { out, progress } = tex;
  beginError(tex, use === "input" ? "I can't find file `" : "I can't write on file `");
  printFileName(tex, name);
  out.text("'.");
  if (use === "input") showErrorContext(tex);
  else showContext(tex);
  const extension = use === "output" ? "; default file extension is `.tex'" : "";
  out.newline().text(`(Press Enter to retry, or Control-D to exit${extension})`).newline();
  out.fresh(`Please type another ${use} file name`);
  if (progress.interaction < Interaction.Scroll) fatalError(tex, "*** (job aborted, file error in nonstop mode)");
  const typed = parseFileName(promptLine(tex, ": "));
  return typed.units.length === 0 ? name : typed;
}

function traceInput(tex: Engine, name: FileName): void {
  const { stem, extension } = splitFileName(name);
  const quoted = (part: string): string => (part.includes(" ") ? `"${part}"` : part);
  const depth = tex.depth - 1;
  const marks = depth < tex.int(Int.TracingStackLevels) ? ".".repeat(depth) : "~";
  diagnostic(tex, false, (out) =>
    out
      .newline()
      .text(`~${marks}INPUT `)
      .characters(quoted(stem) + quoted(extension))
      .newline(),
  );
}

export function startInput(tex: Engine, given: FileName): void {
  let name = given;
  const source = new LineSource("file");
  let opened: ReturnType<typeof openTextFile>;
  for (;;) {
    pushSource(tex, source);
    opened = openTextFile(tex, name);
    if (opened) break;
    popLevel(tex);
    const candidates = candidatesFor(tex, name);
    noteMissing(tex, candidates[splitFileName(name).extension === "" ? 0 : candidates.length - 1], "tex", name);
    name = promptFileName(tex, name, "input");
  }
  source.file = opened.source;
  source.announced = true;
  const path = internalName(tex, opened.path);
  if (tex.progress.jobName === undefined) {
    setJobName(tex, stringToUnits(splitFileName(path).stem));
    openLog(tex);
  }
  source.path = unitsToString(path.units);
  tex.out.separate(path.units.length).text("(");
  tex.progress.openFiles++;
  printFileName(tex, path, false);
  if (tex.int(Int.TracingStackLevels) > 0) traceInput(tex, path);
  source.number = 1;
  readFileLine(tex, source);
  firmUpLine(tex, source);
}
