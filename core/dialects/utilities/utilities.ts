// The primitives of pdfTeX that have nothing to do with PDF, and that e-pTeX has taken over.
import { ifCommand } from "../../tex/commands/conditionals.ts";
import { type CommandSpec, integer } from "../../tex/data/command.ts";
import { hasShellEscape } from "../../tex/typesetting/shipout/writes.ts";
import { CLOCK_COMMANDS } from "./clock.ts";
import { fileCommands } from "./files.ts";
import { primitiveCommands } from "./primitives.ts";
import { RANDOM_COMMANDS } from "./random.ts";
import { stringComparison, type ToBytes } from "./strings.ts";

const RESTRICTED = 2;

export const IF_IN_CS_NAME = ifCommand("ifincsname", 21, (tex) => tex.scanningCsName);

/** A dialect that has these must dump `FROZEN_PRIMITIVES`. */
export const utilityCommands = (toBytes: ToBytes): CommandSpec[] => [
  stringComparison(toBytes),
  ...fileCommands(toBytes),
  ...CLOCK_COMMANDS,
  ...RANDOM_COMMANDS,
  ...primitiveCommands(22),
  { name: "pdfshellescape", quantity: integer((tex) => (hasShellEscape(tex) ? RESTRICTED : 0)) },
];
