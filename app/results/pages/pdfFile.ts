// The page's end of the worker that draws pages.
import type { PDFDocumentProxy } from "pdfjs-dist";
import type { Paper } from "./layout.ts";
import type { Commission } from "./pdfjs.ts";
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

  async paint(commission: Commission, signal: AbortSignal): Promise<Picture> {
    const id = ++lastId;
    signal.addEventListener("abort", () => drop(id));
    const picture = await call("paint", id, { ...commission, file: this.id });
    if (!picture.lacksFilters || signal.aborted) return picture;
    // Offline, a picture without its fadings is better than none.
    const bitmap = await this.paintInPage(commission, signal).catch(() => picture.bitmap);
    return { ...picture, bitmap };
  }

  close(): void {
    drop(this.id);
    this.inPage?.then((document) => document.destroy()).catch(() => {});
  }

  private async paintInPage(commission: Commission, signal: AbortSignal): Promise<ImageBitmap> {
    const { openPdf, pictureOf } = await import("./pdfjs.ts");
    signal.throwIfAborted();
    const canvas = document.createElement("canvas");
    return pictureOf(canvas, await (this.inPage ??= openPdf(this.bytes.slice())), commission, signal);
  }
}
