// \openin, \closein and \read. TeX: The Program, §482–486, 1225, 1275.
import type { CommandSpec } from "../data/command.ts";
import { type Engine, Scanning } from "../data/engine.ts";
import { scanFileName } from "../expansion/scan/file-names.ts";
import { openTextFile } from "../input/files.ts";
import { LineSource } from "../data/state/line-source.ts";
import { appendEndLineChar, readFileLine } from "../input/lines.ts";
import { getNext } from "../input/next-token.ts";
import { showRunaway } from "../input/runaways.ts";
import { beginScan, endScan } from "../input/scans.ts";
import { popLevel, pushSource } from "../input/stack.ts";
import { promptLine } from "../input/terminal.ts";
import { END_OF_READ } from "../input/tokenizer.ts";
import { error, fatalError } from "../input/errors.ts";
import { printName } from "../printing/show-tokens.ts";
import { scanDefinable, scanKeyword, scanOptionalEquals } from "../expansion/scan/keywords.ts";
import { scanFourBits, scanInt } from "../expansion/scan/numbers.ts";
import { Interaction } from "../data/state/state.ts";
import { Tok } from "../data/tokens.ts";
import { defineMacro } from "./definitions.ts";

const BALANCED = 1_000_000;
const TERMINAL = 16;

function openIn(tex: Engine): void {
  const stream = scanFourBits(tex);
  tex.readStreams[stream] = undefined;
  scanOptionalEquals(tex);
  const opened = openTextFile(tex, scanFileName(tex), "probe");
  if (opened) tex.readStreams[stream] = Object.assign(new LineSource("file"), { file: opened.source });
}

function readFromTerminal(tex: Engine, line: LineSource, prompted: number | undefined): void {
  if (tex.progress.interaction <= Interaction.Nonstop) {
    fatalError(tex, "*** (cannot \\read from terminal in nonstop modes)");
  }
  if (prompted !== undefined) {
    tex.out.newline();
    printName(tex, prompted);
  }
  line.setLine(promptLine(tex, prompted === undefined ? "" : "="));
}

function readFromFile(tex: Engine, line: LineSource, file: LineSource): void {
  file.number++;
  if (readFileLine(tex, file, line)) return;
  tex.readStreams[line.readNumber] = undefined;
  if (tex.alignState === BALANCED) return;
  showRunaway(tex);
  tex.alignState = BALANCED;
  error(tex, "File ended within \\read");
}

function tokenizeLine(tex: Engine): void {
  for (getNext(tex); tex.token !== END_OF_READ; getNext(tex)) {
    if (tex.alignState < BALANCED) {
      while (tex.token !== END_OF_READ) getNext(tex);
      tex.alignState = BALANCED;
      return;
    }
    tex.scanned.pushToken(tex.token, tex.origin);
  }
}

/** A command like `\read`. `takeLine` adds the tokens of the current line to `tex.scanned`. */
export function reader(name: string, takeLine: (tex: Engine) => void): CommandSpec {
  return {
    name,
    assign(tex, global) {
      const number = scanInt(tex);
      if (!scanKeyword(tex, "to")) error(tex, "Missing `to' inserted");
      const cs = scanDefinable(tex);
      const outer = beginScan(tex);
      tex.scanned.pushToken(Tok.EndMatch, 0);
      const { alignState } = tex;
      Object.assign(tex, { scanning: Scanning.Definition, scanningFor: cs, alignState: BALANCED });
      let prompted = number < 0 ? undefined : cs;
      do {
        const line = new LineSource("read");
        line.readNumber = number < 0 || number > 15 ? TERMINAL : number;
        pushSource(tex, line);
        const file = tex.readStreams[line.readNumber];
        if (file) readFromFile(tex, line, file);
        else {
          readFromTerminal(tex, line, prompted);
          prompted = undefined;
        }
        appendEndLineChar(tex, line);
        takeLine(tex);
        popLevel(tex);
      } while (tex.alignState !== BALANCED);
      tex.scanning = Scanning.Nothing;
      tex.alignState = alignState;
      defineMacro(tex, cs, endScan(tex, outer), 0, global);
    },
  };
}

export const READING_COMMANDS: CommandSpec[] = [
  { name: "openin", execute: openIn },
  { name: "closein", execute: (tex) => void (tex.readStreams[scanFourBits(tex)] = undefined) },
  reader("read", tokenizeLine),
];
