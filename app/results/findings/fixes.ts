// Which fixes "Fix all" makes in one go.
import { conversionsToUtf8, type Edit, type Finding, type Fix } from "../../../core/internal-api.ts";
import type { ProjectFile } from "../../store/project.ts";

export const isConversion = ({ code, fix }: Finding): boolean =>
  (code === "wrong-encoding" || code === "mixed-encodings") && fix !== undefined && fix.edits.length > 0;
const touch = (a: Edit, b: Edit): boolean => a.file === b.file && a.start <= b.end && b.start <= a.end;

/** A note may be meant, so its fix is only made when asked for by itself. */
export const fixable = (findings: readonly Finding[]): Finding[] =>
  findings.filter(({ fix, severity }) => fix && severity !== "note");

/** Where a finding converts one file, the conversion of the whole project: unread chapters and .bib files too. */
export function conversionOfAll(files: readonly ProjectFile[], findings: readonly Finding[]): Fix | undefined {
  const fixes = findings.filter(isConversion).map(({ fix }) => fix!);
  if (fixes.length === 0) return undefined;
  const byFile = conversionsToUtf8(files);
  for (const { edits } of fixes) byFile.set(edits[0].file, [...edits]);
  const title = byFile.size > 1 ? `Convert all ${byFile.size} files to UTF-8` : fixes[0].title;
  return { title, edits: [...byFile.values()].flat(), settings: fixes.find(({ settings }) => settings)?.settings };
}

/**
 * The next step. A wrong encoding or setting has many symptoms, so it is mended alone; otherwise all fixes of the first
 * finding's kind that keep clear of each other. The findings of the next run tell what is left.
 */
export function nextFix(files: readonly ProjectFile[], findings: readonly Finding[]): Fix | undefined {
  const conversion = conversionOfAll(files, findings);
  const [first, ...others] = fixable(findings);
  if (conversion || !first || first.fix!.settings) return conversion ?? first?.fix;
  const edits = [...first.fix!.edits];
  for (const { code, fix } of others) {
    const isApart = !fix!.settings && !fix!.edits.some((edit) => edits.some((made) => touch(edit, made)));
    if (code === first.code && isApart) edits.push(...fix!.edits);
  }
  return { title: first.fix!.title, edits };
}
