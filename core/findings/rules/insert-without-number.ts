import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { shownAt } from "../wording.ts";

interface BarePrefix extends PlacedFault {
  /** What stands where the number should. */
  readonly token: Spot;
}

export const insertWithoutNumber: Rule<BarePrefix> = {
  code: "insert-without-number",
  severity: "error",
  stage: "token",
  role: "cause",
  find,
  message,
  fix: () => "Write #0, which keeps the whole sequence",
};

function* find(scene: Scene): Generator<BarePrefix> {
  for (const [index, error] of scene.run.errors.entries()) {
    const token = error.message.startsWith("Missing number") ? scene.spot(scene.tex.errors[index].origin) : undefined;
    const gap = token && /\\mubyte *\\(?:[a-zA-Z@]+|.) *#( *)$/.exec(scene.before(token))?.[1];
    if (!token || gap === undefined) continue;
    const start = token.start - gap.length - 1;
    yield { at: { ...token, start, end: start + 1 }, covers: [token], replacement: "#0 ", token };
  }
}

function message(scene: Scene, { token }: BarePrefix): string {
  return (
    "The prefix # of \\mubyte needs the number of bytes to keep, though an example in the manual leaves it out, " +
    `and here ${shownAt(scene, token)} follows it.`
  );
}
