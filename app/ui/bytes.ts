import { codePointLabel, isContinuation, validLength } from "../../core/internal-api.ts";

const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Undefined unless all the bytes are valid UTF-8. */
export function utf8Text(bytes: ArrayLike<number>): string | undefined {
  for (let offset = 0, length; offset < bytes.length; offset += length) {
    if ((length = validLength(bytes, offset)) === 0) return undefined;
  }
  return strictUtf8.decode(Uint8Array.from(bytes));
}

/** Text with a visible stand-in for each control character and space. */
export function visible(text: string): string {
  return text.replace(/[\p{C}\p{Z}]/gu, (character) => {
    const code = character.codePointAt(0)!;
    if (code === 0x20) return "␣";
    if (code < 0x20) return String.fromCharCode(0x2400 + code);
    return codePointLabel(code);
  });
}

/** What a record's bytes stand for, given how their file would read them. */
export function recordText(bytes: ArrayLike<number>, inFile: string | undefined): string | undefined {
  if (inFile !== undefined && [...inFile].length === 1) return inFile;
  const text = utf8Text(bytes);
  if (text !== undefined) return visible(text);
  const isCutUtf8 = bytes[0] >= 0xe0 && Array.from(bytes).slice(1).every(isContinuation);
  return isCutUtf8 ? undefined : inFile;
}

/** With commas between thousands; `toLocaleString` is slow enough to show in a keystroke's profile. */
export function numberText(number: number): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(count: number, noun: string): string {
  return `${numberText(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function sizeText(bytes: number): string {
  if (bytes < 1000) return counted(bytes, "byte");
  return bytes < 1e6 ? `${Math.round(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
