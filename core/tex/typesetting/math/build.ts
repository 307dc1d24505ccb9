// Builds a math list: its atoms, their fields and their scripts. TeX: The Program, §1136, 1150–1177, 1184–1186.
import type { Origin } from "../../../origins/origin-table.ts";
import { Cmd } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import {
  AtomKind,
  type AtomNoad,
  atomNoad,
  type Delimiter,
  type DelimiterCode,
  type FenceNoad,
  type FieldName,
  isNarrowChar,
  type MathChar,
  mathChar,
  type MathCode,
  NO_DELIMITER,
  widenDelimiterCode,
  widenMathCode,
} from "../../data/nodes/noads.ts";
import { Kind, type Node } from "../../data/nodes/nodes.ts";
import { type ListState, Mode } from "../../data/state/list-state.ts";
import { type Group, GroupKind } from "../../data/state/save-stack.ts";
import { Int, Page } from "../../data/state/slots.ts";
import { Cs, csToken } from "../../data/tokens.ts";
import { expandCurrent, getNonBlankNonRelax } from "../../expansion/expand.ts";
import { beginGroup, endGroup } from "../../expansion/groups.ts";
import { atCharacter, takeCharacter } from "../../expansion/scan/characters.ts";
import { familyCount } from "../../expansion/scan/fonts.ts";
import { scanLeftBrace } from "../../expansion/scan/keywords.ts";
import { scanInRange, scanMathCode } from "../../expansion/scan/numbers.ts";
import { backError, error } from "../../input/errors.ts";
import { setCurrent } from "../../input/next-token.ts";
import { backInput } from "../../input/stack.ts";
import { append, popList, pushList } from "../lists/nest.ts";

const ACTIVE_MATH_CODE = 0x80000;
const VARIABLE_CLASS = 7;

export function beginMathGroup(
  tex: Engine,
  kind: GroupKind,
  close: Group["close"],
  describe: Group["describe"],
): ListState {
  const list = pushList(tex, Mode.Math, true);
  beginGroup(tex, kind, close, describe);
  return list;
}

/** Ends the current math list, completing a fraction in it. `fence` is the `\right` or `\middle` that ends it. */
export function finishMathList(tex: Engine, fence?: FenceNoad): Node[] {
  const { nodes, fraction, fence: opening } = popList(tex);
  if (!fraction) return fence ? [...nodes, fence] : nodes;
  if (!fence || !opening) return [{ ...fraction, denominator: nodes }];
  const start = fraction.numerator.indexOf(opening) + 1;
  const numerator = fraction.numerator.slice(start);
  return [...fraction.numerator.slice(0, start), { ...fraction, numerator, denominator: nodes }, fence];
}

function mathCharacterOf(tex: Engine, mathCode: MathCode, origin: Origin): MathChar {
  const family = tex.int(Int.Fam);
  const varies = mathCode >> 16 >= VARIABLE_CLASS && family >= 0 && family < familyCount(tex);
  return mathChar(varies ? family : (mathCode >> 8) & 255, mathCode & 255, origin);
}

export const scanMathCharacter = (tex: Engine): MathCode => widenMathCode(scanMathCode(tex));

export const scanDelimiterCode = (tex: Engine): DelimiterCode =>
  widenDelimiterCode(scanInRange(tex, "delimiter code", 0x7ffffff));

function delimiterOf(tex: Engine, character: number): DelimiterCode | undefined {
  const { mathTables } = tex.dialect.spec;
  if (mathTables) return mathTables.delimiterOf(tex, character);
  const code = tex.int(Page.Delcode + character);
  return code < 0 ? undefined : widenDelimiterCode(code);
}

const placed = ({ small, large }: DelimiterCode, origin: Origin): Delimiter => ({
  small: small & 0xffff,
  large,
  origin,
});

/** The math code of the current command: undefined if it has none, `ACTIVE_MATH_CODE` if it has been expanded instead. */
function scanCharacter(tex: Engine): MathCode | undefined {
  const { command } = tex.meaning;
  if (command.mathCode) return command.mathCode(tex);
  if (!atCharacter(tex)) return undefined;
  const code = takeCharacter(tex);
  const mathCode = tex.dialect.spec.mathTables?.mathCodeOf(tex, code) ?? widenMathCode(tex.int(Page.Mathcode + code));
  if (mathCode === ACTIVE_MATH_CODE) {
    setCurrent(tex, csToken(Cs.FirstActive + code), tex.origin);
    expandCurrent(tex);
    backInput(tex);
  }
  return mathCode;
}

export function appendMathCharacter(tex: Engine): void {
  const { origin } = tex;
  const mathCode = scanCharacter(tex);
  if (mathCode !== undefined && mathCode !== ACTIVE_MATH_CODE) appendMathCode(tex, mathCode, origin);
}

function appendMathCode(tex: Engine, mathCode: MathCode, origin: Origin): void {
  const mathClass = mathCode >> 16;
  const character = mathCharacterOf(tex, mathCode, origin);
  append(tex, atomNoad(mathClass === VARIABLE_CLASS ? AtomKind.Ord : mathClass, character));
  tex.typesetting.checkMathFamily?.(tex, character.family);
}

function finishField(tex: Engine, atom: AtomNoad, field: FieldName): void {
  endGroup(tex);
  const list = finishMathList(tex);
  const only = list.length === 1 && list[0].kind === Kind.Atom ? list[0] : undefined;
  const isBare = only?.atom === AtomKind.Ord && !only.subscript && !only.superscript;
  atom[field] =
    isBare && (only.nucleus?.type !== "char" || isNarrowChar(only.nucleus)) ? only.nucleus : { type: "list", list };
  const { nodes, last } = tex.list;
  // Braces around an accent vanish, so that scripts can get close to the accented character.
  if (only?.atom === AtomKind.Accent && field === "nucleus" && last === atom && atom.atom === AtomKind.Ord) {
    nodes[nodes.length - 1] = only;
  }
}

function beginField(tex: Engine, atom: AtomNoad, field: FieldName): void {
  backInput(tex);
  scanLeftBrace(tex);
  beginMathGroup(
    tex,
    GroupKind.Math,
    (now) => finishField(now, atom, field),
    (now) => now.out.text("{"),
  );
}

/** Scans a character into a field of an atom, or starts the subformula that will fill it. */
export function scanField(tex: Engine, atom: AtomNoad, field: FieldName): void {
  for (;;) {
    getNonBlankNonRelax(tex);
    const { origin } = tex;
    const mathCode = scanCharacter(tex);
    const { mathField } = tex.meaning.command;
    if (mathCode === undefined && mathField) {
      const wide = mathField(tex);
      atom[field] = field === "nucleus" ? wide : { type: "list", list: [atomNoad(AtomKind.Ord, wide)] };
      return;
    }
    if (mathCode === undefined) return beginField(tex, atom, field);
    if (mathCode === ACTIVE_MATH_CODE) continue;
    const character = (atom[field] = mathCharacterOf(tex, mathCode, origin));
    return tex.typesetting.checkMathFamily?.(tex, character.family);
  }
}

export function appendAtom(tex: Engine, kind: AtomKind): AtomNoad {
  const atom = atomNoad(kind);
  append(tex, atom);
  return atom;
}

export function openMathGroup(tex: Engine): void {
  beginField(tex, appendAtom(tex, AtomKind.Ord), "nucleus");
}

export function scanScript(tex: Engine): void {
  const field = tex.cmd === Cmd.Superscript ? "superscript" : "subscript";
  const { last } = tex.list;
  const isTaken = last?.kind === Kind.Atom && last[field] !== undefined;
  const atom = last?.kind === Kind.Atom && !isTaken ? last : appendAtom(tex, AtomKind.Ord);
  if (isTaken) error(tex, `Double ${field}`);
  scanField(tex, atom, field);
}

export function appendMathAccent(tex: Engine, scanCode = scanMathCharacter): void {
  const { origin } = tex;
  if (tex.is("accent")) error(tex, "Please use \\mathaccent for accents in math mode");
  const atom = appendAtom(tex, AtomKind.Accent);
  atom.accent = mathCharacterOf(tex, scanCode(tex), origin);
  scanField(tex, atom, "nucleus");
}

export function appendRadical(tex: Engine, scanCode = scanDelimiterCode): void {
  const { origin } = tex;
  const atom = appendAtom(tex, AtomKind.Radical);
  atom.radical = placed(scanCode(tex), origin);
  scanField(tex, atom, "nucleus");
}

export function scanDelimiter(tex: Engine): Delimiter {
  getNonBlankNonRelax(tex);
  const { origin } = tex;
  const isCharacter = tex.cmd === Cmd.Letter || tex.cmd === Cmd.Other;
  const code = isCharacter ? delimiterOf(tex, tex.code) : tex.meaning.command.delimiter?.(tex);
  if (code) return placed(code, origin);
  backError(tex, "Missing delimiter (. inserted)");
  return NO_DELIMITER;
}
