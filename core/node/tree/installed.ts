// The tree in the cache. Each download is a folder that never changes, a layer. The tree is the layers that
// installed.json names, so replacing that one file is what installs them.
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { resolve, sep } from "node:path";
import { cacheFolder } from "../cache-folder.ts";
import { exists, namesIn } from "../disk.ts";
import type { Environment } from "../host.ts";
import type { Instructions } from "./supplier.ts";

/** In a layer: the packages' files, */
export const FETCHED = "texmf-dist";
/** what was generated from those of this layer and the ones before it, */
export const GENERATED = "texmf-var";
/** and the packages' notices. */
export const LICENCES = "licences";

/** Stands where a repository's address would. */
export const APT = "apt";

export interface Layer {
  readonly folder: string;
  readonly sets: readonly string[];
  readonly packages: readonly string[];
}

export interface Installed {
  readonly version: 1;
  /** `APT`, or the address of a repository. */
  readonly origin: string;
  readonly release: string;
  /** The oldest first. */
  readonly layers: readonly Layer[];
  /** The bytes that each absent set would take to download, so that it can be offered without the network. */
  readonly offers: Readonly<Record<string, number>>;
}

/** Written with forward slashes, as search paths are. */
export const treeFolder = (env: Environment): string => resolve(cacheFolder(env), "tree").replaceAll(sep, "/");

export const setsOf = (tree: Installed | undefined): string[] => tree?.layers.flatMap(({ sets }) => sets) ?? [];

/** Undefined if there is no tree, or a part of it has been deleted. */
export function readInstalled(env: Environment): Installed | undefined {
  const root = treeFolder(env);
  try {
    const tree = JSON.parse(readFileSync(`${root}/installed.json`, "utf8")) as Installed;
    const isWhole = ({ folder }: Layer) =>
      [FETCHED, GENERATED].every((part) => exists(`${root}/${folder}/${part}/ls-R`));
    return tree.version === 1 && tree.layers.length > 0 && tree.layers.every(isWhole) ? tree : undefined;
  } catch {
    return undefined;
  }
}

export function writeInstalled(env: Environment, tree: Installed): void {
  const path = `${treeFolder(env)}/installed.json`;
  writeFileSync(`${path}.new`, JSON.stringify(tree), { flush: true });
  renameSync(`${path}.new`, path);
}

/** The paths of the notices that came with the packages. */
export function licencesOf(env: Environment): string[] {
  const folders = readInstalled(env)?.layers.map(({ folder }) => `${treeFolder(env)}/${folder}/${LICENCES}`) ?? [];
  return folders.flatMap((folder) => namesIn(folder).map((name) => `${folder}/${name}`));
}

export const readInstructions = (layer: string): Instructions =>
  JSON.parse(readFileSync(`${layer}/instructions.json`, "utf8")) as Instructions;

export const writeInstructions = (layer: string, instructions: Instructions): void =>
  writeFileSync(`${layer}/instructions.json`, JSON.stringify(instructions));
