// Fonts without outlines. Where METAFONT has made a PK file of one, its bitmaps become a Type 3 font.
import { joinBytes } from "../../../../bytes/join.ts";
import { binaryBytes, decimal, pdfName, reference } from "../../../../pdf/binary-text.ts";
import { type Bitmap, readPackedFont } from "../../../../pdf/fonts/packed-font.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { stringToUnits } from "../../../../tex/data/state/names.ts";
import { noteMissing } from "../../../../tex/input/file-lookup.ts";
import { fileError, pathText } from "../messages.ts";
import { newNumber, writeStream } from "../objects.ts";
import { SP_PER_BP } from "../page/content.ts";
import { findResource, systemName } from "../resources.ts";
import { pdfState } from "../state.ts";
import { statedWidths } from "./font-resources.ts";

const HALF_MAGSTEP = Math.sqrt(1.2);

/** A size that is within a dot of a `\magstep` gets that step's resolution. */
function resolutionFor(device: number, magnification: number): number {
  const exact = Math.round(device * magnification);
  const step = Math.round(Math.log(magnification) / Math.log(HALF_MAGSTEP));
  const stepped = Math.round(device * HALF_MAGSTEP ** step);
  return Math.abs(stepped - exact) <= 1 ? stepped : exact;
}

/** Without a file, the job goes on and the font's characters stay blank. */
function readBitmaps(tex: Engine, name: string, resolution: number): ReadonlyMap<number, Bitmap> {
  const tolerance = Math.min(Math.floor(resolution / 500) + 1, 20);
  const near = Array.from({ length: 2 * tolerance + 1 }, (_, index) => resolution - tolerance + index);
  const spellings = [resolution, ...near].flatMap((each) => [`${name}.${each}pk`, `dpi${each}/${name}.pk`]);
  for (const spelling of new Set(spellings)) {
    const file = findResource(tex, spelling, "pk", "optional");
    if (!file) continue;
    tex.out.text(` <${pathText(file.path)}`);
    const bitmaps = readPackedFont(file);
    tex.out.text(">");
    return bitmaps;
  }
  const wanted = `${name}.${resolution}pk`;
  noteMissing(tex, systemName(wanted), "pk", { units: stringToUnits(wanted), origins: [] });
  const lack = `Font ${name} has no outline file in the font map, and there is no bitmap ${wanted}`;
  fileError(tex, systemName(name), `${lack}; its characters are left blank`);
  return new Map();
}

function procedureFor(advance: string, bitmap: Bitmap | undefined): Uint8Array {
  if (!bitmap?.rows.length) return binaryBytes(`${advance} 0 0 0 0 0 d1`);
  const { left, bottom, width, height, rows } = bitmap;
  const opening = `${advance} 0 ${left} ${bottom} ${left + width + 1} ${bottom + height} d1
q ${width} 0 0 ${height} ${left} ${bottom} cm BI /IM true /W ${width} /H ${height} /BPC 1 /D [1 0] ID `;
  return joinBytes([binaryBytes(opening), rows, binaryBytes("\nEI Q")]);
}

/** Writes the glyphs. Gives the font's own entries, and how many of its units, which are pixels, make an em. */
export function writeBitmaps(
  tex: Engine,
  font: number,
  slots: readonly number[],
  nameOf: (slot: number) => string,
): [string, number] {
  const { name, metrics } = tex.fonts[font];
  const { pkResolution, digits } = pdfState(tex).drawing!;
  const bitmaps = readBitmaps(tex, name, resolutionFor(pkResolution, metrics.size / metrics.designSize));
  // Rounded as pdfTeX does, since the last digit moves pixels in a viewer.
  const size = Number(decimal(metrics.size / SP_PER_BP, digits)) || 1;
  const scale = decimal(72 / (pkResolution * size), 5);
  const [unitsPerEm, widths] = [1 / (Number(scale) || 1), statedWidths(tex, font)];
  const procedures = slots.map((slot) => {
    const number = newNumber(tex);
    writeStream(tex, number, "", procedureFor(decimal(widths[slot] * unitsPerEm), bitmaps.get(slot)), 0);
    return `${pdfName(nameOf(slot))} ${reference(number)}`;
  });
  const drawn = slots.flatMap((slot) => bitmaps.get(slot) ?? []);
  const box = [
    Math.min(0, ...drawn.map(({ left }) => left)),
    Math.min(0, ...drawn.map(({ bottom }) => bottom)),
    Math.max(0, ...drawn.map(({ left, width }) => left + width + 1)),
    Math.max(0, ...drawn.map(({ bottom, height }) => bottom + height)),
  ];
  const shape = `/FontMatrix [${scale} 0 0 ${scale} 0 0] /FontBBox [${box.join(" ")}]`;
  return [`/Subtype /Type3 ${shape} /Resources << >> /CharProcs << ${procedures.join(" ")} >>`, unitsPerEm];
}
