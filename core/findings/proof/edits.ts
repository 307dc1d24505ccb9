// Applies a fix to files and to a job.

import { joinBytes } from "../../bytes/join.ts";
import type { FinishedRun } from "../../run/finished-run.ts";
import type { FoundFile, Job } from "../../run/job.ts";
import { withoutDotSlash } from "../../tex/data/file-name.ts";
import type { Edit, Fix } from "../finding.ts";
import { contentOf } from "../user-files.ts";

export function applyEdits(bytes: Uint8Array, edits: readonly Omit<Edit, "file">[]): Uint8Array {
  const pieces: Uint8Array[] = [];
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push(bytes.subarray(at, edit.start), edit.bytes);
    at = edit.end;
  }
  return joinBytes([...pieces, bytes.subarray(at)]);
}

/** The files that a fix changes, as they are after it. */
export function editedFiles(run: FinishedRun, { edits }: Fix): Map<string, Uint8Array> {
  const edited = (name: string): Uint8Array =>
    applyEdits(
      contentOf(run, name) ?? new Uint8Array(),
      edits.filter(({ file }) => file === name),
    );
  return new Map([...new Set(edits.map(({ file }) => file))].map((name) => [name, edited(name)]));
}

export const writtenFiles = ({ outputs }: FinishedRun): Set<string> =>
  new Set(outputs.flatMap(({ name, kind }) => (kind === "written" ? name : [])));

/** The job with other contents for some files, and without the `hidden` ones. */
export function withFiles(job: Job, files: ReadonlyMap<string, Uint8Array>, hidden = new Set<string>()): Job {
  const edited = (name: string, find: () => FoundFile | undefined): FoundFile | undefined => {
    const found = hidden.has(withoutDotSlash(name)) ? undefined : find();
    const bytes = found && files.get(withoutDotSlash(found.path));
    return bytes ? { ...found, bytes } : found;
  };
  const findFile: Job["findFile"] = (name, kind) => edited(name, () => job.findFile?.(name, kind));
  const { disk } = job;
  const own = [...(job.files ?? [])].filter(([name]) => !hidden.has(name));
  // Checkpoints last only while `findFile` is the same function.
  const areAllGiven = job.files && [...files.keys()].every((name) => job.files!.has(name));
  return {
    ...job,
    findFile: areAllGiven ? job.findFile : findFile,
    disk: disk && { ...disk, read: (location) => edited(location.spelling, () => disk.read(location)) },
    files: job.files && new Map(own.map(([name, bytes]) => [name, files.get(name) ?? bytes])),
  };
}

/** The one edit that makes `to` of `from`. */
export function difference(file: string, from: Uint8Array, to: Uint8Array): Edit {
  let [start, tail] = [0, 0];
  const shorter = Math.min(from.length, to.length);
  while (start < shorter && from[start] === to[start]) start++;
  while (start + tail < shorter && from[from.length - 1 - tail] === to[to.length - 1 - tail]) tail++;
  return { file, start, end: from.length - tail, bytes: to.slice(start, to.length - tail) };
}
