import source from "../../public/starter/starter.tex?raw";
import { extensionsOf } from "../dialects/dialects.ts";
import { loadFormat } from "../run/loaded-format.ts";
import type { EngineName, Format, FoundFile } from "../run/job.ts";
import { dumpFormat } from "./recipes.ts";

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
      ...extensionsOf(engine),
      findFile: (name) => (name === "starter.tex" ? starterFile() : undefined),
    }),
  );
}
