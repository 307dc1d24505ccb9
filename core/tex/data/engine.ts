// The running job, with the current token and all else that TeX keeps in global variables during a command.
// TeX: The Program, §297, 305.
import { NO_ORIGIN, type Origin } from "../../origins/origin-table.ts";
import type { Printer } from "../printing/printer.ts";
import { Callers } from "./callers.ts";
import { Cmd, type Command, Meaning } from "./command.ts";
import type { Dialect } from "./dialect.ts";
import { DraftList } from "./draft-list.ts";
import type { CharacterSet, Hooks, TypesettingHooks } from "./hooks.ts";
import type { FileLookup, Host } from "./host.ts";
import { ZERO_GLUE } from "./nodes/glue.ts";
import type { Alignment } from "./state/alignment.ts";
import type { InputLevel } from "./state/input-level.ts";
import type { LineSource } from "./state/line-source.ts";
import type { ListState } from "./state/list-state.ts";
import { GroupKind } from "./state/save-stack.ts";
import { type Snapshot, State, Target } from "./state/state.ts";
import { Cs, NO_TOKENS, Tok, type Token } from "./tokens.ts";

/** What is being collected, for the messages on runaways. */
export const enum Scanning {
  Nothing,
  SkippedText,
  Definition,
  Argument,
  Preamble,
  Text,
}

export const enum ParInArgument {
  Forbidden,
  Allowed,
  /** An error has been reported already; the `\par` just ends the call. */
  Expected,
}

/** One running job: a state, and what only lives while a command is carried out. */
export class Engine extends State {
  readonly hooks: Hooks;
  readonly characters: CharacterSet;
  readonly typesetting: TypesettingHooks;
  readonly extended: boolean;
  readonly out: Printer;
  readonly undefinedMeaning: Meaning;
  readonly relaxMeaning: Meaning;
  readonly macroCommand: Command;
  readonly characterMeanings: readonly Meaning[];

  /** The current token, where it came from, and what it means. */
  token: Token = 0;
  origin: Origin = NO_ORIGIN;
  cmd = Cmd.Relax;
  meaning: Meaning;
  /** The origin of the command being carried out. */
  commandOrigin: Origin = NO_ORIGIN;
  readonly callers: Callers = new Callers(this);

  /** The top of the input stack, its topmost source of lines, and the innermost list. */
  input: InputLevel;
  source: LineSource;
  list: ListState;

  scanning = Scanning.Nothing;
  /** The tokens of all the scans under way, and where those of the innermost start. */
  readonly scanned = new DraftList();
  scannedFrom = 0;
  /** The control sequence whose argument, definition or text is being scanned. */
  scanningFor: number = Cs.None;
  /** While arguments are scanned, the origin of the macro's call. */
  argumentsFor: Origin = NO_ORIGIN;
  parInArgument = ParInArgument.Forbidden;
  skipLine = 0;
  argumentCount = 0;
  /** While set, says of each control sequence read whether it is to act as `\relax`. */
  holdsBack: ((tex: Engine) => boolean) | undefined = undefined;
  /** The base of the last number scanned, or 0 if it had no digits of its own. */
  radix = 0;
  /** For a list whose making nothing can interrupt. */
  readonly draft = new DraftList();
  /** The names of the `\csname`s under way, the innermost last. */
  readonly nameUnits = new DraftList();
  readonly nameOrigins = new DraftList();
  /** What has matched of the keywords under way, likewise. */
  readonly keyword = new DraftList();
  scanningFileName = false;
  scanningCsName = false;
  /** The space that may end a wide character's code is being looked for, and a line end will do. */
  keepsLineEnd = false;
  setBoxAllowed = true;
  deletionsAllowed = true;
  alignments: Alignment[] = [];
  /** The first line of the paragraph, or minus that of the alignment, whose boxes are being packed. */
  packLine = 0;
  /** The `wideGap` of the boxes that are being packed. */
  wideGap = ZERO_GLUE;
  /** Set by a command that has read one token too far, which is then carried out next. */
  keepToken = false;
  /** `\noboundary` came before the word that is about to start. */
  skipsLeftBoundary = false;
  /** The host's answers, so that a file is held once however often it is opened. */
  readonly foundFiles = new Map<string, FileLookup["found"]>();
  nesting = 0;
  nextAudit = 0;
  /** No limit keeps a job that has ended from closing its files. */
  hasLimits = true;
  errorStart = 0;
  targetBeforeDiagnostic = Target.Terminal;
  ending: "end" | "dump" | undefined = undefined;

  constructor(
    readonly dialect: Dialect,
    readonly host: Host,
    state?: State | Snapshot,
  ) {
    super(state);
    this.hooks = dialect.spec.hooks;
    this.characters = dialect.spec.characters;
    this.typesetting = dialect.spec.typesetting;
    this.extended = dialect.spec.extended;
    this.undefinedMeaning = dialect.meaning("undefined");
    this.meaning = this.relaxMeaning = dialect.meaning("relax");
    this.macroCommand = dialect.command("macro");
    this.characterMeanings = dialect.characterMeanings;
    this.input = this.levels[this.depth];
    this.source = this.lineSources()[0];
    this.list = this.nest[this.nest.length - 1];
    this.argumentCount = this.levels.reduce((count, level) => count + level.parameters.length, 0);
    this.out = this.hooks.createPrinter(this);
  }

  /** The current token's control sequence, or `Cs.None`. */
  get cs(): number {
    return this.token >= Tok.CsFlag ? this.token - Tok.CsFlag : Cs.None;
  }

  /** The current token's character, or the code of its meaning. */
  get code(): number {
    return this.token >= Tok.CsFlag ? this.meaning.code : this.token & Tok.CodeMask;
  }

  get line(): number {
    return this.source.number;
  }

  get groupKind(): GroupKind {
    return this.groups.length === 0 ? GroupKind.Bottom : this.groups[this.groups.length - 1].kind;
  }

  /** The origin of the last token read from the innermost real file or, once all have ended, from anywhere. */
  get place(): Origin {
    const file = this.lineSources().find(({ kind, lastOrigin }) => kind === "file" && lastOrigin !== NO_ORIGIN);
    return file?.lastOrigin ?? this.origin;
  }

  /** The current meaning with the current character in it, fit to be stored. */
  fullMeaning(): Meaning {
    const { command } = this.meaning;
    if (this.token >= Tok.CsFlag) return this.meaning;
    return new Meaning(command.resolve?.(this) ?? command, this.code, NO_TOKENS, this.origin);
  }

  /** Whether the current token means this primitive. */
  is(name: string): boolean {
    return this.meaning.command.name === name;
  }

  int(slot: number): number {
    return this.eq.words[slot];
  }

  /** Innermost first. */
  lineSources(): LineSource[] {
    const sources: LineSource[] = [];
    for (let depth = this.depth; depth >= 0; depth--) {
      const { source } = this.levels[depth];
      if (source) sources.push(source);
    }
    return sources;
  }
}
