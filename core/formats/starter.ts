import source from "../../public/starter/starter.tex?raw";
import type { DialectParts } from "../dialects/dialects.ts";
import { extensionsOf } from "../dialects/programs.ts";
import { loadFormatWith } from "../run/loaded-format.ts";
import type { EngineName, Format, FoundFile, Release } from "../run/job.ts";
import { dumpFormat } from "./recipes.ts";

export function starterFile(): FoundFile {
  return { path: "built-in/starter.tex", bytes: new TextEncoder().encode(source) };
}

export function starterFormatWith(engine: EngineName, dialectParts: DialectParts, release?: Release): Format {
  return loadFormatWith(
    dumpFormat({
      engine,
      release,
      dialectParts,
      main: "\\input starter.tex \\dump",
      jobName: "starter",
      ...extensionsOf(engine),
      findFile: (name) => (name === "starter.tex" ? starterFile() : undefined),
    }),
    dialectParts,
  );
}
