// The fixes that the rules for pTeX share.

import type { EngineName, Job } from "../run/job.ts";
import type { Fix } from "./finding.ts";
import { editing, endOf, startOf } from "./fixes.ts";
import { findInOwnFiles } from "./remedies/preamble.ts";
import type { Scene } from "./scene.ts";

/** upTeX reads what pTeX reads, and keeps Unicode throughout. Undefined where the job has fixed its internal code. */
export function upTeXFor({ engine, kanjiInternal }: Job): EngineName | undefined {
  const counterparts = {
    ptex: "uptex",
    eptex: "euptex",
    "ptex-2021": "uptex-2021",
    platex: "uplatex",
    "eptex-2021": "euptex-2021",
    "platex-2021": "uplatex-2021",
  } as const;
  return kanjiInternal === undefined ? counterparts[engine as "ptex"] : undefined;
}

function switchToUpTeX({ run: { job } }: Scene): Fix | undefined {
  const engine = (job.kanji ?? "utf8") === "utf8" ? upTeXFor(job) : undefined;
  return engine && { title: `Run the job with ${engine}`, edits: [], settings: { engine } };
}

/** upLaTeX has standard classes of its own, and the js classes want to be told. */
function classForUpLatex(scene: Scene): Fix | undefined {
  const standard = findInOwnFiles(scene, /\\documentclass\s*(?:\[[^\]]*\])?\s*\{([jt](?:article|report|book))\}/);
  if (standard) return editing(scene, `the class u${scene.text(standard)}`, [[startOf(standard), "u"]]);
  const command = findInOwnFiles(scene, /\\documentclass(?:\[|(?=\{js))/);
  const option = command && scene.text(command).endsWith("[") ? "uplatex," : "[uplatex]";
  return editing(scene, "the class option uplatex", [[command && endOf(command), option]]);
}

export function switchesToUpTeX(scene: Scene): Fix[] {
  const switched = switchToUpTeX(scene);
  const withClass = switched && scene.run.provenance.isLatex ? classForUpLatex(scene) : undefined;
  if (!switched || !withClass) return switched ? [switched] : [];
  return [{ ...switched, title: `${switched.title} and ${withClass.title}`, edits: withClass.edits }, switched];
}
