import { ENGINE_NAMES, isJapanese, isLatex, type EngineName } from "../../core/internal-api.ts";
import type { Settings } from "../store/project.ts";
import { loadedManifest } from "./manifest.ts";

export const ENGINE_TITLES: Readonly<Record<EngineName, string>> = {
  tex: "TeX",
  etex: "e-TeX",
  pdftex: "pdfTeX",
  csplain: "csplain",
  pdfcsplain: "pdfcsplain",
  utf8mex: "utf8mex",
  latex: "LaTeX",
  pdflatex: "pdfLaTeX",
  ptex: "pTeX",
  uptex: "upTeX",
  eptex: "e-pTeX",
  euptex: "e-upTeX",
  platex: "pLaTeX",
  uplatex: "upLaTeX",
  "ptex-2021": "pTeX 2021",
  "uptex-2021": "upTeX 2021",
  "eptex-2021": "e-pTeX 2021",
  "euptex-2021": "e-upTeX 2021",
  "platex-2021": "pLaTeX 2021",
  "uplatex-2021": "upLaTeX 2021",
};

const IN_MENU = Object.keys(ENGINE_TITLES) as EngineName[];
const isOld = (engine: EngineName): boolean => engine.endsWith("-2021");

export const ENGINE_GROUPS: Readonly<Record<string, readonly EngineName[]>> = {
  "8-bit": IN_MENU.filter((engine) => !isJapanese(engine)),
  Japanese: IN_MENU.filter((engine) => isJapanese(engine) && !isOld(engine)),
  "Japanese, before TeX Live 2022": IN_MENU.filter(isOld),
};

export function isUnicode(engine: EngineName): boolean {
  return /^e?up/.test(engine);
}

/** These commands are nothing but their formats. */
const isFormatName = (engine: EngineName): boolean => isLatex(engine) || /csplain|mex/.test(engine);

export const canGuess = (engine: EngineName): boolean => isJapanese(engine) && !engine.endsWith("-2021");

/** Each engine guesses as it does in the installed TeX Live, unless the user has switched that. */
export function guessAfter(settings: Settings, engine: EngineName, guessing: readonly EngineName[]): true | undefined {
  const isOn = settings.guessInputEnc ?? false;
  const isSwitched = canGuess(settings.engine) && isOn !== guessing.includes(settings.engine);
  return (canGuess(engine) && (isSwitched ? isOn : guessing.includes(engine))) || undefined;
}

/** What else has to change with the engine. `packed` are the engines that have a TeX Live format. */
export function engineChange(settings: Settings, engine: EngineName, packed: readonly EngineName[]): Partial<Settings> {
  const wanted = isFormatName(engine) && settings.format === "starter" ? "texlive" : settings.format;
  const keepsInternal = isJapanese(engine) && (settings.kanjiInternal !== "uptex" || isUnicode(engine));
  return {
    engine,
    // The starter format is no stand-in for LaTeX, whose absence is better said.
    format: wanted === "texlive" && !packed.includes(engine) && !isLatex(engine) ? "starter" : wanted,
    passes: isLatex(engine) && !isLatex(settings.engine) ? "auto" : settings.passes,
    kanji: isJapanese(engine) ? settings.kanji : undefined,
    kanjiInternal: keepsInternal ? settings.kanjiInternal : undefined,
    guessInputEnc: guessAfter(settings, engine, loadedManifest()?.guessing ?? []),
  };
}

/** What a LaTeX document needs in place of these settings. */
export function latexChange(settings: Settings, engine: EngineName = "pdflatex"): Partial<Settings> {
  return { ...engineChange(settings, isLatex(settings.engine) ? settings.engine : engine, []), format: "texlive" };
}

function otherVersionOf(engine: EngineName): EngineName | undefined {
  const other = isOld(engine) ? engine.replace("-2021", "") : `${engine}-2021`;
  return ENGINE_NAMES.find((name) => name === other);
}

/** Where Compare starts: the other version of a Japanese engine, or else the same with `-8bit` switched. */
export function counterpartOf(settings: Settings): Settings {
  const engine = otherVersionOf(settings.engine);
  return engine ? { ...settings, engine } : { ...settings, eightBit: !settings.eightBit };
}
