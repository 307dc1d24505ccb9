// The file that \dump writes: a header, then the state, compressed. Its layout is ours. TeX: The Program, §1299–1329.
import { deflateSync, inflateSync } from "fflate";
import { joinBytes } from "../../bytes/join.ts";
import type { Dialect } from "../data/dialect.ts";
import type { Engine } from "../data/engine.ts";
import { type Interaction, State } from "../data/state/state.ts";
import { type Entry, GraphWriter, readGraph } from "./graph.ts";
import { trimmedForDump } from "./trim.ts";

/** Raised whenever the state's layout changes. An older format is then rebuilt from its source, as in any TeX. */
export const FORMAT_VERSION = 6;

const MAGIC = 0x45545046;
const MAX_UNPACKED = 1 << 29;

/** The header's 32-bit fields, by offset. The checksum covers all that follows it. */
const enum Header {
  Magic = 0,
  Version = 4,
  Checksum = 8,
  JsonSize = 12,
  UnpackedSize = 16,
  End = 20,
}

export class FormatError extends Error {
  override readonly name = "FormatError";
}

interface Contents {
  readonly name: string;
  readonly dialect: Dialect;
  readonly state: State;
}

interface Dumped extends Pick<State, "names" | "eq" | "fonts" | "hyphenation" | "mubyte" | "origins"> {
  /** In the order of the dialect's `dumpedParts`. */
  readonly parts: unknown[];
}

interface Description {
  readonly name: string;
  readonly dialect: string;
  readonly interaction: Interaction;
  readonly entries: Entry[];
}

/** FNV-1a. */
function checksum(file: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let at = Header.JsonSize; at < file.length; at++) hash = Math.imul(hash ^ file[at], 0x01000193);
  return hash >>> 0;
}

export function dumpFormat(tex: Engine, name: string): Uint8Array {
  const state = trimmedForDump(tex);
  const { names, eq, fonts, hyphenation, mubyte, origins } = state;
  const parts = [...state.parts.values()];
  const writer = new GraphWriter();
  writer.write({ names, eq, fonts, hyphenation, mubyte, origins, parts } satisfies Dumped);
  const description: Description = {
    name,
    dialect: tex.dialect.spec.name,
    interaction: tex.progress.interaction,
    entries: writer.entries,
  };
  const json = new TextEncoder().encode(JSON.stringify(description));
  const unpacked = joinBytes([json, ...writer.blobs]);
  const file = joinBytes([new Uint8Array(Header.End), deflateSync(unpacked, { level: 6 })]);
  const header = new DataView(file.buffer);
  header.setUint32(Header.Magic, MAGIC);
  header.setUint32(Header.Version, FORMAT_VERSION);
  header.setUint32(Header.JsonSize, json.length);
  header.setUint32(Header.UnpackedSize, unpacked.length);
  header.setUint32(Header.Checksum, checksum(file));
  return file;
}

export function readFormat(file: Uint8Array, dialectNamed: (name: string) => Dialect): Contents {
  const header = new DataView(file.buffer, file.byteOffset, file.length);
  if (file.length < Header.End || header.getUint32(Header.Magic) !== MAGIC) {
    throw new FormatError("This is not a format of encTeX Playground. Formats of other TeX programs cannot be loaded.");
  }
  if (header.getUint32(Header.Version) !== FORMAT_VERSION) {
    throw new FormatError("This format was dumped by another release. Dump it again from its source.");
  }
  const damaged = "This format is damaged. Dump it again from its source.";
  const size = header.getUint32(Header.UnpackedSize);
  if (header.getUint32(Header.Checksum) !== checksum(file) || size > MAX_UNPACKED) throw new FormatError(damaged);
  try {
    const unpacked = inflateSync(file.subarray(Header.End), { out: new Uint8Array(size) });
    const jsonSize = header.getUint32(Header.JsonSize);
    const description = JSON.parse(new TextDecoder().decode(unpacked.subarray(0, jsonSize))) as Description;
    const dialect = dialectNamed(description.dialect);
    const { parts, ...tables } = readGraph(description.entries, unpacked.subarray(jsonSize), dialect) as Dumped;
    const state = Object.assign(new State(), tables);
    dialect.spec.dumpedParts?.forEach((part, index) => state.parts.set(part, parts[index]));
    state.progress.interaction = description.interaction;
    return { name: description.name, dialect, state };
  } catch (cause) {
    throw new FormatError(damaged, { cause });
  }
}
