// Scans a font identifier. TeX: The Program, §577.
import { Level } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { NULL_FONT } from "../../data/fonts/font.ts";
import { backError } from "../../input/errors.ts";
import { getNonBlank } from "../expand.ts";

export function scanFont(tex: Engine): number {
  getNonBlank(tex);
  const { quantity } = tex.meaning.command;
  if (typeof quantity === "object" && quantity.level === Level.Font) return quantity.read(tex);
  backError(tex, "Missing font identifier");
  return NULL_FONT;
}
