// The files that TeX Live's mktexlsr, updmap and tlmgr generate. No map of Japanese fonts is among them: only
// dvipdfmx reads one.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { FileDatabase } from "../file-database.ts";
import { FETCHED, GENERATED, readInstructions } from "./installed.ts";
import { attributesOf } from "./tlpdb.ts";

/** The outlines of the standard PostScript fonts, which no package asks for. */
const STANDARD_FONTS = "ps2pk35.map";
/** The first line is what e-TeX's macros know the file by. */
const ENGLISH_FOR_ETEX = "%% e-TeX V2.0;2\n\\addlanguage{USenglish}{hyphen}{}{2}{3}";

/** The text of a fetched file, by its name. */
type Read = (name: string) => string | undefined;

function listing(root: string, folder: string): string {
  const entries = readdirSync(`${root}/${folder}`, { withFileTypes: true });
  const names = entries.map(({ name }) => name).sort();
  const subfolders = entries.flatMap((entry) => (entry.isDirectory() ? entry.name : [])).sort();
  const own = `${folder === "." ? "./" : folder}:\n${names.map((name) => `${name}\n`).join("")}\n`;
  return own + subfolders.map((name) => listing(root, `${folder}/${name}`)).join("");
}

function writeFileDatabase(root: string): void {
  mkdirSync(root, { recursive: true });
  writeFileSync(`${root}/ls-R`, `% ls-R\n${listing(root, ".")}`);
}

/** One line for each font. pdfTeX would warn of a second, and cannot draw a font that is only stroked. */
function fontMap(maps: readonly string[], read: Read): string[] {
  const lines = new Map<string, string>();
  for (const name of [STANDARD_FONTS, ...[...new Set(maps)].sort()]) {
    for (const written of read(name)?.split(/[\r\n]+/) ?? []) {
      const line = written.trim().replace(/[ \t]+/g, " ");
      const [font] = line.split(" ");
      if (/^[^%#*;]/.test(line) && !line.includes("PaintType") && !lines.has(font)) lines.set(font, line);
    }
  }
  return [...lines.values()];
}

/** language.dat for LaTeX, and language.def for e-TeX's plain. */
function languageLists(instructions: readonly string[], read: Read): { dat: string[]; def: string[] } {
  const dat = [read("language.us") ?? "english hyphen.tex"];
  const def = [read("language.us.def") ?? ENGLISH_FOR_ETEX];
  const languages = new Map(instructions.map(attributesOf).map((language) => [language.name, language]));
  for (const name of [...languages.keys()].sort()) {
    const { file, synonyms, lefthyphenmin, righthyphenmin, databases = "dat,def" } = languages.get(name)!;
    // A list that named an absent file would stop every format that reads it.
    if (!name || !file || (read(file) ?? read(`${file}.tex`)) === undefined) continue;
    const others = synonyms ? synonyms.split(",") : [];
    const definition = (title: string) =>
      `\\addlanguage{${title}}{${file}}{}{${lefthyphenmin || 2}}{${righthyphenmin || 3}}`;
    if (databases.includes("dat")) dat.push(`${name} ${file}`, ...others.map((other) => `=${other}`));
    if (databases.includes("def")) def.push(...[name, ...others].map(definition));
  }
  return { dat, def: [...def, "\\uselanguage{USenglish}"] };
}

/** Completes the last of `layers`, whose generated files then serve them all. */
export function generateFiles(layers: readonly string[], release: string): void {
  const newest = layers.at(-1)!;
  writeFileDatabase(`${newest}/${FETCHED}`);
  const databases = layers.map((layer) => new FileDatabase(`${layer}/${FETCHED}`));
  const read: Read = (name) => {
    const folders = databases.flatMap((database) => database.foldersHolding(name));
    // A map may come in a form for each program.
    const rank = (folder: string) => ["/map/dvips/", "/map/pdftex/"].findIndex((part) => `${folder}/`.includes(part));
    const [folder] = folders.sort((a, b) => rank(b) - rank(a));
    return folder && readFileSync(`${folder}/${name}`, "latin1");
  };
  const instructions = layers.map(readInstructions);
  const all = (kind: "maps" | "languages" | "formats") => instructions.flatMap((given) => given[kind]);
  const { dat, def } = languageLists(all("languages"), read);
  const files = {
    "fonts/map/pdftex/updmap/pdftex.map": fontMap(all("maps"), read),
    "tex/generic/config/language.dat": dat,
    "tex/generic/config/language.def": def,
    "web2c/fmtutil.cnf": all("formats"),
    "release.txt": [release],
  };
  for (const [name, lines] of Object.entries(files)) {
    const path = `${newest}/${GENERATED}/${name}`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${lines.join("\n")}\n`, "latin1");
  }
  writeFileDatabase(`${newest}/${GENERATED}`);
}
