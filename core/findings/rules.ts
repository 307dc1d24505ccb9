// All the rules, in the order in which they run.

import type { Rule } from "./rule.ts";
import { activeShorthand } from "./rules/active-shorthand.ts";
import { byteOrderMark } from "./rules/byte-order-mark.ts";
import { byteWrittenAsLetter } from "./rules/byte-written-as-letter.ts";
import { bytesAsGlyphs } from "./rules/bytes-as-glyphs.ts";
import { bytesAsJapanese } from "./rules/bytes-as-japanese.ts";
import { caretNotation } from "./rules/caret-notation.ts";
import { caseChangeOnBytes } from "./rules/case-change-on-bytes.ts";
import { characterError } from "./rules/character-error.ts";
import { characterInCommand } from "./rules/character-in-command.ts";
import { combiningMark } from "./rules/combining-mark.ts";
import { copiedWrongly } from "./rules/copied-wrongly.ts";
import { corruptToken } from "./rules/corrupt-token.ts";
import { cutCharacter } from "./rules/cut-character.ts";
import { declarationSlip } from "./rules/declaration-slip.ts";
import { doubleEncoding } from "./rules/double-encoding.ts";
import { doubledControlSequence } from "./rules/doubled-control-sequence.ts";
import { fileNameCut } from "./rules/file-name-cut.ts";
import { fileNameEncoding } from "./rules/file-name-encoding.ts";
import { insertWithoutNumber } from "./rules/insert-without-number.ts";
import { internalCode } from "./rules/internal-code.ts";
import { invisibleCharacter } from "./rules/invisible-character.ts";
import { japaneseAsBytes } from "./rules/japanese-as-bytes.ts";
import { japaneseNameClash } from "./rules/japanese-name-clash.ts";
import { japaneseSpecial } from "./rules/japanese-special.ts";
import { kcatcodeReach } from "./rules/kcatcode-reach.ts";
import { logContextCut } from "./rules/log-context-cut.ts";
import { logFontSlot } from "./rules/log-font-slot.ts";
import { logLineWrap } from "./rules/log-line-wrap.ts";
import { logRawByte } from "./rules/log-raw-byte.ts";
import { lookAlike } from "./rules/look-alike.ts";
import { lostCharacter } from "./rules/lost-character.ts";
import { lostInsertion } from "./rules/lost-insertion.ts";
import { markupInText } from "./rules/markup-in-text.ts";
import { matchAtLineEnd } from "./rules/match-at-line-end.ts";
import { missingCharacter } from "./rules/missing-character.ts";
import { mixedEncodings } from "./rules/mixed-encodings.ts";
import { negativeMubytein } from "./rules/negative-mubytein.ts";
import { noRecord } from "./rules/no-record.ts";
import { noRoundTrip } from "./rules/no-round-trip.ts";
import { pdfString } from "./rules/pdf-string.ts";
import { readBack } from "./rules/read-back.ts";
import { recordCleared } from "./rules/record-cleared.ts";
import { recordOverridden } from "./rules/record-overridden.ts";
import { recordUnreachable } from "./rules/record-unreachable.ts";
import { setAsJapanese } from "./rules/set-as-japanese.ts";
import { tableNotActive } from "./rules/table-not-active.ts";
import { tcxOverridesFormat } from "./rules/tcx-overrides-format.ts";
import { texError } from "./rules/tex-error.ts";
import { tornCharacter } from "./rules/torn-character.ts";
import { undeclaredCharacter } from "./rules/undeclared-character.ts";
import { unwantedLigature } from "./rules/unwanted-ligature.ts";
import { wrongEncoding } from "./rules/wrong-encoding.ts";
import { wrongGlyph } from "./rules/wrong-glyph.ts";
import { wrongSign } from "./rules/wrong-sign.ts";
import { xordBeforeMubyte } from "./rules/xord-before-mubyte.ts";
import { xordcodeSameLine } from "./rules/xordcode-same-line.ts";

/** Causes come before what they can lead to, since the first rule to account for a place keeps it. */
export const RULES: readonly Rule[] = [
  declarationSlip,
  fileNameEncoding,
  fileNameCut,
  tcxOverridesFormat,
  xordBeforeMubyte,
  readBack,
  cutCharacter,
  wrongEncoding,
  mixedEncodings,
  doubleEncoding,
  tableNotActive,
  recordOverridden,
  recordCleared,
  recordUnreachable,
  noRoundTrip,
  doubledControlSequence,
  negativeMubytein,
  insertWithoutNumber,
  xordcodeSameLine,
  corruptToken,
  matchAtLineEnd,
  lostInsertion,
  byteOrderMark,
  invisibleCharacter,
  combiningMark,
  lookAlike,
  kcatcodeReach,
  bytesAsJapanese,
  japaneseAsBytes,
  japaneseNameClash,
  caseChangeOnBytes,
  noRecord,
  byteWrittenAsLetter,
  tornCharacter,
  undeclaredCharacter,
  characterError,
  markupInText,
  bytesAsGlyphs,
  activeShorthand,
  wrongSign,
  wrongGlyph,
  unwantedLigature,
  lostCharacter,
  pdfString,
  missingCharacter,
  copiedWrongly,
  setAsJapanese,
  internalCode,
  japaneseSpecial,
  caretNotation,
  characterInCommand,
  texError,
  logLineWrap,
  logContextCut,
  logFontSlot,
  logRawByte,
];
