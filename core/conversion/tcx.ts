export interface TcxEntry {
  readonly external: number;
  /** Absent on a line that only makes a byte printable. */
  readonly internal?: number;
  readonly printable: boolean;
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

const C_INTEGER = /^[ \t\v\f]*([+-]?)(0[xX][0-9a-fA-F]+|0[0-7]*|[0-9]+)/;

/** Up to three leading numbers, written as in C. */
function leadingNumbers(line: string): number[] {
  const numbers: number[] = [];
  let rest = line;
  for (let match = C_INTEGER.exec(rest); match && numbers.length < 3; match = C_INTEGER.exec(rest)) {
    const [whole, sign, digits] = match;
    const value = /^0[0-7]/.test(digits) ? parseInt(digits, 8) : Number(digits);
    numbers.push(sign === "-" ? 0 - value : value);
    rest = rest.slice(whole.length);
  }
  return numbers;
}

const isByte = (value: number | undefined): value is number => value !== undefined && value >= 0 && value < 256;

/** Reads a character translation file. As in web2c, a line that makes no sense is passed over. */
export function parseTcx(bytes: Uint8Array): TcxEntry[] {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  const entries: TcxEntry[] = [];
  let line = 0;
  for (const match of text.matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)) {
    line++;
    const [external, internal, flag] = leadingNumbers(match[1]);
    if (!isByte(external)) continue;
    const place = { line, start: match.index, end: match.index + match[1].length };
    if (!isByte(internal)) entries.push({ external, printable: true, ...place });
    else entries.push({ external, internal, printable: flag !== 0 || (internal >= 32 && internal < 127), ...place });
  }
  return entries;
}
