import { useMemo } from "react";
import type { Finding, GlyphSpan } from "../../../core/internal-api.ts";
import { useQuery, useRunner } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { concernsGlyphs } from "./pageMarks.ts";

const NONE: readonly GlyphSpan[] = [];

/** The glyphs of the text that is selected in the editor. */
export function useSelectedGlyphs(): readonly GlyphSpan[] {
  const range = useStore((state) => state.selectedText);
  return useQuery("glyphsFrom", range && [range]) ?? NONE;
}

export interface Faults {
  readonly missing: readonly number[];
  /** Those that findings point to, missing or not. */
  readonly faulty: readonly GlyphSpan[];
  readonly findings: readonly Finding[];
}

export function useFaults(): Faults {
  const all = useRunner((state) => state.findings);
  // The places of an older run's findings would mark the wrong glyphs.
  const areCurrent = useRunner(({ files, findingsFiles }) => files === findingsFiles);
  const findings = useMemo(() => (areCurrent ? all.filter(concernsGlyphs) : []), [all, areCurrent]);
  const places = useMemo(() => findings.flatMap(({ place, repeats }) => [place ?? [], repeats].flat()), [findings]);
  const faulty = useQuery("glyphsFrom", places.length > 0 ? places : undefined) ?? NONE;
  const missing = useQuery("missingGlyphs", {});
  return { missing: missing ?? [], faulty, findings };
}
