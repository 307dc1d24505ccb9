// The one step that files go through when they arrive, however they come.
import { isText, type NamedFile } from "../encodings/project-encodings.ts";
import { findMainFile, runFolder } from "./main-file.ts";
import { chooseSetup, type Circumstances, type SetupChoice } from "./setup.ts";
import { Sources } from "./sources.ts";

export interface ProjectChoice<File> {
  /** The present files and the arrivals, each with its encoding where that is sure and is not UTF-8. */
  readonly files: readonly File[];
  /** The arrivals, under the names that they have there. */
  readonly arrived: readonly string[];
  /** Absent where only macros, chapters or pictures came. */
  readonly document?: SetupChoice & { readonly main: string };
  /** Those of the arrivals' encodings that are not UTF-8. */
  readonly encodings: readonly string[];
}

/** Takes off a folder that holds everything, since TeX would be run inside it. */
function withoutCommonFolder<File extends NamedFile>(files: readonly File[]): readonly File[] {
  const folder = files[0]?.name.slice(0, files[0].name.indexOf("/") + 1);
  if (!folder || !files.every(({ name }) => name.startsWith(folder))) return files;
  return withoutCommonFolder(files.map((file) => ({ ...file, name: file.name.slice(folder.length) })));
}

/** Names the files as TeX sees them from the document's folder. Those outside it keep their names. */
function fromRunFolder<File extends NamedFile>(files: readonly File[]): readonly File[] {
  if (!files.some(({ name }) => name.includes("/"))) return files;
  const sources = new Sources(files);
  const main = findMainFile(sources, sources.names);
  if (!main) return files;
  const folder = runFolder(sources, main);
  const moved = files.map((file) => ({
    ...file,
    name: file.name.slice(file.name.startsWith(folder) ? folder.length : 0),
  }));
  return new Set(moved.map(({ name }) => name)).size === files.length ? moved : files;
}

/** A folder of chapters keeps its name if the present files read them by it. */
function placed<File extends NamedFile>(arrivals: readonly File[], present: readonly File[]): readonly File[] {
  const sources = new Sources([...present, ...arrivals]);
  const read = new Set(present.flatMap(({ name }) => sources.reach(name).slice(1)).map(({ name }) => name));
  return arrivals.some(({ name }) => read.has(name)) ? arrivals : fromRunFolder(withoutCommonFolder(arrivals));
}

/** Chooses the main file, its set-up and the encodings. No byte changes. Arrivals replace files of the same name. */
export function chooseProject<File extends NamedFile>(
  incoming: readonly File[],
  present: readonly File[],
  circumstances: Circumstances,
): ProjectChoice<File> {
  const arrivals = placed(incoming, present);
  const arrived = arrivals.map(({ name }) => name);
  const joined = [...new Map([...present, ...arrivals].map((file) => [file.name, file])).values()];
  const sources = new Sources(joined);
  const main = findMainFile(sources, arrived);
  const files = joined.map((file) => {
    if (file.encoding || !isText(file)) return file;
    const { name, certain } = sources.encodings.of(file);
    return certain && name !== "utf-8" ? { ...file, encoding: name } : file;
  });
  const encodings = new Set(arrivals.filter(isText).map((file) => sources.encodings.of(file).name));
  encodings.delete("utf-8");
  const document = main === undefined ? undefined : { main, ...chooseSetup(sources, main, circumstances) };
  return { files, arrived, document, encodings: [...encodings] };
}
