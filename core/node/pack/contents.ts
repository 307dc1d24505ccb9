import { posix } from "node:path";
import type { PackIndex } from "../../formats/pack-layout.ts";
import type { FileKind } from "../../internal-api.ts";
import { isReadableFile, namesIn } from "../disk.ts";
import type { TexLive } from "../texlive.ts";

const under = (top: string, folders: string[]): RegExp => new RegExp(`/${top}/(${folders.join("|")})(/|$)`);

/** What plain, CSplain, OPmac and pTeX documents commonly load, beyond what their formats are made from. */
const WANTED_FOLDERS: Partial<Record<FileKind, RegExp>> = {
  tex: under("tex", [
    "plain|csplain|ptex|uptex",
    "generic/(enctex|encxvlna|olsak-misc|apnum|ofs|docbytex|knuth-lib|hyphen|config|tex-ini-files)",
    "generic/(epsf|dvips|iftex|ifptex|ulem|soul|path|midnight|eijkhout|insbox|texdimens)",
  ]),
  tfm: under("fonts/tfm", [
    "adobe|bitstrea|cs|jknappen|ptex-fonts|uptex-fonts",
    "public/(cm|cmextra|cs|lm|pl|amsfonts|rsfs|knuth-lib|knuth-local|latex-fonts|mflogo|etex)",
    "public/(txfonts|pxfonts|tex-gyre|eurosym|marvosym|wasy|stmaryrd)",
  ]),
  tcx: /\/web2c$/,
};

const WANTED_NAMES: Partial<Record<FileKind, RegExp>> = {
  tex: /^(?!README)(?!.*\.(lua|pdf|png|jpg|eps|md|pl|py)$)/,
  tfm: /\.tfm$/,
  tcx: /\.tcx$/,
};

export interface PackContents {
  /** The kind of each path. */
  readonly files: ReadonlyMap<string, FileKind>;
  readonly preferred: PackIndex["preferred"];
}

function* wantedFiles({ configuration, search }: TexLive, kind: FileKind): Generator<string> {
  const folders = new Set(configuration.paths[kind].flatMap((element) => search.foldersOf(element)));
  for (const folder of [...folders].filter((path) => WANTED_FOLDERS[kind]?.test(path))) {
    const names = namesIn(folder).filter((name) => WANTED_NAMES[kind]?.test(name));
    yield* names.map((name) => `${folder}/${name}`).filter(isReadableFile);
  }
}

/** `formatSources` are included so that a journey can show the line of a format that decided it. */
export function chooseContents(installations: readonly TexLive[], formatSources: readonly string[]): PackContents {
  const files = new Map<string, FileKind>();
  for (const path of formatSources.filter((source) => !source.endsWith("/ls-R"))) {
    files.set(path, (["tfm", "tcx"] as const).find((kind) => WANTED_NAMES[kind]?.test(path)) ?? "tex");
  }
  // Each command's search ends with the whole tree, so any one of them sees every folder.
  for (const kind of ["tex", "tfm", "tcx"] as const) {
    for (const path of wantedFiles(installations[0], kind)) files.set(path, kind);
  }

  const seen = new Set<string>();
  const ambiguous = new Map<string, FileKind>();
  for (const [path, kind] of files) {
    const name = posix.basename(path);
    if (seen.has(name)) ambiguous.set(name, kind);
    seen.add(name);
  }
  const choicesOf = ({ search }: TexLive) =>
    Object.fromEntries([...ambiguous].map(([name, kind]) => [name, search.find(name, kind) ?? ""]));
  return {
    files: new Map([...files].sort(([a], [b]) => (a < b ? -1 : 1))),
    preferred: Object.fromEntries(installations.map((texLive) => [texLive.engine, choicesOf(texLive)])),
  };
}
