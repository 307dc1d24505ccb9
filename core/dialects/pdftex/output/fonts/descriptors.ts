// Embeds an outline font, with the notes in terminal and log, and writes its descriptor.
import { decimal, pdfName, reference } from "../../../../pdf/binary-text.ts";
import type { FontProgram } from "../../../../pdf/fonts/font-program.ts";
import type { MapEntry } from "../../../../pdf/fonts/map-file.ts";
import { embedSfnt } from "../../../../pdf/fonts/sfnt.ts";
import { embedType1, type GlyphUse } from "../../../../pdf/fonts/type1-subset.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { Param } from "../../../../tex/data/fonts/font.ts";
import { fileFailure, fileWarning, pathText } from "../messages.ts";
import { dictionary, newNumber, writeObject, writeStream } from "../objects.ts";
import { findResource, systemName } from "../resources.ts";

export interface Descriptor {
  readonly number: number;
  readonly name: string;
  readonly program: FontProgram | undefined;
}

const enum Flag {
  FixedPitch = 1,
  Serif = 2,
  Symbolic = 4,
  Latin = 32,
  Italic = 64,
  Bold = 1 << 18,
}

const FILE_KINDS = { type1: "Type 1", truetype: "TrueType", opentype: "OpenType" } as const;
const STANDARD_FONT =
  /^((Courier|Helvetica)(-(Bold|Oblique|BoldOblique))?|Times-(Roman|Bold|Italic|BoldItalic)|Symbol|ZapfDingbats)$/;

/** Reads a map entry's file. Without `use`, it is only named in the log. */
export function embedFont(tex: Engine, entry: MapEntry, use: GlyphUse | undefined): FontProgram | undefined {
  const format = entry.format as keyof typeof FILE_KINDS;
  const file =
    findResource(tex, entry.file!, format) ??
    fileFailure(tex, systemName(entry.file!), `cannot open ${FILE_KINDS[format]} font file for reading`);
  if (format === "opentype" && entry.subset)
    fileFailure(tex, systemName(entry.file!), "OTF fonts must be included entirely");
  tex.out.text(`${entry.subset ? "<" : "<<"}${pathText(file.path)}`);
  const program =
    use && (format === "type1" ? embedType1(file, entry, entry.subset ? use : undefined) : embedSfnt(file, entry));
  for (const name of program?.missing ?? []) fileWarning(tex, file.path, `glyph \`${name}' undefined`);
  tex.out.text(entry.subset ? ">" : ">>");
  return program;
}

/** For a font that the viewer has to supply, and that the map does not describe. */
function guessedFlags(tex: Engine, { psName = "No name given", tfm }: MapEntry): number {
  const traits: [RegExp, Flag][] = [
    [/^Courier/, Flag.FixedPitch],
    [/^(Courier|Times)/, Flag.Serif],
    [/^(Symbol|Zapf)/, Flag.Symbolic],
    [/^(Courier|Times|Helvetica)/, Flag.Latin],
    [/Oblique|Italic/, Flag.Italic],
    [/Bold/, Flag.Bold],
  ];
  const standard = traits.reduce((sum, [pattern, flag]) => sum + (pattern.test(psName) ? flag : 0), 0);
  const flags = STANDARD_FONT.test(psName) ? standard : Flag.Serif | Flag.Latin;
  const problem = `No flags specified for non-embedded font \`${psName}' (${tfm})`;
  fileWarning(tex, undefined, `${problem} (I'm using ${flags}): fix your map entry.`);
  return flags;
}

/** What the font's file does not say is taken from typical letters of its metrics. */
function figuresOf(tex: Engine, font: number, program: FontProgram | undefined): string {
  const { metrics, params } = tex.fonts[font];
  const scaled = (length: number): number => Math.round((1000 * length) / metrics.size);
  const of = (lengths: Int32Array, letter: string): number => scaled(lengths[letter.charCodeAt(0)]);
  const [ascent, capitals, descent] = [of(metrics.heights, "h"), of(metrics.heights, "H"), -of(metrics.depths, "y")];
  const box = program?.boundingBox ?? [0, descent, scaled(params[Param.Quad]), Math.max(ascent, capitals)];
  return [
    `/FontBBox [${box.map(Math.trunc).join(" ")}] /Ascent ${ascent} /CapHeight ${capitals} /Descent ${descent}`,
    `/ItalicAngle ${decimal(program?.italicAngle ?? 0)} /XHeight ${scaled(params[Param.XHeight])}`,
    `/StemV ${Math.trunc(program?.stemWidth ?? of(metrics.widths, ".") / 3)}`,
  ].join(" ");
}

export function writeDescriptor(tex: Engine, font: number, entry: MapEntry, use: GlyphUse): Descriptor {
  const program = entry.file ? embedFont(tex, entry, use) : undefined;
  const name = program?.name ?? entry.psName ?? entry.tfm;
  // A viewer only goes by an encoding's glyph names in a TrueType font that is not symbolic.
  const usual = entry.format === "truetype" && entry.encoding ? Flag.Latin : Flag.Symbolic;
  const flags = entry.flags ?? (program ? usual : guessedFlags(tex, entry));
  if (!program && !STANDARD_FONT.test(name)) {
    fileWarning(
      tex,
      undefined,
      `font \`${name}' is not a standard font; I suppose it is available to your PDF viewer then`,
    );
  }
  const fileNumber = newNumber(tex);
  if (program) writeStream(tex, fileNumber, program.file.text, program.file.stream!, 0);
  const text = dictionary(
    `/Type /FontDescriptor /FontName ${pdfName(name)} /Flags ${flags}`,
    figuresOf(tex, font, program),
    program && `/${program.key} ${reference(fileNumber)}`,
  );
  return { number: writeObject(tex, newNumber(tex), () => text), name, program };
}
