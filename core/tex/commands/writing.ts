// \write, \special, \message and their like. TeX: The Program, §1279–1283, 1344–1354, 1375.
import { Channel } from "../../origins/origin-table.ts";
import type { CommandSpec } from "../data/command.ts";
import type { Engine } from "../data/engine.ts";
import { Cost, spend } from "../data/limits.ts";
import { Kind, type WhatsitNode } from "../data/nodes/nodes.ts";
import { SINCE } from "../data/release.ts";
import { Toks } from "../data/state/slots.ts";
import { getExpanded } from "../expansion/expand.ts";
import { scanFileName } from "../expansion/scan/file-names.ts";
import { scanKeyword, scanOptionalEquals } from "../expansion/scan/keywords.ts";
import { scanFourBits, scanInt } from "../expansion/scan/numbers.ts";
import { scanText } from "../expansion/scan/token-lists.ts";
import { beginError, finishError } from "../input/errors.ts";
import { backInput } from "../input/stack.ts";
import type { Text } from "../printing/printer.ts";
import { showTokens } from "../printing/show-tokens.ts";
import { append } from "../typesetting/lists/nest.ts";
import { captureSwitches, expandUnder, performStreamAction, WriteNumber } from "../typesetting/shipout/writes.ts";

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
  const switches = captureSwitches(tex, Channel.Write);
  return { kind: Kind.Whatsit, action: "write", stream, tokens: scanText(tex, cs, false), switches, origin };
}

function scanClose(tex: Engine): WhatsitNode {
  return { kind: Kind.Whatsit, action: "close", stream: scanWriteNumber(tex) };
}

function streamCommand(name: string, scan: (tex: Engine) => WhatsitNode): CommandSpec {
  return { name, execute: (tex) => append(tex, scan(tex)), immediate: (tex) => performStreamAction(tex, scan(tex)) };
}

function immediate(tex: Engine): void {
  getExpanded(tex);
  (tex.meaning.command.immediate ?? backInput)(tex);
}

function special(tex: Engine): void {
  const { cs, origin } = tex;
  const takesKeyword = tex.dialect.spec.modern && tex.dialect.has(SINCE.lateTexts);
  const isLate = takesKeyword && scanKeyword(tex, "shipout");
  const switches = captureSwitches(tex, Channel.Special);
  const tokens = expandUnder(tex, switches, Channel.Special, () => scanText(tex, cs, !isLate));
  append(tex, { kind: Kind.Whatsit, action: "special", tokens, switches, origin, ...(isLate && { isLate }) });
}

/** Scans a message. Returns its text, and a function that prints it. */
function scanMessage(tex: Engine): [Text, () => void] {
  const { out } = tex;
  const occasion = { channel: Channel.Message, command: tex.origin };
  const tokens = scanText(tex, tex.cs, true);
  spend(tex, Cost.Text);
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
  streamCommand("openout", scanOpen),
  streamCommand("write", scanWrite),
  streamCommand("closeout", scanClose),
  { name: "immediate", execute: immediate },
  { name: "special", execute: special },
  { name: "message", execute: message },
  { name: "errmessage", execute: errorMessage },
];
