// The dialect that the others extend: all of TeX's primitives, and the default of each hook. TeX: The Program, §1336.
import { decodeFileName, encodeFileName } from "../conversion/file-name.ts";
import { ALIGNMENT_COMMANDS } from "./commands/alignments.ts";
import { BOX_COMMANDS } from "./commands/boxes.ts";
import { CHARACTER_COMMANDS } from "./commands/characters.ts";
import { CODE_COMMANDS } from "./commands/codes.ts";
import { CONDITIONALS } from "./commands/conditionals.ts";
import { DEFINITION_COMMANDS } from "./commands/definitions.ts";
import { EXPANSION_COMMANDS } from "./commands/expansion.ts";
import { FONT_COMMANDS } from "./commands/fonts.ts";
import { GROUPING_COMMANDS } from "./commands/grouping.ts";
import { MATH_COMMANDS } from "./commands/math.ts";
import { PAGE_COMMANDS } from "./commands/pages.ts";
import { PARAGRAPH_COMMANDS } from "./commands/paragraphs.ts";
import { PARAMETERS } from "./commands/parameters.ts";
import { READING_COMMANDS } from "./commands/reading.ts";
import { SHOWING_COMMANDS } from "./commands/showing.ts";
import { SPACING_COMMANDS } from "./commands/spacing.ts";
import { VARIABLE_COMMANDS } from "./commands/variables.ts";
import { WRITING_COMMANDS } from "./commands/writing.ts";
import { ignore } from "./data/command.ts";
import type { DialectSpec } from "./data/dialect.ts";
import type { CharacterSet } from "./data/hooks.ts";
import { DEFAULT_RELEASE } from "./data/release.ts";
import { Page } from "./data/state/slots.ts";
import { retokenizeBytes } from "./expansion/strings.ts";
import { applyXord } from "./input/lines.ts";
import { nextPlainCharacter, reprintPlainLine, scanPlainName } from "./input/tokenizer.ts";
import { Printer } from "./printing/printer.ts";
import { exactly, hpack } from "./typesetting/lists/pack.ts";
import { DVI } from "./typesetting/shipout/dvi-writer.ts";

const BYTES: CharacterSet = {
  improperConstant: "Improper alphabetic constant",
  unitsOf: (code) => [code],
  readCharNumber: ignore,
  outputCode: (_, glyph) => glyph.code,
  externalName: (tex, units) => decodeFileName(Uint8Array.from(units, (unit) => tex.int(Page.Xchr + (unit & 0xff)))),
  unitsOfName: (name) => Array.from(encodeFileName(name)),
};

/** Knuth's TeX as web2c runs it, which every other dialect extends. */
export const TEX: DialectSpec = {
  name: "tex",
  release: DEFAULT_RELEASE,
  extended: false,
  modern: false,
  commands: [
    ...PARAMETERS,
    ...ALIGNMENT_COMMANDS,
    ...BOX_COMMANDS,
    ...CHARACTER_COMMANDS,
    ...CODE_COMMANDS,
    ...CONDITIONALS,
    ...DEFINITION_COMMANDS,
    ...EXPANSION_COMMANDS,
    ...FONT_COMMANDS,
    ...GROUPING_COMMANDS,
    ...MATH_COMMANDS,
    ...PAGE_COMMANDS,
    ...PARAGRAPH_COMMANDS,
    ...READING_COMMANDS,
    ...SHOWING_COMMANDS,
    ...SPACING_COMMANDS,
    ...VARIABLE_COMMANDS,
    ...WRITING_COMMANDS,
  ],
  hooks: {
    convertLine: applyXord,
    nextCharacter: nextPlainCharacter,
    scanName: scanPlainName,
    reprint: reprintPlainLine,
    retokenize: retokenizeBytes,
    createPrinter: (tex) => new Printer(tex),
  },
  characters: BYTES,
  typesetting: {
    finishList: (_, nodes) => nodes,
    placeBox: (_, box) => box,
    lineAdjuster: () => undefined,
    finishLine: () => undefined,
    packLine: (tex, nodes, { width }) => hpack(tex, nodes, exactly(width)),
    automaticKerns: () => undefined,
    pageFormat: () => DVI,
  },
};
