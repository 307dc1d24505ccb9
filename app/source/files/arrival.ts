// Turns what core chose for a document into the page's settings, and into words.
import { encodingTitle, type Setup, type SetupChoice } from "../../../core/internal-api.ts";
import { ENGINE_TITLES, engineChange } from "../../shell/engines.ts";
import type { Settings } from "../../store/project.ts";

/** Gives the very same object if nothing changes. */
export function withSetup(settings: Settings, setup: Setup): Settings {
  const isSame =
    (["engine", "format", "tcx", "eightBit"] as const).every((key) => settings[key] === setup[key]) &&
    (settings.kanji ?? "utf8") === (setup.kanji ?? "utf8");
  return isSame ? settings : { ...settings, ...engineChange(settings, setup.engine, []), ...setup };
}

/** Such as `pTeX -kanji=sjis`. */
export function setupTitle({ engine, format, tcx, kanji, eightBit }: Setup): string {
  const program = engine === "tex" && format === "texlive" ? "plain TeX" : ENGINE_TITLES[engine];
  const flags = [kanji && `-kanji=${kanji}`, tcx && `-translate-file=${tcx}`, eightBit && "-8bit"];
  return [program, ...flags, format === "starter" && "and the starter format"].filter(Boolean).join(" ");
}

export function describeChoice(main: string, { setup, because, lacking }: SetupChoice): string {
  const running = `Running ${main} with ${setupTitle(setup)}`;
  if (lacking) return `${running}. It asks for ${lacking}, which is not here.`;
  return because ? `${running}, since ${because}.` : `${running}.`;
}

export function describeEncodings(encodings: readonly string[]): string {
  return encodings.length > 0 ? `The text is in ${encodings.map(encodingTitle).join(" and ")}.` : "";
}
