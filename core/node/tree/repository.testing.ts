// A small TeX Live package repository, made in memory and served on localhost.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import { crc32 } from "node:zlib";
import { Header } from "tar";

export type Entry = string | { type: "SymbolicLink" | "Link"; linkpath: string };

export function tarOf(entries: Record<string, Entry>): Buffer {
  const blocks = Object.entries(entries).flatMap(([path, entry]) => {
    const body = Buffer.from(typeof entry === "string" ? entry : "");
    const header = new Header({
      path,
      mode: 0o644,
      size: body.length,
      type: "File",
      ...(typeof entry !== "string" && entry),
    });
    header.encode();
    return [header.block!, body, Buffer.alloc(-body.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

const word = (value: number) => Buffer.from(Uint32Array.of(value).buffer);
const padded = (bytes: Buffer) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);
const checked = (bytes: Buffer) => Buffer.concat([bytes, word(crc32(bytes))]);
const varint = (value: number): number[] => (value < 128 ? [value] : [(value & 127) | 128, ...varint(value >> 7)]);

/** A valid .xz file that stores its data as it is, since Node cannot compress one. */
export function xzOf(data: Buffer): Buffer {
  const chunks: Buffer[] = [];
  for (let at = 0; at < data.length; at += 0x10000) {
    const chunk = data.subarray(at, at + 0x10000);
    chunks.push(Buffer.of(at === 0 ? 1 : 2, (chunk.length - 1) >> 8, (chunk.length - 1) & 255), chunk);
  }
  const flags = Buffer.of(0, 1);
  const block = Buffer.concat([checked(Buffer.of(2, 0, 0x21, 1, 0, 0, 0, 0)), ...chunks, Buffer.of(0)]);
  const index = checked(padded(Buffer.of(0, 1, ...varint(block.length + 4), ...varint(data.length))));
  const footer = Buffer.concat([word(index.length / 4 - 1), flags]);
  const header = Buffer.concat([Buffer.from("\xfd7zXZ\0", "latin1"), checked(flags)]);
  return Buffer.concat([
    header,
    padded(block),
    word(crc32(data)),
    index,
    word(crc32(footer)),
    footer,
    Buffer.from("YZ"),
  ]);
}

export interface TestPackage {
  /** Further lines of its paragraph. */
  readonly lines?: string[];
  readonly files?: Record<string, Entry>;
  /** In place of the one that would be made of the files. */
  readonly archive?: Buffer;
}

const BRACES = "\\catcode`\\{=1 \\catcode`\\}=2 ";
const format = (says: string) => `${BRACES}\\def\\format{${says}}\\dump\n`;

export const PACKAGES: Record<string, TestPackage> = {
  "00texlive.config": { lines: ["category TLCore", "depend release/2022"] },
  "collection-basic": { lines: ["category Collection", "depend tex", "depend hyphen-base", "depend manual"] },
  tex: {
    lines: ["depend tex.ARCH", "depend cm", 'execute AddFormat name=tex engine=tex options="small.ini" fmttriggers=cm'],
    files: {
      "texmf-dist/tex/plain/config/small.ini": format("small plain"),
      "texmf-dist/tex/plain/config/tex.ini": format("not by the recipe"),
      "texmf-dist/tex/plain/twin.tex": "\\message{plain twin}",
      "texmf-dist/tex/generic/twin.tex": "\\message{generic twin}",
      "texmf-dist/fonts/map/pdftex/updmap/pdftex.map": "of all TeX Live",
      "texmf-dist/scripts/tool.pl": "",
      "LICENSE.TL": "Free to copy.",
    },
  },
  "tex.x86_64-linux": { files: { "bin/x86_64-linux/tex": "" } },
  manual: { files: { "doc/manual.pdf": "" } },
  cm: {
    lines: ["relocated 1", "depend tex", "execute addMixedMap cm.map", "execute addKanjiMap kanji.map"],
    files: {
      "fonts/map/dvips/cm/cm.map": "% Fonts\r\ncmr10\tCMR10   <cmr10.pfb\r\n\r\ncmr10 Twice <twice.pfb\r\n",
      "fonts/map/dvips/cm/unasked.map": "unasked Unasked",
      "fonts/map/dvips/tetex/ps2pk35.map": "ptmr8r Times <utmr8a.pfb",
    },
  },
  "hyphen-base": {
    lines: [
      "execute AddHyphen name=czech synonyms=cesky lefthyphenmin=2 righthyphenmin=3 file=cs.tex",
      "execute AddHyphen name=absent lefthyphenmin=2 righthyphenmin=2 file=absent.tex",
    ],
    files: { "tex/generic/hyphen/cs.tex": "", "tex/generic/config/language.dat": "of all TeX Live" },
  },
  "collection-langjapanese": { lines: ["category Collection", "depend ptex", "depend collection-basic"] },
  ptex: {
    lines: ["relocated 1", "execute addMap ascmac.map"],
    files: {
      "tex/ptex/ptex.ini": format("small pTeX"),
      "tex/ptex/twin.tex": "\\message{pTeX's twin}",
      "fonts/map/dvips/ascmac.map": "ascii10 Ascii <ascii10.pfb",
    },
  },
  "collection-mathscience": { lines: ["category Collection", "depend physics"] },
  physics: { lines: ["relocated 1"], files: { "tex/latex/physics/physics.sty": "\\message{physics}" } },
};

const sha512 = (bytes: Buffer) => createHash("sha512").update(bytes).digest("hex");

/** By their paths in the repository. */
export function repositoryFiles(packages: Record<string, TestPackage>): Map<string, Buffer> {
  const served = new Map<string, Buffer>();
  const paragraphs = Object.entries(packages).map(
    ([name, { lines = [], files = {}, archive = xzOf(tarOf(files)) }]) => {
      served.set(`archive/${name}.tar.xz`, archive);
      const listed = Object.keys(files).map((path) => ` ${lines.includes("relocated 1") ? "RELOC/" : ""}${path}`);
      const container = [`containersize ${archive.length}`, `containerchecksum ${sha512(archive)}`];
      return [`name ${name}`, ...lines, ...container, ...(listed.length ? ["runfiles size=1", ...listed] : [])].join(
        "\n",
      );
    },
  );
  const database = Buffer.from(`${paragraphs.join("\n\n")}\n`);
  served.set("tlpkg/texlive.tlpdb.xz", xzOf(database));
  return served.set("tlpkg/texlive.tlpdb.sha512", Buffer.from(`${sha512(database)}  texlive.tlpdb\n`));
}

/** Serves `files` below `url`, to which `url` with `/mirror` for its last part redirects. The caller stops it. */
export async function serveFiles(files: Map<string, Buffer>) {
  const asked: string[] = [];
  /** Each answers in place of the file at that path. */
  const faults = new Map<string, (response: ServerResponse, file: Buffer) => void>();
  const server = createServer(({ url = "" }, response) => {
    asked.push(url);
    if (url.startsWith("/mirror/")) return response.writeHead(302, { location: url.replace("mirror", "tlnet") }).end();
    const path = decodeURIComponent(url).replace(/^\/tlnet\/(\.\/)?/, "");
    const file = files.get(path);
    if (!file) return response.writeHead(404).end();
    return faults.has(path) ? faults.get(path)!(response, file) : response.end(file);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const stop = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/tlnet`, files, asked, faults, stop };
}
