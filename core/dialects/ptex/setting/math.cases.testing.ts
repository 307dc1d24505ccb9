// Named cases for math.ts, with the real engine's results.
import { inJapanese } from "./japanese-cases.testing.ts";

const r = String.raw;

export const CASES = inJapanese([
  {
    name: r`Japanese characters come from \jfam, with the JFM's glue`,
    job: r`\mathfonts\family5\j\j\j \jfam=5 \hshow{$あ、いa^う$}`,
    shows: r`
      > \box0=
      \hbox(11.5+2.5)x48.0, yoko direction
      .\displace 0.0
      .\mathon
      .\j あ
      .\j 、
      .\glue(refer from jfm) 5.0 minus 2.5
      .\j い
      .\glue(\xkanjiskip) 2.0
      .\f a
      .\hbox(7.5+2.5)x10.0, shifted -4.0
      ..\j う
      .\mathoff`,
  },
  {
    name: "a family must be of the character's kind",
    job: r`\mathfonts\family5\j\j\j \setbox0\hbox{$\jfam=0 あ$}\setbox0\hbox{$\mathchoice{\mathchar"61\mathchar1377}{}{}{}$}`,
    shows: r`
      ! Not two-byte family.
      ! Not one-byte family.`,
  },
  {
    name: "a box in a formula is raised by the shift times the factor of its size",
    job: r`\mathfonts\ybaselineshift=4pt \scriptbaselineshiftfactor=500 \hshow{$\hbox{}\scriptstyle\hbox{}$}`,
    shows: r`
      > \box0=
      \hbox(0.0+2.0)x0.0, yoko direction
      .\displace 4.0
      .\mathon
      .\hbox(0.0+0.0)x0.0, shifted -4.0, yoko(math) direction
      .\hbox(0.0+0.0)x0.0, shifted -2.0, yoko(math) direction
      .\mathoff
      .\displace 0.0`,
  },
  {
    name: "a box in a vertical formula takes the horizontal font",
    job: r`\mathfonts\hshow{\tate$\hbox{あ\ifmdir a\fi}$}`,
    shows: r`
      > \box0=
      \hbox(7.5+2.5)x17.0, tate direction
      .\displace 0.0
      .\mathon
      .\hbox(7.5+2.5)x17.0, tate(math) direction
      ..\displace 0.0
      ..\j あ
      ..\glue(\xkanjiskip) 2.0
      ..\f a
      .\mathoff`,
  },
]);
