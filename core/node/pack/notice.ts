import { readFileSync } from "node:fs";
import { isReadableFile } from "../disk.ts";
import type { Environment } from "../host.ts";
import { kpsewhich } from "../kpsewhich.ts";
import { licencesOf } from "../tree/installed.ts";
import { usesOwnTree } from "../tree/offers.ts";

const DEBIAN_PACKAGES = ["texlive-base", "lmodern", "tex-gyre", "cm-super-minimal"];

const INTRODUCTION = `The TeX Live pack of encTeX Playground

This pack was made from a TeX Live installation. The files listed at the end are unmodified copies, and each
remains under its authors' licence; most state it in their first lines. The formats were dumped from those files
by encTeX Playground's engine, which is not TeX. The installation's own notices follow.
`;

/** The installation's licence notices, and what the pack took from it. */
export function noticeFor(paths: Iterable<string>, env: Environment): string {
  const [root = ""] = kpsewhich(env, "-var-value=TEXMFROOT");
  const candidates = [
    ...["LICENSE.TL", "LICENSE.CTAN"].map((name) => `${root}/${name}`),
    ...DEBIAN_PACKAGES.map((name) => `/usr/share/doc/${name}/copyright`),
  ];
  const notices = (usesOwnTree(env) ? licencesOf(env) : candidates)
    .filter(isReadableFile)
    .map((path) => `==== ${path}\n\n${readFileSync(path, "utf8")}`);
  if (notices.length === 0) notices.push("None was found on this machine; see https://tug.org/texlive/copying.html\n");
  // The mark makes browsers read the authors' names as UTF-8, whatever the server says.
  return [`\ufeff${INTRODUCTION}`, ...notices, `==== Files in this pack\n\n${[...paths].join("\n")}\n`].join("\n");
}
