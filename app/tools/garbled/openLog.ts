import { showGarbled } from "../../store/actions.ts";

/** A runaway job can leave gigabytes. */
const MOST_BYTES = 4e6;

export const isLogName = (name: string): boolean => /\.(log|blg|ilg)$/i.test(name);

/** Shows a log's explanation, and keeps it out of the project. */
export async function openLog(file: File): Promise<void> {
  const bytes = new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
  const isCut = file.size > MOST_BYTES;
  const log = isCut
    ? { name: `The start of ${file.name}`, bytes: bytes.subarray(0, bytes.lastIndexOf(0x0a) + 1 || undefined) }
    : { name: file.name, bytes };
  showGarbled({ log });
}
