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

/** A file's text without its comments. Commands are ASCII in every encoding that TeX can read. */
function commandsOf(bytes: Uint8Array): string {
  return new TextDecoder("latin1").decode(bytes).replace(/(^|[^\\])%.*/gm, "$1");
}

export const isLatex = (engine: string): boolean => /latex(-2021)?$/.test(engine);

/** Undefined for a document that is not LaTeX. */
export function latexEngineOf(commands: string): EngineName | undefined {
  const [latex, options = "", documentClass = ""] = LATEX.exec(commands) ?? [];
  if (!latex) return undefined;
  const named = /\b(u?p|pdf|lua|xe)latex\b/.exec(options)?.[0];
  if (named === "platex" || named === "uplatex") return named;
  const adapts = ADAPTING_CLASS.test(documentClass) || /autodetect-engine/.test(options);
  if (JAPANESE_CLASS.test(documentClass)) return adapts || documentClass.startsWith("u") ? "uplatex" : "platex";
  return !named && (adapts || PLATEX_PACKAGE.test(commands)) ? "uplatex" : "pdflatex";
}

export function guessEngine(bytes: Uint8Array): EngineName {
  const commands = commandsOf(bytes);
  const plain = JAPANESE_COMMAND.test(commands) ? "uptex" : "tex";
  return latexEngineOf(commands) ?? (CSPLAIN_COMMAND.test(commands) ? "csplain" : plain);
}
