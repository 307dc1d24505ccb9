// PDF and PostScript are bytes that mostly read as text. Here they are strings with one character a byte.

const CHUNK = 8192;

export function binaryText(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) {
    text += String.fromCharCode.apply(null, bytes.subarray(at, at + CHUNK) as unknown as number[]);
  }
  return text;
}

export function binaryBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** A number as PDF wants it: no exponent, and no zeros at the end. */
export const decimal = (value: number, digits = 4): string => {
  const scale = 10 ** digits;
  const rounded = Math.round(value * scale) / scale;
  return Math.abs(rounded) < 1e-6 ? "0" : String(rounded);
};

export const reference = (object: number): string => `${object} 0 R`;

/** A PDF name for any text. */
export const pdfName = (name: string): string =>
  `/${name.replace(/[^!-~]|[#%()/<>[\]{}]/g, (odd) => `#${odd.charCodeAt(0).toString(16).padStart(2, "0")}`)}`;
