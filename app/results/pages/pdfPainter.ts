// A worker that draws pages, since filling a page's canvas would hold up the keys.
import type { PDFDocumentProxy } from "pdfjs-dist";
import { openPdf, pictureOf, placementOf, type Commission, type Placement } from "./pdfjs.ts";

export interface Picture extends Placement {
  readonly bitmap: ImageBitmap;
}

/** A file is known by the `id` of the call that opened it. */
export interface Calls {
  open(input: { bytes: Uint8Array }): Placement & { count: number };
  paint(input: Commission & { file: number }): Picture & { lacksFilters: boolean };
}

export type ToPainter =
  | { [Name in keyof Calls]: { type: Name; id: number; input: Parameters<Calls[Name]>[0] } }[keyof Calls]
  /** Cancels a picture, or closes a file. */
  | { type: "drop"; id: number };

export type FromPainter = { id: number; answer: unknown } | { id: number; failure: string };

/** pdf.js makes soft masks and transfer functions with SVG filters, which no worker has. */
class AbsentFilters {
  wereAskedFor = false;
  addFilter = (maps: unknown) => this.refuse(Boolean(maps));
  addAlphaFilter = () => this.refuse(true);
  addLuminosityFilter = () => this.refuse(true);
  destroy() {}

  private refuse(matters: boolean): string {
    this.wereAskedFor ||= matters;
    return "none";
  }
}

// What pdf.js takes from a window and a document. Between two of its "frames" a picture can be cancelled.
const requestAnimationFrame = (next: () => void) => setTimeout(next);
Object.assign(self, { window: { requestAnimationFrame, cancelAnimationFrame: (id: number) => clearTimeout(id) } });
const SURROUNDINGS = {
  ownerDocument: { fonts: Reflect.get(self, "fonts") as unknown, createElement: () => new OffscreenCanvas(1, 1) },
  disableFontFace: !("fonts" in self),
  FilterFactory: AbsentFilters,
  useWorkerFetch: false,
};

const files = new Map<number, PDFDocumentProxy>();
const painting = new Map<number, AbortController>();

async function open(id: number, bytes: Uint8Array): Promise<void> {
  const document = await openPdf(bytes, SURROUNDINGS);
  files.set(id, document);
  const answer: ReturnType<Calls["open"]> = { ...(await placementOf(document, 0)), count: document.numPages };
  postMessage({ id, answer } satisfies FromPainter);
}

async function paint(id: number, input: Parameters<Calls["paint"]>[0]): Promise<void> {
  const document = files.get(input.file)!;
  const [canvas, control] = [new OffscreenCanvas(1, 1), new AbortController()];
  painting.set(id, control);
  const bitmap = await pictureOf(canvas, document, input, control.signal).finally(() => painting.delete(id));
  const answer: ReturnType<Calls["paint"]> = {
    ...(await placementOf(document, input.page)),
    bitmap,
    lacksFilters: (document.filterFactory as AbsentFilters).wereAskedFor,
  };
  postMessage({ id, answer } satisfies FromPainter, { transfer: [answer.bitmap] });
}

async function drop(id: number): Promise<void> {
  const document = files.get(id);
  files.delete(id);
  painting.get(id)?.abort();
  await document?.destroy();
}

function carryOut(message: ToPainter): Promise<void> {
  if (message.type === "drop") return drop(message.id);
  return message.type === "open" ? open(message.id, message.input.bytes) : paint(message.id, message.input);
}

addEventListener("message", ({ data }: MessageEvent<ToPainter>) => {
  carryOut(data).catch((error: Error) => postMessage({ id: data.id, failure: error.message } satisfies FromPainter));
});
