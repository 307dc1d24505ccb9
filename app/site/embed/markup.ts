import { isLatex } from "../../../core/internal-api.ts";
import { readDescription, assemble, ShareError, type Opened } from "../../saving/share/description.ts";
import { DEFAULT_SETTINGS, type Selection } from "../../store/project.ts";

export interface SourceText {
  readonly name?: string;
  readonly text: string;
}

/** Takes off the indentation that the text has only because of the HTML around it. */
export function dedent(text: string): string {
  const lines = text
    .replace(/^[ \t]*\n/, "")
    .trimEnd()
    .split("\n");
  const depth = Math.min(...lines.filter((line) => line.trim()).map((line) => /^[ \t]*/.exec(line)![0].length));
  return `${lines.map((line) => line.slice(depth)).join("\n")}\n`;
}

function sourceSelection(file: string, text: string, wanted: string | null): Selection | undefined {
  const at = wanted ? text.indexOf(wanted) : -1;
  return at < 0 ? undefined : { kind: "source", file, offset: new TextEncoder().encode(text.slice(0, at)).length };
}

/** The job that an element's attributes and texts describe. The first text is the main file. */
export function jobOfMarkup(attribute: (name: string) => string | null, sources: readonly SourceText[]): Opened {
  const contents = sources.map(({ text }) => new TextEncoder().encode(dedent(text)));
  const files = sources.map(({ name = "job.tex" }, index) => ({
    name,
    size: contents[index].length,
    encoding: "utf-8",
  }));
  const engine = attribute("engine") ?? "tex";
  const passes = attribute("passes") ?? (isLatex(engine) ? "auto" : "1");
  const numberIn = (name: string) => (attribute(name) === null ? undefined : Number(attribute(name)));
  const settings = {
    ...DEFAULT_SETTINGS,
    engine,
    format: attribute("format") ?? (isLatex(engine) ? "texlive" : "starter"),
    etex: attribute("etex") !== null,
    eightBit: attribute("eight-bit") !== null,
    tcx: attribute("tcx") ?? undefined,
    kanji: attribute("kanji") ?? undefined,
    guessInputEnc: attribute("guess-input-enc") === null ? undefined : true,
    maxPrintLine: numberIn("max-print-line"),
    errorLine: numberIn("error-line"),
    halfErrorLine: numberIn("half-error-line"),
    passes: passes === "auto" ? passes : Number(passes),
  };
  const selection = sourceSelection(files[0].name, dedent(sources[0].text), attribute("follow"));
  const description = readDescription({ main: files[0].name, files, settings, selection });
  if (description) return assemble(description, contents);
  throw new ShareError(
    "Check the attributes engine, format, kanji, passes and the line widths, and give each file its own data-name.",
  );
}
