import { inert } from "../../conversion/inert-text.ts";
import { explainError } from "../error-explanations.ts";
import type { Fault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";

interface TexError extends Fault {
  /** In the run's list of errors. */
  readonly index: number;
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
  for (const [index, { message: text, log }] of errors.entries()) {
    const at = scene.spot(scene.tex.errors[index].origin);
    const isAftermath = text.startsWith("Emergency stop") && errors[index - 1]?.message.startsWith("I can't");
    if (isAftermath || (text.startsWith("I can't find") && at && scene.isExplained(at))) continue;
    const token = at ? scene.text(at) : "";
    const isNamed = text.startsWith("Undefined control") && /^\\[!-~]+$/.test(token);
    yield { at, output: log, group: isNamed ? token : text, index };
  }
}

function message(scene: Scene, { at, index }: TexError): string {
  const { errors, stop } = scene.run;
  const words = inert(errors[index].message.replace(/\.$/, ""));
  if (stop && index === errors.length - 1) return `${words}.`;
  const isSymptom = at && [at.start, at.end - 1].some((start) => scene.isExplained({ ...at, start }));
  const why = isSymptom ? "this follows from the fault found at the same place" : explainError(scene, index);
  return why ? `${words}: ${why}.` : `${words}.`;
}
