import { Page, PAGE_SIZE } from "../../tex/data/state/slots.ts";
import { assignments } from "../assignments.ts";
import { editing } from "../fixes.ts";
import type { Rule } from "../rule.ts";
import { shown } from "../wording.ts";

const NUMBER = String.raw`(?:\d+|"[\dA-F]+|'[0-7]+|${"`"}\\?(?:\^\^[\da-f]{2}|\^\^.|.)|\\[a-zA-Z]+\d*) ?`;
const CODE_ASSIGNMENTS = new RegExp(
  String.raw`^(?: *\\(?:x(?:ord|chr|prn)|cat|[lu]c|sf)code *${NUMBER} *=? *${NUMBER})+`,
);

export const xordcodeSameLine: Rule = {
  code: "xordcode-same-line",
  severity: "warning",
  stage: "xord",
  *find(scene) {
    if (!scene.tex.dialect.commands.has("xordcode")) return;
    for (const { slot, old, value, cause } of assignments(scene, Page.Xord, Page.Xord + PAGE_SIZE - 1)) {
      const command = old === value ? undefined : scene.spot(cause);
      if (!scene.isOwn(command) || /\\[egx]?def|\\loop/.test(scene.before(command))) continue;
      const line = scene.text(command) + scene.after(command);
      const length = CODE_ASSIGNMENTS.exec(line)?.[0].length ?? line.length;
      // Commands are best left unconverted, so only the text counts.
      const text = line.slice(length).replace(/\\(?:[a-zA-Z]+|.)|%.*/g, (part) => "\n".repeat(part.length));
      const index = text.indexOf(String.fromCharCode(slot - Page.Xord));
      if (index < 0) continue;
      const end = command.start + length;
      yield {
        at: { ...command, start: end + index, end: end + index + 1 },
        group: command.clock,
        explain: () => ({
          message: `This ${shown([slot - Page.Xord])} is not read as ${shown([value])}, because xord is applied to a whole line as it is read, so \\xordcode only takes effect from the next one.`,
          fix: editing(scene, "Break the line after the assignment", [
            [{ ...command, start: end - Number(line[length - 1] === " "), end }, "\n"],
          ]),
        }),
      };
    }
  },
};
