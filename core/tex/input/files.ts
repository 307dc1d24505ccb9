// Opens text files for reading. TeX: The Program, §537–538.
import type { Engine } from "../data/engine.ts";
import { type FileName, splitFileName } from "../data/file-name.ts";
import type { FileRequest } from "../data/host.ts";
import { LineSource } from "../data/state/line-source.ts";
import { stringToUnits, unitsToString } from "../data/state/names.ts";
import { Int } from "../data/state/slots.ts";
import { diagnostic } from "../printing/diagnostics.ts";
import { externalName, internalName, printFileName } from "../printing/file-names.ts";
import { setJobName } from "../printing/log-file.ts";
import { findInput, noteMissing, type OpenedFile } from "./file-lookup.ts";
import { openLog, promptFileName } from "./file-prompts.ts";
import { firmUpLine, readFileLine } from "./lines.ts";
import { popLevel, pushSource } from "./stack.ts";

/** The names under which a text file is sought. */
export const spellingsOf = (name: string): string[] =>
  /\.(tex|sty|cls|fd|aux|bbl|def|clo|ldf)$/.test(name) ? [name] : [`${name}.tex`, name];

/** Looks for a text file as kpathsea does, first with `.tex` added. */
export function openTextFile(tex: Engine, file: FileName, purpose: FileRequest["purpose"]): OpenedFile | undefined {
  const name = externalName(tex, file.units);
  if (!tex.host.allows(name, "read")) return undefined;
  return findInput(tex, { name, spellings: spellingsOf(name), kind: "tex", purpose }, file);
}

function traceInput(tex: Engine, name: FileName): void {
  const { stem, extension } = splitFileName(name);
  const quoted = (part: string): string => (part.includes(" ") ? `"${part}"` : part);
  const depth = tex.depth - 1;
  const marks = depth < tex.int(Int.TracingStackLevels) ? ".".repeat(depth) : "~";
  diagnostic(tex, false, (out) =>
    out
      .newline()
      .text(`~${marks}INPUT `)
      .characters(quoted(stem) + quoted(extension))
      .newline(),
  );
}

export function startInput(tex: Engine, given: FileName): void {
  let name = given;
  const source = new LineSource("file");
  let opened: OpenedFile | undefined;
  for (;;) {
    pushSource(tex, source);
    opened = openTextFile(tex, name, "read");
    if (opened) break;
    popLevel(tex);
    const candidates = spellingsOf(externalName(tex, name.units));
    noteMissing(tex, candidates[splitFileName(name).extension === "" ? 0 : candidates.length - 1], "tex", name);
    name = promptFileName(tex, name);
  }
  source.file = opened.source;
  source.announced = true;
  const path = internalName(tex, opened.path);
  if (tex.progress.jobName === undefined) {
    setJobName(tex, stringToUnits(splitFileName(path).stem));
    openLog(tex);
  }
  source.path = unitsToString(path.units);
  tex.out.separate(path.units.length).text("(");
  tex.progress.openFiles++;
  printFileName(tex, path, false);
  if (tex.int(Int.TracingStackLevels) > 0) traceInput(tex, path);
  source.number = 1;
  readFileLine(tex, source);
  firmUpLine(tex, source);
}
