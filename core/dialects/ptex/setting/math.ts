// Japanese characters in formulas, and the baseline shift of formulas and of the boxes in them.
import { scale } from "../../../tex/data/arithmetic.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { AtomKind, type AtomNoad, atomNoad, type Field, mathChar } from "../../../tex/data/nodes/noads.ts";
import { Kind, type Node } from "../../../tex/data/nodes/nodes.ts";
import { DirectionFlag, directionOf } from "../../../tex/data/state/list-state.ts";
import { GroupKind } from "../../../tex/data/state/save-stack.ts";
import { FontSlot } from "../../../tex/data/state/slots.ts";
import { characterToken } from "../../../tex/data/tokens.ts";
import { familyCount } from "../../../tex/expansion/scan/fonts.ts";
import { error } from "../../../tex/input/errors.ts";
import { append } from "../../../tex/typesetting/lists/nest.ts";
import { endMath, startMath } from "../../../tex/typesetting/math/formulas.ts";
import type { MathStyle } from "../../../tex/typesetting/math/math-style.ts";
import { classOf, japaneseMetrics, spaceBetweenClasses } from "../fonts.ts";
import { addStep, type Japanese } from "../japanese.ts";
import { JapaneseStep, Slot } from "../slots.ts";
import { kanjiSkip } from "./auto-spacing.ts";
import { beginRun, endRun, latinShift } from "./baseline.ts";
import { notesOf } from "./notes.ts";

const isJapaneseFamily = (tex: Engine, family: number): boolean =>
  japaneseMetrics(tex, tex.int(FontSlot.Text + family)) !== undefined;

export function checkLatinFamily(tex: Engine, family: number): void {
  if (isJapaneseFamily(tex, family)) error(tex, "Not one-byte family");
}

/**
 * The current Japanese character. Its class is looked up once its size is known, and with the category still on its
 * code, so that a character which has one is mostly of class 0.
 */
export function japaneseField(tex: Engine, category: number): Field {
  const { code } = tex;
  const family = tex.int(Slot.JFam) & (familyCount(tex) - 1);
  const origin = addStep(tex, JapaneseStep.Glyph, tex.origin, code);
  if (!isJapaneseFamily(tex, family)) error(tex, "Not two-byte family");
  return { ...mathChar(family, 0, origin), wide: characterToken(category, code) };
}

/** upTeX keeps no category with a character that is an atom by itself. */
export const appendJapaneseAtom = (tex: Engine): void => append(tex, atomNoad(AtomKind.Ord, japaneseField(tex, 0)));

/** A box has shifted the Latin text in it already, so it is raised by as much as the formula is lowered. */
function raised({ tex, size }: MathStyle, field: Field): Field {
  if (field?.type !== "box" || !field.isExplicit) return field;
  const { box } = field;
  const amount = scale(latinShift(tex, box), tex.int(Slot.TextShiftFactor + size), 1000);
  const shift = directionOf(box) === directionOf(tex.list) ? (box.shift - amount) | 0 : box.shift;
  return { type: "box", box: Object.assign(box, { shift }) };
}

/** Finds the class of a Japanese nucleus, and returns the glue or kern between it and the next one. */
export function prepareAtom(japanese: Japanese, style: MathStyle, atom: AtomNoad, next?: Node): Node | undefined {
  const { tex } = style;
  for (const name of ["nucleus", "superscript", "subscript"] as const) atom[name] = raised(style, atom[name]);
  const left = atom.nucleus;
  if (left?.type !== "char" || left.wide === undefined) return undefined;
  const font = style.fontNumber(left.family);
  if (!japaneseMetrics(tex, font))
    return void (atom.nucleus = mathChar(left.family, 0, tex.origins.parent(left.origin)));
  const code = classOf(japanese, tex, font, left.wide);
  const isBare = atom.atom === AtomKind.Ord && !atom.superscript && !atom.subscript;
  const right = isBare && next?.kind === Kind.Atom && next.atom <= AtomKind.Punct ? next.nucleus : undefined;
  const follower = right?.type === "char" && right.family === left.family ? right.wide : undefined;
  atom.nucleus = { ...left, code, inText: follower !== undefined };
  if (follower === undefined) return undefined;
  return spaceBetweenClasses(tex, font, code, classOf(japanese, tex, font, follower));
}

/** If a display sets off the output routine, it is that routine's list which is marked. */
export function startFormula(tex: Engine): void {
  startMath(tex);
  tex.list.direction |= DirectionFlag.InMath;
}

export function endFormula(tex: Engine): void {
  const { inner, equationNumber } = tex.list;
  tex.wideGap = kanjiSkip(tex);
  if (tex.groupKind !== GroupKind.MathShift || !inner || equationNumber) return endMath(tex);
  const outer = tex.nest[tex.nest.length - 2];
  const shift = latinShift(tex, outer);
  beginRun(outer, shift);
  endMath(tex);
  endRun(outer, shift);
  notesOf(outer).inhibitsGlue = false;
}
