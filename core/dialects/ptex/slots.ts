// The numbers of pTeX's own parameters, tables and steps.
import { StepKind } from "../../origins/origin-table.ts";
import { Dim, FontSlot, Int, Page, Skip } from "../../tex/data/state/slots.ts";

/** The values of `\kcatcode`. From `Kanji` on they are also the categories of tokens. */
export const enum Kcat {
  NotCjk = 15,
  Kanji,
  Kana,
  Other,
  Hangul,
}

export const enum CjkTokens {
  Enabled,
  Disabled,
  Forced,
}

/** Added to each byte of a Japanese character in lines, names and printed strings, since TeX Live 2022. */
export const JAPANESE_FLAG = 256;

// A bundler cannot count on from another file's enum, so each member says its distance.
export const enum Slot {
  JFam = Int.FirstOfDialect,
  WidowPenalty = JFam + 1,
  TextShiftFactor = JFam + 2,
  ScriptShiftFactor = JFam + 3,
  ScriptScriptShiftFactor = JFam + 4,
  LineEndMode = JFam + 5,
  AutoSpacing = JFam + 6,
  AutoXSpacing = JFam + 7,
  CjkTokens = JFam + 8,
  ReadPaperSize = JFam + 9,
  SyncTeX = JFam + 10,
  TracingFonts = JFam + 11,
  TBaselineShift = Dim.FirstOfDialect,
  YBaselineShift = TBaselineShift + 1,
  PageWidth = TBaselineShift + 2,
  PageHeight = TBaselineShift + 3,
  KanjiSkip = Skip.FirstOfDialect,
  XKanjiSkip = KanjiSkip + 1,
  HorizontalFont = FontSlot.FirstOfDialect,
  VerticalFont = HorizontalFont + 1,
}

/** Pages that are added before any other, so that their slots are known. */
export const enum Table {
  Kcatcode = Page.FirstAdded,
  Xspcode = Kcatcode + 512,
  Kansuji = Xspcode + 256,
  /** Two tables with room for 1,024 entries. The penalties of the second follow it. */
  Inhibit = Kansuji + 256,
  Kinsoku = Inhibit + 1024,
  KinsokuPenalty = Kinsoku + 1024,
}

/** A `Parts` step is the parent wherever several bytes become one character. */
export const enum JapaneseStep {
  /** Input conversion changed a character. code: the internal code, detail: twice the index of the
   * file's encoding, plus 1 if a combining mark joined it. */
  Converted = StepKind.FirstOfDialect,
  /** Input conversion wrote a byte in `^^` notation. code: the byte, detail: the code point, or 0 if invalid. */
  Escaped = Converted + 1,
  /** Read from a line as one Japanese character. code: the internal code, detail: its `Kcat`, cause: the setting. */
  Token = Converted + 2,
  /** One byte of a character that upTeX read as 8-bit ones. code: the character, detail: the byte, cause: the setting. */
  Bytes = Converted + 3,
  /** Turned into a string and back into a Japanese token. Fields as for `Token`, but cause: the command. */
  Retokenized = Converted + 4,
  /** Set in a Japanese font. code: the internal code. */
  Glyph = Converted + 5,
  /** Output conversion took bytes for a character. code: the internal code, detail: 1 on the terminal. */
  Written = Converted + 6,
  /** An escape sequence of ISO-2022-JP. */
  Shift = Converted + 7,
}
