import { isAbsolute, join } from "node:path";
import { contentOf } from "../../findings/user-files.ts";
import { inert, type Finding, type Place, type Run } from "../../internal-api.ts";
import { FinishedRun } from "../../run/finished-run.ts";
import { excerpt, jsonArray, placeName, type Palette } from "./text.ts";

const SEVERITY_COLOURS = { error: "red", warning: "yellow", note: "blue" } as const;
const REPEATS_SHOWN = 5;
const ERRORS_SHOWN = 2;

/** Names a place's file as the reader has to open it. */
export type Seen = <At extends Pick<Place, "file">>(place: At) => At;

/** For a job that ran in another folder than the command. */
export const seenFrom =
  (folder: string): Seen =>
  (place) => ({ ...place, file: isAbsolute(place.file) ? place.file : join(folder, place.file) });

function alsoAt(finding: Finding, seen: Seen): string[] {
  const own = placeName(seen(finding));
  const names = finding.repeats.map((place) => placeName(seen(place)));
  const others = [...new Set(names)].filter((name) => name !== own);
  const onItsLine = names.filter((name) => name === own).length;
  const more = others.length > REPEATS_SHOWN ? ` and ${others.length - REPEATS_SHOWN} more lines` : "";
  const parts = [
    onItsLine > 0 && `${onItsLine === 1 ? "once more" : `${onItsLine} more times`} on this line`,
    others.length > 0 && `at ${others.slice(0, REPEATS_SHOWN).join(", ")}${more}`,
  ].filter(Boolean);
  return parts.length > 0 ? [`  Also ${parts.join(", and ")}.`] : [];
}

function foldedErrors({ errors = [] }: Finding): string[] {
  const messages = [...new Set(errors.map(({ message }) => `“${inert(message.replace(/\.? *(See the .*)?$/, ""))}”`))];
  const count = errors.length === 1 ? "TeX's error" : `${errors.length} errors of TeX's:`;
  const more = messages.length > ERRORS_SHOWN ? ", …" : ".";
  return errors.length > 0 ? [`  It leads to ${count} ${messages.slice(0, ERRORS_SHOWN).join(", ")}${more}`] : [];
}

function describeFinding(finding: Finding, run: Run, palette: Palette, seen: Seen | undefined): string[] {
  const { severity, place, output, fix } = finding;
  const named = seen ?? ((at) => at);
  const heading = palette.bold(palette[SEVERITY_COLOURS[severity]](severity));
  const source = place && run instanceof FinishedRun ? contentOf(run, place.file) : undefined;
  const lines = [
    `${placeName(named(finding))}: ${heading} ${palette.dim(`[${finding.code}]`)}`,
    `  ${inert(finding.message)}`,
    ...(place && source ? excerpt(source, place, palette) : []),
    ...alsoAt(finding, named),
    ...foldedErrors(finding),
  ];
  if (fix) lines.push(`  ${palette.green("Fix:")} ${inert(fix.title)}`);
  const shows = finding.symptom ?? place;
  const target = output ? `${output.output}:${output.start}` : shows && `${shows.file}:${shows.start}`;
  // Only the engines' commands have that flag.
  if (target && !seen) lines.push(palette.dim(`  Follow it with -journey=${inert(target)}`));
  return [...lines, ""];
}

export function describeFindings(findings: readonly Finding[], run: Run, palette: Palette, seen?: Seen): string[] {
  const counts = Object.keys(SEVERITY_COLOURS).flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count ? [`${count} ${severity}${count > 1 ? "s" : ""}`] : [];
  });
  return [
    ...findings.flatMap((finding) => describeFinding(finding, run, palette, seen)),
    `${counts.join(", ") || "No findings"}.`,
  ];
}

export function findingsAsJson(findings: readonly Finding[], seen: Seen = (place) => place): string {
  return jsonArray(
    findings.map(seen).map(({ code, severity, file, line, message, place, repeats, errors, output, fix }) => ({
      ...{ code, severity, file, line, message },
      place: place && seen(place),
      repeats: repeats.map(seen),
      errors: errors?.map((error) => ({ message: error.message, place: error.place && seen(error.place) })),
      output,
      fix: fix?.title,
    })),
  );
}
