// Takes the files that we want out of a tar archive. Only plain files and folders are ever made, never a link,
// so a name that stays inside the layer is a place inside it.
import { copyFileSync, createReadStream, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { Parser, type ReadEntry } from "tar";
import { errorCode, UsageError } from "../host.ts";
import { decompressed, type Chunks } from "./decompress.ts";
import { FETCHED } from "./installed.ts";

const LARGEST_FILE = 256 * 1024 * 1024;
const FILE_TYPES = ["File", "OldFile", "ContiguousFile"];
/** A backslash or a colon leads elsewhere on Windows, and a line end would forge a line of ls-R. */
const UNPORTABLE = /[\\:\p{Cc}]/u;
const USED = /^(tex\/|fonts\/(tfm|vf|type1|enc|map|cmap|truetype|opentype|pk)\/|web2c\/[^/]+\.tcx$)/;
/** A repository has these ready made, for all of TeX Live. */
const MADE_BY_US = /^fonts\/map\/[^/]+\/updmap\/|^tex\/generic\/config\/language\.(dat|def)/;

/** Where a layer keeps a file of a TeX tree; undefined if our engine never reads it. */
export const placeOfTeXFile = (path: string): string | undefined =>
  USED.test(path) && !MADE_BY_US.test(path) ? `${FETCHED}/${path}` : undefined;

export interface Packed {
  /** For messages. */
  readonly name: string;
  /** Its ending tells the compression. */
  readonly member: string;
  readonly path: string;
  /** Where in that file it lies, both ends included. */
  readonly range?: { readonly start: number; readonly end: number };
}

/** Gives a name's place in the layer, or a function that takes the contents, or nothing to leave it out. */
export type Placement = (name: string) => string | ((contents: Buffer) => void) | undefined;

const leavesFolder = (name: string): boolean => /^([\\/]|[a-z]:)|(^|[\\/])\.\.([\\/]|$)/i.test(name);

class Extraction {
  private readonly folders = new Set<string>();
  /** The file that each name in the archive has become. */
  private readonly written = new Map<string, string>();
  private readonly links: { readonly place: string; readonly target: string }[] = [];

  constructor(
    private readonly packed: Packed,
    private readonly layer: string,
    private readonly placement: Placement,
  ) {}

  /** Gives what takes the entry's contents, if they are wanted. */
  receiverOf({ path, type, size, linkpath = "" }: ReadEntry): ((contents: Buffer) => void) | undefined {
    if (leavesFolder(path)) {
      throw new UsageError(`${this.packed.name} is refused: it would write outside its folder, to ${path}.`);
    }
    const name = posix.normalize(path);
    const place = UNPORTABLE.test(name) ? undefined : this.placement(name);
    if (typeof place === "string" && (type === "Link" || type === "SymbolicLink") && !posix.isAbsolute(linkpath)) {
      this.links.push({ place, target: posix.join(type === "Link" ? "." : posix.dirname(name), linkpath) });
    }
    if (!place || !FILE_TYPES.includes(type)) return undefined;
    if (size > LARGEST_FILE) throw new UsageError(`${this.packed.name} is refused: its ${name} is too large.`);
    if (typeof place !== "string") return place;
    return (contents) => {
      const file = this.prepared(place);
      writeFileSync(file, contents);
      this.written.set(name, file);
    };
  }

  /** A link to a file of the same archive becomes a copy; any other is dropped. */
  copyLinks(): void {
    for (const { place, target } of this.links) {
      const file = this.written.get(target);
      if (file) copyFileSync(file, this.prepared(place));
    }
  }

  private prepared(place: string): string {
    const file = join(this.layer, place);
    if (!this.folders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    this.folders.add(dirname(file));
    return file;
  }
}

async function parse(tar: Chunks, extraction: Extraction): Promise<void> {
  const failures: unknown[] = [];
  const attempt = (step: () => void): void => {
    try {
      if (failures.length === 0) step();
    } catch (error) {
      failures.push(error);
    }
  };
  const parser = new Parser({ strict: true });
  parser.on("error", (error: unknown) => failures.push(error));
  parser.on("entry", (entry: ReadEntry) => {
    attempt(() => {
      const receive = extraction.receiverOf(entry);
      const chunks: Buffer[] = [];
      if (!receive) return;
      entry.on("end", () => attempt(() => receive(Buffer.concat(chunks))));
      entry.on("data", (chunk) => chunks.push(chunk));
    });
    entry.resume();
  });
  for await (const chunk of tar) {
    parser.write(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
    if (failures.length > 0) throw failures[0];
  }
  parser.end();
  if (failures.length > 0) throw failures[0];
}

export async function unpackTar(
  packed: Packed,
  layer: string,
  placement: Placement,
  onProgress: (bytes: number) => void,
): Promise<void> {
  const file = createReadStream(packed.path, packed.range);
  async function* reported(tar: Chunks): Chunks {
    for await (const chunk of tar) {
      onProgress(file.bytesRead);
      yield chunk;
    }
  }
  const extraction = new Extraction(packed, layer, placement);
  try {
    await parse(reported(decompressed(packed.member, file)), extraction);
    extraction.copyLinks();
  } catch (error) {
    // The system's own errors, such as a full disk, say more than we could.
    if (error instanceof UsageError || /^E[A-Z]+$/.test(String(errorCode(error)))) throw error;
    throw new UsageError(`${packed.name} could not be unpacked: ${(error as Error).message}`, { cause: error });
  } finally {
    file.destroy();
  }
}
