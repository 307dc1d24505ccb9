// Named cases for last-node.ts, with the real engine's results.
import { inJapanese } from "./japanese-cases.testing.ts";

const r = String.raw;

export const CASES = inJapanese([
  {
    name: r`\lastnodechar and \lastnodefont look past the JFM's glue and kinsoku`,
    job: r`
      \postbreakpenalty"3001=1 \def\l#1{\setbox0\hbox{#1\relax\xdef\a{\the\lastnodechar,\fontname\lastnodefont}}\out{\a}}
      \l{a}\l{fi}\l{あ}\l{あ、}\l{あ\kern0pt}\l{}`,
    writes: r`
      97,sample
      105,sample
      12354,flat
      12289,flat
      -1,nullfont
      -1,nullfont`,
  },
  {
    name: r`\lastnodesubtype tells where a node came from`,
    job: r`
      \postbreakpenalty"3042=1 \def\l#1{\setbox0\hbox{#1\relax\xdef\a{\the\lastnodetype,\the\lastnodesubtype}}\out{\a}}
      \l{}\l{あ}\l{い、}\l{a\/}\l{\hbox{}}\l{\hbox{\tate}}\l{\indent}\l{\special{}}`,
    writes: r`
      -1,-1
      13,2
      11,21
      12,3
      1,9
      1,9
      1,5
      9,3`,
  },
  {
    name: r`\lastnodesubtype tells the atoms of a formula apart`,
    job: r`
      \mathfonts\def\l#1{\setbox0\hbox{$#1\xdef\a{\the\lastnodesubtype}$}\out{\a}}
      \l{a}\l{\mathop a\limits}\l{\mathbin a}\l{\overline a}\l{\textstyle}`,
    writes: r`
      2
      4
      6
      15
      0`,
  },
]);
