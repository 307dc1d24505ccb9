import { decodeFileName, inert, type Finding, type Output } from "../../../core/internal-api.ts";
import type { Project, Settings } from "../../store/project.ts";
import { counted, sizeText } from "../../ui/bytes.ts";
import { realCommands } from "./command.ts";

const EXCERPT_BYTES = 4000;
const ITEMS_SHOWN = 10;
/** Issue trackers take about 65,000 characters in all. */
const LONGEST_LINK = 16_000;

export interface ReportParts {
  readonly project: Project;
  readonly outputs: readonly Output[];
  readonly findings: readonly Finding[];
  readonly link?: string;
  /** How many passes the outputs took. */
  readonly passes?: number;
}

/** More backticks than any run in the text, so that nothing in it can end the span or block. */
function backticksFor(text: string, least: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

function code(text: string): string {
  const shown = inert(text);
  const ticks = backticksFor(shown, 1);
  return shown.includes("`") ? `${ticks} ${shown} ${ticks}` : ticks + shown + ticks;
}

function block(text: string, language: string): string {
  const shown = text.replace(/\n$/, "").replace(/[^\n\t]+/g, inert);
  const fence = backticksFor(shown, 3);
  return `${fence}${language}\n${shown}\n${fence}`;
}

function excerpt(bytes: Uint8Array, language: string): string {
  if (bytes.length <= EXCERPT_BYTES) return block(decodeFileName(bytes), language);
  const end = bytes.lastIndexOf(0x0a, EXCERPT_BYTES) + 1 || EXCERPT_BYTES;
  return `${block(decodeFileName(bytes.subarray(0, end)), language)}\n\n(${sizeText(bytes.length - end)} more)`;
}

function firstFew<Item>(items: readonly Item[], noun: string, show: (item: Item) => string): string[] {
  const rest = items.length - ITEMS_SHOWN;
  return [...items.slice(0, ITEMS_SHOWN).map(show), ...(rest > 0 ? [`(and ${counted(rest, `further ${noun}`)})`] : [])];
}

/** A bug report. All that comes from the job stands in code spans and blocks, where Markdown has no effect. */
export function markdownReport({ project, outputs, findings, link, passes = 1 }: ReportParts): string {
  const { settings, compare } = project;
  const files = project.files.toSorted((a, b) => Number(b.name === project.main) - Number(a.name === project.main));
  const written = outputs.filter(({ kind }) => kind === "terminal" || kind === "written");
  const findingLines = firstFew(findings, "finding", ({ severity, file, line, message }) => {
    return `- **${severity}** at ${code(`${file}:${line}`)}: ${code(message)}`;
  });
  const commands = (side: Settings) =>
    realCommands(project, side.passes === "auto" ? { ...side, passes } : side, "starter.tex").join("\n");
  const usesStarter = [settings, compare].some((side) => side?.format === "starter");
  return `${[
    "### Command",
    block(commands(settings), "sh"),
    compare && `Compared with:\n\n${block(commands(compare), "sh")}`,
    usesStarter && "`starter.tex` is the playground's starter format, which its zip export includes.",
    link && link.length <= LONGEST_LINK && `[Open this job in encTeX Playground](<${link}>)`,
    "### Input",
    ...firstFew(files, "file", ({ name, bytes, encoding }) => {
      return `${code(name)}${encoding ? `, saved as ${code(encoding)}` : ""}:\n\n${excerpt(bytes, "tex")}`;
    }),
    written.length > 0 && "### Output",
    ...firstFew(written, "file", ({ name, kind, bytes }) => {
      return `${kind === "terminal" ? "Terminal" : code(name)}:\n\n${excerpt(bytes, "text")}`;
    }),
    findings.length > 0 && `### Findings\n\n${findingLines.join("\n")}`,
    "Above, `<E8>` stands for a byte that is a control or is not UTF-8, and `<U+FEFF>` for an invisible character.",
  ]
    .filter(Boolean)
    .join("\n\n")}\n`;
}
