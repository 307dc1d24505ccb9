// Converts all of a project's text to UTF-8 at once.
import { isText, type NamedFile, ProjectEncodings } from "../encodings/project-encodings.ts";
import { readerFor } from "../encodings/reader.ts";
import type { Edit } from "../findings/finding.ts";
import { editsToUtf8 } from "../findings/to-utf8.ts";

/** The bytes of a table, or of a file that declares its own input encoding, are meant as bytes. */
const MEANS_BYTES = /\\(mubyte|xordcode|xchrcode|inputencoding|DeclareInputText)(?![a-z])/;

/** For each file in another encoding, the edits that make it UTF-8. One that cannot be read whole is left out. */
export function conversionsToUtf8(files: readonly NamedFile[]): Map<string, Edit[]> {
  const encodings = new ProjectEncodings(files);
  const conversions = new Map<string, Edit[]>();
  for (const file of files.filter(isText)) {
    const { name, alternatives } = encodings.of(file);
    const from = name === "utf-8" ? alternatives[0] : name;
    // pTeX reads ISO-2022-JP beside UTF-8.
    if (!from || from.startsWith("iso2022") || /\.(tcx|enc|log)$/i.test(file.name)) continue;
    if (MEANS_BYTES.test(new TextDecoder("latin1").decode(file.bytes))) continue;
    const edits = editsToUtf8(file, from, readerFor(from));
    if (edits?.length) conversions.set(file.name, edits);
  }
  return conversions;
}
