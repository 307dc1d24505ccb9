// How much wider or narrower font expansion can make a node. `sign` is 1 for stretch and -1 for shrink.
import type { Engine } from "../../../tex/data/engine.ts";
import { NULL_FONT } from "../../../tex/data/fonts/font.ts";
import { KERN, type Metrics, NO_INSTRUCTION, STOP } from "../../../tex/data/fonts/metrics.ts";
import { KernKind, type KernNode, Kind, type Node } from "../../../tex/data/nodes/nodes.ts";
import { extremeFont } from "./expanded-fonts.ts";
import { type Character, codeOf, expansionOf, isCharacter, proportion } from "./tuning.ts";

/** Unlike in typesetting, a ligature of the two does not hide a later kern. */
export function kernBetween({ program, programStarts, kerns }: Metrics, left: number, right: number): number {
  if (programStarts[left] === NO_INSTRUCTION) return 0;
  for (let at = programStarts[left] * 4; ; at += (program[at] + 1) * 4) {
    const isKern = program[at + 1] === right && program[at] <= STOP && program[at + 2] >= KERN;
    if (isKern) return kerns[256 * (program[at + 2] - KERN) + program[at + 3]];
    if (program[at] >= STOP) return 0;
  }
}

function extremeMetrics(tex: Engine, font: number, sign: number): Metrics | undefined {
  const expansion = expansionOf(tex, font);
  const extreme = expansion ? extremeFont(expansion, sign) : NULL_FONT;
  return extreme === NULL_FONT ? undefined : tex.fonts[extreme].metrics;
}

function ofCharacter(tex: Engine, { font, code, width }: Character, sign: number): number {
  const metrics = extremeMetrics(tex, font, sign);
  return metrics
    ? proportion(Math.max(0, sign * (metrics.widths[code] - width)), codeOf(tex, "efcode", font, code))
    : 0;
}

/** Only a font's own kern between two of its characters gives. */
export function ofKern(
  tex: Engine,
  left: Node | undefined,
  kern: KernNode,
  right: Node | undefined,
  sign: number,
): number {
  if (kern.source !== KernKind.Font || !isCharacter(left) || !isCharacter(right) || left.font !== right.font) return 0;
  const metrics = extremeMetrics(tex, left.font, sign);
  if (!metrics) return 0;
  const change = kernBetween(metrics, left.code, right.code) - kern.width;
  return proportion(sign * change, codeOf(tex, "efcode", left.font, left.code));
}

export function elasticityAt(tex: Engine, nodes: readonly Node[], at: number, sign: number): number {
  const node = nodes[at];
  if (isCharacter(node)) return ofCharacter(tex, node, sign);
  return node.kind === Kind.Kern && at > 0 ? ofKern(tex, nodes[at - 1], node, nodes.at(at + 1), sign) : 0;
}

export function elasticityOf(tex: Engine, nodes: readonly Node[], sign: number): number {
  let total = 0;
  for (let at = 0; at < nodes.length; at++) total += elasticityAt(tex, nodes, at, sign);
  return total;
}
