// The kerns and the changes to a space that single characters ask for.
import { characterCommand } from "../../../tex/commands/characters.ts";
import { Cmd, type CommandSpec, type Handler, ignore } from "../../../tex/data/command.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { BOUNDARY } from "../../../tex/data/fonts/metrics.ts";
import type { AutomaticKerns } from "../../../tex/data/hooks.ts";
import { makeGlue } from "../../../tex/data/nodes/glue.ts";
import {
  discretionaryNode,
  glueNode,
  type GlueNode,
  KernKind,
  kernNode,
  Kind,
  type Node,
} from "../../../tex/data/nodes/nodes.ts";
import { append } from "../../../tex/typesetting/lists/nest.ts";
import { appendNormalSpace, appendSpace } from "../../../tex/typesetting/lists/spaces.ts";
import { appendHyphen } from "../../../tex/typesetting/paragraph/discretionaries.ts";
import { startParagraphFirst } from "../../../tex/typesetting/paragraph/paragraphs.ts";
import { PdfInt } from "../slots.ts";
import { codeOf, isCharacter, lengthOf } from "./tuning.ts";

export function automaticKerns(tex: Engine, font: number): AutomaticKerns | undefined {
  const appends = tex.int(PdfInt.AppendKern) > 0;
  const prepends = tex.int(PdfInt.PrependKern) > 0;
  if (!appends && !prepends) return undefined;
  return (left, right) =>
    (appends ? lengthOf(tex, "knaccode", font, left) : 0) + (prepends ? lengthOf(tex, "knbccode", font, right) : 0);
}

function appendKernedHyphen(tex: Engine): void {
  appendHyphen(tex);
  const { nodes, last } = tex.list;
  const hyphen = last?.kind === Kind.Discretionary ? last.preBreak[0] : undefined;
  if (!isCharacter(hyphen)) return;
  const kerns = automaticKerns(tex, hyphen.font);
  const kern = (width = 0): Node[] => (width === 0 ? [] : [kernNode(width, KernKind.Automatic)]);
  const [before, after] = [kern(kerns?.(BOUNDARY, hyphen.code)), kern(kerns?.(hyphen.code, BOUNDARY))];
  nodes[nodes.length - 1] = discretionaryNode([...before, hyphen, ...after]);
}

/** The space factor plays no part in it. */
function appendAdjustedSpace(tex: Engine): void {
  const { nodes, last } = tex.list;
  const character = last?.kind === Kind.Kern && last.source === KernKind.Automatic ? nodes.at(-2) : last;
  appendNormalSpace(tex);
  if (!isCharacter(character)) return;
  const { font, code } = character;
  const names = ["knbscode", "stbscode", "shbscode"] as const;
  if (names.every((name) => codeOf(tex, name, font, code) === 0)) return;
  const [width, stretch, shrink] = names.map((name) => lengthOf(tex, name, font, code));
  const { glue, name } = nodes.pop() as GlueNode;
  const { stretchOrder, shrinkOrder } = glue;
  append(
    tex,
    glueNode(
      makeGlue(glue.width + width, glue.stretch + stretch, stretchOrder, glue.shrink + shrink, shrinkOrder),
      name,
    ),
  );
}

const adjusting =
  (usual: Handler): Handler =>
  (tex) =>
    tex.int(PdfInt.AdjustInterwordGlue) > 0 ? appendAdjustedSpace(tex) : usual(tex);

/** They take the place of TeX's. */
export const CHARACTER_SPACING_COMMANDS: CommandSpec[] = [
  characterCommand(Cmd.Space, "blank space", { execute: ignore, horizontal: adjusting(appendSpace) }),
  { name: " ", vertical: startParagraphFirst, execute: adjusting(appendNormalSpace) },
  { name: "-", vertical: startParagraphFirst, execute: appendKernedHyphen },
];
