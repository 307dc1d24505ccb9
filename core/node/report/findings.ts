import { inert, type Finding, type Run } from "../../internal-api.ts";
import { excerpt, placeName, type Palette } from "./text.ts";

const SEVERITY_COLOURS = { error: "red", warning: "yellow", note: "blue" } as const;
const REPEATS_SHOWN = 5;

function describeFinding(finding: Finding, run: Run, palette: Palette): string[] {
  const { severity, place, repeats, output, fix } = finding;
  const heading = palette.bold(palette[SEVERITY_COLOURS[severity]](severity));
  const lines = [
    `${placeName(finding)}: ${heading} ${palette.dim(`[${finding.code}]`)}`,
    `  ${inert(finding.message)}`,
  ];
  const source = place && run.source(place.file);
  if (source) lines.push(...excerpt(source, place, palette));
  if (repeats.length) {
    const more = repeats.length > REPEATS_SHOWN ? ` and ${repeats.length - REPEATS_SHOWN} more` : "";
    lines.push(`  Also at ${repeats.slice(0, REPEATS_SHOWN).map(placeName).join(", ")}${more}.`);
  }
  if (fix) lines.push(`  ${palette.green("Fix:")} ${inert(fix.title)}`);
  const target = output ? `${output.output}:${output.start}` : place && `${place.file}:${place.start}`;
  if (target) lines.push(palette.dim(`  Follow it with -journey=${inert(target)}`));
  return [...lines, ""];
}

export function describeFindings(findings: readonly Finding[], run: Run, palette: Palette): string[] {
  const counts = Object.keys(SEVERITY_COLOURS).flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count ? [`${count} ${severity}${count > 1 ? "s" : ""}`] : [];
  });
  return [
    ...findings.flatMap((finding) => describeFinding(finding, run, palette)),
    `${counts.join(", ") || "No findings"}.`,
  ];
}
