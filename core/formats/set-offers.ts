// What the command line, the server and the page know of the TeX tree that is fetched where there is no TeX Live.
import type { EngineName } from "../run/job.ts";

/** A set of packages that has not been fetched. */
export interface SetOffer {
  readonly name: string;
  readonly title: string;
  /** To download; unknown before the first list of packages has been read. */
  readonly bytes?: number;
  /** The commands whose formats it brings. */
  readonly engines: readonly EngineName[];
  /** The source of a regular expression, which matches what the set is likely to cure. */
  readonly clue?: string;
}

export interface TreeProgress {
  readonly phase: "waiting" | "listing" | "downloading" | "unpacking";
  /** In bytes of the download; 0 in the first two phases. */
  readonly done: number;
  readonly total: number;
}

/** The answer of the server's `texlive/setup`. A POST to `texlive/setup?set=NAME` starts a download. */
export interface TreeStatus {
  /** Changes when the tree does; empty while there is none. */
  readonly revision: string;
  readonly offers: readonly SetOffer[];
  readonly fetching?: TreeProgress & { readonly title: string };
  /** Of the last download. */
  readonly failure?: { readonly set: string; readonly message: string };
}

/** A command without its format, or a job that failed. */
export interface Lack {
  readonly engine?: EngineName;
  readonly run?: {
    readonly missingFiles: readonly { readonly name: string }[];
    readonly errors: readonly { readonly message: string }[];
  };
}

const ERRORS_READ = 20;

export function offerFor(offers: readonly SetOffer[], { engine, run }: Lack): SetOffer | undefined {
  const messages = run?.errors.slice(0, ERRORS_READ).map(({ message }) => message) ?? [];
  const clues = [...(run?.missingFiles.map(({ name }) => name) ?? []), ...messages];
  return (
    offers.find(({ engines }) => engine && engines.includes(engine)) ??
    offers.find(({ clue }) => clue && clues.some((text) => new RegExp(clue).test(text)))
  );
}
