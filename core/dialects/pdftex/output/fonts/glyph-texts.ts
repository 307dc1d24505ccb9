// \pdfglyphtounicode's table, from which a font's ToUnicode map is made. A format keeps it.
import type { GlyphNames } from "../../../../pdf/fonts/encoding-vector.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { enter, isEmpty, lookUp, newLedger } from "../ledger.ts";
import { fileWarning } from "../messages.ts";
import { toolsOf } from "../resources.ts";
import { recordPart } from "../state.ts";

/** A text is empty where the glyph is to have none. */
export const GLYPH_TEXTS = recordPart("glyph texts", () => ({ byName: newLedger<string, string>() }), ["byName"]);

const LAST_CODE_POINT = 0x10ffff;

/** One number is a code point; with spaces between them, the digits are UTF-16. */
function textOfDigits(tex: Engine, digits: string): string {
  const units = digits.replaceAll(" ", "").match(/.{1,4}/g)!;
  if (digits.includes(" ")) return units.map((unit) => String.fromCharCode(parseInt(unit, 16))).join("");
  if (parseInt(digits, 16) <= LAST_CODE_POINT) return String.fromCodePoint(parseInt(digits, 16));
  fileWarning(tex, undefined, `ToUnicode: value out of range [0,10FFFF]: ${digits.replace(/^0+/, "")}`);
  return "";
}

export function defineGlyphText(tex: Engine, name: string, given: string): void {
  const value = given.replace(/^ +/, "");
  if (name === "" || name === ".notdef" || !/^[\dA-F ]+$/.test(value)) {
    return fileWarning(tex, undefined, `ToUnicode: invalid parameter(s): \`${name}' => \`${value}'`);
  }
  enter(tex.part(GLYPH_TEXTS).byName, name, textOfDigits(tex, value.trimEnd()));
}

/** The text of each slot, or undefined if the table is empty. An entry can be meant for one TFM file alone. */
export function slotTexts(tex: Engine, tfm: string, names: GlyphNames): (string | undefined)[] | undefined {
  const { byName } = tex.part(GLYPH_TEXTS);
  const listed = (name: string): string | undefined => lookUp(byName, `tfm:${tfm}/${name}`) ?? lookUp(byName, name);
  return isEmpty(byName) ? undefined : names.map((name) => toolsOf(tex).textOfGlyph(name, listed) || undefined);
}
