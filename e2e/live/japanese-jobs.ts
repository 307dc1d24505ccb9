import iconv from "iconv-lite";
import { installedYear, type LiveJob } from "./compare.ts";
import { Dice } from "./dice.ts";
import { Setter, settingPrelude } from "./japanese-setting.ts";

const JAPANESE = [..."漢字顛表能あかはうカハワヽー、。「」・Ａ１αЯ§×¢£¬―〜−‖…￥　"];
/** Latin letters, look-alikes of JIS characters, what JIS X 0208 lacks, marks, and the byte order mark. */
const OTHERS = [..."ſßéñčžªǅẞ—‾¥～∥－①€한ｱ𪚲😀\u3099\u309a\u0301\ufeff"];
/** Bytes that are no character, or the start of one. A lone surrogate stands for its low byte. */
const BROKEN = ["\udc80", "\udcc5", "\udce3\udc81", "\udca4\udca2", "\udcff", "\udcf0\udc9f", "\udcc0\udcaf"];
const HATS = ["^^c5^^bf", "^^e3^^81^^82", "^^a4", "^^9f", "^^fe^^f3", "^^41", "^^J", "^^7f", "^^5e^41"];
const BYTES = ['"C5', '"BF', '"E3', '"81', '"82', '"A4', '"C3', '"A9'];

const PRELUDE = String.raw`\catcode123=1 \catcode125=2 \catcode35=6 \catcode94=7 \catcode127=12 \errorcontextlines=3
\immediate\openout1=job.out \def\out{\immediate\write1 }\def\a{}\def\b{}\let\c=x \def\stop{stop}\tracinglostchars=1
\def\each#1{\ifx#1\stop\else\out{\meaning#1}\expandafter\each\fi}\def\first#1#2\stop{\out{[#1]}}`;

export interface JapaneseSettings {
  readonly engine: "ptex" | "uptex" | "eptex" | "euptex";
  /** Default: mostly UTF-8, and now and then another one. */
  readonly kanji?: string;
}

class Writer {
  constructor(
    private readonly dice: Dice,
    private readonly engine: string,
  ) {}

  japanese = () => this.dice.pick(JAPANESE);

  letter = () => this.dice.pick(this.dice.pick([JAPANESE, JAPANESE, JAPANESE, OTHERS, OTHERS, [..."abxZ"], HATS]));

  name = () => this.dice.some(1, 3, this.letter);

  text = (most = 6): string => {
    const { dice } = this;
    const rare = () =>
      dice.pick([" ", "\n", "\n", ".1", dice.pick(BROKEN), `{${this.name()}}`, `{${this.name()}\n}\n`]);
    return dice.some(1, most, () => (dice.oneIn(4) ? rare() : this.letter())).replace(/\n\s*\n/g, "\n");
  };

  /** Tokens that are not to be expanded. */
  tokens = (): string => this.dice.some(1, 4, () => (this.dice.oneIn(3) ? `\\${this.name()}` : this.text(3)));

  code = () =>
    this.dice.pick([`\`${this.japanese()}`, `\`${this.letter()}`, `\\jis"${this.jis()}`, '"3042', "97", "233"]);

  jis = () => ((0x21 + this.dice.below(90)) * 256 + 0x21 + this.dice.below(94)).toString(16).toUpperCase();

  statement = (): string => {
    const { dice, engine } = this;
    const kinds = [...this.printing(), ...this.settings(), ...this.typesetting()];
    if (engine.includes("up")) kinds.push(...this.upTeX());
    if (engine.startsWith("e")) kinds.push(...this.epTeX());
    return dice.pick(kinds)();
  };

  private printing() {
    const { dice, text, tokens, name, letter } = this;
    return [
      () => `\\out{${text()}}`,
      () => `\\message{${text(40)}}`,
      () => `\\immediate\\write16{${text(60)}}`,
      () => `\\errmessage{${text()}}`,
      () => `\\def\\a{${tokens()}}\\out{\\meaning\\a}`,
      () => `\\def\\a{${tokens()}}\\show\\a`,
      () => `\\def\\b{${text()}}\\expandafter\\each\\meaning\\b\\stop`,
      () => `\\each ${dice.some(1, 5, letter)}\\stop`,
      () => `\\first ${text()}x\\stop`,
      () => `\\expandafter\\each\\string\\${name()} \\stop`,
      () => `\\expandafter\\def\\csname ${name()}\\endcsname{${text(2)}}`,
      () => `\\expandafter\\show\\csname ${name()}\\endcsname`,
      () => `\\edef\\b{\\expandafter\\string\\csname ${name()}\\endcsname}\\expandafter\\each\\b\\stop`,
      () => `\\edef\\b{${text(30)}\\undefined ${text(30)}}`,
      () => `\\def\\b{${text(30)}\\undefined ${text(30)}}\\edef\\b{\\b}`,
      () => `\\def\\b#1${letter()}#2\\stop{\\out{#1/#2}}\\edef\\a{\\meaning\\b}\\out{\\a}`,
      () => `\\uppercase{\\out{${text()}}}`,
      () => `\\edef\\b{\\if${letter()}${letter()}T\\else F\\fi\\ifcat\\c ${letter()}T\\else F\\fi}\\out{\\b}`,
      () => `\\edef\\b{\\ifx\\c ${letter()}T\\else F\\fi\\ifcat ${letter()}${letter()}T\\else F\\fi}\\out{\\b}`,
      () => `\\out{\\number${this.code()} \\the\\kcatcode${this.code()} \\kansuji${dice.below(3000) - 99}}`,
      () => `\\out{\\${dice.pick(["jis", "euc", "sjis", "kuten", "ucs", "toucs"])}${this.number()} }`,
      () => `\\out{\\number${dice.pick([letter(), `\`\\${letter()}`])}}`,
      () => `\\immediate\\openout2=b.tex \\immediate\\write2{${text()}}\\immediate\\closeout2 ${this.readBack("read")}`,
    ];
  }

  private number() {
    return this.dice.pick([`"${this.jis()}`, `\`${this.japanese()}`, String(this.dice.below(65536)), '"3042', '"101']);
  }

  private readBack(command: string) {
    return `\\openin3=b.tex \\${command}3 to\\a \\closein3 \\out{\\meaning\\a}`;
  }

  private settings() {
    const { dice, code, japanese } = this;
    const table = () => dice.pick(["prebreakpenalty", "postbreakpenalty", "inhibitxspcode"]);
    return [
      () => `\\kcatcode\`${japanese()}=${15 + dice.below(5)} `,
      () => `\\catcode${dice.pick(BYTES)}=${dice.pick([11, 11, 12])} `,
      () => `\\uccode${dice.pick(BYTES)}=${dice.pick(BYTES)} `,
      () => `\\ptexlineendmode=${dice.below(8)} `,
      () => `\\newlinechar=${dice.pick(["10", "-1", ...BYTES.slice(0, 2)])} `,
      () => `\\escapechar=${dice.pick(["92", "92", "-1", BYTES[0]])} `,
      () => `\\let\\c=${japanese()}\\show\\c`,
      () => `\\chardef\\b=${code()} \\out{\\meaning\\b}`,
      () => `\\kansujichar${dice.below(11)}=${code()} `,
      () => `\\${table()}${code()}=${dice.below(4)} \\out{\\the\\${table()}${code()}}`,
      () => `\\dimen0=${dice.below(99)}.${dice.below(99)}${dice.pick(["zw", "zh", "Q", "H"])} \\out{\\the\\dimen0}`,
    ];
  }

  private upTeX() {
    const { dice } = this;
    return [
      () => `\\${dice.pick(["enable", "enable", "disable", "force"])}cjktoken `,
      () => `\\kcatcode"${dice.pick(["3042", "17F", "E9", "3B1", "D55C", "6F22"])}=${15 + dice.below(5)} `,
      () => `\\kchardef\\b=${this.code()} \\show\\b`,
    ];
  }

  /** Unless its code is Unicode, the real e-upTeX makes a corrupt token of `\Ucharcat 233 17`. */
  private get categories() {
    const isCorrupt = this.engine === "eptex" && installedYear() >= 2024;
    return isCorrupt ? [11, 12, 5] : [11, 12, 16, 17, 19, 5];
  }

  private epTeX() {
    const { dice, text, tokens, code, name } = this;
    return [
      () => `\\scantokens{\\each ${name()}\\stop}`,
      () => `\\scantokens{\\def\\a{${tokens()}}\\show\\a}`,
      () => `\\expandafter\\each\\detokenize{${tokens()}}\\stop`,
      () => `\\expandafter\\each\\Uchar${code()} \\stop`,
      () => `\\expandafter\\each\\Ucharcat${code()} ${dice.pick(this.categories)} \\stop`,
      () => `\\out{\\ifcsname ${name()}\\endcsname T\\else F\\fi\\pdfstrcmp{${text(2)}}{${text(2)}}}`,
      () =>
        `\\immediate\\openout2=b.tex \\immediate\\write2{${text()}}\\immediate\\closeout2 ${this.readBack("readline")}`,
    ];
  }

  /** Any character, where those of `Setter` are all in JIS X 0208. */
  private typesetting() {
    const { dice } = this;
    const item = () => dice.pick([this.japanese(), this.dice.pick(OTHERS), `\\char\\jis"${this.jis()} `]);
    return [
      () => `\\setbox0\\hbox{${dice.some(1, 4, item)}}\\out{\\the\\wd0, \\the\\ht0, \\the\\dp0}`,
      () => `\\shipout\\hbox{${item()}\\write1{${this.text()}}\\special{${this.text()}}}`,
    ];
  }
}

function encode(text: string, kanji: string): Buffer {
  const encodeOne = (character: string): Buffer => {
    if (/^[\udc80-\udcff]$/.test(character)) return Buffer.from([character.charCodeAt(0) & 0xff]);
    if (kanji === "utf8" || character < "\x80") return Buffer.from(character);
    const bytes = iconv.encode(character, kanji === "sjis" ? "shiftjis" : "eucjp");
    if (kanji !== "jis" || bytes.length !== 2 || bytes[0] < 0xa1) return bytes;
    return Buffer.from(`\x1b$B${String.fromCharCode(bytes[0] & 0x7f, bytes[1] & 0x7f)}\x1b(B`);
  };
  return Buffer.concat(Array.from(text, encodeOne));
}

/** A job of mixed Latin and Japanese text, under `-ini` or with TeX Live's format. */
export function randomJapaneseJob(seed: number, settings: JapaneseSettings): LiveJob {
  const { engine } = settings;
  const dice = new Dice(seed * 7919 + engine.length);
  const kanji = settings.kanji ?? (dice.oneIn(4) ? dice.pick(["euc", "sjis", "jis"]) : "utf8");
  const hasFormat = dice.oneIn(4);
  // For euptex, see `categories`.
  const flags = [
    ...(hasFormat ? [] : ["-ini"]),
    ...(hasFormat || !engine.startsWith("e") ? [] : ["-etex"]),
    ...(hasFormat || !dice.oneIn(4) || engine === "euptex" ? [] : [`-kanji-internal=${dice.pick(["sjis", "euc"])}`]),
    ...(dice.oneIn(4) ? [dice.pick(["-8bit", "-translate-file=cp227.tcx"])] : []),
  ];
  const extended = engine.startsWith("e");
  const unicode = engine.includes("up") && !flags.some((flag) => flag.startsWith("-kanji-internal"));
  const [setter, writer] = [new Setter(dice, extended), new Writer(dice, engine)];
  const body = [
    settingPrelude(unicode, extended),
    dice.some(5, 9, setter.statement, "%\n"),
    dice.some(6, 16, writer.statement, "%\n"),
  ].join("%\n");
  return {
    commands: [[engine, ...flags, `-kanji=${kanji}`, "-interaction=nonstopmode", "job.tex"]],
    files: { "job.tex": encode(`${PRELUDE}\n${body}%\n\\end\n`, kanji) },
  };
}
