import { basename, dirname, isAbsolute, posix } from "node:path";
import type { FileKind } from "../internal-api.ts";
import { type Alias, readAliases, readFontMap, realFonts, realNames } from "./aliases.ts";
import type { Configuration } from "./configuration.ts";
import { isFolder, isReadableFile, namesIn, realPath, unsortedNamesIn, within } from "./disk.ts";
import { FileDatabase } from "./file-database.ts";

const namesItsOwnFolder = (name: string): boolean => isAbsolute(name) || /^\.\.?\//.test(name);
const foldAscii = (name: string): string => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
const child = (folder: string, name: string): string => (folder.endsWith("/") ? folder + name : `${folder}/${name}`);

/** Matches the folders, each written with a final slash, that a path element stands for. */
function folderPattern(element: string): RegExp {
  const parts = child(element, "").split(/\/{2,}/);
  return new RegExp(`^${parts.map((part) => part.replace(/[^\w/]/g, "\\$&")).join("/(?:.*/)?")}$`);
}

export interface Query {
  /** All are tried in one element of the path before the next. */
  readonly names: readonly string[];
  /** If none is found, these are sought on the disk even where an ls-R answers for it. */
  readonly unlisted: readonly string[];
  /** Files that are yet to be saved, and count as being there. */
  readonly created: readonly string[];
}

export interface Hit {
  /** Which of the query's. */
  readonly name: string;
  /** As the log shows it, which may be relative. */
  readonly path: string;
}

/** Finds files as kpathsea does, and gives the same paths. */
export class FileSearch {
  readonly databases: readonly FileDatabase[];
  private readonly expansions = new Map<string, string[]>();
  /** For each element, the folders in which files were found. They are tried first from then on. */
  private readonly fruitful = new Map<string, Set<string>>();
  private aliases: readonly Alias[] | undefined;
  private fonts: readonly Alias[] | undefined;

  constructor(
    private readonly configuration: Configuration,
    private readonly cwd: string,
  ) {
    this.databases = configuration.databases
      .map((root) => new FileDatabase(root))
      .filter((database) => isReadableFile(database.path));
  }

  find(name: string, kind: FileKind): string | undefined {
    return this.first({ names: [name], unlisted: [name], created: [] }, kind)?.path;
  }

  first(query: Query, kind: FileKind): Hit | undefined {
    const { names, unlisted, created } = query;
    if (namesItsOwnFolder(names[0])) {
      const hits = names.map((name) => this.onDisk([{ name, path: name }], created));
      return hits.find(Boolean);
    }
    const aliases = kind === "tfm" ? realFonts(this.fontAliases(), names[0]) : [];
    const path = this.configuration.paths[kind];
    const hit =
      this.onPath(path, [...names, ...aliases], created) ??
      (unlisted.length ? this.onPath(path, unlisted, created, "unlisted") : undefined);
    return hit && aliases.includes(hit.name) ? { ...hit, name: names[0] } : hit;
  }

  /** The first file of this name in each element of a path. */
  all(name: string, path: readonly string[]): string[] {
    if (namesItsOwnFolder(name)) return isReadableFile(within(this.cwd, name)) ? [name] : [];
    return [...new Set(path.flatMap((element) => this.onPath([element], [name], [])?.path ?? []))];
  }

  /** The last of `created` that is the file at this path. */
  createdAt(path: string, created: readonly string[]): string | undefined {
    const folderOf = (file: string): string | undefined => realPath(within(this.cwd, dirname(file)));
    const name = basename(path);
    return created.findLast((file) => basename(file) === name && folderOf(file) === folderOf(path));
  }

  isFile(path: string, created: readonly string[]): boolean {
    return isReadableFile(within(this.cwd, path)) || this.createdAt(path, created) !== undefined;
  }

  /** The folders on disk that a path element stands for. */
  foldersOf(element: string): string[] {
    let folders = this.expansions.get(element);
    if (!folders) {
      const [first, ...rest] = element.replace(/^!!/, "").split(/(?<=.)\/{2,}/);
      folders = rest.reduce(
        (parents, part) =>
          parents.flatMap((parent) => this.treeOf(parent)).map((folder) => (part ? child(folder, part) : folder)),
        [first],
      );
      folders = folders.filter((folder) => isFolder(within(this.cwd, folder)));
      this.expansions.set(element, folders);
    }
    return folders;
  }

  /** Each texfonts.map: the job's own, and the installation's. */
  fontMaps(): string[] {
    const { paths, fontMaps } = this.configuration;
    return [...new Set([...this.all("texfonts.map", paths.map), ...fontMaps.filter(isReadableFile)])];
  }

  fontAliases(): readonly Alias[] {
    const find = (name: string): string | undefined => {
      const path = this.find(name, "map");
      return path && within(this.cwd, path);
    };
    return (this.fonts ??= this.fontMaps().flatMap((map) => readFontMap(within(this.cwd, map), find)));
  }

  private onPath(
    path: readonly string[],
    names: readonly string[],
    created: readonly string[],
    pass: "usual" | "unlisted" = "usual",
  ): Hit | undefined {
    for (const element of path) {
      const folders = element.replace(/^!!/, "");
      const databases = this.databases.filter((database) => database.covers(folders));
      const isListed = databases.length > 0;
      let hit = isListed && pass === "usual" ? this.inDatabases(databases, folders, names) : undefined;
      if (!element.startsWith("!!") && isListed === (pass === "unlisted"))
        hit = this.inFolders(element, names, created);
      if (hit) return hit;
    }
    return undefined;
  }

  private inDatabases(databases: FileDatabase[], element: string, names: readonly string[]): Hit | undefined {
    const lists = (): string[] => this.databases.map(({ root }) => `${root}/aliases`).filter(isReadableFile);
    const aliases = (this.aliases ??= lists().flatMap(readAliases));
    for (const name of names) {
      const { dir, base } = posix.parse(name);
      const listed = [base, ...realNames(aliases, base)].flatMap((file) =>
        databases.flatMap((database) => database.foldersHolding(file)).map((folder) => ({ folder, file })),
      );
      if (listed.length === 0) continue;
      const pattern = folderPattern(dir ? child(element, dir) : element);
      const paths = listed.flatMap(({ folder, file }) => (pattern.test(`${folder}/`) ? child(folder, file) : []));
      const path = paths.find(isReadableFile);
      if (path) return { name, path };
    }
    return undefined;
  }

  private inFolders(element: string, names: readonly string[], created: readonly string[]): Hit | undefined {
    const fruitful = this.fruitful.get(element) ?? new Set();
    const folders = [...new Set([...fruitful, ...this.foldersOf(element)])];
    const places = folders.flatMap((folder) => names.map((name) => ({ folder, name, path: child(folder, name) })));
    const hit = this.onDisk(places, created);
    if (hit) this.fruitful.set(element, fruitful.add(hit.folder));
    return hit;
  }

  private onDisk<Place extends Hit>(places: readonly Place[], created: readonly string[]): Place | undefined {
    const isThere = ({ path }: Hit): boolean => this.isFile(path, created);
    const exact = places.find(isThere);
    if (exact || !this.configuration.casefold) return exact;
    const others = (place: Place) => this.inOtherCases(place.path, created).map((path) => ({ ...place, path }));
    return places.flatMap(others).find(isThere);
  }

  private inOtherCases(path: string, created: readonly string[]): string[] {
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const wanted = foldAscii(path.slice(folder.length));
    const names = [...namesIn(within(this.cwd, folder)), ...created.map((file) => basename(file))];
    return names.filter((name) => foldAscii(name) === wanted).map((name) => folder + name);
  }

  /** `ancestors` ends a cycle of symbolic links. */
  private treeOf(folder: string, ancestors: readonly string[] = []): string[] {
    const path = within(this.cwd, folder);
    const real = isFolder(path) ? realPath(path) : undefined;
    if (real === undefined || ancestors.includes(real)) return [];
    const names = unsortedNamesIn(path).filter((name) => !name.startsWith("."));
    return [folder, ...names.flatMap((name) => this.treeOf(child(folder, name), [...ancestors, real]))];
  }
}
