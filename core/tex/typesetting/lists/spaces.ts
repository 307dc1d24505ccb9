// The glue between words. TeX: The Program, §1041–1044.
import { scale } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { currentFont, Param } from "../../data/fonts/font.ts";
import { Skip } from "../../data/state/slots.ts";
import { makeGlue, ZERO_GLUE } from "../../data/nodes/glue.ts";
import { appendWithinRun } from "./nest.ts";
import { glueNode } from "../../data/nodes/nodes.ts";

export function appendNormalSpace(tex: Engine): void {
  const spaceSkip = tex.eq.glue(Skip.SpaceSkip);
  appendWithinRun(tex, spaceSkip === ZERO_GLUE ? currentFont(tex).space : glueNode(spaceSkip, "spaceskip"));
}

export function appendSpace(tex: Engine): void {
  const factor = tex.list.spaceFactor;
  if (factor === 1000) return appendNormalSpace(tex);
  const extraSkip = tex.eq.glue(Skip.XSpaceSkip);
  if (factor >= 2000 && extraSkip !== ZERO_GLUE) return appendWithinRun(tex, glueNode(extraSkip, "xspaceskip"));
  const font = currentFont(tex);
  const spaceSkip = tex.eq.glue(Skip.SpaceSkip);
  const base = spaceSkip === ZERO_GLUE ? font.space.glue : spaceSkip;
  const width = base.width + (factor >= 2000 ? font.params[Param.ExtraSpace] : 0);
  const stretch = scale(base.stretch, factor, 1000) | 0;
  const shrink = scale(base.shrink, 1000, factor) | 0;
  appendWithinRun(tex, glueNode(makeGlue(width, stretch, base.stretchOrder, shrink, base.shrinkOrder)));
}
