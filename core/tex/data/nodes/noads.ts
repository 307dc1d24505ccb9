// The nodes that only math lists have. TeX: The Program, §680–689.
import type { Origin } from "../../../origins/origin-table.ts";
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
}

export type Field =
  | MathChar
  | { readonly type: "box"; readonly box: BoxNode }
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

/** Small family and character, then large family and character, in 4, 8, 4 and 8 bits. */
export interface Delimiter {
  readonly code: number;
  readonly origin: Origin;
}

export const NO_DELIMITER: Delimiter = { code: 0, origin: 0 };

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

export const STYLE_NAMES = ["displaystyle", "textstyle", "scriptstyle", "scriptscriptstyle"];

export const ATOM_NAMES = ["ord", "op", "bin", "rel", "open", "close", "punct", "inner"].map((name) => `math${name}`);
