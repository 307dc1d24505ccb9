// Takes out of an output what our engine does differently on purpose. Text is latin1: one character a byte.
import { readFileSync } from "node:fs";
import { findOnPath } from "../../scripts/programs.mjs";
import { describePdf } from "./pdf-description.ts";

const BANNER_NOTES = [" restricted \\write18 enabled.", " %&-line parsing enabled.", "entering extended mode"];
const BANNER_LINES = 6;
const BOTTOM_OF_CONTEXT = /^(?:l\.\d+|<\*>|<insert>|<read (?:\d+|\*)>) /;
const FIGURES_BEGIN = /^(?:Beginning to dump on file|Here is how much of TeX's memory)/;
const FIGURES_END = /^(?:Output written on|No pages of output|! +==> Fatal)/;
const SHORT_LINE = 20;
const DVI_COMMENT_LENGTH_AT = 14;

let programs: Buffer[] | undefined;
const knownLines = new Map<string, boolean>();

/** Built-in help is text of the real programs; `\errhelp` text is not. */
export function isInRealProgram(line: string): boolean {
  programs ??= ["tex", "pdftex", "euptex", "ptex"]
    .flatMap((name) => findOnPath(name) ?? [])
    .map((p) => readFileSync(p));
  if (!knownLines.has(line)) {
    const found = programs.some((program) => program.includes(line, 0, "latin1"));
    knownLines.set(line, found);
  }
  return knownLines.get(line)!;
}

/**
 * Help stands between the two lines at the bottom of an error's context and the next empty line. It is sought from that
 * end, since \newlinechar can break the context into more lines. Where some of those are empty, help is known by
 * its long lines.
 */
export function withoutHelp(lines: readonly string[], isBuiltIn = isInRealProgram): string[] {
  const kept: string[] = [];
  const isSentence = (line = "") => line.length > SHORT_LINE && !line.endsWith(":") && isBuiltIn(line);
  let contextEnd = Infinity;
  let awaitsHelp = false;
  for (const line of lines) {
    if (BOTTOM_OF_CONTEXT.test(line)) contextEnd = kept.length + 2;
    else if (line === "" && kept.length >= contextEnd) {
      const { length } = kept;
      while (kept.length > contextEnd && isBuiltIn(kept.at(-1)!)) kept.pop();
      contextEnd = Infinity;
      awaitsHelp = kept.length === length;
    } else if (line === "" && awaitsHelp && isSentence(kept.at(-1))) {
      while (isSentence(kept.at(-1))) kept.pop();
      awaitsHelp = false;
    }
    kept.push(line);
  }
  return kept;
}

function withoutFigures(lines: readonly string[]): string[] {
  let inFigures = false;
  let inPdfFigures = false;
  return lines.filter((line) => {
    inFigures = FIGURES_BEGIN.test(line) || (inFigures && !FIGURES_END.test(line));
    inPdfFigures = line === "PDF statistics:" || (inPdfFigures && line.startsWith(" "));
    return !inFigures && !inPdfFigures && !line.startsWith("Memory usage before:");
  });
}

function transcript(text: string, isLog: boolean): string {
  const lines = text.split("\n").filter((line, index) => {
    return index > 0 && !(index < BANNER_LINES && BANNER_NOTES.includes(line));
  });
  const kept = withoutFigures(isLog ? withoutHelp(lines) : lines)
    .join("\n")
    .replace(/^(Output written on .*\.pdf"? \(\d+ pages?), \d+ bytes/m, "$1");
  return kept.replace(/\n*$/, "\n");
}

/** We list no format of TeX Live's, and how often a file is opened does not count. */
const recorded = (text: string): string =>
  [...new Set(text.split("\n"))].filter((line) => !/^INPUT \/.*\/web2c\/.*\.fmt$/.test(line)).join("\n");

export function normalise(name: string, text: string): string {
  if (name.endsWith(".fls")) return recorded(text);
  if (name.endsWith(".fmt")) return "(written)";
  if (name.endsWith(".pdf")) return describePdf(text);
  if (name.endsWith(".dvi")) {
    const commentAt = DVI_COMMENT_LENGTH_AT + 1;
    return text.slice(0, commentAt) + text.slice(commentAt + text.charCodeAt(DVI_COMMENT_LENGTH_AT));
  }
  const isLog = name.endsWith(".log");
  return isLog || name.startsWith("terminal-") ? transcript(text, isLog) : text;
}
