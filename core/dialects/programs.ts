// Which program each TeX Live command runs. The page asks this without loading any of the engine.

/** pdfTeX goes by the name `etex`, which the formats that it dumps record. */
const PROGRAM_OF_COMMAND: Readonly<Record<string, string | undefined>> = {
  csplain: "etex",
  pdftex: "etex",
  pdfcsplain: "etex",
  utf8mex: "etex",
  latex: "etex",
  pdflatex: "etex",
  platex: "eptex",
  uplatex: "euptex",
  "platex-2021": "eptex-2021",
  "uplatex-2021": "euptex-2021",
};

/** From this year on, a command is a link to the other program. In the end, e-upTeX serves all Japanese ones. */
const LINKS: readonly (readonly [year: number, command: string, program: string])[] = [
  [2023, "ptex", "eptex"],
  [2023, "uptex", "euptex"],
  [2023, "platex", "euptex"],
  [2024, "ptex", "euptex"],
  [2024, "eptex", "euptex"],
];

/** The program that a command runs in the TeX Live of that year. */
export function programOf(engine: string, year = 2022): string {
  const link = LINKS.findLast(([since, command]) => command === engine && since <= year);
  return link?.[2] ?? PROGRAM_OF_COMMAND[engine] ?? engine;
}

export const isJapanese = (engine: string): boolean => /^e?u?p(la)?tex/.test(engine);

/** Whether a command or format of this name keeps to pTeX's internal codes, whichever program runs it. */
export const isForPTeX = (name: string): boolean => /^e?p(la)?tex/.test(name);

/** Whether a command's program takes the flags `-enc` and `-etex`. */
export function extensionsOf(engine: string, year?: number): { enc: boolean; etex: boolean } {
  const program = programOf(engine, year);
  return { enc: program === "tex" || program === "etex", etex: program.startsWith("e") };
}
