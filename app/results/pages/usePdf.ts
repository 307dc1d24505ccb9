import { useEffect, useState } from "react";
import type { Drawing } from "../../../core/internal-api.ts";
import { PdfFile } from "./pdfFile.ts";

export interface OpenPdf {
  readonly file: PdfFile;
  readonly drawing: Drawing;
}

/** Gives the file before until this one is open. */
function usePdf(drawing: Drawing | undefined): { pdf?: OpenPdf; failure?: string } {
  const [pdf, setPdf] = useState<OpenPdf>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    if (!drawing) return;
    let isWanted = true;
    PdfFile.open(drawing.bytes).then(
      (file) => {
        if (!isWanted) return file.close();
        setPdf({ file, drawing });
        setFailure(undefined);
      },
      (error: Error) => isWanted && setFailure(error.message),
    );
    return () => void (isWanted = false);
  }, [drawing]);
  useEffect(() => () => pdf?.file.close(), [pdf]);
  return { pdf, failure };
}

/** The last whole drawing, and a first look at an edit for as long as that is the newer. */
export function usePdfs(drawing: Drawing | undefined): { pdf?: OpenPdf; firstLook?: OpenPdf; failure?: string } {
  const [whole, setWhole] = useState<Drawing>();
  if (drawing && !drawing.pages && drawing !== whole) setWhole(drawing);
  const { pdf, failure } = usePdf(whole);
  const look = usePdf(drawing?.pages && drawing).pdf;
  return { pdf, failure, firstLook: pdf && look && look.file.id > pdf.file.id ? look : undefined };
}
