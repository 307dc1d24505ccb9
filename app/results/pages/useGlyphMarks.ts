import { useMemo } from "react";
import type { Difference, GlyphSpan } from "../../../core/internal-api.ts";
import { changeBetween, movedOver } from "../../source/document/difference.ts";
import { useQuery, useRunner } from "../../store/runner.ts";
import { useStore } from "../../store/store.ts";
import { concernsGlyphs, placesOf } from "./pageMarks.ts";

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
}

export function useFaults(): Faults {
  const findings = useRunner((state) => state.findings);
  const [files, diagnosed] = [useRunner((state) => state.files), useRunner((state) => state.findingsFiles)];
  // Until the findings catch up with an edit, their places are carried over it.
  const places = useMemo(() => {
    const changes = new Map<string, Difference>();
    for (const { name, bytes } of files ?? []) {
      const before = diagnosed?.find((file) => file.name === name)?.bytes;
      if (before && before !== bytes) changes.set(name, changeBetween(before, bytes));
    }
    return findings
      .filter(concernsGlyphs)
      .flatMap(placesOf)
      .flatMap(({ file, start, end }) => {
        const change = changes.get(file);
        const range = { file, start, end };
        return change ? (movedOver(change, range) ?? []) : range;
      });
  }, [findings, files, diagnosed]);
  const faulty = useQuery("glyphsFrom", places.length > 0 ? places : undefined) ?? NONE;
  return { missing: useQuery("missingGlyphs", {}) ?? [], faulty };
}
