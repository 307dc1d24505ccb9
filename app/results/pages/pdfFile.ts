// The page's end of the worker that draws pages.
import type { PDFDocumentProxy } from "pdfjs-dist";
import type { Paper } from "./layout.ts";
import type { Calls, FromPainter, Picture, ToPainter } from "./pdfPainter.ts";

let painter: Worker | undefined;
let lastId = 0;
const waiting = new Map<number, (reply: FromPainter) => void>();

function settle(reply: FromPainter): void {
  waiting.get(reply.id)?.(reply);
  waiting.delete(reply.id);
}

function startPainter(): Worker {
  const worker = new Worker(new URL("./pdfPainter.ts", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<FromPainter>) => settle(data);
  worker.onerror = ({ message }) => {
    // The next file tries again.
    worker.terminate();
    painter = undefined;
    for (const id of waiting.keys()) settle({ id, failure: message || "Check the connection." });
  };
  return worker;
}

function call<Name extends keyof Calls>(type: Name, id: number, input: Parameters<Calls[Name]>[0]) {
  (painter ??= startPainter()).postMessage({ type, id, input });
  return new Promise<ReturnType<Calls[Name]>>((resolve, reject) =>
    waiting.set(id, (reply) =>
      "failure" in reply ? reject(new Error(reply.failure)) : resolve(reply.answer as ReturnType<Calls[Name]>),
    ),
  );
}

const drop = (id: number): void => painter?.postMessage({ type: "drop", id } satisfies ToPainter);

export class PdfFile {
  private inPage?: Promise<PDFDocumentProxy>;

  private constructor(
    /** Higher for a file that came later. */
    readonly id: number,
    private readonly bytes: Uint8Array,
    readonly count: number,
    /** That of the first page. */
    readonly paper: Paper,
  ) {}

  static async open(bytes: Uint8Array): Promise<PdfFile> {
    const id = ++lastId;
    const { count, paper } = await call("open", id, { bytes });
    return new PdfFile(id, bytes, count, paper);
  }

  /** `scale` is in pixels for a big point. */
  async paint(page: number, scale: number, signal: AbortSignal): Promise<Picture> {
    const id = ++lastId;
    signal.addEventListener("abort", () => drop(id));
    const picture = await call("paint", id, { file: this.id, page, scale });
    if (!picture.lacksFilters || signal.aborted) return picture;
    // Offline, a picture without its fadings is better than none.
    const bitmap = await this.paintInPage(page, scale, signal).catch(() => picture.bitmap);
    return { ...picture, bitmap };
  }

  close(): void {
    drop(this.id);
    this.inPage?.then((document) => document.destroy()).catch(() => {});
  }

  private async paintInPage(page: number, scale: number, signal: AbortSignal): Promise<ImageBitmap> {
    const { fillCanvas, openPdf } = await import("./pdfjs.ts");
    signal.throwIfAborted();
    const canvas = document.createElement("canvas");
    await fillCanvas(canvas, await (this.inPage ??= openPdf(this.bytes.slice())), { page, scale }, signal);
    return createImageBitmap(canvas);
  }
}
