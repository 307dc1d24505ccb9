import type { Run } from "../run/run.ts";
import type { Finding } from "./finding.ts";

/** TeX's errors, as findings. */
export function findFaults(run: Run): Finding[] {
  return run.errors.map(({ message, place, log }) => {
    const where = { file: place?.file ?? "", line: place?.line ?? 0, place };
    return { code: "tex-error", severity: "error", message, ...where, repeats: [], output: log };
  });
}
