// What Japanese character tokens do, and the primitives that make or classify them.
import { characterCommand } from "../../tex/commands/characters.ts";
import { formatHex } from "../../tex/data/arithmetic.ts";
import { Cmd, type CommandSpec, integer, Meaning } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { Tok } from "../../tex/data/tokens.ts";
import { defineMeaning, defineWord } from "../../tex/expansion/define.ts";
import { scanDefinable, scanOptionalEquals } from "../../tex/expansion/scan/keywords.ts";
import { scanInt } from "../../tex/expansion/scan/numbers.ts";
import { error } from "../../tex/input/errors.ts";
import { setCurrent } from "../../tex/input/next-token.ts";
import { startParagraphFirst } from "../../tex/typesetting/paragraph/paragraphs.ts";
import { within } from "./codes.ts";
import { GIVEN_JAPANESE, type Japanese, scanAnyCode } from "./japanese.ts";
import { appendJapaneseAtom, japaneseField } from "./setting/math.ts";
import { setText } from "./setting/text.ts";
import { Kcat } from "./slots.ts";

/** Scans the number after `\char` or `\kchar`, and makes its character the current token. */
export function readCharNumber(japanese: Japanese, tex: Engine): void {
  const { origin } = tex;
  const isJapanese = tex.is("kchar");
  const code = scanAnyCode(japanese, tex);
  const token = code < 256 && !isJapanese ? Tok.Other | code : japanese.token(code, japanese.categoryOf(tex, code));
  setCurrent(tex, token, origin);
}

function kcatcodeCommand(japanese: Japanese): CommandSpec {
  const [least, most] = japanese.upTeX ? [Kcat.NotCjk, Kcat.Hangul] : [Kcat.Kanji, Kcat.Other];
  const scanSlot = (tex: Engine): number => japanese.slotOf(scanAnyCode(japanese, tex));
  return {
    name: "kcatcode",
    quantity: integer((tex) => tex.int(scanSlot(tex))),
    assign(tex, global) {
      const slot = scanSlot(tex);
      scanOptionalEquals(tex);
      const value = scanInt(tex);
      const valid = within(value, least, most);
      if (!valid) error(tex, `Invalid code (${value}), should be in the range ${least}..${most}`);
      defineWord(tex, slot, valid ? value : Kcat.Kanji, global);
    },
  };
}

export function characterCommands(japanese: Japanese): CommandSpec[] {
  const handlers: Omit<CommandSpec, "name"> = {
    vertical: startParagraphFirst,
    horizontal: (tex) => setText(japanese, tex),
    math: appendJapaneseAtom,
    mathField: (tex) => japaneseField(tex, japanese.upTeX ? tex.int(japanese.slotOf(tex.code)) : 0),
  };
  const token = (category: Kcat): CommandSpec =>
    characterCommand(category as number, "", {
      ...handlers,
      resolve: japanese.upTeX ? undefined : (tex) => tex.characterMeanings[japanese.categoryOf(tex, tex.code)].command,
      describe(tex, { code }) {
        tex.out.text("kanji character ").wideCharacter(code, tex.cs === 0 && tex.code === code ? tex.origin : 0);
      },
    });
  const byNumber = (name: string): CommandSpec[] => [
    {
      name,
      cmd: Cmd.CharNumber,
      vertical: startParagraphFirst,
      horizontal: handlers.horizontal,
      math(tex) {
        readCharNumber(japanese, tex);
        tex.meaning.command.math?.(tex);
      },
    },
    {
      name: `${GIVEN_JAPANESE} ${name}`,
      hidden: true,
      ...handlers,
      quantity: integer((tex) => tex.meaning.code),
      describe: (tex, { code }) => tex.out.escaped(name).text(formatHex(code)),
    },
    {
      name: `${name}def`,
      assign(tex, global) {
        const cs = scanDefinable(tex);
        defineMeaning(tex, cs, tex.relaxMeaning, global);
        scanOptionalEquals(tex);
        const code = scanAnyCode(japanese, tex);
        const given = code < 256 && name === "char" ? "given char" : `${GIVEN_JAPANESE} ${name}`;
        defineMeaning(tex, cs, new Meaning(tex.dialect.command(given), code), global);
      },
    },
  ];
  return [
    ...[Kcat.Kanji, Kcat.Kana, Kcat.Other, Kcat.Hangul].map(token),
    ...(japanese.upTeX ? ["char", "kchar"] : ["char"]).flatMap(byNumber),
    kcatcodeCommand(japanese),
  ];
}
