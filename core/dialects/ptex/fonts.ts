// Japanese fonts: their characters, and the primitives that select them.
import type { Origin } from "../../origins/origin-table.ts";
import { type CommandSpec, Level } from "../../tex/data/command.ts";
import { defineFont, FONT_SELECTOR } from "../../tex/commands/fonts.ts";
import { parameter } from "../../tex/commands/variables.ts";
import type { Engine } from "../../tex/data/engine.ts";
import type { Metrics } from "../../tex/data/fonts/metrics.ts";
import { type GlyphNode, Kind, type Node } from "../../tex/data/nodes/nodes.ts";
import { Direction } from "../../tex/data/state/list-state.ts";
import type { Token } from "../../tex/data/tokens.ts";
import { familyCount } from "../../tex/expansion/scan/fonts.ts";
import { scanOptionalEquals } from "../../tex/expansion/scan/keywords.ts";
import { scanInt } from "../../tex/expansion/scan/numbers.ts";
import { defineWord } from "../../tex/expansion/define.ts";
import { FontSlot, Int, PAGE_SIZE } from "../../tex/data/state/slots.ts";
import { within } from "./codes.ts";
import type { Japanese } from "./japanese.ts";
import { type JapaneseMetrics, pairOf } from "./jfm.ts";
import { Slot } from "./slots.ts";

export function japaneseMetrics(tex: Engine, font: number): JapaneseMetrics | undefined {
  const { metrics } = tex.fonts[font];
  return "classes" in metrics ? (metrics as JapaneseMetrics) : undefined;
}

export function classOf(japanese: Japanese, tex: Engine, font: number, character: number): number {
  return japaneseMetrics(tex, font)?.classes.get(japanese.code.toDvi(character)) ?? 0;
}

export function spaceBetweenClasses(tex: Engine, font: number, left: number, right: number): Node | undefined {
  return japaneseMetrics(tex, font)?.spaces.get(pairOf(left, right));
}

export function wideGlyph(tex: Engine, font: number, code: number, wide: Token, origin: Origin): GlyphNode {
  return { kind: Kind.Glyph, font, code, width: tex.fonts[font].metrics.widths[code], origin, wide };
}

/** Within a formula, even vertical text takes the horizontal font. */
export function currentJapaneseFont(tex: Engine): number {
  return tex.int(tex.list.direction === Direction.Tate ? Slot.VerticalFont : Slot.HorizontalFont);
}

const currentMetrics = (tex: Engine): Metrics => tex.fonts[currentJapaneseFont(tex)].metrics;

export const FULL_WIDTH_UNITS = [
  ["zw", (tex: Engine): number => currentMetrics(tex).widths[0]],
  ["zh", (tex: Engine): number => currentMetrics(tex).heights[0] + currentMetrics(tex).depths[0]],
] as const;

function selectFont(tex: Engine, global: boolean): void {
  const metrics = japaneseMetrics(tex, tex.meaning.code);
  const slot = !metrics ? FontSlot.Current : metrics.vertical ? Slot.VerticalFont : Slot.HorizontalFont;
  defineWord(tex, slot, tex.meaning.code, global);
}

/** `\fam` sets `\jfam` when it is given a family of Japanese fonts. */
function assignFamily(tex: Engine, global: boolean): void {
  scanOptionalEquals(tex);
  const family = scanInt(tex);
  // A number beyond the last family reaches into the smaller sizes.
  const count = familyCount(tex);
  const slot = FontSlot.Text + PAGE_SIZE * Math.floor(family / count) + (family % count);
  const isJapanese = within(family, 0, 3 * count - 1) && japaneseMetrics(tex, tex.int(slot));
  defineWord(tex, isJapanese ? Slot.JFam : Int.Fam, family, global);
}

function fontCommand(name: string, slot: Slot): CommandSpec {
  return { name, quantity: { level: Level.Font, read: (tex) => tex.int(slot) }, assign: defineFont };
}

export const fontCommands = (): CommandSpec[] => [
  { ...FONT_SELECTOR, assign: selectFont },
  { ...parameter("fam", "integer", Int.Fam), assign: assignFamily },
  fontCommand("jfont", Slot.HorizontalFont),
  fontCommand("tfont", Slot.VerticalFont),
];
