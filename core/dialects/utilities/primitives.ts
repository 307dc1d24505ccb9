// \pdfprimitive and \ifpdfprimitive, which reach the meaning that a name had at first.
import { ifCommand } from "../../tex/commands/conditionals.ts";
import { Cmd, type Command, type CommandSpec } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import type { StatePart } from "../../tex/data/hooks.ts";
import { coverNewNames } from "../../tex/data/state/intern.ts";
import { Cs, csToken, type Token } from "../../tex/data/tokens.ts";
import { expand } from "../../tex/expansion/expand.ts";
import { quantityOf } from "../../tex/expansion/scan/numbers.ts";
import { getAnyToken, setCurrent } from "../../tex/input/next-token.ts";
import { backList } from "../../tex/input/stack.ts";

const MARKER = "primitive follows";

/** For each command that has needed one, a frozen control sequence that means it. A macro can come to hold these. */
export const FROZEN_PRIMITIVES: StatePart<Map<string, number>> = {
  name: "frozen primitives",
  initial: () => new Map(),
  clone: (known) => new Map(known),
  dump: (known) => known,
};

function frozenToken(tex: Engine, { name, meaning }: Command): Token {
  const known = tex.part(FROZEN_PRIMITIVES);
  let cs = known.get(name);
  if (cs === undefined) {
    known.set(name, (cs = tex.names.addFrozen(name === MARKER ? "pdfprimitive" : name)));
    coverNewNames(tex);
    tex.eq.setMeaning(cs, meaning);
  }
  return csToken(cs);
}

/** Reads a token, and gives the primitive of its name. */
function scanPrimitive(tex: Engine): Command | undefined {
  getAnyToken(tex);
  const command = tex.cs < Cs.FirstSingle ? undefined : tex.dialect.commands.get(tex.names.texts[tex.cs]);
  return command?.hidden ? undefined : command;
}

/** A primitive that does not expand keeps its name for now, behind a marker, so that it survives a `\write`. */
function expandPrimitive(tex: Engine): void {
  const { origin } = tex;
  const command = scanPrimitive(tex);
  if (!command) return;
  if (command.cmd >= Cmd.Expandable) {
    setCurrent(tex, frozenToken(tex, command), tex.origin);
    expand(tex);
  } else backList(tex, [frozenToken(tex, tex.dialect.command(MARKER)), origin, tex.token, tex.origin], true);
}

/** Makes the primitive after the marker the current token. */
function takePrimitive(tex: Engine): void {
  const command = scanPrimitive(tex);
  setCurrent(tex, command ? frozenToken(tex, command) : csToken(Cs.FrozenRelax), tex.origin);
}

function isPrimitive(tex: Engine): boolean {
  const command = scanPrimitive(tex);
  return command === tex.meaning.command && command.meaning.code === tex.meaning.code;
}

/** `ifType` is the `\currentiftype` of `\ifpdfprimitive`. */
export const primitiveCommands = (ifType: number): CommandSpec[] => [
  { name: "pdfprimitive", expand: expandPrimitive },
  ifCommand("ifpdfprimitive", ifType, isPrimitive),
  {
    name: MARKER,
    hidden: true,
    execute(tex) {
      takePrimitive(tex);
      tex.keepToken = true;
    },
    quantity(tex, use) {
      if (use === "other") return undefined;
      takePrimitive(tex);
      return quantityOf(tex);
    },
    describe: (tex) => tex.out.escaped("pdfprimitive"),
  },
];
