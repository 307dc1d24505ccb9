// Decides where packages come from.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError, type Environment } from "../host.ts";
import { APT, type Installed } from "./installed.ts";

/** It redirects to a mirror nearby. */
export const DEFAULT_REPOSITORY = "https://mirror.ctan.org/systems/texlive/tlnet";

/** The repository that the flag or else the variable names, as a URL without a final slash; or `APT`. */
export function namedOrigin(flag: string | undefined, env: Environment, cwd: string): string | undefined {
  const given = flag ?? env.ENCTEX_PLAYGROUND_REPOSITORY;
  if (!given || given === APT) return given || undefined;
  const address = /^[a-z][a-z\d+.-]+:/i.test(given) ? given : pathToFileURL(resolve(cwd, given)).href;
  if (!/^(https?|file):\/\//i.test(address) || !URL.canParse(address)) {
    throw new UsageError(`A repository is an http:// or https:// address, or a folder, not "${given}".`);
  }
  return new URL(address).href.replace(/\/+$/, "");
}

export const originTitle = (origin: string): string => (origin === APT ? "apt-get" : origin);

/** A tree grows from where it came, since Debian's packages and TeX Live's are cut differently. */
export function chooseOrigin(named: string | undefined, tree: Installed | undefined, hasApt: boolean): string {
  return named ?? tree?.origin ?? (hasApt ? APT : DEFAULT_REPOSITORY);
}
