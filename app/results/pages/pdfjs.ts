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

/** Gives the canvas its size and its picture. `scale` is in pixels for a big point. */
export async function fillCanvas(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  document: PDFDocumentProxy,
  { page, scale }: { page: number; scale: number },
  signal: AbortSignal,
): Promise<void> {
  const source = await document.getPage(page + 1);
  signal.throwIfAborted();
  const natural = source.getViewport({ scale: 1 });
  const finest = Math.sqrt(MOST_PIXELS / (natural.width * natural.height));
  const viewport = source.getViewport({ scale: Math.min(finest, scale) });
  [canvas.width, canvas.height] = [Math.ceil(viewport.width), Math.ceil(viewport.height)];
  const task = source.render({ canvas: canvas as HTMLCanvasElement, viewport });
  signal.addEventListener("abort", () => task.cancel());
  await task.promise;
}
