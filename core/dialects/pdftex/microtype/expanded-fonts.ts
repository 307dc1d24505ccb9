// \pdffontexpand, and the wider and narrower fonts that it allows. Each is made when a line first needs it.
import { addFont, changeFont } from "../../../tex/commands/fonts.ts";
import type { CommandSpec } from "../../../tex/data/command.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { NULL_FONT } from "../../../tex/data/fonts/font.ts";
import type { Metrics } from "../../../tex/data/fonts/metrics.ts";
import { spend } from "../../../tex/data/limits.ts";
import { glyphNode, Kind } from "../../../tex/data/nodes/nodes.ts";
import { Cs } from "../../../tex/data/tokens.ts";
import { scanFont } from "../../../tex/expansion/scan/fonts.ts";
import { scanKeyword, scanOptionalEquals, scanOptionalSpace } from "../../../tex/expansion/scan/keywords.ts";
import { scanInt } from "../../../tex/expansion/scan/numbers.ts";
import { knownVirtual } from "../output/fonts/virtual-fonts.ts";
import { pdfError, pdfWarning } from "../output/messages.ts";
import { loadByName, NOWHERE, withSign } from "./derived-fonts.ts";
import {
  baseOf,
  type Character,
  clamp,
  codeOf,
  type Expansion,
  expansionOf,
  proportion,
  tune,
  TUNINGS,
} from "./tuning.ts";

export const expansionError = (tex: Engine, message: string): never => pdfError(tex, "font expansion", message);

function scaledMetrics(metrics: Metrics, ratio: number): Metrics {
  const scaled = (table: Int32Array): Int32Array => table.map((size) => proportion(size, 1000 + ratio));
  const { widths, italics, kerns } = metrics;
  return { ...metrics, checksum: 0, widths: scaled(widths), italics: scaled(italics), kerns: scaled(kerns) };
}

function makeExpanded(tex: Engine, base: number, ratio: number, auto: boolean): number {
  const { metrics, params, identifier, ...rest } = tex.fonts[base];
  const name = rest.name + withSign(ratio);
  spend(tex, 100 + (tex.fonts.length >> 3));
  let font = tex.fonts.findIndex(
    (each) => each.name === name && each.metrics.size === metrics.size && each.folder !== NOWHERE,
  );
  if (font < 0 && auto) {
    font = addFont(tex, { ...rest, name, metrics: scaledMetrics(metrics, ratio), params: params.slice() });
    tex.names.texts[tex.fonts[font].identifier] = tex.names.texts[identifier];
  } else if (font < 0) font = loadByName(tex, Cs.Empty, name, metrics.size);
  if (font !== NULL_FONT) changeFont(tex, font, { variant: { kind: "expanded", base, ratio, auto } });
  return font;
}

const nextExpanded = (tex: Engine, font: number): number => tex.part(TUNINGS).get(font)?.nextExpanded ?? NULL_FONT;

/** A font and its copy share their expanded fonts, by name. As in pdfTeX, each then belongs to the last that took it. */
function expandedBy(tex: Engine, base: number, ratio: number, auto: boolean): number {
  for (let font = nextExpanded(tex, base); font !== NULL_FONT; font = nextExpanded(tex, font)) {
    const { variant } = tex.fonts[font];
    spend(tex, 1);
    if (variant?.kind === "expanded" && variant.ratio === ratio) return font;
  }
  const font = makeExpanded(tex, base, ratio, auto);
  tune(tex, font, { nextExpanded: nextExpanded(tex, base) });
  tune(tex, base, { nextExpanded: font });
  return font;
}

/** For a positive `sign` the widest font, else the narrowest. */
export const extremeFont = ({ widest, narrowest }: Expansion, sign: number): number => (sign > 0 ? widest : narrowest);

/** A character in the font that uses `share` thousandths of its stretch, or if negative, of its shrink. */
export function expandCharacter(tex: Engine, character: Character, share: number): Character {
  const expansion = expansionOf(tex, character.font);
  if (!expansion || extremeFont(expansion, share) === NULL_FONT) return character;
  const limit = share > 0 ? expansion.stretch : expansion.shrink;
  const wanted = proportion(share * codeOf(tex, "efcode", character.font, character.code), limit, 1_000_000);
  const ratio = expansion.step * proportion(wanted, 1, expansion.step);
  if (ratio === 0) return character;
  const font = expandedBy(tex, character.font, ratio, expansion.auto);
  const width = tex.fonts[font].metrics.widths[character.code];
  if (character.kind === Kind.Glyph) return glyphNode(font, character.code, width, character.origin);
  return { ...character, font, width, letters: character.letters.map((letter) => ({ ...letter, font })) };
}

function scanExpansion(tex: Engine): Expansion {
  scanOptionalEquals(tex);
  const [mostStretch, mostShrink, step] = [1000, 500, 100].map((most) => clamp(scanInt(tex), 0, most));
  if (step === 0) expansionError(tex, "invalid step");
  const [stretch, shrink] = [mostStretch, mostShrink].map((limit) => limit - (limit % step));
  if (stretch === 0 && shrink === 0) expansionError(tex, "invalid limit(s)");
  const auto = scanKeyword(tex, "autoexpand");
  if (auto) scanOptionalSpace(tex);
  return { stretch, shrink, step, auto, widest: NULL_FONT, narrowest: NULL_FONT };
}

/** A letterspaced font passes its settings on to its base, over any that this had. */
function allowExpansion(tex: Engine, font: number, wanted: Expansion): void {
  const { stretch, shrink, step, auto } = wanted;
  const expansion = { ...(expansionOf(tex, font) ?? wanted), step, auto };
  if (stretch > 0) Object.assign(expansion, { stretch, widest: expandedBy(tex, font, stretch, auto) });
  if (shrink > 0) Object.assign(expansion, { shrink, narrowest: expandedBy(tex, font, -shrink, auto) });
  tune(tex, font, { expansion });
  const { variant } = tex.fonts[font];
  if (variant?.kind === "letterspaced") allowExpansion(tex, variant.base, wanted);
}

const SETTINGS = [
  ["step", "expansion step"],
  ["stretch", "stretch limit"],
  ["shrink", "shrink limit"],
  ["auto", "auto expansion value"],
] as const;

function declareExpansion(tex: Engine): void {
  const font = scanFont(tex);
  if (font === NULL_FONT) expansionError(tex, "invalid font identifier");
  if (baseOf(tex, font) !== font) {
    expansionError(tex, "\\pdffontexpand cannot be used this way (the base font has been expanded)");
  }
  const expansion = scanExpansion(tex);
  const earlier = expansionOf(tex, font);
  if (earlier) {
    const changed = SETTINGS.find(([field]) => earlier[field] !== expansion[field]);
    if (changed) expansionError(tex, `font has been expanded with different ${changed[1]}`);
    return;
  }
  if (knownVirtual(tex, font) === false)
    pdfWarning(tex, "font expansion", "font should be expanded before its first use");
  allowExpansion(tex, font, expansion);
}

export const FONT_EXPAND: CommandSpec = { name: "pdffontexpand", execute: declareExpansion };
