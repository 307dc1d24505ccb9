// Which of a run's fixes can be made in one step.

import type { Edit, Finding, Fix } from "./finding.ts";

/** A note may be meant, so its fix is only made when asked for by itself. */
export const fixable = (findings: readonly Finding[]): Finding[] =>
  findings.filter(({ fix, severity }) => fix && severity !== "note");

const isInsertion = ({ start, end }: Edit): boolean => start === end;

/** Different lines that are added at one place, as to a preamble, do not get in each other's way. */
function clash(a: Edit, b: Edit): boolean {
  if (a.file !== b.file || a.start > b.end || b.start > a.end) return false;
  return !isInsertion(a) || !isInsertion(b) || a.bytes.at(-1) !== 10 || a.bytes.join() === b.bytes.join();
}

/**
 * A change of settings is made alone; otherwise all fixes of the first finding's kind that keep clear of each
 * other.
 */
export function fixesTogether(findings: readonly Finding[]): Fix | undefined {
  const [first, ...others] = fixable(findings);
  if (!first) return undefined;
  const [edits, titles] = [[...first.fix!.edits], [first.fix!.title]];
  for (const { code, fix } of first.fix!.settings ? [] : others) {
    if (code !== first.code || fix!.settings || fix!.edits.some((edit) => edits.some((made) => clash(edit, made))))
      continue;
    edits.push(...fix!.edits);
    titles.push(fix!.title);
  }
  return { ...first.fix!, title: [...new Set(titles)].join("; "), edits };
}
