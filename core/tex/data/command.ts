// What a command is: its class, its handlers, and the meaning that a control sequence holds.
// TeX: The Program, §207–210, 298.
import { NO_ORIGIN, type Origin } from "../../origins/origin-table.ts";
import type { Engine } from "./engine.ts";
import type { Glue } from "./nodes/glue.ts";
import type { DelimiterCode, Field, MathCode } from "./nodes/noads.ts";
import type { Leaders } from "./nodes/nodes.ts";
import { NO_TOKENS, type TokenList } from "./tokens.ts";

/** The classes of command that scanning has to tell apart. Those of characters equal their categories. */
export const enum Cmd {
  Relax,
  LeftBrace,
  RightBrace,
  MathShift,
  Tab,
  Cr,
  Parameter,
  Superscript,
  Subscript,
  EndV,
  Space,
  Letter,
  Other,
  /** Up to here, the numbers are free for a dialect's own character categories. */
  LastCharacter = 23,
  /** Nothing but its handlers sets it apart. */
  Ordinary,
  CharGiven,
  CharNumber,
  NoBoundary,
  Rule,
  HSkip,
  VSkip,
  MSkip,
  Omit,
  NoAlign,
  Prefix,
  Def,
  /** From here on, commands expand. */
  Expandable,
  Undefined,
  If,
  FiOrElse,
  Macro,
  /** From here on, commands are outer. */
  OuterMacro,
  EndTemplate,
  DontExpand,
}

export const enum Level {
  Integer,
  Dimension,
  Glue,
  MuGlue,
  Font,
  Tokens,
}

/** How a command is read as an internal quantity. `read` scans whatever follows the command. */
export type Quantity =
  | { readonly level: Level.Integer | Level.Dimension | Level.Font; readonly read: (tex: Engine) => number }
  | { readonly level: Level.Glue | Level.MuGlue; readonly read: (tex: Engine) => Glue }
  | { readonly level: Level.Tokens; readonly read: (tex: Engine) => TokenList };

/** What a quantity is wanted for. */
export type QuantityUse = "the" | "integer" | "other";

export type Handler = (tex: Engine) => void;

/** A handler starts with its own command as the current token. */
export interface CommandSpec {
  readonly name: string;
  /** Default: `Expandable` with `expand`, else `Ordinary`. */
  readonly cmd?: Cmd;
  /** Default: 0. */
  readonly code?: number;
  /** Has no control sequence of its own, as what `\chardef` makes. Default: false. */
  readonly hidden?: boolean;
  readonly expand?: Handler;
  /** Serves the modes that have no handler of their own. Without either, TeX says "You can't use". */
  readonly execute?: Handler;
  readonly vertical?: Handler;
  readonly horizontal?: Handler;
  readonly math?: Handler;
  /** What it does after `\immediate`. */
  readonly immediate?: Handler;
  /** Makes it an assignment, which takes prefixes and works in every mode. */
  readonly assign?: (tex: Engine, global: boolean, macroFlags: number) => void;
  /** A function where the level depends on the moment. */
  readonly quantity?: Quantity | ((tex: Engine, use: QuantityUse) => Quantity | undefined);
  /** For a parameter or register: scans the rest of its name and gives its slot. */
  readonly locate?: (tex: Engine) => number;
  /** For `\the` and its like: gives the tokens, which `\edef` does not expand further. */
  readonly produce?: (tex: Engine) => TokenList;
  /** For a command that gives a box. */
  readonly makeBox?: (tex: Engine, destination: Destination) => void;
  /** For `\mathchar` and its like: scans the code. */
  readonly mathCode?: (tex: Engine) => MathCode;
  /** For `\delimiter` and its like: scans the code. */
  readonly delimiter?: (tex: Engine) => DelimiterCode;
  /** For a character without a `\mathcode`: what it puts in a field of an atom. */
  readonly mathField?: (tex: Engine) => Field;
  /** For characters whose category is not in their token: the command of the category that they have now. */
  readonly resolve?: (tex: Engine) => Command;
  /** For a conditional. */
  readonly test?: (tex: Engine) => boolean;
  /** Prints what `\meaning` shows. Default: the name, as a control sequence. */
  readonly describe?: (tex: Engine, meaning: Meaning) => unknown;
}

export const enum MacroFlag {
  Long = 1,
  Outer = 2,
  Protected = 4,
}

/** A spec with every field present, so that all commands have one shape. */
export class Command {
  readonly name: string;
  readonly cmd: Cmd;
  readonly hidden: boolean;
  readonly expand: CommandSpec["expand"];
  readonly vertical: CommandSpec["vertical"];
  readonly horizontal: CommandSpec["horizontal"];
  readonly math: CommandSpec["math"];
  readonly immediate: CommandSpec["immediate"];
  readonly assign: CommandSpec["assign"];
  readonly quantity: CommandSpec["quantity"];
  readonly locate: CommandSpec["locate"];
  readonly produce: CommandSpec["produce"];
  readonly makeBox: CommandSpec["makeBox"];
  readonly mathCode: CommandSpec["mathCode"];
  readonly delimiter: CommandSpec["delimiter"];
  readonly mathField: CommandSpec["mathField"];
  readonly resolve: CommandSpec["resolve"];
  readonly test: CommandSpec["test"];
  readonly describe: CommandSpec["describe"];
  /** What its own control sequence means at first. */
  readonly meaning: Meaning;

  constructor(spec: CommandSpec) {
    this.name = spec.name;
    this.cmd = spec.cmd ?? (spec.expand ? Cmd.Expandable : Cmd.Ordinary);
    this.hidden = spec.hidden ?? false;
    this.expand = spec.expand;
    this.vertical = spec.vertical ?? spec.execute;
    this.horizontal = spec.horizontal ?? spec.execute;
    this.math = spec.math ?? spec.execute;
    this.immediate = spec.immediate;
    this.assign = spec.assign;
    this.quantity = spec.quantity;
    this.locate = spec.locate;
    this.produce = spec.produce;
    this.makeBox = spec.makeBox;
    this.mathCode = spec.mathCode;
    this.delimiter = spec.delimiter;
    this.mathField = spec.mathField;
    this.resolve = spec.resolve;
    this.test = spec.test;
    this.describe = spec.describe;
    this.meaning = new Meaning(this, spec.code ?? 0);
  }
}

/** A macro's tokens as a loaded format has them, until a job needs them. */
export interface PackedTokens {
  /** Of the list that it gives. */
  readonly length: number;
  unpack(): TokenList;
}

const isPacked = (text: TokenList | PackedTokens): text is PackedTokens => !Array.isArray(text);

export class Meaning {
  readonly cmd: Cmd;
  /** What `Callers` has found out about a macro's body, or 0 before its first call. */
  ties = 0;
  /** For a macro, from its first call on: where in `tokens` its body starts. 0 before. */
  bodyStart = 0;
  /** How many parameters it has, how many come before any delimiter, and a bit for each that the body uses. */
  parameterCount = 0;
  leadingUndelimited = 0;
  usedParameters = 0;
  /** The newest step among its origins, 0 for none, or 1 before a collection has looked. */
  newestStep = 1;

  constructor(
    readonly command: Command,
    /** A character, slot or font; for a macro, its `MacroFlag`s. */
    readonly code: number,
    private text: TokenList | PackedTokens = NO_TOKENS,
    /** For a character that `\let` has taken, its origin. */
    readonly origin: Origin = NO_ORIGIN,
  ) {
    this.cmd = command.cmd === Cmd.Macro && code & MacroFlag.Outer ? Cmd.OuterMacro : command.cmd;
  }

  /** A macro's parameter text and body. */
  get tokens(): TokenList {
    const { text } = this;
    return isPacked(text) ? (this.text = text.unpack()) : text;
  }

  /** How many tokens it has, which takes no unpacking. */
  get size(): number {
    return this.text.length >> 1;
  }

  get isMacro(): boolean {
    return this.command.cmd === Cmd.Macro;
  }
}

export const integer = (read: (tex: Engine) => number): Quantity => ({ level: Level.Integer, read });

export const dimension = (read: (tex: Engine) => number): Quantity => ({ level: Level.Dimension, read });

export const ignore: Handler = () => undefined;

/** What is to become of a box once it is finished. */
export type Destination =
  | { readonly use: "append"; readonly shift: number; readonly sideways: boolean }
  | { readonly use: "set"; readonly register: number; readonly global: boolean }
  | { readonly use: "ship" }
  | { readonly use: "leaders"; readonly style: Leaders["style"] };
