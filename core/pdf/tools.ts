// All that PDF mode needs of fonts, pictures and the file format. This is large, so the engine never imports it:
// a job is handed the module, and only types may be imported from here.

export { writePdf } from "./container.ts";
export { readEncodingVector } from "./fonts/encoding-vector.ts";
export { parseMapLine, readMapFile } from "./fonts/map-file.ts";
export { readPackedFont } from "./fonts/packed-font.ts";
export { embedSfnt } from "./fonts/sfnt.ts";
export { embedType1 } from "./fonts/type1-subset.ts";
export { readType1 } from "./fonts/type1.ts";
export { readVirtualFont } from "./fonts/virtual-font.ts";
export { readJpeg } from "./pictures/jpeg.ts";
export { PageCopier } from "./pictures/pdf-copy.ts";
export { describePage, readPdfFile } from "./pictures/pdf-pages.ts";
export { surveyPage } from "./pictures/pdf-survey.ts";
export { pictureKind } from "./pictures/picture-kind.ts";
export { embedPng, readPng } from "./pictures/png.ts";
export { textOfGlyph, viewerTextOfGlyph } from "./text/glyph-names.ts";
export { decodeString, readString, stringEntries } from "./text/strings.ts";
export { readToUnicode, writeToUnicode } from "./text/to-unicode.ts";
