// The eight styles, their fonts and their math units. TeX: The Program, §699–703, 716–717, 722–723.
import { divide, MAX_DIMEN, scale, UNITY } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { type Font, NULL_FONT } from "../../data/fonts/font.ts";
import { newGlyph } from "../lists/glyphs.ts";
import { beginError, finishError } from "../../input/errors.ts";
import { FontSlot, PAGE_SIZE } from "../../data/state/slots.ts";
import { type Glue, makeGlue, Order } from "../../data/nodes/glue.ts";
import type { GlyphNode } from "../../data/nodes/nodes.ts";
import { type MathChar, Style } from "../../data/nodes/noads.ts";

/** The `\fontdimen`s of family 2. */
export const enum Symbols {
  XHeight = 5,
  Quad,
  Num1 = 8,
  Num2,
  Num3,
  Denom1,
  Denom2,
  Sup1,
  Sup2,
  Sup3,
  Sub1,
  Sub2,
  SupDrop,
  SubDrop,
  Delim1,
  Delim2,
  Axis,
}

/** The `\fontdimen`s of family 3. */
export const enum Extension {
  RuleThickness = 8,
  AboveGap,
  BelowGap,
  AboveRaise,
  BelowDrop,
  LimitPadding,
}

const SIZE_NAMES = ["textfont", "scriptfont", "scriptscriptfont"];

/** One of the eight styles, with the fonts that it selects. */
export class MathStyle {
  /** 0 for text, 1 for script, 2 for scriptscript. */
  readonly size: number;

  constructor(
    readonly tex: Engine,
    readonly style: number,
  ) {
    this.size = Math.max(0, (style >> 1) - 1);
  }

  get isDisplay(): boolean {
    return this.style < Style.Text;
  }

  get isCramped(): boolean {
    return (this.style & 1) === 1;
  }

  get cramped(): MathStyle {
    return new MathStyle(this.tex, this.style | 1);
  }

  get superscript(): MathStyle {
    return new MathStyle(this.tex, (this.size === 0 ? Style.Script : Style.ScriptScript) | (this.style & 1));
  }

  get subscript(): MathStyle {
    return this.superscript.cramped;
  }

  get numerator(): MathStyle {
    return this.style < Style.ScriptScript ? new MathStyle(this.tex, this.style + 2) : this;
  }

  fontNumber(family: number, size = this.size): number {
    return this.tex.int(FontSlot.Text + PAGE_SIZE * size + family);
  }

  font(family: number): Font {
    return this.tex.fonts[this.fontNumber(family)];
  }

  symbol(parameter: Symbols): number {
    return this.font(2).params[parameter] ?? 0;
  }

  extension(parameter: Extension): number {
    return this.font(3).params[parameter] ?? 0;
  }

  /** The glyph of a math character. If there is none, that has been reported. */
  glyph({ family, code, origin, wide }: MathChar): GlyphNode | undefined {
    const { tex } = this;
    const font = this.fontNumber(family);
    if (font !== NULL_FONT) {
      const glyph = newGlyph(tex, font, code, origin);
      return glyph && wide !== undefined ? { ...glyph, wide } : glyph;
    }
    beginError(tex, `\\${SIZE_NAMES[this.size]} ${family} is undefined (character `).character(code, origin).text(")");
    finishError(tex);
    return undefined;
  }

  fromMu(amount: number): number {
    const mu = divide(this.symbol(Symbols.Quad), 18);
    const whole = Math.floor(mu / UNITY);
    const product = whole * amount + scale(amount, mu - whole * UNITY, UNITY);
    return Math.abs(product) > MAX_DIMEN ? 0 : product | 0;
  }

  glueFromMu({ width, stretch, stretchOrder, shrink, shrinkOrder }: Glue): Glue {
    const convert = (amount: number, order: Order): number => (order === Order.Finite ? this.fromMu(amount) : amount);
    return makeGlue(
      this.fromMu(width),
      convert(stretch, stretchOrder),
      stretchOrder,
      convert(shrink, shrinkOrder),
      shrinkOrder,
    );
  }
}
