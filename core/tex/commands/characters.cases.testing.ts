// Named cases for characters.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: "ligatures and kerns come from the font",
    job: r`\hshow{fiAV a}`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x22.0
      .\f ^^L (ligature fi)
      .\f A
      .\kern-1.0
      .\f V
      .\glue 3.0 plus 1.99799 minus 1.00099
      .\f a`,
  },
  {
    name: "a group breaks a ligature",
    job: r`\hshow{f{}i}`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x10.0
      .\f f
      .\f i`,
  },
  {
    name: r`\char and \chardef join in ligatures`,
    job: r`\chardef\i=105 \hshow{\char102\i}`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x5.0
      .\f ^^L (ligature fi)`,
  },
  {
    name: r`a \chardef token is a number, shown in hex`,
    job: r`\chardef\a=200 \out{\meaning\a,\number\a,\the\a}`,
    writes: r`\char"C8,200,200`,
  },
  {
    name: "a code over 255 is replaced by 0",
    job: r`\chardef\a=256 \out{\meaning\a}`,
    writes: r`\char"0`,
    shows: "! Bad character code (256).",
  },
  {
    name: r`\noboundary keeps the left boundary's kern out`,
    job: r`\hshow{Z \noboundary Z}`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x15.0
      .\kern2.0
      .\f Z
      .\glue 3.0 plus 1.99799 minus 1.00099
      .\f Z`,
  },
  {
    name: "a character that the font lacks is dropped",
    job: r`\tracinglostchars=1 \hshow{\char1 a}`,
    shows: r`
      Missing character: There is no ^^A in font sample!
      > \box0=
      \hbox(7.0+0.0)x5.0
      .\f a`,
  },
  {
    name: r`\accent is raised by what the letter has over the x-height`,
    job: r`\hshow{\accent46 a}`,
    shows: r`
      > \box0=
      \hbox(10.0+0.0)x5.0
      .\kern 0.0 (for accent)
      .\hbox(7.0+0.0)x5.0, shifted -3.0
      ..\f .
      .\kern -5.0 (for accent)
      .\f a`,
  },
  {
    name: r`\accent takes the x-height from before the assignments that follow it`,
    job: r`\fontdimen5\f=6pt \hshow{\accent46 \fontdimen5\f=7pt a}`,
    shows: r`
      > \box0=
      \hbox(8.0+0.0)x5.0
      .\kern 0.0 (for accent)
      .\hbox(7.0+0.0)x5.0, shifted -1.0
      ..\f .
      .\kern -5.0 (for accent)
      .\f a`,
  },
  {
    name: r`\accent without a letter is a plain character`,
    job: r`\hshow{\accent46\kern1pt}`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x6.0
      .\f .
      .\kern 1.0`,
  },
  {
    name: "a control space ignores the space factor",
    job: r`\sfcode46=3000 \hshow{. .\ }`,
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x17.0
      .\f .
      .\glue 4.0 plus 6.0 minus 0.33333
      .\f .
      .\glue 3.0 plus 2.0 minus 1.0`,
  },
  {
    name: "a capital before a full stop holds the space factor at 1000",
    job: r`\sfcode46=3000 \setbox0\hbox{A\showthe\spacefactor.\showthe\spacefactor.\showthe\spacefactor}`,
    shows: "> 999.\n> 1000.\n> 3000.",
  },
  {
    name: r`each category has its words in \meaning`,
    job: r`\out{\meaning{\meaning}}\out{\meaning$,\meaning&,\meaning#}\out{\meaning^,\meaning_,\meaning a,\meaning1}`,
    writes: `
      begin-group character {end-group character }
      math shift character $,alignment tab character &,macro parameter character #
      superscript character ^,subscript character _,the letter a,the character 1`,
  },
  {
    name: "a letter starts a paragraph",
    job: r`\everypar{\out{started}}\setbox0\vbox{ \out{not yet}a}`,
    writes: "not yet\nstarted",
  },
  {
    name: "a script outside a formula opens one",
    job: r`\mathfonts\setbox0\hbox{^a$}`,
    shows: "! Missing $ inserted.",
  },
  {
    name: "a parameter character cannot be typeset",
    job: "#",
    shows: "! You can't use `macro parameter character #' in vertical mode.",
  },
  {
    name: "^^ forms work in names too",
    job: r`\def\^^61b{ok}\out{\ab.^^41^^:^^5e^41}`,
    writes: "ok.AzA",
  },
];
