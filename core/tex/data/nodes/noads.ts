// The nodes that only math lists have. TeX: The Program, §680–689.
import type { Origin } from "../../../origins/origin-table.ts";
import type { Token } from "../tokens.ts";
import { type BoxNode, Kind, type Node } from "./nodes.ts";

/** Even styles are uncramped; the cramped one follows each. */
export const enum Style {
  Display = 0,
  Text = 2,
  Script = 4,
  ScriptScript = 6,
}

export interface MathChar {
  readonly type: "char";
  readonly family: number;
  readonly code: number;
  readonly origin: Origin;
  /** Followed by a character of the same font, so that a text font's italic correction is left out. */
  readonly inText: boolean;
  /** As in a glyph. Such a character has no ligatures, skew or larger forms. */
  readonly wide?: Token;
}

export type Field =
  | MathChar
  | { readonly type: "box"; readonly box: BoxNode; readonly isExplicit?: boolean }
  | { readonly type: "list"; readonly list: readonly Node[] }
  | undefined;

export type FieldName = "nucleus" | "superscript" | "subscript";

/** The first eight are the classes of `\mathcode`, with inner in the place of "variable". */
export const enum AtomKind {
  Ord,
  Op,
  Bin,
  Rel,
  Open,
  Close,
  Punct,
  Inner,
  Radical,
  Under,
  Over,
  Accent,
  VCenter,
}

/** A class, a family and a character, a byte each. TeX's own codes have four bits for the family. */
export type MathCode = number;

export const widenMathCode = (code: number): MathCode => ((code >> 12) << 16) | (code & 0xfff);

/** A delimiter's two variants. The class of the small one counts where it is set as an atom. */
export interface DelimiterCode {
  readonly small: MathCode;
  readonly large: MathCode;
}

export const widenDelimiterCode = (code: number): DelimiterCode => ({
  small: widenMathCode(code >> 12),
  large: code & 0xfff,
});

/** Its variants have no class. */
export interface Delimiter extends DelimiterCode {
  readonly origin: Origin;
}

export const NO_DELIMITER: Delimiter = { small: 0, large: 0, origin: 0 };

export interface AtomNoad {
  readonly kind: Kind.Atom;
  atom: AtomKind;
  nucleus: Field;
  superscript: Field;
  subscript: Field;
  limits: "displaylimits" | "limits" | "nolimits";
  radical: Delimiter;
  accent: MathChar | undefined;
}

export interface FractionNoad {
  readonly kind: Kind.Fraction;
  readonly numerator: readonly Node[];
  /** Absent until the fraction is complete. */
  readonly denominator: readonly Node[] | undefined;
  /** Absent for the font's default. */
  readonly thickness: number | undefined;
  readonly left: Delimiter;
  readonly right: Delimiter;
}

export interface FenceNoad {
  readonly kind: Kind.Fence;
  readonly side: "left" | "middle" | "right";
  readonly delimiter: Delimiter;
}

export interface StyleNoad {
  readonly kind: Kind.Style;
  readonly style: Style;
}

export interface ChoiceNoad {
  readonly kind: Kind.Choice;
  /** Display, text, script and scriptscript, as far as they have been read. */
  readonly lists: (readonly Node[])[];
}

export type Noad = AtomNoad | FractionNoad | FenceNoad | StyleNoad | ChoiceNoad;

export function atomNoad(atom: AtomKind, nucleus?: Field): AtomNoad {
  return {
    kind: Kind.Atom,
    atom,
    nucleus,
    superscript: undefined,
    subscript: undefined,
    limits: "displaylimits",
    radical: NO_DELIMITER,
    accent: undefined,
  };
}

export function mathChar(family: number, code: number, origin: Origin, inText = false): MathChar {
  return { type: "char", family, code, origin, inText };
}

export const isNarrowChar = (field: Field): field is MathChar & { wide: undefined } =>
  field?.type === "char" && field.wide === undefined;

export const STYLE_NAMES = ["displaystyle", "textstyle", "scriptstyle", "scriptscriptstyle"];

export const ATOM_NAMES = ["ord", "op", "bin", "rel", "open", "close", "punct", "inner"].map((name) => `math${name}`);
