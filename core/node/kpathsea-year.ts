import { RELEASE_YEARS } from "../tex/data/release.ts";

/** The first version of kpathsea in each release after 2022. A `/dev` follows the release of that number. */
const FIRST_VERSIONS = { 2023: "6.3.5", 2024: "6.4.0", 2025: "6.4.1", 2026: "6.4.2" };

/** `localeCompare` would do, but loading its tables takes longer than a short job. */
const asNumber = (version: string): number => version.split(".").reduce((sum, part) => 1000 * sum + Number(part), 0);

/** The release of TeX Live that has the `kpsewhich` whose `-version` begins with this line. */
export function kpathseaYear(banner: string): number | undefined {
  const [version] = /\d+\.\d+\.\d+/.exec(banner) ?? [];
  if (version === undefined) return undefined;
  const reached = Object.entries(FIRST_VERSIONS).findLast(([, first]) => asNumber(version) >= asNumber(first));
  return Number(reached?.[0] ?? RELEASE_YEARS[0]);
}
