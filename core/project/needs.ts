// What a document's text shows it to need: an engine, and fonts.
import { commonEncoding } from "../encodings/common.ts";
import { CSPLAIN_COMMAND, JAPANESE_COMMAND, latexEngineOf } from "../run/engine-guess.ts";
import type { EngineName } from "../run/job.ts";
import type { Source } from "./sources.ts";

export interface Need {
  readonly engine: EngineName;
  /** The engines that do as well, if the user has chosen one of them. */
  readonly suits: RegExp;
  /** A clause, such as `it uses \chyph`. */
  readonly because: string;
}

const ANY_JAPANESE = /^e?u?ptex/;
const ENCTEX = /\\(mubyte|xordcode|xchrcode|xprncode)|\\input\s+(utf8|csenc|enc-u|encxvlna)/;
const PDFTEX = /\\pdf(output|literal|ximage|info|outline|dest|annot|pagewidth|glyphtounicode)(?![a-zA-Z])|\\inspic\b/;
const ETEX = /\\((num|dim|glue)expr|ifdefined|ifcsname|unexpanded|detokenize|scantokens|protected|unless)(?![a-zA-Z])/;
const JAPANESE_TEXT = /[ぁ-ヿ]|\p{Script=Han}{2}/u;
const ONLY_CZECH = /[ěščřžůťďňľĺŕ]/i;
const NOT_CZECH = /(?![áäčďéěíĺľňóôöŕřšťúůüýž])(?![a-z])\p{L}/iu;
const SETS_TEXT = /\\(centerline|leftline|line|beginsection|item|noindent|halign|TeX|bf|it|rm|tt|sl)(?![a-zA-Z])|\$/;

const allOf = (reach: readonly Source[]): string => reach.map(({ commands }) => commands).join("\n");

/** What lies outside all braces, so no macro's body and no message. */
function outsideBraces(commands: string): string {
  let depth = 0;
  return commands.replace(/\\[^]|[{}]|[^\\{}]+/g, (piece) => {
    if (piece === "{") depth++;
    else if (piece === "}") depth = Math.max(0, depth - 1);
    return depth === 0 ? piece : "";
  });
}

export const usesEncTex = (reach: readonly Source[]): boolean => ENCTEX.test(allOf(reach));

/** Whether there is text for a page, and no font of the document's own to set it in. */
export function wantsFonts(reach: readonly Source[]): boolean {
  if (/\\font\s*\\/.test(allOf(reach))) return false;
  return reach.some(({ commands }) => {
    const [outside] = outsideBraces(commands).split(/\\(?:bye|end|endinput)\b/, 1);
    return SETS_TEXT.test(outside) || /^[ \t]*\p{L}[^\\\n\r]/mu.test(outside);
  });
}

/** pTeX has only JIS X 0208, to which Windows adds such characters as ① and 髙. */
export function isBeyondJis(reach: readonly Source[]): boolean {
  const jis = commonEncoding("euc-jp")!;
  const wide = new Set(allOf(reach).match(/[^\0-\u1fff]/gu));
  const isWindows = reach.some(({ encoding }) => encoding === "cp932");
  return isWindows || [...wide].some((character) => jis.write(character.codePointAt(0)!, 0)?.bytes[0] === 0x8e);
}

const isLegacyJapanese = ({ encoding }: Source): boolean => /^(shiftjis|cp932|euc-jp|iso2022-jp)$/.test(encoding);

function latexNeed(reach: readonly Source[], commands: string): Need | undefined {
  const engine = latexEngineOf(commands);
  if (!engine) return undefined;
  if (engine !== "pdflatex") return { engine, suits: /^u?platex/, because: "it has a Japanese LaTeX class or package" };
  const isForPtex = reach.some(isLegacyJapanese) || /\bdvipdfmx\b/.test(commands);
  if (isForPtex && JAPANESE_TEXT.test(commands) && !/\{CJK|\bbxcjk/.test(commands)) {
    const isOld = reach.some(isLegacyJapanese) && !isBeyondJis(reach);
    return { engine: isOld ? "platex" : "uplatex", suits: /^u?platex/, because: "it is LaTeX with Japanese text" };
  }
  const isForDvi = /[[,]\s*(dvips|dvipdfmx)\s*[\],]|\{pstricks\b/.test(commands);
  return { engine: isForDvi ? "latex" : "pdflatex", suits: /latex/, because: "it is a LaTeX document" };
}

function japaneseNeed(reach: readonly Source[], commands: string): Need | undefined {
  const command = JAPANESE_COMMAND.exec(commands)?.[0];
  if (!command && (!JAPANESE_TEXT.test(commands) || usesEncTex(reach))) return undefined;
  const isOld = reach.some(isLegacyJapanese) && !isBeyondJis(reach);
  const engine = `${ETEX.test(commands) ? "e" : ""}${isOld ? "ptex" : "uptex"}` as const;
  if (reach.some(isLegacyJapanese) && !isOld) {
    return { engine, suits: /^e?uptex/, because: "it has Japanese characters that pTeX lacks" };
  }
  return { engine, suits: ANY_JAPANESE, because: command ? `it uses ${command}` : "its text is Japanese" };
}

function czechNeed(reach: readonly Source[], commands: string): Need | undefined {
  const command = CSPLAIN_COMMAND.exec(commands)?.[0].replace(/\s+/, " ");
  const isCzech = () => ONLY_CZECH.test(commands) && !NOT_CZECH.test(commands) && wantsFonts(reach);
  if (!command && (usesEncTex(reach) || !isCzech())) return undefined;
  const because = command ? `it uses ${command}` : "its text is Czech or Slovak";
  return { engine: PDFTEX.test(commands) ? "pdfcsplain" : "csplain", suits: /csplain$/, because };
}

function extensionNeed(reach: readonly Source[], commands: string): Need | undefined {
  if (/\\prefixing\b/.test(commands)) return { engine: "utf8mex", suits: /mex$/, because: "it uses \\prefixing" };
  // Portable macros ask for these before they use them, so only the document itself counts.
  const [pdf] = PDFTEX.exec(reach[0].commands) ?? [];
  if (pdf) return { engine: "pdftex", suits: /^pdftex|csplain$|mex$/, because: `it uses ${pdf}` };
  const [extended] = ETEX.exec(reach[0].commands) ?? [];
  return extended ? { engine: "etex", suits: /^e|^pdftex|csplain$|mex$/, because: `it uses ${extended}` } : undefined;
}

/** Takes the main file first. Undefined where any TeX will do. */
export function needOf(reach: readonly Source[]): Need | undefined {
  const { program } = reach[0].directives;
  if (program?.engine) {
    const because = `its ${program.line} line says so`;
    return { engine: program.engine, suits: new RegExp(`^${program.engine}(-2021)?$`), because };
  }
  const commands = allOf(reach);
  for (const find of [latexNeed, japaneseNeed, czechNeed, extensionNeed]) {
    const need = find(reach, commands);
    if (need) return need;
  }
  return undefined;
}
