import type { Finding, TexError } from "../../../core/internal-api.ts";
import { changeBetween, movedOver } from "../document/difference.ts";
import type { Marker } from "../editor/props.ts";

const MAX_MARKERS = 500;

export function findingMarkers(file: string, findings: readonly Finding[]): Marker[] {
  return findings.flatMap(({ place, repeats, severity, message, code }) =>
    [place, ...repeats.slice(0, MAX_MARKERS)].flatMap((at) =>
      at?.file === file ? { start: at.start, end: at.end, severity, message, code } : [],
    ),
  );
}

/** Findings come a moment after their run. Until then the earlier ones move with the text, so that none blinks. */
export function carried(markers: Marker[], from: Uint8Array | undefined, to: Uint8Array | undefined): Marker[] {
  if (from === to || markers.length === 0) return markers;
  if (!from || !to) return [];
  const change = changeBetween(from, to);
  return markers.flatMap((marker) => movedOver(change, marker) ?? []);
}

/** Adds the errors that no finding explains. */
export function withErrors(markers: readonly Marker[], file: string, errors: readonly TexError[]): Marker[] {
  const explained = new Set(markers.filter(({ severity }) => severity === "error").map(({ start }) => start));
  const unexplained = errors.flatMap(({ place, message }): Marker[] =>
    place?.file === file && !explained.has(place.start)
      ? [{ start: place.start, end: place.end, severity: "error", message }]
      : [],
  );
  return [...unexplained, ...markers].slice(0, MAX_MARKERS);
}
