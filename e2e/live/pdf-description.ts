// What a reader gets from a PDF file, as qpdf and poppler see it. The files of two engines differ in their bytes.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** These tell how the file is put together, or who made it and when. */
const IGNORED = /^\/(Contents|Resources|Parent|Pages|Dests|Producer|PTEX.*|CreationDate|ModDate|Length|Filter|T)$/;

const output = (...[program, ...args]: string[]) =>
  spawnSync(program, args, { maxBuffer: 1 << 28 }).stdout.toString("latin1");

const rounded = (text: string) => text.replace(/-?\d+\.\d+/g, (number) => (Number(number) + 1e-3).toFixed(1));

/** Catalogue, pages and information, with each reference replaced by its object or, if met before, by a count. */
function structureOf(path: string): string {
  const { qpdf, pages } = JSON.parse(
    output("qpdf", "--json", "--json-key=qpdf", "--json-key=pages", "--no-warn", path),
  );
  const [{ pdfversion }, objects] = qpdf;
  const met = new Map(pages.map(({ object }, index) => [object, `page ${index + 1}`]));
  const valueOf = (reference: string) =>
    objects[`obj:${reference}`]?.value ?? objects[`obj:${reference}`]?.stream?.dict;
  const resolve = (value) => {
    if (Array.isArray(value)) return value.map(resolve);
    if (value instanceof Object) {
      const keys = Object.keys(value).filter((key) => !IGNORED.test(key));
      return Object.fromEntries(keys.sort().map((key) => [key, resolve(value[key])]));
    }
    if (!/^\d+ 0 R$/.test(value)) return value;
    const target = valueOf(value);
    if (met.has(value) || !(target?.["/Title"] ?? target?.["/N"])) return met.get(value) ?? resolve(target ?? null);
    met.set(value, `object ${met.size}`);
    return resolve(target);
  };
  const { "/Root": catalog, "/Info": information } = objects.trailer.value;
  const parts = [pdfversion, catalog, information, ...pages.map(({ object }) => valueOf(object))];
  return JSON.stringify(resolve(parts), undefined, 1);
}

export function describePdf(file: string): string {
  if (file === "") return "(empty)";
  const folder = mkdtempSync(join(tmpdir(), "enctex-pdf-"));
  const path = join(folder, "file.pdf");
  try {
    writeFileSync(path, file, "latin1");
    return [
      `qpdf's verdict: ${spawnSync("qpdf", ["--check", path]).status}`,
      rounded(structureOf(path)),
      output("pdfinfo", "-dests", path),
      rounded(output("pdftotext", "-bbox", path, "-").replace(/^[^]*<body>| y(Min|Max)="[^"]*"/g, "")),
      `pixels: ${createHash("md5")
        .update(output("pdftoppm", "-r", "60", path))
        .digest("hex")}`,
    ].join("\n");
  } finally {
    rmSync(folder, { recursive: true });
  }
}
