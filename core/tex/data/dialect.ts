import type { Origin } from "../../origins/origin-table.ts";
import { Cmd, Command, type CommandSpec, type Meaning } from "./command.ts";
import type { Engine } from "./engine.ts";
import type { parseMetrics } from "./fonts/metrics.ts";
import type { LineSource } from "./state/line-source.ts";
import type { Printer, Text } from "../printing/printer.ts";
import type { Token } from "./tokens.ts";

/** The places where engines differ by more than their primitives. */
export interface Hooks {
  /** Turns the raw bytes of a line just read into what the tokenizer sees. The terminal has no `file`. */
  readonly convertLine: (tex: Engine, line: LineSource, file?: LineSource) => void;
  /** Takes the next character off the line, as a token of its category, and sets `tex.origin`. */
  readonly nextCharacter: (tex: Engine, line: LineSource) => Token;
  /** Takes what follows an escape character off the line, sets `tex.origin`, and gives the control sequence. */
  readonly scanName: (tex: Engine, line: LineSource) => number;
  /** Prints a line up to `end`, and calls `atPosition` on getting to where the tokenizer stands. */
  readonly reprint: (tex: Engine, line: LineSource, end: number, atPosition: () => void) => void;
  /** Turns what `\string` or `\meaning` printed into tokens. */
  readonly retokenize: (tex: Engine, text: Text, command: Origin) => number[];
  readonly createPrinter: (tex: Engine) => Printer;
}

/** For a dialect with characters of several bytes, whose tokens have categories above 15. */
export interface WideCharacters {
  /** The error for a long name after a backquote. */
  readonly improperConstant: string;
  /** How a character is spelled in names and printed strings. */
  readonly unitsOf: (code: number) => number[];
  /** Scans the number after `\char` and makes that character, wide or not, the current token. */
  readonly readCharNumber: (tex: Engine) => void;
  /** For a wide glyph of this origin, its number in the DVI file. */
  readonly dviCode: (tex: Engine, origin: Origin) => number | undefined;
  /** Convert a file's name to and from that in the file system. */
  readonly externalName: (tex: Engine, units: readonly number[]) => string;
  readonly internalName: (name: string) => number[];
}

export interface DialectSpec {
  /** A format only loads into the dialect of the same name. */
  readonly name: string;
  /** Of two with one name, the later counts. */
  readonly commands: readonly CommandSpec[];
  readonly hooks: Hooks;
  /** Whether e-TeX's extended mode is on. */
  readonly extended: boolean;
  /** True for TeX Live's engines other than Knuth's, which log `\openout` and restrict `\write18`. */
  readonly modern: boolean;
  /** Whether `\tracinglostchars=3` makes a missing character an error. Default: `modern`. */
  readonly hasLostCharsError?: boolean;
  /** Default: 256. */
  readonly registerCount?: number;
  /** Units besides `em` and `ex` whose size depends on the moment. Default: none. */
  readonly relativeUnits?: readonly (readonly [name: string, size: (tex: Engine) => number])[];
  /** Units besides TeX's, with their size in points as a fraction. Default: none. */
  readonly fixedUnits?: readonly (readonly [name: string, points: number, per: number])[];
  readonly wide?: WideCharacters;
  /** Where lists and boxes have a direction, the words for one. */
  readonly describeDirection?: (direction: number) => string;
  /** Whether a TCX file or `-8bit` only decides what is printable when a format is made. Default: false. */
  readonly printabilityIsDumped?: boolean;
  /** Reads a metric file, or throws `BadMetrics`. Default: the reader of TFM files. */
  readonly parseMetrics?: typeof parseMetrics;
  /** The lines that follow the banner. */
  readonly announce?: (tex: Engine, where: "terminal" | "log") => string[];
  /** Sets the initial values of the dialect's own tables. */
  readonly initialize?: (tex: Engine) => void;
}

export class Dialect {
  readonly commands = new Map<string, Command>();
  /** The meaning that stands for all characters of a category. */
  readonly characters: Meaning[] = [];

  constructor(readonly spec: DialectSpec) {
    for (const each of spec.commands) this.commands.set(each.name, new Command(each));
    const relax = this.meaning("relax");
    for (let cmd = 0; cmd <= Cmd.LastCharacter; cmd++) {
      this.characters.push(this.commands.get(characterCommandName(cmd))?.meaning ?? relax);
    }
  }

  command(name: string): Command {
    const command = this.commands.get(name);
    if (!command) throw new Error(`${this.spec.name} has no command named ${name}`);
    return command;
  }

  meaning(name: string): Meaning {
    return this.command(name).meaning;
  }
}

export function characterCommandName(category: number): string {
  return `character of category ${category}`;
}
