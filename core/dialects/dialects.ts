import { Dialect, type DialectSpec } from "../tex/dialect.ts";
import { TEX } from "../tex/tex-dialect.ts";
import { withEncTex } from "./enctex/enctex.ts";
import { withETex } from "./etex/etex.ts";

export interface DialectOptions {
  readonly enc?: boolean;
  readonly etex?: boolean;
}

interface Program {
  readonly base: (options: DialectOptions) => DialectSpec;
  readonly hasETex: boolean;
  readonly hasEncTex: boolean;
}

/** By the name of their plainest dialect. */
const PROGRAMS: Readonly<Record<string, Program | undefined>> = {
  tex: { base: () => TEX, hasETex: false, hasEncTex: true },
  etex: { base: () => ({ ...TEX, name: "etex", modern: true }), hasETex: true, hasEncTex: true },
};

/** The program that a TeX Live command runs. */
export const programOf = (engine: string): string => (engine === "csplain" ? "etex" : engine);

export function createDialect(programName: string, options: DialectOptions): Dialect {
  const program = PROGRAMS[programName];
  if (!program) throw new Error(`There is no engine named ${programName}.`);
  let spec = program.base(options);
  if (options.etex && program.hasETex) spec = withETex(spec);
  if (options.enc && program.hasEncTex) spec = withEncTex(spec);
  return new Dialect(spec);
}

/** The inverse of a dialect's name, which is its program and options joined by plus signs. */
export function dialectNamed(name: string): Dialect {
  const [program, ...options] = name.split("+");
  return createDialect(program, { enc: options.includes("enc"), etex: options.includes("etex") });
}
