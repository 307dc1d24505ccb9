// All the rules, in the order in which they run.

import type { Rule } from "./rule.ts";
import { byteOrderMark } from "./rules/byte-order-mark.ts";
import { byteWrittenAsLetter } from "./rules/byte-written-as-letter.ts";
import { bytesAsGlyphs } from "./rules/bytes-as-glyphs.ts";
import { bytesAsJapanese } from "./rules/bytes-as-japanese.ts";
import { caretNotation } from "./rules/caret-notation.ts";
import { caseChangeOnBytes } from "./rules/case-change-on-bytes.ts";
import { combiningMark } from "./rules/combining-mark.ts";
import { corruptToken } from "./rules/corrupt-token.ts";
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
import { lostInsertion } from "./rules/lost-insertion.ts";
import { matchAtLineEnd } from "./rules/match-at-line-end.ts";
import { missingCharacter } from "./rules/missing-character.ts";
import { mixedEncodings } from "./rules/mixed-encodings.ts";
import { negativeMubytein } from "./rules/negative-mubytein.ts";
import { noRecord } from "./rules/no-record.ts";
import { noRoundTrip } from "./rules/no-round-trip.ts";
import { readBack } from "./rules/read-back.ts";
import { recordCleared } from "./rules/record-cleared.ts";
import { recordOverridden } from "./rules/record-overridden.ts";
import { recordUnreachable } from "./rules/record-unreachable.ts";
import { tableNotActive } from "./rules/table-not-active.ts";
import { tcxOverridesFormat } from "./rules/tcx-overrides-format.ts";
import { texError } from "./rules/tex-error.ts";
import { tornCharacter } from "./rules/torn-character.ts";
import { wrongEncoding } from "./rules/wrong-encoding.ts";
import { wrongGlyph } from "./rules/wrong-glyph.ts";
import { xordBeforeMubyte } from "./rules/xord-before-mubyte.ts";
import { xordcodeSameLine } from "./rules/xordcode-same-line.ts";

/** Causes come before what they can lead to, since the first rule to account for a place keeps it. */
export const RULES: readonly Rule[] = [
  fileNameEncoding,
  fileNameCut,
  tcxOverridesFormat,
  xordBeforeMubyte,
  readBack,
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
  kcatcodeReach,
  bytesAsJapanese,
  japaneseAsBytes,
  japaneseNameClash,
  caseChangeOnBytes,
  noRecord,
  byteWrittenAsLetter,
  tornCharacter,
  bytesAsGlyphs,
  wrongGlyph,
  missingCharacter,
  internalCode,
  japaneseSpecial,
  caretNotation,
  texError,
  logLineWrap,
  logContextCut,
  logFontSlot,
  logRawByte,
];
