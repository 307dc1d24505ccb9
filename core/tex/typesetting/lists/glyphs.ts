// Makes glyph nodes, and reports the characters that a font lacks. TeX: The Program, §581–582.
import { Beside, NO_ORIGIN, type Origin, StepKind } from "../../../origins/origin-table.ts";
import { formatHex } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { diagnostic } from "../../printing/diagnostics.ts";
import { beginError, finishError } from "../../input/errors.ts";
import { Int } from "../../data/state/slots.ts";
import { type GlyphNode, glyphNode, Kind, type LigatureNode } from "../../data/nodes/nodes.ts";

// TeX drops a character that the font lacks. To show it on the page all the same, without disturbing the typesetting,
// we hang it on the origin of a neighbouring glyph.

const LOOK_BACK = 4;
const MAX_WAITING = 4096;

function carrying<T extends GlyphNode | LigatureNode>(tex: Engine, glyph: T, missing: Origin, side: Beside): T {
  return { ...glyph, origin: tex.origins.add(StepKind.Carrier, glyph.origin, side, missing, NO_ORIGIN) };
}

export function keepForPage(tex: Engine, missing: Origin): void {
  const { nodes } = tex.list;
  let side = Beside.After;
  for (let at = nodes.length - 1; at >= Math.max(0, nodes.length - LOOK_BACK); at--) {
    const node = nodes[at];
    if (node.kind === Kind.Glue) side = Beside.AfterSpace;
    if (node.kind !== Kind.Glyph && node.kind !== Kind.Ligature) continue;
    nodes[at] = carrying(tex, node, missing, side);
    return;
  }
  const { progress } = tex;
  if (progress.waitingMissing.length < MAX_WAITING) progress.waitingMissing = [...progress.waitingMissing, missing];
}

/** Lets a new glyph carry the missing characters that came before it. */
export function carryingMissing(tex: Engine, glyph: GlyphNode): GlyphNode {
  const { waitingMissing } = tex.progress;
  if (waitingMissing.length === 0) return glyph;
  tex.progress.waitingMissing = [];
  let carrier = glyph;
  for (const missing of waitingMissing.toReversed()) carrier = carrying(tex, carrier, missing, Beside.Before);
  return carrier;
}

export function missingGlyphStep({ origins }: Engine, font: number, code: number, origin: Origin): Origin {
  return origins.noteOnce(origins.add(StepKind.MissingGlyph, origin, code, font, NO_ORIGIN));
}

export function reportMissing(tex: Engine, font: number, code: number, origin: Origin): void {
  const missing = missingGlyphStep(tex, font, code, origin);
  keepForPage(tex, missing);
  warnOfMissing(tex, font, code, missing);
}

export function warnOfMissing(tex: Engine, font: number, code: number, missing: Origin): void {
  const level = tex.int(Int.TracingLostChars);
  if (level <= 0) return;
  const { name } = tex.fonts[font];
  if (level > 2 && (tex.dialect.spec.hasLostCharsError ?? tex.dialect.spec.modern)) {
    beginError(tex, "Missing character: There is no ").missingGlyph(code, missing);
    tex.out.text(` (${formatHex(code)}) in font `).characters(name);
    return finishError(tex);
  }
  const online = tex.int(Int.TracingOnline);
  if (tex.extended && level > 1) tex.eq.words[Int.TracingOnline] = 1;
  diagnostic(tex, false, (out) => {
    out.fresh("Missing character: There is no ").missingGlyph(code, missing);
    out.text(" in font ").characters(name).text("!");
  });
  tex.eq.words[Int.TracingOnline] = online;
}

export function newGlyph(tex: Engine, font: number, code: number, origin: Origin): GlyphNode | undefined {
  const { exists, widths } = tex.fonts[font].metrics;
  if (exists[code] === 1) return glyphNode(font, code, widths[code], origin);
  reportMissing(tex, font, code, origin);
  return undefined;
}
