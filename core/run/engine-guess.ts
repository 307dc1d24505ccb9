// Which command a document seems to be written for.
import type { EngineName } from "./job.ts";

const LATEX = /^[^%\n]*?\\document(?:class|style)\s*(?:\[([^\]]*)\])?\s*\{([^}]*)\}/m;
const JAPANESE_CLASS = /^(u?[jt](article|report|book)|js(article|report|book))$/;
export const CSPLAIN_COMMAND = /\\(chyph|shyph|csaccents|cslang|sklang)\b|\\input\s+opmac\b/;
export const JAPANESE_COMMAND = /\\(jfont|tfont|kcatcode|kanjiskip|xkanjiskip|kansuji)(?![a-zA-Z])/;

/** A file's text without its comments. Commands are ASCII in every encoding that TeX can read. */
function commandsOf(bytes: Uint8Array): string {
  return new TextDecoder("latin1").decode(bytes).replace(/(^|[^\\])%.*/gm, "$1");
}

export const isLatex = (engine: string): boolean => engine.endsWith("latex");

/** Undefined for a document that is not LaTeX. */
export function latexEngineOf(commands: string): EngineName | undefined {
  const [latex, options = "", documentClass = ""] = LATEX.exec(commands) ?? [];
  if (JAPANESE_CLASS.test(documentClass))
    return /^u/.test(documentClass) || /uplatex/.test(options) ? "uplatex" : "platex";
  return latex ? "pdflatex" : undefined;
}

export function guessEngine(bytes: Uint8Array): EngineName {
  const commands = commandsOf(bytes);
  const plain = JAPANESE_COMMAND.test(commands) ? "uptex" : "tex";
  return latexEngineOf(commands) ?? (CSPLAIN_COMMAND.test(commands) ? "csplain" : plain);
}
