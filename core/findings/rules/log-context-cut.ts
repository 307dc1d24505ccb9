import { hexBytes } from "../../bytes/hex.ts";
import { type Breakage, breakages } from "../broken-log.ts";
import type { Fix } from "../finding.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { outputName, shownAt } from "../wording.ts";

interface CutCharacter extends PlacedFault {
  readonly breakage: Breakage;
}

/** The lines must grow as well, or they would be broken where they are now cut. */
const LONGEST_CONTEXTS: Fix = {
  title: "Show more of each context (error_line=254, half_error_line=238, max_print_line=10000)",
  edits: [],
  settings: { errorLine: 254, halfErrorLine: 238, maxPrintLine: 10_000 },
};

export const logContextCut: Rule<CutCharacter> = {
  code: "log-context-cut",
  severity: "warning",
  stage: "output",
  role: "report",
  find,
  message,
  fix: (_scene, { breakage }) => (breakage.reason === "cut" ? LONGEST_CONTEXTS : undefined),
};

function* find(scene: Scene): Generator<CutCharacter> {
  for (const breakage of scene.once(breakages)) {
    const { reason, output, at } = breakage;
    if (at && (reason === "cut" || reason === "split")) yield { at, output, group: reason, breakage };
  }
}

function message(scene: Scene, { at, breakage: { reason, stream, bytes } }: CutCharacter): string {
  const action =
    reason === "cut"
      ? "shortens an error's context by counting bytes"
      : "breaks an error's context after the last byte that it read";
  return (
    `TeX ${action}, which here leaves only ${hexBytes(bytes)} of ${shownAt(scene, at)}, ` +
    `so ${outputName(stream)} is not valid UTF-8.`
  );
}
