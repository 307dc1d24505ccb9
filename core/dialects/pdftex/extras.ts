// Gathers what pdfTeX adds to TeX besides PDF output and micro-typography.
import { compare, ifCommand } from "../../tex/commands/conditionals.ts";
import { generator } from "../../tex/commands/expansion.ts";
import { formatScaled } from "../../tex/data/arithmetic.ts";
import { type CommandSpec, ignore } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { scanDimen } from "../../tex/expansion/scan/dimensions.ts";
import { scanInt, scanRegisterNumber } from "../../tex/expansion/scan/numbers.ts";
import { startParagraph } from "../../tex/typesetting/paragraph/paragraphs.ts";
import { VADJUST } from "../utilities/adjustments.ts";
import { EXPANDED } from "../utilities/strings.ts";
import { IF_IN_CS_NAME, utilityCommands } from "../utilities/utilities.ts";
import { PAR_TOKEN_COMMANDS, SHOW_STREAM, web2cCommands2021 } from "../utilities/web2c.ts";
import { ESCAPE_COMMANDS } from "./escapes.ts";
import { MATCH_COMMANDS } from "./match/match.ts";
import { PdfInt } from "./slots.ts";

function insertHeight(tex: Engine): string {
  const box = scanRegisterNumber(tex);
  const insertions = tex.page.insertions.find((each) => each.box === box);
  return `${insertions ? formatScaled(insertions.height) : 0}pt`;
}

export const EXTRA_COMMANDS: CommandSpec[] = [
  ...web2cCommands2021(PdfInt.SyncTeX),
  ...PAR_TOKEN_COMMANDS,
  SHOW_STREAM,
  EXPANDED,
  ...utilityCommands((units) => units),
  ...ESCAPE_COMMANDS,
  ...MATCH_COMMANDS,
  VADJUST,
  generator("pdfinsertht", insertHeight),
  { name: "quitvmode", vertical: (tex) => startParagraph(tex, true), execute: ignore },
];

function absoluteComparison(name: string, type: number, scan: (tex: Engine) => number): CommandSpec {
  return ifCommand(name, type, (tex) => compare(tex, name, (now) => Math.abs(scan(now)) | 0));
}

/** Those that only e-TeX's extended mode has. */
export const EXTENDED_COMMANDS: CommandSpec[] = [
  IF_IN_CS_NAME,
  absoluteComparison("ifpdfabsnum", 23, scanInt),
  absoluteComparison("ifpdfabsdim", 24, scanDimen),
];
