// Named cases for fonts.ts, with the real engine's results.
import { type Case } from "../cases.testing.ts";

const r = String.raw;

export const CASES: Case[] = [
  {
    name: '"at" and "scaled" scale the metrics',
    job: r`\font\a=sample at8pt \font\b=sample scaled2000 \setbox0\hbox{\a a\b a}\out{\the\wd0,\meaning\b}`,
    writes: "12.5pt,select font sample at 32.0pt",
  },
  {
    name: "a font loaded again is the same font, under its latest name",
    job: r`\font\a=sample at16pt \out{\ifx\a\f same\fi}\hshow{x}`,
    writes: "same",
    shows: r`
      > \box0=
      \hbox(7.0+0.0)x5.0
      .\a x`,
  },
  {
    name: "the current font is local",
    job: r`{\nullfont\out{\fontname\font}}\out{\fontname\font,\the\font}`,
    writes: "nullfont\nsample,\\f ",
  },
  {
    name: r`\nullfont has no characters`,
    job: r`\hshow{\nullfont a}`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x0.0`,
  },
  {
    name: r`a missing font becomes \nullfont`,
    job: r`\font\a=nowhere at5pt \out{\meaning\a}`,
    writes: "select font nullfont",
    shows: r`! Font \a=nowhere at 5.0pt not loadable: Metric (TFM) file not found.`,
  },
  {
    name: "a broken file is refused",
    job: r`\font\a=bad scaled2000`,
    files: { "bad.tfm": "not metrics" },
    shows: r`! Font \a=bad scaled 2000 not loadable: Bad metric (TFM) file.`,
  },
  {
    name: "sizes out of range are replaced",
    job: r`\font\a=sample at2048pt \font\b=sample scaled0 \out{\fontname\a,\fontname\b}`,
    writes: "sample at 10.0pt,sample",
    shows: [
      "! Improper `at' size (2048.0pt), replaced by 10pt.",
      "! Illegal magnification has been changed to 1000 (0).",
    ].join("\n"),
  },
  {
    name: r`\fontdimen is global, and sets spaces, em and ex`,
    job: r`\setbox0\hbox{ }{\fontdimen2\f=9pt \fontdimen6\f=2pt}\hshow{ \kern1em\kern1ex}`,
    shows: r`
      > \box0=
      \hbox(0.0+0.0)x15.0
      .\glue 9.0 plus 2.0 minus 1.0
      .\kern 2.0
      .\kern 4.0`,
  },
  {
    name: "only the last font loaded gains parameters",
    job: r`\fontdimen30\f=1pt \font\a=sample at1pt \fontdimen31\f=1pt \out{\the\fontdimen29\f,\the\fontdimen30\f}`,
    writes: "0.0pt,1.0pt",
    shows: r`! Font \f has only 30 fontdimen parameters.`,
  },
  {
    name: "there is no parameter 0",
    job: r`\out{\the\fontdimen0\f}`,
    writes: "0.0pt",
    shows: r`! Font \f has only 22 fontdimen parameters.`,
  },
  {
    name: "a new font takes the default hyphen and skew characters",
    job: r`\defaulthyphenchar=1 \defaultskewchar=2 \font\a=sample at1pt \out{\the\hyphenchar\a,\the\skewchar\a}`,
    writes: "1,2",
  },
  {
    name: r`\hyphenchar and \skewchar are global`,
    job: r`{\hyphenchar\f=-1 \skewchar\font=300 }\out{\the\hyphenchar\f,\the\skewchar\f}`,
    writes: "-1,300",
  },
  {
    name: "a family has three fonts, each local",
    job: r`
      \textfont5=\f {\scriptfont5=\f \global\scriptscriptfont5=\textfont5 }
      \out{\the\textfont5\the\scriptfont5\the\scriptscriptfont5}`,
    writes: r`\f \nullfont \f `,
  },
  {
    name: "a family needs a number below 16, and a font",
    job: r`\textfont16=\f \textfont1=\relax\out{\the\textfont0}`,
    writes: r`\f `,
    shows: `
      ! Bad number (16).
      ! Missing font identifier.`,
  },
];
