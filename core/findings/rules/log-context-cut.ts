import { breakages } from "../broken-log.ts";
import type { Rule } from "../rule.ts";
import { hex, outputName, shown } from "../wording.ts";

export const logContextCut: Rule = {
  code: "log-context-cut",
  severity: "warning",
  stage: "output",
  role: "report",
  *find(scene) {
    for (const { reason, stream, output, bytes, at } of scene.once(breakages)) {
      if (!at || (reason !== "cut" && reason !== "split")) continue;
      const action =
        reason === "cut"
          ? "shortens an error's context by counting bytes"
          : "breaks an error's context after the last byte that it read";
      const message = `TeX ${action}, which here leaves only ${hex(bytes)} of ${shown(scene.bytes(at))}, so ${outputName(stream)} is not valid UTF-8.`;
      yield { at, output, group: reason, explain: () => ({ message }) };
    }
  },
};
