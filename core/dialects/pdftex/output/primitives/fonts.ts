// The primitives about fonts in the PDF file: maps, attributes, and their names and objects.
import type { Engine } from "../../../../tex/data/engine.ts";
import { NULL_FONT } from "../../../../tex/data/fonts/font.ts";
import { scanFont } from "../../../../tex/expansion/scan/fonts.ts";
import { unexpanded } from "../fonts/derived-fonts.ts";
import { changeMap } from "../fonts/font-map.ts";
import { changeFontWishes, type FontResource, markUsed, resourceOf } from "../fonts/font-resources.ts";
import { virtualOf } from "../fonts/virtual-files.ts";
import { pdfError } from "../messages.ts";
import { conversion, type Family, pdfCommand, scanString } from "./scanning.ts";

function scanLoadedFont(tex: Engine): number {
  const font = scanFont(tex);
  return font === NULL_FONT ? pdfError(tex, "font", "invalid font identifier") : font;
}

function scanResource(tex: Engine): FontResource {
  const font = scanLoadedFont(tex);
  if (virtualOf(tex, unexpanded(tex, font)[0])) pdfError(tex, "font", "command cannot be used with virtual font");
  return resourceOf(tex, font);
}

function includeCharacters(tex: Engine): void {
  const { font } = scanResource(tex);
  for (const character of scanString(tex)) markUsed(tex, font, character.charCodeAt(0));
}

export const FONTS: Family = {
  commands: [
    pdfCommand("pdfmapfile", (tex) => changeMap(tex, "file", scanString(tex))),
    pdfCommand("pdfmapline", (tex) => changeMap(tex, "line", scanString(tex))),
    pdfCommand("pdfincludechars", includeCharacters),
    pdfCommand("pdffontattr", (tex) => changeFontWishes(tex, scanLoadedFont(tex), { attributes: scanString(tex) })),
    pdfCommand("pdfnobuiltintounicode", (tex) => changeFontWishes(tex, scanLoadedFont(tex), { hasOwnToUnicode: true })),
    conversion("pdffontname", (tex) => scanResource(tex).font),
    conversion("pdffontobjnum", (tex) => scanResource(tex).number),
  ],
};
