// Scans a font identifier or a math family. TeX: The Program, §577.
import { Level } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { NULL_FONT } from "../../data/fonts/font.ts";
import { backError } from "../../input/errors.ts";
import { getNonBlank } from "../expand.ts";
import { scanInRange } from "./numbers.ts";

export const familyCount = (tex: Engine): number => tex.dialect.spec.mathTables?.families ?? 16;

export const scanFamily = (tex: Engine): number => scanInRange(tex, "number", familyCount(tex) - 1);

export function scanFont(tex: Engine): number {
  getNonBlank(tex);
  const { quantity } = tex.meaning.command;
  if (typeof quantity === "object" && quantity.level === Level.Font) return quantity.read(tex);
  backError(tex, "Missing font identifier");
  return NULL_FONT;
}
