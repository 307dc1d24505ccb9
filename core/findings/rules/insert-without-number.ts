import type { Rule } from "../rule.ts";
import { shown } from "../wording.ts";

export const insertWithoutNumber: Rule = {
  code: "insert-without-number",
  severity: "error",
  stage: "token",
  role: "cause",
  *find(scene) {
    for (const [index, { message }] of scene.run.errors.entries()) {
      const token = message.startsWith("Missing number") ? scene.spot(scene.tex.errors[index].origin) : undefined;
      const gap = token && /\\mubyte *\\(?:[a-zA-Z@]+|.) *#( *)$/.exec(scene.before(token))?.[1];
      if (!token || gap === undefined) continue;
      const start = token.start - gap.length - 1;
      yield {
        at: { ...token, start, end: start + 1 },
        covers: [token],
        replacement: "#0 ",
        explain: () => ({
          message: `The prefix # of \\mubyte needs the number of bytes to keep, though an example in the manual leaves it out, and here ${shown(scene.bytes(token))} follows it.`,
          fix: "Write #0, which keeps the whole sequence",
        }),
      };
    }
  },
};
