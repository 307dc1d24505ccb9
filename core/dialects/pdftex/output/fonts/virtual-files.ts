// Finds out, when a font is first drawn, whether it is virtual, and loads the fonts that it builds on.
import { readVirtualFont, type VirtualFont } from "../../../../pdf/fonts/virtual-font.ts";
import { DamagedFile } from "../../../../pdf/source-file.ts";
import { loadFontAt } from "../../../../tex/commands/fonts.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { NULL_FONT } from "../../../../tex/data/fonts/font.ts";
import { scaleFixWord } from "../../../../tex/data/fonts/metrics.ts";
import { enter } from "../ledger.ts";
import { pdfError } from "../messages.ts";
import { findResource } from "../resources.ts";
import { letterspacingOf } from "./derived-fonts.ts";
import { knownVirtual, type Virtual, VIRTUAL_FONTS } from "./virtual-fonts.ts";

const FIX_UNITY = 1 << 20;
const LARGEST_FIX_WORD = 16 * FIX_UNITY - 1;

export function scaledFixWord(fixWord: number, size: number): number {
  const word = Math.min(Math.max(fixWord, -LARGEST_FIX_WORD), LARGEST_FIX_WORD);
  return scaleFixWord(Uint8Array.of(word >> 24, word >> 16, word >> 8, word), 0, size);
}

function readFile(tex: Engine, name: string): VirtualFont | undefined {
  const found = findResource(tex, `${name}.vf`, "vf", "optional");
  try {
    return found && readVirtualFont(found);
  } catch (problem) {
    if (problem instanceof DamagedFile) pdfError(tex, `${name}.vf`, problem.reason);
    throw problem;
  }
}

function checkAgainst(
  tex: Engine,
  font: number,
  stated: Pick<VirtualFont, "checksum" | "designSize">,
  where: string,
): void {
  const { checksum, designSize } = tex.fonts[font].metrics;
  if (stated.checksum !== 0 && checksum !== 0 && stated.checksum !== (checksum | 0))
    tex.out.fresh(`checksum mismatch in ${where}`);
  if (stated.designSize !== designSize) tex.out.fresh(`design size mismatch in ${where}`);
}

function loadVirtual(tex: Engine, font: number): Virtual | undefined {
  const { name, metrics } = tex.fonts[font];
  const file = readFile(tex, name);
  if (!file) return undefined;
  checkAgainst(tex, font, file, `font ${name}.vf ignored`);
  const fonts = file.fonts.map((local) => {
    const loaded = loadFontAt(tex, local.name, scaledFixWord(local.scale, metrics.size));
    if (loaded !== NULL_FONT)
      checkAgainst(tex, loaded, local, `local font ${local.name} in virtual font ${name}.vf ignored.`);
    return loaded;
  });
  for (const [code, { width }] of file.packets) {
    if (metrics.exists[code] !== 1) pdfError(tex, `${name}.vf`, "invalid character code");
    if (scaledFixWord(width, metrics.size) === metrics.widths[code]) continue;
    tex.out.fresh(`character width mismatch in font ${name}.vf ignored`);
  }
  return { fonts, stepsOf: (code) => file.packets.get(code)?.steps ?? [] };
}

function letterspaced(tex: Engine, font: number): Virtual | undefined {
  const [base, space] = letterspacingOf(tex, font) ?? [];
  if (base === undefined || space === undefined) return undefined;
  const by = Math.round((space * FIX_UNITY) / tex.fonts[font].metrics.size);
  return {
    fonts: [base],
    stepsOf: (code) => [
      { does: "right", by },
      { does: "glyph", font: 0, code, moves: false },
    ],
  };
}

export function virtualOf(tex: Engine, font: number): Virtual | false {
  const known = knownVirtual(tex, font);
  if (known !== undefined) return known;
  const virtual = letterspaced(tex, font) ?? loadVirtual(tex, font) ?? false;
  enter(tex.part(VIRTUAL_FONTS).byFont, font, virtual);
  return virtual;
}
