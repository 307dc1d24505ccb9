// What micro-typography keeps for each font: the codes of its characters, and how it may be expanded.
import { round, scale } from "../../../tex/data/arithmetic.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { Param } from "../../../tex/data/fonts/font.ts";
import type { StatePart } from "../../../tex/data/hooks.ts";
import { type GlyphNode, Kind, type LigatureNode, type Node } from "../../../tex/data/nodes/nodes.ts";

export type CodeName = `${"lp" | "rp" | "ef" | "knbs" | "stbs" | "shbs" | "knbc" | "knac"}code`;

export interface Expansion {
  /** The limits and the step, in thousandths. */
  readonly stretch: number;
  readonly shrink: number;
  readonly step: number;
  readonly auto: boolean;
  /** The fonts at the limits, or the null font. */
  readonly widest: number;
  readonly narrowest: number;
}

/** Snapshots share it, so an assignment replaces it. */
interface Tuning extends Readonly<Partial<Record<CodeName, Int32Array>>> {
  readonly expansion?: Expansion;
  /** Links a font to the latest of its expanded fonts, and that to the one before. */
  readonly nextExpanded?: number;
}

export const TUNINGS: StatePart<Map<number, Tuning>> = {
  name: "font tunings",
  initial: () => new Map(),
  clone: (tunings) => new Map(tunings),
  dump: (tunings) => tunings,
};

export type Character = GlyphNode | LigatureNode;

export const isCharacter = (node: Node | undefined): node is Character =>
  node !== undefined && node.kind <= Kind.Ligature;

/** x * n / d to the nearest integer; but as in pdfTeX, toward zero for a negative n. */
export const proportion = (x: number, n: number, d = 1000): number => (n < 0 ? scale(x, n, d) : round((x * n) / d));

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** An expanded font has the codes of its base. */
export function baseOf(tex: Engine, font: number): number {
  const { variant } = tex.fonts[font];
  return variant?.kind === "expanded" ? variant.base : font;
}

export const expansionOf = (tex: Engine, font: number): Expansion | undefined => tex.part(TUNINGS).get(font)?.expansion;

export function tune(tex: Engine, font: number, change: Tuning): void {
  const tunings = tex.part(TUNINGS);
  tunings.set(font, { ...tunings.get(font), ...change });
}

const initialCode = (name: CodeName): number => (name === "efcode" ? 1000 : 0);

export function codeOf(tex: Engine, name: CodeName, font: number, character: number): number {
  return tex.part(TUNINGS).get(baseOf(tex, font))?.[name]?.[character] ?? initialCode(name);
}

export function setCode(tex: Engine, name: CodeName, font: number, character: number, value: number): void {
  const base = baseOf(tex, font);
  const codes = tex.part(TUNINGS).get(base)?.[name]?.slice() ?? new Int32Array(256).fill(initialCode(name));
  codes[character] = clamp(value, name === "efcode" ? 0 : -1000, 1000);
  tune(tex, base, { [name]: codes });
}

/** The length that a code stands for: that many thousandths of an em. */
export function lengthOf(tex: Engine, name: CodeName, font: number, character: number): number {
  const { variant } = tex.fonts[font];
  const { params } = tex.fonts[variant?.kind === "expanded" && variant.auto ? variant.base : font];
  return proportion(params[Param.Quad], codeOf(tex, name, font, character));
}
