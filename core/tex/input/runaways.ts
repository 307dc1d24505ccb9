// Recovery when a file ends, or an outer command comes, in the middle of an argument or text.
// TeX: The Program, §306, 336–339.
import { NO_ORIGIN } from "../../origins/origin-table.ts";
import { Cmd } from "../data/command.ts";
import { type Engine, ParInArgument, Scanning } from "../data/engine.ts";
import { Mode } from "../data/state/list-state.ts";
import { Int } from "../data/state/slots.ts";
import { Cat, Cs, csToken, Tok } from "../data/tokens.ts";
import { printName, showTokens } from "../printing/show-tokens.ts";
import { beginError, fatalError, finishError, finishErrorInserting } from "./errors.ts";
import { backList, insertList } from "./stack.ts";

/** What is shown of a runaway text ends this far before `error_line`. */
const ROOM_FOR_ETC = 10;

const WORDS = new Map([
  [Scanning.Definition, ["definition", "definition"]],
  [Scanning.Argument, ["argument", "use"]],
  [Scanning.Preamble, ["preamble", "preamble"]],
  [Scanning.Text, ["text", "text"]],
]);

export function showRunaway(tex: Engine): void {
  const words = WORDS.get(tex.scanning);
  if (!words) return;
  tex.out.fresh(`Runaway ${words[0]}?`).newline();
  const { scanned, scannedFrom } = tex;
  showTokens(tex, scanned.values.slice(scannedFrom, scanned.length), tex.host.widths.errorLine - ROOM_FOR_ETC);
}

/** The tokens that bring the current scan to an end. */
function closingTokens(tex: Engine): number[] {
  if (tex.scanning === Scanning.Argument) {
    tex.parInArgument = ParInArgument.Expected;
    return [tex.int(Int.ParToken), NO_ORIGIN];
  }
  if (tex.scanning !== Scanning.Preamble) return [Tok.CloseBrace, NO_ORIGIN];
  tex.alignState = -1_000_000;
  return [csToken(Cs.FrozenCr), NO_ORIGIN, Tok.CloseBrace, NO_ORIGIN];
}

/** Whether an outer command, or the end of a file, is an error now. */
export const forbidsOuter = (tex: Engine): boolean =>
  tex.scanning !== Scanning.Nothing && tex.int(Int.SuppressOuterError) === 0;

/** A file has ended, or an outer command has come, in the middle of something. */
export function recoverFromRunaway(tex: Engine, forbidden: boolean): void {
  tex.deletionsAllowed = false;
  const words = WORDS.get(tex.scanning);
  if (words) {
    showRunaway(tex);
    beginError(tex, `${forbidden ? "Forbidden control sequence found" : "File ended"} while scanning ${words[1]} of `);
    insertList(tex, closingTokens(tex));
    printName(tex, tex.scanningFor);
    finishError(tex);
  } else {
    const { negated, name } = tex.conditions[tex.conditions.length - 1];
    beginError(
      tex,
      `Incomplete ${negated ? "\\unless" : ""}\\${name}; all text was ignored after line ${tex.skipLine}`,
    );
    finishErrorInserting(tex, csToken(Cs.FrozenFi));
  }
  tex.deletionsAllowed = true;
}

/** The current token is outer: it is read again later, and a space takes its place. */
export function checkOuter(tex: Engine): void {
  if (tex.cs === Cs.EndWrite && tex.list.mode === Mode.None && tex.dialect.hasFatalImbalance) {
    fatalError(tex, "Unbalanced write command");
  }
  if (tex.input.source?.kind !== "read") backList(tex, [tex.token, tex.origin]);
  recoverFromRunaway(tex, true);
  tex.token = Tok.Space;
  tex.cmd = Cmd.Space;
  tex.meaning = tex.characterMeanings[Cat.Space];
}
