// Finds the file that a name stands for, be it the host's or one that the job itself has written.
import type { Engine } from "../data/engine.ts";
import { directName, type FileName, withoutDotSlash } from "../data/file-name.ts";
import type { CreatedFile, FileKind, FileLookup, FileRequest, FoundFile } from "../data/host.ts";
import { Cost, exceed, spend } from "../data/limits.ts";

/** The C library writes a file that is still open in blocks of this size. */
const WRITE_BUFFER = 4096;

export interface OpenedFile extends FoundFile {
  /** Its index in the origin table, or -1 if it is no text. */
  readonly source: number;
}

interface OwnOutput extends CreatedFile {
  /** Its index among the streams, or -1 for the file of pages. */
  readonly stream: number;
}

/** The user's files are found where their names say. The installation's are found by a search. */
function isOwn({ host }: Engine, name: string, path: string): boolean {
  const isOutput = host.outputDirectory !== undefined && path.startsWith(host.outputDirectory);
  return isOutput || /^\.\.?\//.test(path) || (path === name && name.includes("/"));
}

function askHost(tex: Engine, question: Pick<FileLookup, "name" | "kind" | "at" | "spelling">): OpenedFile | undefined {
  const { name, kind, at } = question;
  spend(tex, Cost.File);
  const key = `${kind} ${name}${at ? `\0${at === "nowhere" ? "" : at.path}` : ""}`;
  if (!tex.foundFiles.has(key)) tex.foundFiles.set(key, tex.host.findFile(name, kind, at));
  const found = tex.foundFiles.get(key);
  if (found && found.bytes.length > tex.host.limits.fileSize) exceed(tex, "fileSize");
  let source = -1;
  if (found && kind === "tex") {
    const { path, bytes, inherited = false } = found;
    const own = isOwn(tex, name, path);
    source = tex.origins.sources.push({ name: directName(path), bytes, stream: -1, inherited, own }) - 1;
  }
  tex.lookups.push({ ...question, found, source });
  return found && { ...found, source };
}

export function noteMissing(tex: Engine, name: string, kind: FileKind, spelling: FileName): void {
  tex.lookups.push({ name, kind, found: undefined, source: -1, missingAt: spelling.origins[0] || tex.place, spelling });
}

function ownOutputs({ streams, progress: { pagesFile } }: Engine): OwnOutput[] {
  const texts = streams.flatMap(({ name, path }, stream) => (path === undefined ? [] : { name, path, stream }));
  return pagesFile ? [{ ...pagesFile, stream: -1 }, ...texts] : texts;
}

/** Of a file that is still open, only whole blocks have reached the disk; of the pages, nothing yet. */
function readBack(tex: Engine, { name, stream }: OwnOutput, path: string): OpenedFile {
  const text = stream < 0 ? undefined : tex.streams[stream];
  const bytes = text?.bytes(0, text.length - (text.open ? text.length % WRITE_BUFFER : 0)) ?? new Uint8Array();
  spend(tex, Cost.File + (bytes.length >> 3));
  return { path, bytes, source: tex.origins.sources.push({ name, bytes, stream, inherited: false, own: true }) - 1 };
}

/** Where the host knows files by their names alone, they are all in one folder or else in the installation. */
function findByName(tex: Engine, { spellings, kind }: FileRequest, spelling: FileName): OpenedFile | undefined {
  const outputs = ownOutputs(tex);
  let best: OpenedFile | undefined;
  for (const name of spellings) {
    const direct = directName(name);
    const own = outputs.findLast((output) => directName(output.name) === direct);
    if (own) {
      const folder = tex.host.outputDirectory ?? (name === withoutDotSlash(name) ? "." : undefined);
      return readBack(tex, own, folder === undefined ? name : `${folder}/${name}`);
    }
    const found = askHost(tex, { name, kind, spelling });
    // Either spelling in the job's own folder comes before any other folder.
    if (found && (kind !== "tex" || found.path.startsWith("./"))) return found;
    best ??= found;
  }
  return best;
}

/** `spelling` is the name in TeX's codes, with its origins. */
export function findInput(tex: Engine, request: FileRequest, spelling: FileName): OpenedFile | undefined {
  const { locate } = tex.host;
  if (!locate) return findByName(tex, request, spelling);
  const outputs = ownOutputs(tex);
  const created = outputs.map(({ path }) => path);
  const location = locate(request, created);
  // The other spellings are asked for too, since the job's own files and those of an earlier pass are on no disk.
  for (const name of request.spellings) {
    const at = location?.spelling === name ? location : "nowhere";
    if (at !== "nowhere" && at.created) return readBack(tex, outputs[created.lastIndexOf(at.created)], at.path);
    const found = askHost(tex, { name, kind: request.kind, at, spelling });
    if (found) return found;
  }
  return undefined;
}
