// pdfTeX's errors and warnings about the PDF file. Those about a font or picture name the program and the file.
import { encodeFileName } from "../../../conversion/file-name.ts";
import { NO_ORIGIN } from "../../../origins/origin-table.ts";
import { DamagedFile } from "../../../pdf/source-file.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { unitsToString } from "../../../tex/data/state/names.ts";
import { Severity, StreamId } from "../../../tex/data/state/state.ts";
import { beginError, Exit, giveUp, prepareToGiveUp } from "../../../tex/input/errors.ts";
import { noteWarning } from "../../../tex/printing/diagnostics.ts";
import type { Printer } from "../../../tex/printing/printer.ts";

export const NO_FILE_PRODUCED = " ==> Fatal error occurred, no output PDF file produced!";

const titled = (kind: string, subject: string): string => `pdfTeX ${kind}${subject && ` (${subject})`}: `;

/** A path as the log has it: its bytes, with no conversion. */
export const pathText = (path: string): string => unitsToString(encodeFileName(path));

export function pdfError(tex: Engine, subject: string, message: string): never {
  prepareToGiveUp(tex);
  beginError(tex).text(titled("error", subject) + message);
  giveUp(tex, undefined, false);
}

/** Starts a warning, which the caller completes. */
export function beginWarning(tex: Engine, subject: string, message = ""): Printer {
  noteWarning(tex);
  return tex.out.newline().text(titled("warning", subject) + message);
}

export const pdfWarning = (tex: Engine, subject: string, message: string): void =>
  void beginWarning(tex, subject, message).newline();

const about = ({ host }: Engine, path: string | undefined): string =>
  `${host.invocation}${path === undefined ? "" : ` (file ${pathText(path)})`}: `;

export function fileWarning(tex: Engine, path: string | undefined, message: string): void {
  tex.out
    .newline()
    .newline()
    .text(`pdfTeX warning: ${about(tex, path)}${message}`)
    .newline();
}

/** An error that has no context and asks nothing of the user. pdfTeX shows each byte beyond ASCII as `???` here. */
export function fileError(tex: Engine, path: string | undefined, message: string, origin = tex.place): void {
  const { out, progress } = tex;
  const stream = progress.logOpen ? StreamId.Log : StreamId.Terminal;
  out.newline();
  const start = tex.streams[stream].length;
  out.text("!").characters(`pdfTeX error: ${about(tex, path)}${message}`.replace(/[\x80-\xff]/g, "???"));
  const end = tex.streams[stream].length;
  tex.errors.push({
    origin: tex.ending ? NO_ORIGIN : origin,
    token: NO_ORIGIN,
    calls: [],
    stream,
    start: start + 1,
    messageEnd: end,
    end,
  });
  out.newline();
  progress.severity = Math.max(progress.severity, Severity.Error);
}

/** Ends the job at once, without its closing lines. */
export function fileFailure(tex: Engine, path: string | undefined, message: string): never {
  fileError(tex, path, message);
  tex.out.text(NO_FILE_PRODUCED).newline();
  tex.progress.severity = Severity.Fatal;
  throw new Exit();
}

/** Ends the job if the work finds a file damaged. */
export function failingOnDamage<Result>(tex: Engine, work: () => Result): Result {
  try {
    return work();
  } catch (problem) {
    if (problem instanceof DamagedFile) fileFailure(tex, problem.path, problem.reason);
    throw problem;
  }
}
