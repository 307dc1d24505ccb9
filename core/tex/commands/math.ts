// The primitives of formulas. TeX: The Program, §1154–1192.
import { formatHex } from "../data/arithmetic.ts";
import { type CommandSpec, type Handler, integer } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { pushParameter } from "../input/stack.ts";
import {
  appendAtom,
  appendMathAccent,
  appendMathCharacter,
  appendRadical,
  beginMathGroup,
  finishMathList,
  scanDelimiter,
  scanDelimiterCode,
  scanField,
  scanMathCharacter,
} from "../typesetting/math/build.ts";
import { startEquationNumber } from "../typesetting/math/formulas.ts";
import {
  ATOM_NAMES,
  AtomKind,
  atomNoad,
  type ChoiceNoad,
  type DelimiterCode,
  type FenceNoad,
  NO_DELIMITER,
  STYLE_NAMES,
  widenMathCode,
} from "../data/nodes/noads.ts";
import { endParagraph } from "../typesetting/paragraph/paragraphs.ts";
import { error } from "../input/errors.ts";
import { scanDimen } from "../expansion/scan/dimensions.ts";
import { scanLeftBrace } from "../expansion/scan/keywords.ts";
import { scanMathCode } from "../expansion/scan/numbers.ts";
import { beginGroup, endGroup } from "../expansion/groups.ts";
import { GroupKind } from "../data/state/save-stack.ts";
import { Toks } from "../data/state/slots.ts";
import { beginVerticalMaterial, describeBox, scanBoxSize } from "../typesetting/lists/boxes.ts";
import { ZERO_GLUE } from "../data/nodes/glue.ts";
import { closeGroupFirst, insertDollar } from "../typesetting/lists/mode-changes.ts";
import { append, popList } from "../typesetting/lists/nest.ts";
import { glueNode, Kind } from "../data/nodes/nodes.ts";
import { type BoxSize, vpack } from "../typesetting/lists/pack.ts";
import { shorthand } from "./variables.ts";

export function mathOnly(name: string, math: Handler, more?: Partial<CommandSpec>): CommandSpec {
  return { name, execute: insertDollar, math, ...more };
}

export const delimiterCommand = (name: string, delimiter: (tex: Engine) => DelimiterCode): CommandSpec =>
  mathOnly(name, appendMathCharacter, { delimiter, mathCode: (tex) => delimiter(tex).small });

const atomCommand = (name: string, kind: AtomKind): CommandSpec =>
  mathOnly(name, (tex) => scanField(tex, appendAtom(tex, kind), "nucleus"));

function limitsCommand(name: "displaylimits" | "limits" | "nolimits"): CommandSpec {
  return mathOnly(name, (tex) => {
    const { last } = tex.list;
    if (last?.kind === Kind.Atom && last.atom === AtomKind.Op) last.limits = name;
    else error(tex, "Limit controls must follow a math operator");
  });
}

function beginFraction(tex: Engine, bar: "above" | "over" | "atop", delimited: boolean): void {
  const { list } = tex;
  const left = delimited ? scanDelimiter(tex) : NO_DELIMITER;
  const right = delimited ? scanDelimiter(tex) : NO_DELIMITER;
  const thickness = bar === "above" ? scanDimen(tex) : bar === "atop" ? 0 : undefined;
  if (list.fraction) return error(tex, "Ambiguous; you need another { and }");
  list.fraction = { kind: Kind.Fraction, numerator: list.nodes, denominator: undefined, thickness, left, right };
  list.nodes = [];
}

export function fenceCommand(side: FenceNoad["side"]): CommandSpec {
  return mathOnly(side, (tex) => {
    if (side !== "left" && tex.groupKind !== GroupKind.MathLeft) {
      if (tex.groupKind !== GroupKind.MathShift) return closeGroupFirst(tex);
      scanDelimiter(tex);
      return error(tex, `Extra \\${side}`);
    }
    const fence: FenceNoad = { kind: Kind.Fence, side, delimiter: scanDelimiter(tex) };
    const nodes = side === "left" ? [fence] : finishMathList(tex, fence);
    if (side !== "left") endGroup(tex);
    if (side === "right") return append(tex, atomNoad(AtomKind.Inner, { type: "list", list: nodes }));
    Object.assign(
      beginMathGroup(tex, GroupKind.MathLeft, undefined, (now) => now.out.escaped(side)),
      { nodes, fence },
    );
  });
}

function beginChoice(tex: Engine, choice: ChoiceNoad): void {
  const opening = `${"{}".repeat(choice.lists.length)}{`;
  const close = (now: Engine): void => {
    endGroup(now);
    if (choice.lists.push(finishMathList(now)) < STYLE_NAMES.length) beginChoice(now, choice);
  };
  beginMathGroup(tex, GroupKind.MathChoice, close, (now) => now.out.escaped("mathchoice").text(opening));
  scanLeftBrace(tex);
}

function mathChoice(tex: Engine): void {
  const choice: ChoiceNoad = { kind: Kind.Choice, lists: [] };
  append(tex, choice);
  beginChoice(tex, choice);
}

function finishVCenter(tex: Engine, size: BoxSize): void {
  endParagraph(tex);
  endGroup(tex);
  const { nodes, direction } = popList(tex);
  const box = tex.typesetting.placeBox(tex, Object.assign(vpack(tex, nodes, size), { direction }), "list");
  append(tex, atomNoad(AtomKind.VCenter, { type: "box", box }));
}

function beginVCenter(tex: Engine): void {
  const size = scanBoxSize(tex);
  beginGroup(
    tex,
    GroupKind.VCenter,
    (now) => finishVCenter(now, size),
    (now) => describeBox(now, "vcenter", size),
  );
  beginVerticalMaterial(tex);
  pushParameter(tex, Toks.EveryVBox, "everyvbox");
}

export const MATH_COMMANDS: CommandSpec[] = [
  mathOnly("mathchar", appendMathCharacter, { mathCode: scanMathCharacter }),
  delimiterCommand("delimiter", scanDelimiterCode),
  mathOnly("given mathchar", appendMathCharacter, {
    hidden: true,
    mathCode: (tex) => widenMathCode(tex.code),
    quantity: integer((tex) => tex.meaning.code),
    describe: (tex, { code }) => tex.out.escaped("mathchar").text(formatHex(code)),
  }),
  shorthand("mathchardef", "given mathchar", scanMathCode),
  ...ATOM_NAMES.map((name, kind) => atomCommand(name, kind)),
  atomCommand("underline", AtomKind.Under),
  atomCommand("overline", AtomKind.Over),
  ...(["displaylimits", "limits", "nolimits"] as const).map(limitsCommand),
  mathOnly("radical", appendRadical),
  mathOnly("mathaccent", appendMathAccent),
  mathOnly("vcenter", beginVCenter),
  mathOnly("mathchoice", mathChoice),
  mathOnly("nonscript", (tex) => append(tex, glueNode(ZERO_GLUE, "nonscript"))),
  ...STYLE_NAMES.map((name, index) => mathOnly(name, (tex) => append(tex, { kind: Kind.Style, style: 2 * index }))),
  ...(["above", "over", "atop"] as const).flatMap((bar) => [
    mathOnly(bar, (tex) => beginFraction(tex, bar, false)),
    mathOnly(`${bar}withdelims`, (tex) => beginFraction(tex, bar, true)),
  ]),
  fenceCommand("left"),
  fenceCommand("right"),
  ...(["eqno", "leqno"] as const).map((name): CommandSpec => ({ name, math: (tex) => startEquationNumber(tex, name) })),
];
