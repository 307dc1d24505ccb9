import { Page, PAGE_SIZE } from "../../tex/data/state/slots.ts";
import { assignments } from "../assignments.ts";
import type { Fix } from "../finding.ts";
import { editing } from "../fixes.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { shown } from "../wording.ts";

interface TooEarly extends PlacedFault {
  readonly byte: number;
  /** What it is read as from the next line on. */
  readonly code: number;
  /** The place after the line's assignments, with the space that ends them. */
  readonly gap: Spot;
}

export const xordcodeSameLine: Rule<TooEarly> = {
  code: "xordcode-same-line",
  severity: "warning",
  stage: "xord",
  find,
  message,
  fix,
};

const NUMBER = String.raw`(?:\d+|"[\dA-F]+|'[0-7]+|${"`"}\\?(?:\^\^[\da-f]{2}|\^\^.|.)|\\[a-zA-Z]+\d*) ?`;
const CODE_ASSIGNMENTS = new RegExp(
  String.raw`^(?: *\\(?:x(?:ord|chr|prn)|cat|[lu]c|sf)code *${NUMBER} *=? *${NUMBER})+`,
);

function* find(scene: Scene): Generator<TooEarly> {
  if (!scene.run.provenance.hasEncTex) return;
  for (const { slot, old, value, cause } of assignments(scene, Page.Xord, Page.Xord + PAGE_SIZE - 1)) {
    const command = old === value ? undefined : scene.spot(cause);
    if (!scene.isOwn(command) || /\\[egx]?def|\\loop/.test(scene.before(command))) continue;
    const line = scene.text(command) + scene.after(command);
    const length = CODE_ASSIGNMENTS.exec(line)?.[0].length ?? line.length;
    // Commands are best left unconverted, so only the text counts.
    const text = line.slice(length).replace(/\\(?:[a-zA-Z]+|.)|%.*/g, (part) => "\n".repeat(part.length));
    const byte = slot - Page.Xord;
    const index = text.indexOf(String.fromCharCode(byte));
    if (index < 0) continue;
    const end = command.start + length;
    const gap = { ...command, start: line[length - 1] === " " ? end - 1 : end, end };
    yield {
      at: { ...command, start: end + index, end: end + index + 1 },
      group: command.clock,
      byte,
      code: value,
      gap,
    };
  }
}

function message(_scene: Scene, { byte, code }: TooEarly): string {
  return (
    `This ${shown([byte])} is not read as ${shown([code])}, because xord is applied to a whole line as it is read, ` +
    "so \\xordcode only takes effect from the next one."
  );
}

function fix(scene: Scene, { gap }: TooEarly): Fix | undefined {
  return editing(scene, "Break the line after the assignment", [[gap, "\n"]]);
}
