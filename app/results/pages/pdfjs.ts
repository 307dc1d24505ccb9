// Our use of pdf.js, in the painter's worker or in the page.
import { getDocument, PDFWorker, VerbosityLevel, type PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Paper } from "./layout.ts";

/** Some browsers refuse a larger canvas. */
const MOST_PIXELS = 1 << 24;

/** How a page's own attributes have cropped or turned it. */
export interface Placement {
  readonly paper: Paper;
  /** The matrix from the file's coordinates to the paper's. */
  readonly transform: number[];
  /** The upper edge, in the file's coordinates. */
  readonly top: number;
}

let worker: PDFWorker | undefined;

/** Nothing here needs eval, WebAssembly or a request, which the Content-Security-Policy would refuse. Takes `data` away. */
export function openPdf(data: Uint8Array, surroundings?: object): Promise<PDFDocumentProxy> {
  const verbosity = VerbosityLevel.ERRORS;
  worker ??= PDFWorker.create({
    port: new Worker(new URL("./pdfWorker.ts", import.meta.url), { type: "module" }),
    verbosity,
  });
  return getDocument({ ...surroundings, data, worker, verbosity, isEvalSupported: false, useWasm: false }).promise;
}

export async function placementOf(document: PDFDocumentProxy, page: number): Promise<Placement> {
  const { width, height, transform, viewBox } = (await document.getPage(page + 1)).getViewport({ scale: 1 });
  return { paper: { width, height }, transform, top: viewBox[3] };
}

/** `scale` is in pixels for a big point. A picture is drawn `fineness` times as large as that, and then shrunk. */
export interface Commission {
  readonly page: number;
  readonly scale: number;
  readonly fineness: number;
}

/** A worker's canvas can give its pixels away without a copy. */
function bitmapOf(canvas: HTMLCanvasElement | OffscreenCanvas): ImageBitmap | Promise<ImageBitmap> {
  return "transferToImageBitmap" in canvas ? canvas.transferToImageBitmap() : createImageBitmap(canvas);
}

export async function pictureOf(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  document: PDFDocumentProxy,
  { page, scale, fineness }: Commission,
  signal: AbortSignal,
): Promise<ImageBitmap> {
  const source = await document.getPage(page + 1);
  signal.throwIfAborted();
  const natural = source.getViewport({ scale: 1 });
  const finest = Math.sqrt(MOST_PIXELS / (natural.width * natural.height));
  const viewport = source.getViewport({ scale: Math.min(finest, scale * fineness) });
  [canvas.width, canvas.height] = [Math.ceil(viewport.width), Math.ceil(viewport.height)];
  const task = source.render({ canvas: canvas as HTMLCanvasElement, viewport });
  signal.addEventListener("abort", () => task.cancel());
  await task.promise;
  if (viewport.scale <= scale) return bitmapOf(canvas);
  const [resizeWidth, resizeHeight] = [Math.ceil(natural.width * scale), Math.ceil(natural.height * scale)];
  return createImageBitmap(canvas, { resizeWidth, resizeHeight });
}
