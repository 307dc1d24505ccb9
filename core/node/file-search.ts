import { readFileSync, realpathSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import type { FileKind } from "../internal-api.ts";
import { isFolder, isReadableFile, namesIn, systemPath, within } from "./disk.ts";
import { FileDatabase } from "./file-database.ts";
import type { Configuration } from "./configuration.ts";

const namesItsOwnFolder = (name: string): boolean => isAbsolute(name) || /^\.\.?\//.test(name);
const foldAscii = (name: string): string => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
const child = (folder: string, name: string): string => (folder.endsWith("/") ? folder + name : `${folder}/${name}`);

/** Matches the folders, each written with a final slash, that a path element stands for. */
function folderPattern(element: string): RegExp {
  const parts = child(element, "").split(/\/{2,}/);
  return new RegExp(`^${parts.map((part) => part.replace(/[^\w/]/g, "\\$&")).join("/(?:.*/)?")}$`);
}

/** Finds files as kpathsea does, and gives the same paths. */
export class FileSearch {
  readonly databases: readonly FileDatabase[];
  private readonly expansions = new Map<string, string[]>();

  constructor(
    private readonly configuration: Configuration,
    private readonly cwd: string,
  ) {
    this.databases = configuration.databases
      .map((root) => new FileDatabase(root))
      .filter((database) => isReadableFile(database.path));
  }

  /** The path as the log shows it, which may be relative. */
  find(name: string, kind: FileKind): string | undefined {
    if (namesItsOwnFolder(name)) return this.firstOnDisk([name]);
    const found = this.findOnPath(name, kind);
    if (found || kind !== "tfm") return found;
    return this.fontAliases()
      .filter(([, alias]) => alias === name.replace(/\.tfm$/, ""))
      .map(([font]) => this.findOnPath(`${font}.tfm`, kind))
      .find(Boolean);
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

  private findOnPath(name: string, kind: FileKind): string | undefined {
    for (const element of this.configuration.paths[kind]) {
      const found = this.findInElement(element, name);
      if (found) return found;
    }
    return undefined;
  }

  /** The lines of texfonts.map: a font, and another name for it. */
  fontAliases(): string[][] {
    const maps = this.configuration.fontMaps.filter(isReadableFile);
    const lines = maps.flatMap((map) => readFileSync(map, "utf8").split("\n"));
    const pairs = lines.map((line) =>
      line
        .replace(/(%|@c).*/, "")
        .trim()
        .split(/\s+/),
    );
    return pairs.filter((pair) => pair.length > 1);
  }

  private findInElement(element: string, name: string): string | undefined {
    const folders = element.replace(/^!!/, "");
    const databases = this.databases.filter((database) => database.covers(folders));
    const listed = databases.length ? this.findInDatabases(databases, folders, name) : undefined;
    if (listed || element.startsWith("!!")) return listed;
    return this.firstOnDisk(this.foldersOf(element).map((folder) => child(folder, name)));
  }

  private findInDatabases(databases: FileDatabase[], element: string, name: string): string | undefined {
    const { dir, base } = posix.parse(name);
    const holders = databases.flatMap((database) => database.foldersHolding(base));
    if (holders.length === 0) return undefined;
    const pattern = folderPattern(dir ? child(element, dir) : element);
    const paths = holders.filter((folder) => pattern.test(`${folder}/`)).map((folder) => child(folder, base));
    return paths.find(isReadableFile);
  }

  private firstOnDisk(paths: string[]): string | undefined {
    const isReadable = (path: string): boolean => isReadableFile(within(this.cwd, path));
    const exact = paths.find(isReadable);
    if (exact || !this.configuration.casefold) return exact;
    return paths.flatMap((path) => this.otherSpellings(path)).find(isReadable);
  }

  private otherSpellings(path: string): string[] {
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const wanted = foldAscii(path.slice(folder.length));
    const names = namesIn(within(this.cwd, folder)).filter((name) => foldAscii(name) === wanted);
    return names.map((name) => folder + name);
  }

  /** `ancestors` ends a cycle of symbolic links. */
  private treeOf(folder: string, ancestors: readonly string[] = []): string[] {
    const path = within(this.cwd, folder);
    if (!isFolder(path)) return [];
    const real = realpathSync.native(systemPath(path), "latin1");
    if (ancestors.includes(real)) return [];
    const names = namesIn(path).filter((name) => !name.startsWith("."));
    return [folder, ...names.flatMap((name) => this.treeOf(child(folder, name), [...ancestors, real]))];
  }
}
