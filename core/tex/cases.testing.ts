// What a named case is, and how its outcome is read off a run: ours in cases.test.ts, the real engine's in e2e/live.
import type { Job } from "../internal-api.ts";
import { type Release, RELEASE_YEARS } from "./data/release.ts";
import { listDvi } from "./dvi.testing.ts";
import { bytesOf, jobOf } from "./jobs.testing.ts";
import { extensionFont, sampleFont } from "./metrics.testing.ts";

const r = String.raw;

/** Expected values are the real engine's, one character a byte, or UTF-8 if they have higher ones. A line break and indentation may lead each. */
export interface Case {
  /** The rule that the case shows. */
  readonly name: string;
  /** Follows `SETUP`, from line 8, and gets an `\end`. */
  readonly job: string;
  /** Default: `etex -enc -etex`. Always with `-ini`. */
  readonly options?: Pick<Job, "engine" | "enc" | "etex" | "eightBit" | "kanji" | "kanjiInternal">;
  /** The first and last releases of which it is true. Default: all. */
  readonly since?: Release["year"];
  readonly until?: Release["year"];
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** What `\out` and `\write1` write. Default: nothing. */
  readonly writes?: string;
  /** The terminal's errors, displays and traces, without contexts, "! OK." and empty lines. Default: nothing. */
  readonly shows?: string;
  /** What the DVI file draws, as `listDvi` puts it. Default: not looked at. */
  readonly ships?: string;
}

/** `\hshow` and `\vshow` display a box of their argument, and `\mathfonts` sets up the four families. */
const SETUP = r`\tracingonline=1 \showboxdepth=99 \showboxbreadth=99 \hbadness=10000 \vbadness=10000
\hsize=100pt \vsize=100pt \parfillskip=0pt plus1fil \font\f=sample \f \hyphenchar\f=45
\def\hshow#1{\setbox0\hbox{#1}\showbox0 }\long\def\vshow#1{\setbox0\vbox{#1}\showbox0 }
\def\family#1#2#3#4{\textfont#1#2\scriptfont#1#3\scriptscriptfont#1#4}\def\mathfonts{\font\s=sample at8pt
\font\ss=sample at4pt \font\ex=extension \family0\f\s\ss \family1\f\s\ss \family2\f\s\ss \family3\ex\ex\ex}`;

/** `\hyphens` sets an underfull line, whose report shows where its words can break. */
export const HYPHENS = r`\def\hyphens#1{\setbox0\vbox{\pretolerance-1 \hbadness0 \parfillskip0pt\showboxdepth-1\ #1}}`;

/** Reads "č" as the byte E8, and "–" as `\dash`. */
export const TABLE = r`\mubyte ^^e8 ^^c4^^8d\endmubyte \mubyte\dash ^^e2^^80^^93\endmubyte \def\dash{--}\mubytein=1 `;

const FONTS = { "sample.tfm": sampleFont(), "extension.tfm": extensionFont() };

/** Takes away the line break that a text opens with, and its lines' common indentation. */
function unindented(text = ""): string {
  const [opening] = /^\n */.exec(text) ?? [];
  return opening ? text.replaceAll(opening, "\n").slice(1) : text;
}

export const yearsOf = ({ since = -Infinity, until = Infinity }: Case): Release["year"][] =>
  RELEASE_YEARS.filter((year) => since <= year && year <= until);

export function jobOfCase({ job, options, files, since = 2022 }: Case, year = since): Job {
  const bytes = Object.entries({ ...FONTS, ...files }).map(
    ([name, content]) => [name, typeof content === "string" ? bytesOf(content) : content] as const,
  );
  return jobOf(`${SETUP}\n${unindented(job)}`, { ...options, release: { year, debian: true }, files: new Map(bytes) });
}

export function expectedOf({ writes, shows, ships }: Case) {
  const asBytes = (text: string) => (/[^\0-\xff]/.test(text) ? Buffer.from(text).toString("latin1") : text);
  return { writes: asBytes(unindented(writes)), shows: asBytes(unindented(shows)), ships: unindented(ships) };
}

const CLOSING_LINE = /^(\(see the transcript file for|No pages of output|Output written on|Transcript written on)/;
const END_OF_JOB_FILE = /\s\)(?=$|\n\(\\end occurred)/;

function shownOn(terminal: string): string {
  const opening = "(./job.tex";
  if (!terminal.includes(opening)) throw new Error(`The job did not start:\n${terminal}`);
  const lines = terminal.slice(terminal.indexOf(opening) + opening.length).split("\n");
  // Each level of a context is two lines, of which the second starts where the first ends.
  const opensContext = (at: number) => lines[at] && lines[at + 1]?.startsWith(" ".repeat(lines[at].length));
  const kept: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at].replace(/ +$/, "");
    if (opensContext(at)) at++;
    else if (!["", "...", "! OK."].includes(line) && !CLOSING_LINE.test(line)) kept.push(line);
  }
  return kept.join("\n").replace(END_OF_JOB_FILE, "").trim();
}

/** `output` gives a file that the run wrote, or its "terminal". */
export function observe({ ships }: Case, output: (name: string) => Uint8Array | undefined) {
  const text = (name: string) => Buffer.from(output(name) ?? []).toString("latin1");
  return {
    writes: text("job.out").replace(/\n$/, ""),
    shows: shownOn(text("terminal")),
    ships: ships === undefined ? "" : listDvi(output("job.dvi")!).join("\n"),
  };
}
