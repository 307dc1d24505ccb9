// What a job wanted and could not have. LaTeX tests for files with \openin, so only its log tells which it needed.
import { decodeFileName } from "../conversion/file-name.ts";
import { inert } from "../conversion/inert-text.ts";
import type { Engine } from "../tex/data/engine.ts";
import type { FinishedRun } from "./finished-run.ts";
import { mentionOf } from "./mentions.ts";
import type { MissingFile, Run } from "./run.ts";
import { unwrapped } from "./unwrapped.ts";

/** A program that no job can run, and the file of its making that the user can supply. */
export interface UnmetNeed {
  readonly message: string;
  readonly file?: string;
}

const MAKERS: Readonly<Record<string, string>> = {
  bbl: "BibTeX or Biber",
  ind: "makeindex",
  gls: "makeindex",
  nls: "makeindex",
};
const PICTURE = /\.(pdf|png|jpe?g|eps)$/i;
const MAX_NEEDS = 10;

/** Empty where it tells of no need. */
function logOf(tex: Engine): string {
  const { log } = tex.out;
  const text = new TextDecoder("latin1").decode(log.bytes()).replaceAll("\n", "");
  return /not found|No file |runsystem\(/.test(text) ? decodeFileName(unwrapped(tex, log)) : "";
}

/** Whether a file is one that TeX Live would have, and not the user. */
export const isPackageFile = (name: string): boolean => /\.(sty|cls|clo|def|ldf|fd)$/.test(name);

/** The packages, classes and pictures of which LaTeX said in an error that they were not found. */
export function filesLatexMissed(run: Pick<Run, "errors">, tex: Engine): MissingFile[] {
  if (run.errors.length === 0) return [];
  const named = [...logOf(tex).matchAll(/Error: (?:Encoding f|F)ile `([^'\n]+)' not found/g)].map((match) => match[1]);
  const failed = new Set(tex.lookups.flatMap(({ name, found }) => (found ? [] : name)));
  return [...new Set(named)].flatMap((wanted): MissingFile[] => {
    // A picture's name is tried with one extension after another.
    const isPicture = PICTURE.test(wanted) || failed.has(`${wanted}.png`) || failed.has(`${wanted}.eps`);
    if (!isPicture && !failed.has(wanted)) return [];
    return [{ name: wanted, kind: isPicture ? "picture" : "tex", place: mentionOf(tex, wanted) ?? null }];
  });
}

export function unmetNeeds(run: Run): UnmetNeed[] {
  const log = logOf((run as FinishedRun).provenance.tex);
  const files = [...log.matchAll(/No file ([^\n]+?\.(bbl|ind|gls|nls))\./g)].map(([, file, extension]) => ({
    file,
    message:
      `There is no ${inert(file)}, so what it would hold is left out. ` +
      `Make it with ${MAKERS[extension]}, which the playground does not run, and put it beside the document.`,
  }));
  const command = /runsystem\(([^\n]*)\)\.\.\.disabled/.exec(log)?.[1];
  const refusal = command && `Shell escape is off: no job runs a command, so \`${inert(command)}\` was not run.`;
  const needs = [...files, ...(refusal ? [{ message: refusal }] : [])];
  return [...new Map(needs.map((need) => [need.message, need])).values()].slice(0, MAX_NEEDS);
}
