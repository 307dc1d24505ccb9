// Debian ships CM-Super as one .t1c file, which its install script turns into fonts. That holds each font after a line
// with its length and name: decrypted, so that it compresses, and without the parts that all fonts share.
import { cipher, Key } from "../../pdf/fonts/type1.ts";

const FONT_HEADER = /%!t1c (\d+) (\w+\.pfb)\n/y;
/** Stands for `currentfile eexec`. */
const END_OF_CLEAR_TEXT = "\ne\n";
const END_OF_PRIVATE_PART = "dup/FontName get exch definefont pop\nmark currentfile closefile\n";
const TRAILER = `${`${"0".repeat(64)}\n`.repeat(8)}cleartomark\n`;
const SEGMENT = { mark: 128, text: 1, binary: 2, end: 3 };

const bytesOf = (text: string): Buffer => Buffer.from(text, "latin1");

function segment(type: number, body: Uint8Array): Buffer {
  const header = Buffer.of(SEGMENT.mark, type, 0, 0, 0, 0);
  header.writeUInt32LE(body.length, 2);
  return Buffer.concat([header, body]);
}

function withEncryptedOutlines(text: string): Buffer {
  const bytes = bytesOf(text);
  const opening = / (\d+) -\| /g;
  for (let match; (match = opening.exec(text));) {
    const outline = bytes.subarray(opening.lastIndex, (opening.lastIndex += Number(match[1])));
    outline.set(cipher(outline, Key.Outline, "encrypt"));
  }
  return bytes;
}

function fontFileOf(text: string): Buffer {
  const end = text.indexOf(END_OF_CLEAR_TEXT);
  const privatePart = withEncryptedOutlines(
    `\0\0\0\0${text.slice(end + END_OF_CLEAR_TEXT.length)}${END_OF_PRIVATE_PART}`,
  );
  return Buffer.concat([
    segment(SEGMENT.text, bytesOf(`${text.slice(0, end)}\ncurrentfile eexec\n`)),
    segment(SEGMENT.binary, cipher(privatePart, Key.PrivatePart, "encrypt")),
    segment(SEGMENT.text, bytesOf(TRAILER)),
    Buffer.of(SEGMENT.mark, SEGMENT.end),
  ]);
}

/** The name and contents of each .pfb file. */
export function* fontsIn(t1c: Buffer): Generator<[name: string, bytes: Buffer]> {
  const text = t1c.toString("latin1");
  const header = new RegExp(FONT_HEADER);
  for (let match; (match = header.exec(text));) {
    yield [match[2], fontFileOf(text.slice(header.lastIndex, (header.lastIndex += Number(match[1]))))];
  }
}
