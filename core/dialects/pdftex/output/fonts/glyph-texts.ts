// \pdfglyphtounicode's table, from which a font's ToUnicode map is made. A format keeps it.
import type { CommandSpec } from "../../../../tex/data/command.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { unitsToString } from "../../../../tex/data/state/names.ts";
import { scanString } from "../../../utilities/strings.ts";
import { enter, isEmpty, lookUp, newLedger } from "../ledger.ts";
import { fileWarning } from "../messages.ts";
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

function defineGlyphText(tex: Engine, name: string, given: string): void {
  const value = given.replace(/^ +/, "");
  if (name === "" || name === ".notdef" || !/^[\dA-F ]+$/.test(value)) {
    return fileWarning(tex, undefined, `ToUnicode: invalid parameter(s): \`${name}' => \`${value}'`);
  }
  enter(tex.part(GLYPH_TEXTS).byName, name, textOfDigits(tex, value.trimEnd()));
}

export const hasGlyphTexts = (tex: Engine): boolean => !isEmpty(tex.part(GLYPH_TEXTS).byName);

/** An entry can be meant for one TFM file alone. */
export function listedText(tex: Engine, tfm: string, name: string): string | undefined {
  const { byName } = tex.part(GLYPH_TEXTS);
  return lookUp(byName, `tfm:${tfm}/${name}`) ?? lookUp(byName, name);
}

export const GLYPH_TO_UNICODE: CommandSpec = {
  name: "pdfglyphtounicode",
  execute(tex) {
    const scan = (): string => unitsToString(scanString(tex, tex.cs).units);
    defineGlyphText(tex, scan(), scan());
  },
};
