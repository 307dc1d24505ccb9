// Japanese characters in the results of \string and its like, and the primitives that convert codes.
import { NO_ORIGIN, type Origin } from "../../origins/origin-table.ts";
import { csName, generator } from "../../tex/commands/expansion.ts";
import { formatHex } from "../../tex/data/arithmetic.ts";
import { type CommandSpec, integer } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { Tok } from "../../tex/data/tokens.ts";
import { defineWord } from "../../tex/expansion/define.ts";
import { scanOptionalEquals } from "../../tex/expansion/scan/keywords.ts";
import { scanInt } from "../../tex/expansion/scan/numbers.ts";
import { otherOrSpace, passStep, stringize } from "../../tex/expansion/strings.ts";
import { error } from "../../tex/input/errors.ts";
import { insertList } from "../../tex/input/stack.ts";
import type { Text } from "../../tex/printing/printer.ts";
import { within } from "./codes.ts";
import { addStep, type Japanese, joinOrigins, noteName } from "./japanese.ts";
import { JapaneseStep, Table } from "./slots.ts";

/** Since TeX Live 2022 the flags say which bytes are Japanese. Before, any bytes that spell a character become it. */
export function retokenize(japanese: Japanese, tex: Engine, text: Text, command: Origin): number[] {
  const { origins } = text;
  const units = text.units.slice(0, text.length);
  const tokens: number[] = [];
  for (let at = 0; at < units.length; at++) {
    const length = units[at] < japanese.flag ? 1 : japanese.code.lengthAt(units, at);
    const code = japanese.code.codeAt(units, at, length);
    if (length > 1 && (japanese.distinguishes || japanese.accepts(tex, code))) {
      const category = japanese.categoryOf(tex, code);
      const from = joinOrigins(tex.origins, origins.slice(at, at + length)) || command;
      tokens.push(
        japanese.token(code, category),
        addStep(tex, JapaneseStep.Retokenized, from, code, category, command),
      );
      at += length - 1;
    } else {
      const [byte, from] = [units[at] & 0xff, origins[at]];
      tokens.push(otherOrSpace(byte), from === NO_ORIGIN ? command : passStep(tex, byte, from, command));
    }
  }
  return tokens;
}

export const hexOrNegative = (value: number): string => (value < 0 ? String(value) : formatHex(value));

/** `\jis` and its like, which give the internal code. Since TeX Live 2022 they give -1 for no character. */
function conversions({ code, distinguishes, upTeX, year }: Japanese): CommandSpec[] {
  const conversion = (name: string, convert: (value: number) => number, none = distinguishes ? -1 : 0): CommandSpec =>
    generator(name, (tex) => String(convert(scanInt(tex)) || none));
  // Before, EUC-JP was made of any number, without a check.
  const isUnchecked = !distinguishes && code.name === "euc";
  const fromJis = (value: number): number => (isUnchecked ? value | 0x8080 : code.fromJis(value));
  const fromKuten = (value: number): number => {
    const isCell = [value >> 8, value].every((part) => within(part & 0xff, 1, distinguishes ? 94 : 95));
    return fromJis(isCell ? value + 0x2020 : -1);
  };
  const noUnicode = code.isUnicode ? 0 : undefined;
  return [
    conversion("jis", fromJis),
    conversion("euc", (value) => code.fromPair("euc", value)),
    conversion("sjis", (value) => code.fromPair("sjis", value)),
    conversion("kuten", fromKuten),
    ...(distinguishes || upTeX ? [conversion("ucs", (value) => code.fromUnicode(value), noUnicode)] : []),
    ...(distinguishes ? [conversion("toucs", (value) => code.toUnicode(value), noUnicode)] : []),
    ...(year >= 2023 ? [conversion("tojis", (value) => code.toJis(value))] : []),
  ];
}

function isDigit(tex: Engine, digit: number): boolean {
  if (!within(digit, 0, 9)) error(tex, `Invalid KANSUJI number (${digit})`);
  return within(digit, 0, 9);
}

export function stringCommands(japanese: Japanese): CommandSpec[] {
  const { code } = japanese;
  const numeral = (tex: Engine, digit: number): number => code.fromDvi(tex.int(Table.Kansuji + digit));
  return [
    ...conversions(japanese),
    {
      name: "csname",
      expand(tex) {
        csName(tex);
        const [token, origin] = tex.input.tokens;
        noteName(japanese, tex, token - Tok.CsFlag, origin);
      },
    },
    {
      name: "kansuji",
      expand(tex) {
        const command = tex.origin;
        const value = scanInt(tex);
        const digits = value < 0 ? [] : Array.from(String(value), Number);
        const print = (): void => digits.forEach((digit) => tex.out.wideCharacter(numeral(tex, digit)));
        insertList(tex, stringize(tex, command, print, undefined));
      },
    },
    {
      name: "kansujichar",
      quantity: integer((tex) => {
        const digit = scanInt(tex);
        return isDigit(tex, digit) ? numeral(tex, digit) : digit;
      }),
      assign(tex, global) {
        const digit = scanInt(tex);
        scanOptionalEquals(tex);
        const character = scanInt(tex);
        if (!code.isCharacter(character)) error(tex, `Invalid KANSUJI char (${hexOrNegative(character)})`);
        else if (isDigit(tex, digit)) defineWord(tex, Table.Kansuji + digit, code.toDvi(character), global);
      },
    },
  ];
}
