import fc from "fast-check";
import { decodeFileName, ENGINE_NAMES } from "../../../core/internal-api.ts";
import { DEFAULT_SETTINGS, type Project, type Settings } from "../../store/project.ts";
import { isSafeName } from "./description.ts";

export const SEEDED = { seed: 20_260_101, numRuns: 200 };

export function projectOf(files: Record<string, string | Uint8Array>, settings: Partial<Settings> = {}): Project {
  return {
    files: Object.entries(files).map(([name, content]) => ({
      name,
      bytes: typeof content === "string" ? new TextEncoder().encode(content) : content,
    })),
    main: Object.keys(files)[0],
    settings: { ...DEFAULT_SETTINGS, passes: 1, ...settings },
  };
}

const optional = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined });

const anyName = fc
  .oneof(fc.string({ unit: "grapheme", minLength: 1 }), fc.uint8Array({ minLength: 1 }).map(decodeFileName))
  .filter(isSafeName);

const anySettings: fc.Arbitrary<Settings> = fc.record({
  engine: fc.constantFrom(...ENGINE_NAMES),
  format: fc.constantFrom("starter", "texlive", "none"),
  enc: fc.boolean(),
  etex: fc.boolean(),
  eightBit: fc.boolean(),
  tcx: optional(anyName),
  kanji: optional(fc.constantFrom("utf8", "euc", "sjis", "jis")),
  kanjiInternal: optional(fc.constantFrom("euc", "sjis", "uptex")),
  maxPrintLine: optional(fc.integer({ min: 60 })),
  errorLine: optional(fc.integer({ min: 79, max: 255 })),
  halfErrorLine: optional(fc.integer({ min: 30, max: 64 })),
  passes: fc.constantFrom(1, 2, 3, 4, 5, "auto" as const),
});

const anyFile = fc.record({
  name: anyName,
  bytes: fc.uint8Array({ maxLength: 300 }),
  encoding: optional(fc.constantFrom("utf-8", "cp1250")),
});

export const anyProject: fc.Arbitrary<Project> = fc
  .record({
    files: fc.uniqueArray(anyFile, { minLength: 1, maxLength: 4, selector: ({ name }) => name }),
    settings: anySettings,
    compare: optional(anySettings),
    example: optional(fc.constant("an-example")),
  })
  .map((parts) => ({ ...parts, main: parts.files.at(-1)!.name }));

/** The bytes with a few changed, and perhaps cut short. */
export function anyDamageTo(bytes: Uint8Array): fc.Arbitrary<Uint8Array> {
  const place = fc.nat(bytes.length - 1);
  return fc.tuple(fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 4 }), optional(place)).map(([changes, end]) => {
    const damaged = bytes.slice();
    for (const [at, value] of changes) damaged[at] = value;
    return damaged.slice(0, end);
  });
}
