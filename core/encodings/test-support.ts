import { hex } from "../bytes/hex.ts";

/** Bytes from hex digits, with or without spaces. */
export function bytes(digits: string): Uint8Array {
  return Uint8Array.from(digits.match(/[\da-f]{2}/gi) ?? [], (pair) => parseInt(pair, 16));
}

/** The text of a table-based `.enc` file that maps these codes to these code points. */
export function tableFile(type: string, codes: Readonly<Record<number, number>>, header = "003F 0"): string {
  const pages = [...new Set(Object.keys(codes).map((code) => Number(code) >> 8))];
  const row = (first: number): string =>
    Array.from({ length: 16 }, (_, column) => hex(codes[first + column] ?? 0, 4)).join("");
  const lines = pages.flatMap((page) => [
    hex(page, 2),
    ...Array.from({ length: 16 }, (_, index) => row(page * 256 + index * 16)),
  ]);
  return ["# A test encoding", type, `${header} ${pages.length}`, ...lines, ""].join("\n");
}
