// A dialect: the primitives, hooks and settings that make the engine one particular program. It stands where web2c has
// change files.
import { Cmd, Command, type CommandSpec, type Meaning } from "./command.ts";
import type { Engine } from "./engine.ts";
import type { parseMetrics } from "./fonts/metrics.ts";
import type { CharacterSet, Hooks, MathTables, NodeType, StatePart, TextSwitches, TypesettingHooks } from "./hooks.ts";
import type { DialectNode } from "./nodes/nodes.ts";
import { type Release, SINCE } from "./release.ts";

export interface DialectSpec {
  /** Its program, options and release, joined by plus signs. A format only loads into the dialect of the same name. */
  readonly name: string;
  readonly release: Release;
  /** Of two with one name, the later counts. */
  readonly commands: readonly CommandSpec[];
  readonly hooks: Hooks;
  readonly characters: CharacterSet;
  readonly typesetting: TypesettingHooks;
  /** Default: none. */
  readonly nodeTypes?: readonly NodeType[];
  /** The parts of the state that a format keeps. Default: none. */
  readonly dumpedParts?: readonly StatePart<unknown>[];
  /** Default: none. */
  readonly textSwitches?: TextSwitches;
  /** Whether e-TeX's extended mode is on. */
  readonly extended: boolean;
  /** True for TeX Live's engines other than Knuth's, which log `\openout` and restrict `\write18`. */
  readonly modern: boolean;
  /** Whether `\tracinglostchars=3` makes a missing character an error. Default: `modern`. */
  readonly hasLostCharsError?: boolean;
  /** Default: 256. */
  readonly registerCount?: number;
  /** Whether glue can stretch and shrink by `fi`, an infinity below `fil`. Default: false. */
  readonly hasFiGlue?: boolean;
  /** Default: TeX's, of 16 families. */
  readonly mathTables?: MathTables;
  /** Units besides `em` and `ex` whose size depends on the moment. Default: none. */
  readonly relativeUnits?: readonly (readonly [name: string, size: (tex: Engine) => number])[];
  /** Units besides TeX's, with their size in points as a fraction. Default: none. */
  readonly fixedUnits?: readonly (readonly [name: string, points: number, per: number])[];
  /** How `\showgroups` names the group of an `\insert`, or with no class, of a `\vadjust`. Default: as it was typed. */
  readonly describeInsertion?: (box: number | undefined, before: boolean) => string;
  /** How a box display names a font. Default: by its identifier. */
  readonly printFont?: (tex: Engine, font: number) => void;
  /** How tracing names a slot of the dialect's own whose value it shows as a font. */
  readonly describeFontSlot?: (slot: number) => string | undefined;
  /** What tracing prints for a slot and its value, where that is not a name and a number. */
  readonly describeEntry?: (tex: Engine, slot: number) => string | undefined;
  /** Where lists and boxes have a direction, the words for one. */
  readonly describeDirection?: (direction: number) => string;
  /** Whether a TCX file or `-8bit` only decides what is printable when a format is made. Default: false. */
  readonly printabilityIsDumped?: boolean;
  /** Reads a metric file, or throws `BadMetrics`. Default: the reader of TFM files. */
  readonly parseMetrics?: typeof parseMetrics;
  /** Called with the bytes of each `\special` that has been written to a page. */
  readonly afterSpecial?: (tex: Engine, bytes: Uint8Array) => void;
  /** The lines that follow the banner. */
  readonly announce?: (tex: Engine, where: "terminal" | "log") => string[];
  /** Sets the initial values of the dialect's own tables. */
  readonly initialize?: (tex: Engine) => void;
}

export class Dialect {
  readonly commands = new Map<string, Command>();
  /** The meaning that stands for all characters of a category. */
  readonly characterMeanings: Meaning[] = [];
  private readonly nodeTypes: ReadonlyMap<string, NodeType>;

  constructor(readonly spec: DialectSpec) {
    for (const each of spec.commands) this.commands.set(each.name, new Command(each));
    this.nodeTypes = new Map(spec.nodeTypes?.map((type) => [type.name, type]));
    const relax = this.meaning("relax");
    for (let cmd = 0; cmd <= Cmd.LastCharacter; cmd++) {
      this.characterMeanings.push(this.commands.get(characterCommandName(cmd))?.meaning ?? relax);
    }
  }

  get program(): string {
    return this.spec.name.split("+")[0];
  }

  /** Whether its release has a change that came in this year, which is one of `SINCE`. */
  has(change: number): boolean {
    return this.spec.release.year >= change;
  }

  get hasFatalImbalance(): boolean {
    return this.spec.modern && this.has(SINCE.fatalImbalance);
  }

  /** Debian 13's engines were taken in the weeks between the coming of that check and the mending of this fault. */
  get losesAfterGroupOfOutput(): boolean {
    const { year, debian = false } = this.spec.release;
    return this.hasFatalImbalance && debian && year === SINCE.fatalImbalance;
  }

  typeOf(node: DialectNode): NodeType {
    const type = this.nodeTypes.get(node.type);
    if (!type) throw new Error(`${this.spec.name} has no nodes of type ${node.type}`);
    return type;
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
