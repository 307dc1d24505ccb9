// Fits Japanese typesetting into the engine: its hooks, and its changes to TeX's own commands.
import { Cmd, type CommandSpec, type Handler, ignore } from "../../../tex/data/command.ts";
import { characterCommandName } from "../../../tex/data/dialect.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import type { LinePlan, StatePart, TypesettingHooks } from "../../../tex/data/hooks.ts";
import { ZERO_GLUE } from "../../../tex/data/nodes/glue.ts";
import { type BoxNode, displacementNode, Kind, type Node } from "../../../tex/data/nodes/nodes.ts";
import { Skip } from "../../../tex/data/state/slots.ts";
import { exactly, hpack } from "../../../tex/typesetting/lists/pack.ts";
import { beginDiscretionary } from "../../../tex/typesetting/paragraph/discretionaries.ts";
import type { Japanese } from "../japanese.ts";
import { appendAccent, appendItalicCorrection } from "./accents.ts";
import { AutoSpacer, kanjiSkip } from "./auto-spacing.ts";
import { isDisplacement, removingLast } from "./baseline.ts";
import { DIRECTION_COMMANDS } from "./directions.ts";
import { TURNING_DVI } from "./dvi.ts";
import { checkLatinFamily, endFormula, prepareAtom, startFormula } from "./math.ts";
import { notesOf, withCutOff } from "./notes.ts";
import { setText } from "./text.ts";
import { placeBox, TURNING_COMMANDS, unboxInDirection } from "./turning.ts";
import { addWidowPenalty } from "./widows.ts";

/** The displacement in force at the end of the line before. */
const CARRIED: StatePart<{ shift: number }> = {
  name: "shift between lines",
  initial: () => ({ shift: 0 }),
  clone: (carried) => ({ ...carried }),
};

/** Besides glue, boxes, text and formulas, these end the effect of `\inhibitglue`. A space does not. */
const CANCELS_INHIBITION = new Set(
  "kern penalty vrule indent - discretionary insert vadjust mark marks write openout closeout special setlanguage pdfsavepos".split(
    " ",
  ),
);

function packLine(tex: Engine, nodes: readonly Node[], { width, isFirst, migrants }: LinePlan): BoxNode {
  const carried = tex.part(CARRIED);
  const start = Number(tex.eq.glue(Skip.LeftSkip) !== ZERO_GLUE);
  const line = isFirst || carried.shift === 0 ? nodes : nodes.toSpliced(start, 0, displacementNode(carried.shift));
  carried.shift = line.findLast((node) => node.kind === Kind.Displacement)?.shift ?? 0;
  return hpack(tex, line, exactly(width), undefined, migrants);
}

export function typesettingHooks(japanese: Japanese, base: TypesettingHooks): TypesettingHooks {
  return {
    ...base,
    finishList(tex, given, use) {
      const whole = use === "box" || use === "entry" ? withCutOff(tex.list) : given;
      const { nodes, counted } = new AutoSpacer(japanese, tex, whole);
      if (use !== "formula") tex.wideGap = kanjiSkip(tex);
      if (use !== "paragraph") return nodes;
      addWidowPenalty(japanese, tex, nodes, counted);
      if (isDisplacement(nodes.at(-1))) nodes.pop();
      return nodes;
    },
    placeBox,
    packLine,
    checkMathFamily: checkLatinFamily,
    prepareAtom: (style, atom, next) => prepareAtom(japanese, style, atom, next),
    pageFormat: () => TURNING_DVI,
  };
}

/** Whatever shift its last part leaves in force ends with a discretionary. */
function endDiscretionary({ list }: Engine): void {
  list.nodes.push(displacementNode(0));
  notesOf(list).lastShift = 0;
}

/** The handlers that differ from TeX's, by the name of the command. */
function changes(japanese: Japanese): Record<string, Partial<CommandSpec>> {
  const text = { horizontal: (tex: Engine) => setText(japanese, tex) };
  const unboxer =
    (keep: boolean): Handler =>
    (tex) =>
      unboxInDirection(tex, keep);
  return {
    [characterCommandName(Cmd.Letter)]: text,
    [characterCommandName(Cmd.Other)]: text,
    [characterCommandName(Cmd.MathShift)]: { horizontal: startFormula, math: endFormula },
    "given char": text,
    accent: { horizontal: (tex) => appendAccent(japanese, tex) },
    "/": { horizontal: appendItalicCorrection },
    discretionary: { execute: (tex) => beginDiscretionary(tex, endDiscretionary) },
    unhbox: { execute: unboxer(false) },
    unhcopy: { execute: unboxer(true) },
    unvbox: { vertical: unboxer(false) },
    unvcopy: { vertical: unboxer(true) },
  };
}

function showingCutOffs(tex: Engine, show: Handler): void {
  const lists = tex.nest.map((list) => [list, list.nodes] as const);
  for (const [list] of lists) list.nodes = withCutOff(list);
  show(tex);
  for (const [list, nodes] of lists) list.nodes = nodes;
}

/** Adds what a command does to the notes on a horizontal list. */
function keepingNotes(spec: CommandSpec): CommandSpec {
  const handler = spec.horizontal ?? spec.execute;
  if (!handler) return spec;
  if (spec.name === "showlists") return { ...spec, execute: (tex) => showingCutOffs(tex, handler) };
  if (["unskip", "unkern", "unpenalty"].includes(spec.name)) {
    return { ...spec, horizontal: (tex) => removingLast(tex, () => handler(tex)) };
  }
  if (spec.cmd !== Cmd.HSkip && !CANCELS_INHIBITION.has(spec.name)) return spec;
  return {
    ...spec,
    horizontal(tex) {
      notesOf(tex.list).inhibitsGlue = false;
      handler(tex);
    },
  };
}

/** A dialect's commands, as they are with Japanese typesetting. */
export function withSetting(japanese: Japanese, commands: readonly CommandSpec[]): CommandSpec[] {
  const changed = changes(japanese);
  const inhibition = (name: string, inhibits: boolean): CommandSpec => ({
    name,
    execute: ignore,
    horizontal: (tex) => void (notesOf(tex.list).inhibitsGlue = inhibits),
  });
  return [
    ...commands.map((spec) => keepingNotes({ ...spec, ...changed[spec.name] })),
    inhibition("inhibitglue", true),
    inhibition("disinhibitglue", false),
    ...DIRECTION_COMMANDS,
    ...TURNING_COMMANDS,
  ];
}
