// Error messages, fatal errors and overflows. The built-in help paragraphs are left out on purpose.
// TeX: The Program, §72–98, 327.
import { NO_ORIGIN, type Origin } from "../../origins/origin-table.ts";
import { type Engine, Scanning } from "../data/engine.ts";
import { Cost, spend } from "../data/limits.ts";
import { SINCE } from "../data/release.ts";
import { Toks } from "../data/state/slots.ts";
import { Interaction, Severity, StreamId, Target } from "../data/state/state.ts";
import type { Token } from "../data/tokens.ts";
import { showContext } from "../printing/context.ts";
import { resetTarget } from "../printing/log-file.ts";
import type { Printer } from "../printing/printer.ts";
import { printCurrentCommand, showTokens } from "../printing/show-tokens.ts";
import { askUser } from "./error-dialogue.ts";
import { openLog } from "./file-prompts.ts";
import { backInput, insertToken } from "./stack.ts";

const MAX_ERRORS = 100;
const CALLS_KEPT = 12;

/** Thrown when TeX itself gives up. */
export class Abort extends Error {}

/** Thrown where the real program exits on the spot, without its closing lines. */
export class Exit extends Abort {}

const errorStream = (tex: Engine): StreamId => (tex.progress.logOpen ? StreamId.Log : StreamId.Terminal);

/** Starts an error message, which the caller may print more of before `finishError`. */
export function beginError(tex: Engine, phrase = ""): Printer {
  tex.host.beforeError(tex, phrase);
  return printErrorStart(tex, phrase);
}

export function printErrorStart(tex: Engine, phrase: string): Printer {
  tex.out.fresh();
  tex.errorStart = tex.streams[errorStream(tex)].length;
  const file = tex.host.fileLineError ? tex.lineSources().find((source) => source.kind === "file") : undefined;
  if (file === undefined || file.file < 0) return tex.out.text("! ").phrase(phrase);
  return tex.out.text(`${file.path}:${file.number}: `).phrase(phrase);
}

function callsUnderWay(tex: Engine): Origin[] {
  const open = tex.levels.slice(Math.max(0, tex.depth + 1 - CALLS_KEPT), tex.depth + 1).map(({ caller }) => caller);
  if (tex.scanning === Scanning.Argument) open.push(tex.argumentsFor);
  return open.filter((origin) => origin !== NO_ORIGIN).reverse();
}

/** Ends the message, shows the context and records both. */
export function showErrorContext(tex: Engine): void {
  const stream = errorStream(tex);
  const messageEnd = tex.streams[stream].length;
  showContext(tex);
  const end = tex.streams[stream].length;
  tex.errors.push({
    origin: tex.place,
    token: tex.origin,
    calls: callsUnderWay(tex),
    stream,
    start: Math.min(tex.errorStart, messageEnd),
    messageEnd,
    end,
  });
}

/** Where the real engine has a help paragraph of its own, we only keep the empty line after it. */
const enum Help {
  None,
  LeftOut,
  ErrHelp,
}

function logHelp(tex: Engine, help: Help): void {
  const { out, progress } = tex;
  out.to(progress.interaction === Interaction.Batch ? progress.target : progress.target & ~Target.Terminal, () => {
    if (help === Help.ErrHelp) {
      out.newline();
      showTokens(tex, tex.eq.tokens(Toks.ErrHelp));
    }
    return help === Help.LeftOut ? out.fresh() : out.newline();
  });
  out.newline();
}

function carryOn(tex: Engine, help: Help): void {
  const { out, progress } = tex;
  if (tex.host.haltOnError) {
    if (tex.dialect.has(SINCE.helpBeforeHalting)) logHelp(tex, help);
    progress.severity = Severity.Fatal;
    throw new Abort();
  }
  if (progress.interaction === Interaction.ErrorStop) return askUser(tex, help === Help.ErrHelp);
  if (++progress.errorCount === MAX_ERRORS) {
    out.fresh(`(That makes ${MAX_ERRORS} errors; please try again.)`);
    progress.severity = Severity.Fatal;
    throw new Abort();
  }
  logHelp(tex, help);
}

function noteError(tex: Engine): void {
  if (tex.progress.severity < Severity.Error) tex.progress.severity = Severity.Error;
  spend(tex, Cost.Error);
  tex.out.text(".");
}

export function finishError(tex: Engine, showsErrHelp = false): void {
  noteError(tex);
  showErrorContext(tex);
  carryOn(tex, showsErrHelp ? Help.ErrHelp : Help.LeftOut);
}

/** Ends the output of a `\show`, which TeX treats as an error that does not count. */
export function finishShow(tex: Engine): void {
  if (tex.progress.interaction < Interaction.ErrorStop) tex.progress.errorCount--;
  noteError(tex);
  showContext(tex);
  carryOn(tex, Help.None);
}

export function error(tex: Engine, phrase: string): void {
  beginError(tex, phrase);
  finishError(tex);
}

/** An error after which the current token is read again. */
export function backError(tex: Engine, phrase: string): void {
  backInput(tex);
  error(tex, phrase);
}

/** Finishes an error by putting a token in front of the input. */
export function finishErrorInserting(tex: Engine, token: Token, origin?: Origin): void {
  insertToken(tex, token, origin);
  finishError(tex);
}

/** An error whose message names the current command between two phrases. */
export function commandError(tex: Engine, before: string, after = ""): void {
  beginCommandError(tex, before, after);
  finishError(tex);
}

export function beginCommandError(tex: Engine, before: string, after = ""): void {
  beginError(tex, before);
  printCurrentCommand(tex);
  tex.out.phrase(after);
}

export function reportIllegalCase(tex: Engine): void {
  commandError(tex, "You can't use `", `' in ${tex.list.modeName}`);
}

export function prepareToGiveUp(tex: Engine): void {
  tex.out.reset();
  if (tex.progress.jobName === undefined) openLog(tex);
  resetTarget(tex);
}

function endWith(tex: Engine, help: Help, reason?: string): never {
  const { progress, out } = tex;
  if (progress.interaction === Interaction.ErrorStop) progress.interaction = Interaction.Scroll;
  if (progress.logOpen) {
    noteError(tex);
    showErrorContext(tex);
    if (reason !== undefined) out.to(Target.Log, () => out.fresh(reason));
    carryOn(tex, help);
  }
  progress.severity = Severity.Fatal;
  throw new Abort();
}

export function giveUp(tex: Engine, reason?: string, hasHelp = true): never {
  endWith(tex, hasHelp ? Help.LeftOut : Help.None, reason);
}

/** A job that ends while it asks about an `\errmessage` shows that one's `\errhelp` in place of the reason. */
export function fatalError(tex: Engine, reason: string, showsErrHelp = false): never {
  prepareToGiveUp(tex);
  beginError(tex, "Emergency stop");
  if (showsErrHelp) endWith(tex, Help.ErrHelp);
  giveUp(tex, reason);
}

/** One of the real engine's own capacities has run out. */
export function overflow(tex: Engine, what: string, size: number): never {
  prepareToGiveUp(tex);
  beginError(tex, `TeX capacity exceeded, sorry [${what}=${size}]`);
  giveUp(tex);
}
