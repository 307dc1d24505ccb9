// The primitives that TeX Live gives to its engines other than Knuth's.
import { parameter } from "../../tex/commands/variables.ts";
import type { CommandSpec } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { Int } from "../../tex/data/state/slots.ts";
import { Cs } from "../../tex/data/tokens.ts";
import { getNext } from "../../tex/input/next-token.ts";

function nameParToken(tex: Engine): void {
  getNext(tex);
  if (tex.cs !== Cs.None) tex.eq.words[Int.ParToken] = tex.token;
}

/** `\synctex` only keeps its value, in a slot of the dialect's choice. */
export const web2cCommands2021 = (syncTeXSlot: number): CommandSpec[] => [
  parameter("synctex", "integer", syncTeXSlot),
  parameter("tracingstacklevels", "integer", Int.TracingStackLevels),
];

export const PAR_TOKEN_COMMANDS: CommandSpec[] = [
  { name: "partokenname", execute: nameParToken },
  parameter("partokencontext", "integer", Int.ParTokenContext),
];

export const IGNORE_PRIMITIVE_ERROR = parameter("ignoreprimitiveerror", "integer", Int.IgnorePrimitiveError);

export const SHOW_STREAM = parameter("showstream", "integer", Int.ShowStream);
