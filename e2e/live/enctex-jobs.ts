import type { LiveJob } from "./compare.ts";
import { Dice } from "./dice.ts";

// Tables only convert capitals, high bytes, spaces and line ends, so that the job's commands stay whole.
const BYTES = [..."AABBCD", "\xc4", "\xc4", "\x8d", "\xe8", "\xe2", "\x80", "\xff"];
const SEQUENCES = ["\\one", "\\two", "\\three", "\\?", "~", "\\undefined"];

const PRELUDE = String.raw`\catcode123=1 \catcode125=2 \catcode35=6 \catcode94=7 \catcode95=8 \catcode126=13
\errorcontextlines=5 \def\one{[1]}\let\two=\relax \def\three#1{(#1)}\def\?{?}\def~{<tie>}\def\space{ }
{\uccode120=13 \uppercase{\gdef\eol{x}}}\immediate\openout1=job.out`;

const hats = (byte: string): string => `^^${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;

/** Changes to how letters print would disguise the real engine's help paragraphs, which are left out of comparisons. */
const high = (dice: Dice): number => dice.pick(BYTES.filter((byte) => byte > "z")).charCodeAt(0);

class JobWriter {
  /**
   * Where a line can end in the middle of a record, real encTeX corrupts its memory if a shorter record gives a
   * character. So such jobs convert to control sequences only.
   */
  private readonly endsWithinRecords: boolean;

  constructor(private readonly dice: Dice) {
    this.endsWithinRecords = dice.oneIn(4);
  }

  text(most = 12): string {
    const { dice } = this;
    const pieces = [
      ...Array(8).fill(() => dice.pick(BYTES)),
      () => dice.pick([" ", " ", "x", "\n", "%\n", "\t"]),
      () => hats(dice.pick([...BYTES, "\n", "\x01", "\x7f"])),
      () => `${dice.pick(["", "\\noexpand", "\\string", "\\meaning", "\\noconvert"])}${dice.pick(SEQUENCES)} `,
      () => `${dice.pick(["\\string", "\\noexpand"])}\\${dice.some(1, 4, () => dice.pick([...BYTES, "z", "^^e8"]))} `,
      () => `\\noconvert ${dice.pick(BYTES)}`,
      () => `\\space${dice.pick(BYTES)}`,
      () => `\\expandafter\\string\\csname ${dice.pick(BYTES)}${dice.pick(BYTES)}\\endcsname `,
    ];
    return `${dice.some(0, most, () => dice.pick(pieces)())}.`;
  }

  declaration(): string {
    const { dice } = this;
    const byte = hats(dice.pick(BYTES));
    if (dice.oneIn(12)) return `\\mubyte ${byte}${dice.pick(["", "_", "__"])}${byte}\\endmubyte`;
    if (dice.oneIn(15))
      return `\\mubyte ${dice.pick([byte, ...SEQUENCES])} ${dice.pick(["__", "", "\\relax"])}\\endmubyte`;
    let sequence = dice.some(1, 3, () => hats(dice.pick(BYTES)));
    if (dice.oneIn(8)) sequence += dice.pick(["\\eol ", "\\space "]);
    if (dice.oneIn(2))
      return `\\mubyte ${byte} ${this.endsWithinRecords ? "__" : dice.pick(["", "", "", "_", "__"])}${sequence}\\endmubyte`;
    const prefix = dice.pick(["", "", "", "_", "__", "\\relax ", `#${dice.pick([0, 1, 2, 3, 5, -2, 51])} `]);
    return `\\mubyte ${dice.pick(SEQUENCES)} ${prefix}${dice.oneIn(6) ? "\\eol " : ""}${sequence}\\endmubyte`;
  }

  setting(): string {
    const { dice } = this;
    const code = () => dice.pick(BYTES).charCodeAt(0);
    return dice.pick([
      () => `\\mubytein=${dice.pick([1, 1, 1, 0, -1, 2])}`,
      () => `\\mubyteout=${dice.pick([0, 1, 2, 3, 3, -1, -2, -3, 70])}`,
      () => `\\mubytelog=${dice.pick([0, 1, 1, -1])}`,
      () => `\\${dice.pick(["xordcode", "uccode"])}${code()}=${code()}`,
      () => `\\xchrcode${high(dice)}=${code()}`,
      () => `\\xprncode${code()}=${dice.below(2)}`,
      () => `\\catcode${code()}=${dice.pick([11, 11, 11, 12, 10, 9])}`,
      () => `\\newlinechar=${dice.pick([-1, 10, high(dice)])}`,
      () => `\\escapechar=${dice.pick([-1, 92, code()])}`,
      () => `\\tracingonline=1 \\tracing${dice.pick(["macros", "commands", "restores"])}=${dice.below(3)}`,
      () => `\\endlinechar=${this.endsWithinRecords ? dice.pick([-1, 13, 65]) : 13}`,
    ])();
  }

  action(): string {
    const { dice } = this;
    return dice.pick([
      () => `\\immediate\\write${dice.pick([1, 1, 16, -1])}{${this.text()}}`,
      () => `\\immediate\\write${dice.pick([1, 16])}{${this.text(70)}}`,
      () => `\\${dice.pick(["message", "message", "errmessage"])}{${this.text(30)}}`,
      () => `\\${dice.pick(["def", "edef"])}\\saved{${this.text()}}\\show\\saved \\def\\rest{${this.text(30)}}`,
      () => `\\uppercase{\\immediate\\write1{${this.text()}}}`,
      () => `{${this.setting()}\\relax \\immediate\\write1{${this.text()}}}`,
      () =>
        `\\immediate\\openout2=back \\immediate\\write2{${this.text()}}\\immediate\\closeout2 \\openin3=back \\read3 to\\line \\show\\line`,
      () =>
        `\\shipout\\hbox{\\specialout=${dice.below(4)}\\special{${this.text()}}\\write1{${this.text()}}\\mubyteout=0 }`,
    ])();
  }
}

/** A random table, settings and text for `tex -ini -enc`. */
export function randomEncTexJob(seed: number): LiveJob {
  const dice = new Dice(seed);
  const writer = new JobWriter(dice);
  const kinds = [writer.declaration, writer.setting, writer.setting, writer.action, writer.action];
  const line = () => `${dice.pick(kinds).call(writer)}\\relax${dice.pick(["\n", "\n", "\r\n", " "])}`;
  const table = dice.some(1, 8, () => writer.declaration(), "\n");
  const job = `${PRELUDE}\n${table}\n\\mubytein=1 \\mubyteout=${dice.below(4)}\n${dice.some(5, 20, line)}\n\\end\n`;
  const flag = dice.pick(["", "", "", " -8bit", " -translate-file=./some.tcx"]);
  const tcx = dice.some(1, 4, () => `${dice.pick(BYTES).charCodeAt(0)} ${high(dice)} ${dice.below(2)}\n`);
  return {
    commands: [`tex -ini -enc${flag} -interaction=nonstopmode job.tex`],
    files: { "job.tex": Buffer.from(job, "latin1"), "some.tcx": tcx },
  };
}
