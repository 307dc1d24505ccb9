// The releases of TeX Live whose engines we can stand in for, and when each change in behaviour came.

export const RELEASE_YEARS = [2022, 2023, 2024, 2025, 2026] as const;

export interface Release {
  /** That of the engines, which a distribution may pair with later macros: Debian 13's are of 2024. */
  readonly year: (typeof RELEASE_YEARS)[number];
  /** Whether Debian built them, which shows in `\pdftexbanner` and in one fault. Default: false. */
  readonly debian?: boolean;
}

export const DEFAULT_RELEASE: Release = { year: 2022, debian: true };

/** For `Dialect.has`. Primitives that only add to a release are listed with their dialect. */
export const SINCE = {
  /** `\special shipout` and `\pdfliteral shipout`, except in Knuth's TeX. */
  lateTexts: 2023,
  /** `\noexpand` no longer hides the mark that ends a `\write`. */
  endOfWriteStaysOuter: 2023,
  /** Spaces for copying come from the text's own font, else from `\pdfspacefont`. */
  realSpaces: 2023,
  structureOfDestinationShown: 2023,
  picturesBeforeForms: 2023,
  /** pTeX's kinsoku and inhibit tables hold 1,024 characters. */
  largeCharacterTables: 2023,
  /** upTeX's glyphs keep the category of a character that is given by number, and lose it for table lookups. */
  categoriesOfGlyphs: 2023,
  /** Reading beyond the end of `\output` or of a `\write` ends the job, except in Knuth's TeX. */
  fatalImbalance: 2024,
  /** `\kchar` works in formulas, `\unhbox` sets `\lastnodechar`, and upTeX's codes end at 24 bits. */
  japaneseMends: 2024,
  /** `-halt-on-error` logs the help first. */
  helpBeforeHalting: 2025,
  /** `scaled` cannot make a font of 2048pt or more. */
  checkedFontScale: 2025,
  /** A backquote takes a Japanese control symbol. */
  japaneseControlSymbolCodes: 2025,
  /** A gap may be 1pt less than a font's narrowest space, and still get a space for copying. */
  tolerantSpaces: 2025,
  /** An error that `\ignoreprimitiveerror` lets pass goes to the log alone. */
  quietIgnoredErrors: 2026,
  /** A length where math glue belongs is one error, and no further unit is looked for. */
  oneErrorForMixedUnits: 2026,
} as const;
