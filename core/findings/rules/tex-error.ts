import { explainError } from "../errors/explanations.ts";
import { causesOfErrors } from "../errors/folding.ts";
import type { Fault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { errorWords } from "../wording.ts";

interface TexError extends Fault {
  readonly reports: number;
}

export const texError: Rule<TexError> = {
  code: "tex-error",
  severity: "error",
  role: "report",
  find,
  message,
};

function* find(scene: Scene): Generator<TexError> {
  const { errors } = scene.run;
  const causes = scene.once(causesOfErrors);
  for (const [index, { message: text, log }] of errors.entries()) {
    const at = scene.spot(scene.tex.errors[index].origin);
    const isAftermath = text.startsWith("Emergency stop") && errors[index - 1]?.message.startsWith("I can't");
    if (isAftermath || causes[index] !== undefined) continue;
    const token = at ? scene.text(at) : "";
    const isNamed = text.startsWith("Undefined control") && /^\\[!-~]+$/.test(token);
    yield { at, output: log, group: isNamed ? token : text, reports: index };
  }
}

function message(scene: Scene, { reports: index }: TexError): string {
  const { errors, stop } = scene.run;
  const why = stop && index === errors.length - 1 ? undefined : explainError(scene, index);
  return why ? `${errorWords(scene, index)}: ${why}.` : `${errorWords(scene, index)}.`;
}
