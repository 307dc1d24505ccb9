// Tells the format of a picture: by its first bytes or, failing that, by its name.

import { binaryText } from "../binary-text.ts";
import { DamagedFile, type SourceFile } from "../source-file.ts";

export type PictureKind = "png" | "jpeg" | "pdf";

const HEADER_LENGTH = 8;
const KINDS: readonly (readonly [PictureKind | "jbig2", header: string, name: RegExp])[] = [
  ["jpeg", "\xff\xd8", /\.jpe?g$/i],
  ["png", "\x89PNG\r\n\x1a\n", /\.png$/i],
  ["jbig2", "\x97JB2\r\n\x1a\n", /\.jb(ig)?2$/i],
  ["pdf", "%PDF-1.", /\.pdf$/i],
];

export function pictureKind({ path, bytes }: SourceFile): PictureKind {
  if (bytes.length < HEADER_LENGTH) throw new DamagedFile(path, "reading image file failed");
  const start = binaryText(bytes.subarray(0, HEADER_LENGTH));
  const [kind] =
    KINDS.find(([, header]) => start.startsWith(header)) ?? KINDS.find(([, , name]) => name.test(path)) ?? [];
  if (kind === undefined) throw new DamagedFile(path, "unknown type of image");
  if (kind === "jbig2") throw new DamagedFile(path, "JBIG2 pictures are not supported; convert it to PNG");
  return kind;
}
