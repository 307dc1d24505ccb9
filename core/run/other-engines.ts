// Ends a document for XeLaTeX or LuaLaTeX with one message, in place of the errors that it would give here.
// Nothing is judged until an error is due, so a document that only tests for those engines is left alone.
import type { Engine } from "../tex/data/engine.ts";
import { Stopped } from "../tex/data/limits.ts";
import { unitsToString } from "../tex/data/state/names.ts";

const XETEX = "XeLaTeX";
const LUATEX = "LuaLaTeX";
const EITHER = `${XETEX} or ${LUATEX}`;

const PACKAGES: readonly (readonly [RegExp, string])[] = [
  [/^(fontspec|unicode-math|polyglossia)\.sty$/, EITHER],
  [/^(xeCJK|xltxtra|xunicode|mathspec|xecyr|xecolor|xepersian|xgreek|arabxetex|bidi|zxjatype|xetexko)\.sty$/, XETEX],
  [
    /^lua(code|texja(-.*)?|otfload|textra|texbase|mplib|color|texko|-ul|vlna)\.sty$|^ltjs?(article|book|report)\.cls$/,
    LUATEX,
  ],
];
const PRIMITIVES: readonly (readonly [RegExp, string])[] = [
  [/^XeTeX[a-z]+$/, XETEX],
  [/^(directlua|latelua|luaescapestring|luatexversion)$/, LUATEX],
];
/** What iftex prints before it gives up. */
const DEMAND = /\* (XeTeX|LuaTeX|LuaHBTeX|LuaTeX or XeTeX) is required to compile this document\.\n[\s*]*Sorry![\s*]*$/;
const DEMANDED: Readonly<Record<string, string | undefined>> = { XeTeX: XETEX, "LuaTeX or XeTeX": EITHER };
const EDITOR_COMMENT = /^%\s*!\s*TEX\s+(?:TS-)?program\s*=\s*(xe|lua)(?:la)?tex\b/im;
const REACH = 1000;

interface Evidence {
  readonly engine: string;
  readonly because: string;
  readonly file?: string;
}

export class NeedsOtherEngine extends Stopped {
  /** The package to blame, if there is one. */
  readonly file: string | undefined;

  constructor(tex: Engine, { engine, because, file }: Evidence) {
    const advice = `Run it with ${engine.toLowerCase()} from TeX Live, or adapt it to pdflatex.`;
    const message = `This document needs ${engine} (${because}), which the playground does not have. ${advice}`;
    super("engine", message, tex.lineSources().findLast((source) => source.file >= 0)?.lastOrigin ?? tex.place);
    this.file = file;
  }
}

const baseName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
const engineOf = (table: typeof PACKAGES, name: string) => table.find(([pattern]) => pattern.test(name))?.[1];
const logTail = ({ out: { log } }: Engine): string =>
  unitsToString(log.bytes(Math.max(0, log.length - REACH), log.length));

/** The error is within such a package, or is that the package is not installed. */
function fromPackage(tex: Engine): Evidence | undefined {
  const open = tex.lineSources().map(({ path }) => baseName(path));
  const absent = /File `([^']+)' not found\.\s+Type X to quit[^!]*$/.exec(logTail(tex))?.[1];
  const file = [...open.reverse(), absent ?? ""].find((name) => engineOf(PACKAGES, name));
  if (!file) return undefined;
  return { engine: engineOf(PACKAGES, file)!, because: `it loads ${file.replace(/\.\w+$/, "")}`, file };
}

function fromDemand(tex: Engine): Evidence | undefined {
  const demanded = DEMAND.exec(logTail(tex))?.[1];
  return demanded ? { engine: DEMANDED[demanded] ?? LUATEX, because: `it requires ${demanded}` } : undefined;
}

function fromPrimitive(tex: Engine, phrase: string): Evidence | undefined {
  const name = phrase === "Undefined control sequence" ? tex.names.texts[tex.cs] : "";
  const engine = engineOf(PRIMITIVES, name);
  return engine ? { engine, because: `it uses \\${name}` } : undefined;
}

function fromComment(tex: Engine): Evidence | undefined {
  const main = tex.lineSources().findLast(({ file }) => file >= 0);
  const top = main ? unitsToString(tex.origins.sources[main.file].bytes.subarray(0, REACH)) : "";
  const program = EDITOR_COMMENT.exec(top)?.[1].toLowerCase();
  const because = "its % !TEX line says so, and it has an error here";
  return program ? { engine: program === "xe" ? XETEX : LUATEX, because } : undefined;
}

/** Called before each error message, which begins with `phrase`. */
export function refuseOtherEngines(tex: Engine, phrase: string): void {
  if (!tex.progress.logOpen || !tex.names.texts.includes("@onefilewithoptions")) return;
  const evidence = fromPackage(tex) ?? fromDemand(tex) ?? fromPrimitive(tex, phrase) ?? fromComment(tex);
  if (evidence) throw new NeedsOtherEngine(tex, evidence);
}
