// Tokens, token lists and the fixed control sequences, all as integers. TeX: The Program, §222, 289–291.

/** A category above a character code, or `CS_FLAG` plus the number of a control sequence. */
export type Token = number;

/** Each token followed by its origin. A list is never changed once it is stored. */
export type TokenList = readonly number[];

export const NO_TOKENS: TokenList = [];

export const enum Cat {
  Escape,
  LeftBrace,
  RightBrace,
  MathShift,
  Tab,
  EndOfLine,
  Parameter,
  Superscript,
  Subscript,
  Ignored,
  Space,
  Letter,
  Other,
  Active,
  Comment,
  Invalid,
}

/** Categories that no character token can have serve to mark up macros. */
export const enum MacroCat {
  Argument = Cat.EndOfLine,
  Match = Cat.Active,
  EndMatch = Cat.Comment,
}

export const enum Tok {
  CatShift = 24,
  CodeMask = (1 << CatShift) - 1,
  CsFlag = 1 << 29,
  LeftBrace = Cat.LeftBrace << CatShift,
  RightBrace = Cat.RightBrace << CatShift,
  /** Braces are the tokens below this. */
  BraceLimit = Cat.MathShift << CatShift,
  Argument = MacroCat.Argument << CatShift,
  Match = MacroCat.Match << CatShift,
  EndMatch = MacroCat.EndMatch << CatShift,
  Letter = Cat.Letter << CatShift,
  Other = Cat.Other << CatShift,
  Space = (Cat.Space << CatShift) | 32,
  OpenBrace = LeftBrace | 123,
  CloseBrace = RightBrace | 125,
  Dollar = (Cat.MathShift << CatShift) | 36,
}

/** Control sequences with fixed numbers. The frozen ones cannot be redefined. */
export const enum Cs {
  None = 0,
  FirstActive = 1,
  FirstSingle = FirstActive + 256,
  Empty = FirstSingle + 256,
  Inaccessible,
  FrozenCr,
  FrozenEndGroup,
  FrozenRight,
  FrozenFi,
  EndTemplate,
  EndV,
  FrozenRelax,
  EndWrite,
  DontExpand,
  NullFont,
  Par,
  FirstFree,
}

export const characterToken = (category: number, code: number): Token => (category << Tok.CatShift) | code;

export const otherToken = (character: string): Token => Tok.Other | character.charCodeAt(0);

export const csToken = (cs: number): Token => Tok.CsFlag | cs;

/** Most lists are a token or two, for which a literal is several times quicker than `slice`. */
export function copyOf(list: readonly number[], start: number, end: number): number[] {
  if (end === start + 2) return [list[start], list[start + 1]];
  if (end === start + 4) return [list[start], list[start + 1], list[start + 2], list[start + 3]];
  return list.slice(start, end);
}

export function sameTokens(a: TokenList, b: TokenList): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at += 2) if (a[at] !== b[at]) return false;
  return true;
}
