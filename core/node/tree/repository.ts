// A TeX Live package repository: tlpkg/texlive.tlpdb, and archive/NAME.tar.xz for each package.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { UsageError } from "../host.ts";
import { isIntact } from "./checksum.ts";
import { decompressed } from "./decompress.ts";
import { LICENCES } from "./installed.ts";
import type { PackageSet } from "./sets.ts";
import type { Archive, Supplier } from "./supplier.ts";
import { Tlpdb, type TlPackage } from "./tlpdb.ts";
import { transfer } from "./transfer.ts";
import { placeOfTeXFile, unpackTar } from "./unpack.ts";

const DATABASE = "tlpkg/texlive.tlpdb";
const LARGEST_DATABASE = 200e6;
const AT_ONCE = 6;
const TRIES = 3;

const sha512 = (bytes: Uint8Array): string => createHash("sha512").update(bytes).digest("hex");

/** A relocated package has `RELOC/` before its names in the database, and nothing before them in its archive. */
function placeOf(name: string): string | undefined {
  return /^LICENSE\.\w+$/.test(name)
    ? `${LICENCES}/${name}`
    : placeOfTeXFile(name.replace(/^(texmf-dist|RELOC)\//, ""));
}

const isOfUse = ({ files, instructions }: TlPackage): boolean =>
  !files || files.some(placeOf) || Object.values(instructions).some((lines: string[]) => lines.length > 0);

function archiveOf({ name, size = NaN, checksum = "" }: TlPackage): Archive {
  if (!/^\w[\w.+-]*$/.test(name)) throw new UsageError(`The repository has a package with the unsafe name ${name}.`);
  return { name, fileName: `${name}.tar.xz`, size: size > 0 ? size : 0, algorithm: "sha512", checksum };
}

async function readDatabase(address: string, signal: AbortSignal): Promise<{ database: Tlpdb; mirror: string }> {
  const options = { limit: LARGEST_DATABASE, signal };
  const packed = await transfer(`${address}/${DATABASE}.xz`, options);
  const found = packed ?? (await transfer(`${address}/${DATABASE}`, options));
  if (!found) throw new UsageError(`${address} is not a TeX Live repository: it has no ${DATABASE}.`);
  // Mirrors are not all of the same day, so everything else must come from the one that the address led to.
  const at = found.url.lastIndexOf(`/${DATABASE}`);
  const mirror = at < 0 ? address : found.url.slice(0, at);
  const damaged = new UsageError(`The database of ${mirror} is damaged, or is not one of TeX Live.`);
  const bytes = await buffer(decompressed(packed ? ".xz" : "", Readable.from([found.bytes]))).catch(() => {
    throw damaged;
  });
  const stated = await transfer(`${mirror}/${DATABASE}.sha512`, options);
  const checksum = /^[\da-f]{128}/i.exec(stated?.bytes.toString() ?? "")?.[0].toLowerCase();
  const database = new Tlpdb(bytes.toString());
  if (database.isEmpty || (checksum && checksum !== sha512(bytes))) throw damaged;
  return { database, mirror };
}

export class Repository implements Supplier {
  private constructor(
    private readonly mirror: string,
    private readonly database: Tlpdb,
    private readonly signal: AbortSignal,
  ) {}

  static async open(address: string, signal: AbortSignal): Promise<Repository> {
    const { database, mirror } = await readDatabase(address, signal);
    return new Repository(mirror, database, signal);
  }

  get release(): string {
    return this.database.release;
  }

  archivesOf({ texLive }: PackageSet): Archive[] | undefined {
    const packages = this.database.withDependencies(texLive);
    return packages.length > 0 ? packages.filter(isOfUse).map(archiveOf) : undefined;
  }

  async download(archives: readonly Archive[], folder: string, onProgress: (bytes: number) => void): Promise<void> {
    const unchecked = archives.find(({ size, checksum }) => size === 0 || !/^[\da-f]{128}$/i.test(checksum));
    if (unchecked) throw new UsageError(`The repository's database gives no size and SHA-512 for ${unchecked.name}.`);
    const waiting = [...archives];
    let total = 0;
    const work = async (): Promise<void> => {
      for (let archive; (archive = waiting.shift());) {
        let counted = 0;
        const count = (bytes: number): void => {
          total += bytes - counted;
          counted = bytes;
          onProgress(total);
        };
        const path = join(folder, archive.fileName);
        if (!(await isIntact(path, archive))) writeFileSync(path, await this.fetchPatiently(archive, count));
        count(archive.size);
      }
    };
    // After a failure no more are begun, and those under way end before it is reported.
    const workers = Array.from({ length: AT_ONCE }, () => work().finally(() => (waiting.length = 0)));
    for (const outcome of await Promise.allSettled(workers)) if (outcome.status === "rejected") throw outcome.reason;
  }

  readonly unpack: Supplier["unpack"] = async ({ name, fileName }, path, layer, onProgress) => {
    await unpackTar({ name: fileName, member: fileName, path }, layer, placeOf, onProgress);
    return this.database.get(name)!.instructions;
  };

  /** Among a thousand requests, one is likely to fail. */
  private async fetchPatiently(archive: Archive, onProgress: (bytes: number) => void): Promise<Buffer> {
    const url = `${this.mirror}/archive/${archive.fileName}`;
    for (let tries = 1; ; tries++) {
      try {
        const found = await transfer(url, { limit: archive.size, signal: this.signal, onProgress });
        if (!found) throw new UsageError(`The repository lacks ${url}.`);
        if (sha512(found.bytes) === archive.checksum.toLowerCase()) return found.bytes;
        throw new UsageError(`${url} does not have the checksum that the database gives.`);
      } catch (error) {
        if (tries === TRIES || this.signal.aborted) throw error;
      }
    }
  }
}
