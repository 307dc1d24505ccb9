// Reads the next line of a file, of the terminal or of a \scantokens. TeX: The Program, §31, 360–363.
import { StepKind } from "../../origins/origin-table.ts";
import type { Engine } from "../data/engine.ts";
import { noteHeadway, spend } from "../data/limits.ts";
import type { LineSource } from "../data/state/line-source.ts";
import { Int, Page, Toks } from "../data/state/slots.ts";
import { Interaction, Target } from "../data/state/state.ts";
import { fatalError, overflow } from "./errors.ts";
import { openLog } from "./file-prompts.ts";
import { warnOfOpenNesting } from "./nesting-warnings.ts";
import { forbidsOuter, recoverFromRunaway } from "./runaways.ts";
import { popLevel, pushNamedList } from "./stack.ts";
import { promptLine } from "./terminal.ts";

export const BUFFER_SIZE = 200_000;
const LF = 10;
const CR = 13;
const SPACE = 32;

export function applyXord(tex: Engine, line: LineSource): void {
  const { units } = line;
  const { words, causes } = tex.eq;
  for (let at = 0; at < units.length; at++) {
    const slot = Page.Xord + units[at];
    if (words[slot] === units[at]) continue;
    const origins = line.listOrigins(tex.origins);
    origins[at] = tex.origins.note(tex.origins.add(StepKind.Xord, origins[at], words[slot], 0, causes[slot]));
    units[at] = words[slot];
  }
}

/** Loads a file's next line, which LF, CR or CRLF ends, without its trailing spaces. False at the end of the file. */
export function readFileLine(tex: Engine, file: LineSource, into: LineSource = file): boolean {
  const source = tex.origins.sources[file.file];
  const { bytes } = source;
  const start = file.next;
  if (start >= bytes.length) return false;
  let end = start;
  while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
  file.next = end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1);
  const address = tex.origins.addLine(file.file, file.number, start, end - start);
  if (end - start >= BUFFER_SIZE) overflow(tex, "buffer size", BUFFER_SIZE);
  noteHeadway(tex, source, file.next);
  spend(tex, 1 + ((end - start) >> 3));
  while (end > start && bytes[end - 1] === SPACE) end--;
  for (let at = start; at < end; at++) tex.draft.push(bytes[at]);
  into.setLine(tex.draft.finish(), undefined, address);
  tex.hooks.convertLine(tex, into, file);
  if (into.origins) into.origins[into.units.length] = tex.origins.span(address + end - start, 1);
  // Bytes that have no line end and that conversion has swallowed, such as a last escape sequence, are no line.
  return into.end > 0 || file.next <= bytes.length || bytes.includes(SPACE, start);
}

function readStoredLine(source: LineSource): boolean {
  if (source.next >= source.storedLines.length) return false;
  const { units, origins } = source.storedLines[source.next++];
  source.setLine(units.slice(), origins.slice());
  return true;
}

export function appendEndLineChar(tex: Engine, line: LineSource): void {
  const code = tex.eq.words[Int.EndLineChar];
  if (code >= 0 && code < 256) line.units.push(code);
}

/** Makes a line just read ready for the tokenizer. Under `\pausing` the user may replace it first. */
export function firmUpLine(tex: Engine, line: LineSource): void {
  if (tex.int(Int.Pausing) > 0 && tex.progress.interaction > Interaction.Nonstop) {
    tex.out.newline();
    tex.hooks.reprint(tex, line, line.end, () => undefined);
    const typed = promptLine(tex, "=>");
    if (typed.length > 0) line.setLine(typed);
  }
  appendEndLineChar(tex, line);
}

function closeSource(tex: Engine, source: LineSource): void {
  if (tex.int(Int.TracingNesting) > 0) warnOfOpenNesting(tex);
  if (source.announced) {
    tex.out.text(")");
    tex.progress.openFiles--;
  }
  tex.progress.endingInput = false;
  popLevel(tex);
  if (forbidsOuter(tex)) recoverFromRunaway(tex, false);
}

function advanceTerminal(tex: Engine, line: LineSource): void {
  if (tex.depth > 0) return popLevel(tex);
  if (tex.progress.target < Target.Log) openLog(tex);
  if (tex.progress.interaction <= Interaction.Nonstop) fatalError(tex, "*** (job aborted, no legal \\end found)");
  const code = tex.int(Int.EndLineChar);
  if (line.end === (code >= 0 && code < 256 ? 1 : 0)) tex.out.fresh("(Please type a command or say `\\end')");
  tex.out.newline();
  line.setLine(promptLine(tex, "*"));
  appendEndLineChar(tex, line);
}

/** Moves on when the top source's line is used up. */
export function advanceLine(tex: Engine, source: LineSource): void {
  if (source.kind === "terminal") return advanceTerminal(tex, source);
  source.number++;
  if (tex.progress.endingInput) return closeSource(tex, source);
  if (source.kind === "file" ? readFileLine(tex, source) : readStoredLine(source)) return firmUpLine(tex, source);
  const everyEof = tex.eq.tokens(Toks.EveryEof);
  if (everyEof.length === 0 || source.everyEofRead) return closeSource(tex, source);
  source.everyEofRead = true;
  source.setLine([]);
  pushNamedList(tex, everyEof, "everyeof");
}
