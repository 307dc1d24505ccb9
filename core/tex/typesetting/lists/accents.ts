// Puts a text accent over a character. TeX: The Program, §1122–1125.
import { round, UNITY } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { Param } from "../../data/fonts/font.ts";
import { type GlyphNode, KernKind, kernNode, type Node } from "../../data/nodes/nodes.ts";
import { FontSlot } from "../../data/state/slots.ts";
import { doAssignments } from "../../expansion/assignments.ts";
import { atCharacter, takeCharacter } from "../../expansion/scan/characters.ts";
import { scanCharacterCode } from "../../expansion/scan/numbers.ts";
import { backInput } from "../../input/stack.ts";
import { newGlyph } from "./glyphs.ts";
import { hpack } from "./pack.ts";

export function accented(
  tex: Engine,
  accent: GlyphNode,
  xHeight: number,
  accentSlant: number,
  base: GlyphNode,
): Node[] {
  const { metrics, params } = tex.fonts[base.font];
  const height = metrics.heights[base.code];
  let raised: Node = accent;
  if (height !== xHeight) {
    raised = hpack(tex, [accent]);
    raised.shift = xHeight - height;
  }
  const offset = round(
    (base.width - accent.width) / 2 + height * (params[Param.Slant] / UNITY) - xHeight * accentSlant,
  );
  return [kernNode(offset, KernKind.Accent), raised, kernNode(-accent.width - offset, KernKind.Accent), base];
}

export function appendAccent(tex: Engine): void {
  const { origin } = tex;
  const code = scanCharacterCode(tex);
  const accent = newGlyph(tex, tex.int(FontSlot.Current), code, origin);
  if (!accent) return;
  const { params } = tex.fonts[accent.font];
  // Taken before the assignments, which may change them: german.sty lowers its umlauts so.
  const [xHeight, slant] = [params[Param.XHeight], params[Param.Slant] / UNITY];
  doAssignments(tex);
  let base: GlyphNode | undefined;
  if (atCharacter(tex)) {
    const baseCode = takeCharacter(tex);
    base = newGlyph(tex, tex.int(FontSlot.Current), baseCode, tex.origin);
  } else backInput(tex);
  tex.list.nodes.push(...(base ? accented(tex, accent, xHeight, slant, base) : [accent]));
  tex.list.spaceFactor = 1000;
}
