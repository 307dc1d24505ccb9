// An exported zip holds the project's files under job/, and beside that folder run.sh and a description.
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader, ZipWriter } from "@zip.js/zip.js/lib/zip-core-native.js";
import type { Entry, FileEntry } from "@zip.js/zip.js/lib/zip-core-native.js";
import { decodeFileName, encodeFileName, inert, starterFile } from "../../../core/internal-api.ts";
import type { Project, ProjectFile } from "../../store/project.ts";
import { counted } from "../../ui/bytes.ts";
import { realCommands } from "./command.ts";
import { describe, isSafeName, MAX_FILES, parseJson, readDescription, ShareError } from "./description.ts";
import { Allowance, TooLargeError, UNPACKED_LIMIT } from "./unpacking.ts";

const VERSION = 1;
const DESCRIPTION = "enctex-playground.json";
const JOB_FOLDER = "job/";
const OPTIONS = { useWebWorkers: false };

function script(project: Project): string {
  const commands = realCommands(project, project.settings, "../starter.tex");
  const compared = project.compare && realCommands(project, project.compare, "../starter.tex");
  const lines = compared ? ['if [ "$1" = compare ]; then', ...compared, "exit", "fi", ...commands] : commands;
  const usage = compared ? " `sh run.sh compare` runs the other side of the comparison." : "";
  return `#!/bin/sh\n# Runs the job with TeX Live.${usage}\ncd "$(dirname "$0")/job" || exit\n${lines.join("\n")}\n`;
}

function startZip() {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { ...OPTIONS, encodeText: (name) => encodeFileName(name) });
  const add = (name: string, bytes: Uint8Array, executable = false) =>
    zip.add(name, new Uint8ArrayReader(bytes), { executable, useUnicodeFileNames: !/\p{Cs}/u.test(name) });
  return { zip, add };
}

/** Just these files, with nothing of the playground's. */
export async function zipOfFiles(files: readonly ProjectFile[]): Promise<Uint8Array> {
  const { zip, add } = startZip();
  for (const { name, bytes } of files) await add(name, bytes);
  return zip.close();
}

export async function writeZip(project: Project): Promise<Uint8Array> {
  const { zip, add } = startZip();
  const utf8 = new TextEncoder();
  await add(DESCRIPTION, utf8.encode(`${JSON.stringify({ version: VERSION, ...describe({ project }) }, null, 2)}\n`));
  await add("run.sh", utf8.encode(script(project)), true);
  if ([project.settings, project.compare].some((settings) => settings?.format === "starter")) {
    await add("starter.tex", starterFile().bytes);
  }
  for (const { name, bytes } of project.files) await add(JOB_FOLDER + name, bytes);
  return zip.close();
}

/** A name that is not marked as UTF-8 keeps its bytes, which are what TeX would look for. */
function nameOf(entry: Entry): string {
  const name = entry.filenameUTF8 ? entry.filename : decodeFileName(entry.rawFilename);
  // Some Windows programs write backslashes; in a name that is not UTF-8 that byte may be half of a kanji.
  const slashed = name.includes("/") || /\p{Cs}/u.test(name) ? name : name.replaceAll("\\", "/");
  return slashed.replace(/^(\.\/)+/, "");
}

async function unpack(bytes: Uint8Array, limit: number): Promise<ProjectFile[]> {
  const reader = new ZipReader(new Uint8ArrayReader(bytes), { ...OPTIONS, checkCrc32: true });
  const entries = new Map<string, FileEntry>();
  for await (const entry of reader.getEntriesGenerator({ filenameValidation: "tolerant" })) {
    const name = nameOf(entry);
    if (entry.directory || entry.symlink || name.endsWith("/")) continue;
    if (entry.encrypted) throw new ShareError("This zip needs a password. Unpack it first, and drop the files.");
    if (!isSafeName(name)) throw new ShareError(`This zip has a file outside its own folder: ${inert(name)}`);
    // Three more are our own.
    if (entries.set(name, entry).size > MAX_FILES + 3) {
      throw new ShareError(`This zip has more than ${counted(MAX_FILES, "file")}.`);
    }
  }
  const allowance = new Allowance("zip", limit);
  allowance.checkRoomFor([...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0));
  const files: ProjectFile[] = [];
  for (const [name, entry] of entries) files.push({ name, bytes: await allowance.collect((to) => entry.getData(to)) });
  return files;
}

/** The zip may have been unpacked, edited and packed again, so the files that are there count, not the list. */
function projectIn(files: readonly ProjectFile[]): Project | undefined {
  const found = files.find(
    ({ name }) => /^([^/]+\/)?$/.test(name.slice(0, -DESCRIPTION.length)) && name.endsWith(DESCRIPTION),
  );
  if (!found) return undefined;
  const stored = parseJson(found.bytes) as { version?: unknown } | null | undefined;
  if (typeof stored?.version === "number" && stored.version > VERSION) {
    throw new ShareError("This zip was made by a newer version of the playground. Unpack it, and drop its job folder.");
  }
  const description = stored?.version === VERSION ? readDescription(stored) : undefined;
  if (!description)
    throw new ShareError(`The ${DESCRIPTION} in this zip is damaged. Unpack it, and drop its job folder.`);

  const folder = found.name.slice(0, -DESCRIPTION.length) + JOB_FOLDER;
  const own = files
    .filter(({ name }) => name.startsWith(folder))
    .map(({ name: path, bytes }) => {
      const name = path.slice(folder.length);
      return { name, bytes, encoding: description.files.find((file) => file.name === name)?.encoding };
    });
  const { main, settings, compare, example } = description;
  if (!own.some(({ name }) => name === main)) throw new ShareError(`This zip lacks its main file, ${inert(main)}.`);
  return { files: own, main, settings, compare, example };
}

/** `project` is there if the playground exported the zip. Throws `ShareError`. */
export async function readZip(
  bytes: Uint8Array,
  limit = UNPACKED_LIMIT,
): Promise<{ files: readonly ProjectFile[]; project?: Project }> {
  const files = await unpack(bytes, limit).catch((error: unknown) => {
    if (error instanceof TooLargeError) {
      throw new TooLargeError(`${error.message} That is twice the file size limit, which you can raise under Options.`);
    }
    throw error instanceof ShareError ? error : new ShareError("This file is not a zip, or it is damaged.");
  });
  const project = projectIn(files);
  return { files: project?.files ?? files, project };
}
