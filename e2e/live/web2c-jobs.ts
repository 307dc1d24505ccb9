// Jobs that turn on how TeX Live's programs search for files and read their settings and flags.
import type { LiveJob } from "./compare.ts";

const t = String.raw;
const GO = "-interaction=nonstopmode";
const HELLO = t`\message{[\jobname]}\end`;
const FAULTY = t`\one \def\a{${"č".repeat(40)}\two ${"b".repeat(90)}}\a \message{${"xč".repeat(70)}}\end`;
const FORMAT_NAME = t`\message{\fmtname}\end`;
const DUMP = t`\input plain \def\fmtname{mine}\dump`;

const probe = (...names: string[]): string =>
  names.map((name) => t`\openin1=${name} \message{[\ifeof1 none\else found\fi]}`).join("\n");
const write = (name: string, text = t`\string\message{new}`): string =>
  t`\immediate\openout1=${name} \immediate\write1{${text}}\immediate\closeout1 `;
const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, ""]));

/** One run of `command`, on an a.tex of this text that gets an `\end`. */
function job(command: string, text: string, files: LiveJob["files"] = {}, env: LiveJob["env"] = {}): LiveJob {
  return { commands: [`${command} ${GO} a`], files: { "a.tex": t`${text}\end`, ...files }, env };
}

const LS_R = "./:\naliases\n\n./p:\nreal.tex\nboth\n\n./q:\nboth.tex\n";
const TREE = {
  ...empty("t/p/real.tex", "t/p/both", "t/q/both.tex", "t/p/late.tex"),
  ...{ "t/ls-R": LS_R, "t/aliases": "% note\nreal.tex other.tex\n" },
};
const IN_TREE = { TEXMFDBS: "<here>/t:", TEXINPUTS: ".:<here>/t//" };

export const SEARCH: Record<string, LiveJob> = {
  "a stale main file in the output directory": job("tex -output-directory=o", "", { "o/a.tex": t`\stale` }),
  "names as written in the output directory": job(
    "tex -output-directory=o",
    t`${write("w")}${write("v.x")}${probe("w", "w.tex", "./w.tex", "v.x", "old", "old.tex", "a.log")}\input w.tex \input ./v.x `,
    empty("o/old.tex"),
  ),
  "an old file that hides the new one": job(
    "tex -output-directory=o",
    t`${write("w")}\input w `,
    empty("w.tex", "o/x"),
  ),
  "the output directory on the path": job("tex -output-directory=o/", t`${write("w")}\input w `, empty("o/x"), {
    TEXINPUTS: ".:o",
  }),
  "both spellings in one element": job(
    "tex",
    t`\input x \input y \input z `,
    empty("p/x", "q/x.tex", "p/y", "p/y.tex", "q/z", "p/Z"),
    {
      TEXINPUTS: ".:p:q",
    },
  ),
  "the folder that gave the last file": job(
    "tex",
    t`\input y \input x \input z \input x `,
    empty("p/1/x.tex", "p/2/x.tex", "p/1/z.tex", "p/2/y.tex"),
    {
      TEXINPUTS: ".:p//",
    },
  ),
  "a written file off the path": {
    commands: ["tex a"],
    files: { "p/a.tex": t`${write("w")}${probe("w", "./w", "./W", "<here>/w", "p/../w", "q/../w")}\end` },
    env: { TEXINPUTS: "p" },
  },
  "the job's log and pages": job("tex", t`${probe("a.log", "A.LOG", "a.dvi")}\shipout\hbox{}${probe("a.dvi")}`),
  "a map that the job has written": job(
    "pdftex",
    t`${write("m.map", "cmr10 CMR12 <cmr12.pfb")}\pdfmapfile{m.map}a\vfill`,
  ),
  "aliases and files that ls-R lacks": job(
    "tex",
    t`\input other \input both ${probe("late", "late.tex")}\input late.tex \input late `,
    TREE,
    IN_TREE,
  ),
  "a texfonts.map of the job's own": job(
    "tex",
    t`\font\a=mine \font\b=yours \show\a \message{\fontname\b,\the\fontdimen6\b}`,
    {
      "texfonts.map": "cmr12 mine % note\ninclude more.map\n",
      "more.map": "cmr17.tfm yours.tfm\n",
    },
  ),
  "variables in names": job(
    "tex",
    t`\catcode126=12 \input $ONE/x \input $` +
      t`{NONE}p/x \input ~/x \input $TEXMFDIST/tex/generic/knuth-lib/null \input $FILE ${probe("$NONE/p/x")}`,
    empty("p/x.tex", "p/x.tex.tex"),
    { FILE: "p/x.tex", ONE_tex: "$TWO", TWO: "p", HOME: "<here>/p" },
  ),
  "a variable in a path that changes": {
    commands: ["p", "q"].map((folder) => `tex -cnf-line=PARTS=${folder} -jobname=${folder} a`),
    files: { "a.tex": t`\input x \end`, ...empty("p/x.tex", "q/x.tex") },
    env: { TEXINPUTS: ".:$PARTS" },
  },
  "the bare name first": job("tex", t`\input x.y \input z `, empty("x.y", "x.y.tex", "z", "z.tex"), {
    try_std_extension_first: "f",
  }),
  TEXFORMATS: {
    commands: ["tex -ini -output-directory=f/tex m", "tex -fmt=m a", "tex -fmt=m -output-directory=f/tex a", "tex a"],
    files: { "m.tex": DUMP, "a.tex": FORMAT_NAME, "f/tex/x": "" },
    env: { TEXFORMATS: "f/$engine:" },
  },
};

const NAMES = [".h", ".tex", "p/.h", ".p/x", "p/../p/x", "./p/x", "<here>/p/x", "x..y"];
const NAMED = empty(".h.tex", ".tex", "p/.h.tex", ".p/x.tex", "p/x.tex", "x..y.tex");
const WIDE = { max_print_line: "64", error_line: "254", half_error_line: "100" };

export const SETTINGS: Record<string, LiveJob> = {
  "widths from the environment": job("tex -8bit", FAULTY, {}, WIDE),
  "runaway texts and marks under other widths": job(
    "tex",
    t`\showboxbreadth9 \showboxdepth9 \setbox0\vbox{\mark{${"m".repeat(99)}}}\showbox0 \def\a#1.{}\a ${"r".repeat(99)}\par`,
    {},
    { max_print_line: "90", error_line: "70" },
  ),
  "widths for pTeX": job("ptex", t`\one ${"あ".repeat(90)}\two \message{x${"あ".repeat(70)}}`, {}, WIDE),
  "widths from -cnf-line": job(
    "pdftex -cnf-line=max_print_line=1000 -cnf-line=error_line.pdftex=60 -cnf-line=half_error_line=30",
    t`a\vfill\eject${FAULTY}`,
    {},
    { max_print_line_pdftex: "70" },
  ),
  "a texmf.cnf of the job's own": job(
    "tex",
    FAULTY,
    { "texmf.cnf": "W = 90\nmax_print_line.tex = $W\nfile_line_error_style = t\n" },
    { TEXMFCNF: ".:" },
  ),
  "widths that are passed over": job(
    "tex",
    FAULTY,
    {},
    { max_print_line: "70x", error_line: "-1", half_error_line: "x" },
  ),
  "a width that is refused": job("tex", "", {}, { error_line: "64" }),
  "a flag before file_line_error_style": {
    commands: [`tex ${GO} a`, `tex -no-file-line-error-style -jobname=b ${GO} a`],
    files: { "a.tex": FAULTY },
    env: { file_line_error_style: "y" },
  },
  ...Object.fromEntries(
    ["r", "p"].map((level) => [`openin_any=${level}`, job("tex", probe(...NAMES), NAMED, { openin_any: level })]),
  ),
  ...Object.fromEntries(
    ["a", "r", "p"].map((level) => [
      `openout_any=${level}`,
      {
        commands: NAMES.map((name, index) => ["tex", GO, `-jobname=${index}`, t`${write(name)}\end`]),
        files: NAMED,
        env: { openout_any: level, max_print_line: "999", error_line: "254", half_error_line: "200" },
      },
    ]),
  ),
  TEXMFOUTPUT: job(
    "tex",
    t`${write("s/w")}${write("<here>/o/v")}${probe("s/w", "o/s/w")}\shipout\hbox{}`,
    empty("o/s/x", "a.log/x", "a.dvi/x"),
    { TEXMFOUTPUT: "<here>/o", max_print_line: "999" },
  ),
  "log_openout and output_comment": job(
    "tex",
    t`${write("w")}\shipout\hbox{}`,
    {},
    { log_openout: "t", output_comment: "x" },
  ),
  shell_escape: job("etex", t`\message{\the\pdfshellescape}`, {}, { shell_escape: "f" }),
  PTEX_KANJI_ENC: {
    commands: ["ptex a", "uptex -jobname=b a", "ptex -kanji=default -jobname=c a"],
    files: { "a.tex": Buffer.from(t`\message{` + "\x82\xa0" + t`}\end`, "latin1") },
    env: { PTEX_KANJI_ENC: "Shift_JIS" },
  },
};

const RECORDED = t`\input p/x \font\a=cmr12 \a a${write("w.tex")}\input w.tex ${probe("./p/x", "none")}\vfill`;
const stopped = (text: string, stdin?: string): LiveJob => ({ commands: ["tex a"], files: { "a.tex": text }, stdin });

export const FLAGS: Record<string, LiveJob> = {
  "-recorder": job("tex -recorder", RECORDED, empty("p/x.tex")),
  "-recorder with a PDF": job(
    "pdftex -rec -output-directory=o",
    t`\message{\pdffilesize{a}}${RECORDED}`,
    empty("p/x.tex", "o/x"),
  ),
  "abbreviations that clash with ours": {
    commands: ["tex -j b a", "tex -jo=c a", "tex -k 0 -j d a", "etex -ef csplain -j e a"],
    files: { "a.tex": t`\message{\fmtname}\one\end` },
  },
  "values that are passed over": {
    commands: ["tex -interaction=batchmode -interaction=nonstop a"],
    files: { "a.tex": FORMAT_NAME },
  },
  "other names of encodings": {
    commands: ["EUC-JP", "iso-2022-jp", "BINARY", "utf-8"].map((name) => `ptex -kanji=${name} -kanji=x -j ${name} a`),
    files: { "a.tex": Buffer.from(t`\message{` + "\xa4\xa2" + t`}\end`, "latin1") },
  },
  "a missing format": {
    commands: [
      `tex ${GO} &none a`,
      "tex &none a",
      "tex -fmt=none a",
      "etex -fmt=csplain -j b &none a",
      "etex -ini -j c &none a",
    ],
    files: { "a.tex": FORMAT_NAME },
  },
  "%& under -ini": {
    commands: ["etex -ini m", "etex -fmt=m a", `etex -ini -etex ${GO} -j b m`, `etex -ini ${GO} -j c *m`],
    files: { "m.tex": t`%&etex` + "\n" + t`\let\fmtname\jobname \dump`, "a.tex": FORMAT_NAME },
  },
  "a log that cannot be written": {
    commands: [`tex -output-directory=none ${GO} a`, "tex a"],
    files: { "a.tex": HELLO, "a.log/x": "" },
    stdin: "b\n",
  },
  "pages that cannot be written": {
    commands: [`tex ${GO} a`, "tex a", `pdftex ${GO} a`],
    files: { "a.tex": t`\shipout\hbox{}\end`, "a.dvi/x": "", "a.pdf/x": "" },
    stdin: "b\n",
  },
  "no answer within a macro": stopped(t`\def\a{\one x}\a y\end`),
  "no answer after a token that was put back": stopped(t`\count1=x \end`),
  "no answer for a file's name": stopped(t`\input none\relax x\end`),
  "no answer after an insertion": stopped(t`\one x\end`, "i\\two y\n"),
  "no answer to \\read": stopped(t`\def\a{\read16 to\b x}\a y\end`),
  "no answer to an \\errmessage with help": stopped(t`\errhelp{Do this.}\errmessage{a}b\end`),
  "no answer after that help": stopped(t`\errhelp{Do this.}\errmessage{a}b\end`, "h\n"),
  "no first line": { commands: ["tex"], stdin: "\n" },
};
