import type { PDFDocumentProxy } from "pdfjs-dist";
import { useEffect, useState } from "react";
import type { Paper } from "./layout.ts";

export interface OpenPdf {
  readonly document: PDFDocumentProxy;
  /** That of the first page. */
  readonly paper: Paper;
}

async function open(bytes: Uint8Array): Promise<OpenPdf> {
  const { openPdf } = await import("./pdfjs.ts");
  const document = await openPdf(bytes);
  const { width, height } = (await document.getPage(1)).getViewport({ scale: 1 });
  return { document, paper: { width, height } };
}

/** Gives the file before until this one is open. */
export function usePdf(bytes: Uint8Array | undefined): { pdf?: OpenPdf; failure?: string } {
  const [pdf, setPdf] = useState<OpenPdf>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    if (!bytes) return;
    let isWanted = true;
    open(bytes).then(
      (opened) => {
        if (!isWanted) return void opened.document.destroy();
        setPdf(opened);
        setFailure(undefined);
      },
      (error: Error) => isWanted && setFailure(error.message),
    );
    return () => void (isWanted = false);
  }, [bytes]);
  useEffect(() => () => void pdf?.document.destroy(), [pdf]);
  return { pdf, failure };
}
