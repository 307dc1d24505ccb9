// What the Japanese engines of each release say that their version is.
import { generator } from "../../tex/commands/expansion.ts";
import { type CommandSpec, integer } from "../../tex/data/command.ts";
import type { Variant } from "./japanese.ts";

const VERSIONS: Readonly<Record<Variant["year"], readonly [pTeX: string, upTeX: string, epTeX: number]>> = {
  2021: ["3.9.0", "1.27", 210218],
  2022: ["4.0.0", "1.28", 220214],
  2023: ["4.1.0", "1.29", 230214],
  2024: ["4.1.1", "1.30", 230214],
  2025: ["4.1.2", "2.00", 250202],
  2026: ["4.1.2", "2.02", 251130],
};

const number = (name: string, value: number | string): CommandSpec => ({
  name,
  quantity: integer(() => Number(value)),
});

export function versionCommands({ year, upTeX, epTeX }: Variant): CommandSpec[] {
  const [ofPTeX, ofUpTeX, ofEpTeX] = VERSIONS[year];
  const [major, minor, revision] = ofPTeX.split(".");
  const [upMajor, upRevision] = ofUpTeX.split(".");
  return [
    number("ptexversion", major),
    number("ptexminorversion", minor),
    generator("ptexrevision", () => `.${revision}`),
    ...(upTeX ? [number("uptexversion", upMajor), generator("uptexrevision", () => `.${upRevision}`)] : []),
    ...(epTeX ? [number("epTeXversion", ofEpTeX)] : []),
  ];
}
