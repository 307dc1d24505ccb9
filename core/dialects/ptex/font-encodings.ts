// `\font in jis` and `\font in ucs`, which say how a JFM and its DVI file number characters, and the primitives that
// show it. All came with TeX Live 2023.
import { generator } from "../../tex/commands/expansion.ts";
import { changeFont, defineFont } from "../../tex/commands/fonts.ts";
import { parameter } from "../../tex/commands/variables.ts";
import { formatHex, formatScaled } from "../../tex/data/arithmetic.ts";
import type { CommandSpec } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import type { GlyphNode, LigatureNode } from "../../tex/data/nodes/nodes.ts";
import { Int } from "../../tex/data/state/slots.ts";
import { Tok } from "../../tex/data/tokens.ts";
import { scanFont } from "../../tex/expansion/scan/fonts.ts";
import { scanKeyword } from "../../tex/expansion/scan/keywords.ts";
import { beginError, error, finishError } from "../../tex/input/errors.ts";
import { openLog } from "../../tex/input/file-prompts.ts";
import { getNext } from "../../tex/input/next-token.ts";
import { diagnostic } from "../../tex/printing/diagnostics.ts";
import type { Printer } from "../../tex/printing/printer.ts";
import { printFontId } from "../../tex/printing/show-nodes.ts";
import { japaneseMetrics } from "./fonts.ts";
import type { Japanese } from "./japanese.ts";
import type { FontEncoding, JapaneseMetrics } from "./jfm.ts";
import { Slot } from "./slots.ts";

const TITLES = { jis: "+JIS", ucs: "+Unicode" };

/** Nothing is expanded, since the control sequence that follows may be anything. */
function scanEncoding(tex: Engine): FontEncoding | undefined {
  if (!scanKeyword(tex, "in", getNext)) return undefined;
  const encoding = (["jis", "ucs"] as const).find((word) => scanKeyword(tex, word, getNext));
  if (!encoding) error(tex, "Unknown TFM encoding");
  return encoding;
}

function recoded({ code }: Japanese, metrics: JapaneseMetrics, encoding: FontEncoding): JapaneseMetrics {
  const toDvi = (given: number): number =>
    code.toDvi(encoding === "jis" ? code.fromJis(given) : code.fromUnicode(given));
  // Where two entries become one character, the first counts.
  const classes = Array.from(metrics.classes, ([given, value]) => [toDvi(given), value] as const).reverse();
  return { ...metrics, encoding, classes: new Map(classes) };
}

/** A font that is loaded already keeps the encoding that it has. */
function defineEncodedFont(japanese: Japanese, tex: Engine, global: boolean): void {
  if (tex.progress.jobName === undefined) openLog(tex);
  const encoding = scanEncoding(tex);
  const font = tex.fonts.length;
  defineFont(tex, global);
  const metrics = font < tex.fonts.length ? japaneseMetrics(tex, font) : undefined;
  if (metrics && encoding) changeFont(tex, font, { metrics: recoded(japanese, metrics, encoding) });
}

function warnOfNoJisCode(tex: Engine, font: number, character: number): void {
  const level = tex.int(Int.TracingLostChars);
  const complain = (out: Printer): Printer => {
    out.wideCharacter(character);
    out.text(` (${formatHex(character)}) cannot be typeset in JIS-encoded JFM `);
    return out.characters(tex.fonts[font].name).text(",");
  };
  if (level <= 0) return;
  const online = tex.int(Int.TracingOnline);
  if (tex.extended && level > 1) tex.eq.words[Int.TracingOnline] = 1;
  if (level > 2) {
    complain(beginError(tex, "Character ")).fresh("  so I use .notdef glyph instead");
    finishError(tex);
  } else diagnostic(tex, false, (out) => complain(out.fresh("Character ")).fresh("so I use .notdef glyph instead."));
  tex.eq.words[Int.TracingOnline] = online;
}

/** The number by which the DVI file names a glyph. */
export function outputCode({ code }: Japanese, tex: Engine, glyph: GlyphNode | LigatureNode): number {
  if (glyph.wide === undefined) return glyph.code;
  const character = glyph.wide & Tok.CodeMask;
  const encoding = japaneseMetrics(tex, glyph.font)?.encoding;
  if (encoding !== "jis") return encoding ? code.toUnicode(character) : code.toDvi(character);
  if (code.toJis(character) === 0) warnOfNoJisCode(tex, glyph.font, character);
  return code.toJis(character);
}

function description(tex: Engine, font: number, inFull: boolean): string {
  const { name, metrics } = tex.fonts[font];
  const size = metrics.size === metrics.designSize ? "" : `@${formatScaled(metrics.size)}pt`;
  const jfm = inFull ? japaneseMetrics(tex, font) : undefined;
  if (!jfm) return name + size;
  return `${name}${size}${jfm.vertical ? "/TATE" : "/YOKO"}${jfm.encoding ? TITLES[jfm.encoding] : ""}`;
}

export function printTracedFont(tex: Engine, font: number): void {
  const level = tex.int(Slot.TracingFonts);
  printFontId(tex, font);
  if (level > 0) tex.out.characters(` (${description(tex, font, level > 1)})`);
}

/** A dialect's commands, of which those that load fonts now take an encoding. */
export const withFontEncodings = (japanese: Japanese, commands: readonly CommandSpec[]): CommandSpec[] => [
  ...commands.map((spec): CommandSpec => {
    if (spec.assign !== defineFont) return spec;
    return { ...spec, assign: (tex, global) => defineEncodedFont(japanese, tex, global) };
  }),
  parameter("ptextracingfonts", "integer", Slot.TracingFonts),
  generator("ptexfontname", (tex) => description(tex, scanFont(tex), true)),
];
