// \letterspacefont and \pdfcopyfont, which make a font from another, and how displays name such fonts.
import { generator } from "../../../tex/commands/expansion.ts";
import { addFont, atSize, changeFont, loadNewFont, nameFont } from "../../../tex/commands/fonts.ts";
import { formatScaled } from "../../../tex/data/arithmetic.ts";
import { type CommandSpec, Level, Meaning } from "../../../tex/data/command.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { NULL_FONT, Param } from "../../../tex/data/fonts/font.ts";
import { spend } from "../../../tex/data/limits.ts";
import { stringToUnits } from "../../../tex/data/state/names.ts";
import { FontSlot } from "../../../tex/data/state/slots.ts";
import { defineMeaning } from "../../../tex/expansion/define.ts";
import { scanFont } from "../../../tex/expansion/scan/fonts.ts";
import { scanDefinable, scanKeyword, scanOptionalEquals } from "../../../tex/expansion/scan/keywords.ts";
import { scanInt } from "../../../tex/expansion/scan/numbers.ts";
import { printFontId } from "../../../tex/printing/show-nodes.ts";
import { pdfError, pdfWarning } from "../output/messages.ts";
import { PdfInt } from "../slots.ts";
import { removeLigatures } from "./codes.ts";
import { baseOf, clamp, expansionOf, proportion } from "./tuning.ts";

/** pdfTeX's folder for a copy, which keeps `\font` from finding it again. */
export const NOWHERE = "///...";

export const withSign = (value: number): string => (value > 0 ? `+${value}` : String(value));

export function loadByName(tex: Engine, cs: number, name: string, size: number): number {
  return loadNewFont(tex, cs, { units: stringToUnits(name), origins: [] }, atSize(size));
}

function letterspace(tex: Engine, cs: number, base: number): number {
  const amount = clamp(scanInt(tex), -1000, 1000);
  const {
    name,
    metrics: { size },
    params: baseParams,
  } = tex.fonts[base];
  const font = loadByName(tex, cs, name, size);
  if (scanKeyword(tex, "nolig")) removeLigatures(tex, font);
  if (font === NULL_FONT) return font;
  const { metrics, params } = tex.fonts[font];
  const quad = params[Param.Quad] || Math.max(0, baseParams[Param.Quad]);
  if (quad === 0) pdfWarning(tex, "\\letterspacefont", "font has zero em size (\\fontdimen6)");
  const [first, last] = [metrics.exists.indexOf(1), metrics.exists.lastIndexOf(1)];
  // Even a gap among the characters gets the extra width.
  const widths = metrics.widths.map((width, code) =>
    code < first || code > last ? 0 : width + proportion(quad, amount),
  );
  changeFont(tex, font, {
    name: `${name}${withSign(amount)}ls`,
    metrics: { ...metrics, widths },
    params: params.with(Param.Quad, quad),
    variant: { kind: "letterspaced", base, shift: proportion(baseParams[Param.Quad], amount, 2000) },
  });
  return font;
}

function copy(tex: Engine, _: number, base: number): number {
  const font = tex.fonts[base];
  if (expansionOf(tex, baseOf(tex, base))) pdfError(tex, "\\pdfcopyfont", "cannot copy an expanded font");
  if (font.variant?.kind === "letterspaced") pdfError(tex, "\\pdfcopyfont", "cannot copy a letterspaced font");
  spend(tex, font.params.length >> 2);
  const metrics = { ...font.metrics, checksum: 0, tags: font.metrics.tags.slice() };
  return addFont(tex, { ...font, folder: NOWHERE, metrics, params: font.params.slice(), variant: { kind: "copy" } });
}

function fontMaker(name: string, make: (tex: Engine, cs: number, base: number) => number): CommandSpec {
  return {
    name,
    quantity: { level: Level.Font, read: (tex) => tex.int(FontSlot.Current) },
    assign(tex, global) {
      const cs = scanDefinable(tex);
      const nullFont = tex.dialect.meaning("nullfont");
      defineMeaning(tex, cs, nullFont, global);
      scanOptionalEquals(tex);
      const font = make(tex, cs, scanFont(tex));
      tex.eq.setMeaning(cs, new Meaning(nullFont.command, font));
      nameFont(tex, font, cs);
    },
  };
}

function fontSize(tex: Engine): string {
  const font = scanFont(tex);
  if (font === NULL_FONT) pdfError(tex, "font", "invalid font identifier");
  return `${formatScaled(tex.fonts[font].metrics.size)}pt`;
}

export function printFontVariant(tex: Engine, font: number): void {
  const { name, metrics, variant } = tex.fonts[font];
  printFontId(tex, baseOf(tex, font));
  if (tex.int(PdfInt.TracingFonts) > 0) {
    const size = metrics.size === metrics.designSize ? "" : `@${formatScaled(metrics.size)}pt`;
    tex.out.text(" (").characters(name).text(`${size})`);
  } else if (variant?.kind === "expanded") tex.out.text(` (${withSign(variant.ratio)})`);
}

export const DERIVED_FONT_COMMANDS: CommandSpec[] = [
  fontMaker("letterspacefont", letterspace),
  fontMaker("pdfcopyfont", copy),
  generator("pdffontsize", fontSize),
];
