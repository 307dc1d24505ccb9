// Colour stacks: operators that stay in force across pages, and come back when a later one is popped.
import type { Engine } from "../../../../tex/data/engine.ts";
import { spend } from "../../../../tex/data/limits.ts";
import type { TokenList } from "../../../../tex/data/tokens.ts";
import { scanInt } from "../../../../tex/expansion/scan/numbers.ts";
import { error } from "../../../../tex/input/errors.ts";
import { fileWarning } from "../messages.ts";
import type { LiteralMode } from "../page/content.ts";
import type { PdfWriter } from "../page/pdf-writer.ts";
import { recordPart } from "../state.ts";
import { scanLiteralMode } from "./literals.ts";
import {
  conversion,
  type Family,
  scanChoice,
  scanString,
  scanTokens,
  scanWord,
  showLabelled,
  textOf,
  Whatsit,
} from "./scanning.ts";

interface Level {
  readonly operators: string;
  readonly below?: Level;
}

/** Forms have a stack apart from that of pages. */
interface ColourStack {
  readonly mode: LiteralMode;
  readonly startsPages: boolean;
  readonly page: Level;
  readonly form: Level;
}

interface Change {
  readonly stack: number;
  readonly verb: "set" | "push" | "pop" | "current";
  readonly tokens: TokenList | undefined;
}

const BLACK = "0 g 0 G";
const MOST_STACKS = 32768;

function newStack(operators: string, mode: LiteralMode, startsPages: boolean): ColourStack {
  return { mode, startsPages, page: { operators }, form: { operators } };
}

const COLOURS = recordPart("colour stacks", () => ({
  stacks: [newStack(BLACK, "direct", true)] as readonly ColourStack[],
}));

export function restoreColours(writer: PdfWriter): void {
  const { stacks } = writer.tex.part(COLOURS);
  spend(writer.tex, stacks.length);
  for (const { startsPages, page, mode } of stacks) {
    if (startsPages && page.operators !== "" && page.operators !== BLACK) writer.literal(page.operators, mode);
  }
}

function levelAfter(tex: Engine, level: Level, { verb, tokens }: Change): Level | undefined {
  if (verb === "set") return { operators: textOf(tex, tokens), below: level.below };
  if (verb === "push") return { operators: textOf(tex, tokens), below: level };
  return verb === "pop" ? level.below : level;
}

function applyChange(writer: PdfWriter, change: Change): void {
  const { tex, sheet } = writer;
  const colours = tex.part(COLOURS);
  const stack = colours.stacks.at(change.stack);
  if (!stack) return void tex.out.fresh(`Color stack ${change.stack} is not initialized for use!`).fresh();
  const side = sheet.isPage ? "page" : "form";
  const level = levelAfter(tex, stack[side], change);
  if (!level) return fileWarning(tex, undefined, `pop empty color ${side} stack ${change.stack}`);
  spend(tex, colours.stacks.length >> 3);
  colours.stacks = colours.stacks.with(change.stack, { ...stack, [side]: level });
  if (level.operators !== "") writer.literal(level.operators, stack.mode);
}

const CHANGE = new Whatsit<Change>("pdfcolorstack", {
  show(display, { stack, verb, tokens }) {
    display.tex.out.text(` ${stack} ${verb}`);
    showLabelled(display, " ", tokens);
  },
  ship: applyChange,
});

function scanStackNumber(tex: Engine): number {
  const stack = scanInt(tex);
  if (stack >= 0 && stack < tex.part(COLOURS).stacks.length) return stack;
  error(tex, stack < 0 ? "Invalid negative color stack number" : `Unknown color stack number ${stack}`);
  return 0;
}

function scanChange(tex: Engine): Change | undefined {
  const stack = scanStackNumber(tex);
  const verb = scanChoice(tex, ["set", "push", "pop", "current"]);
  if (verb === undefined) return void error(tex, "Color stack action is missing");
  return { stack, verb, tokens: verb === "set" || verb === "push" ? scanTokens(tex) : undefined };
}

function addStack(tex: Engine): number {
  const [startsPages, mode, operators] = [scanWord(tex, "page"), scanLiteralMode(tex), scanString(tex)];
  const colours = tex.part(COLOURS);
  if (colours.stacks.length === MOST_STACKS) {
    error(tex, "Too many color stacks");
    return 0;
  }
  colours.stacks = [...colours.stacks, newStack(operators, mode, startsPages)];
  return colours.stacks.length - 1;
}

export const COLOUR_STACKS: Family = {
  nodeTypes: [CHANGE],
  commands: [CHANGE.command(scanChange), conversion("pdfcolorstackinit", addStack)],
};
