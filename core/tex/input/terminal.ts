// Reads a line that the user types. TeX: The Program, §37, 71.
import type { Engine } from "../data/engine.ts";
import { fatalError } from "./errors.ts";
import { Target } from "../data/state/state.ts";
import { LineSource } from "../data/state/line-source.ts";

/** Gives typed bytes the conversion that a line of a file gets. */
export function convertTypedLine(tex: Engine, bytes: Uint8Array, isCommandLine = false): LineSource {
  const line = new LineSource("terminal");
  line.isCommandLine = isCommandLine;
  const units = Array.from(bytes);
  while (units.at(-1) === 32) units.pop();
  line.setLine(units);
  tex.hooks.convertLine(tex, line);
  return line;
}

/** Asks the user for a line, and copies it to the log. */
export function promptLine(tex: Engine, prompt: string, showsErrHelp = false): number[] {
  const { out, progress } = tex;
  out.text(prompt);
  const typed = tex.host.readTerminal(out.terminal.bytes());
  if (typed === undefined) {
    // The real engine forgets the current line here, so the context shows it empty.
    if (tex.input.source) tex.input.source.units.length = 0;
    fatalError(tex, "End of file on the terminal!", showsErrHelp);
  }
  const line = convertTypedLine(tex, typed);
  out.terminal.column = 0;
  out.to(progress.target & ~Target.Terminal, () => {
    tex.hooks.reprint(tex, line, line.end, () => undefined);
    out.newline();
  });
  return line.units;
}
