// Which command a document seems to be written for.
import type { EngineName } from "./job.ts";

const LATEX = /^[^%\n]*?\\document(?:class|style)\s*(?:\[([^\]]*)\])?\s*\{([^}]*)\}/m;
const JAPANESE_CLASS = /^(u?[jt](article|report|book)|js(article|report|book))$/;
const CSPLAIN = /\\(chyph|shyph|csaccents|cslang|sklang)\b|\\input\s+opmac\b/;
const JAPANESE = /\\(jfont|tfont|kcatcode|kanjiskip|xkanjiskip|kansuji)\b/;

/** A file's text without its comments. Commands are ASCII in every encoding that TeX can read. */
export function commandsOf(bytes: Uint8Array): string {
  return new TextDecoder("latin1").decode(bytes).replace(/(^|[^\\])%.*/gm, "$1");
}

export const isLatex = (engine: string): boolean => engine.endsWith("latex");

export function guessEngine(bytes: Uint8Array): EngineName {
  const commands = commandsOf(bytes);
  const [latex, options = "", documentClass = ""] = LATEX.exec(commands) ?? [];
  if (JAPANESE_CLASS.test(documentClass))
    return /^u/.test(documentClass) || /uplatex/.test(options) ? "uplatex" : "platex";
  if (latex) return "pdflatex";
  if (CSPLAIN.test(commands)) return "csplain";
  return JAPANESE.test(commands) ? "uptex" : "tex";
}
