import { codePointLabel } from "../../../core/internal-api.ts";

/** A byte that is no character stands in the text as this plus its value, so it can be cut and pasted. */
export const RAW_BYTE_BASE = 0xef00;

export function rawByteOf(codePoint: number): number | undefined {
  return codePoint >> 8 === RAW_BYTE_BASE >> 8 ? codePoint & 0xff : undefined;
}

export function rawBytesText(bytes: readonly number[]): string {
  return bytes.map((byte) => String.fromCharCode(RAW_BYTE_BASE + byte)).join("");
}

const CONTROLS =
  "NUL SOH STX ETX EOT ENQ ACK BEL BS TAB LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US";

/** Runs of abbreviations by their first code point. */
const ABBREVIATIONS: Readonly<Record<number, string>> = {
  0x0000: CONTROLS,
  0x007f: "DEL",
  0x0085: "NEL",
  0x00a0: "NBSP",
  0x00ad: "SHY",
  0x034f: "CGJ",
  0x2002: "ENSP EMSP",
  0x2009: "THSP HSP ZWSP ZWNJ ZWJ LRM RLM",
  0x2028: "LSEP PSEP LRE RLE PDF LRO RLO NNBSP",
  0x2060: "WJ",
  0x2066: "LRI RLI FSI PDI",
  0x3000: "IDSP",
  0xfe0e: "VS15 VS16",
  0xfeff: "BOM",
};

const LABELS = new Map(
  Object.entries(ABBREVIATIONS).flatMap(([first, run]) =>
    run.split(" ").map((label, index) => [Number(first) + index, label] as const),
  ),
);

const INVISIBLE = /[\p{Cc}\p{Z}\p{Default_Ignorable_Code_Point}\ufff9-\ufffb\ufffe\uffff]/u;

/** The name to show in place of a character that cannot be seen, or told from a space. */
export function markLabel(codePoint: number): string | undefined {
  if (codePoint === 0x20 || !INVISIBLE.test(String.fromCodePoint(codePoint))) return undefined;
  return LABELS.get(codePoint) ?? codePointLabel(codePoint);
}
