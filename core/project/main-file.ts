// Which of a project's files TeX should start with.
import { folderOf, type Source, type Sources } from "./sources.ts";

const WHOLE_DOCUMENT = /\\(bye|end)[ \t\x1a]*$|^[ \t]*\\(bye\b|document(class|style)\b|begin\s*\{document\})/m;
const PART_OF_ANOTHER = /\\documentclass\s*(\[[^\]]*\])?\s*\{(subfiles|standalone)\}/;
const TEX_FILE = /\.(tex|ltx|latex)$/i;
const USUAL_NAME = /(^|\/)(main|master|thesis|root|index)\.\w+$/i;

export const isWholeDocument = ({ commands }: Pick<Source, "commands">): boolean => WHOLE_DOCUMENT.test(commands);

/** Orders lists of numbers by the first in which they differ, the greater first. */
const byMerits = (a: readonly number[], b: readonly number[]): number =>
  a.map((merit, index) => b[index] - merit).find((difference) => difference !== 0) ?? 0;

/** The document among these files, if there is one and not only macros or chapters. */
export function findMainFile(sources: Sources, among: readonly string[]): string | undefined {
  const texFiles = among.filter((name) => TEX_FILE.test(name));
  // Mail and forums rename attachments.
  const names = among.length === 1 && /\.txt$/i.test(among[0]) ? among : texFiles;
  const roots = names.flatMap((name) => {
    const { root } = sources.get(name).directives;
    return (root && (sources.find(root, folderOf(name)) ?? sources.find(root, ""))) || [];
  });
  const reaches = new Map([...names, ...roots].map((name) => [name, sources.reach(name, runFolder(sources, name))]));
  const documents = [...reaches].filter(([name, reach]) => roots.includes(name) || reach.some(isWholeDocument));
  const read = new Set(documents.flatMap(([, reach]) => reach.slice(1).map(({ name }) => name)));
  const ranked = documents.map(([name, reach]) => ({
    name,
    merits: [
      roots.filter((root) => root === name).length,
      Number(!read.has(name)),
      Number(!PART_OF_ANOTHER.test(reach[0].commands)),
      reach.length,
      -name.split("/").length,
      Number(USUAL_NAME.test(name)),
      reach[0].text.length,
    ],
  }));
  return ranked.sort((a, b) => byMerits(a.merits, b.merits))[0]?.name;
}

/** The folder that a document is run in: its own, unless it finds more of its files from the top. */
export function runFolder(sources: Sources, main: string): string {
  const folder = folderOf(main);
  return folder && sources.reach(main, folder).length >= sources.reach(main).length ? folder : "";
}
