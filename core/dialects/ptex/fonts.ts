// Japanese fonts: their metric files, and the primitives that select them.
import { type CommandSpec, Level } from "../../tex/data/command.ts";
import { defineFont, FONT_SELECTOR } from "../../tex/commands/fonts.ts";
import { parameter } from "../../tex/commands/variables.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { BadMetrics, type Metrics, parseMetrics } from "../../tex/data/fonts/metrics.ts";
import { familyCount } from "../../tex/expansion/scan/fonts.ts";
import { scanOptionalEquals } from "../../tex/expansion/scan/keywords.ts";
import { scanInt } from "../../tex/expansion/scan/numbers.ts";
import { defineWord } from "../../tex/expansion/define.ts";
import { FontSlot, Int, PAGE_SIZE } from "../../tex/data/state/slots.ts";
import { within } from "./codes.ts";
import { Direction, directionOf } from "./directions.ts";
import { Slot } from "./slots.ts";

const HORIZONTAL_ID = 11;
const VERTICAL_ID = 9;
const SIZES_END = 28;

/** A JFM file's "characters" are classes, and a table gives each Japanese character its class. */
interface JapaneseMetrics extends Metrics {
  readonly vertical: boolean;
  /** By DVI code. All other characters are of class 0. */
  readonly classes: ReadonlyMap<number, number>;
}

/** Reads a TFM file, or a JFM file as the TFM that is left without its classes and its glue program. */
export function parseAnyMetrics(bytes: Uint8Array, sizeFor: (designSize: number) => number): Metrics {
  const half = (index: number): number => (bytes[2 * index] << 8) | bytes[2 * index + 1];
  const [id, classCount, words, header, first, last, ...tables] = Array.from({ length: 14 }, (_, index) => half(index));
  if (id !== HORIZONTAL_ID && id !== VERTICAL_ID) return parseMetrics(bytes, sizeFor);
  const sum = (sizes: readonly number[]): number => sizes.reduce((total, size) => total + size, 0);
  const count = last - first + 1;
  if (words !== 7 + header + classCount + count + sum(tables) || 4 * words > bytes.length) throw new BadMetrics();
  const classesAt = SIZES_END + 4 * header;
  const infoAt = classesAt + 4 * classCount;
  const dimensionsAt = infoAt + 4 * count;
  const kept = [...tables.slice(0, 4), 0, 0, 0, tables[7]];
  const plain = Uint8Array.from([
    ...[6 + header + count + sum(kept), header, first, last, ...kept].flatMap((size) => [size >> 8, size]),
    ...bytes.subarray(SIZES_END, classesAt),
    ...bytes.subarray(infoAt, dimensionsAt).map((byte, at) => (at % 4 === 2 ? byte & ~3 : byte)),
    ...bytes.subarray(dimensionsAt, dimensionsAt + 4 * sum(tables.slice(0, 4))),
    ...bytes.subarray(4 * (words - tables[7]), 4 * words),
  ]);
  const classes = new Map<number, number>();
  for (let at = classesAt; at < infoAt; at += 4) classes.set((bytes[at + 2] << 16) | half(at / 2), bytes[at + 3]);
  const metrics: JapaneseMetrics = { ...parseMetrics(plain, sizeFor), vertical: id === VERTICAL_ID, classes };
  return metrics;
}

export function japaneseMetrics(tex: Engine, font: number): JapaneseMetrics | undefined {
  const { metrics } = tex.fonts[font];
  return "classes" in metrics ? (metrics as JapaneseMetrics) : undefined;
}

export function currentJapaneseFont(tex: Engine): number {
  return tex.int(directionOf(tex.list) === Direction.Tate ? Slot.VerticalFont : Slot.HorizontalFont);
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
