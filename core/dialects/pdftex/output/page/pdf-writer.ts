// Takes the marks of one page or form, and collects what it needs: fonts, forms, images and annotations.
import { binaryText } from "../../../../pdf/binary-text.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import {
  type BoxNode,
  type GlyphNode,
  Kind,
  type LigatureNode,
  RUNNING,
  type Size,
  type WhatsitNode,
} from "../../../../tex/data/nodes/nodes.ts";
import { Int } from "../../../../tex/data/state/slots.ts";
import { type SheetMove, StreamId } from "../../../../tex/data/state/state.ts";
import { PageWriter } from "../../../../tex/typesetting/shipout/page-writer.ts";
import { pdfError } from "../messages.ts";
import type { OpenLink } from "../primitives/links.ts";
import { pdfState, recordPart } from "../state.ts";
import { type Area, type Matrix, transformed, widened } from "./areas.ts";
import { Content, type LiteralMode } from "./content.ts";
import { GlyphDrawer } from "./glyphs.ts";

/** What goes on from one page to the next. */
export const CARRIED = recordPart("PDF drawing", () => ({
  /** The transformation that `\pdfsetmatrix` has left in force. */
  matrix: undefined as Matrix | undefined,
  fakesSpaces: false,
  spaceFontName: "pdftexspace",
  /** The font of spaces for copying, from its first use on. */
  spaceFont: undefined as number | undefined,
}));

/** Something that lies on a page and has an object of its own, which is written after the page. */
export interface Mark {
  readonly kind: "annotation" | "link" | "destination" | "bead";
  readonly number: number;
  readonly write: () => void;
}

/** What is written: its size, its object and, for a page, what each box on it is to be told to. */
export interface Sheet {
  readonly isPage: boolean;
  readonly object: number;
  readonly height: number;
  readonly enterBox: (writer: PdfWriter) => void;
}

const SHOWN_OF_SPECIAL = 65;
const MOVING_OPERATOR = /\b(q|Q|cm)\b/;

export class PdfWriter extends PageWriter {
  readonly content: Content;
  readonly glyphs = new GlyphDrawer(this);
  /** Object numbers, in the order of first use. */
  readonly used = { object: new Set<number>(), form: new Set<number>(), image: new Set<number>() };
  readonly marks: Mark[] = [];
  readonly moves: SheetMove[] = [];
  /** One for each `\pdfsave` that is still open. */
  readonly saves: { readonly h: number; readonly v: number; readonly matrix: Matrix | undefined }[] = [];
  /** For each link, what ends its latest piece on this page at the current position. */
  readonly linkEnds = new Map<OpenLink, () => void>();
  lastBead: Area | undefined = undefined;
  /** The moves of snaps, where a compensation before them has settled those. */
  readonly snapMoves = new Map<object, number>();
  /** The reference point of the innermost box. */
  private corner = { h: 0, v: 0 };

  constructor(
    tex: Engine,
    readonly sheet: Sheet,
  ) {
    super(tex);
    const { pageHeight, drawing } = pdfState(tex);
    this.content = new Content(sheet.height, pageHeight, drawing!.digits);
  }

  get box(): BoxNode {
    return this.boxes[this.boxes.length - 1];
  }

  get inRow(): boolean {
    return this.box.kind === Kind.HBox;
  }

  override rule(height: number, width: number): void {
    this.content.rule(this.h, this.v, width, height);
  }

  /** encTeX converts a `\special` only on its way into a DVI file. */
  override whatsit(node: WhatsitNode): void {
    if (node.action !== "special") return super.whatsit(node);
    super.whatsit({ ...node, switches: node.switches.map((setting) => ({ ...setting, value: 0 })) });
  }

  literal(operators: string, mode: LiteralMode): void {
    this.content.literal(operators, mode, this.h, this.v);
    if (!MOVING_OPERATOR.test(operators)) return;
    this.moves.push({ from: this.tex.streams[StreamId.Typeset].length, operators, origin: this.content.origin });
  }

  /** Carries out a special of a document or a virtual font. False if it is not meant for PDF. */
  pdfSpecial(text: string): boolean {
    const prefix = /^(?:pdf|PDF):(?:(direct|page):)?/.exec(text);
    if (prefix) this.literal(text.slice(prefix[0].length), (prefix[1] as LiteralMode | undefined) ?? "origin");
    return prefix !== null;
  }

  refuseInForm(what: string): void {
    if (!this.sheet.isPage) pdfError(this.tex, "ext4", `${what} cannot be inside an XForm`);
  }

  /** The rectangle of this size that starts here. Where a side is running, it is that of the innermost box. */
  extent({ width, height, depth }: Size): Area {
    const { h, v, box, corner } = this;
    return {
      left: h,
      right: width === RUNNING ? corner.h + box.width : h + width,
      top: height === RUNNING ? corner.v - box.height : v - height,
      bottom: depth === RUNNING ? corner.v + box.depth : v + depth,
    };
  }

  /** Where a rectangle comes to lie on the page, with a margin around it. */
  onPage(area: Area, margin: number): Area {
    const { matrix } = this.tex.part(CARRIED);
    return widened(matrix ? transformed(area, matrix, this.sheet.height) : area, margin);
  }

  /** A length outside the content stream, where the page's magnification does not apply of itself. */
  magnified(length: number): string {
    return this.content.length((length * this.tex.int(Int.Mag)) / 1000);
  }

  /** Left, bottom, right and top, as a PDF rectangle has them. */
  sides({ left, top, right, bottom }: Area): string[] {
    const { height } = this.sheet;
    return [left, height - bottom, right, height - top].map((length) => this.magnified(length));
  }

  protected override get fileSize(): number {
    return pdfState(this.tex).size + this.content.text.length;
  }

  protected override boxContent(box: BoxNode, write: (writer: PageWriter, box: BoxNode) => void): void {
    const outer = this.corner;
    this.corner = { h: this.h, v: this.v };
    this.sheet.enterBox(this);
    write(this, box);
    this.corner = outer;
  }

  protected override drawGlyph({ font, code }: GlyphNode | LigatureNode): void {
    this.glyphs.draw(font, code);
  }

  protected override special(bytes: Uint8Array): void {
    const text = binaryText(bytes);
    if (this.pdfSpecial(text) || /^(src:|SRC:|$)/.test(text)) return;
    const { out } = this.tex;
    out.fresh("Non-PDF special ignored!").fresh("<special> ").characters(text.slice(0, SHOWN_OF_SPECIAL));
    out.text(text.length > SHOWN_OF_SPECIAL ? "..." : "").newline();
  }
}
