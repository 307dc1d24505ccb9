import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { PackManifest } from "../../formats/pack-layout.ts";
import { ENGINE_NAMES, type EngineName } from "../../internal-api.ts";
import { digest, type Derived } from "../cache.ts";
import { exists, stampOf } from "../disk.ts";
import { progressLines } from "../format-choice.ts";
import { UsageError, type Host } from "../host.ts";
import { liesInTrees } from "../serve/served-trees.ts";
import { guessingEngines } from "../kpsewhich.ts";
import { TexLive } from "../texlive.ts";
import { adviceOnFormat } from "../tree/offers.ts";
import { BUNDLING, writeBundles } from "./bundles.ts";
import { chooseContents, filesOfFormats, type PackContents } from "./contents.ts";
import type { Extras } from "./documents.ts";
import { readManifest } from "./manifest.ts";
import { noticeFor } from "./notice.ts";

const EXTRAS_FILE = "extras.json";
const NOTHING: PackContents = { files: [], preferred: {} };

/** What earlier calls added stays in the pack. */
function allExtras(folder: string, added: readonly Extras[]): Extras {
  const path = join(folder, EXTRAS_FILE);
  const all = exists(path) ? [readExtras(path), ...added] : added;
  const files = new Map(all.flatMap((extras) => extras.files).map((file) => [file.join(" "), file]));
  return { files: [...files.values()] };
}

function readExtras(path: string): Extras {
  try {
    const { files } = JSON.parse(readFileSync(path, "utf8")) as Extras;
    return { files: files.map(([file, kind]) => [String(file), kind]) };
  } catch {
    throw new UsageError(`${path} is damaged. Remove it, and name the documents again with --for.`);
  }
}

function buildFormats(installations: readonly TexLive[], host: Host): Map<EngineName, Derived> {
  const formats = new Map<EngineName, Derived>();
  installations.forEach((texLive, index) => {
    const { engine, iniFile } = texLive;
    const say = (text: string): void => host.warn(`TeX Live pack [${index + 1}/${installations.length}]: ${text}`);
    try {
      if (!texLive.hasFormat) return say(`no format for ${engine}, since TeX Live has no ${iniFile}`);
      const format = texLive.format(progressLines(texLive, say));
      formats.set(engine, format);
    } catch (error) {
      // The other formats and the page are of use without this one.
      say(`going on without ${engine}. ${(error as Error).message}`);
    }
  });
  return formats;
}

/** Fills `folder` with what the page needs from TeX Live, unless it is up to date. Without TeX Live it is empty. */
export function buildPack(folder: string, host: Host, added: readonly Extras[] = []): void {
  const previous = readManifest(folder);
  if (!previous && exists(join(folder, "manifest.json"))) {
    throw new UsageError(`${folder} has a manifest.json that is not a pack's. Remove it or choose another folder.`);
  }
  const extras = allExtras(folder, added);
  const installations = ENGINE_NAMES.map((engine) => new TexLive(host.env, engine));
  const { hasTexLive, trees } = installations[0].configuration;
  if (!hasTexLive) host.warn(`TeX Live was not found, so the pack is empty.${adviceOnFormat("tex", host)}`);
  const formats = buildFormats(hasTexLive ? installations : [], host);
  const sources = [...formats.values()].flatMap((format) => format.sources);
  const further = [...filesOfFormats(sources), ...extras.files.filter(([path]) => liesInTrees(path, trees))];
  const contents = hasTexLive ? chooseContents(installations, further) : NOTHING;

  const paths = [...new Set(contents.files.map(([path]) => path))];
  const formatDigests = [...formats.values()].map(({ bytes }) => digest(bytes));
  const guessing = guessingEngines(host.env);
  const id = digest(JSON.stringify([PACKAGE_VERSION, BUNDLING, formatDigests, contents, paths.map(stampOf), guessing]));
  mkdirSync(folder, { recursive: true });
  if (extras.files.length > 0) writeFileSync(join(folder, EXTRAS_FILE), JSON.stringify(extras));
  if (previous?.id === id && exists(join(folder, id))) return;

  if (hasTexLive) host.warn(`TeX Live pack: gathering ${paths.length} files`);
  mkdirSync(join(folder, id), { recursive: true });
  for (const [engine, { bytes }] of formats) writeFileSync(join(folder, id, `${engine}.fmt`), bytes);
  writeBundles(join(folder, id), contents);
  writeFileSync(join(folder, id, "NOTICE.txt"), noticeFor(paths, host.env));
  const manifest: PackManifest = {
    version: 1,
    id,
    formats: Object.fromEntries([...formats].map(([engine, { bytes }]) => [engine, bytes.length])),
    tcx: [...new Set(contents.files.flatMap(([path, kind]) => (kind === "tcx" ? posix.basename(path) : [])))],
    guessing,
    release: installations[0].release,
  };
  writeFileSync(join(folder, "manifest.json"), JSON.stringify(manifest));
  if (previous && previous.id !== id) rmSync(join(folder, previous.id), { recursive: true, force: true });
}
