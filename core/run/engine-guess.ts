// Which command a document seems to be written for.
import type { EngineName } from "./job.ts";

const LATEX = /^[^%\n]*?\\document(?:class|style)\s*(?:\[([^\]]*)\])?\s*\{([^}]*)\}/m;
const JAPANESE_CLASS = /^(u?[jt](article|report|book)|js(article|report|book|pf)|kiyou)$/;
/** These adapt to any Japanese engine, unless an option names one. */
const ADAPTING_CLASS = /^(jlreq|bxjs(article|report|book|slide))$/;
const PLATEX_PACKAGE =
  /\\(usepackage|RequirePackage)\s*(\[[^\]]*\])?\s*\{[^}]*\b(plautopatch|pxjahyper|pxchfon|plext|otf)\b/;
export const CSPLAIN_COMMAND = /\\(chyph|shyph|csaccents|cslang|sklang)\b|\\input\s+opmac\b/;
export const JAPANESE_COMMAND = /\\(jfont|tfont|kcatcode|kanjiskip|xkanjiskip|kansuji)(?![a-zA-Z])/;

const VERBATIM =
  /^[ \t]*\\begtt\b[^]*?\\endtt|\\begin\{(verbatim|lstlisting)\}[^]*?\\end\{\1\}|\\verb\*?([^\sa-zA-Z]).*?\2/gm;

/** A file's text without its comments, and without the commands that it only prints, as a manual does. */
export const commandsIn = (text: string): string =>
  text.replace(/(^|[^\\])%.*/gm, "$1").replace(VERBATIM, (printed) => printed.replaceAll("\\", " "));

export const isLatex = (engine: string): boolean => /latex(-2021)?$/.test(engine);

/** Undefined for a document that is not LaTeX. */
export function latexEngineOf(commands: string): EngineName | undefined {
  const [latex, options = "", documentClass = ""] = LATEX.exec(commands) ?? [];
  const isPlain = /^\s*\\bye\b/m.test(commands) && !/(^|\})\s*\\begin\s*\{document\}/m.test(commands);
  if (!latex || isPlain) return undefined;
  const named = /\b(u?p|pdf|lua|xe)latex\b/.exec(options)?.[0];
  if (named === "platex" || named === "uplatex") return named;
  const adapts = ADAPTING_CLASS.test(documentClass) || /autodetect-engine/.test(options);
  if (JAPANESE_CLASS.test(documentClass)) return adapts || documentClass.startsWith("u") ? "uplatex" : "platex";
  return !named && (adapts || PLATEX_PACKAGE.test(commands)) ? "uplatex" : "pdflatex";
}

export function guessEngine(bytes: Uint8Array): EngineName {
  // Commands are ASCII in every encoding that TeX can read.
  const commands = commandsIn(new TextDecoder("latin1").decode(bytes));
  const plain = JAPANESE_COMMAND.test(commands) ? "uptex" : "tex";
  return latexEngineOf(commands) ?? (CSPLAIN_COMMAND.test(commands) ? "csplain" : plain);
}
