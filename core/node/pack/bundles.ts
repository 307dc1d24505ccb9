import { writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { gzipSync } from "node:zlib";
import { deciphered } from "../../formats/pack-fonts.ts";
import type { PackBundle, PackIndex } from "../../formats/pack-layout.ts";
import type { FileKind } from "../../internal-api.ts";
import { readBytes } from "../disk.ts";
import type { PackContents } from "./contents.ts";

/** Changes with the way that files are bundled, since a pack's addresses are kept for good. */
export const BUNDLING = 2;

/** Larger bundles save requests, each of which holds up the job, but bring more that it does not read. */
const bundleSize = (kind: FileKind): number => (kind === "tex" ? 48 : 24) * 1024;

const packed = (bytes: Uint8Array | string): Uint8Array => gzipSync(bytes, { level: 9 });

interface Group {
  readonly bundle: PackBundle & { files: [string, number][] };
  readonly chunks: Uint8Array[];
  size: number;
}

export function writeBundles(folder: string, { files, preferred, aliases }: PackContents): void {
  const groups: Group[] = [];
  for (const [path, kind] of files) {
    const { dir, base } = posix.parse(path);
    const bytes = readBytes(path);
    let group = groups.find(
      ({ bundle, size }) => bundle.folder === dir && bundle.kind === kind && size + bytes.length <= bundleSize(kind),
    );
    if (!group) groups.push((group = { bundle: { folder: dir, kind, files: [] }, chunks: [], size: 0 }));
    group.bundle.files.push([base, bytes.length]);
    group.chunks.push(kind === "type1" ? deciphered(bytes) : bytes);
    group.size += bytes.length;
  }
  groups.forEach(({ chunks }, number) => writeFileSync(join(folder, `${number}.bin`), packed(Buffer.concat(chunks))));
  const index: PackIndex = { bundles: groups.map(({ bundle }) => bundle), preferred, aliases, fontsDeciphered: true };
  writeFileSync(join(folder, "index.bin"), packed(JSON.stringify(index)));
}
