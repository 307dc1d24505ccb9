// Files in mixed and damaged encodings are read as the installed release reads them: since TeX Live 2023, by a guess.
import { expect, it } from "vitest";
import iconv from "iconv-lite";
import { describeLive, runBoth } from "./compare.ts";
import { Dice, seeds } from "./dice.ts";

const FILES_A_JOB = 50;
const WORDS = [
  "あ",
  "日本語",
  "表示",
  "ソ",
  "顛",
  "é",
  "ſ",
  "ｱｲ",
  "①",
  "髙",
  "〜",
  "‖",
  "¬",
  "α",
  "𠮟",
  "、。",
  "亜唖娃阿",
];
const ODD_BYTES = [
  "\x1b$B",
  "\x1b(B",
  '\x1b$B$"\x1b(B',
  "\x1b",
  "\x1b$",
  "\0",
  "\r",
  "\r\n",
  "\xef\xbb\xbf",
  "\xed\xa0\x80",
];
/** Around the distances at which the guess stops looking. */
const PADDINGS = [300, 310, 315, 9985, 9995, 10_000];

const encoded = (text: string, encoding: string): string => iconv.encode(text, encoding).toString("latin1");

function randomFile(dice: Dice): Buffer {
  const encodings = ["utf8", "utf8", "cp932", "euc-jp", "latin1"];
  const main = dice.pick(encodings);
  const piece = (): string => {
    if (dice.oneIn(14)) return dice.pick(ODD_BYTES);
    if (dice.oneIn(14)) return String.fromCharCode(128 + dice.below(128));
    if (dice.oneIn(8)) return "x".repeat(dice.pick(PADDINGS) + dice.below(10)).replace(/.{60}/g, "$&\n");
    if (dice.oneIn(25)) return `${encoded(dice.pick(["é", "顛"]), main).repeat(50)}\n`.repeat(19 + dice.below(3));
    if (dice.oneIn(4)) return dice.pick(["a", " ", "\n"]);
    return encoded(dice.pick(WORDS), dice.oneIn(8) ? dice.pick(encodings) : main);
  };
  return Buffer.from(dice.some(1, 7, piece), "latin1");
}

/** Copies the lines of each file. */
const JOB = String.raw`\catcode123=1 \catcode125=2 \catcode35=6 \immediate\openout1=job.out \endlinechar=-1
\def\others{\catcode\count1=12 \advance\count1 1 \ifnum\count1<128 \expandafter\others\fi}
\def\copy{\read1 to\line \immediate\write1{\line}\ifeof1 \else\expandafter\copy\fi}
\def\each{\openin1=\the\count2 \relax\immediate\write1{file \the\count2}\copy
  \advance\count2 1 \ifnum\count2<${FILES_A_JOB} \expandafter\each\fi}
\def\all{\others\each\end}\all
`;

describeLive("the encoding of a file", ["ptex", "uptex"], () => {
  it.each(seeds(6))("is taken as the installed release takes it: seed %i", (seed) => {
    const dice = new Dice(seed);
    const files = Array.from({ length: FILES_A_JOB }, (_, index) => [`${index}.tex`, randomFile(dice)]);
    const command = dice.pick(["ptex", "ptex", "ptex -kanji-internal=sjis", "uptex"]);
    const kanji = dice.pick(["utf8", "utf8", "euc", "sjis", "jis"]);
    const { ours, real } = runBoth({
      commands: [`${command} -ini -kanji=${kanji} -interaction=nonstopmode job.tex`],
      files: { ...Object.fromEntries(files), "job.tex": JOB },
    });
    expect(real["job.out"]).toContain(`file ${FILES_A_JOB - 1}\n`);
    expect(ours["job.out"]).toEqual(real["job.out"]);
  });
});
