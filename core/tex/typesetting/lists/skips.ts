// The glue of \hskip, \vfil and their like. TeX: The Program, §164, 1058–1060.
import { UNITY } from "../../data/arithmetic.ts";
import { Cmd } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { scanGlue } from "../../expansion/scan/dimensions.ts";
import { type Glue, makeGlue, Order } from "../../data/nodes/glue.ts";

export const FILL_GLUE = makeGlue(0, UNITY, Order.Fill);
export const SS_GLUE = makeGlue(0, UNITY, Order.Fil, UNITY, Order.Fil);

/** By the code of the command; each name follows an h or a v. */
export const SKIPS: readonly (readonly [string, Glue | undefined])[] = [
  ["skip", undefined],
  ["fil", makeGlue(0, UNITY, Order.Fil)],
  ["fill", FILL_GLUE],
  ["ss", SS_GLUE],
  ["filneg", makeGlue(0, -UNITY, Order.Fil)],
  ["fi", makeGlue(0, UNITY, Order.Fi)],
];

/** The glue of the current `\hskip`, `\vfil` or their like. */
export function scanSkip(tex: Engine): Glue {
  return SKIPS[tex.meaning.code][1] ?? scanGlue(tex, tex.cmd === Cmd.MSkip);
}
