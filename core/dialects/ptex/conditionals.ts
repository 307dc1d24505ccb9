// pTeX's conditionals, and its changes to TeX's.
import { ifCommand, scanComparand } from "../../tex/commands/conditionals.ts";
import type { CommandSpec } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { Direction, DirectionFlag, directionOf } from "../../tex/data/state/list-state.ts";
import { sameTokens, Tok } from "../../tex/data/tokens.ts";
import { scanFont } from "../../tex/expansion/scan/fonts.ts";
import { scanBoxSlot } from "../../tex/expansion/scan/numbers.ts";
import { getAnyToken } from "../../tex/input/next-token.ts";
import { japaneseMetrics } from "./fonts.ts";
import { isJapaneseToken, type Japanese } from "./japanese.ts";

const FIRST_TYPE = 23;

type Test = (directed: { direction: number }) => boolean;

const DIRECTION_TESTS: readonly (readonly [letter: string, Test])[] = [
  ["t", (directed) => directionOf(directed) === Direction.Tate],
  ["y", (directed) => directionOf(directed) === Direction.Yoko],
  ["d", (directed) => directionOf(directed) === Direction.Dtou],
  ["m", ({ direction }) => direction >= 0 && (direction & DirectionFlag.InMath) !== 0],
];

function testBox(tex: Engine, test: Test): boolean {
  const box = tex.eq.box(scanBoxSlot(tex));
  return box !== null && test({ direction: Math.max(Direction.Yoko, box.direction) });
}

/** pTeX compares by the `\kcatcode` of the moment. Since TeX Live 2022, `\let` keeps the one that it found. */
function comparisons(japanese: Japanese): CommandSpec[] {
  const category = (tex: Engine): number => {
    const token = scanComparand(tex);
    const isCurrent = isJapaneseToken(japanese.distinguishes ? tex.token : token);
    return isCurrent ? japanese.categoryOf(tex, tex.code) : token >> Tok.CatShift;
  };
  const sameMeaning = (tex: Engine): boolean => {
    const [a, b] = [0, 1].map(() => (getAnyToken(tex), tex.fullMeaning()));
    return a.command === b.command && a.code === b.code && sameTokens(a.tokens, b.tokens);
  };
  return [ifCommand("ifcat", 2, (tex) => category(tex) === category(tex)), ifCommand("ifx", 13, sameMeaning)];
}

export function conditionals(japanese: Japanese): CommandSpec[] {
  return [
    ...(japanese.upTeX ? [] : comparisons(japanese)),
    ...DIRECTION_TESTS.flatMap(([letter, test], index) => [
      ifCommand(`if${letter}dir`, FIRST_TYPE + index, (tex) => test(tex.list)),
      ifCommand(`if${letter}box`, FIRST_TYPE + 4 + index, (tex) => testBox(tex, test)),
    ]),
    ifCommand("ifjfont", FIRST_TYPE + 8, (tex) => japaneseMetrics(tex, scanFont(tex))?.vertical === false),
    ifCommand("iftfont", FIRST_TYPE + 9, (tex) => japaneseMetrics(tex, scanFont(tex))?.vertical === true),
  ];
}
