// Where each program looks for each kind of file in the tree in the cache: the order of TeX Live's texmf.cnf.
import { isAbsolute } from "node:path";
import type { FileKind } from "../../internal-api.ts";
import { isReadableFile } from "../disk.ts";
import type { Environment } from "../host.ts";
import { expandPath, variableFor } from "../variables.ts";
import { FETCHED, GENERATED, readInstalled, treeFolder } from "./installed.ts";

const GUESSING = { since: 2023, programs: /^(e?ptex|platex(-dev)?)$/ };

/** The folders of `tex` that come before `generic` and `latex`. Any other program has the one of its own name. */
const PLAIN_FOLDERS: readonly (readonly [programs: RegExp, folders: readonly string[]])[] = [
  [/^(pdf)?(e|ml)?tex$/, ["plain"]],
  [/^(pdf)?csplain$/, ["csplain", "plain"]],
  [/^(pdf|utf8)?mex$/, ["mex", "plain"]],
  [/^(pdf)?amstex$/, ["amstex", "plain"]],
  [/^eplain$/, ["eplain", "plain"]],
  [/^e?ptex$/, ["ptex", "plain"]],
  [/^e?uptex$/, ["uptex", "ptex", "plain"]],
];

/** The folders that come before `latex` and `generic`, in that order. */
const LATEX_FOLDERS: readonly (readonly [programs: RegExp, folders: readonly string[]])[] = [
  [/^(pdf|ml)?latex$/, []],
  [/^(pdf)?cslatex$/, ["cslatex", "csplain"]],
  [/^platex$/, ["platex"]],
  [/^uplatex$/, ["uplatex", "platex"]],
];

function macroFolders(program: string): string[] {
  if (program.endsWith("latex-dev")) return ["latex-dev", ...macroFolders(program.replace(/-dev$/, ""))];
  const latex = LATEX_FOLDERS.find(([programs]) => programs.test(program))?.[1];
  const plain = PLAIN_FOLDERS.find(([programs]) => programs.test(program))?.[1] ?? [program];
  return latex ? [...latex, "latex", "generic"] : [...plain, "generic", "latex"];
}

function subfoldersFor(program: string): Record<FileKind, string[]> {
  const thenAll = (top: string, folders: string[]) => [...folders.map((folder) => `${top}/${folder}//`), `${top}//`];
  const macros = thenAll("tex", macroFolders(program));
  return {
    tex: macros,
    picture: macros,
    tcx: ["web2c"],
    map: thenAll("fonts/map", [...new Set([program, "pdftex", "dvips"])]),
    tfm: ["fonts/tfm//"],
    vf: ["fonts/vf//"],
    enc: ["fonts/enc//"],
    type1: ["fonts/type1//"],
    truetype: ["fonts/truetype//", "fonts/opentype//"],
    opentype: ["fonts/opentype//", "fonts/truetype//"],
    pk: ["fonts/pk//"],
    cmap: ["fonts/cmap//"],
  };
}

/** The user's own trees, which come first as in TeX Live. */
function homeTrees(env: Environment, program: string): string[] {
  const usual = process.platform === "darwin" ? "~/Library/texmf" : "~/texmf";
  const trees = expandPath(variableFor(env, "TEXMFHOME", program) ?? usual, [], env, program);
  return trees.map((tree) => tree.replace(/(?<=.)\/+$/, "")).filter((tree) => isAbsolute(tree));
}

export interface OwnTree {
  /** The path of each kind of file where no variable sets one. */
  readonly paths: Readonly<Record<FileKind, readonly string[]>>;
  readonly databases: readonly string[];
  readonly fontMaps: readonly string[];
  readonly formatLists: readonly string[];
  readonly trees: readonly string[];
  /** What the program does in that release unless it is told otherwise. */
  readonly guessesEncoding: boolean;
}

/** Undefined until `setup` has run. */
export function ownTree(env: Environment, program: string): OwnTree | undefined {
  const installed = readInstalled(env);
  if (!installed) return undefined;
  const layers = installed.layers.map(({ folder }) => `${treeFolder(env)}/${folder}`);
  const generated = `${layers.at(-1)}/${GENERATED}`;
  const databases = [generated, ...layers.map((layer) => `${layer}/${FETCHED}`)];
  const homes = homeTrees(env, program);
  // The layers stand for one tree, so each subfolder is tried in all of them before the next.
  const pathOf = (subfolders: string[]): string[] => [
    ...homes.flatMap((home) => subfolders.map((subfolder) => `${home}/${subfolder}`)),
    ...subfolders.flatMap((subfolder) => databases.map((tree) => `!!${tree}/${subfolder}`)),
  ];
  const paths = Object.entries(subfoldersFor(program)).map(([kind, subfolders]) => [
    kind,
    kind === "tcx" ? pathOf(subfolders) : [".", ...pathOf(subfolders)],
  ]);
  return {
    paths: Object.fromEntries(paths) as OwnTree["paths"],
    databases,
    fontMaps: databases.map((tree) => `${tree}/fonts/map/fontname/texfonts.map`).filter(isReadableFile),
    formatLists: [`${generated}/web2c/fmtutil.cnf`],
    trees: [...homes, ...databases],
    guessesEncoding: parseInt(installed.release, 10) >= GUESSING.since && GUESSING.programs.test(program),
  };
}
