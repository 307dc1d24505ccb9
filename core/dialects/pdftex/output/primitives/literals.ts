// The primitives that put a document's own operators into a page: \pdfliteral, \pdfsetmatrix, \pdfsave, \pdfrestore,
// and those for spaces that can be copied.
import type { Engine } from "../../../../tex/data/engine.ts";
import { SINCE } from "../../../../tex/data/release.ts";
import type { TokenList } from "../../../../tex/data/tokens.ts";
import { scanInnerText } from "../../../../tex/expansion/scan/token-lists.ts";
import { expandText } from "../../../../tex/typesetting/shipout/writes.ts";
import { fileWarning, pdfError } from "../messages.ts";
import { matrixAbout } from "../page/areas.ts";
import type { LiteralMode } from "../page/content.ts";
import { CARRIED, type PdfWriter } from "../page/pdf-writer.ts";
import {
  bareWhatsits,
  type Family,
  pdfCommand,
  scanChoice,
  scanString,
  scanTokens,
  scanWord,
  showLabelled,
  textOf,
  Whatsit,
} from "./scanning.ts";

const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi;

export const scanLiteralMode = (tex: Engine): LiteralMode => scanChoice(tex, ["direct", "page"]) ?? "origin";

interface Literal {
  /** Whether it is expanded as it is shipped. */
  readonly isLate: boolean;
  readonly mode: LiteralMode;
  readonly tokens: TokenList;
}

function scanLiteral(tex: Engine): Literal {
  const isLate = tex.dialect.has(SINCE.lateTexts) && scanWord(tex, "shipout");
  return { isLate, mode: scanLiteralMode(tex), tokens: scanInnerText(tex, tex.cs, !isLate) };
}

const LITERAL = new Whatsit<Literal>("pdfliteral", {
  show(display, { isLate, mode, tokens }) {
    showLabelled(display, (isLate ? " shipout" : "") + (mode === "origin" ? "" : ` ${mode}`), tokens);
  },
  ship(writer, { isLate, mode, tokens }) {
    writer.literal(textOf(writer.tex, isLate ? expandText(writer.tex, tokens) : tokens), mode);
  },
});

const SET_MATRIX = new Whatsit<{ tokens: TokenList }>("pdfsetmatrix", {
  show: (display, { tokens }) => display.tokens(tokens),
  ship(writer, { tokens }) {
    const { tex, sheet, h, v } = writer;
    const text = textOf(tex, tokens);
    if (sheet.isPage) {
      const carried = tex.part(CARRIED);
      const numbers = (text.match(NUMBER) ?? []).map(Number);
      if (numbers.length !== 4 || /\S/.test(text.replace(NUMBER, "")))
        pdfError(tex, "\\pdfsetmatrix", "Unrecognized format.");
      carried.matrix = matrixAbout(h, sheet.height - v, numbers, carried.matrix);
    }
    writer.literal(`${text} 0 0 cm`, "origin");
  },
});

function save(writer: PdfWriter): void {
  writer.saves.push({ h: writer.h, v: writer.v, matrix: writer.tex.part(CARRIED).matrix });
  writer.literal("q", "origin");
}

function restore(writer: PdfWriter): void {
  const { tex, h, v } = writer;
  const saved = writer.saves.pop();
  if (!saved) fileWarning(tex, undefined, "\\pdfrestore: missing \\pdfsave");
  else {
    // pdfTeX prints the distances as unsigned numbers.
    const [right, down] = [(h - saved.h) >>> 0, (v - saved.v) >>> 0];
    if (right !== 0 || down !== 0) fileWarning(tex, undefined, `Misplaced \\pdfrestore by (${right}sp, ${down}sp)`);
    tex.part(CARRIED).matrix = saved.matrix;
  }
  writer.literal("Q", "origin");
}

const BARE = bareWhatsits({
  pdfsave: save,
  pdfrestore: restore,
  pdfinterwordspaceon: ({ tex }) => (tex.part(CARRIED).fakesSpaces = true),
  pdfinterwordspaceoff: ({ tex }) => (tex.part(CARRIED).fakesSpaces = false),
  pdffakespace: ({ glyphs }) => glyphs.fakeSpace(),
});

export const LITERALS: Family = {
  nodeTypes: [LITERAL, SET_MATRIX, ...BARE.nodeTypes],
  commands: [
    LITERAL.command(scanLiteral),
    SET_MATRIX.command((tex) => ({ tokens: scanTokens(tex) })),
    pdfCommand("pdfspacefont", (tex) => void (tex.part(CARRIED).spaceFontName = scanString(tex))),
    ...BARE.commands,
  ],
};
