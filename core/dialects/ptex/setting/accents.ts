// \accent and \/, for characters of both kinds.
import { UNITY } from "../../../tex/data/arithmetic.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { NULL_FONT, Param } from "../../../tex/data/fonts/font.ts";
import { type GlyphNode, isWide, KernKind, kernNode, Kind } from "../../../tex/data/nodes/nodes.ts";
import { FontSlot } from "../../../tex/data/state/slots.ts";
import { doAssignments } from "../../../tex/expansion/assignments.ts";
import { atCharacter, takeCharacter } from "../../../tex/expansion/scan/characters.ts";
import { backInput } from "../../../tex/input/stack.ts";
import { accented } from "../../../tex/typesetting/lists/accents.ts";
import { newGlyph } from "../../../tex/typesetting/lists/glyphs.ts";
import { appendWithinRun } from "../../../tex/typesetting/lists/nest.ts";
import { classOf, currentJapaneseFont, wideGlyph } from "../fonts.ts";
import { addStep, atJapanese, type Japanese, scanAnyCode } from "../japanese.ts";
import { JapaneseStep } from "../slots.ts";
import { beginRun, endRun, isDisplacement, shiftOfFont } from "./baseline.ts";
import { notesOf } from "./notes.ts";

function japaneseGlyph(japanese: Japanese, tex: Engine, code: number, from: number): GlyphNode | undefined {
  const font = currentJapaneseFont(tex);
  if (font === NULL_FONT) return newGlyph(tex, font, 0, from);
  const token = japanese.token(code, tex.int(japanese.slotOf(code)));
  return wideGlyph(tex, font, classOf(japanese, tex, font, code), token, addStep(tex, JapaneseStep.Glyph, from, code));
}

function scanBase(japanese: Japanese, tex: Engine): GlyphNode | undefined {
  doAssignments(tex);
  if (atCharacter(tex)) return newGlyph(tex, tex.int(FontSlot.Current), takeCharacter(tex), tex.origin);
  return atJapanese(tex) ? japaneseGlyph(japanese, tex, tex.code, tex.origin) : void backInput(tex);
}

export function appendAccent(japanese: Japanese, tex: Engine): void {
  const { origin, list } = tex;
  const code = scanAnyCode(japanese, tex);
  const accent =
    code < 256 ? newGlyph(tex, tex.int(FontSlot.Current), code, origin) : japaneseGlyph(japanese, tex, code, origin);
  if (!accent) return;
  const { params } = tex.fonts[accent.font];
  const [xHeight, slant] = [params[Param.XHeight], params[Param.Slant] / UNITY];
  const base = scanBase(japanese, tex);
  const shift = shiftOfFont(tex, base?.font ?? NULL_FONT);
  beginRun(list, shift);
  list.nodes.push(...(base ? accented(tex, accent, xHeight, slant, base) : [accent]));
  endRun(list, shift);
  list.spaceFactor = 1000;
  notesOf(list).inhibitsGlue = false;
  if (isWide(base)) notesOf(list).lastJapanese = base;
}

export function appendItalicCorrection(tex: Engine): void {
  const { list } = tex;
  const { nodes, last } = list;
  const node = isDisplacement(last) ? nodes.at(-2) : last;
  if (node?.kind === Kind.Glyph || node?.kind === Kind.Ligature) {
    appendWithinRun(tex, kernNode(tex.fonts[node.font].metrics.italics[node.code], KernKind.Italic));
  } else if (last && last !== node) {
    // With nothing to correct, pTeX forgets to put back the displacement that it has looked behind.
    nodes.pop();
    notesOf(list).cutOff = { node: last, length: nodes.length };
  }
}
