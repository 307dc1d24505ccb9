import source from "../../public/starter/starter.tex?raw";
import { loadFormat } from "../run/loaded-format.ts";
import type { EngineName, Format, FoundFile } from "../run/job.ts";
import { dumpFormat } from "./recipes.ts";

const WITH_ENCTEX: readonly EngineName[] = ["tex", "etex", "csplain"];
const WITH_ETEX: readonly EngineName[] = ["etex", "csplain", "eptex", "euptex"];

export function starterFile(): FoundFile {
  return { path: "built-in/starter.tex", bytes: new TextEncoder().encode(source) };
}

/** Builds the everyday macros that need neither TeX Live nor a font. Keep the result: it serves any number of jobs. */
export function starterFormat(engine: EngineName = "tex"): Format {
  return loadFormat(
    dumpFormat({
      engine,
      main: "\\input starter.tex \\dump",
      jobName: "starter",
      enc: WITH_ENCTEX.includes(engine),
      etex: WITH_ETEX.includes(engine),
      findFile: (name) => (name === "starter.tex" ? starterFile() : undefined),
    }),
  );
}
