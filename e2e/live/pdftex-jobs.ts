// Seeded jobs for what pdfTeX does besides PDF: micro-typography, strings, patterns and random numbers.
import type { LiveJob } from "./compare.ts";
import { Dice } from "./dice.ts";

const r = String.raw;

const jobOf = (text: string): LiveJob => ({
  commands: ["etex -interaction=nonstopmode job.tex"],
  files: { "job.tex": `${text}\n\\bye\n` },
});

const WORDS =
  "a of office difficult waffle AVATAR hyphenation To, well-known ``quoted'' end. --- Typesetting way;".split(" ");
const ODDITIES =
  r`\- \/ \kern0pt \kern1pt \hskip0pt \penalty0 \break \null \hbox{A.} \hbox{\mark{}} $f(A)$ \special{} \noboundary
  \discretionary{f-}{AV}{AVA} \discretionary{}{}{} \vadjust{\kern1pt} \vadjust~pre{\kern2pt} \vrule \"o \spaceskip3pt
  \a \b \c \d \ ~ $$a\vadjust~pre{\kern3pt}$$ \beginR~To,~A\endR`.split(/\s+/);
const CODED = [..."aefoATVy.,;-`'", "\f", "\\", '"', "|"].map((character) => character.charCodeAt(0));
const CODES = "lpcode lpcode rpcode rpcode efcode knbscode stbscode shbscode knbccode knaccode".split(" ");
const SWITCHES = "pdfadjustinterwordglue pdfprependkern pdfappendkern pdftracingfonts tracingparagraphs".split(" ");
const HEIGHTS = "pdfeachlineheight pdfeachlinedepth pdffirstlineheight pdflastlinedepth pdfignoreddimen".split(" ");

export function randomMicrotypeJob(seed: number): LiveJob {
  const dice = new Dice(seed);
  const font = () => `\\${dice.pick([..."aabcd"])}`;
  const limits = `${dice.pick([0, 20, 33, 100])} ${dice.pick([10, 20, 50])} ${dice.pick([1, 5, 10])}`;
  const code = () => `\\${dice.pick(CODES)}${font()}${dice.pick(CODED)}=${dice.below(1300) - 200}\n`;
  const setting = () =>
    dice.pick([
      () => `\\${dice.pick(SWITCHES)}=${dice.below(2)} `,
      () => `\\${dice.pick(SWITCHES)}=${dice.below(2)} `,
      () => `\\${dice.pick(HEIGHTS)}=${dice.below(9)}pt `,
      () => `\\${dice.pick(["leftskip", "rightskip", "parfillskip"])}=${dice.pick(["0pt", "2pt plus9pt"])} `,
      () => `\\${dice.pick(["parindent", "emergencystretch"])}=${dice.pick([0, 10])}pt `,
      () => `\\lastlinefit=${dice.pick([0, 500])} `,
      () => `\\tagcode${font()}${dice.pick(CODED)}=-${dice.below(3)} `,
    ])();
  const item = () =>
    dice.oneIn(5) ? `${dice.pick(ODDITIES).replaceAll("~", " ")} ` : dice.pick(WORDS) + dice.pick([" ", " ", "\n", ""]);
  const level = () => dice.pick([0, 1, 2, 2]);
  const paragraph = () => r`${dice.some(0, 3, setting)}\pdfprotrudechars${level()} \pdfadjustspacing${level()}
\setbox0\vbox{\hsize${60 + dice.below(150)}pt ${font()} ${dice.some(5, 40, item)} a\par\global\setbox1\lastbox\copy1}
\ifhbox1 \message{\leftmarginkern1,\rightmarginkern1}\fi\shipout\vbox{\unvbox0 \hbox{\unhbox1}}
`;
  return jobOf(r`\tracingoutput1 \showboxdepth9 \showboxbreadth999 \tolerance${dice.pick([200, 9999])} \TeXXeTstate${Number(dice.oneIn(4))}
\ifnum\TeXXeTstate=0 \let\beginR\relax \let\endR\relax \fi
\font\a=cmr10 \font\b=cmti10 at9pt \letterspacefont\c\a${dice.below(200) - 50} ${dice.pick(["", "nolig"])} \pdfcopyfont\d\a
${[..."abcd"].map((name) => (dice.oneIn(4) ? "" : `\\pdffontexpand\\${name} ${limits} autoexpand\n`)).join("")}
${dice.some(20, 120, code)}${dice.some(4, 4, paragraph)}`);
}

const CHARACTERS = r`a b A 4 f 0 ( ) / [ < ^^e8 ^^01 ^^7f \space \relax {} \string# \string\%`.split(" ");
const ATOMS = r`a a b A . [ab] [^a] [a-c] [[:upper:]] []a] \string\w \string\. (a|ab) (b|c) (a*) (.b)`.split(" ");
const REPEATS = ["", "", "", "*", "+", "?", "{2}", "{1,2}", "{,1}"];
const FAULTS = r`( ) [ [b-a] [[:a:]] * {} {2,1} {a} \string\3 [[.ab.]] [a`.split(" ");

export function randomStringJob(seed: number): LiveJob {
  const dice = new Dice(seed);
  const text = () => `{${dice.some(0, 6, () => `${dice.pick(CHARACTERS)} `.replace(/^(.) $/, "$1"))}}`;
  const piece = () => (dice.oneIn(25) ? dice.pick(FAULTS) : dice.pick(ATOMS) + dice.pick(REPEATS));
  const branch = () => dice.pick(["", "", "", "^"]) + dice.some(1, 3, piece) + dice.pick(["", "", "", "$"]);
  const subject = () => dice.some(0, 8, () => dice.pick([..."aaabbcA. "]));
  const question = () =>
    dice.pick([
      () => `\\pdf${dice.pick(["escapestring", "escapename", "escapehex", "unescapehex", "mdfivesum"])}${text()}`,
      () => `\\pdfstrcmp${text()}${text()}`,
      () => `\\pdffiledump offset${dice.below(99)} length${dice.below(9)}{job}`,
      () => `\\pdfuniformdeviate${dice.below(2 ** (1 + dice.below(31))) - 9} ,\\pdfnormaldeviate,\\pdfnormaldeviate`,
      () =>
        `\\pdfmatch${dice.pick(["", "", " icase"])}{${dice.some(1, 2, branch, "|")}}{${subject()}},\\pdflastmatch0 `,
    ])();
  const lines = dice.some(200, 200, () => `\\message{[${question()}]}`, "\n");
  return jobOf(`\\pdfsetrandomseed${dice.below(2 ** 31)}\n${lines}`);
}
