// Unpacks a Debian package without dpkg.
import { closeSync, openSync, readSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { UsageError } from "../host.ts";
import { FETCHED, LICENCES } from "./installed.ts";
import { noInstructions, type Instructions } from "./supplier.ts";
import { fontsIn } from "./t1c.ts";
import { placeOfTeXFile, unpackTar, type Packed, type Placement } from "./unpack.ts";

const AR_MAGIC = "!<arch>\n";
const AR_HEADER = { length: 60, name: [0, 16], size: [48, 58] } as const;

/** A .deb is a short row of members, each after a header with its name and size; data.tar holds the files. */
function dataOf(name: string, path: string): Packed {
  const descriptor = openSync(path, "r");
  const textAt = (position: number, length: number): string => {
    const bytes = Buffer.alloc(length);
    return bytes.toString("latin1", 0, readSync(descriptor, bytes, 0, length, position));
  };
  try {
    for (let at = AR_MAGIC.length; textAt(0, AR_MAGIC.length) === AR_MAGIC;) {
      const header = textAt(at, AR_HEADER.length);
      const member = header.slice(...AR_HEADER.name).replace(/\/? *$/, "");
      const size = parseInt(header.slice(...AR_HEADER.size), 10);
      const start = at + AR_HEADER.length;
      if (!(size > 0)) break;
      if (member.startsWith("data.tar")) return { name, member, path, range: { start, end: start + size - 1 } };
      at = start + size + (size % 2);
    }
    throw new UsageError(`${name} is not a Debian package.`);
  } finally {
    closeSync(descriptor);
  }
}

/** Keeps the first group of each line that matches. */
const collector = (into: string[], line: RegExp) => (contents: Buffer) => {
  for (const match of contents.toString().matchAll(line)) into.push(match[1].trim());
};

function placementFor({ maps, languages, formats }: Instructions, packedFonts: Buffer[]): Placement {
  const lists = new Map([
    ["fontmap-cfg", collector(maps, /^(?:Mixed)?Map\s+(\S+)/gm)],
    ["hyphen-cnf", collector(languages, /^(name=.*)/gm)],
    ["fmtutil-cnf", collector(formats, /^(\w.*)/gm)],
  ]);
  return (name) => {
    const inTree = /^usr\/share\/(?:texlive\/texmf-dist|texmf)\/(.+)/.exec(name)?.[1];
    if (inTree) return placeOfTeXFile(inTree);
    if (name === "usr/share/cm-super/cm-super.t1c") return (contents) => packedFonts.push(contents);
    // Debian's TeX Live has only links to these.
    const cmap = /^usr\/share\/poppler\/cMap\/(.+)/.exec(name)?.[1];
    if (cmap) return `${FETCHED}/fonts/cmap/poppler/${cmap}`;
    const notice = /^usr\/share\/(?:doc\/([^/]+)\/copyright|texlive\/(LICENSE\.\w+))$/.exec(name);
    if (notice) return `${LICENCES}/${notice[1] ?? notice[2]}`;
    return lists.get(/^var\/lib\/tex-common\/([^/]+)\//.exec(name)?.[1] ?? "");
  };
}

async function writeFonts(packed: Buffer, folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const [name, bytes] of fontsIn(packed)) await writeFile(`${folder}/${name}`, bytes);
}

export async function unpackDeb(
  name: string,
  path: string,
  layer: string,
  onProgress: (bytes: number) => void,
): Promise<Instructions> {
  const instructions = noInstructions();
  const packedFonts: Buffer[] = [];
  await unpackTar(dataOf(name, path), layer, placementFor(instructions, packedFonts), onProgress);
  // Last, since the package has an empty file in the place of each.
  for (const packed of packedFonts) await writeFonts(packed, `${layer}/${FETCHED}/fonts/type1/public/cm-super`);
  return instructions;
}
