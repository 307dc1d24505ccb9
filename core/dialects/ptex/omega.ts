// \omathchar and \omathchardef, which e-pTeX has from Omega. expl3 keeps its large constants in them.
import { shorthand } from "../../tex/commands/variables.ts";
import { formatHex } from "../../tex/data/arithmetic.ts";
import { type CommandSpec, integer } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { scanInRange } from "../../tex/expansion/scan/numbers.ts";
import { error } from "../../tex/input/errors.ts";
import { insertDollar } from "../../tex/typesetting/lists/mode-changes.ts";
import { appendMathCode, mathCharacterOf } from "../../tex/typesetting/math/build.ts";

const GIVEN = "given omathchar";

const scanWideCode = (tex: Engine): number => scanInRange(tex, "extended mathchar", 0x7ffffff);

/** From a class, a family of 8 bits and a character of 16 to TeX's form. We have only TeX's 16 families. */
function narrowed(tex: Engine, code: number): number {
  const family = (code >> 16) & 0xff;
  if (family > 15) error(tex, `Math family ${family} is not supported; only 0 to 15 are`);
  return ((code >> 24) << 12) | (family > 15 ? 0 : family << 8) | (code & 0xff);
}

function wideMathCharacter(name: string, read: (tex: Engine) => number): CommandSpec {
  return {
    name,
    execute: insertDollar,
    math(tex) {
      const { origin } = tex;
      appendMathCode(tex, narrowed(tex, read(tex)), origin);
    },
    mathField(tex) {
      const { origin } = tex;
      return mathCharacterOf(tex, narrowed(tex, read(tex)), origin);
    },
  };
}

export const OMEGA_COMMANDS: CommandSpec[] = [
  wideMathCharacter("omathchar", scanWideCode),
  {
    ...wideMathCharacter(GIVEN, (tex) => tex.meaning.code),
    hidden: true,
    quantity: integer((tex) => tex.meaning.code),
    describe: (tex, { code }) => tex.out.escaped("omathchar").text(formatHex(code)),
  },
  shorthand("omathchardef", GIVEN, scanWideCode),
];
