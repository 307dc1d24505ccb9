import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { type Case, expectedOf, jobOfCase, observe, yearsOf } from "../../core/tex/cases.testing.ts";
import { TABLES } from "../../core/tex/tables.testing.ts";
import { describeLive, inScratchFolder, installedYear, type LiveJob, runBoth } from "./compare.ts";

const BRACES = String.raw`\catcode123=1 \catcode125=2 \catcode35=6 \catcode94=7 \errorcontextlines=3` + "\n";

function agree(job: LiveJob) {
  const { ours, real } = runBoth(job);
  expect(ours).toEqual(real);
}

const CASES: [name: string, text: string, files?: LiveJob["files"]][] = [
  ["a missing file", String.raw`\input nowhere`],
  [
    "a quoted and a braced name",
    String.raw`\input "a b" \input{a b}\input{c.d}\end`,
    { "a b.tex": "\\message{1}", "c.d": "" },
  ],
  [
    "a name with and without .tex",
    String.raw`\input c.d \input e \end`,
    { "c.d": "\\message{1}", "c.d.tex": "\\message{2}", e: "" },
  ],
  ["a hidden file to write", String.raw`\immediate\openout1=.hidden \end`],
  ["a file to write outside the folder", String.raw`\immediate\openout1=../outside \end`],
  ["a file read while it is written", String.raw`\immediate\openout1=o \immediate\write1{\message{x}}\input o \end`],
  ["a shell command", String.raw`\immediate\write18{nothing at all}\message{\ifeof18 off\else on\fi}\end`],
  ["no \\end", String.raw`\message{x}`],
  ["open groups and conditionals", String.raw`{\begingroup\iftrue\ifcase0 \end`],
  ["a \\dump in a group", String.raw`{\dump`],
  ["endless recursion", String.raw`\def\a{\a x}\a`],
  ["endless recursion with arguments", String.raw`\def\a#1#2#3{\a123x}\a123`],
  ["endless groups", String.raw`\def\a{\begingroup\a}\a`],
  ["a file that inputs itself", String.raw`\input job`],
  ["a hundred errors", String.raw`\def\a{\b\a}\a`],
  ["\\read from the terminal", String.raw`\read16 to\a`],
  [
    "\\read past the end",
    String.raw`\openin1=r \read1 to\a \show\a \read1 to\a \show\a \end`,
    { "r.tex": "a}b\n{c\nd" },
  ],
  [
    "\\batchmode and \\mubyte",
    String.raw`\batchmode\message{a}\ifx\mubyte\undefined\else\mubyte ab\endmubyte\fi\message{b}\end`,
  ],
  ["\\errhelp", String.raw`\errhelp{Try^^Jagain.}\newlinechar=10 \errmessage{No}\end`],
  [
    "a missing font",
    String.raw`\font\a=nowhere at 5pt \font\b=bad \tracinglostchars=3 x\end`,
    { "bad.tfm": "not metrics" },
  ],
  [
    "extreme numbers",
    String.raw`\count1=2147483647 \advance\count1 1 \showthe\count1 \divide\count1 2 \showthe\count1 \dimen1=16384pt \multiply\dimen1 2 \end`,
  ],
];

describeLive("jobs that meet the system", ["tex", "etex"], () => {
  for (const command of ["tex -ini -enc", "etex -ini -etex"]) {
    it.each(CASES)(`${command}: %s`, (...[, text, files]) => {
      agree({
        commands: [`${command} -interaction=nonstopmode job.tex`],
        files: { "job.tex": `${BRACES}${text}\n`, ...files },
      });
    });
  }

  it.each(["\n\n\n\n", "2\n\nr\n", "I\\message{typed}\ni\n\\relax\nq\n", "x\n", "s\nother\n", ""])(
    "the user answers %j",
    (stdin) => {
      const files = { "job.tex": `${BRACES}\\a bc\\b\\input missing \\end\n`, "other.tex": "\\message{other}" };
      const { ours, real } = runBoth({ commands: ["tex -ini job.tex"], files, stdin: stdin || undefined });
      expect(ours).toEqual(real);
    },
  );

  it("the terminal ends while a token waits to be read again", () => {
    agree({ commands: ["tex -ini job.tex"], files: { "job.tex": "\\immediate\\openout1=none/a\\relax\n" } });
  });

  it.each(["-halt-on-error", "-file-line-error"])("%s", (flag) => {
    agree({ commands: [`tex -ini ${flag} -interaction=nonstopmode job.tex`], files: { "job.tex": "\\a\n\\b\\end\n" } });
  });
});

describeLive("TeX Live's encTeX tables", ["tex", "csplain", "utf8unkn.tex", "encxvlna.tex"], () => {
  const locate = (name: string) => execFileSync("kpsewhich", [name], { encoding: "utf8" }).trim();
  const allBytes = Array.from({ length: 128 }, (_, index) => String.fromCharCode(128 + index)).join("");
  const sample = Buffer.concat([
    Buffer.from("Příliš žluťoučký – „kůň“ ± α → ñ € v lese a k domu "),
    Buffer.from(allBytes, "latin1"),
  ]);
  const report = String.raw`\immediate\openout1=job.out \count255=0
    \loop \immediate\write1{\the\xordcode\count255,\the\xchrcode\count255,\the\xprncode\count255}%
    \advance\count255 1 \ifnum\count255<256 \repeat \def\sample{`;
  const jobFor = (name: string) =>
    Buffer.concat([
      Buffer.from(`\\input ${name}\n${report}`),
      sample,
      Buffer.from("}\\show\\sample \\immediate\\write1{\\meaning\\sample}\nv lese a k domu\\end\n"),
    ]);

  it("every file of the enctex folder that declares records loads alike", () => {
    const folder = dirname(locate("utf8unkn.tex"));
    const declaring = readdirSync(folder).filter((name) =>
      /\\(mubyte|x(ord|chr|prn)code|input)/.test(readFileSync(join(folder, name), "latin1")),
    );
    expect(declaring.length).toBeGreaterThan(30);
    for (const name of declaring) {
      // The plain-* files make a format themselves; the others expect to be read after plain.
      const main = name.startsWith("plain-") ? "job.tex" : "\\input plain \\input job";
      agree({
        commands: [["tex", "-ini", "-enc", "-interaction=nonstopmode", main]],
        files: { "job.tex": jobFor(name) },
      });
    }
  });

  it("encxvlna ties prepositions alike", () => {
    agree({
      commands: ["csplain -interaction=nonstopmode job.tex"],
      files: { "job.tex": jobFor("encxvlna \\tracingoutput=1 \\showboxdepth=9 \\showboxbreadth=99") },
    });
  });
});

function observeReal(example: Case) {
  const { engine, enc, etex, eightBit, kanji, kanjiInternal, files } = jobOfCase(example);
  const flags = Object.entries({ enc, etex, "8bit": eightBit, kanji, "kanji-internal": kanjiInternal })
    .filter(([, value]) => value)
    .map(([flag, value]) => (value === true ? `-${flag}` : `-${flag}=${value}`));
  return inScratchFolder((cwd) => {
    for (const [name, bytes] of files) writeFileSync(join(cwd, name), bytes);
    // A case brings all its files, and reading TeX Live's file lists would be most of its cost.
    const env = { ...process.env, TEXMFDBS: cwd, TEXINPUTS: ".", TFMFONTS: ".", MKTEXTFM: "0", LC_ALL: "C.UTF-8" };
    const words = ["-ini", ...flags, "-interaction=nonstopmode", "job.tex"];
    const { stdout, error } = spawnSync(engine, words, { cwd, env, timeout: 60_000 });
    if (error) throw error;
    const file = (name: string) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name)) : undefined);
    return observe(example, (name) => (name === "terminal" ? stdout : file(name)));
  });
}

const year = installedYear();
for (const [path, all] of TABLES) {
  const cases = all.filter((example) => yearsOf(example).includes(year));
  if (cases.length === 0) continue;
  describeLive(`the real engine on ${path}`, [...new Set(cases.map((example) => jobOfCase(example).engine))], () => {
    for (const example of cases) it(example.name, () => expect(observeReal(example)).toEqual(expectedOf(example)));
  });
}
