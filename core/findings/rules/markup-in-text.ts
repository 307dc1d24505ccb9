import { Tie } from "../../origins/ties.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { typedFor } from "../typed.ts";

export const markupInText: Rule<PlacedFault> = {
  code: "markup-in-text",
  severity: "error",
  stage: "token",
  role: "cause",
  find,
  message,
  fix: () => "Put a backslash before it",
};

/** `inText` is matched against the line before the sign, a line feed, and the line after it. */
const SIGNS: Readonly<Record<string, { does: string; error: RegExp; inText: RegExp }>> = {
  _: { does: "starts a subscript, and so a formula", error: /^Missing \$/, inText: /(?<![\\\w])\w{2,}\n\w{2}/ },
  "&": { does: "ends a cell of a table", error: /^Misplaced alignment/, inText: /[\w\x80-\xff] ?\n ?[\w\x80-\xff]/ },
  "#": { does: "marks a macro's parameter", error: /^You can't use `macro parameter/, inText: /\w\n|\n\w/ },
};

function* find(scene: Scene): Generator<PlacedFault> {
  for (const [index, { token }] of scene.tex.errors.entries()) {
    const { at, tie } = typedFor(scene, token) ?? {};
    const sign = at && tie === Tie.Typed && at.end - at.start === 1 ? SIGNS[scene.text(at)] : undefined;
    if (!at || !sign?.error.test(scene.run.errors[index].message)) continue;
    const word = /^[\w.-]*/.exec(scene.after(at))![0];
    // In the formula that TeX has opened, further underscores of the word raise no error.
    const whole = scene.text(at) === "_" ? { ...at, end: at.end + word.lastIndexOf("_") + 1 } : at;
    const replacement = scene.text(whole).replace(/[_&#]/g, "\\$&");
    if (sign.inText.test(`${scene.before(at)}\n${scene.after(at)}`)) yield { at: whole, group: sign.does, replacement };
  }
}

function message(scene: Scene, { at }: PlacedFault): string {
  const [sign] = scene.text(at);
  return `This ${sign} stands in text, but for TeX it ${SIGNS[sign].does}.`;
}
