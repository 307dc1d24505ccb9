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

/** The program that a TeX Live command runs. */
export const programOf = (engine: string): string => PROGRAM_OF_COMMAND[engine] ?? engine;

/** Whether a command's program takes the flags `-enc` and `-etex`. */
export function extensionsOf(engine: string): { enc: boolean; etex: boolean } {
  const program = programOf(engine);
  return { enc: program === "tex" || program === "etex", etex: program.startsWith("e") };
}
