import { posix } from "node:path";
import type { PackIndex } from "../../formats/pack-layout.ts";
import type { FileKind } from "../../internal-api.ts";
import { isReadableFile, namesIn } from "../disk.ts";
import type { TexLive } from "../texlive.ts";
import { SELECTION } from "./selection.ts";

export type PackedFile = readonly [path: string, kind: FileKind];

export interface PackContents {
  /** In the order of their paths. A file that is looked up as two kinds is here twice. */
  readonly files: readonly PackedFile[];
  readonly preferred: PackIndex["preferred"];
  readonly aliases?: PackIndex["aliases"];
}

/** Each folder counts for the first kind whose search reaches it. */
function selectedFiles({ configuration, search }: TexLive): PackedFile[] {
  const kinds = new Map<string, FileKind>();
  for (const kind of Object.keys(configuration.paths) as FileKind[]) {
    const folders = configuration.paths[kind].flatMap((element) => search.foldersOf(element));
    for (const folder of folders) if (!kinds.has(folder)) kinds.set(folder, kind);
  }
  return [...kinds].flatMap(([folder, kind]) => {
    const patterns = SELECTION.filter(([wanted]) => wanted.test(folder));
    const names = patterns.flatMap(([, wanted]) => namesIn(folder).filter((name) => wanted.test(name)));
    return names.map((name) => [`${folder}/${name}`, kind] as const);
  });
}

/** These are included so that a journey can show the line of a format that decided it. */
export function filesOfFormats(sources: readonly string[]): PackedFile[] {
  const kindOf = (path: string) => (["tfm", "tcx"] as const).find((kind) => path.endsWith(`.${kind}`)) ?? "tex";
  return sources.filter((path) => !path.endsWith("/ls-R")).map((path) => [path, kindOf(path)]);
}

export function chooseContents(installations: readonly TexLive[], further: readonly PackedFile[]): PackContents {
  // Each command's search ends with the whole tree, so any one of them sees every folder.
  const all = [...further, ...selectedFiles(installations[0])].filter(([path]) => isReadableFile(path));
  const files = [...new Map(all.map((file) => [file.join(" "), file])).values()].sort(([a], [b]) => (a < b ? -1 : 1));

  const seen = new Set<string>();
  const ambiguous = new Map<string, FileKind>();
  for (const [path, kind] of files) {
    const name = posix.basename(path);
    if (seen.has(name)) ambiguous.set(name, kind);
    seen.add(name);
  }
  const choicesOf = ({ search }: TexLive) =>
    Object.fromEntries([...ambiguous].map(([name, kind]) => [name, search.find(name, kind) ?? ""]));
  const preferred = Object.fromEntries(installations.map((texLive) => [texLive.engine, choicesOf(texLive)]));
  const { search } = installations[0];
  const names = new Set(search.fontAliases().map(([, alias]) => `${alias}.tfm`));
  const aliases = [...names].map((name) => [name, search.find(name, "tfm") ?? ""] as const);
  return {
    files,
    preferred,
    aliases: Object.fromEntries(aliases.filter(([, path]) => seen.has(posix.basename(path)))),
  };
}
