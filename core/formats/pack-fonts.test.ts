import fc from "fast-check";
import { expect, it } from "vitest";
import { cipher, Key } from "../pdf/fonts/type1.ts";
import { deciphered, enciphered } from "./pack-fonts.ts";

const bytesOf = (text) => Buffer.from(text, "latin1");
const segment = (type, bytes) => [0x80, type, bytes.length & 0xff, bytes.length >> 8, 0, 0, ...bytes];
const fontWith = (part) => Uint8Array.from([...segment(1, bytesOf("%!\n")), ...segment(2, part), 0x80, 3]);

it("takes both ciphers off a font", () => {
  const outline = bytesOf("four 1 RD x");
  const glyph = (bytes) => Buffer.concat([bytesOf("/a 11 RD "), bytes, bytesOf(" ND /b 11 -| "), bytes]);
  const font = fontWith(cipher(glyph(cipher(outline, Key.Outline, "encrypt")), Key.PrivatePart, "encrypt"));
  expect(deciphered(font)).toEqual(fontWith(glyph(outline)));
});

it("gives back any bytes as they were", () => {
  const piece = fc.oneof(fc.constantFrom(" 3 RD ", " 9 -| ", " 999 RD ", " 1", "RD ").map(bytesOf), fc.uint8Array());
  const part = fc.array(piece).map((pieces) => cipher(Buffer.concat(pieces), Key.PrivatePart, "encrypt"));
  const cut = fc.tuple(part.map(fontWith), fc.nat(200)).map(([font, length]) => font.slice(0, length));
  fc.assert(
    fc.property(fc.oneof(cut, fc.uint8Array()), (bytes) => void expect(enciphered(deciphered(bytes))).toEqual(bytes)),
    { seed: 1, numRuns: 300 },
  );
});
