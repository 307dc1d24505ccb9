// The package's public API, documented in docs/library.md. Whatever is added here must be kept in later releases.
export { DEFAULT_LIMITS, ENGINE_NAMES, findFaults, FormatError, JobError, loadFormat, runJob } from "./index.ts";
export { starterFormat } from "./index.ts";
export type { EngineName, FileKind, Format, FoundFile, Job, Limits } from "./index.ts";
export type { Finding, Journey, Output, OutputSpan, Place, Run, Step } from "./index.ts";

export { ConversionError, EncodingError, EncodingFileError, EncodingRegistry } from "./index.ts";
export { decode, detectEncoding, encode, fromUtf8, generateTable, toUtf8 } from "./index.ts";
export type { Conversion, ConversionOptions, Encoding, EncodingFolder } from "./index.ts";
