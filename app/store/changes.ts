import { joinBytes, type Edit, type Fix } from "../../core/internal-api.ts";
import type { Project, ProjectFile } from "./project.ts";

/** Adds files, replacing those of the same name where they stand. */
export function withFiles(project: Project, files: readonly ProjectFile[]): Project {
  const byName = new Map([...project.files, ...files].map((file) => [file.name, file]));
  return { ...project, files: [...byName.values()] };
}

export function withFix(project: Project, fix: Fix): Project {
  const files = project.files.map((file) => {
    const edits = fix.edits.filter((edit) => edit.file === file.name);
    if (edits.length === 0) return file;
    // A fix may re-encode the whole file, which then has to be detected anew.
    const keepsEncoding = edits.every((edit) => edit.bytes.every((byte) => byte < 0x80));
    return { name: file.name, bytes: edited(file.bytes, edits), encoding: keepsEncoding ? file.encoding : undefined };
  });
  const settings = { ...project.settings, ...fix.settings };
  return {
    ...project,
    files,
    settings: { ...settings, engine: settings.engine ?? "tex", eightBit: settings.eightBit ?? false },
  };
}

function edited(bytes: Uint8Array, edits: readonly Edit[]): Uint8Array {
  const parts: Uint8Array[] = [];
  let read = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    parts.push(bytes.subarray(read, edit.start), edit.bytes);
    read = edit.end;
  }
  return joinBytes([...parts, bytes.subarray(read)]);
}

/**
 * Takes back the change from `before` to `after` and keeps whatever else has changed since.
 * Gives undefined if that would lose a later edit.
 */
export function reverted(before: Project, after: Project, current: Project): Project | undefined {
  const [old, changed, now] = [before, after, current].map(
    (project) => new Map(project.files.map((file) => [file.name, file])),
  );
  for (const name of new Set([...old.keys(), ...changed.keys()])) {
    const file = old.get(name);
    if (file?.bytes === changed.get(name)?.bytes) continue;
    if (now.get(name)?.bytes !== changed.get(name)?.bytes) return undefined;
    if (file) now.set(name, file);
    else now.delete(name);
  }
  const names = [...new Set([...old.keys(), ...now.keys()])];
  const files = names.flatMap((name) => now.get(name) ?? []);
  const main = [before.main === after.main ? current.main : before.main, before.main].find((name) => now.has(name));
  const settings = before.settings === after.settings ? current.settings : before.settings;
  const example = before.example === after.example ? current.example : before.example;
  return { ...current, files, main: main ?? files[0]?.name ?? "", settings, example };
}

/** Says what is wrong with a new file name, if anything is. */
export function nameProblem(project: Project, name: string): string | undefined {
  if (name === "") return "A file needs a name.";
  if (name.split("/").some((part) => part === "" || part === "." || part === "..")) {
    return "A name cannot have an empty part, “.” or “..” between its slashes.";
  }
  if (project.files.some((file) => file.name === name)) return `There is already a file named ${name}.`;
  return undefined;
}
