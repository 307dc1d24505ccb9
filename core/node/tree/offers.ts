// Which absent set would give a job what it lacks.
import { offerFor, type Lack, type SetOffer } from "../../formats/set-offers.ts";
import type { EngineName } from "../../internal-api.ts";
import type { Environment, Host } from "../host.ts";
import { findProgram } from "../kpsewhich.ts";
import { readInstalled } from "./installed.ts";
import { megabytes } from "./narration.ts";
import { DEFAULT_SET, SETS, type PackageSet } from "./sets.ts";

/** The metrics of LaTeX's default Cyrillic fonts. */
const METAFONT_ONLY = /^(l[abc]|rx)[a-z]{2}\d{4}\.tfm$/;

export const usesOwnTree = (env: Environment): boolean => findProgram(env, "kpsewhich") === undefined;

function offerOf({ name, title, engines = [], clue }: PackageSet, bytes?: number): SetOffer {
  return { name, title, bytes, engines, clue: clue?.source };
}

/** None where TeX Live is installed. Without a tree there is only the default set, whose size is not known yet. */
export function offersIn(env: Environment): SetOffer[] {
  if (!usesOwnTree(env)) return [];
  const tree = readInstalled(env);
  if (!tree) return [offerOf(DEFAULT_SET)];
  return SETS.flatMap((set) => (set.name in tree.offers ? offerOf(set, tree.offers[set.name]) : []));
}

export const offerIn = (env: Environment, lack: Lack): SetOffer | undefined => offerFor(offersIn(env), lack);

function sentenceOn({ name, title, bytes }: SetOffer): string {
  const command = name === DEFAULT_SET.name ? "setup" : `setup ${name}`;
  return `\`enctex-playground ${command}\` fetches the files for ${title}${bytes ? ` (${megabytes(bytes)})` : ""}.`;
}

/** How to fetch a command's format, as a sentence with a space before it; empty where TeX Live is installed. */
export function adviceOnFormat(engine: EngineName, { env, noteLack }: Host): string {
  noteLack?.({ engine });
  const hasNothing = usesOwnTree(env) && !readInstalled(env);
  const offer = offerFor(hasNothing ? SETS.map((set) => offerOf(set)) : offersIn(env), { engine });
  return offer ? ` ${sentenceOn(offer)}` : "";
}

/** Names the set that may have what a job missed. */
export function warnOfAbsentSet(run: NonNullable<Lack["run"]>, { env, noteLack, warn }: Host): void {
  const made = usesOwnTree(env) && readInstalled(env) && run.missingFiles.find(({ name }) => METAFONT_ONLY.test(name));
  if (made)
    warn(
      `No package has ${made.name}: TeX Live makes it with Metafont. Put it beside the document, or choose other fonts.`,
    );
  const offer = run.errors.length > 0 ? offerIn(env, { run }) : undefined;
  if (!offer) return;
  if (noteLack) noteLack({ run });
  else warn(`What is missing may be in another set: ${sentenceOn(offer)}`);
}
