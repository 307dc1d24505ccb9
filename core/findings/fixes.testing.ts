import type { Fix, Job } from "../internal-api.ts";

/** Throws for edits that overlap or leave their file. */
export function withFix<Fixed extends Job>(job: Fixed, { edits, settings }: Fix): Fixed {
  const files = new Map(job.files);
  const limits = new Map([...files].map(([name, bytes]) => [name, bytes.length]));
  for (const { file, start, end, bytes } of edits.toSorted((a, b) => b.start - a.start || b.end - a.end)) {
    if (!(start >= 0 && start <= end && end <= limits.get(file))) throw new Error(`Bad edit at ${file}:${start}.`);
    limits.set(file, start);
    files.set(file, Buffer.concat([files.get(file).subarray(0, start), bytes, files.get(file).subarray(end)]));
  }
  return { ...job, ...settings, files };
}
