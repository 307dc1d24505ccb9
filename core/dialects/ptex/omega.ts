// What e-pTeX has from Omega: `fi` glue, and math codes that reach 256 families.
import { delimiterCommand, mathOnly } from "../../tex/commands/math.ts";
import { pageStretch } from "../../tex/commands/pages.ts";
import { skipCommands } from "../../tex/commands/spacing.ts";
import { shorthand } from "../../tex/commands/variables.ts";
import { formatHex } from "../../tex/data/arithmetic.ts";
import { type CommandSpec, integer } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { Order } from "../../tex/data/nodes/glue.ts";
import type { DelimiterCode, MathCode } from "../../tex/data/nodes/noads.ts";
import { scanInRange } from "../../tex/expansion/scan/numbers.ts";
import { appendMathAccent, appendMathCharacter, appendRadical } from "../../tex/typesetting/math/build.ts";
import { fromOmega, MATH_TABLE_COMMANDS } from "./math-tables.ts";

const GIVEN = "given omathchar";

const scanOmegaCode = (tex: Engine): number => scanInRange(tex, "extended mathchar", 0x7ffffff);

const scanCharacter = (tex: Engine): MathCode => fromOmega(scanOmegaCode(tex));

const scanDelimiter = (tex: Engine): DelimiterCode => ({
  small: fromOmega(scanInRange(tex, "delimiter code", 0x7ffffff)),
  large: fromOmega(scanInRange(tex, "delimiter code", 0xffffff)),
});

export const OMEGA_COMMANDS: CommandSpec[] = [
  ...skipCommands("fi"),
  pageStretch(Order.Fi),
  ...MATH_TABLE_COMMANDS,
  mathOnly("omathchar", appendMathCharacter, { mathCode: scanCharacter }),
  mathOnly(GIVEN, appendMathCharacter, {
    hidden: true,
    mathCode: (tex) => fromOmega(tex.code),
    quantity: integer((tex) => tex.meaning.code),
    describe: (tex, { code }) => tex.out.escaped("omathchar").text(formatHex(code)),
  }),
  shorthand("omathchardef", GIVEN, scanOmegaCode),
  mathOnly("omathaccent", (tex) => appendMathAccent(tex, scanCharacter)),
  delimiterCommand("odelimiter", scanDelimiter),
  mathOnly("oradical", (tex) => appendRadical(tex, scanDelimiter)),
];
