// Carries out \openout, \write and \closeout. TeX: The Program, §1370–1374.
import { Channel } from "../../../origins/origin-table.ts";
import { Stream } from "../../../origins/stream.ts";
import type { Engine } from "../../data/engine.ts";
import { type FileName, withDefaultExtension, withoutDotSlash } from "../../data/file-name.ts";
import { Cost, spend } from "../../data/limits.ts";
import type { Setting, WhatsitNode } from "../../data/nodes/nodes.ts";
import { Mode } from "../../data/state/list-state.ts";
import { stringToUnits, unitsToString } from "../../data/state/names.ts";
import { Int } from "../../data/state/slots.ts";
import { Target } from "../../data/state/state.ts";
import { Cs, csToken, Tok, type TokenList } from "../../data/tokens.ts";
import { scanText } from "../../expansion/scan/token-lists.ts";
import { error } from "../../input/errors.ts";
import { createFile } from "../../input/file-prompts.ts";
import { getNext } from "../../input/next-token.ts";
import { insertList, popLevel, pushNamedList } from "../../input/stack.ts";
import { printFileName } from "../../printing/file-names.ts";
import type { Printer } from "../../printing/printer.ts";
import { showTokens } from "../../printing/show-tokens.ts";

export const enum WriteNumber {
  TerminalAndLog = 16,
  LogOnly,
  Shell,
}

const END_WRITE = csToken(Cs.EndWrite);

type WriteNode = Extract<WhatsitNode, { action: "write" }>;

const NO_SWITCHES: readonly Setting[] = [];

export function captureSwitches(tex: Engine, channel: Channel): readonly Setting[] {
  return tex.dialect.spec.textSwitches?.capture(tex, channel) ?? NO_SWITCHES;
}

export function expandUnder(
  tex: Engine,
  switches: readonly Setting[],
  channel: Channel,
  expand: () => TokenList,
): TokenList {
  return tex.dialect.spec.textSwitches?.whileExpanding(tex, switches, channel, expand) ?? expand();
}

/** TeX Live's settings go by the program's name, and a format of another name lends Knuth's TeX that name. */
function logsOpenOut({ dialect, host }: Engine): boolean {
  return host.logsOpenOut ?? (dialect.spec.modern || (host.formatName ?? "tex") !== "tex");
}

function note(tex: Engine, print: (out: Printer) => void): void {
  const { out } = tex;
  const visible = tex.int(Int.TracingOnline) > 0 ? Target.Both : Target.Log;
  out.to(tex.progress.logOpen ? visible : Target.Terminal, () => {
    print(out);
    out.fresh().newline();
  });
}

function close(tex: Engine, number: number): void {
  if (number > 15 || tex.writeStreams[number] < 0) return;
  tex.streams[tex.writeStreams[number]].open = false;
  tex.writeStreams[number] = -1;
}

function open(tex: Engine, number: number, given: FileName): void {
  close(tex, number);
  spend(tex, Cost.File);
  const { name, path, file } = createFile(tex, withDefaultExtension(given, ".tex"), ".tex");
  const stream = Object.assign(new Stream(withoutDotSlash(name), "written"), { path, spelling: file.origins });
  tex.writeStreams[number] = tex.streams.push(stream) - 1;
  if (!tex.progress.logOpen || !logsOpenOut(tex)) return;
  note(tex, (out) => {
    out.fresh(`\\openout${number} = \``);
    printFileName(tex, file);
    out.text("'.");
  });
}

/** Expands a text that has waited for its page. */
export function expandText(tex: Engine, tokens: TokenList): TokenList {
  // The text is read as {text} and an outer mark, so that an unbalanced one cannot eat what follows it.
  insertList(tex, [Tok.CloseBrace, 0, END_WRITE, 0]);
  pushNamedList(tex, tokens, "write");
  insertList(tex, [Tok.OpenBrace, 0]);
  const { list } = tex;
  const { mode } = list;
  list.mode = Mode.None;
  const text = scanText(tex, tex.names.find(stringToUnits("write")), true);
  if (tex.dialect.hasFatalImbalance) list.mode = mode;
  getNext(tex);
  if (tex.token !== END_WRITE) error(tex, "Unbalanced write command");
  while (tex.token !== END_WRITE) getNext(tex);
  list.mode = mode;
  popLevel(tex);
  return text;
}

/** Whether the job is told that it has the restricted kind. No command is run either way. */
export const hasShellEscape = (tex: Engine): boolean =>
  tex.dialect.spec.modern && tex.host.shellEscape === "restricted";

function refuseCommand(tex: Engine, print: () => void): void {
  const command = unitsToString(tex.out.collect(print).units);
  const verdict = hasShellEscape(tex) ? "disabled (restricted)" : "disabled";
  note(tex, (out) => out.fresh("runsystem(").characters(command).text(`)...${verdict}.`));
}

function write(tex: Engine, { stream, tokens, switches, origin }: WriteNode): void {
  const { out, progress } = tex;
  spend(tex, Cost.Text);
  const text = expandUnder(tex, switches, Channel.Write, () => expandText(tex, tokens));
  const print = (): void =>
    out.on({ channel: Channel.Write, command: origin, switches }, () => {
      showTokens(tex, text);
      out.newline();
    });
  if (stream === WriteNumber.Shell) return refuseCommand(tex, print);
  if (stream < 16 && tex.writeStreams[stream] >= 0) {
    out.file = tex.streams[tex.writeStreams[stream]];
    return out.to(Target.File, print);
  }
  out.to(stream === WriteNumber.LogOnly && progress.target === Target.Both ? Target.Log : progress.target, () => {
    out.fresh();
    print();
  });
}

/** Carries out an `\openout`, `\write` or `\closeout`. */
export function performStreamAction(tex: Engine, node: WhatsitNode): void {
  if (node.action === "open") open(tex, node.stream, node.file);
  else if (node.action === "write") write(tex, node);
  else if (node.action === "close") close(tex, node.stream);
}
