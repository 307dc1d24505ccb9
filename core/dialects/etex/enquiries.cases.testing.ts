// Named cases for enquiries.ts, with the real engine's results.
import { type Case } from "../../tex/cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: "the version is 2.6",
    job: r`\out{\the\eTeXversion\eTeXrevision}`,
    writes: "2.6",
  },
  {
    name: r`\lastnodetype numbers the kinds of node`,
    job: r`
      \def\a#1{\setbox0\hbox{#1\xdef\b{\b\the\lastnodetype,}}}\def\b{}
      \a{}\a a\a{\hbox{}}\a{\vbox{}}\a\vrule\a{\insert1{}}\a{\mark{}}\a{\vadjust{}}\a{fi}\a\-\a{\special{}}
      \mathfonts\a{$ $}\a\hfil\a{\kern0pt}\a{\penalty0 }\out{\b}`,
    writes: "-1,0,1,2,3,4,5,6,7,8,9,10,11,12,13,",
  },
  {
    name: r`\lastnodetype is 15 for any noad`,
    job: r`\mathfonts\setbox0\hbox{$a\showthe\lastnodetype$}`,
    shows: "> 15.",
  },
  {
    name: "groups have a level and a type",
    job: r`
      \def\a{\out{\the\currentgrouplevel:\the\currentgrouptype}}\mathfonts
      \a{\a\begingroup\a\endgroup}\setbox0\vbox{\a\hbox{\a$\a{\a}\left.\a\right.$}\vtop{\a}\halign{#\cr\a\cr}}`,
    writes: "0:0\n1:1\n2:14\n1:4\n2:3\n3:15\n4:9\n4:16\n2:5\n3:6",
  },
  {
    name: "conditionals have a level, a type and a branch",
    job: r`
      \def\a{\out{\the\currentiflevel:\the\currentiftype:\the\currentifbranch}}
      \a\iftrue\a\unless\ifx aa\else\a\fi\ifcase1 \or\a\fi\fi`,
    writes: "0:0:0\n1:15:1\n2:-13:-1\n2:17:1",
  },
  {
    name: "the branch is 0 while the test is read",
    job: r`\out{\ifnum\currentifbranch=0 undecided\fi}`,
    writes: "undecided",
  },
  {
    name: "a character has four sizes",
    job: r`\out{\the\fontcharwd\f97,\the\fontcharht\f97,\the\fontchardp\f121,\the\fontcharic\font102}`,
    writes: "5.0pt,7.0pt,2.0pt,1.0pt",
  },
  {
    name: "a missing character has size 0",
    job: r`\out{\the\fontcharwd\f1,\the\fontcharht\f255}`,
    writes: "0.0pt,0.0pt",
  },
  {
    name: "a shape's last line stands for all later ones",
    job: r`
      \parshape2 1pt 2pt 3pt 4pt \def\a#1{\out{\the#10,\the#11,\the#12,\the#15}}
      \a\parshapeindent\a\parshapelength\a\parshapedimen`,
    writes: `
      0.0pt,1.0pt,3.0pt,3.0pt
      0.0pt,2.0pt,4.0pt,4.0pt
      0.0pt,1.0pt,2.0pt,3.0pt`,
  },
  {
    name: "glue can be taken apart",
    job: r`
      \skip0=1pt plus2fill minus3pt
      \out{\the\gluestretch\skip0,\the\gluestretchorder\skip0,\the\glueshrink\skip0,\the\glueshrinkorder\skip0}`,
    writes: "2.0pt,2,3.0pt,0",
  },
  {
    name: "mu and pt convert one to one",
    job: r`\out{\the\mutoglue1mu plus2fil,\the\gluetomu3pt minus4pt}`,
    writes: "1.0pt plus 2.0fil,3.0mu minus 4.0mu",
  },
  {
    name: "an enquiry cannot be assigned to",
    job: r`\eTeXversion\lastnodetype`,
    shows: [
      "! You can't use `\\eTeXversion' in vertical mode.",
      "! You can't use `\\lastnodetype' in vertical mode.",
    ].join("\n"),
  },
  {
    name: r`the output routine and \vadjust have group types too`,
    job: r`\def\a{\out{\the\currentgrouptype}}\output{\a\shipout\box255}\noindent\vadjust{\a}\discretionary{\a}{}{}`,
    writes: "11\n10\n8",
    shows: "[0]",
  },
];
