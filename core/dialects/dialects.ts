// Puts a dialect together from a program and its options.
import { Dialect, type DialectSpec } from "../tex/data/dialect.ts";
import type { PdfTools } from "../tex/data/host.ts";
import { DEFAULT_RELEASE, type Release, RELEASE_YEARS } from "../tex/data/release.ts";
import { TEX } from "../tex/tex-dialect.ts";
import { withEncTex } from "./enctex/enctex.ts";
import { withETex } from "./etex/etex.ts";
import type * as PdfTeX from "./pdftex/pdftex.ts";
import { extensionsOf, programOf } from "./programs.ts";
import type { InternalEncoding } from "./ptex/codes.ts";
import type * as PTeX from "./ptex/ptex.ts";

export interface DialectOptions {
  readonly enc?: boolean;
  readonly etex?: boolean;
  readonly kanjiInternal?: InternalEncoding;
  readonly release?: Release;
}

/** The large dialects, which a host hands in, so that it need not load them all. */
export interface DialectParts {
  readonly pdfTeX?: Pick<typeof PdfTeX, "PDFTEX" | "finishPdfTeX">;
  readonly pTeX?: Pick<typeof PTeX, "withJapanese">;
}

function loaded<Part>(part: Part | undefined): Part {
  if (!part) throw new Error("This engine's dialect has not been loaded.");
  return part;
}

interface Program {
  readonly base: (parts: DialectParts) => DialectSpec;
  /** Comes last, since it changes some of e-TeX's primitives too. */
  readonly finish?: (spec: DialectSpec, options: DialectOptions, parts: DialectParts) => DialectSpec;
}

const isOf2021 = (program: string): boolean => program.endsWith("-2021");

function japanese(name: string): Program {
  const kind = { epTeX: name.startsWith("e"), upTeX: name.includes("uptex") };
  return {
    base: () => ({ ...TEX, name }),
    finish: (spec, { kanjiInternal }, { pTeX }) =>
      loaded(pTeX).withJapanese(spec, { ...kind, year: isOf2021(name) ? 2021 : spec.release.year }, kanjiInternal),
  };
}

/** By the name of their plainest dialect. */
const PROGRAMS: Readonly<Record<string, Program | undefined>> = {
  tex: { base: () => TEX },
  etex: {
    base: ({ pdfTeX }) => loaded(pdfTeX).PDFTEX,
    finish: (spec, _, { pdfTeX }) => loaded(pdfTeX).finishPdfTeX(spec),
  },
  ...Object.fromEntries(
    ["ptex", "uptex", "eptex", "euptex"]
      .flatMap((name) => [name, `${name}-2021`])
      .map((name) => [name, japanese(name)]),
  ),
};

/** @internal For `Job.pdfTools`. Bundlers keep them in a chunk of their own, so only those who write PDF pay for them. */
export const loadPdfTools = (): Promise<PdfTools> => import("./pdftex/output/tools.ts");

/** Whether a job of this command can choose PDF output. */
export const writesPdf = (engine: string): boolean => programOf(engine) === programOf("pdftex");

/** The default release has no words, as in the names that formats had before there were others. */
function releaseWords({ year, debian = false }: Release): string {
  if (year === DEFAULT_RELEASE.year && debian === DEFAULT_RELEASE.debian) return "";
  return `+${year}${debian ? "+debian" : ""}`;
}

export function createDialect(programName: string, options: DialectOptions, parts: DialectParts): Dialect {
  const program = PROGRAMS[programName];
  if (!program) throw new Error(`There is no engine named ${programName}.`);
  const release = isOf2021(programName) ? DEFAULT_RELEASE : (options.release ?? DEFAULT_RELEASE);
  const base = program.base(parts);
  let spec = { ...base, release, name: base.name + releaseWords(release) };
  if (options.etex && extensionsOf(programName).etex) spec = withETex(spec);
  if (options.enc && extensionsOf(programName).enc) spec = withEncTex(spec);
  return new Dialect(program.finish?.(spec, options, parts) ?? spec);
}

/** The inverse of a dialect's name, which is its program and options joined by plus signs. */
export function dialectNamed(name: string, parts: DialectParts): Dialect {
  const [program, ...options] = name.split("+");
  const kanjiInternal = options.find((option) => option === "euc" || option === "sjis");
  const [enc, etex, debian] = ["enc", "etex", "debian"].map((word) => options.includes(word));
  const year = RELEASE_YEARS.find((known) => options.includes(String(known)));
  return createDialect(program, { enc, etex, kanjiInternal, release: year && { year, debian } }, parts);
}
