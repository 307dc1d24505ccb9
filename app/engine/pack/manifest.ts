import { NO_PACK, type EngineName, type PackManifest } from "../../../core/internal-api.ts";
import { isOutage } from "../../site/hosts.ts";

export const NO_PACK_ADVICE =
  "This site has only the starter format, without TeX Live's formats, fonts and macros. " +
  "You can drop the files that your job needs onto the page.";

export const NOT_FETCHED_ADVICE =
  "The files for this format have not been fetched yet. The job runs again by itself once they are here.";

/** What to say where there is no format but the starter. */
export const noPackAdvice = ({ tree }: Pick<PackManifest, "tree">): string =>
  tree ? "The formats, fonts and packages have not been fetched yet." : NO_PACK_ADVICE;

export const TEXLIVE_FORMAT_NAMES: Readonly<Record<EngineName, string>> = {
  tex: "plain",
  etex: "e-TeX plain",
  csplain: "csplain",
  ptex: "pTeX plain",
  uptex: "upTeX plain",
  eptex: "e-pTeX plain",
  euptex: "e-upTeX plain",
  "ptex-2021": "pTeX plain",
  "uptex-2021": "upTeX plain",
  pdftex: "pdfTeX plain",
  pdfcsplain: "pdfcsplain",
  utf8mex: "MeX",
  latex: "LaTeX",
  pdflatex: "LaTeX",
  platex: "pLaTeX",
  uplatex: "upLaTeX",
  "eptex-2021": "e-pTeX plain",
  "euptex-2021": "e-upTeX plain",
  "platex-2021": "pLaTeX",
  "uplatex-2021": "upLaTeX",
};

/** Its message is meant for the user. */
export class PackError extends Error {
  constructor(
    message: string,
    readonly retryable: boolean,
  ) {
    super(message);
  }
}

export const fetchFailure = (what: string): PackError =>
  new PackError(`Could not load ${what} from the TeX Live pack. Check the connection and try again.`, true);

export const MANIFEST_PATH = "manifest.json";

export const packUrl = (siteUrl: string, path: string): string => new URL(`pack/${path}`, siteUrl).href;

/** A site need not have a pack, and may answer for the lack in any way. Only an outage or a damaged list is an error. */
export function parseManifest(status: number, text: string): PackManifest {
  const failure = fetchFailure("the list of formats");
  if (isOutage(status)) throw failure;
  if (status !== 200 || !text.trimStart().startsWith("{")) return NO_PACK;
  let manifest: Partial<PackManifest>;
  try {
    manifest = JSON.parse(text) as Partial<PackManifest>;
  } catch {
    throw failure;
  }
  if (!manifest.formats) return NO_PACK;
  if (manifest.version !== 1) throw failure;
  return manifest as PackManifest;
}

export interface PackSummary {
  /** Those with a TeX Live format; none where there is no pack. */
  readonly engines: EngineName[];
  readonly tcx: string[];
  /** Those that guess a file's encoding in that TeX Live. */
  readonly guessing: readonly EngineName[];
  /** The files come from the TeX Live of the machine that serves the page, and not from a pack. */
  readonly served: boolean;
  readonly tree: PackManifest["tree"];
  /** The URL of a pack's licence notices. */
  readonly notice: string;
}

export async function fetchManifest(siteUrl: string): Promise<PackSummary> {
  const response = await fetch(packUrl(siteUrl, MANIFEST_PATH), { cache: "no-cache" }).catch(() => undefined);
  const {
    id,
    formats,
    tcx,
    guessing = [],
    served = false,
    tree,
  } = parseManifest(response?.status ?? 0, (await response?.text()) ?? "");
  return {
    engines: Object.keys(formats) as EngineName[],
    tcx: [...tcx],
    guessing,
    served,
    tree,
    notice: packUrl(siteUrl, `${id}/NOTICE.txt`),
  };
}
