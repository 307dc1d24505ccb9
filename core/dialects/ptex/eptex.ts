// The primitives that e-pTeX adds to pTeX and e-TeX.
import { ifCommand } from "../../tex/commands/conditionals.ts";
import { parameters } from "../../tex/commands/parameters.ts";
import { reader } from "../../tex/commands/reading.ts";
import { type CommandSpec, dimension, integer } from "../../tex/data/command.ts";
import type { DialectSpec } from "../../tex/data/dialect.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { unitsToString } from "../../tex/data/state/names.ts";
import { Int } from "../../tex/data/state/slots.ts";
import { Cat, characterToken, Cs, csToken, Tok, type Token } from "../../tex/data/tokens.ts";
import { scanFileName } from "../../tex/expansion/scan/file-names.ts";
import { scanFont } from "../../tex/expansion/scan/fonts.ts";
import { scanCharacterCode, scanInt } from "../../tex/expansion/scan/numbers.ts";
import { otherOrSpace } from "../../tex/expansion/strings.ts";
import { error } from "../../tex/input/errors.ts";
import { insertList } from "../../tex/input/stack.ts";
import { diagnostic } from "../../tex/printing/diagnostics.ts";
import { describeInsertion, VADJUST } from "../utilities/adjustments.ts";
import { POSITION_COMMANDS } from "../utilities/positions.ts";
import { EXPANDED } from "../utilities/strings.ts";
import { IF_IN_CS_NAME, utilityCommands } from "../utilities/utilities.ts";
import { IGNORE_PRIMITIVE_ERROR, SHOW_STREAM } from "../utilities/web2c.ts";
import { type FileEncoding, within } from "./codes.ts";
import { declareEncoding } from "./file-encoding.ts";
import { classOf, japaneseMetrics } from "./fonts.ts";
import { addStep, type Japanese, scanAnyCode } from "./japanese.ts";
import { WIDE_MATH_TABLES } from "./math-tables.ts";
import { OMEGA_COMMANDS } from "./omega.ts";
import { readPaperSize } from "./page-size.ts";
import { lastNodeCommands } from "./setting/last-node.ts";
import { JapaneseStep, Kcat, Slot } from "./slots.ts";
import { characterAt } from "./tokenizer.ts";

const ENCODING_NAMES: readonly (readonly [RegExp, FileEncoding])[] = [
  [/^(utf-?8|default)$/i, "utf8"],
  [/^euc(-jp)?$/i, "euc"],
  [/^(sjis|shift_jis)$/i, "sjis"],
  [/^(jis|binary|iso-2022-jp)$/i, "jis"],
];

function setInputEncoding(tex: Engine): void {
  const name = unitsToString(scanFileName(tex).units);
  const encoding = ENCODING_NAMES.find(([pattern]) => pattern.test(name))?.[1];
  const { source } = tex;
  if (source.kind === "scantokens") {
    diagnostic(tex, false, (out) => {
      out.newline().fresh("Warning: \\epTeXinputencoding is ignored, since I am current reading");
      out.fresh("from a pseudo file created by \\scantokens.");
    });
  } else if (encoding) declareEncoding(tex, source, encoding);
  else diagnostic(tex, false, (out) => out.fresh("Unknown encoding `").characters(name).text("'"));
}

function scanCategory(japanese: Japanese, tex: Engine, code: number): number {
  const category = scanInt(tex);
  const asByte = code < 256 ? ["1..4", "6..8", "10..13"] : [];
  const ranges = japanese.upTeX && code >= 128 ? [...asByte, "16..19"] : asByte;
  const holds = (range: string): boolean => within(category, parseInt(range), Number(range.split("..")[1]));
  if (ranges.some(holds)) return category;
  error(tex, `Invalid code (${category}), should be in the ranges ${ranges.join(", ")}`);
  return code < 256 ? Cat.Other : Kcat.Other;
}

/** `\Uchar` and `\Ucharcat`, which make a token from its code. */
function tokenMakers(japanese: Japanese): CommandSpec[] {
  const maker = (name: string, scan: (tex: Engine) => [code: number, category: number]): CommandSpec => ({
    name,
    expand(tex) {
      const { origin } = tex;
      const [code, category] = scan(tex);
      const byte: Token = category === Cat.Active ? csToken(Cs.FirstActive + code) : characterToken(category, code);
      if (category < Kcat.Kanji) return insertList(tex, [byte, origin]);
      const step = addStep(tex, JapaneseStep.Retokenized, origin, code, category, origin);
      insertList(tex, [japanese.token(code, category), step]);
    },
  });
  return [
    maker("Uchar", (tex) => {
      const given = scanAnyCode(japanese, tex);
      const [first, second] = japanese.code.bytesOf(given & Tok.CodeMask);
      const code = second === undefined ? first : given;
      return [code, code > 255 ? japanese.categoryOf(tex, code) : code === 32 ? Cat.Space : Cat.Other];
    }),
    maker("Ucharcat", (tex) => {
      const code = japanese.upTeX ? scanAnyCode(japanese, tex) : scanCharacterCode(tex);
      return [code, scanCategory(japanese, tex, code)];
    }),
  ];
}

/** Strings are compared and summed as UTF-8, whatever the internal code. */
function asUtf8({ code }: Japanese, units: readonly number[]): number[] {
  const bytes: number[] = [];
  for (let at = 0, length; at < units.length; at += length) {
    length = units[at] < 256 ? 1 : code.lengthAt(units, at);
    if (length === 1) bytes.push(units[at] & 0xff);
    else bytes.push(...code.encode(code.codeAt(units, at, length), "utf8"));
  }
  return bytes;
}

/** What e-pTeX changes besides primitives. */
export const eptexTraits = ({ distinguishes }: Japanese): Partial<DialectSpec> => ({
  hasFiGlue: true,
  mathTables: WIDE_MATH_TABLES,
  afterSpecial: readPaperSize,
  ...(distinguishes && { describeInsertion }),
});

/** The primitives that e-pTeX has in both of its modes. */
export const eptexCommands = ({ distinguishes }: Japanese): CommandSpec[] => [
  { name: "epTeXinputencoding", execute: setInputEncoding },
  ...(distinguishes ? [SHOW_STREAM, VADJUST] : []),
  EXPANDED,
  ...OMEGA_COMMANDS,
];

const ERROR_SWITCHES = parameters(
  "integer",
  Int.SuppressLongError,
  "suppresslongerror suppressoutererror suppressmathparerror",
);

function takeWholeLine(japanese: Japanese, tex: Engine): void {
  const line = tex.source;
  for (let at = 0; at < line.end;) {
    const { code, category, length } = characterAt(japanese, tex, line, at);
    tex.scanned.pushToken(
      length > 1 ? japanese.token(code, category) : otherOrSpace(code),
      line.originOf(tex.origins, at),
    );
    at += length;
  }
}

/** Scans a font and a character, and gives its slot or -1. In a Japanese font, -1 - n stands for class n. */
function scanSlot(japanese: Japanese, tex: Engine): [font: number, slot: number] {
  const font = scanFont(tex);
  if (!japaneseMetrics(tex, font)) return [font, scanCharacterCode(tex)];
  const code = scanInt(tex);
  return [font, code < 0 ? -1 - code : japanese.code.isCharacter(code) ? classOf(japanese, tex, font, code) : -1];
}

/** Those of the extended mode, among them e-TeX's own that have to know of Japanese characters. */
export function extendedCommands(japanese: Japanese): CommandSpec[] {
  const measure = (tex: Engine, table: "exists" | "widths" | "heights" | "depths" | "italics"): number => {
    const [font, slot] = scanSlot(japanese, tex);
    return tex.fonts[font].metrics[table][slot] ?? 0;
  };
  const current = (name: string, slot: Slot): CommandSpec => ({ name, quantity: integer((tex) => tex.int(slot)) });
  const sizes = [
    ["wd", "widths"],
    ["ht", "heights"],
    ["dp", "depths"],
    ["ic", "italics"],
  ] as const;
  return [
    ...tokenMakers(japanese),
    ...utilityCommands((units) => asUtf8(japanese, units)),
    IF_IN_CS_NAME,
    ...POSITION_COMMANDS,
    ...parameters("dimension", Slot.PageWidth, "pdfpagewidth pdfpageheight"),
    reader("readline", (tex) => takeWholeLine(japanese, tex)),
    ifCommand("iffontchar", 20, (tex) => measure(tex, "exists") === 1),
    ...sizes.map(([name, table]) => ({ name: `fontchar${name}`, quantity: dimension((tex) => measure(tex, table)) })),
    ...parameters("integer", Slot.ReadPaperSize, "readpapersizespecial"),
    ...(japanese.distinguishes ? ERROR_SWITCHES : []),
    ...(japanese.year >= 2025 ? [IGNORE_PRIMITIVE_ERROR] : []),
    ...lastNodeCommands(japanese),
    current("currentspacingmode", Slot.AutoSpacing),
    current("currentxspacingmode", Slot.AutoXSpacing),
    ...(japanese.upTeX ? [current("currentcjktoken", Slot.CjkTokens)] : []),
  ];
}
