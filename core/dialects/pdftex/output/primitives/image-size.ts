// The size of an image on the page, from its own and from the dimensions that the document gives.
import { round } from "../../../../tex/data/arithmetic.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { RUNNING, type Size } from "../../../../tex/data/nodes/nodes.ts";
import { PdfInt } from "../../slots.ts";
import { pdfError, pdfWarning } from "../messages.ts";
import { clamp } from "../objects.ts";
import { SP_PER_BP } from "../page/content.ts";

/** In pixels with a resolution, which may be 0; without one, in sp. */
export interface Extent {
  readonly width: number;
  readonly height: number;
  readonly resolution?: readonly [number, number];
}

const HIGHEST_RESOLUTION = 65535;
const SP_PER_100_INCHES = 473628672;

/** pdfTeX holds the figures of an included page in single precision. */
export const scaledOfBigPoints = (length: number): number => round(Math.fround(length) * SP_PER_BP);

function naturalSize(tex: Engine, { width, height, resolution }: Extent): [number, number] {
  if (!resolution) return [width, height];
  const isExcessive = Math.max(...resolution) > HIGHEST_RESOLUTION;
  if (isExcessive) pdfWarning(tex, "ext1", "too large image resolution ignored");
  const usual = clamp(tex.int(PdfInt.ImageResolution), 0, HIGHEST_RESOLUTION) || 72;
  const [across, down] = isExcessive || resolution.includes(0) ? [usual, usual] : resolution;
  return [round((SP_PER_100_INCHES * width) / (100 * across)), round((SP_PER_100_INCHES * height) / (100 * down))];
}

/** What the document leaves open follows from the proportions of the pixels. */
export function imageSize(tex: Engine, extent: Extent, { width, height, depth: givenDepth }: Size): Size {
  const [naturalWidth, naturalHeight] = naturalSize(tex, extent);
  if (extent.width <= 0 || extent.height <= 0) pdfError(tex, "ext1", "invalid image dimensions");
  const depth = givenDepth === RUNNING ? 0 : givenDepth;
  if (width !== RUNNING) {
    return {
      width,
      height: height === RUNNING ? round((width * extent.height) / extent.width) - depth : height,
      depth,
    };
  }
  if (height === RUNNING && givenDepth === RUNNING) return { width: naturalWidth, height: naturalHeight, depth };
  const total = height === RUNNING ? naturalHeight : height + depth;
  return { width: round((total * extent.width) / extent.height), height: total - depth, depth };
}
