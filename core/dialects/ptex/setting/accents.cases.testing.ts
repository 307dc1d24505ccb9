// Named cases for accents.ts, with the real engine's results.
import { inJapanese } from "./japanese-cases.testing.ts";

const r = String.raw;

export const CASES = inJapanese([
  {
    name: "an accent may be a Japanese character, or stand on one",
    job: r`\hshow{\accent"3001 a\accent"61 あ}`,
    shows: r`
      > \box0=
      \hbox(10.5+5.5)x17.0, yoko direction
      .\displace 0.0
      .\kern 0.0 (for accent)
      .\hbox(7.5+2.5)x5.0, shifted 3.0
      ..\j 、
      .\kern -5.0 (for accent)
      .\f a
      .\glue(\xkanjiskip) 2.0
      .\kern 2.5 (for accent)
      .\hbox(7.0+0.0)x5.0, shifted -3.5
      ..\f a
      .\kern -7.5 (for accent)
      .\j あ`,
  },
  {
    name: r`the kern of \/ does not keep \xkanjiskip away`,
    job: r`\hshow{f\/あ}`,
    shows: r`
      > \box0=
      \hbox(7.5+2.5)x18.0, yoko direction
      .\displace 0.0
      .\f f
      .\kern 1.0
      .\glue(\xkanjiskip) 2.0
      .\j あ`,
  },
  {
    name: r`\/ after a formula loses the end of its shift`,
    job: r`\mathfonts\ybaselineshift=3pt \hshow{$a$\/\hbox{}}`,
    shows: r`
      > \box0=
      \hbox(4.0+3.0)x5.0, yoko direction
      .\displace 3.0
      .\mathon
      .\f a
      .\mathoff
      .\hbox(0.0+0.0)x0.0, yoko direction`,
  },
  {
    name: r`a displacement that \/ has cut off is still shown while nothing follows it`,
    job: r`\setbox0\hbox{\-\discretionary{}{}{}\/\showboxdepth=0 \showlists}`,
    shows: r`
      ### yoko direction, restricted horizontal mode entered at line 8
      \discretionary []
      \discretionary
      \displace 0.0
      spacefactor 1000
      ### yoko direction, vertical mode entered at line 0
      prevdepth ignored`,
  },
]);
