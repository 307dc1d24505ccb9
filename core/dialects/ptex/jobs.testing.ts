import { fontLayout, type Job, type Run, runJob } from "../../internal-api.ts";
import { jobOf } from "../../tex/jobs.testing.ts";
import { jfm } from "./jfm.testing.ts";

const LISTING = String.raw`\def\stop{stop}\def\each#1{\ifx#1\stop\else\out{\meaning#1}\expandafter\each\fi}`;

/** A JFM file of our own: characters are 10pt wide, but for "、" of class 1, which is 5pt. */
export const testJfm = (codeOfComma: number): Uint8Array => jfm({ narrow: [codeOfComma] });

/** Under `-ini`, with the text on line 3 and the Japanese font `mincho` at hand. */
export function runAs(engine: Job["engine"], text: string, options: Partial<Job> = {}): Run {
  const files = new Map([["mincho.tfm", testJfm(engine.includes("up") ? 0x3001 : 0x2122)], ...(options.files ?? [])]);
  return runJob(jobOf(LISTING + text, { engine, ...options, files }));
}

/** As UTF-8, with any other byte, and the null byte, in angle brackets. */
export function textOf({ outputs }: Run, name = "job.out"): string {
  const bytes = Buffer.from(outputs.find((output) => output.name === name)!.bytes).toString("latin1");
  const character = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[^\n -~]/g;
  const shown = (found: string) => Buffer.from(found, "latin1").toString(found.length > 1 ? "utf8" : "hex");
  return bytes
    .replace(character, (found) => (found.length > 1 ? shown(found) : `<${shown(found).toUpperCase()}>`))
    .trimEnd();
}

export const writtenBy = (...job: Parameters<typeof runAs>): string => textOf(runAs(...job));

/** What a T1 font and a Japanese one would show, without the spaces. */
export function typesetBy(engine: Job["engine"], text: string): string {
  const layout = fontLayout("EC Encoding /Cork/", "ec-lmr10");
  const font = engine === "tex" ? "" : "\\jfont\\J=mincho \\J";
  const glyphs = runAs(engine, `\\shipout\\hbox{${font} ${text}}`)
    .pages()
    .flatMap(({ lines }) => lines.flat());
  return glyphs.map(({ japanese, slot }) => japanese ?? layout.text(slot)).join("");
}
