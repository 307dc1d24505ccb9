import { Channel } from "../../origins/origin-table.ts";
import { Cmd, type CommandSpec } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { getExpanded } from "../expansion/expand.ts";
import { scanFileName } from "../expansion/scan/file-names.ts";
import { backInput } from "../input/stack.ts";
import { beginError, finishError } from "../input/errors.ts";
import type { Text } from "../printing/printer.ts";
import { showTokens } from "../printing/show-tokens.ts";
import { scanOptionalEquals } from "../expansion/scan/keywords.ts";
import { scanFourBits, scanInt } from "../expansion/scan/numbers.ts";
import { scanText } from "../expansion/scan/token-lists.ts";
import { performStreamAction, suppressesExpansion, WriteNumber } from "../typesetting/shipout/writes.ts";
import { Int, Toks } from "../data/state/slots.ts";
import { append } from "../typesetting/lists/nest.ts";
import { Kind, type Setting, type WhatsitNode } from "../data/nodes/nodes.ts";

/** encTeX has seven bits for a switch in a node. */
function settingOf(tex: Engine, slot: number): Setting {
  return { value: Math.max(-64, Math.min(63, tex.int(slot))), cause: tex.eq.causes[slot] };
}

function scanWriteNumber(tex: Engine): number {
  const number = scanInt(tex);
  if (number < 0) return WriteNumber.LogOnly;
  return number > 15 && number !== WriteNumber.Shell ? WriteNumber.TerminalAndLog : number;
}

function scanOpen(tex: Engine): WhatsitNode {
  const stream = scanFourBits(tex);
  scanOptionalEquals(tex);
  return { kind: Kind.Whatsit, action: "open", stream, file: scanFileName(tex) };
}

function scanWrite(tex: Engine): WhatsitNode {
  const { cs, origin } = tex;
  const stream = scanWriteNumber(tex);
  const mubyteOut = settingOf(tex, Int.MubyteOut);
  return { kind: Kind.Whatsit, action: "write", stream, tokens: scanText(tex, cs, false), mubyteOut, origin };
}

function scanClose(tex: Engine): WhatsitNode {
  return { kind: Kind.Whatsit, action: "close", stream: scanWriteNumber(tex) };
}

const STREAM_ACTIONS = [
  ["openout", scanOpen],
  ["write", scanWrite],
  ["closeout", scanClose],
] as const;

function immediate(tex: Engine): void {
  getExpanded(tex);
  if (tex.cmd === Cmd.Stream) performStreamAction(tex, STREAM_ACTIONS[tex.code][1](tex));
  else backInput(tex);
}

function special(tex: Engine): void {
  const { cs, origin } = tex;
  const specialOut = settingOf(tex, Int.SpecialOut);
  const mubyteOut = settingOf(tex, Int.MubyteOut);
  const usesTable = specialOut.value === 2 || specialOut.value === 3;
  if (usesTable && suppressesExpansion(mubyteOut.value)) tex.unexpandable = tex.mubyte.byControlSequence;
  const tokens = scanText(tex, cs, true);
  tex.unexpandable = undefined;
  append(tex, { kind: Kind.Whatsit, action: "special", tokens, specialOut, mubyteOut, origin });
}

/** Scans a message. Returns its text, and a function that prints it. */
function scanMessage(tex: Engine): [Text, () => void] {
  const { out } = tex;
  const occasion = { channel: Channel.Message, command: tex.origin };
  const tokens = scanText(tex, tex.cs, true);
  const text = out.collect(() => out.on(occasion, () => showTokens(tex, tokens)));
  return [text, () => out.on(occasion, () => out.message(text))];
}

function message(tex: Engine): void {
  const [text, print] = scanMessage(tex);
  tex.out.separate(text.units.length);
  print();
}

function errorMessage(tex: Engine): void {
  const [, print] = scanMessage(tex);
  beginError(tex);
  print();
  finishError(tex, tex.eq.tokens(Toks.ErrHelp).length > 0);
}

export const WRITING_COMMANDS: CommandSpec[] = [
  ...STREAM_ACTIONS.map(([name, scan], code): CommandSpec => ({
    name,
    cmd: Cmd.Stream,
    code,
    execute: (tex) => append(tex, scan(tex)),
  })),
  { name: "immediate", execute: immediate },
  { name: "special", execute: special },
  { name: "message", execute: message },
  { name: "errmessage", execute: errorMessage },
];
