// Why a character of a line that TeX read is in no output.

import { Category, tokenize } from "../conversion/declaration/tokens.ts";
import type { Origin } from "../origins/origin-table.ts";
import { Page } from "../tex/data/state/slots.ts";
import type { Provenance } from "./provenance.ts";
import type { Journey, Step } from "./run.ts";

const STAGES_OF_THE_LINE = ["file", "read-back", "input-conversion", "xord"];

function isInComment({ tex, timeline }: Provenance, origin: Origin): boolean {
  const span = tex.origins.resolve(origin);
  if (!span) return false;
  const { bytes } = tex.origins.sources[span.source];
  const start = bytes.subarray(0, span.start).findLastIndex((byte) => byte === 10 || byte === 13) + 1;
  const catcodes = Array.from({ length: 256 }, (_, code) => timeline.whenRead(Page.Catcode + code, span).value);
  const { dropped } = tokenize(bytes, { start, end: span.end }, { catcodes });
  return dropped.some(({ category }) => category === Category.Comment);
}

export function unseenStory(provenance: Provenance, origin: Origin, steps: Step[]): Pick<Journey, "steps" | "summary"> {
  const name = steps.findLast(({ stage }) => stage === "mubyte-in")?.controlSequence;
  if (name !== undefined) {
    const summary = `Read as ${name}. Whatever is printed or set in its place comes from the meaning of ${name}.`;
    return { steps, summary };
  }
  if (!isInComment(provenance, origin)) {
    return { steps, summary: "Its line was read, but this character reaches no output." };
  }
  return {
    steps: steps.filter(({ stage }) => STAGES_OF_THE_LINE.includes(stage)),
    summary: "It is in a comment, so TeX makes no token of it.",
  };
}
