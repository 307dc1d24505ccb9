// The documents that the benchmark runs.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";

/** Fifty lines for csplain. */
export const SHORT_JOB = [
  "\\chyph",
  ...Array.from({ length: 47 }, (_, line) =>
    line % 4 === 3 ? "" : `Příliš žluťoučký kůň úpěl ${line} ďábelských ód.`,
  ),
  "\\bye",
].join("\n");

export function readManual() {
  const tree = spawnSync("kpsewhich", ["-var-value=TEXMFDIST"], { encoding: "utf8" }).stdout.trim();
  const path = join(tree, "doc/cstex/cstexman.tex");
  return existsSync(path) ? readFileSync(path) : gunzipSync(readFileSync(`${path}.gz`));
}

const PREAMBLE = String.raw`\documentclass{book}
\usepackage[T1]{fontenc}
\usepackage{lmodern}
\usepackage[czech]{babel}
\usepackage{amsmath}
\usepackage[unicode]{hyperref}
\begin{document}
`;

const WORDS =
  `a se na je že v s z do o ale jako když který podle mezi před také ještě však protože kniha stránka písmo řádek
  odstavec tiskárna sazeč čtenář překlad příklad věta důkaz číslo množina funkce zobrazení prostor řešení rovnice hodnota
  měření výsledek úloha způsob případ část celek začátek konec město řeka údolí počasí večer žlutý široký přesný důležitý
  jednoduchý nejmenší konečný zvláštní každý žádný ukazuje počítá přináší vysvětluje zůstává používá následuje rozděluje
  připomíná nepochybně pravděpodobně většinou zřídka téměř nejneobhospodařovávatelnější`.split(/\s+/);

/** The same numbers on every machine. */
function dice() {
  let state = 1;
  return (sides) => (state = (state * 48271) % 0x7fffffff) % sides;
}

function writer() {
  const roll = dice();
  const several = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const words = (count) => several(count, () => WORDS[roll(WORDS.length)]).join(" ");
  const title = (count) => words(count).replace(/^./, (letter) => letter.toUpperCase());
  const sentence = () => `${title(4 + roll(6))}, ${words(3 + roll(6))}${roll(6) ? "" : ` $x_${roll(9)}^2+\\alpha$`}.`;
  const paragraph = () => `${several(5 + roll(4), sentence).join("\n")}\n\n`;
  const section = (label) =>
    `\\section{${title(3)}}\\label{s:${label}}\n\n${several(4, paragraph).join("")}${sentence()}
\\begin{equation}\\label{e:${label}}
  \\sum_{k=1}^{n} \\frac{k^${2 + roll(7)}}{n+1} \\le \\int_0^\\infty f(x)\\,dx
\\end{equation}
Viz \\eqref{e:${label}} a \\emph{${words(2)}} na straně~\\pageref{s:${label}}.\n\n${several(3, paragraph).join("")}`;
  const chapter = (number) => `\\chapter{${title(3)}}\n\n${several(5, (at) => section(`${number}.${at}`)).join("")}`;
  return { several, paragraph, chapter };
}

/** A Czech book for pdflatex: 100 pages at scale 1. */
export function book(scale = 1) {
  const { several, chapter } = writer();
  return `${PREAMBLE}\\tableofcontents\n\n${several(12 * scale, chapter).join("")}\\end{document}\n`;
}

/** Two pages with the book's preamble. */
export function leaflet() {
  const { several, paragraph } = writer();
  return `${PREAMBLE}\n${several(8, paragraph).join("")}\\end{document}\n`;
}

/** What LaTeX costs before it has read a word of the user's. */
export const EMPTY_LATEX = "\\stop\n";
