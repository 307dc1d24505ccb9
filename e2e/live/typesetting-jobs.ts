import type { LiveJob } from "./compare.ts";
import { Dice } from "./dice.ts";

const PRELUDE = String.raw`\tracingonline=1 \showboxdepth=9 \showboxbreadth=200 \errorcontextlines=5 \tracingoutput=1
\hsize=120pt \vsize=110pt \newinsert\notes \dimen\notes=40pt \count\notes=700 \skip\notes=3pt plus 1pt
\output={\message{\the\outputpenalty:\firstmark:\botmark}\shipout\vbox{\box255 \box\notes}}\def\pair#1#2;{#2#1}`;

const WORDS =
  "a of office difficult waffle AVATAR hyphenation shuffling well-known ``quoted'' end. --- Typesetting".split(" ");
const SYMBOLS = String.raw`x f y 1 + = , ( ) \sum \int \alpha ' \ldots \cdot \lim \, \; \mathstrut \nonscript\;`.split(
  " ",
);
const INTEGERS = `tolerance pretolerance looseness hangafter linepenalty adjdemerits clubpenalty hyphenpenalty hbadness
  vbadness tracingparagraphs tracingpages tracingcommands tracingrestores tracingmacros uchyph lefthyphenmin
  holdinginserts floatingpenalty delimiterfactor language globaldefs`.split(/\s+/);
const DIMENSIONS = "hangindent parindent emergencystretch mathsurround boxmaxdepth maxdepth splitmaxdepth hfuzz".split(
  " ",
);
const SKIPS = "leftskip rightskip parskip baselineskip spaceskip tabskip parfillskip splittopskip topskip".split(" ");
const EXTENDED_INTEGERS = "lastlinefit savingvdiscards tracingassigns tracinggroups tracingifs TeXXeTstate".split(" ");

/** Commands out of place, for TeX's error recovery. */
const STRAYS = String.raw`} { $ & # ^ \cr \par \endgroup \fi \else \noalign \omit \right. \eqno \vskip \hrule \lastbox
  \showlists \unskip \span \undefined \vcenter \discretionary \showthe \the \moveleft \spacefactor \/ \char200`.split(
  /\s+/,
);

class JobWriter {
  private depth = 0;

  constructor(
    private readonly dice: Dice,
    private readonly extended: boolean,
  ) {}

  private choose(simple: (() => string)[], nested: (() => string)[], extended: (() => string)[]): string {
    const { dice } = this;
    if (dice.oneIn(150)) return `${dice.pick(STRAYS)} `;
    this.depth++;
    const choice = dice.pick([...simple, ...(this.depth < 4 ? nested : []), ...(this.extended ? extended : [])])();
    this.depth--;
    return choice;
  }

  dimen = () =>
    `${this.dice.pick(["", "", "", "-"])}${this.dice.below(30)}.${this.dice.below(100)}${this.dice.pick(["pt", "pt", "pt", "mm", "bp", "sp"])} `;
  glue = () =>
    this.dimen() +
    this.dice.pick(["", `plus${this.dimen()}`, "plus1fil ", `plus2pt minus${this.dimen()}`]) +
    "\\relax ";
  size = () => this.dice.pick(["", "", `to${this.dimen()}`, "to80pt", `spread${this.dimen()}`]);
  register = () => this.dice.pick([1, 2, 3, ...(this.extended ? [300] : [])]);
  text = (most = 6) => this.dice.some(0, most, this.horizontal);
  column = (most = 3) => this.dice.some(0, most, this.vertical);
  formula = (most = 4) => this.dice.some(0, most, this.math);

  box = (): string =>
    this.choose(
      [() => `\\${this.dice.pick(["box", "copy", "copy"])}${this.register()} `, () => "\\hbox{x.}"],
      [
        () => `\\hbox ${this.size()}{${this.text()}}`,
        () => `\\${this.dice.pick(["vbox", "vtop"])} ${this.size()}{${this.column()}}`,
        () => `\\vsplit4 to${this.dimen()}`,
      ],
      [],
    );

  anywhere = (): string => {
    const { dice } = this;
    return this.choose(
      [
        () =>
          `\\${dice.pick(INTEGERS)}=${dice.pick([0, 0, 1, 1, 2, -1, 100, 10000])} `.replace(/(globaldefs=).*/, "$10 "),
        () => `\\${dice.pick(DIMENSIONS)}=${this.dimen()}`,
        () => `\\${dice.pick(SKIPS)}=${this.glue()}`,
        () => `\\penalty${dice.pick([0, 50, -50, 10000, -10000])} `,
        () => `\\kern${this.dimen()}`,
        () => `\\mark{${dice.pick(WORDS)}}`,
        () => `\\${dice.pick(["special", "write16"])}{\\pair ${dice.pick(WORDS)};\\the\\count0}`,
        () =>
          `\\message{\\the\\${dice.pick(["lastskip", "lastkern", "lastpenalty", "badness", "pagetotal", "prevgraf", "wd1"])} }`,
        () => `\\parshape2 ${this.dimen()}90pt ${this.dimen()}100pt `,
      ],
      [
        () => `${dice.pick(["", "\\global"])}\\setbox${this.register()}=${this.box()}`,
        () => `\\global\\setbox4=\\vbox{${this.column(6)}}`,
        () => `\\insert\\notes{${this.column()}}`,
      ],
      [
        () => `\\${dice.pick(EXTENDED_INTEGERS)}=${dice.pick([0, 1, 1, 500, 1000])} `,
        () =>
          `\\message{\\the\\lastnodetype\\the\\currentgrouptype\\the\\glueexpr(${this.dimen()}+${this.glue().replace("\\relax", "")})*7/${dice.below(5)}\\relax}`,
        () => `\\${dice.pick(["club", "widow", "interline"])}penalties2 30 ${dice.below(99)} `,
        () => `\\marks2{${dice.pick(WORDS)}}\\message{\\topmarks2\\splitbotmarks2}`,
        () => `\\scantokens{\\unless\\ifdefined\\pair\\else\\count300=${dice.below(2)} \\fi}`,
      ],
    );
  };

  horizontal = (): string => {
    const { dice } = this;
    return this.choose(
      [
        ...Array(8).fill(() => `${dice.pick(WORDS)} `),
        this.anywhere,
        () => `\\hskip${this.glue()}`,
        () =>
          dice.pick([
            "\\-",
            "\\/",
            "\\'e",
            "\\c c",
            "\\it ",
            "\\rm ",
            "\\vrule ",
            "\\unskip ",
            "~",
            "\\hfil ",
            "\\noboundary ",
          ]),
        () => `\\discretionary{${dice.pick(WORDS)}}{f}{${dice.pick(["", "ff"])}}`.replace(/-+|well/g, ""),
        () => `\\unhcopy${this.register()} `,
      ],
      [
        () => `\\leavevmode\\raise${this.dimen()}${this.box()}`,
        () => `$\\relax ${this.formula()}$`,
        () =>
          `\\leavevmode\\${dice.pick(["", "c", "x"])}leaders${dice.pick(["\\hrule ", "\\hbox{.}"])}\\hskip${this.glue()}`,
        () => `\\leavevmode\\vadjust{${this.column(2)}}`,
        () => `\\valign{#\\vfil&\\vfil#\\cr\\hbox{a}&${this.box()}\\cr${this.box()}\\cr}`,
      ],
      [
        () =>
          dice
            .pick(["L", "R"])
            .replace(
              /./,
              (side) => `\\TeXXeTstate=1 \\begin${side} ${this.depth < 4 ? this.text() : "x"}\\end${side} `,
            ),
      ],
    );
  };

  math = (): string => {
    const { dice } = this;
    return this.choose(
      [
        ...Array(6).fill(() => `${dice.pick(SYMBOLS)} `),
        () => `\\${dice.pick(["script", "display", "text"])}style `,
        () => "\\mkern3mu ",
      ],
      [
        () => `${dice.pick(SYMBOLS)}${dice.pick(["^", "_"])}{${this.formula()}}`,
        () => `${dice.pick(SYMBOLS)}^{${this.formula(2)}}_{${this.formula(2)}}`,
        () => `{${this.formula()}\\${dice.pick(["over", "atop", "choose", "above1pt"])} ${this.formula()}}`,
        () =>
          `\\${dice.pick("sqrt hat widetilde overline underline mathop mathbin mathrel mathinner mathpunct mathopen mathclose".split(" "))}{${this.formula()}}`,
        () =>
          `\\left${dice.pick(["(", "\\{", ".", "|"])}${this.formula()}${this.extended && dice.oneIn(3) ? "\\middle|" : ""}\\right]`,
        () => `\\mathchoice{a}{${this.formula(2)}}{c}{d}`,
        () => `\\vcenter{${this.column(2)}}`,
      ],
      [],
    );
  };

  alignment = (): string => {
    const { dice } = this;
    const entry = () => dice.pick(["", "", "\\omit "]) + this.text(2);
    const row = () =>
      `${entry()}${dice.some(0, 3, () => dice.pick(["&", "&", "\\span "]) + entry())}\\cr${dice.oneIn(5) ? "\\noalign{\\hrule}" : ""}\n`;
    return `\\halign ${this.size()}{#\\hfil\\tabskip=${this.glue()}&&\\hss(#)\\cr ${dice.some(0, 3, row)}}`;
  };

  vertical = (): string => {
    const { dice } = this;
    return this.choose(
      [
        this.anywhere,
        this.anywhere,
        () => `\\vskip${this.glue()}`,
        () => "\\hrule ",
        () => "\\unvcopy4 ",
        () => `${dice.some(3, 25, () => dice.pick(WORDS), " ")}\\par\n`,
      ],
      [
        () => `${this.text(25)}\\par\n`,
        () =>
          `\\noindent ${this.text()}$$${this.formula(8)}${dice.pick(["", "\\eqno(1)", "\\leqno(2)"])}$$${this.text()}\\par\n`,
        () => `x$$${this.alignment()}$$\\par\n`,
        () => `\\moveright${this.dimen()}${this.box()}`,
        () => `\\${dice.pick(["", "c", "x"])}leaders\\hbox{x}\\vskip${this.glue()}`,
        this.alignment,
      ],
      [
        () => dice.pick(["\\pagediscards ", "\\splitdiscards "]),
        () => `\\TeXXeTstate=1 \\noindent\\beginR abc $$x${dice.pick(["", "\\eqno1"])}$$ def\\endR\\par\n`,
      ],
    );
  };
}

/** Random boxes, paragraphs, formulas, alignments and pages, with tracing and a few errors, under plain TeX or e-TeX. */
export function randomTypesettingJob(seed: number): LiveJob {
  const dice = new Dice(seed);
  const extended = dice.oneIn(2);
  const body = dice.some(4, 14, new JobWriter(dice, extended).vertical, "\n");
  return {
    commands: [`${extended ? "etex" : "tex"} -interaction=nonstopmode job.tex`],
    files: { "job.tex": `${PRELUDE}\n${body}\n\\end\n` },
  };
}
