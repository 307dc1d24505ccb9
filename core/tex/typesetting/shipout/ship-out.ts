// Ships a box out, with the notes in terminal and log. TeX: The Program, §638–641.
import { MAX_DIMEN } from "../../data/arithmetic.ts";
import type { Engine } from "../../data/engine.ts";
import type { BinaryFile } from "../../data/host.ts";
import type { BoxNode } from "../../data/nodes/nodes.ts";
import { Dim, Int, Page } from "../../data/state/slots.ts";
import { error } from "../../input/errors.ts";
import { openLog } from "../../input/file-prompts.ts";
import { diagnostic } from "../../printing/diagnostics.ts";
import { printPath } from "../../printing/file-names.ts";
import { showBox, showDeletedBox } from "../../printing/show-nodes.ts";
import { pageLabel } from "./page-writer.ts";

const PAGE_COUNTS = 10;
/** The room that TeX wants on the terminal's line for a page number. */
const LABEL_ROOM = 7;

function isHuge(tex: Engine, { width, height, depth }: BoxNode): boolean {
  return Math.max(height, depth, height + depth + tex.int(Dim.VOffset), width + tex.int(Dim.HOffset)) > MAX_DIMEN;
}

function writePage(tex: Engine, box: BoxNode, counts: Int32Array): void {
  if (isHuge(tex, box)) {
    error(tex, "Huge page cannot be shipped out");
    if (tex.int(Int.TracingOutput) <= 0) showDeletedBox(tex, box);
    return;
  }
  if (tex.progress.jobName === undefined) openLog(tex);
  tex.typesetting.pageFormat(tex).writePage(tex, box, counts);
}

export function announceOutput(tex: Engine, { name, bytes }: BinaryFile): void {
  const pages = tex.shipped.length;
  tex.out.fresh("Output written on ");
  printPath(tex, tex.progress.pagesFile?.path ?? name);
  tex.out.text(` (${pages} page${pages === 1 ? "" : "s"}, ${bytes.length} bytes).`);
}

export function shipOut(tex: Engine, box: BoxNode): void {
  const { out } = tex;
  const tracing = tex.int(Int.TracingOutput) > 0;
  const counts = tex.eq.words.slice(Page.Count, Page.Count + PAGE_COUNTS);
  if (tracing) out.fresh().newline().text("Completed box being shipped out");
  tex.typesetting.pageFormat(tex).prepare?.(tex);
  out.separate(LABEL_ROOM).text(`[${pageLabel(counts)}`);
  if (tracing) {
    out.text("]");
    diagnostic(tex, true, () => showBox(tex, [box]));
  }
  writePage(tex, tex.typesetting.placeBox(tex, box, "page"), counts);
  if (!tracing) out.text("]");
  tex.page.deadCycles = 0;
  if (tex.int(Int.TracingStats) > 1) out.fresh("Memory usage before: not counted").newline();
}
