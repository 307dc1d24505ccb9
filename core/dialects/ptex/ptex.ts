// The dialects of pTeX, upTeX and their e-TeX forms.
import { parameters } from "../../tex/commands/parameters.ts";
import type { DialectSpec } from "../../tex/data/dialect.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { SINCE } from "../../tex/data/release.ts";
import { PAGE_SIZE } from "../../tex/data/state/slots.ts";
import { FROZEN_PRIMITIVES } from "../utilities/primitives.ts";
import { PAR_TOKEN_COMMANDS, web2cCommands2021 } from "../utilities/web2c.ts";
import { describeEntry } from "./character-tables.ts";
import { characterCommands, readCharNumber } from "./characters.ts";
import type { InternalEncoding } from "./codes.ts";
import { conditionals } from "./conditionals.ts";
import { eptexCommands, eptexTraits, extendedCommands } from "./eptex.ts";
import { outputCode, printTracedFont, withFontEncodings } from "./font-encodings.ts";
import { fontCommands, FULL_WIDTH_UNITS } from "./fonts.ts";
import { convertLine, externalName, flagCharacters, internalName } from "./input.ts";
import { Japanese, type Variant } from "./japanese.ts";
import type { JapaneseSpec } from "./japanese-of.ts";
import { parseAnyMetrics } from "./jfm.ts";
import { widenMathCodes } from "./math-tables.ts";
import { SAVE_POSITION } from "./page-size.ts";
import { JapanesePrinter } from "./printer.ts";
import { describeDirection } from "./setting/directions.ts";
import { typesettingHooks, withSetting } from "./setting/setting.ts";
import { Slot, Table } from "./slots.ts";
import { spacingCommands, switches } from "./spacing.ts";
import { retokenize, stringCommands } from "./strings.ts";
import { nextCharacter, reprint, scanName } from "./tokenizer.ts";
import { versionCommands } from "./versions.ts";

/** In the order of `Table`, with their number of pages. */
const TABLES = { kcatcode: 2, xspcode: 1, kansujichar: 1, inhibitxspcode: 4, kinsoku: 8 };
/** These follow the math families in the real engines, whose tracing takes them for further families. */
const AFTER_FAMILIES = [Slot.HorizontalFont, Slot.VerticalFont, Slot.AutoSpacing, Slot.AutoXSpacing, Slot.CjkTokens];
const NUMERALS = "〇一二三四五六七八九";
const BOTH_SIDES = 3;

function initialize({ code, ranges, upTeX }: Japanese, { eq }: Engine): void {
  for (const [name, pages] of Object.entries(TABLES)) {
    for (let page = 0; page < pages; page++) eq.slotIn({ name, type: "integer", watched: true }, page * PAGE_SIZE);
  }
  const { words } = eq;
  words.set(ranges.initialValues(upTeX), Table.Kcatcode);
  words.set(
    Array.from(NUMERALS, (numeral) => code.toDvi(code.fromUnicode(numeral.charCodeAt(0)))),
    Table.Kansuji,
  );
  for (let byte = 0; byte < 128; byte++) {
    if (/[a-z\d]/i.test(String.fromCharCode(byte))) words[Table.Xspcode + byte] = BOTH_SIDES;
  }
  words.set([1000, 700, 500], Slot.TextShiftFactor);
  words[Slot.ReadPaperSize] = 1;
}

/** pTeX or upTeX on top of TeX, or of e-TeX in extended mode. pTeX cannot hold Unicode, and takes EUC-JP for it. */
export function withJapanese(base: DialectSpec, variant: Variant, wanted?: InternalEncoding): JapaneseSpec {
  const usual = variant.upTeX ? "uptex" : "euc";
  const internal = wanted === undefined || wanted === "uptex" ? usual : wanted;
  const japanese = new Japanese(variant, internal);
  const commands = withSetting(japanese, [
    ...base.commands,
    ...characterCommands(japanese),
    ...conditionals(japanese),
    ...fontCommands(),
    ...spacingCommands(japanese),
    ...stringCommands(japanese),
    ...versionCommands(variant),
    ...web2cCommands2021(Slot.SyncTeX),
    ...(japanese.distinguishes ? PAR_TOKEN_COMMANDS : []),
    ...(japanese.distinguishes ? parameters("integer", Slot.LineEndMode, "ptexlineendmode") : []),
    ...(variant.upTeX ? switches(Slot.CjkTokens, ["enablecjktoken", "disablecjktoken", "forcecjktoken"]) : []),
    ...(variant.epTeX ? eptexCommands(japanese) : []),
    ...(base.extended ? extendedCommands(japanese) : []),
  ]);
  return {
    ...base,
    ...(variant.epTeX && eptexTraits(japanese)),
    japanese,
    name: internal === usual ? base.name : `${base.name}+${internal}`,
    modern: true,
    hasLostCharsError: variant.epTeX,
    registerCount: base.extended ? 65536 : 256,
    commands: variant.year >= 2023 ? withFontEncodings(japanese, commands) : commands,
    typesetting: typesettingHooks(japanese, base.typesetting),
    hooks: {
      ...base.hooks,
      convertLine: (tex, line, file) => convertLine(japanese, tex, line, file),
      nextCharacter: (tex, line) => nextCharacter(japanese, tex, line),
      scanName: (tex, line) => scanName(japanese, tex, line),
      reprint,
      retokenize: (tex, text, command) => retokenize(japanese, tex, text, command),
      createPrinter: (tex) => new JapanesePrinter(tex, japanese),
    },
    characters: {
      improperConstant: "Improper alphabetic or KANJI constant",
      codeOfName: variant.year >= SINCE.japaneseControlSymbolCodes ? (name) => japanese.soleCharacter(name) : undefined,
      unitsOf: (code) => japanese.unitsOf(code),
      readCharNumber: (tex) => readCharNumber(japanese, tex),
      outputCode: (tex, glyph) => outputCode(japanese, tex, glyph),
      externalName: (tex, units) => externalName(japanese, tex, units),
      unitsOfName: (name) => internalName(japanese, name),
      recognize: (bytes) => flagCharacters(japanese, bytes),
    },
    dumpedParts: [FROZEN_PRIMITIVES],
    nodeTypes: [SAVE_POSITION],
    printFont: printTracedFont,
    describeDirection,
    describeFontSlot(slot) {
      const place = AFTER_FAMILIES.indexOf(slot);
      return place < 0 ? undefined : `\\scriptscriptfont${(variant.epTeX ? 256 : 16) + place}`;
    },
    describeEntry,
    printabilityIsDumped: !japanese.distinguishes,
    relativeUnits: FULL_WIDTH_UNITS,
    fixedUnits: [
      ["h", 7227, 10160],
      ["q", 7227, 10160],
    ],
    parseMetrics: parseAnyMetrics,
    initialize(tex) {
      initialize(japanese, tex);
      if (variant.epTeX) widenMathCodes(tex);
    },
  };
}
