import type { Output } from "../../../core/internal-api.ts";

/** The first line, and those that announce a mode or a TCX file after it. */
const BANNER = /^.*\n(?:(?: .*|entering extended mode|\(.*\.tcx\))\n)*/;

/** How much of an output only names the engine and its options, which differ in any comparison. */
export function bannerLength({ kind, bytes }: Pick<Output, "kind" | "bytes">): number {
  if (kind !== "terminal" && kind !== "log") return 0;
  return BANNER.exec(String.fromCharCode(...bytes.subarray(0, 1000)))?.[0].length ?? 0;
}
