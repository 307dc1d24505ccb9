// What Japanese character tokens do, and the primitives that make or classify them.
import { characterCommand } from "../../tex/commands/characters.ts";
import { formatHex } from "../../tex/data/arithmetic.ts";
import { Cmd, type CommandSpec, integer, Meaning } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { NULL_FONT } from "../../tex/data/fonts/font.ts";
import { makeGlue, Order } from "../../tex/data/nodes/glue.ts";
import { AtomKind, atomNoad, type Field, mathChar } from "../../tex/data/nodes/noads.ts";
import { glueNode, glyphNode, Kind } from "../../tex/data/nodes/nodes.ts";
import { Mode } from "../../tex/data/state/list-state.ts";
import { FontSlot } from "../../tex/data/state/slots.ts";
import { Tok } from "../../tex/data/tokens.ts";
import { defineMeaning, defineWord } from "../../tex/expansion/define.ts";
import { scanDefinable, scanOptionalEquals } from "../../tex/expansion/scan/keywords.ts";
import { scanInt } from "../../tex/expansion/scan/numbers.ts";
import { error } from "../../tex/input/errors.ts";
import { setCurrent } from "../../tex/input/next-token.ts";
import { carryingMissing, keepForPage, missingGlyphStep } from "../../tex/typesetting/lists/glyphs.ts";
import { append } from "../../tex/typesetting/lists/nest.ts";
import { startParagraphFirst } from "../../tex/typesetting/paragraph/paragraphs.ts";
import { within } from "./codes.ts";
import { currentJapaneseFont, japaneseMetrics } from "./fonts.ts";
import { addStep, type Japanese } from "./japanese.ts";
import { JapaneseStep, Kcat, Slot } from "./slots.ts";

/** The part of a character's width by which the gap before it may grow or shrink. */
const GAP_FLEXIBILITY = 24;

/** Scans the code of an 8-bit or of a Japanese character. */
export function scanAnyCode({ code }: Japanese, tex: Engine): number {
  const value = scanInt(tex);
  if (within(value, 0, 255) || code.isCharacter(value)) return value;
  error(tex, `Bad character code (${value})`);
  return 0;
}

/** Scans the number after `\char` or `\kchar`, and makes its character the current token. */
export function readCharNumber(japanese: Japanese, tex: Engine): void {
  const { origin } = tex;
  const isJapanese = tex.is("kchar");
  const code = scanAnyCode(japanese, tex);
  const token = code < 256 && !isJapanese ? Tok.Other | code : japanese.token(code, japanese.categoryOf(tex, code));
  setCurrent(tex, token, origin);
}

export function classOf(japanese: Japanese, tex: Engine, font: number, character: number): number {
  return japaneseMetrics(tex, font)?.classes.get(japanese.code.toDvi(character)) ?? 0;
}

function appendGlyph(japanese: Japanese, tex: Engine): void {
  const { list, code } = tex;
  const font = currentJapaneseFont(tex);
  const origin = addStep(tex, JapaneseStep.Glyph, tex.origin, code);
  list.spaceFactor = 1000;
  // pTeX drops the character without a word where no Japanese font is selected.
  if (font === NULL_FONT) return keepForPage(tex, missingGlyphStep(tex, font, 0, origin));
  const slot = classOf(japanese, tex, font, code);
  const { widths } = tex.fonts[font].metrics;
  if (!list.inner && list.last?.kind === Kind.Glyph) {
    // Japanese has no spaces, so without a gap of our own a paragraph could not be broken into lines.
    const give = Math.floor(widths[0] / GAP_FLEXIBILITY);
    append(tex, glueNode(makeGlue(0, give, Order.Finite, give)));
  }
  append(tex, carryingMissing(tex, glyphNode(font, slot, widths[slot], origin)));
}

function mathField(japanese: Japanese, tex: Engine): Field {
  const { code, origin } = tex;
  const family = tex.int(Slot.JFam) & 15;
  const font = tex.int(FontSlot.Text + family);
  if (!japaneseMetrics(tex, font)) return void error(tex, "Not two-byte family");
  return mathChar(family, classOf(japanese, tex, font, code), addStep(tex, JapaneseStep.Glyph, origin, code));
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
    horizontal: (tex) => appendGlyph(japanese, tex),
    math: (tex) => append(tex, atomNoad(AtomKind.Ord, mathField(japanese, tex))),
    mathField: (tex) => mathField(japanese, tex),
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
      execute(tex) {
        readCharNumber(japanese, tex);
        tex.meaning.command[tex.list.mode === Mode.Math ? "math" : "horizontal"]?.(tex);
      },
    },
    {
      name: `given Japanese ${name}`,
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
        const given = code < 256 && name === "char" ? "given char" : `given Japanese ${name}`;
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
