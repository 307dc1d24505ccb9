// What the pdfTeX of each release says of itself, and the primitives that it has gained since 2022.
import { generator } from "../../tex/commands/expansion.ts";
import { parameters } from "../../tex/commands/parameters.ts";
import { type CommandSpec, integer } from "../../tex/data/command.ts";
import type { Release } from "../../tex/data/release.ts";
import { IGNORE_PRIMITIVE_ERROR } from "../utilities/web2c.ts";
import { SPACE_FONT_COMMAND } from "./output/output.ts";
import { PdfInt } from "./slots.ts";

const VERSIONS: Readonly<Record<Release["year"], readonly [revision: number, kpathsea: string]>> = {
  2022: [24, "6.3.4"],
  2023: [25, "6.3.5"],
  2024: [26, "6.4.0"],
  2025: [28, "6.4.1"],
  2026: [29, "6.4.2"],
};

function bannerOf({ year, debian }: Release): string {
  const [revision, kpathsea] = VERSIONS[year];
  // Debian took 2024's programs from the sources of just after the release.
  const [name, stage] = debian && year === 2024 ? [2025, "/dev"] : [year, ""];
  const distribution = `TeX Live ${name}${stage}${debian ? "/Debian" : ""}`;
  return `This is pdfTeX, Version 3.141592653-2.6-1.40.${revision} (${distribution}) kpathsea version ${kpathsea}${stage}`;
}

const OF_2023 = [...parameters("integer", PdfInt.OmitInfoDict, "pdfomitinfodict pdfomitprocset"), SPACE_FONT_COMMAND];
const OF_2025 = parameters("integer", PdfInt.PtexUseUnderscore, "pdfptexuseunderscore");

export const releaseCommands = (release: Release, extended: boolean): CommandSpec[] => [
  { name: "pdftexversion", quantity: integer(() => 140) },
  generator("pdftexrevision", () => String(VERSIONS[release.year][0])),
  generator("pdftexbanner", () => bannerOf(release)),
  ...(release.year >= 2023 ? OF_2023 : []),
  ...(release.year >= 2025 ? OF_2025 : []),
  ...(release.year >= 2025 && extended ? [IGNORE_PRIMITIVE_ERROR] : []),
];
