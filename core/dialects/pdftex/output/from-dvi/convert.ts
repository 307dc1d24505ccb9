// Makes a PDF file of a job's DVI file, so that its pages can be drawn. The job itself knows nothing of this.
import { binaryBytes, decimal, reference } from "../../../../pdf/binary-text.ts";
import { type PdfObject, writePdf } from "../../../../pdf/container.ts";
import type { VirtualFont } from "../../../../pdf/fonts/virtual-font.ts";
import type { Host } from "../../../../tex/data/host.ts";
import { Direction } from "../../../../tex/data/state/list-state.ts";
import { turnPoint } from "../../../../tex/typesetting/shipout/typeset-text.ts";
import { scaledFixWord } from "../fonts/virtual-files.ts";
import { Content, statedSize, type TextFont } from "../page/content.ts";
import { type Device, readDvi } from "./dvi-reader.ts";
import { type Face, FontLibrary } from "./font-library.ts";
import { type JapaneseGlyph, Lettering, type LetterRun } from "./lettering.ts";
import { Specials } from "./specials.ts";

/** What only the job knows of a glyph. */
export type DescribeGlyph = (font: number, code: number) => { readonly width: number } | JapaneseGlyph;

export interface ConvertedDvi {
  readonly bytes: Uint8Array;
  /** The fonts of which some glyphs stay blank, for want of outlines. */
  readonly blankFonts: readonly string[];
  readonly omitsPictures: boolean;
  /** The Japanese text of each page. */
  readonly lettering: readonly (readonly LetterRun[])[];
}

interface SizedFont {
  readonly name: string;
  readonly size: number;
  face?: Face;
  selected?: TextFont;
  locals?: readonly SizedFont[];
}

const INCH = 72;
const DIGITS = 3;
const DEEPEST_VIRTUAL_FONT = 10;
/** Virtual fonts can multiply each other's steps without end. */
const MOST_STEPS_PER_GLYPH = 1000;

class PdfDevice implements Device {
  private readonly objects = new Map<number, PdfObject>();
  private readonly pages: { readonly contents: number; readonly paper: readonly number[] }[] = [];
  private readonly fonts = new Map<number, SizedFont>();
  private readonly blankFonts = new Set<string>();
  private readonly library: FontLibrary;
  private readonly specials: Specials;
  private readonly lettering = new Lettering();
  private content = new Content(0, 0, DIGITS);
  private magnification = 1;
  private stepsLeft = 0;
  private direction = Direction.Yoko;

  constructor(
    findFile: Host["findFile"],
    private readonly describe: DescribeGlyph,
    private readonly firstPage: number,
  ) {
    this.library = new FontLibrary(findFile);
    this.specials = new Specials(findFile);
  }

  beginPage(magnification: number): void {
    this.magnification = magnification;
    this.direction = Direction.Yoko;
    this.lettering.beginPage(magnification);
    this.content = new Content(0, 0, DIGITS);
    this.content.literal(this.specials.colour, "page", 0, 0);
  }

  /** The paper is only known now. TeX's origin is a true inch from its top and from its left. */
  endPage(): void {
    const { content, magnification } = this;
    const { paper, background } = this.specials;
    content.endText();
    const ground = background ? `${background} 0 0 ${decimal(paper[0])} ${decimal(paper[1])} re f\n` : "";
    const frame = `${magnification} 0 0 ${magnification} ${INCH} ${decimal(paper[1] - INCH)} cm\n`;
    this.pages.push({ paper, contents: this.add({ text: "", stream: binaryBytes(ground + frame + content.text) }) });
  }

  /** Turns the paper, so that all else can go on as in a horizontal line. */
  turn(direction: Direction): void {
    if (direction === this.direction) return;
    const [cosine, sine] = turnPoint(1, 0, direction, this.direction);
    this.content.literal(`${[cosine, -sine, sine, cosine].join(" ")} 0 0 cm`, "page", 0, 0);
    this.direction = direction;
  }

  defineFont(number: number, name: string, size: number): void {
    this.fonts.set(number, { name, size });
  }

  glyph(number: number, code: number, h: number, v: number): number {
    if (this.pages.length < this.firstPage) return 0;
    const font = this.fonts.get(number)!;
    const { content, specials, direction } = this;
    const glyph = this.describe(number, code);
    this.stepsLeft = MOST_STEPS_PER_GLYPH;
    if ("text" in glyph) this.lettering.add(content, glyph, font.name, specials.rgb, { h, v, direction });
    else if (!this.draw(font, code, glyph.width, h, v, 0)) this.blankFonts.add(font.name);
    return glyph.width;
  }

  rule(h: number, v: number, width: number, height: number): void {
    if (width > 0 && height > 0 && this.pages.length >= this.firstPage) this.content.rule(h, v, width, height);
  }

  special(text: string): void {
    const { specials } = this;
    const before = specials.colour;
    specials.perform(text);
    if (specials.colour !== before) this.content.literal(specials.colour, "direct", 0, 0);
  }

  finish(): ConvertedDvi {
    const fonts = [...this.library.writeAll((object) => this.add(object)), ...this.lettering.resources];
    const resources = reference(this.add({ text: `<< /Font << ${fonts.join(" ")} >> >>` }));
    const tree = this.objects.size + this.pages.length + 1;
    const kids = this.pages.map(({ contents, paper }) => {
      const box = `/MediaBox [0 0 ${paper.map((side) => decimal(side, DIGITS)).join(" ")}]`;
      const parts = `/Parent ${reference(tree)} /Resources ${resources} /Contents ${reference(contents)}`;
      return reference(this.add({ text: `<< /Type /Page ${box} ${parts} >>` }));
    });
    this.add({ text: `<< /Type /Pages /Count ${kids.length} /Kids [${kids.join(" ")}] >>` });
    const catalog = this.add({ text: `<< /Type /Catalog /Pages ${reference(tree)} >>` });
    const information = this.add({ text: "<< /Producer (encTeX Playground) /Creator (TeX) >>" });
    const bytes = writePdf({ version: [1, 6], objects: this.objects, catalog, information, trailer: "", identity: "" });
    const { omitsPictures } = this.specials;
    return { bytes, blankFonts: [...this.blankFonts], omitsPictures, lettering: this.lettering.pages };
  }

  private add(object: PdfObject): number {
    // A file with blank pages is drawn once and never saved, so it is not worth compressing.
    return this.objects.set(this.objects.size + 1, this.firstPage > 0 ? { ...object, verbatim: true } : object).size;
  }

  /** False if any of it stays blank. */
  private draw(font: SizedFont, code: number, width: number, h: number, v: number, depth: number): boolean {
    const { virtual, outlines } = (font.face ??= this.library.face(font.name));
    if (virtual) return depth < DEEPEST_VIRTUAL_FONT && this.drawVirtual(font, virtual, code, h, v, depth);
    if (!outlines || code > 0xff) return false;
    const advance = outlines.advances.get(code) ?? Number(decimal(width / font.size));
    outlines.advances.set(code, advance);
    font.selected ??= { resource: outlines.resource, size: statedSize(font.size), widening: 0 };
    this.content.glyph(h, v, font.selected, code, advance);
    return true;
  }

  private drawVirtual(font: SizedFont, file: VirtualFont, code: number, h: number, v: number, depth: number): boolean {
    const scaled = (fixWord: number): number => scaledFixWord(fixWord, font.size);
    const locals = (font.locals ??= file.fonts.map(({ name, scale }) => ({ name, size: scaled(scale) })));
    const saved: number[][] = [];
    let isWhole = true;
    for (const step of file.packets.get(code)?.steps ?? []) {
      if (this.stepsLeft-- <= 0) return false;
      if (step.does === "glyph") {
        const local = locals[step.font];
        const width = scaledFixWord(this.library.widthsOf(local.name)?.[step.code] ?? 0, local.size);
        isWhole = local.size > 0 && this.draw(local, step.code, width, h, v, depth + 1) && isWhole;
        if (step.moves) h += width;
      } else if (step.does === "rule") {
        this.rule(h, v, scaled(step.width), scaled(step.height));
        if (step.moves) h += scaled(step.width);
      } else if (step.does === "right") h += scaled(step.by);
      else if (step.does === "down") v += scaled(step.by);
      else if (step.does === "special") this.special(step.text);
      else if (step.does === "push") saved.push([h, v]);
      else [h, v] = saved.pop()!;
    }
    return isWhole;
  }
}

/** The pages before `firstPage` stay blank. */
export function pdfFromDvi(
  dvi: Uint8Array,
  findFile: Host["findFile"],
  describe: DescribeGlyph,
  firstPage = 0,
): ConvertedDvi {
  const device = new PdfDevice(findFile, describe, firstPage);
  readDvi(dvi, device);
  return device.finish();
}
