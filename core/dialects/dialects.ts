// Puts a dialect together from a program and its options.
import { Dialect, type DialectSpec } from "../tex/data/dialect.ts";
import type { PdfTools } from "../tex/data/host.ts";
import { TEX } from "../tex/tex-dialect.ts";
import { withEncTex } from "./enctex/enctex.ts";
import { withETex } from "./etex/etex.ts";
import { PDFTEX, withExtendedPdfTeX } from "./pdftex/pdftex.ts";
import type { InternalEncoding } from "./ptex/codes.ts";
import { withJapanese } from "./ptex/ptex.ts";

export interface DialectOptions {
  readonly enc?: boolean;
  readonly etex?: boolean;
  readonly kanjiInternal?: InternalEncoding;
}

interface Program {
  readonly base: () => DialectSpec;
  readonly hasETex: boolean;
  readonly hasEncTex: boolean;
  /** Comes last, since it changes some of e-TeX's primitives too. */
  readonly finish?: (spec: DialectSpec, options: DialectOptions) => DialectSpec;
}

function japanese(name: string): Program {
  const variant = { epTeX: name.startsWith("e"), upTeX: name.includes("uptex"), distinguishes: !name.endsWith("2021") };
  return {
    base: () => ({ ...TEX, name }),
    hasETex: variant.epTeX,
    hasEncTex: false,
    finish: (spec, { kanjiInternal }) => withJapanese(spec, variant, kanjiInternal),
  };
}

/** By the name of their plainest dialect. */
const PROGRAMS: Readonly<Record<string, Program | undefined>> = {
  tex: { base: () => TEX, hasETex: false, hasEncTex: true },
  etex: { base: () => PDFTEX, hasETex: true, hasEncTex: true, finish: withExtendedPdfTeX },
  ...Object.fromEntries(
    ["ptex", "uptex", "eptex", "euptex", "ptex-2021", "uptex-2021"].map((name) => [name, japanese(name)]),
  ),
};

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
};

/** The program that a TeX Live command runs. */
export const programOf = (engine: string): string => PROGRAM_OF_COMMAND[engine] ?? engine;

/** Whether a command's program takes the flags `-enc` and `-etex`. */
export function extensionsOf(engine: string): { enc: boolean; etex: boolean } {
  const program = PROGRAMS[programOf(engine)];
  return { enc: program?.hasEncTex ?? false, etex: program?.hasETex ?? false };
}

/** @internal For `Job.pdfTools`. Bundlers keep them in a chunk of their own, so only those who write PDF pay for them. */
export const loadPdfTools = (): Promise<PdfTools> => import("./pdftex/output/tools.ts");

/** Whether a job of this command can choose PDF output. */
export const writesPdf = (engine: string): boolean => programOf(engine) === programOf("pdftex");

export function createDialect(programName: string, options: DialectOptions): Dialect {
  const program = PROGRAMS[programName];
  if (!program) throw new Error(`There is no engine named ${programName}.`);
  let spec = program.base();
  if (options.etex && program.hasETex) spec = withETex(spec);
  if (options.enc && program.hasEncTex) spec = withEncTex(spec);
  return new Dialect(program.finish?.(spec, options) ?? spec);
}

/** The inverse of a dialect's name, which is its program and options joined by plus signs. */
export function dialectNamed(name: string): Dialect {
  const [program, ...options] = name.split("+");
  const kanjiInternal = options.find((option) => option === "euc" || option === "sjis");
  return createDialect(program, { enc: options.includes("enc"), etex: options.includes("etex"), kanjiInternal });
}
