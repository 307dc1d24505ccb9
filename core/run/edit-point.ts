// Where a small edit lies, as far as running the job again has to know.
import { difference } from "../bytes/difference.ts";
import { binaryText } from "../pdf/binary-text.ts";
import type { State } from "../tex/data/state/state.ts";
import type { Job } from "./job.ts";

const LONGEST_EDIT = 4000;
const LONGEST_PARAGRAPH = 4000;

export interface EditPoint {
  readonly file: string;
  /** Where the changed bytes end. */
  readonly offset: number;
  /** Where the paragraph around them starts, or 0. */
  readonly paragraph: number;
}

/** How far a job has got in the edited file. */
export const readUpTo = (tex: State, { file }: EditPoint): number => tex.furthestRead.get(file) ?? 0;

/** Undefined unless just one file has changed, and little: the old passes say nothing of another document. */
export function editBetween(before: Job["files"], after: Job["files"]): EditPoint | undefined {
  const changed = [...(after ?? [])].filter(([name, bytes]) => before?.get(name) !== bytes);
  const old = changed.length === 1 && before?.size === after?.size ? before?.get(changed[0][0]) : undefined;
  if (!old) return undefined;
  const [file, bytes] = changed[0];
  const { start, end, newEnd } = difference(old, bytes);
  if (Math.max(end, newEnd) - start > LONGEST_EDIT) return undefined;
  return { file, offset: newEnd, paragraph: paragraphStart(bytes, start) };
}

/** The end of the last blank line that a checkpoint can have read without depending on this byte; 0 if none is near. */
function paragraphStart(bytes: Uint8Array, offset: number): number {
  const from = Math.max(0, offset - LONGEST_PARAGRAPH);
  const before = /^[^]*\n[ \t\r]*\n(?=[^])/.exec(binaryText(bytes.subarray(from, offset)));
  return before ? from + before[0].length : 0;
}
