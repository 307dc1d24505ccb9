// The names of TeX's parameters. TeX: The Program, §226, 230, 238, 248.
import type { CommandSpec } from "../data/command.ts";
import { Dim, Int, Skip, Toks, type ValueType } from "../data/state/slots.ts";
import { parameter } from "./variables.ts";

/** Names parameters whose slots follow one another. */
export function parameters(type: ValueType, firstSlot: number, names: string): CommandSpec[] {
  return names
    .trim()
    .split(/\s+/)
    .map((name, index) => parameter(name, type, firstSlot + index));
}

export const PARAMETERS: CommandSpec[] = [
  ...parameters(
    "integer",
    Int.Pretolerance,
    `pretolerance tolerance linepenalty hyphenpenalty exhyphenpenalty clubpenalty widowpenalty displaywidowpenalty
    brokenpenalty binoppenalty relpenalty predisplaypenalty postdisplaypenalty interlinepenalty
    doublehyphendemerits finalhyphendemerits adjdemerits mag delimiterfactor looseness time day month year
    showboxbreadth showboxdepth hbadness vbadness pausing tracingonline tracingmacros tracingstats
    tracingparagraphs tracingpages tracingoutput tracinglostchars tracingcommands tracingrestores uchyph
    outputpenalty maxdeadcycles hangafter floatingpenalty globaldefs fam escapechar defaulthyphenchar
    defaultskewchar endlinechar newlinechar language lefthyphenmin righthyphenmin holdinginserts errorcontextlines`,
  ),
  ...parameters(
    "dimension",
    Dim.ParIndent,
    `parindent mathsurround lineskiplimit hsize vsize maxdepth splitmaxdepth boxmaxdepth hfuzz vfuzz
    delimitershortfall nulldelimiterspace scriptspace predisplaysize displaywidth displayindent overfullrule
    hangindent hoffset voffset emergencystretch`,
  ),
  ...parameters(
    "glue",
    Skip.LineSkip,
    `lineskip baselineskip parskip abovedisplayskip belowdisplayskip abovedisplayshortskip belowdisplayshortskip
    leftskip rightskip topskip splittopskip tabskip spaceskip xspaceskip parfillskip`,
  ),
  ...parameters("muglue", Skip.ThinMuSkip, "thinmuskip medmuskip thickmuskip"),
  ...parameters(
    "tokens",
    Toks.Output,
    "output everypar everymath everydisplay everyhbox everyvbox everyjob everycr errhelp",
  ),
];
