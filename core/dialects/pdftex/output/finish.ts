// The closing lines of a job in PDF mode.
import type { Engine } from "../../../tex/data/engine.ts";
import type { BinaryFile } from "../../../tex/data/host.ts";
import { Severity } from "../../../tex/data/state/state.ts";
import { beginError } from "../../../tex/input/errors.ts";
import { openPagesFile } from "../../../tex/input/file-prompts.ts";
import { announceOutput } from "../../../tex/typesetting/shipout/ship-out.ts";
import { failingOnDamage, fileWarning, NO_FILE_PRODUCED, pdfWarning } from "./messages.ts";
import { toolsOf } from "./mode.ts";
import { pdfState } from "./state.ts";

function endFile(tex: Engine): BinaryFile | undefined {
  const { file: settings, hasStreams } = pdfState(tex);
  const fileOf = (bytes: Uint8Array): BinaryFile => ({ name: openPagesFile(tex, ".pdf").name, kind: "pdf", bytes });
  if (tex.shipped.length === 0) {
    tex.out.fresh("No pages of output.");
    if (hasStreams) return void fileWarning(tex, undefined, "dangling objects discarded, no output file produced.");
    return settings && !settings.draft ? fileOf(new Uint8Array(0)) : undefined;
  }
  if (settings?.draft) return void pdfWarning(tex, "", "\\pdfdraftmode enabled, not changing output pdf");
  const file = fileOf(failingOnDamage(tex, () => toolsOf(tex).completeFile(tex)));
  announceOutput(tex, file);
  return file;
}

export function finishPdf(tex: Engine): BinaryFile | undefined {
  const { out, progress } = tex;
  if (progress.severity === Severity.Fatal) return void beginError(tex, NO_FILE_PRODUCED);
  const file = endFile(tex);
  if (progress.logOpen) out.direct(out.log, `\nPDF statistics:\n ${pdfState(tex).lastNumber} PDF objects\n`);
  return file;
}
