// All that the code which starts jobs and reads their results may know of pdfTeX.
export { PdfReading } from "./output/reading.ts";
export { PdfInt } from "./slots.ts";
