// encTeX's ten primitives, and its dialect.
import { NO_ORIGIN } from "../../origins/origin-table.ts";
import { codeTable } from "../../tex/commands/codes.ts";
import { parameters } from "../../tex/commands/parameters.ts";
import { Cmd, type CommandSpec, ignore } from "../../tex/data/command.ts";
import type { DialectSpec } from "../../tex/data/dialect.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { spend } from "../../tex/data/limits.ts";
import { Int, Page } from "../../tex/data/state/slots.ts";
import { Target } from "../../tex/data/state/state.ts";
import { Cs } from "../../tex/data/tokens.ts";
import { writeWord } from "../../tex/expansion/define.ts";
import { getExpanded } from "../../tex/expansion/expand.ts";
import { scanInt } from "../../tex/expansion/scan/numbers.ts";
import { backError, commandError, error } from "../../tex/input/errors.ts";
import { getNext } from "../../tex/input/next-token.ts";
import { nextCharacter, reprint, scanName } from "./input.ts";
import { EncTexPrinter } from "./printer.ts";
import { TEXT_SWITCHES } from "./switches.ts";

const BOTH_SIDES = { input: true, output: true, keep: -1, noexpand: false };

/** Takes the current token if it is of this kind. */
function skip(tex: Engine, cmd: Cmd): boolean {
  if (tex.cmd !== cmd) return false;
  getExpanded(tex);
  return true;
}

/** Scans the prefix of a declaration. The first token of the byte sequence is then the current one. */
function scanPrefix(tex: Engine, toControlSequence: boolean): typeof BOTH_SIDES {
  getExpanded(tex);
  skip(tex, Cmd.Space);
  if (skip(tex, Cmd.Subscript)) return { ...BOTH_SIDES, [skip(tex, Cmd.Subscript) ? "input" : "output"]: false };
  if (toControlSequence && skip(tex, Cmd.Relax)) return { ...BOTH_SIDES, input: false, noexpand: true };
  if (!toControlSequence || tex.cmd !== Cmd.Parameter) return BOTH_SIDES;
  const keep = Math.max(0, scanInt(tex));
  getExpanded(tex);
  return { ...BOTH_SIDES, output: false, keep };
}

function declare(tex: Engine): void {
  // A declaration that a macro makes is placed at the line being read, which is where its bytes are chosen.
  const start = tex.input.source ? tex.origin : NO_ORIGIN;
  // The real engine turns the terminal back on here, even in \batchmode.
  tex.progress.target = tex.progress.logOpen ? Target.Both : Target.Terminal;
  getNext(tex);
  const toControlSequence = tex.cs !== Cs.None;
  const target = toControlSequence ? tex.cs : tex.code;
  const prefix = scanPrefix(tex, toControlSequence);
  const bytes: number[] = [];
  for (; tex.cs === Cs.None; getExpanded(tex)) bytes.push(tex.code);
  spend(tex, 8 * bytes.length);
  if (!tex.is("endmubyte")) backError(tex, "Missing \\endmubyte inserted");
  if (bytes.length === 0 && prefix.input) return error(tex, "The empty <byte sequence>, \\mubyte ignored");
  const origin =
    start === NO_ORIGIN ? tex.place || tex.commandOrigin : tex.origins.join([start, tex.source.lastOrigin]);
  tex.mubyte.declare({ bytes, target, toControlSequence, ...prefix, origin, clock: tex.origins.clock });
}

/** These tables know no groups. */
function vector(name: string, page: Page): CommandSpec {
  return codeTable(name, page, 255, (tex, slot, value) => writeWord(tex, slot, value, tex.commandOrigin));
}

const COMMANDS: CommandSpec[] = [
  { name: "mubyte", assign: declare },
  { name: "endmubyte", execute: (tex) => commandError(tex, "Extra ") },
  { name: "noconvert", assign: ignore },
  ...parameters("integer", Int.MubyteIn, "mubytein mubyteout mubytelog specialout"),
  vector("xordcode", Page.Xord),
  vector("xchrcode", Page.Xchr),
  vector("xprncode", Page.Xprn),
];

function announce(tex: Engine, where: "terminal" | "log"): string[] {
  const lines = [` encTeX v. Jun. 2004, reencoding enabled${where === "terminal" ? "." : ""}`];
  return tex.host.tcxPath === undefined ? lines : [...lines, " (\\xordcode, \\xchrcode, \\xprncode overridden by TCX)"];
}

export function withEncTex(base: DialectSpec): DialectSpec {
  return {
    ...base,
    name: `${base.name}+enc`,
    commands: [...base.commands, ...COMMANDS],
    hooks: { ...base.hooks, nextCharacter, scanName, reprint, createPrinter: (tex) => new EncTexPrinter(tex) },
    textSwitches: TEXT_SWITCHES,
    announce,
  };
}
