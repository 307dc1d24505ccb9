// Statements that set Japanese paragraphs, boxes, formulas and alignments in all directions, show them and ship them out.
import type { Dice } from "./dice.ts";

const r = String.raw;

/** What a raw template cannot spell before a substitution. */
const [ESCAPE, TICK] = ["\\", "`"];

const LETTERS = [..."漢字日本語あかはうのっょカハー"];
const SIGNS = [..."、。，．「」（）『』・：？！―…　"];
const WORDS = ["a", "fi", "office", "AV", "well-set", "x--", "1", "(", ")", ".", ",", "hyphenation", "Wolf"];
const DIRECTIONS = [r`\yoko `, r`\tate `, r`\tate `, r`\dtou `];

/** Works with a format and without. `unicode` says whether that is the internal code. */
export function settingPrelude(unicode: boolean, extended: boolean): string {
  const [flat, other, upright] = unicode ? ["upjisr-h", "umin10", "upjisr-v"] : ["jis", "min10", "tmin10"];
  return r`\catcode36=3 \catcode38=4 \catcode95=8 \showboxdepth=9 \showboxbreadth=999 \hsize=90pt \vsize=200pt
\parfillskip=0pt plus1fil \baselineskip=15pt \parindent=9pt \tolerance=2000 \hbadness=5000 \vbadness=10000 \maxdepth=4pt
\font\R=cmr10 \font\I=cmti10 \font\M=cmmi10 \font\S=cmsy10 \font\X=cmex10 \hyphenchar\R=45 \hyphenation{hy-phen-a-tion}
\jfont\J=${flat} \jfont\K=${other} at 8pt \tfont\T=${upright} \tfont\U=${upright} at 12pt \R\J\T \lefthyphenmin=2
\def\family#1#2#3{\textfont#1#2\scriptfont#1#3\scriptscriptfont#1#3}\family0\R\R \family1\M\M \family2\S\S \family3\X\X
\family9\J\K \jfam=9 \thinmuskip=3mu \medmuskip=4mu plus2mu \count200=1000 \dimen200=99pt \autospacing\autoxspacing
\kanjiskip=0pt plus.4pt minus.4pt \xkanjiskip=2.5pt plus1pt minus1pt \jcharwidowpenalty=500
\prebreakpenalty${TICK}。=10000 \prebreakpenalty${TICK}っ=150 \postbreakpenalty${TICK}「=10000 \prebreakpenalty41=999
\postbreakpenalty40=998 \output={\shipout\vbox{\box255\box200}}${extended ? r`\TeXXeTstate=1` : ""}`;
}

export class Setter {
  /** How many boxes and formulas the text that is being made lies within. */
  private depth = 0;

  constructor(
    private readonly dice: Dice,
    private readonly extended: boolean,
  ) {}

  statement = (): string => {
    const { dice, text, vertical, direction, box } = this;
    const size = () => r`\out{\the\wd0,\the\ht0,\the\dp0}`;
    const resize = () =>
      r`\setbox2\hbox{${direction()}${ESCAPE}${dice.pick(["wd", "ht", "dp"])}0=${this.length()}${size()}}`;
    return dice.pick([
      () => r`\setbox0${box()}\showbox0 \shipout\copy0 `,
      () => r`\setbox0${box()}${resize()}\showbox0 ${size()}\shipout\hbox{${direction()}\copy0}`,
      () => r`\setbox0\vbox{${direction()}${vertical()}}\showbox0 \shipout\box0 `,
      () => r`\setbox0\vbox{${direction()}${vertical()}}\setbox2\vsplit0 to20pt \showbox2 \showbox0 `,
      () => r`\setbox0\vbox{${direction()}\tracingparagraphs=1 ${this.paragraph(14)}\par}\shipout\box0 `,
      () => r`{\tracingoutput=1 ${direction()}${vertical()}\penalty-10000 }`,
      () => r`\setbox0\hbox{\tracingcommands=1 ${text(5)}\showlists}`,
      () => r`\setbox0\hbox{$${this.formula()}\showlists$}`,
      () => this.setting(),
    ])();
  };

  private length = () => `${this.dice.pick(["0", "1", "2.5", "-1.3", "7"])}pt `;

  private glue = () => `${this.length()}${this.dice.pick(["", "plus1.1pt minus.7pt", "plus3pt", "plus1fil"])}\\relax `;

  private direction = () => (this.dice.oneIn(2) ? "" : this.dice.pick(DIRECTIONS));

  private japanese = () => this.dice.pick(this.dice.oneIn(3) ? SIGNS : LETTERS);

  private nested(make: () => string): string {
    if (this.depth > 2) return this.japanese();
    this.depth++;
    const made = make();
    this.depth--;
    return made;
  }

  private setting(): string {
    const { dice, japanese, glue, length } = this;
    const character = () => `\`${dice.oneIn(3) ? dice.pick([..."ai-1.("]) : japanese()}`;
    return dice.pick([
      () => r`${ESCAPE}${dice.pick(["y", "t"])}baselineshift=${length()}`,
      () => r`\ybaselineshift=${length()}\tbaselineshift=${length()}`,
      () => r`${ESCAPE}${dice.pick(["", "x"])}kanjiskip=${glue()}`,
      () => r`${ESCAPE}${dice.pick(["", "", "no"])}auto${dice.pick(["", "x"])}spacing `,
      () => r`${ESCAPE}${dice.pick(["pre", "post"])}breakpenalty${character()}=${dice.pick([0, 77, -50, 10000])} `,
      () => r`\inhibitxspcode${TICK}${japanese()}=${dice.below(4)} `,
      () => r`\xspcode${TICK}${dice.pick([..."aif0.()"])}=${dice.below(4)} `,
      () => r`\jcharwidowpenalty=${dice.pick([0, 300])} `,
      () => r`${ESCAPE}${dice.pick(["left", "right"])}skip=${length()}plus3pt\relax `,
      () => dice.pick([r`\R `, r`\I `, r`\J `, r`\K `, r`\T `, r`\U `, r`\pretolerance=-1 `]),
    ])();
  }

  private box = (): string => {
    const { dice, direction } = this;
    const size = dice.pick(["", "", "", " spread 4pt", " spread-1pt", " to 40pt"]);
    if (dice.oneIn(5)) return r`${ESCAPE}${dice.pick(["vbox", "vtop"])}{${direction()}${this.nested(this.vertical)}}`;
    return r`\hbox${size}{${direction()}${this.nested(() => this.text(6))}}`;
  };

  private text = (most: number): string => {
    const { dice } = this;
    const item = () => {
      const kind = dice.below(10);
      if (kind < 4) return dice.some(1, 4, this.japanese);
      return kind < 6 ? dice.pick(WORDS) : dice.pick(this.horizontalItems())();
    };
    return dice.some(1, most, item);
  };

  /** Has two letters near its end. Where the last letter follows Latin text, the real engine's widow is left to chance. */
  private paragraph = (most: number): string => {
    const { dice } = this;
    const tail = () => dice.pick([dice.pick(SIGNS), ".", "a", r`\hbox{}`, r`\kern1pt `]);
    return (
      this.text(most) +
      dice.some(2, 2, () => dice.pick(LETTERS.filter((letter) => letter !== "ー"))) +
      dice.some(0, 2, tail)
    );
  };

  private horizontalItems(): (() => string)[] {
    const { dice, japanese, length, glue, box } = this;
    const part = () => dice.pick(["", "-", "a", dice.pick(LETTERS)]);
    const base = () => dice.pick(["a", "A", "{}", japanese()]);
    const lastItems = r`\the\lastskip,\the\lastkern,\the\lastpenalty`;
    const lastNode = r`\the\lastnodetype,\the\lastnodesubtype`;
    return [
      () => dice.pick([" ", " ", r`\ `, "{}", r`\relax `, r`\/`, r`\-`, r`\indent `]),
      () => dice.pick([r`\inhibitglue `, r`\inhibitglue `, r`\relax\inhibitglue `, r`\disinhibitglue `]),
      () => dice.pick([r`\kern${length()}`, r`\hskip${glue()}`, r`\penalty${dice.below(200)} `, r`\vrule\relax `]),
      () => dice.pick([r`\unskip `, r`\unkern `, r`\unpenalty `, r`\setbox4\lastbox\copy4 `]),
      () => dice.pick([r`\special{${japanese()}}`, r`\mark{}`, r`\vadjust{\kern1pt}`, r`\insert200{${box()}}`]),
      () => r`\relax\edef\b{${lastItems}${this.extended ? `,${lastNode}` : ""}}\out{\b}`,
      () => `${dice.pick(["", "", r`\raise${length()}`])}${box()}`,
      () => r`\setbox4${box()}${ESCAPE}${dice.pick(["unhbox", "unhcopy", "copy"])}4 `,
      () => r`\leaders\hbox{${this.direction()}${japanese()}}\hskip25pt `,
      // Without e-TeX, \lastskip never returns after a shifted third part. A Japanese one corrupts the real engine's lines.
      () => r`\discretionary{${part()}}{${part()}}{${this.extended ? dice.pick(["", "a"]) : ""}}`,
      () => r`\accent${dice.pick(["19 ", "`・"])}${base()}`,
      () => r`\char${TICK}${dice.pick(["a", japanese()])}`,
      () => `$${this.formula()}$`,
      () => this.setting(),
      () => `{${this.setting()}${this.nested(() => this.text(3))}}`,
      () => dice.pick(this.rareItems())(),
      () => dice.pick(this.rareItems())(),
    ];
  }

  private rareItems(): (() => string)[] {
    const { dice, japanese, direction, box } = this;
    const text = () => this.nested(() => this.text(3));
    const extended = [
      () => r`\beginR ${text()}\endR `,
      () => r`\pdfsavepos\write1{\the\pdflastxpos,\the\pdflastypos}`,
      () => r`{\tracingassigns=1 \setbox4\lastbox}`,
      () =>
        r`${dice.pick([japanese(), dice.pick(WORDS)])}\relax\edef\b{\the\lastnodechar,\fontname\lastnodefont}\out{\b}`,
      () => r`\vadjust pre{${direction()}}`,
    ];
    return [
      () => dice.pick([r`\char200 `, r`\noboundary `, r`\setlanguage0 `, r`\language${dice.below(2)} `, r`\write1{}`]),
      () => r`{\kanjiskip=1pt minus1fil ${japanese()}${japanese()}}`,
      () => r`\valign{\relax#\cr ${box()}\cr}`,
      () => r`\vadjust{${direction()}${box()}}`,
      () => r`\insert200{${direction()}${box()}}`,
      () => r`\discretionary{${direction()}${text()}}{${japanese()}}{}`,
      () => r`\accent19 ${this.setting()}${japanese()}`,
      () => r`\chardef\b=${TICK}${japanese()}\b `,
      () => r`\let\b=${japanese()}\b `,
      () => r`\kcatcode${TICK}${japanese()}=${16 + dice.below(2)} `,
      () => r`\kern1zw\iftdir t\fi\ifmdir m\fi `,
      ...(this.extended ? extended : []),
    ];
  }

  private formula = (): string => {
    const { dice, japanese } = this;
    const field = () => dice.pick([japanese, () => "x", () => `{${this.nested(this.formula)}}`])();
    const item = () =>
      dice.pick([
        () => dice.some(1, 3, japanese),
        () => dice.pick(["x", "1", r`\mathbin+`, r`\mskip2mu `]),
        () => `${field()}${dice.pick(["^", "_"])}${field()}`,
        () =>
          r`${ESCAPE}${dice.pick(["mathop", "mathrel", "overline", 'mathaccent"7016 ', 'radical"270370 '])}${field()}`,
        () => r`{${field()}\over ${field()}}`,
        () => dice.pick([this.box, () => `x^{${this.box()}}`])(),
        () =>
          dice.pick([
            r`\scriptstyle `,
            r`\indent `,
            r`\discretionary{}{}{}`,
            r`\kern1pt `,
            r`\penalty5 `,
            r`\vrule\relax `,
          ]),
        () => r`\left.${field()}\right.`,
        () => r`\relax\edef\b{${this.extended ? r`\the\lastnodetype,\the\lastnodesubtype` : r`\the\lastkern`}}\out{\b}`,
        () => r`\vcenter{${this.direction()}${this.box()}}`,
      ])();
    return dice.some(1, 3, item);
  };

  private vertical = (): string => {
    const { dice, text, paragraph, box } = this;
    const row = () => `${text(2)}${dice.pick(["&", "&", r`\span `])}${text(3)}\\cr `;
    const item = () =>
      dice.pick([
        () => `${paragraph(this.depth > 0 ? 5 : 20)}\\par `,
        () => `\\noindent ${paragraph(this.depth > 0 ? 5 : 20)}\\par `,
        () =>
          `${paragraph(4)}$$${this.formula()}${dice.pick(["", `\\eqno ${this.japanese()}`])}$$${paragraph(3)}\\par `,
        () => `${box()}${dice.pick(["", r`\setbox4\lastbox\box4 `])}`,
        () => r`\setbox4${box()}\unvcopy4 `,
        () => r`\cleaders\hbox{${this.direction()}${dice.some(1, 4, this.japanese)}}\vskip30pt `,
        () => r`${paragraph(2)}$$\halign{\relax#&\relax#\cr ${row()}}$$\par `,
        () => r`\halign{\relax#\hfil&\relax#\cr ${dice.some(1, 2, row)}}`,
      ])();
    return dice.some(1, 2, item);
  };
}
