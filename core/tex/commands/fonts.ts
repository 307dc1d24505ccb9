// The primitives that load, select and change fonts. TeX: The Program, §578–580, 1234, 1253–1261.
import { formatScaled, MAX_DIMEN, scale, UNITY } from "../data/arithmetic.ts";
import { type CommandSpec, dimension, integer, Level, Meaning } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { type FileName, splitFileName } from "../data/file-name.ts";
import { type Font, fontDescription, makeFont, NULL_FONT, Param } from "../data/fonts/font.ts";
import { BadMetrics, type Metrics, parseMetrics } from "../data/fonts/metrics.ts";
import { Cost, spend } from "../data/limits.ts";
import { SINCE } from "../data/release.ts";
import { coverNewNames } from "../data/state/intern.ts";
import { stringToUnits } from "../data/state/names.ts";
import { FontSlot, Int } from "../data/state/slots.ts";
import { Cs } from "../data/tokens.ts";
import { defineMeaning, defineWord } from "../expansion/define.ts";
import { isMagnification, reportBadMagnification, scanDimen } from "../expansion/scan/dimensions.ts";
import { scanFileName } from "../expansion/scan/file-names.ts";
import { scanFamily, scanFont } from "../expansion/scan/fonts.ts";
import { scanDefinable, scanKeyword, scanOptionalEquals } from "../expansion/scan/keywords.ts";
import { scanInt } from "../expansion/scan/numbers.ts";
import { beginError, error, finishError, overflow } from "../input/errors.ts";
import { findInput, noteMissing } from "../input/file-lookup.ts";
import { externalName, printFileName } from "../printing/file-names.ts";
import { openLog } from "../input/file-prompts.ts";
import { printFontId } from "../printing/show-nodes.ts";
import { printName } from "../printing/show-tokens.ts";

const MAX_SIZE = 2048 * UNITY;
const MAX_FONTS = 9000;
const FONT_MEMORY = 8_000_000;

/** The size asked for, given the design size, and how messages put it. */
interface Size {
  readonly of: (designSize: number) => number;
  readonly words: string;
}

export const atSize = (size: number): Size => ({ of: () => size, words: ` at ${formatScaled(size)}pt` });

const DESIGN_SIZE: Size = { of: (designSize) => designSize, words: "" };

function scanSize(tex: Engine): Size {
  if (scanKeyword(tex, "at")) {
    let size = scanDimen(tex);
    if (size <= 0 || size >= MAX_SIZE) {
      error(tex, `Improper \`at' size (${formatScaled(size)}pt), replaced by 10pt`);
      size = 10 * UNITY;
    }
    return atSize(size);
  }
  let factor = scanKeyword(tex, "scaled") ? scanInt(tex) : 1000;
  if (!isMagnification(factor)) {
    reportBadMagnification(tex, factor);
    factor = 1000;
  }
  const of = (designSize: number): number => Math.min(MAX_DIMEN, scale(designSize, factor, 1000));
  return { of, words: factor === 1000 ? "" : ` scaled ${factor}` };
}

/** The metrics, or why there are none. */
function readMetrics(tex: Engine, file: FileName, sizeFor: Size["of"]): Metrics | string {
  const name = externalName(tex, file.units);
  const found = findInput(tex, { name, spellings: [`${name}.tfm`], kind: "tfm", purpose: "read" }, file);
  if (!found) {
    noteMissing(tex, `${name}.tfm`, "tfm", file);
    return "Metric (TFM) file not found";
  }
  try {
    return (tex.dialect.spec.parseMetrics ?? parseMetrics)(found.bytes, sizeFor);
  } catch (problem) {
    if (problem instanceof BadMetrics) return "Bad metric (TFM) file";
    throw problem;
  }
}

function loadFont(tex: Engine, cs: number, given: FileName, size: Size): number {
  const { folder, stem: name } = splitFileName(given);
  const same = (font: Font, index: number): boolean =>
    index !== NULL_FONT &&
    font.name === name &&
    font.folder === folder &&
    font.metrics.size === size.of(font.metrics.designSize);
  spend(tex, Cost.Font + (tex.fonts.length >> 3));
  const loaded = tex.fonts.findIndex(same);
  if (loaded >= 0) return loaded;
  const file = { units: given.units.slice(0, folder.length + name.length), origins: given.origins };
  return loadNewFont(tex, cs, file, size);
}

/** Loads a font for the control sequence `cs`, even if it is there already. Gives the null font after an error. */
export function loadNewFont(tex: Engine, cs: number, file: FileName, size: Size): number {
  const { folder, stem: name } = splitFileName({ ...file, units: [...file.units, ...stringToUnits(".tfm")] });
  const complain = (trouble: string): void => {
    beginError(tex, "Font ");
    printName(tex, cs);
    tex.out.text("=");
    printFileName(tex, file);
    tex.out.text(`${size.words} ${trouble}`);
    finishError(tex);
  };
  const metrics = readMetrics(tex, file, (designSize) => {
    if (size.of(designSize) < MAX_SIZE || !tex.dialect.has(SINCE.checkedFontScale)) return size.of(designSize);
    complain("scaled to 2048pt or higher");
    return designSize;
  });
  if (typeof metrics === "string" || tex.fonts.length > MAX_FONTS) {
    complain(typeof metrics === "string" ? `not loadable: ${metrics}` : "not loaded: Not enough room left");
    return NULL_FONT;
  }

  const [hyphenChar, skewChar] = [tex.int(Int.DefaultHyphenChar), tex.int(Int.DefaultSkewChar)];
  return addFont(tex, { folder, name, metrics, params: metrics.params, hyphenChar, skewChar });
}

export function addFont(tex: Engine, font: Omit<Font, "space" | "identifier">): number {
  if (tex.fonts.length > MAX_FONTS) overflow(tex, "maximum internal font number (font_max)", MAX_FONTS);
  const identifier = tex.names.addFrozen();
  coverNewNames(tex);
  return tex.fonts.push(makeFont({ ...font, identifier })) - 1;
}

/** Loads a font that no control sequence asks for, such as one that a virtual font builds on. */
export function loadFontAt(tex: Engine, name: string, size?: number): number {
  return loadFont(
    tex,
    Cs.Empty,
    { units: stringToUnits(name), origins: [] },
    size === undefined ? DESIGN_SIZE : atSize(size),
  );
}

export function defineFont(tex: Engine, global: boolean): void {
  if (tex.progress.jobName === undefined) openLog(tex);
  const cs = scanDefinable(tex);
  const nullFont = tex.dialect.meaning("nullfont");
  defineMeaning(tex, cs, nullFont, global);
  scanOptionalEquals(tex);
  const file = scanFileName(tex);
  tex.scanningFileName = true;
  const size = scanSize(tex);
  tex.scanningFileName = false;
  const font = loadFont(tex, cs, file, size);
  defineMeaning(tex, cs, new Meaning(nullFont.command, font), global);
  nameFont(tex, font, cs);
}

/** Gives a font's identifier the name and meaning of the control sequence that has just been made to select it. */
export function nameFont(tex: Engine, font: number, cs: number): void {
  const { identifier } = tex.fonts[font];
  tex.eq.setMeaning(identifier, tex.eq.meanings[cs]);
  tex.names.rename(identifier, (cs < Cs.FirstSingle || cs === Cs.Empty ? "FONT" : "") + tex.names.texts[cs]);
}

export function changeFont(tex: Engine, font: number, change: Partial<Font>): void {
  tex.fonts[font] = makeFont({ ...tex.fonts[font], ...change });
}

/** expl3 keeps large arrays in fonts' parameters, so they are copied once after a snapshot and not for each change. */
function writableParams(tex: Engine, font: number): number[] {
  const { params } = tex.fonts[font];
  if (tex.ownParams.has(params)) return params as number[];
  const copy = params.slice();
  tex.ownParams.add(copy);
  changeFont(tex, font, { params: copy });
  return copy;
}

/** Scans a parameter's number and its font; the number is 0 if there is no such parameter. */
function scanFontParameter(tex: Engine): [font: number, index: number] {
  const index = scanInt(tex);
  const font = scanFont(tex);
  const { params } = tex.fonts[font];
  if (index > 0 && index < params.length) return [font, index];
  // Only the font loaded last can get more parameters, as it lies at the end of TeX's font memory.
  if (index > 0 && font === tex.fonts.length - 1) {
    if (index > FONT_MEMORY) overflow(tex, "font memory", FONT_MEMORY);
    spend(tex, 1 + ((index - params.length) >> 2));
    for (const longer = writableParams(tex, font); longer.length <= index;) longer.push(0);
    return [font, index];
  }
  beginError(tex, "Font ");
  printFontId(tex, font);
  tex.out.text(` has only ${params.length - 1} fontdimen parameters`);
  finishError(tex);
  return [font, 0];
}

const FONT_DIMEN: CommandSpec = {
  name: "fontdimen",
  quantity: dimension((tex) => {
    const [font, index] = scanFontParameter(tex);
    return tex.fonts[font].params[index];
  }),
  assign(tex) {
    const [font, index] = scanFontParameter(tex);
    scanOptionalEquals(tex);
    const value = scanDimen(tex);
    if (index > 0) writableParams(tex, font)[index] = value;
    // The font's space is made from these.
    if (index <= Param.Shrink) changeFont(tex, font, {});
  },
};

function fontCharacter(name: string, field: "hyphenChar" | "skewChar"): CommandSpec {
  return {
    name,
    quantity: integer((tex) => tex.fonts[scanFont(tex)][field]),
    assign(tex) {
      const font = scanFont(tex);
      scanOptionalEquals(tex);
      changeFont(tex, font, { [field]: scanInt(tex) });
    },
  };
}

function family(name: string, firstSlot: number): CommandSpec {
  return {
    name,
    quantity: { level: Level.Font, read: (tex) => tex.int(firstSlot + scanFamily(tex)) },
    assign(tex, global) {
      const slot = firstSlot + scanFamily(tex);
      scanOptionalEquals(tex);
      defineWord(tex, slot, scanFont(tex), global);
    },
  };
}

/** The command of every font selector; the meaning's code is the font. */
export const FONT_SELECTOR: CommandSpec = {
  name: "nullfont",
  code: NULL_FONT,
  quantity: { level: Level.Font, read: (tex) => tex.meaning.code },
  assign: (tex, global) => defineWord(tex, FontSlot.Current, tex.meaning.code, global),
  describe: (tex, { code }) => tex.out.text("select font ").characters(fontDescription(tex.fonts[code])),
};

export const FONT_COMMANDS: CommandSpec[] = [
  { name: "font", quantity: { level: Level.Font, read: (tex) => tex.int(FontSlot.Current) }, assign: defineFont },
  FONT_SELECTOR,
  FONT_DIMEN,
  fontCharacter("hyphenchar", "hyphenChar"),
  fontCharacter("skewchar", "skewChar"),
  family("textfont", FontSlot.Text),
  family("scriptfont", FontSlot.Script),
  family("scriptscriptfont", FontSlot.ScriptScript),
];
