import { inert } from "../../conversion/inert-text.ts";
import { explainError } from "../error-explanations.ts";
import type { Rule } from "../rule.ts";

export const texError: Rule = {
  code: "tex-error",
  severity: "error",
  role: "report",
  *find(scene) {
    const { errors, stop } = scene.run;
    for (const [index, { message, log }] of errors.entries()) {
      const at = scene.spot(scene.tex.errors[index].origin);
      const isAftermath = message.startsWith("Emergency stop") && errors[index - 1]?.message.startsWith("I can't");
      if (isAftermath || (message.startsWith("I can't find") && at && scene.isExplained(at))) continue;
      const token = at ? scene.text(at) : "";
      const isNamed = message.startsWith("Undefined control") && /^\\[!-~]+$/.test(token);
      const explain = () => {
        const isSymptom = at && [at.start, at.end - 1].some((start) => scene.isExplained({ ...at, start }));
        const why = isSymptom ? "this follows from the fault found at the same place" : explainError(scene, index);
        const words = inert(message.replace(/\.$/, ""));
        return { message: why && !(stop && index === errors.length - 1) ? `${words}: ${why}.` : `${words}.` };
      };
      yield { at, output: log, group: isNamed ? token : message, explain };
    }
  },
};
