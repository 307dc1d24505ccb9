// Encoding vectors: the name of the glyph in each of a font's 256 slots.

import { binaryText } from "../binary-text.ts";
import { reader, refuse } from "../source-file.ts";

export const NO_GLYPH = ".notdef";

export type GlyphNames = readonly string[];

export const emptyVector = (): string[] => new Array<string>(256).fill(NO_GLYPH);

/** Runs of names by their first slot. A dot is an empty slot. */
const STANDARD_RUNS: Readonly<Record<number, string>> = {
  32: `space exclam quotedbl numbersign dollar percent ampersand quoteright parenleft parenright asterisk plus comma
    hyphen period slash zero one two three four five six seven eight nine colon semicolon less equal greater question
    at A B C D E F G H I J K L M N O P Q R S T U V W X Y Z bracketleft backslash bracketright asciicircum underscore
    quoteleft a b c d e f g h i j k l m n o p q r s t u v w x y z braceleft bar braceright asciitilde`,
  161: `exclamdown cent sterling fraction yen florin section currency quotesingle quotedblleft guillemotleft
    guilsinglleft guilsinglright fi fl . endash dagger daggerdbl periodcentered . paragraph bullet quotesinglbase
    quotedblbase quotedblright guillemotright ellipsis perthousand . questiondown . grave acute circumflex tilde macron
    breve dotaccent dieresis . ring cedilla . hungarumlaut ogonek caron emdash`,
  225: `AE . ordfeminine . . . . Lslash Oslash OE ordmasculine . . . . . ae . . . dotlessi . . lslash oslash oe
    germandbls`,
};

/** PostScript's StandardEncoding. */
export const STANDARD_ENCODING: GlyphNames = Object.entries(STANDARD_RUNS).reduce((names, [first, run]) => {
  run.split(/\s+/).forEach((name, index) => (names[Number(first) + index] = name === "." ? NO_GLYPH : name));
  return names;
}, emptyVector());

/** Reads an `.enc` file of dvips and pdfTeX, which is one PostScript array. */
export const readEncodingVector = reader("invalid encoding vector", (bytes): GlyphNames => {
  const lines = binaryText(bytes)
    .split(/[\r\n]/)
    .map((line) => line.replace(/[ \t]+/g, " ").replace(/^ | $/g, ""))
    .filter((line) => line !== "" && !line.startsWith("%"));
  const opening = /^\/[^[]*\[ ?/.exec(lines[0] ?? refuse("unexpected end of file"));
  if (!opening) refuse(`invalid encoding vector (a name or \`[' missing): \`${lines[0]}'`);
  const names: string[] = [];
  for (const [index, line] of lines.entries()) {
    let at = index === 0 ? opening[0].length : 0;
    for (const [written, name] of line.slice(at).matchAll(/\/([^ \]/]*) ?/gy)) {
      if (names.push(name) > 256) refuse("encoding vector contains more than 256 names");
      at += written.length;
    }
    if (line.startsWith("] def", at)) return Object.assign(emptyVector(), names);
    if (at < line.length && line[at] !== "%") {
      refuse(`invalid encoding vector: a name or \`] def' expected: \`${line}'`);
    }
  }
  return refuse("unexpected end of file");
});
