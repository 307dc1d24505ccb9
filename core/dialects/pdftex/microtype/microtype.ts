// Gathers pdfTeX's micro-typography, which Hàn Thế Thành's thesis describes. It works in DVI mode too.
import type { CommandSpec } from "../../../tex/data/command.ts";
import type { TypesettingHooks } from "../../../tex/data/hooks.ts";
import { automaticKerns, CHARACTER_SPACING_COMMANDS } from "./character-spacing.ts";
import { CHARACTER_CODES } from "./codes.ts";
import { DERIVED_FONT_COMMANDS } from "./derived-fonts.ts";
import { FONT_EXPAND } from "./expanded-fonts.ts";
import { lineAdjuster } from "./line-breaking.ts";
import { packLine } from "./line-packing.ts";
import { addMarginKerns, MARGIN_ENQUIRIES } from "./protrusion.ts";

export const MICROTYPE_COMMANDS: CommandSpec[] = [
  ...CHARACTER_CODES,
  ...DERIVED_FONT_COMMANDS,
  FONT_EXPAND,
  ...MARGIN_ENQUIRIES,
  ...CHARACTER_SPACING_COMMANDS,
];

export const MICROTYPE_HOOKS = {
  lineAdjuster,
  finishLine: addMarginKerns,
  packLine,
  automaticKerns,
} satisfies Partial<TypesettingHooks>;
