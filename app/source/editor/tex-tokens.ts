export type TokenKind = "comment" | "primitive" | "command" | "hats" | "delimiter" | "parameter";

export interface Token {
  readonly start: number;
  readonly end: number;
  readonly kind: TokenKind;
}

const ENCTEX = /^\\(?:(?:end)?mubyte|mubyte(?:in|out|log)|specialout|noconvert|x(?:ord|chr|prn)code)$/;
const TOKEN = /(%.*)|(\\(?:[a-zA-Z@]+|\^\^(?:[\da-f]{2}|[ -~])|.)?)|(\^\^(?:[\da-f]{2}|[ -~]))|([{}$&~])|(#+\d?)/gsu;
const KINDS = ["comment", "command", "hats", "delimiter", "parameter"] as const;

/** What to colour in a line, by plain TeX's category codes. */
export function texTokens(line: string): Token[] {
  return Array.from(line.matchAll(TOKEN), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
    kind: ENCTEX.test(match[0]) ? "primitive" : KINDS[match.slice(1).findIndex((group) => group !== undefined)],
  }));
}
