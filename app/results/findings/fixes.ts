// Which fixes "Fix all" makes in one go.
import { conversionsToUtf8, type Finding, type Fix, fixesTogether } from "../../../core/internal-api.ts";
import type { ProjectFile } from "../../store/project.ts";

export const isConversion = ({ code, fix }: Finding): boolean =>
  (code === "wrong-encoding" || code === "mixed-encodings") && /^Convert .* to UTF-8/.test(fix?.title ?? "");

/** Where a finding converts one file, the conversion of the whole project: unread chapters and .bib files too. */
export function conversionOfAll(files: readonly ProjectFile[], findings: readonly Finding[]): Fix | undefined {
  const fixes = findings.filter(isConversion).map(({ fix }) => fix!);
  if (fixes.length === 0) return undefined;
  const byFile = conversionsToUtf8(files);
  for (const { edits } of fixes) byFile.set(edits[0].file, [...edits]);
  const title = byFile.size > 1 ? `Convert all ${byFile.size} files to UTF-8` : fixes[0].title;
  return { title, edits: [...byFile.values()].flat(), settings: fixes.find(({ settings }) => settings)?.settings };
}

/** The next step. A wrong encoding has many symptoms, so it is mended alone. The next run's findings tell what is left. */
export const nextFix = (files: readonly ProjectFile[], findings: readonly Finding[]): Fix | undefined =>
  conversionOfAll(files, findings) ?? fixesTogether(findings);
