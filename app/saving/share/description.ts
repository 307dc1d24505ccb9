import { ENGINE_NAMES, MAX_PASSES, widthFault } from "../../../core/internal-api.ts";
import { DEFAULT_SETTINGS, type Project, type Selection, type Settings } from "../../store/project.ts";

export interface Opened {
  readonly project: Project;
  readonly selection?: Selection;
}

/** Its message is meant for the user. */
export class ShareError extends Error {}

export const MAX_FILES = 2000;

/**
 * A project without its bytes, as links, zips and saved work store it. Every setting is written out, so that a
 * later change of the defaults does not change what an old link means.
 */
export interface Description {
  readonly main: string;
  readonly files: readonly { readonly name: string; readonly size: number; readonly encoding?: string }[];
  readonly settings: Settings;
  readonly compare?: Settings;
  readonly example?: string;
  readonly selection?: Selection;
}

class Malformed extends Error {}

type Fields = Readonly<Record<string, unknown>>;

function check(condition: boolean): asserts condition {
  if (!condition) throw new Malformed();
}

function fields(value: unknown): Fields {
  check(typeof value === "object" && value !== null && !Array.isArray(value));
  return value as Fields;
}

function text(value: unknown): string {
  check(typeof value === "string");
  return value;
}

function count(value: unknown, most = Number.MAX_SAFE_INTEGER): number {
  check(typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= most);
  return value;
}

function oneOf<const Value>(value: unknown, values: readonly Value[]): Value {
  check(values.includes(value as Value));
  return value as Value;
}

const flag = (value: unknown): boolean => oneOf(value, [true, false]);
const optional = <Value>(value: unknown, read: (value: unknown) => Value) => (value == null ? undefined : read(value));

/** Relative, and within the project's folder. */
export function isSafeName(name: string): boolean {
  return !name.includes("\0") && name.split("/").every((part) => part !== "" && part !== "." && part !== "..");
}

/** Raised limits are not read: they protect this user's tab, so only this user may raise them. */
function readSettings(value: unknown): Settings {
  const given = fields(value);
  const widths = {
    maxPrintLine: optional(given.maxPrintLine, count),
    errorLine: optional(given.errorLine, count),
    halfErrorLine: optional(given.halfErrorLine, count),
  };
  check(widthFault(widths) === undefined);
  return {
    ...DEFAULT_SETTINGS,
    ...widths,
    engine: oneOf(given.engine, ENGINE_NAMES),
    format: oneOf(given.format, ["starter", "texlive", "none"]),
    enc: flag(given.enc),
    etex: flag(given.etex),
    eightBit: flag(given.eightBit),
    tcx: optional(given.tcx, text),
    kanji: oneOf(given.kanji, [undefined, "utf8", "euc", "sjis", "jis"]),
    kanjiInternal: oneOf(given.kanjiInternal, [undefined, "euc", "sjis", "uptex"]),
    guessInputEnc: optional(given.guessInputEnc, flag),
    passes: given.passes === "auto" ? "auto" : Math.max(1, count(given.passes, MAX_PASSES)),
  };
}

function readSelection(value: unknown): Selection {
  const given = fields(value);
  const kind = oneOf(given.kind, ["source", "output", "record"]);
  if (kind === "record") return { kind, id: count(given.id) };
  const offset = count(given.offset);
  return kind === "source" ? { kind, file: text(given.file), offset } : { kind, output: text(given.output), offset };
}

function readFiles(value: unknown): Description["files"] {
  check(Array.isArray(value) && value.length <= MAX_FILES);
  const files = value.map(fields).map((file) => {
    return { name: text(file.name), size: count(file.size), encoding: optional(file.encoding, text) };
  });
  check(files.every(({ name }) => isSafeName(name)) && new Set(files.map(({ name }) => name)).size === files.length);
  return files;
}

/** Checks all of what came from outside; undefined if it is malformed. Unknown fields are dropped. */
export function readDescription(value: unknown): Description | undefined {
  try {
    const given = fields(value);
    const files = readFiles(given.files);
    const names = files.map(({ name }) => name);
    return {
      main: oneOf(given.main, names),
      files,
      settings: readSettings(given.settings),
      compare: optional(given.compare, readSettings),
      example: optional(given.example, text),
      selection: optional(given.selection, readSelection),
    };
  } catch (error) {
    if (error instanceof Malformed) return undefined;
    throw error;
  }
}

/** Undefined for what is not JSON in UTF-8. */
export function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}

export function describe({ project, selection }: Opened): Description {
  return {
    main: project.main,
    files: project.files.map(({ name, bytes, encoding }) => ({ name, size: bytes.length, encoding })),
    settings: readSettings(project.settings),
    compare: optional(project.compare, readSettings),
    example: project.example,
    selection: optional(selection, readSelection),
  };
}

/** `contents` has the bytes of each file, in the description's order. */
export function assemble(description: Description, contents: readonly Uint8Array[]): Opened {
  const { main, settings, compare, example, selection } = description;
  const files = description.files.map(({ name, encoding }, index) => ({ name, encoding, bytes: contents[index] }));
  return { project: { files, main, settings, compare, example }, selection };
}
