import { getDocument, PDFWorker, VerbosityLevel, type PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";

let worker: PDFWorker | undefined;

/** Nothing here needs eval, WebAssembly or a request, which the Content-Security-Policy would refuse. */
export function openPdf(bytes: Uint8Array): Promise<PDFDocumentProxy> {
  const verbosity = VerbosityLevel.ERRORS;
  worker ??= PDFWorker.create({
    port: new Worker(new URL("./pdfWorker.ts", import.meta.url), { type: "module" }),
    verbosity,
  });
  // pdf.js takes the array away to its worker.
  return getDocument({ data: bytes.slice(), worker, verbosity, isEvalSupported: false, useWasm: false }).promise;
}
