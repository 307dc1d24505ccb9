// Groups, and the values that their end restores. TeX: The Program, §268–271.
import type { Origin } from "../../../origins/origin-table.ts";
import type { Meaning } from "../command.ts";
import type { Engine } from "../engine.ts";
import type { Stored } from "./equivalents.ts";

export const enum SavedKind {
  Slot,
  /** A register above 255. e-TeX restores all of a group's at once, which shows in the order of tracing. */
  HighRegister,
  Meaning,
  /** `index` is the token and `cause` its origin. */
  AfterGroup,
}

export interface Saved {
  readonly kind: SavedKind;
  readonly index: number;
  readonly level: number;
  readonly word: number;
  readonly cause: Origin;
  readonly object: Stored | Meaning;
}

/** In the order of `\currentgrouptype`. */
export const enum GroupKind {
  Bottom,
  Simple,
  HBox,
  AdjustedHBox,
  VBox,
  VTop,
  Align,
  NoAlign,
  Output,
  Math,
  Discretionary,
  Insert,
  VCenter,
  MathChoice,
  SemiSimple,
  MathShift,
  MathLeft,
}

const GROUP_NAMES = [
  "bottom level,simple,hbox,adjusted hbox,vbox,vtop,align,no align,output",
  "math,disc,insert,vcenter,math choice,semi simple,math shift,math left",
]
  .join(",")
  .split(",");

/** Its functions are given the engine, and hold on to no other, because snapshots share groups. */
export interface Group {
  readonly kind: GroupKind;
  readonly line: number;
  /** The height of the save stack when it began. */
  readonly savedCount: number;
  /** What a right brace does; absent where a brace cannot end it. */
  readonly close: ((tex: Engine) => void) | undefined;
  /** Prints what opened it, for `\showgroups`. */
  readonly describe: (tex: Engine, inner: Group | undefined) => unknown;
}

export function describeGroup(group: Group | undefined, level: number, entered: boolean): string {
  if (!group) return GROUP_NAMES[GroupKind.Bottom];
  const place = group.line === 0 ? "" : `${entered ? " entered" : ""} at line ${group.line}`;
  return `${GROUP_NAMES[group.kind]} group (level ${level})${place}`;
}
