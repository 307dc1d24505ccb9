// Draws a character: as a glyph of its font, or by running the program that its virtual font has for it.
import { NO_ORIGIN } from "../../../../origins/origin-table.ts";
import type { PacketStep } from "../../../../pdf/fonts/virtual-font.ts";
import { loadFontAt } from "../../../../tex/commands/fonts.ts";
import { UNITY } from "../../../../tex/data/arithmetic.ts";
import { Param } from "../../../../tex/data/fonts/font.ts";
import { spend } from "../../../../tex/data/limits.ts";
import { SINCE } from "../../../../tex/data/release.ts";
import { overflow } from "../../../../tex/input/errors.ts";
import { warnOfMissing } from "../../../../tex/typesetting/lists/glyphs.ts";
import { ONE_BIG_POINT } from "../../parameters.ts";
import { unexpanded } from "../fonts/derived-fonts.ts";
import { changeMap } from "../fonts/font-map.ts";
import { type FontResource, markUsed, resourceOf, SPACE, statedWidths } from "../fonts/font-resources.ts";
import { scaledFixWord, virtualOf } from "../fonts/virtual-files.ts";
import type { Virtual } from "../fonts/virtual-fonts.ts";
import { LONGEST_KERN, statedSize, type TextFont } from "./content.ts";
import { CARRIED, type PdfWriter } from "./pdf-writer.ts";

interface RealFont extends TextFont {
  readonly font: number;
  /** Only the first of the fonts that share a resource uses its space. */
  readonly hasSpace: boolean;
  readonly advances: Float64Array;
  /** The slots drawn on this page. */
  readonly drawn: Uint8Array;
}

const DEEPEST_VIRTUAL_FONT = 10;
const SPACE_MAP_LINE = "=pdftexspace PdfTeX-Space <pdftexspace.pfb";

export class GlyphDrawer {
  /** By the font that gives each its name. */
  readonly resources = new Map<number, FontResource>();
  /** By font, and then by widening. */
  private readonly fonts = new Map<number, Map<number, RealFont>>();
  private last: { readonly font: number; readonly real: RealFont } | undefined = undefined;
  private readonly carried: { readonly fakesSpaces: boolean };

  constructor(private readonly writer: PdfWriter) {
    this.carried = writer.tex.part(CARRIED);
  }

  draw(font: number, code: number): void {
    if (this.last?.font === font) return this.drawReal(this.last.real, code);
    const [base, widening] = unexpanded(this.writer.tex, font);
    const virtual = virtualOf(this.writer.tex, base);
    if (virtual) return this.drawVirtual(base, virtual, code, widening, 1);
    this.last = { font, real: this.realFont(base, widening, font) };
    this.drawReal(this.last.real, code);
  }

  /** A space that can be copied but not seen. */
  fakeSpace(): void {
    const { content, h, v } = this.writer;
    content.glyph(h, v, this.spaceFont(), SPACE, 0);
  }

  private spaceFont(): RealFont {
    const { tex } = this.writer;
    const real = this.realFont((tex.part(CARRIED).spaceFont ??= this.loadSpaceFont()), 0);
    markUsed(tex, real.resource, SPACE);
    return real;
  }

  private loadSpaceFont(): number {
    const { tex } = this.writer;
    if (!tex.dialect.has(SINCE.realSpaces)) return loadFontAt(tex, "dummy-space", ONE_BIG_POINT);
    const font = loadFontAt(tex, tex.part(CARRIED).spaceFontName);
    changeMap(tex, "line", SPACE_MAP_LINE);
    return font;
  }

  /** `asked` is the expanded font, where TeX has one. */
  private realFont(font: number, widening: number, asked = font): RealFont {
    const { tex } = this.writer;
    const widenings = this.fonts.get(font) ?? new Map<number, RealFont>();
    let real = widenings.get(widening);
    if (real) return real;
    const resource = resourceOf(tex, asked);
    const size = statedSize(tex.fonts[font].metrics.size);
    real = {
      font,
      resource: resource.font,
      size,
      widening,
      hasSpace: resource.hasSpace && resource.font === asked,
      advances: statedWidths(tex, resource.font),
      drawn: new Uint8Array(256),
    };
    this.resources.set(resource.font, resource);
    this.fonts.set(font, widenings.set(widening, real));
    return real;
  }

  private drawReal(real: RealFont, code: number): void {
    const { tex, content, h, v } = this.writer;
    if (real.drawn[code] === 0) markUsed(tex, real.resource, code);
    real.drawn[code] = 1;
    if (this.carried.fakesSpaces && content.inString && this.followsWord(real)) this.drawSpace(real);
    content.glyph(h, v, real, code, real.advances[code]);
  }

  private drawSpace(real: RealFont): void {
    const { tex, content } = this.writer;
    if (!real.hasSpace) return content.space(this.spaceFont());
    markUsed(tex, real.resource, SPACE);
    content.ownSpace(real, real.advances[SPACE]);
  }

  /** Whether a glyph here is as far from the last as the font's narrowest space, or, in 2022, on a new line. */
  private followsWord(real: RealFont): boolean {
    const { tex, content, h, v } = this.writer;
    const { params } = tex.fonts[real.font];
    const [across, down] = content.gapTo(h, v);
    if (real !== content.font) return false;
    const narrowest = params[Param.Space] - params[Param.Shrink] - (tex.dialect.has(SINCE.tolerantSpaces) ? UNITY : 0);
    if (!tex.dialect.has(SINCE.realSpaces)) return Math.abs(down) > 2 * params[Param.XHeight] || across > narrowest;
    return down === 0 && across > narrowest && across * 1000 < LONGEST_KERN * real.size;
  }

  private drawVirtual(font: number, virtual: Virtual, code: number, widening: number, depth: number): void {
    const { writer } = this;
    const { tex } = writer;
    if (depth > DEEPEST_VIRTUAL_FONT) overflow(tex, "max level recursion of virtual fonts", DEEPEST_VIRTUAL_FONT);
    const scaled = (fixWord: number): number => scaledFixWord(fixWord, tex.fonts[font].metrics.size);
    const steps: readonly PacketStep[] = virtual.stepsOf(code);
    const saved = [[writer.h, writer.v]];
    spend(tex, steps.length);
    for (const step of steps) {
      if (step.does === "glyph") {
        const width = this.drawLocal(virtual.fonts[step.font], step.code, widening, depth);
        if (step.moves) writer.h += width;
      } else if (step.does === "rule") {
        const [height, width] = [scaled(step.height), scaled(step.width)];
        if (height <= 0 || width <= 0) continue;
        writer.rule(height, width);
        if (step.moves) writer.h += width;
      } else if (step.does === "right") writer.h += scaled(step.by);
      else if (step.does === "down") writer.v += scaled(step.by);
      else if (step.does === "special") writer.pdfSpecial(step.text);
      else if (step.does === "push") saved.push([writer.h, writer.v]);
      else [writer.h, writer.v] = saved.pop()!;
    }
    [writer.h, writer.v] = saved[0];
  }

  /** Draws a character of a font that a virtual one builds on, and gives its width. */
  private drawLocal(font: number, code: number, widening: number, depth: number): number {
    const { tex } = this.writer;
    const { exists, widths } = tex.fonts[font].metrics;
    if (exists[code] !== 1) {
      warnOfMissing(tex, font, code & 0xff, NO_ORIGIN);
      return 0;
    }
    const virtual = virtualOf(tex, font);
    if (virtual) this.drawVirtual(font, virtual, code, widening, depth + 1);
    else this.drawReal(this.realFont(font, widening), code);
    return Math.round((widths[code] * (1000 + widening)) / 1000);
  }
}
