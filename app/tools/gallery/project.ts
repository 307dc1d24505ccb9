import { decode, encode } from "../../../core/internal-api.ts";
import { loadEncoding } from "../../source/document/encodings.ts";
import type { Opened } from "../../saving/share/description.ts";
import { DEFAULT_SETTINGS, type Project, type ProjectFile, type Selection } from "../../store/project.ts";
import { MAIN_FILE, type Example } from "./example.ts";

/** Gives the bytes at a path under `public/`. */
export type Reader = (path: string) => Promise<Uint8Array>;

export async function textOf({ bytes, encoding }: ProjectFile): Promise<string> {
  return decode(await loadEncoding(encoding ?? "utf-8"), bytes);
}

/** Looks from the end, since a character is declared before it is used. */
async function selectionIn({ files }: Project, follow: string): Promise<Selection | undefined> {
  for (const file of files.toReversed()) {
    const text = await textOf(file);
    const index = text.lastIndexOf(follow);
    if (index < 0) continue;
    const before = encode(await loadEncoding(file.encoding ?? "utf-8"), text.slice(0, index));
    return { kind: "source", file: file.name, offset: before.length };
  }
  return undefined;
}

export async function loadExample(example: Example, read: Reader): Promise<Opened> {
  const files = await Promise.all(
    [MAIN_FILE, ...(example.files ?? [])].map(async (name) => ({
      name,
      bytes: await read(`examples/${example.id}/${name}`),
      encoding: example.encodings?.[name] ?? "utf-8",
    })),
  );
  const settings = { ...DEFAULT_SETTINGS, passes: 1, ...example.settings };
  const compare = example.compare && { ...settings, ...example.compare };
  const project = { files, main: MAIN_FILE, settings, compare, example: example.id };
  return { project, selection: await selectionIn(project, example.follow) };
}

/** Where the followed character stands after an edit; one that was itself replaced leaves the start of the edit. */
function moved(selection: Selection | undefined, before: ProjectFile, after: ProjectFile): Selection | undefined {
  if (selection?.kind !== "source" || selection.file !== before.name) return selection;
  const { offset } = selection;
  const first = before.bytes.findIndex((byte, index) => byte !== after.bytes[index]);
  if (first < 0 || offset <= first) return selection;
  const growth = after.bytes.length - before.bytes.length;
  const isAfterEdit = before.bytes.subarray(offset).every((byte, at) => byte === after.bytes[offset + growth + at]);
  return { ...selection, offset: isAfterEdit ? offset + growth : first };
}

/** Makes the example's suggested change. Undefined if the reader's own edits have left no place for it. */
export async function withExperiment(project: Project, example: Example): Promise<Opened | undefined> {
  const { file: name = MAIN_FILE, replace, saveAs, settings } = example.experiment;
  const file = project.files.find((candidate) => candidate.name === name);
  if (!file) return undefined;
  let changed = file;
  if (replace || saveAs) {
    const text = await textOf(file);
    // Text that does not encode back to the same bytes would lose some of what the reader typed.
    const again = encode(await loadEncoding(file.encoding ?? "utf-8"), text);
    const parts = replace ? text.split(replace[0]) : [text];
    if (again.join() !== file.bytes.join() || (replace && parts.length !== 2)) return undefined;
    const encoding = saveAs ?? file.encoding ?? "utf-8";
    changed = { name, encoding, bytes: encode(await loadEncoding(encoding), parts.join(replace?.[1])) };
  }
  const files = project.files.map((other) => (other === file ? changed : other));
  const tried = { ...project, files, settings: { ...project.settings, ...settings } };
  const followed = await selectionIn(project, example.follow);
  return {
    project: tried,
    selection: saveAs ? await selectionIn(tried, example.follow) : moved(followed, file, changed),
  };
}
