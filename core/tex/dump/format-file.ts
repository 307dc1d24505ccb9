// The file that \dump writes: a header, then sections that are compressed one by one. Its layout is ours.
// TeX: The Program, §1299–1329.
import { Deflated } from "../../bytes/deflated.ts";
import { joinBytes } from "../../bytes/join.ts";
import type { Dialect } from "../data/dialect.ts";
import type { Engine } from "../data/engine.ts";
import { type Interaction, State } from "../data/state/state.ts";
import { COLUMN_COUNT, ColumnReader } from "./columns.ts";
import { type Entry, GraphWriter, readGraph } from "./graph.ts";
import { trimmedForDump } from "./trim.ts";

/** Raised whenever the state's layout changes. An older format is then rebuilt from its source, as in any TeX. */
export const FORMAT_VERSION = 9;

/** What the file begins with. */
export const FORMAT_MAGIC = "ETPF";
const MAGIC = [...FORMAT_MAGIC].reduce((word, letter) => (word << 8) | letter.charCodeAt(0), 0);
const MAX_UNPACKED = 1 << 29;

/** The header's 32-bit fields, by offset. The checksum covers all that follows it. */
const enum Header {
  Magic = 0,
  Version = 4,
  Checksum = 8,
  End = 12,
}

/** Each section begins with its sizes. The first has the description, the next the columns, the rest what can wait. */
const enum Section {
  PackedSize = 0,
  Size = 4,
  Data = 8,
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
  for (let at = Header.End; at < file.length; at++) hash = Math.imul(hash ^ file[at], 0x01000193);
  return hash >>> 0;
}

function sectionBytes({ packed, size }: Deflated): Uint8Array[] {
  const sizes = new DataView(new ArrayBuffer(Section.Data));
  sizes.setUint32(Section.PackedSize, packed.length);
  sizes.setUint32(Section.Size, size);
  return [new Uint8Array(sizes.buffer), packed];
}

/** Copies them, since the caller may go on to use the file's bytes for something else. */
function readSections(file: DataView): Deflated[] {
  const sections: Deflated[] = [];
  for (let at: number = Header.End; at < file.byteLength;) {
    const [packedSize, size] = [file.getUint32(at + Section.PackedSize), file.getUint32(at + Section.Size)];
    if (size > MAX_UNPACKED) throw new RangeError(`A section claims ${size} bytes.`);
    sections.push(
      new Deflated(new Uint8Array(file.buffer, file.byteOffset + at + Section.Data, packedSize).slice(), size),
    );
    at += Section.Data + packedSize;
  }
  return sections;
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
  const sections = [...[json, ...writer.columns.columns].map(Deflated.of), ...writer.deflated];
  const file = joinBytes([new Uint8Array(Header.End), ...sections.flatMap(sectionBytes)]);
  const header = new DataView(file.buffer);
  header.setUint32(Header.Magic, MAGIC);
  header.setUint32(Header.Version, FORMAT_VERSION);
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
  if (header.getUint32(Header.Checksum) !== checksum(file)) throw new FormatError(damaged);
  try {
    const sections = readSections(header);
    const [json, ...columns] = sections.splice(0, 1 + COLUMN_COUNT).map((section) => section.inflate());
    const description = JSON.parse(new TextDecoder().decode(json)) as Description;
    const dialect = dialectNamed(description.dialect);
    const { parts, ...tables } = readGraph(description.entries, new ColumnReader(columns), sections, dialect) as Dumped;
    const state = Object.assign(new State(), tables);
    dialect.spec.dumpedParts?.forEach((part, index) => state.parts.set(part, parts[index]));
    state.progress.interaction = description.interaction;
    return { name: description.name, dialect, state };
  } catch (cause) {
    throw new FormatError(damaged, { cause });
  }
}
