import { MAX_DIMEN } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import { showDeletedBox } from "../page/insertions.ts";
import { diagnostic } from "../../printing/diagnostics.ts";
import { error } from "../../input/errors.ts";
import { openLog, twoDigits } from "../../printing/log-file.ts";
import { showBox } from "../../printing/show-nodes.ts";
import { useMagnification } from "../../expansion/scan/dimensions.ts";
import { Dim, Int, Page } from "../../data/state/slots.ts";
import { StreamId } from "../../data/state/state.ts";
import type { BoxNode } from "../../data/nodes/nodes.ts";
import { writeBox } from "./lists.ts";
import { PageWriter } from "./page-writer.ts";

const PAGE_COUNTS = 10;
/** The room that TeX wants on the terminal's line for a page number. */
const LABEL_ROOM = 7;

/** As long as the real engine's, since the file's offsets depend on it. */
function dviComment(tex: Engine): string {
  const time = tex.int(Int.Time);
  const date = `${tex.int(Int.Year)}.${twoDigits(tex.int(Int.Month))}.${twoDigits(tex.int(Int.Day))}`;
  return ` Playground ${date}:${twoDigits(Math.trunc(time / 60))}${twoDigits(time % 60)}`;
}

function writePage(tex: Engine, box: BoxNode, counts: Int32Array, label: string): void {
  const { dvi, out } = tex;
  const height = box.height + box.depth + tex.int(Dim.VOffset);
  const width = box.width + tex.int(Dim.HOffset);
  if (Math.max(box.height, box.depth, height, width) > MAX_DIMEN) {
    error(tex, "Huge page cannot be shipped out");
    if (tex.int(Int.TracingOutput) <= 0) showDeletedBox(tex, box);
    return;
  }
  dvi.maxHeight = Math.max(dvi.maxHeight, height);
  dvi.maxWidth = Math.max(dvi.maxWidth, width);
  if (tex.progress.jobName === undefined) openLog(tex);
  if (dvi.length === 0) dvi.preamble(useMagnification(tex), dviComment(tex));
  dvi.beginPage(counts);
  const writer = new PageWriter(tex);
  writer.h = tex.int(Dim.HOffset);
  writer.v = box.height + tex.int(Dim.VOffset);
  try {
    writeBox(writer, box);
  } finally {
    // A job that ends within a page still leaves a well-formed file.
    writer.closeBoxes();
    dvi.endPage({ label, glyphsEnd: tex.streams[StreamId.Typeset].length, specialEnds: writer.specialEnds });
  }
  if (writer.problems.hasProblems) out.newline().fresh(`${writer.problems.problemReport})`).newline();
}

export function shipOut(tex: Engine, box: BoxNode): void {
  const { out } = tex;
  const tracing = tex.int(Int.TracingOutput) > 0;
  const counts = tex.eq.words.slice(Page.Count, Page.Count + PAGE_COUNTS);
  const label = counts.subarray(0, Math.max(1, counts.findLastIndex((count) => count !== 0) + 1)).join(".");
  if (tracing) out.fresh().newline().text("Completed box being shipped out");
  out.separate(LABEL_ROOM).text(`[${label}`);
  if (tracing) {
    out.text("]");
    diagnostic(tex, true, () => showBox(tex, [box]));
  }
  writePage(tex, box, counts, label);
  if (!tracing) out.text("]");
  tex.page.deadCycles = 0;
  if (tex.int(Int.TracingStats) > 1) out.fresh("Memory usage before: not counted").newline();
}
