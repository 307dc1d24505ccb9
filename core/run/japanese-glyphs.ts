// What a Japanese glyph draws. That is its character, except in the fonts behind \UTF and \CID of the package otf.
import { japaneseView } from "../dialects/ptex/view.ts";
import type { CMap } from "../pdf/text/cmap.ts";
import type { Engine } from "../tex/data/engine.ts";
import { StreamId } from "../tex/data/state/state.ts";

/** Each of these fonts holds one block of numbers, in a square of 64 by 64 codes from 3030 on. */
const SUBFONT = /^(utf|cid)([jckt]?)(?:mg|m|g)[rble]n?([0-9a-z])-[hv]$/;
const BLOCK_LETTERS = "0123456789abcdef           g hijklmnopqrstuvwxyz";
const FIRST_BYTE = 0x30;
const SIDE = 64;
const COLLECTIONS: Readonly<Record<string, string>> = { j: "Japan1", c: "GB1", t: "CNS1", k: "Korea1" };
/** What a Japanese printer sets for a character that is not at hand. */
const GETA = "〓";

function numberIn(block: string, code: number): number | undefined {
  const [row, cell] = [(code >> 8) & 0xff, code & 0xff].map((byte) => byte - FIRST_BYTE);
  const isInSquare = [row, cell].every((place) => place >= 0 && place < SIDE);
  return isInSquare ? (BLOCK_LETTERS.indexOf(block) * SIDE + row) * SIDE + cell : undefined;
}

/** Gives the text of the glyph at an offset of the output `typeset`; undefined for one of an 8-bit font. */
export function japaneseTexts(tex: Engine): (offset: number) => string | undefined {
  const japanese = japaneseView(tex);
  const stream = tex.streams[StreamId.Typeset];
  const cmaps = new Map<string, CMap | undefined>();
  const textOfCid = (language: string, cid: number): string | undefined => {
    const name = `Adobe-${COLLECTIONS[language]}-UCS2`;
    if (!cmaps.has(name)) cmaps.set(name, tex.host.pdfTools()?.findCMap(name, tex.host.findFile));
    return cmaps.get(name)?.read(Uint8Array.of(cid >> 8, cid), 0)[0];
  };
  return (offset) => {
    const character = japanese?.characterOfGlyph(stream.origin(offset));
    if (!japanese || character === undefined) return undefined;
    const [, kind, language, block] = SUBFONT.exec(tex.fonts[stream.occasion(offset)].name) ?? [];
    if (!kind) return japanese.text(character);
    const number = numberIn(block, japanese.dviCode(character));
    if (number === undefined) return GETA;
    return kind === "utf" ? String.fromCodePoint(number) : (textOfCid(language, number) ?? GETA);
  };
}
