// The lines of an error message that show where the input stands. TeX: The Program, §310–319.
import { Channel, NO_ORIGIN, StepKind } from "../../origins/origin-table.ts";
import type { Engine } from "../data/engine.ts";
import { type InputLevel, ListKind } from "../data/state/input-level.ts";
import type { LineSource } from "../data/state/line-source.ts";
import { Int } from "../data/state/slots.ts";
import { Target } from "../data/state/state.ts";
import type { Text } from "./printer.ts";
import { printControlSequence, showTokens } from "./show-tokens.ts";

const LIST_LIMIT = 100_000;

function sourceLabel(source: LineSource, isBottom: boolean): string {
  if (source.kind === "terminal") return isBottom ? "<*> " : "<insert>  ";
  if (source.kind === "read") return `<read ${source.readNumber < 16 ? source.readNumber : "*"}> `;
  return `l.${source.number} `;
}

function listLabel(level: InputLevel): string {
  switch (level.kind) {
    case ListKind.Argument:
      return "argument";
    case ListKind.BeforeEntry:
    case ListKind.AfterEntry:
      return "template";
    case ListKind.BackedUp:
      return level.exhausted ? "recently read" : "to be read again";
    case ListKind.Inserted:
      return "inserted text";
    default:
      return level.label;
  }
}

/** Prints what has been read on one line and what has not on the next, each cut to fit. */
function printSplit(tex: Engine, text: Text, position: number, labelLength: number): void {
  const { out } = tex;
  const { errorLine, halfErrorLine } = tex.host.widths;
  const read = position === 0 ? 0 : out.extentOf(text, position - 1)[1];
  const dots = (): unknown => out.text("...", tex.origins.add(StepKind.Cut, NO_ORIGIN, 0, 0, NO_ORIGIN));
  const excess = labelLength + read - halfErrorLine;
  if (excess > 0) dots();
  const cut = excess > 0 ? excess + 3 : 0;
  const [cutStart, cutEnd] = out.extentOf(text, cut);
  const start = cutStart < cut ? cutEnd : cut;
  out.replay(text, start, Math.min(read, text.units.length)).newline();
  const indent = Math.min(labelLength + read, halfErrorLine) - (start - cut);
  out.text(" ".repeat(indent));
  // TeX keeps only this much of the text, so a longer one can seem to fit.
  const kept = Math.max(read + 1 + errorLine - halfErrorLine, errorLine);
  const end = Math.min(text.units.length, kept);
  const fits = end - read + indent <= errorLine;
  const stop = fits ? end : read + errorLine - indent - 3;
  const [lastStart, lastEnd] = out.extentOf(text, stop - 1);
  out.replay(text, read, lastEnd > stop ? lastStart : stop);
  if (!fits) dots();
}

function showList(tex: Engine, { tokens, position, kind }: InputLevel, mark: () => void): void {
  showTokens(tex, tokens, LIST_LIMIT, position, mark);
  if (kind === ListKind.BackedUp && tokens.length === 2 && position === 0) tex.out.afterTokenToReread(tokens[0]);
}

function showLevel(tex: Engine, level: InputLevel, isBottom: boolean): void {
  const { out } = tex;
  const { source } = level;
  out.tally = 0;
  if (source) out.fresh(sourceLabel(source, isBottom));
  else if (level.kind !== ListKind.Macro) out.fresh(`<${listLabel(level)}> `);
  else {
    out.newline();
    printControlSequence(tex, level.macro);
  }
  const labelLength = out.tally;
  let read: number | undefined;
  out.on({ channel: source ? Channel.SourceLine : Channel.Transcript, command: NO_ORIGIN }, () => {
    const text = out.collect((_, { units }) => {
      const mark = (): void => void (read = units.length);
      if (!source) return showList(tex, level, mark);
      const hasEndLineChar = source.units[source.end - 1] === tex.int(Int.EndLineChar);
      tex.hooks.reprint(tex, source, hasEndLineChar ? source.end - 1 : source.end, mark);
    }, Target.Context);
    printSplit(tex, text, read ?? text.units.length, labelLength);
  });
}

/** Shows where the input stands, from the innermost list down to the current file. */
export function showContext(tex: Engine): void {
  const wanted = tex.int(Int.ErrorContextLines);
  let shown = -1;
  for (let depth = tex.depth; depth >= 0; depth--) {
    const level = tex.levels[depth];
    const isTop = depth === tex.depth;
    const isLast = depth === 0 || level.source?.kind === "file";
    if (isTop || isLast || shown < wanted) {
      if (!isTop && !level.source && level.kind === ListKind.BackedUp && level.exhausted) continue;
      showLevel(tex, level, depth === 0);
      shown++;
    } else if (shown === wanted) {
      tex.out.fresh("...");
      shown++;
    }
    if (isLast) return;
  }
}
