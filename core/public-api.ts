// The package's public API, documented in docs/library.md. Whatever is added here must be kept in later releases.
// It names each module itself: through internal-api.ts, a user's compiler would have to read all our types.
import * as pdfTools from "./dialects/pdftex/output/tools.ts";
import { runJob as runWithTools } from "./formats/every-dialect.ts";
import type { Job } from "./run/job.ts";
import type { Run } from "./run/run.ts";
import { findFaults as findWithEngines } from "./find-faults.ts";
import type { Finding } from "./findings/finding.ts";

/** Runs a job to its end. Throws `JobError` if its options are wrong. */
export const runJob = (job: Job): Run => runWithTools({ ...job, pdfTools });

/** What went wrong in a run: causes before their symptoms, and notes last. Each fix is tried in a run of its own. */
export const findFaults = (run: Run): Finding[] => findWithEngines(run);

export type { Finding } from "./findings/finding.ts";
export { loadFormat, starterFormat } from "./formats/every-dialect.ts";
export { ENGINE_NAMES } from "./run/job.ts";
export type { EngineName, FileKind, Format, FoundFile, Job, Limits, Release } from "./run/job.ts";
export type { Journey, Output, OutputSpan, Place, Run, Step } from "./run/run.ts";
export { JobError } from "./run/setup.ts";
export { DEFAULT_LIMITS } from "./tex/data/limits.ts";
export { FormatError } from "./tex/dump/format-file.ts";

export { detectEncoding } from "./encodings/detect.ts";
export { ConversionError, type Encoding, EncodingError, EncodingFileError } from "./encodings/encoding.ts";
export { type EncodingFolder, EncodingRegistry } from "./encodings/registry.ts";
export { type Conversion, type ConversionOptions, fromUtf8, toUtf8 } from "./encodings/stream.ts";
export { generateTable } from "./encodings/table-generator.ts";
export { decode, encode } from "./encodings/text.ts";
