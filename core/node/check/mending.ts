// Applies proven fixes to a document's files: in memory until the job has no more to offer, and then on the disk.

import { constants, copyFileSync, writeFileSync } from "node:fs";
import { editedFiles } from "../../findings/proof/edits.ts";
import { type Finding, fixesTogether } from "../../internal-api.ts";
import type { FinishedRun } from "../../run/finished-run.ts";
import { exists, systemPath, within } from "../disk.ts";

export interface Checked {
  readonly run: FinishedRun;
  readonly findings: readonly Finding[];
}

export interface Mended extends Checked {
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly titles: readonly string[];
}

/** Two fixes could undo each other for ever. */
const MAX_STEPS = 20;

/** A change of engine or flags is no edit, so such fixes are left to the user. */
export function mend(first: Checked, check: (files: Mended["files"], last: FinishedRun) => Checked): Mended {
  const files = new Map<string, Uint8Array>();
  const titles = new Set<string>();
  let checked = first;
  for (let step = 0; step < MAX_STEPS; step++) {
    const next = fixesTogether(checked.findings.filter(({ fix }) => !fix?.settings));
    if (!next) break;
    for (const [name, bytes] of editedFiles(checked.run, next)) files.set(name, bytes);
    titles.add(next.title);
    checked = check(files, checked.run);
  }
  return { ...checked, files, titles: [...titles] };
}

function freeBackupName(folder: string, name: string): string {
  for (let number = 1; ; number++) {
    const backup = `${name}.bak${number === 1 ? "" : number}`;
    if (!exists(within(folder, backup))) return backup;
  }
}

/** All backups are made before any file changes, and none replaces an older one. Gives their names by file. */
export function saveWithBackups(folder: string, files: Mended["files"]): Map<string, string> {
  const pathOf = (name: string): Buffer => systemPath(within(folder, name));
  const backups = new Map([...files.keys()].map((name) => [name, freeBackupName(folder, name)]));
  for (const [name, backup] of backups) copyFileSync(pathOf(name), pathOf(backup), constants.COPYFILE_EXCL);
  for (const [name, bytes] of files) writeFileSync(pathOf(name), bytes);
  return backups;
}
