// The start and the end of a job. TeX: The Program, §1332–1337.
import { COLLECTION_INTERVAL } from "./data/collection.ts";
import type { Engine } from "./data/engine.ts";
import type { BinaryFile } from "./data/host.ts";
import type { Stopped } from "./data/limits.ts";
import { Int, Toks } from "./data/state/slots.ts";
import { Interaction, Severity, Target } from "./data/state/state.ts";
import { Cat } from "./data/tokens.ts";
import { scanFileName } from "./expansion/scan/file-names.ts";
import { beginError, giveUp, prepareToGiveUp, printErrorStart } from "./input/errors.ts";
import { createJobFile, openLog } from "./input/file-prompts.ts";
import { startInput } from "./input/files.ts";
import { appendEndLineChar } from "./input/lines.ts";
import { popLevel, pushParameter } from "./input/stack.ts";
import { convertTypedLine } from "./input/terminal.ts";
import { catcodeOf } from "./input/tokenizer.ts";
import { showContext } from "./printing/context.ts";
import { printPath } from "./printing/file-names.ts";
import { printTerminalBanner, resetTarget } from "./printing/log-file.ts";
import { showGroups } from "./printing/show-groups.ts";
import { GlyphFlag, TypesetText } from "./typesetting/shipout/typeset-text.ts";

/** Reads the first line, of which the first `skipped` bytes have chosen the format or the mode. */
export function startJob(tex: Engine, firstLine: Uint8Array, skipped: number): void {
  const { source, eq } = tex;
  const { year, month, day, time } = tex.host.date;
  eq.words.set([time, day, month, year], Int.Time);
  tex.progress.nextCollection = tex.origins.stepCount + COLLECTION_INTERVAL;
  tex.progress.liveOrigins = tex.origins.sizeOfSteps;
  printTerminalBanner(tex);
  resetTarget(tex);
  source.setLine(convertTypedLine(tex, firstLine, true).units);
  source.position = skipped;
  const namesFile = !source.exhausted && catcodeOf(tex, source.units[skipped]) !== Cat.Escape;
  appendEndLineChar(tex, source);
  if (namesFile) startInput(tex, scanFileName(tex));
  pushParameter(tex, Toks.EveryJob, "everyjob");
}

function reportOpenNesting(tex: Engine): void {
  const { out, groups } = tex;
  if (groups.length > 0) {
    out.fresh("(").escaped("end occurred ").text(`inside a group at level ${groups.length})`);
    if (tex.extended) showGroups(tex);
  }
  for (const { negated, name, line } of tex.conditions.splice(0).reverse()) {
    out
      .fresh("(")
      .escaped("end occurred ")
      .phrase(`when ${negated ? "\\unless" : ""}\\${name}`);
    out.text(`${line === 0 ? "" : ` on line ${line}`} was incomplete)`);
  }
}

/** After `\end` or `\dump`. Returns the name of the format file, if one is to be written. */
export function cleanUp(tex: Engine): string | undefined {
  const { out, progress } = tex;
  if (tex.ending === "end") tex.eq.words[Int.NewLineChar] = -1;
  if (progress.jobName === undefined) openLog(tex);
  while (tex.depth > 0) popLevel(tex);
  for (; progress.openFiles > 0; progress.openFiles--) out.text(" )");
  reportOpenNesting(tex);
  const unseen = progress.severity === Severity.Warning || progress.interaction < Interaction.ErrorStop;
  if (progress.severity !== Severity.Spotless && unseen && progress.target === Target.Both) {
    out.to(Target.Terminal, () => out.fresh("(see the transcript file for additional information)"));
  }
  if (tex.ending === "end") return undefined;
  if (!tex.host.ini) return void out.fresh("(\\dump is performed only by INITEX)");
  if (tex.groups.length > 0) {
    beginError(tex, "You can't dump inside a group");
    giveUp(tex);
  }
  const { name, path } = createJobFile(tex, ".fmt");
  resetTarget(tex);
  out.fresh("Beginning to dump on file ");
  printPath(tex, path);
  tex.eq.words[Int.TeXXeTState] = 0;
  tex.hyphenation.closed = true;
  return name;
}

/** Says in terminal and log why we have ended the job. */
export function reportStop(tex: Engine, { message }: Stopped): void {
  tex.nesting = 0;
  prepareToGiveUp(tex);
  printErrorStart(tex, message);
  showContext(tex);
}

/** The last lines of every job, however it ended. Returns the file of its pages. */
export function closeFiles(tex: Engine): BinaryFile | undefined {
  const { out, progress } = tex;
  tex.eq.words[Int.NewLineChar] = -1;
  const dumped = tex.ending === "dump" && tex.host.ini;
  const leftOver = new TypesetText(tex);
  progress.waitingMissing.forEach((step, index) => leftOver.addMissing(step, index === 0 ? GlyphFlag.NewLine : 0));
  if (tex.int(Int.TracingStats) > 0 && progress.logOpen && !dumped) {
    out.direct(
      out.log,
      ` \nHere is how much of TeX's memory you used:\n ${tex.steps} steps; memory is not counted in TeX's units\n`,
    );
  }
  const pages = tex.typesetting.pageFormat(tex).finish(tex);
  if (progress.logOpen) {
    out.direct(out.log, "\n");
    progress.target &= ~Target.Log;
    out.fresh("Transcript written on ");
    printPath(tex, out.log.path!);
    out.text(".");
  }
  out.newline();
  return pages;
}
