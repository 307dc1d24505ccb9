import type { PDFDocumentProxy } from "pdfjs-dist";
import { useEffect, useState } from "react";
import type { Drawing } from "../../../core/internal-api.ts";
import type { Paper } from "./layout.ts";

export interface OpenPdf {
  readonly document: PDFDocumentProxy;
  /** That of the first page. */
  readonly paper: Paper;
  readonly drawing: Drawing;
  /** Higher for a drawing that came later. */
  readonly serial: number;
}

let opened = 0;

async function open(drawing: Drawing): Promise<OpenPdf> {
  const serial = ++opened;
  const { openPdf } = await import("./pdfjs.ts");
  const document = await openPdf(drawing.bytes);
  const { width, height } = (await document.getPage(1)).getViewport({ scale: 1 });
  return { document, paper: { width, height }, drawing, serial };
}

/** Gives the file before until this one is open. */
function usePdf(drawing: Drawing | undefined): { pdf?: OpenPdf; failure?: string } {
  const [pdf, setPdf] = useState<OpenPdf>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    if (!drawing) return;
    let isWanted = true;
    open(drawing).then(
      (ready) => {
        if (!isWanted) return void ready.document.destroy();
        setPdf(ready);
        setFailure(undefined);
      },
      (error: Error) => isWanted && setFailure(error.message),
    );
    return () => void (isWanted = false);
  }, [drawing]);
  useEffect(() => () => void pdf?.document.destroy(), [pdf]);
  return { pdf, failure };
}

/** The last whole drawing, and a first look at an edit for as long as that is the newer. */
export function usePdfs(drawing: Drawing | undefined): { pdf?: OpenPdf; firstLook?: OpenPdf; failure?: string } {
  const [whole, setWhole] = useState<Drawing>();
  if (drawing && !drawing.pages && drawing !== whole) setWhole(drawing);
  const { pdf, failure } = usePdf(whole);
  const look = usePdf(drawing?.pages && drawing).pdf;
  return { pdf, failure, firstLook: pdf && look && look.serial > pdf.serial ? look : undefined };
}
