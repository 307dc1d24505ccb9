// The comments by which a file says how it is run: TeX's own %& line, YaTeX's %#! and the editors' % !TEX.
import { ENGINE_NAMES, type EngineName, type Job } from "../run/job.ts";

export interface FirstLine {
  readonly format?: string;
  readonly tcx?: string;
}

export interface Directives {
  /** The command that is named, and the kind of line that names it. `engine` is absent for one that we lack. */
  readonly program?: { readonly name: string; readonly line: string; readonly engine?: EngineName };
  readonly tcx?: string;
  readonly kanji?: Job["kanji"];
  readonly eightBit: boolean;
  /** The main file, as this one writes it. */
  readonly root?: string;
}

/** Editors look no further. */
const HEAD_LINES = 20;
const OTHER_NAMES: Readonly<Record<string, EngineName>> = { plain: "tex", pdfetex: "pdftex", mex: "utf8mex" };

const tcxIn = (flags: string): string | undefined => /(?:^|\s)--?translate-file[= ](\S+)/.exec(flags)?.[1];

/** Reads `%&format -translate-file=name`, which counts only at the very start of a file. */
export function firstLineDirective(text: string): FirstLine {
  const words = /^%&[ \t]*([^\r\n]*)/.exec(text)?.[1];
  return words ? { format: /^[^-\s]\S*/.exec(words)?.[0], tcx: tcxIn(words) } : {};
}

function programOf(command: string | undefined, line: string): Directives["program"] {
  const [path, ...flags] = command?.trim().toLowerCase().split(/\s+/) ?? [];
  let name = path?.replace(/^.*\/|\.(exe|fmt)$/g, "");
  if (name === "ptex2pdf") name = `${flags.includes("-u") ? "u" : ""}p${flags.includes("-l") ? "la" : ""}tex`;
  // A driver such as make or latexmk leaves the engine open.
  if (!name || !/tex$|^(pdf)?(cs)?plain$|mex$/.test(name)) return undefined;
  return { name, line, engine: ENGINE_NAMES.find((engine) => engine === name) ?? OTHER_NAMES[name] };
}

export function directivesOf(text: string): Directives {
  const lines = text.split(/\r\n?|\n/, HEAD_LINES);
  const head = lines.join("\n");
  const editorSetting = (key: string) => new RegExp(`^%+ *! *TEX +${key} *= *(.*\\S)`, "im").exec(head)?.[1];
  const firstLine = firstLineDirective(text);
  const command = /^%#! *(.*)/m.exec(head)?.[1];
  const program = editorSetting("(?:TS-)?program");
  const flags = [text.startsWith("%&") ? lines[0].slice(2) : "", command, program, editorSetting("options")].join(" ");
  const tcx = tcxIn(flags);
  return {
    program: programOf(firstLine.format, "%&") ?? programOf(command, "%#!") ?? programOf(program, "% !TEX"),
    tcx: tcx && (/\.[^./]*$/.test(tcx) ? tcx : `${tcx}.tcx`),
    kanji: /-kanji[= ](utf8|euc|sjis|jis)\b/.exec(flags)?.[1] as Job["kanji"],
    eightBit: /(^|\s)--?8bit\b/.test(flags),
    root: editorSetting("root") ?? /\s([^-\s]\S*)\s*$/.exec(command ?? "")?.[1],
  };
}
