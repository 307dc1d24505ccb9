// Where each parameter, register and code lives. TeX: The Program, §224–247.
// Every parameter, register and code has a slot. Slots come in pages of 256, and more pages are added on demand.

export const PAGE_SIZE = 256;

export const enum Page {
  Integers = 0 << 8,
  Dimensions = 1 << 8,
  Glues = 2 << 8,
  TokenLists = 3 << 8,
  Shapes = 4 << 8,
  Fonts = 5 << 8,
  Catcode = 6 << 8,
  Lccode = 7 << 8,
  Uccode = 8 << 8,
  Sfcode = 9 << 8,
  Mathcode = 10 << 8,
  Delcode = 11 << 8,
  Xord = 12 << 8,
  Xchr = 13 << 8,
  Xprn = 14 << 8,
  Count = 15 << 8,
  Dimen = 16 << 8,
  Skip = 17 << 8,
  MuSkip = 18 << 8,
  Toks = 19 << 8,
  Box = 20 << 8,
  /** Integer parameters that govern conversions, and whose changes are therefore recorded. */
  Switches = 21 << 8,
  /** The math families, a page for each of the three sizes. */
  Families = 22 << 8,
  FirstAdded = 25 << 8,
}

export const enum Int {
  Pretolerance = Page.Integers,
  Tolerance,
  LinePenalty,
  HyphenPenalty,
  ExHyphenPenalty,
  ClubPenalty,
  WidowPenalty,
  DisplayWidowPenalty,
  BrokenPenalty,
  BinOpPenalty,
  RelPenalty,
  PreDisplayPenalty,
  PostDisplayPenalty,
  InterLinePenalty,
  DoubleHyphenDemerits,
  FinalHyphenDemerits,
  AdjDemerits,
  Mag,
  DelimiterFactor,
  Looseness,
  Time,
  Day,
  Month,
  Year,
  ShowBoxBreadth,
  ShowBoxDepth,
  HBadness,
  VBadness,
  Pausing,
  TracingOnline,
  TracingMacros,
  TracingStats,
  TracingParagraphs,
  TracingPages,
  TracingOutput,
  TracingLostChars,
  TracingCommands,
  TracingRestores,
  UcHyph,
  OutputPenalty,
  MaxDeadCycles,
  HangAfter,
  FloatingPenalty,
  GlobalDefs,
  Fam,
  EscapeChar,
  DefaultHyphenChar,
  DefaultSkewChar,
  EndLineChar,
  NewLineChar,
  Language,
  LeftHyphenMin,
  RightHyphenMin,
  HoldingInserts,
  ErrorContextLines,
  // The dialects' parameters that the engine reads. They stay 0 where no primitive names them.
  TracingAssigns,
  TracingGroups,
  TracingIfs,
  TracingScanTokens,
  TracingNesting,
  PreDisplayDirection,
  LastLineFit,
  SavingVDiscards,
  SavingHyphCodes,
  TeXXeTState,
  TracingStackLevels,
  ParTokenContext,
  SuppressLongError,
  SuppressOuterError,
  SuppressMathParError,
  IgnorePrimitiveError,
  /** Starts as -1. */
  ShowStream,
  /** The token that ends a paragraph. It starts as `\par`, and no group restores it. */
  ParToken,
  FirstOfDialect,
  // The engine reads none of these. The inspector shows them for every dialect.
  MubyteIn = Page.Switches,
  MubyteOut,
  MubyteLog,
  SpecialOut,
}

export const enum Dim {
  ParIndent = Page.Dimensions,
  MathSurround,
  LineSkipLimit,
  HSize,
  VSize,
  MaxDepth,
  SplitMaxDepth,
  BoxMaxDepth,
  HFuzz,
  VFuzz,
  DelimiterShortfall,
  NullDelimiterSpace,
  ScriptSpace,
  PreDisplaySize,
  DisplayWidth,
  DisplayIndent,
  OverfullRule,
  HangIndent,
  HOffset,
  VOffset,
  EmergencyStretch,
  /** The `\prevdepth` that suppresses interline glue. Only pdfTeX can change it. */
  IgnoredDepth,
  FirstOfDialect,
}

export const enum Skip {
  LineSkip = Page.Glues,
  BaselineSkip,
  ParSkip,
  AboveDisplaySkip,
  BelowDisplaySkip,
  AboveDisplayShortSkip,
  BelowDisplayShortSkip,
  LeftSkip,
  RightSkip,
  TopSkip,
  SplitTopSkip,
  TabSkip,
  SpaceSkip,
  XSpaceSkip,
  ParFillSkip,
  ThinMuSkip,
  MedMuSkip,
  ThickMuSkip,
  FirstOfDialect,
}

export const enum Toks {
  Output = Page.TokenLists,
  EveryPar,
  EveryMath,
  EveryDisplay,
  EveryHBox,
  EveryVBox,
  EveryJob,
  EveryCr,
  ErrHelp,
  EveryEof,
  FirstOfDialect,
}

export const enum Shape {
  Paragraph = Page.Shapes,
  InterLinePenalties,
  ClubPenalties,
  WidowPenalties,
  DisplayWidowPenalties,
}

export const enum FontSlot {
  Current = Page.Fonts,
  FirstOfDialect,
  // The families of each size follow the first.
  Text = Page.Families,
  Script = Text + 256,
  ScriptScript = Script + 256,
}

export type ValueType = "integer" | "dimension" | "glue" | "muglue" | "tokens" | "box" | "shape" | "font";

export interface PageInfo {
  /** The primitive that indexes it; empty for a page of named parameters. */
  readonly name: string;
  readonly type: ValueType;
  /** The index of its first slot. */
  readonly first: number;
  /** Whether changes are recorded for the inspector. */
  readonly watched: boolean;
}

const page = (name: string, type: ValueType, watched = false): PageInfo => ({ name, type, first: 0, watched });

export const FIXED_PAGES: readonly PageInfo[] = [
  ...(["integer", "dimension", "glue", "tokens", "shape", "font"] as const).map((type) => page("", type)),
  page("catcode", "integer", true),
  ...["lccode", "uccode", "sfcode", "mathcode", "delcode"].map((name) => page(name, "integer")),
  ...["xordcode", "xchrcode", "xprncode"].map((name) => page(name, "integer", true)),
  page("count", "integer"),
  page("dimen", "dimension"),
  page("skip", "glue"),
  page("muskip", "muglue"),
  page("toks", "tokens"),
  page("box", "box"),
  page("", "integer", true),
  ...["textfont", "scriptfont", "scriptscriptfont"].map((name) => page(name, "font")),
];
