// Named cases for codes.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: "INITEX's codes know letters, digits and little else",
    job: r`
      \out{\the\catcode37,\the\catcode0,\the\lccode65,\the\uccode97,\the\sfcode65}
      \out{\the\mathcode97,\the\mathcode49,\the\delcode46,\the\delcode40}`,
    writes: "14,9,97,65,999\n29025,28721,0,-1",
  },
  {
    name: r`\catcode acts on what has not been read yet`,
    job: r`\def\a{!}\catcode33=11 \out{\expandafter\meaning\a,\meaning !}`,
    writes: "the character !,the letter !",
  },
  {
    name: "ignored characters vanish and invalid ones are reported",
    job: r`\catcode33=9 \catcode63=15 \out{a!b?c}`,
    writes: "abc",
    shows: "! Text line contains an invalid character.",
  },
  {
    name: "codes are local unless made global",
    job: r`{\lccode49=1 \global\uccode49=2 }\out{\the\lccode49,\the\uccode49}`,
    writes: "0,2",
  },
  {
    name: "each table takes its largest value",
    job: r`
      \catcode1=15 \lccode1=255 \sfcode1=32767 \mathcode1="8000 \delcode1="FFFFFF
      \out{\the\catcode1,\the\lccode1,\the\sfcode1,\the\mathcode1,\the\delcode1}`,
    writes: "15,255,32767,32768,16777215",
  },
  {
    name: "a value too large becomes 0",
    job: r`
      \catcode1=16 \lccode1=256 \uccode1=256 \sfcode1=32768 \mathcode1="8001 \delcode1="1000000
      \out{\the\catcode1,\the\sfcode1,\the\delcode1}`,
    writes: "0,0,0",
    shows: `
      ! Invalid code (16), should be in the range 0..15.
      ! Invalid code (256), should be in the range 0..255.
      ! Invalid code (256), should be in the range 0..255.
      ! Invalid code (32768), should be in the range 0..32767.
      ! Invalid code (32769), should be in the range 0..32768.
      ! Invalid code (16777216), should be at most 16777215.`,
  },
  {
    name: r`only \delcode may be negative`,
    job: r`\delcode1=-5 \lccode1=-5 \out{\the\delcode1,\the\lccode1}`,
    writes: "-5,0",
    shows: "! Invalid code (-5), should be in the range 0..255.",
  },
  {
    name: "a bad character stands for character 0",
    job: r`\lccode256=7 \out{\the\lccode0}`,
    writes: "7",
    shows: "! Bad character code (256).",
  },
  {
    name: r`\uppercase changes characters but not names`,
    job: r`\uccode49=50 \uppercase{\out{a1\noexpand\a}}`,
    writes: r`A2\a `,
  },
  {
    name: r`\lowercase keeps the category, and does not expand`,
    job: r`\def\a{X}\lccode33=97 \lowercase{\out{\meaning!,B\a}}`,
    writes: "the character a,bX",
  },
  {
    name: "a case change reaches active characters",
    job: r`\catcode126=13 \catcode33=13 \def!{bang}\lccode126=33 \lowercase{\out{~}}`,
    writes: "bang",
  },
  {
    name: "a case change expands in search of its brace",
    job: r`\def\a{b}\uppercase\expandafter{\expandafter\out\expandafter{\a}}`,
    writes: "B",
  },
  {
    name: 'math code "8000 makes a character active in formulas',
    job: r`\mathfonts{\catcode33=13 \gdef!{\out{active}}}\mathcode33="8000 \setbox0\hbox{!$!$}`,
    writes: "active",
  },
];
