import { expect, it } from "vitest";
import { describeLive, type LiveJob, runBoth } from "./compare.ts";
import { seeds } from "./dice.ts";
import { randomJapaneseJob } from "./japanese-jobs.ts";

const QUICK_COUNTS = { ptex: 30, uptex: 30, eptex: 10, euptex: 10 } as const;

const PRELUDE = String.raw`\catcode123=1 \catcode125=2 \catcode35=6 \immediate\openout1=job.out
\def\out{\immediate\write1 }\countdef\n=1
\def\from#1to#2by#3#4{\n=#1\def\next{#4\advance\n#3\ifnum\n<#2 \expandafter\next\fi}\next}`;

function expectAgreement(job: LiveJob) {
  const { ours, real } = runBoth(job);
  expect(ours).toEqual(real);
}

const jobOf = (command: string, text: string, files = {}): LiveJob => ({
  commands: [`${command} -interaction=nonstopmode job.tex`],
  files: { "job.tex": `${command.includes("-ini") ? PRELUDE : ""}\n${text}\n\\end\n`, ...files },
});

const NEEDS = ["ptex", "uptex", "eptex", "euptex", "ptex.ini", "uptex.ini"];

describeLive("random Japanese jobs", NEEDS, () => {
  for (const [engine, count] of Object.entries(QUICK_COUNTS)) {
    it.each(seeds(count))(`agree with ${engine}: seed %i`, (seed) => {
      expectAgreement(randomJapaneseJob(seed, { engine }));
    });
  }
});

describeLive("the Japanese engines' tables", NEEDS, () => {
  it.each(["ptex", "uptex", "ptex -kanji-internal=sjis"])("convert every code of 16 bits as %s does", (command) => {
    const text = String.raw`\from0to65536by1{\out{\jis\n/\euc\n/\sjis\n/\kuten\n/\ucs\n/\toucs\n}}`;
    expectAgreement(jobOf(`${command} -ini`, text));
  });

  it("group and set \\kcatcode as upTeX does", () => {
    const show = String.raw`\from0to"240000by16{\out{\the\kcatcode\n}}\from0to256by1{\out{\the\kcatcode\n}}
      \from"FF00to"10000by1{\out{\the\kcatcode\n}}`;
    const change = String.raw`\from0to"240000by16{\count2=\kcatcode\n \kcatcode\n=\ifnum\count2=19 15\else19\fi\relax
      \out{\the\count2}}`;
    expectAgreement(jobOf("uptex -ini", `${show}${change}`));
  });
});

const CASES: Readonly<Record<string, string>> = {
  "file names": String.raw`\input あ \immediate\openout2=漢é字.x \immediate\write2{\jobname}\font\x=明朝 \input ſ`,
  "fonts and units": String.raw`\jfont\x=min10 at 7pt \tfont\y=tmin10 \x\y \show\x \showthe\jfont \showthe\tfont
    \dimen0=2.5zh \showthe\dimen0 \showthe\fontdimen6\x \ifjfont\x\message{j}\fi \iftfont\x\else\message{not t}\fi
    \fam\gtfam \showthe\jfam \showthe\fam {\tracingonline=1 \tracingrestores=1 {\tengt\kcatcode"A4A2=16 }}`,
  directions: String.raw`\setbox0\hbox{\tate\iftdir\message{t}\fi$\ifmdir\message{m}\fi\yoko$}\iftbox0\message{tb}\fi
    \setbox0\vbox{\hbox{}\hbox{\kern1pt\dtou}}\showbox0 \showlists \showmode \noindent\tate\par`,
  "characters by number": String.raw`\chardef\x=\jis"2422 \noautoxspacing\noautospacing
    \setbox0\hbox{fi\char\x a\x\char97 f\char105 $\x^あ_\char\x$}\showthe\wd0 \char-1 \catcode\x=11 \end`,
  "missing characters": String.raw`\tracingonline=1 \setbox0\hbox{\char200 é\tracinglostchars=3 \char201}`,
};

describeLive("the Japanese engines with TeX Live's formats", NEEDS, () => {
  for (const engine of Object.keys(QUICK_COUNTS)) {
    it.each(Object.keys(CASES))(`agree with ${engine} on %s`, (name) => {
      expectAgreement(jobOf(engine, CASES[name], { "あ.tex": "\\message{in}" }));
    });
  }
});
