// \jcharwidowpenalty, which keeps the last Japanese letter of a paragraph from standing on a line of its own.
import type { Engine } from "../../../tex/data/engine.ts";
import { glueNode, Kind, type Node } from "../../../tex/data/nodes/nodes.ts";
import { Tok, type Token } from "../../../tex/data/tokens.ts";
import type { Japanese } from "../japanese.ts";
import { Kcat, Slot } from "../slots.ts";
import { KANJI_SKIP, kanjiSkip } from "./auto-spacing.ts";

export const WIDOW = "\\jcharwidowpenalty";

/** A paragraph needs more characters than this to have a widow. */
const LAST_CHARACTERS = 5;

function isLetter(japanese: Japanese, tex: Engine, token: Token): boolean {
  const category: Kcat = japanese.upTeX ? token >> Tok.CatShift : japanese.categoryOf(tex, token & Tok.CodeMask);
  return category === Kcat.Kanji || category === Kcat.Kana || category === Kcat.Hangul;
}

const isText = ({ kind }: Node): boolean => kind <= Kind.Insert || kind === Kind.Discretionary;

/** The index after the text that precedes the last letter, if only signs and single Latin characters follow that. */
function placeBeforeLastLetter(japanese: Japanese, tex: Engine, nodes: Node[], start: number): number | undefined {
  let place: number | undefined;
  let textEnd = start;
  let latinCount = 0;
  for (let at = start; at < nodes.length; at++) {
    const node = nodes[at];
    if (node.kind === Kind.Glyph && node.wide !== undefined) {
      latinCount = 0;
      if (isLetter(japanese, tex, node.wide)) place = textEnd;
    } else if (node.kind === Kind.Glyph ? ++latinCount > 1 : isText(node)) place = undefined;
    else continue;
    textEnd = at + 1;
  }
  return place;
}

export function addWidowPenalty(japanese: Japanese, tex: Engine, nodes: Node[], characterCount: number): void {
  if (characterCount <= LAST_CHARACTERS) return;
  const place = placeBeforeLastLetter(japanese, tex, nodes, characterCount - LAST_CHARACTERS + 1);
  if (place === undefined) return;
  const penalty = tex.int(Slot.WidowPenalty);
  const next = nodes[place];
  if (next.kind === Kind.Penalty) nodes[place] = { ...next, penalty: (next.penalty + penalty) | 0 };
  else if (penalty !== 0) {
    const follower = nodes.slice(place).find(({ kind }) => [Kind.Glyph, Kind.Glue, Kind.Kern].includes(kind));
    const glue = follower?.kind === Kind.Glyph ? [glueNode(kanjiSkip(tex), KANJI_SKIP)] : [];
    nodes.splice(place, 0, { kind: Kind.Penalty, penalty, reason: WIDOW }, ...glue);
  }
}
