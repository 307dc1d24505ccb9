// Follows the programs of Type 1 glyphs to find all that they need: subroutines, and the parts of accented letters.

import { ByteReader } from "../byte-reader.ts";
import { refuse } from "../source-file.ts";
import { NO_GLYPH, STANDARD_ENCODING } from "./encoding-vector.ts";
import { type Outline, programOf, type Type1Font } from "./type1.ts";

const enum Op {
  CallSubroutine = 10,
  Return,
  Escape,
  FirstNumber = 32,
  /** The commands that follow `Escape` are numbered from here. */
  Escaped = 256,
  Accented = Escaped + 6,
  Divide = Escaped + 12,
  CallOther = Escaped + 16,
  Pop,
}

/** Viewers call the first four themselves, for flex and hint replacement. */
const RESERVED_SUBROUTINES = [0, 1, 2, 3];
const DEEPEST_CALL = 20;
const MOST_CALLS_PER_GLYPH = 5000;

function readNumber(first: number, input: ByteReader): number {
  if (first <= 246) return first - 139;
  if (first <= 250) return (first - 247) * 256 + input.unsigned() + 108;
  return first <= 254 ? (251 - first) * 256 - input.unsigned() - 108 : input.signed(4);
}

export class Needs {
  readonly outlines = new Set<Outline>();
  /** The glyphs asked for that the font lacks. */
  readonly missing: string[] = [];
  private readonly stack: number[] = [];
  /** What the last call of PostScript code left for `pop`. */
  private results: number[] = [];
  private calls = 0;

  constructor(
    private readonly font: Type1Font,
    names: readonly string[],
  ) {
    for (const name of [NO_GLYPH, ...names]) this.addGlyph(name, 0);
    for (const number of RESERVED_SUBROUTINES) {
      const subroutine = font.subroutines.get(number);
      if (subroutine) this.outlines.add(subroutine);
    }
  }

  private addGlyph(name: string, depth: number): void {
    const glyph = this.font.glyphs.get(name);
    this.calls = this.stack.length = 0;
    if (!glyph) this.missing.push(name);
    else if (!this.outlines.has(glyph)) this.follow(glyph, `CharString (/${name})`, depth);
  }

  private follow(outline: Outline, title: string, depth: number): void {
    if (depth > DEEPEST_CALL || ++this.calls > MOST_CALLS_PER_GLYPH) refuse(`${title}: calls without end`);
    this.outlines.add(outline);
    const { stack } = this;
    const input = new ByteReader(programOf(this.font, outline));
    while (!input.done) {
      const byte = input.unsigned();
      const op = byte === Op.Escape ? Op.Escaped + input.unsigned() : byte;
      if (byte >= Op.FirstNumber) stack.push(readNumber(byte, input));
      else if (op === Op.Return) return;
      else if (op === Op.CallSubroutine) {
        const number = stack.pop() ?? -1;
        const subroutine = this.font.subroutines.get(number) ?? refuse(`${title}: cannot call subr (${number})`);
        this.follow(subroutine, `Subr (${number})`, depth + 1);
      } else if (op === Op.Accented) {
        for (const code of stack.slice(-2)) this.addGlyph(STANDARD_ENCODING[code] ?? NO_GLYPH, depth + 1);
      } else if (op === Op.CallOther) {
        const [count = 0] = stack.splice(-2);
        this.results = stack.splice(Math.max(0, stack.length - count));
      } else if (op === Op.Pop) stack.push(this.results.pop() ?? 0);
      else if (op === Op.Divide) stack.pop();
      else stack.length = 0;
    }
  }
}
