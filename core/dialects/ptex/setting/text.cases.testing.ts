// Named cases for text.ts and baseline.ts, with the real engine's results.
import { inJapanese } from "./japanese-cases.testing.ts";

const r = String.raw;

export const CASES = inJapanese([
  {
    name: "the JFM puts glue or a kern between two classes",
    job: r`\hshow{あ、、い「う}`,
    shows: r`
      > \box0=
      \hbox(7.5+2.5)x55.75, yoko direction
      .\displace 0.0
      .\j あ
      .\j 、
      .\kern-1.25
      .\j 、
      .\glue(refer from jfm) 5.0 minus 2.5
      .\j い
      .\glue(refer from jfm) 5.0 minus 2.5
      .\j 「
      .\j う`,
  },
  {
    name: "the JFM's glue stays across a group or a command, and beside Latin text",
    job: r`\hshow{あ{}「い、\relax a}`,
    shows: r`
      > \box0=
      \hbox(7.5+2.5)x47.0, yoko direction
      .\displace 0.0
      .\j あ
      .\glue(refer from jfm) 5.0 minus 2.5
      .\j 「
      .\j い
      .\j 、
      .\glue(refer from jfm) 5.0 minus 2.5
      .\f a`,
  },
  {
    name: r`\inhibitglue holds back the JFM's glue until a node other than a space comes`,
    job: r`
      \def\w#1{\setbox0\hbox{あ#1「}\out{\the\wd0}}\w{}\w\inhibitglue\w{\inhibitglue\disinhibitglue}
      \w{\inhibitglue\kern0pt}\w{\inhibitglue\ \unskip}\w{\inhibitglue\hbox{}}\w{\inhibitglue\immediate\write-1{}}`,
    writes: r`
      20.0pt
      16.0pt
      20.0pt
      20.0pt
      16.0pt
      20.0pt
      16.0pt`,
  },
  {
    name: "kinsoku penalties go before the JFM's glue, and add up",
    job: r`\prebreakpenalty"300C=7 \postbreakpenalty"3042=20 \postbreakpenalty"3044=3 \hshow{う「あ「い}`,
    shows: r`
      > \box0=
      \hbox(7.5+2.5)x52.0, yoko direction
      .\displace 0.0
      .\j う
      .\penalty 7(for kinsoku)
      .\glue(refer from jfm) 5.0 minus 2.5
      .\j 「
      .\j あ
      .\penalty 27(for kinsoku)
      .\glue(refer from jfm) 5.0 minus 2.5
      .\j 「
      .\j い
      .\penalty 3(for kinsoku)`,
  },
  {
    name: "a Latin character has kinsoku penalties only beside a Japanese one",
    job: r`\prebreakpenalty"61=7 \postbreakpenalty"62=8 \hshow{あaabbあ}`,
    shows: r`
      > \box0=
      \hbox(7.5+2.5)x44.0, yoko direction
      .\displace 0.0
      .\j あ
      .\penalty 7(for kinsoku)
      .\glue(\xkanjiskip) 2.0
      .\f a
      .\f a
      .\f b
      .\f b
      .\penalty 8(for kinsoku)
      .\glue(\xkanjiskip) 2.0
      .\j あ`,
  },
  {
    name: "a hyphen before a Japanese character gets no discretionary",
    job: r`\vshow{\noindent-あ-a}`,
    shows: r`
      > \box0=
      \vbox(10.0+0.0)x100.0, yoko direction
      .\hbox(7.5+2.5)x100.0, glue set 75.0fil
      ..\displace 0.0
      ..\f -
      ..\j あ
      ..\f -
      ..\discretionary
      ..\f a
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0 plus 1.0fil
      ..\glue(\rightskip) 0.0`,
  },
  {
    name: "a run of Latin text is shifted, with the spaces and kerns in it",
    job: r`\ybaselineshift=3pt \hshow{あa \kern1pt b\hskip1pt cい}`,
    shows: r`
      > \box0=
      \hbox(7.5+3.0)x44.0, yoko direction
      .\displace 0.0
      .\j あ
      .\displace 3.0
      .\glue(\xkanjiskip) 2.0
      .\f a
      .\glue 3.0 plus 2.0 minus 1.0
      .\kern 1.0
      .\f b
      .\displace 0.0
      .\glue 1.0
      .\displace 3.0
      .\f c
      .\displace 0.0
      .\glue(\xkanjiskip) 2.0
      .\j い`,
  },
  {
    name: "each direction has its own baseline shift",
    job: r`\ybaselineshift=3pt \tbaselineshift=4pt \shipout\hbox{a\hbox{\tate aあ}}`,
    shows: "[0]",
    ships: r`
      page 0
      a at 0,20
      a at 5,0 downward
      あ at 9,7 downward`,
  },
  {
    name: "a shift goes on from one line to the next",
    job: r`\ybaselineshift=3pt \vshow{\noindent a\penalty-10000 b}`,
    shows: r`
      > \box0=
      \vbox(14.0+0.0)x100.0, yoko direction
      .\hbox(4.0+3.0)x100.0
      ..\displace 3.0
      ..\f a
      ..\penalty -10000
      ..\glue(\rightskip) 0.0
      .\glue(\lineskip) 0.0
      .\hbox(4.0+3.0)x100.0, glue set 95.0fil
      ..\displace 3.0
      ..\f b
      ..\penalty 10000
      ..\glue(\parfillskip) 0.0 plus 1.0fil
      ..\glue(\rightskip) 0.0`,
  },
  {
    name: r`\lastskip and \unskip look behind the end of a run`,
    job: r`\ybaselineshift=3pt \hshow{a \xdef\s{\the\lastskip}\unskip}\out{\s}`,
    writes: "3.0pt plus 2.0pt minus 1.0pt",
    shows: r`
      > \box0=
      \hbox(4.0+3.0)x5.0, yoko direction
      .\displace 3.0
      .\f a
      .\displace 0.0`,
  },
  {
    name: "a paragraph of nothing but a displacement is dropped",
    job: r`\vshow{\noindent\char200 }`,
    shows: r`
      > \box0=
      \vbox(0.0+0.0)x0.0, yoko direction`,
  },
]);
