// What the page and the command line use of core. Unlike public-api.ts, it may change in any release.
export { type Difference, difference, sameBytes } from "./bytes/difference.ts";
export { codePointLabel, hex, hexBytes } from "./bytes/hex.ts";
export { joinBytes } from "./bytes/join.ts";
export { isContinuation, validLength } from "./bytes/utf8.ts";
export { builtInName, encodingTitle, listBuiltIns, ONLY_FROM_TCL } from "./encodings/catalog.ts";
export { detectEncoding, type Detection } from "./encodings/detect.ts";
export { ConversionError, EncodingError, EncodingFileError, type Encoding } from "./encodings/encoding.ts";
export { fontLayout } from "./encodings/font-layouts.ts";
export { EncodingRegistry, type EncodingFolder } from "./encodings/registry.ts";
export { fromUtf8, toUtf8, type Conversion, type ConversionOptions } from "./encodings/stream.ts";
export { generateTable, type GeneratedTable, type TableForm } from "./encodings/table-generator.ts";
export { decode, encode, scanCharacters, splitCharacters } from "./encodings/text.ts";
export { Transcoder, type TranscoderCall } from "./encodings/transcoder.ts";
export { UTF8 } from "./encodings/unicode.ts";
export type * from "./run/job.ts";
export type * from "./run/run.ts";
export type { Disk, FileRequest, Location } from "./tex/data/host.ts";
export { DEFAULT_WIDTHS, type LineWidths, WIDTH_BOUNDS, WIDTH_VARIABLES, widthFault } from "./tex/data/line-widths.ts";
export type * from "./run/pdf-view.ts";
export { loadPdfTools } from "./dialects/dialects.ts";
export type * from "./findings/finding.ts";
export { inert } from "./conversion/inert-text.ts";
export { enciphered } from "./formats/pack-fonts.ts";
export { NO_PACK, type PackIndex, type PackManifest } from "./formats/pack-layout.ts";
export { offerFor as setOfferFor, type SetOffer, type TreeStatus } from "./formats/set-offers.ts";
export { starterFile, starterFormatWith } from "./formats/starter.ts";
export { loadFormat, runJob, Session, starterFormat } from "./formats/every-dialect.ts";
export { loadDialectParts } from "./dialects/load-parts.ts";
export { decodeFileName, encodeFileName } from "./conversion/file-name.ts";
export { extensionsOf, isJapanese } from "./dialects/programs.ts";
export { writesPdf } from "./dialects/dialects.ts";
export { drawingOf, hasDrawing, type Drawing, type LetterRun } from "./run/drawing/drawing.ts";
export { glyphBoxes, pageOfGlyph, type GlyphBox } from "./run/drawing/glyph-boxes.ts";
export {
  glyphsFrom,
  glyphsReading,
  isIncidental,
  missingGlyphs,
  readingOf,
  type GlyphSpan,
} from "./run/drawing/glyph-search.ts";
export { ENGINE_NAMES } from "./run/job.ts";
export { isLatex } from "./run/engine-guess.ts";
export { isText, type NamedFile, ProjectEncodings } from "./encodings/project-encodings.ts";
export { chooseProject, type ProjectChoice } from "./project/choose.ts";
export { conversionsToUtf8 } from "./project/convert.ts";
export { withReadableNames } from "./project/file-names.ts";
export { isWholeDocument } from "./project/main-file.ts";
export { chooseSetup, type Setup, type SetupChoice } from "./project/setup.ts";
export { Sources } from "./project/sources.ts";
export { MAX_PASSES, unsettledFiles } from "./run/passes.ts";
export { isPackageFile, unmetNeeds, type UnmetNeed } from "./run/unmet-needs.ts";
export { fixable, fixesTogether } from "./findings/together.ts";
export type { TrialPass } from "./findings/proof/trials.ts";
/** The rules are large, so they are a chunk of their own. */
export const loadDiagnosis = () => import("./findings/in-steps.ts");
export { isLatexRun, latexTable, type DeclaredCharacter, type EncodingChoice } from "./run/latex-table.ts";
export { hasDriverStrings } from "./run/document-strings.ts";
export { documentStrings, drawnText } from "./run/finished-run.ts";
export { loadFormatWith } from "./run/loaded-format.ts";
export type { Excerpt } from "./run/excerpt.ts";
export { excerptOf } from "./run/finished-run.ts";
export { isMisledByOldFiles, LiveJob } from "./run/live-job.ts";
export { type RunningJob, Session as BareSession } from "./run/session.ts";
export { JobError } from "./run/setup.ts";
export { FormatError } from "./tex/dump/format-file.ts";
export { DEFAULT_LIMITS, isLimit } from "./tex/data/limits.ts";
export { explainDeclaration, type ExplainedDeclaration, type Surroundings } from "./conversion/declaration/explain.ts";
export { titleOf as codePageTitle } from "./garbled/code-pages.ts";
export { explainLog, type GarbledLine, type LogCause, looksLikeLog } from "./garbled/garbled-log.ts";
export { explainGarbled, type Reading } from "./garbled/garbled-text.ts";
export type { Mishap } from "./garbled/mishap.ts";
