import { DEFAULT_LIMITS } from "../../../core/internal-api.ts";
import { listOfNames, notify, openProject, showDialog } from "../../store/actions.ts";
import type { ProjectFile } from "../../store/project.ts";
import { useStore } from "../../store/store.ts";
import { isLogName, openLog } from "../../tools/garbled/openLog.ts";
import { counted, sizeText } from "../../ui/bytes.ts";
import { receiveFiles } from "./receive.ts";

const MAX_FILES = 2000;
const MAX_TOTAL_BYTES = 256e6;

interface Incoming {
  readonly name: string;
  readonly file: File;
}

/** Opens what the user chose in a file dialog. */
export function openFiles(files: readonly File[]): Promise<void> {
  return reporting(() => open(files.map((file) => ({ name: file.webkitRelativePath || file.name, file }))));
}

/** Opens dropped files and folders. */
export function openDropped(items: readonly (FileSystemEntry | File)[]): Promise<void> {
  return reporting(async () => {
    const incoming: Incoming[] = [];
    for (const item of items) {
      if (item instanceof File) incoming.push({ name: item.name, file: item });
      else await collect(item, "", incoming);
    }
    await open(incoming);
  });
}

async function reporting(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    notify({ severity: "error", text: `Nothing was opened. ${error instanceof Error ? error.message : error}` });
  }
}

async function collect(entry: FileSystemEntry, folder: string, incoming: Incoming[]): Promise<void> {
  const name = folder + entry.name;
  if ((folder && isClutter(entry.name)) || incoming.length > MAX_FILES) return;
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return void incoming.push({ name, file });
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder is read in batches, until an empty one.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    for (const child of batch) await collect(child, `${name}/`, incoming);
  }
}

async function open(all: readonly Incoming[]): Promise<void> {
  if (all.length === 0) return;
  if (all.every(({ name }) => isLogName(name))) {
    if (all.length > 1) notify({ severity: "note", text: `Logs are explained one at a time. This is ${all[0].name}.` });
    return openLog(all[0].file);
  }
  showDialog(undefined);
  const wanted = all.filter(({ name }) => !isClutter(name.slice(name.indexOf("/") + 1)) || !name.includes("/"));
  if (wanted.length > MAX_FILES) throw new Error(`A project holds at most ${counted(MAX_FILES, "file")}.`);
  const limit = useStore.getState().project.settings.limits?.fileSize ?? DEFAULT_LIMITS.fileSize;
  const incoming = wanted.filter(({ file }) => file.size <= limit);
  if (incoming.length < wanted.length) {
    const names = listOfNames(wanted.filter(({ file }) => file.size > limit));
    notify({
      severity: "warning",
      text: `Left out ${names}: over the file size limit of ${sizeText(limit)} (Options).`,
    });
  }
  if (incoming.reduce((sum, { file }) => sum + file.size, 0) > MAX_TOTAL_BYTES) {
    throw new Error(`These files come to more than ${sizeText(MAX_TOTAL_BYTES)}.`);
  }

  const files: ProjectFile[] = [];
  for (const { name, file } of incoming) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (incoming.length > 1 || !/\.zip$/i.test(name)) {
      files.push({ name, bytes });
      continue;
    }
    const { readZip } = await import("../../saving/share/zip.ts");
    const zip = await readZip(bytes, 2 * limit);
    if (zip.project) return openProject(zip.project);
    for (const entry of zip.files) if (!isClutter(entry.name)) files.push(entry);
    if (files.length === 0) throw new Error(`${name} holds no files.`);
  }
  const isWhole = incoming.some(({ name }) => name.includes("/") || /\.zip$/i.test(name));
  if (files.length > 0) await receiveFiles(files, isWhole);
}

function isClutter(name: string): boolean {
  return name.split("/").some((part) => part.startsWith(".") || /^(__MACOSX|Thumbs\.db|desktop\.ini)$/.test(part));
}
