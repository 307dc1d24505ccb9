// Chooses the engine, format and flags that a document is run with.
import { isJapanese } from "../dialects/programs.ts";
import { isLatex } from "../run/engine-guess.ts";
import type { EngineName, Job } from "../run/job.ts";
import { isBeyondJis, type Need, needOf, usesEncTex, wantsFonts } from "./needs.ts";
import type { Source, Sources } from "./sources.ts";

export interface Setup {
  readonly engine: EngineName;
  readonly format: "starter" | "texlive" | "none";
  readonly tcx?: string;
  readonly kanji?: Job["kanji"];
  readonly eightBit: boolean;
}

export interface Circumstances {
  /** Those that have a format from TeX Live. */
  readonly engines: readonly EngineName[];
  /** What the user has chosen. It stays as far as the document allows. */
  readonly chosen?: Setup;
}

export interface SetupChoice {
  readonly setup: Setup;
  /** Why it differs from plain TeX or from what was chosen, as a clause. Absent where the document asks for nothing. */
  readonly because?: string;
  /** The program that the document asks for and cannot have. */
  readonly lacking?: string;
  readonly wantsFonts: boolean;
}

const KANJI: Readonly<Record<string, Job["kanji"]>> = { shiftjis: "sjis", "euc-jp": "euc", "iso2022-jp": "jis" };
const STAND_INS: Partial<Record<EngineName, EngineName>> = { pdfcsplain: "csplain", latex: "pdflatex" };
const FRESH: Setup = { engine: "tex", format: "starter", eightBit: false };

/** These are nothing without their format, and all but LaTeX have encTeX in it. */
const isFormat = (engine: EngineName): boolean => /latex|csplain|mex/.test(engine);

function engineFor(need: Need | undefined, { engines, chosen = FRESH }: Circumstances): EngineName {
  const fallback = isLatex(chosen.engine) && !need ? "tex" : chosen.engine;
  if (!need || need.suits.test(chosen.engine)) return fallback;
  const packed = [need.engine, STAND_INS[need.engine]].find((engine) => engine && engines.includes(engine));
  return packed ?? (isFormat(need.engine) ? fallback : need.engine);
}

function formatFor(engine: EngineName, reach: readonly Source[], { engines, chosen }: Circumstances): Setup["format"] {
  if (chosen?.engine === engine && chosen.format !== "starter") return chosen.format;
  // The starter format has encTeX, which TeX Live's plain lacks.
  return engines.includes(engine) && (isFormat(engine) || !usesEncTex(reach)) ? "texlive" : "starter";
}

/** Text that no `-kanji` can read has to be converted, so it counts as UTF-8. */
function kanjiFor(reach: readonly Source[], chosen: Setup): Job["kanji"] {
  const [{ directives }] = reach;
  if (directives.kanji) return directives.kanji;
  const encodings = reach.filter(({ text }) => /[^\0-\x7f]/.test(text)).map(({ encoding }) => encoding);
  if (encodings.length === 0) return chosen.kanji;
  // pTeX reads ISO-2022-JP under any setting.
  const [main = "iso2022-jp", ...others] = new Set(encodings.filter((name) => name !== "iso2022-jp"));
  return others.length > 0 || isBeyondJis(reach) ? undefined : KANJI[main];
}

export function chooseSetup(sources: Sources, main: string, circumstances: Circumstances): SetupChoice {
  const { chosen = FRESH } = circumstances;
  const reach = sources.reach(main);
  const { program, tcx, eightBit } = reach[0].directives;
  const need = needOf(reach);
  const engine = engineFor(need, circumstances);
  const setup: Setup = {
    engine,
    format: formatFor(engine, reach, circumstances),
    tcx: tcx ?? (engine === chosen.engine ? chosen.tcx : undefined),
    kanji: isJapanese(engine) ? kanjiFor(reach, chosen) : undefined,
    eightBit: eightBit || chosen.eightBit,
  };
  const isMet = !need || need.suits.test(engine);
  const flagsDiffer = setup.eightBit !== chosen.eightBit || (tcx !== undefined && tcx !== chosen.tcx);
  const byFlags = flagsDiffer ? "a comment at its top says so" : undefined;
  const unknown = program && !program.engine ? program.name : undefined;
  return {
    setup,
    because: engine === chosen.engine ? (byFlags ?? need?.because) : (need?.because ?? byFlags),
    lacking: isMet ? unknown : need.engine,
    wantsFonts: wantsFonts(reach),
  };
}
