import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, it } from "vitest";
import { FileSearch } from "../../core/node/file-search.ts";
import { configurationFor } from "../../core/node/kpsewhich.ts";
import { describeLive, runBoth, type LiveJob } from "./compare.ts";

const HELLO = "\\message{[\\jobname]}\\end\n";
const WRITER = "\\immediate\\openout1=w.txt \\immediate\\write1{x}\\immediate\\closeout1 \\input w.txt \\bye\n";
const FAULTY = "\\one\n\\two\n\\message{done}\\end\n";
const DATE = "\\message{\\the\\year-\\the\\month-\\the\\day-\\the\\time}\\end";
const starter = readFileSync("public/starter/starter.tex");

const JOBS: Record<string, LiveJob> = {
  "flag forms": {
    commands: ["tex --int nonstopmode -job=b a", "tex -foo -interaction=x a"],
    files: { "a.tex": HELLO },
  },
  "commands after the file": { commands: ["tex a \\message{x}\\end"], files: { "a.tex": "\\relax" } },
  "commands alone": { commands: ["tex \\message{x}\\end"] },
  "spaces in names": {
    commands: [
      ["tex", "a b"],
      ["tex", "-jobname=c d", "a b.tex"],
    ],
    files: { "a b.tex": HELLO },
  },
  "another case": {
    commands: ["tex a"],
    files: { "A.TeX": "\\input SUB/../Sub/b \\end", "Sub/B.tex": "", "SUB/x": "" },
  },
  "a name without an extension": {
    commands: ["tex a", "tex b.x"],
    files: { a: HELLO, "b.x": "\\one", "b.x.tex": HELLO },
  },
  "a format after &": {
    commands: ["tex -ini m", "tex &m a", "tex -ini &m a"],
    files: { "m.tex": "\\input plain \\dump", "a.tex": HELLO },
  },
  "a format's interaction": {
    commands: ["tex -ini -interaction=nonstopmode \\dump", "tex -fmt=texput a"],
    files: { "a.tex": FAULTY },
  },
  "the star of e-TeX": {
    commands: ["etex -ini *a"],
    files: { "a.tex": "\\showthe\\numexpr1+1\\relax\\end" },
    stdin: "\n",
  },
  "a %& line": {
    commands: ["etex a", "tex a", "etex -no-parse-first-line a"],
    files: { "a.tex": "%&csplain\n\\message{\\fmtname}\\end" },
  },
  "a %& line with a TCX": {
    commands: ["etex a"],
    files: { "a.tex": "%& -translate-file=il2-t1\n\\message{^^e8^^a3}\\end" },
  },
  "a missing TCX": { commands: ["tex -translate-file=none a"], files: { "a.tex": HELLO } },
  "an output directory": {
    commands: ["tex -output-directory=o a", "tex -output-directory=o b.tex"],
    files: { "a.tex": WRITER, "o/b.tex": HELLO },
  },
  TEXINPUTS: {
    commands: ["tex a"],
    files: { "a.tex": "\\input b \\input c \\input null \\end", "x/b.tex": "", "y/z/c.tex": "" },
    env: { TEXINPUTS: "x:./y//:" },
  },
  "batch mode": { commands: ["tex -interaction=batchmode a"], files: { "a.tex": WRITER + FAULTY } },
  "a font's alias": { commands: ["tex \\font\\a=circle10 \\show\\a\\end"], stdin: "\n" },
  "the first line typed": { commands: ["tex"], files: { "a.tex": HELLO }, stdin: "a\n" },
  "errors with nobody to ask": { commands: ["tex a"], files: { "a.tex": FAULTY } },
  "errors answered": { commands: ["tex a"], files: { "a.tex": FAULTY }, stdin: "i\\message{in}\n\n" },
  "a file name asked for": { commands: ["tex none"], files: { "a.tex": HELLO }, stdin: "a\n" },
  "\\read from the terminal": {
    commands: ["tex a"],
    files: { "a.tex": "\\read16 to\\a \\message{\\a}\\end" },
    stdin: "typed\n",
  },
  "error styles": {
    commands: [
      "tex -halt-on-error -interaction=nonstopmode a",
      "etex -file-line-error -interaction=nonstopmode -jobname=b a",
    ],
    files: { "a.tex": FAULTY },
  },
  "a forbidden file": {
    commands: ["tex -interaction=nonstopmode a"],
    files: { "a.tex": "\\immediate\\openout1=.a \\end" },
  },
  "a forced date": {
    commands: [`etex ${DATE}`],
    env: { SOURCE_DATE_EPOCH: "1234567890", FORCE_SOURCE_DATE: "1", TZ: "Asia/Tokyo" },
  },
  "the starter format": {
    commands: [["tex", "-ini", "-enc", "-jobname=s", "\\input starter \\dump"], "tex -fmt=s a"],
    files: {
      "starter.tex": starter,
      "a.tex": "\\beginsection A\n\nb\\footnote*{c} $x$\\write16{\\folio}\\font\\tenrm=cmr10 \\rm\\v c\\bye",
    },
  },
};

describeLive("the command line", ["tex", "etex", "csplain.ini"], () => {
  it.each(Object.entries(JOBS))("behaves as TeX Live's with %s", (_, job) => {
    const { ours, real } = runBoth(job);
    expect(ours).toEqual(real);
  });
});

describeLive("file lookup", ["kpsewhich"], () => {
  it.each([
    ["tex", "tex", "tex"],
    ["csplain", "tex", "tex"],
    ["uptex", "tex", "tex"],
    ["tex", "tfm", "tfm"],
    ["tex", "tcx", "web2c files"],
  ] as const)("gives kpsewhich's paths for %s, kind %s", (program, kind, format) => {
    const configuration = configurationFor(process.env, program);
    const search = new FileSearch(configuration, "/");
    const listed = search.databases.flatMap(({ path }) => readFileSync(path, "utf8").split("\n"));
    const names = listed.filter((name) => name.endsWith(`.${kind}`) && name === basename(name)).sort();
    // Every name that occurs twice, where the order of the search shows, and a sample of the rest.
    const asked = [...new Set(names.filter((name, index) => name === names[index - 1] || index % 20 === 0))];
    const { stdout } = spawnSync("kpsewhich", [`-progname=${program}`, `-format=${format}`, "--", ...asked], {
      cwd: "/",
    });
    const found = asked.flatMap((name) => search.find(name, kind) ?? []);
    expect(found.length).toBeGreaterThan(0);
    expect(found).toEqual(stdout.toString().split("\n").filter(Boolean));
  });
});
