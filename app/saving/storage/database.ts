import { openDB, type DBSchema, type IDBPDatabase } from "idb";
import type { Limits } from "../../../core/internal-api.ts";
import { assemble, describe, readDescription, type Description, type Opened } from "../share/description.ts";
import type { Project, ProjectFile } from "../../store/project.ts";

export const DATABASE_NAME = "enctex-playground";
/** Of the object stores. */
const DATABASE_VERSION = 1;
/** Of a record. One with a higher version is left alone. */
const WORK_VERSION = 1;
const TITLE_BYTES = 400;

interface WorkRecord {
  readonly id: string;
  readonly version: number;
  readonly savedAt: number;
  readonly title: string;
  readonly description: Description;
  readonly limits?: Partial<Limits>;
  /** In the order of the description's files. */
  readonly unsaved?: readonly ProjectFile["unsaved"][];
}

interface Schema extends DBSchema {
  works: { key: string; value: WorkRecord };
  /** Apart, so that a keystroke writes one file and not the whole project. */
  files: { key: [work: string, name: string]; value: Uint8Array };
}

export type WorkSummary = Pick<WorkRecord, "id" | "savedAt" | "title" | "description">;

/** Arrays sort after strings, so this spans every name. */
const filesOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

function firstWordsOf({ files, main }: Project): string {
  const text = new TextDecoder().decode(files.find(({ name }) => name === main)?.bytes.subarray(0, TITLE_BYTES));
  return /[^\s%].*/.exec(text)?.[0] ?? "";
}

function summaryOf(record: WorkRecord | undefined): WorkSummary | undefined {
  const description = record?.version === WORK_VERSION ? readDescription(record.description) : undefined;
  return description && { ...record!, description };
}

/** All the projects that this browser has saved. */
export class Works {
  private constructor(private readonly database: IDBPDatabase<Schema>) {}

  static async open(): Promise<Works> {
    const database = await openDB<Schema>(DATABASE_NAME, DATABASE_VERSION, {
      upgrade(fresh) {
        fresh.createObjectStore("works", { keyPath: "id" });
        fresh.createObjectStore("files");
      },
      // A newer release in another tab waits for this; our next save then fails and is reported.
      blocking: () => database.close(),
    });
    return new Works(database);
  }

  /** Newest first. */
  async list(): Promise<WorkSummary[]> {
    const records = await this.database.getAll("works");
    return records.flatMap((record) => summaryOf(record) ?? []).sort((a, b) => b.savedAt - a.savedAt);
  }

  async load(id: string): Promise<Opened | undefined> {
    const transaction = this.database.transaction(["works", "files"]);
    const record = await transaction.objectStore("works").get(id);
    const description = summaryOf(record)?.description;
    if (!description) return undefined;
    const files = transaction.objectStore("files");
    const contents = await Promise.all(description.files.map(({ name }) => files.get([id, name])));
    if (!contents.every((bytes) => bytes !== undefined)) return undefined;
    const { project, selection } = assemble(description, contents);
    const { limits, unsaved = [] } = record!;
    const whole = project.files.map((file, index) => (unsaved[index] ? { ...file, unsaved: unsaved[index] } : file));
    return { project: { ...project, files: whole, settings: { ...project.settings, limits } }, selection };
  }

  /** All or nothing. `before` is what was saved under this id last, if that is known. */
  async save(id: string, opened: Opened, before?: Project): Promise<void> {
    const { project } = opened;
    const summary = { id, savedAt: Date.now(), title: firstWordsOf(project), description: describe(opened) };
    const transaction = this.database.transaction(["works", "files"], "readwrite");
    const files = transaction.objectStore("files");
    const requests: Promise<unknown>[] = [transaction.done];
    try {
      const stale = new Map(before?.files.map(({ name, bytes }) => [name, bytes]));
      if (!before) requests.push(files.delete(filesOf(id)));
      for (const { name, bytes } of project.files) {
        if (stale.get(name) !== bytes) requests.push(files.put(bytes, [id, name]));
        stale.delete(name);
      }
      for (const name of stale.keys()) requests.push(files.delete([id, name]));
      const unsaved = project.files.map((file) => file.unsaved);
      const record = { ...summary, version: WORK_VERSION, limits: project.settings.limits, unsaved };
      requests.push(transaction.objectStore("works").put(record));
      // Without this the browser waits for the page, which may be closing.
      transaction.commit();
    } catch (error) {
      transaction.abort();
      await Promise.allSettled(requests);
      throw error;
    }
    await Promise.all(requests);
  }

  async remove(id: string): Promise<void> {
    const transaction = this.database.transaction(["works", "files"], "readwrite");
    const removals = [
      transaction.objectStore("works").delete(id),
      transaction.objectStore("files").delete(filesOf(id)),
    ];
    await Promise.all([...removals, transaction.done]);
  }
}
