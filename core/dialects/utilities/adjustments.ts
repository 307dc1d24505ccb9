// \vadjust with the keyword `pre`, which puts its material before the line.
import { beginInsertion } from "../../tex/commands/pages.ts";
import type { CommandSpec } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import { scanKeyword } from "../../tex/expansion/scan/keywords.ts";

const beginAdjustment = (tex: Engine): void => beginInsertion(tex, undefined, scanKeyword(tex, "pre"));

export const VADJUST: CommandSpec = { name: "vadjust", horizontal: beginAdjustment, math: beginAdjustment };

/** The engines that have `pre` let `\showgroups` take it for the number of an insertion. */
export const describeInsertion = (_: number | undefined, before: boolean): string => `\\insert${Number(before)}`;
