// The package's public API, documented in docs/library.md. Whatever is added here must be kept in later releases.
import { type Job, type Run, runJob as runWithTools } from "./internal-api.ts";
import * as pdfTools from "./dialects/pdftex/output/tools.ts";

/** Runs a job to its end. Throws `JobError` if its options are wrong. */
export const runJob = (job: Job): Run => runWithTools({ ...job, pdfTools });

export { DEFAULT_LIMITS, ENGINE_NAMES, findFaults, FormatError, JobError, loadFormat } from "./internal-api.ts";
export { starterFormat } from "./internal-api.ts";
export type { EngineName, FileKind, Format, FoundFile, Job, Limits } from "./internal-api.ts";
export type { Finding, Journey, Output, OutputSpan, Place, Run, Step } from "./internal-api.ts";

export { ConversionError, EncodingError, EncodingFileError, EncodingRegistry } from "./internal-api.ts";
export { decode, detectEncoding, encode, fromUtf8, generateTable, toUtf8 } from "./internal-api.ts";
export type { Conversion, ConversionOptions, Encoding, EncodingFolder } from "./internal-api.ts";
