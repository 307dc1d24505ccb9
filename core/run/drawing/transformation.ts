// Follows the operators by which a PDF page moves, scales and turns its text, as graphics and TikZ do.
import type { SheetMove } from "../../tex/data/state/state.ts";

export const SP_PER_BP = 65781.76;

/** As PDF has it, but for TeX's positions: in sp, with v going down. */
type Matrix = readonly number[];

const apply = ([a, b, c, d, e, f]: Matrix, h: number, v: number): number[] => [a * h + c * v + e, b * h + d * v + f];

export class Transformation {
  private matrix: Matrix = [1, 0, 0, 1, 0, 0];
  private readonly saved: Matrix[] = [];
  private next = 0;

  constructor(private readonly moves: readonly SheetMove[]) {}

  /** The upright rectangle around this one of a glyph. Glyphs must be asked for in order. */
  around(offset: number, left: number, top: number, right: number, bottom: number): number[] {
    while (this.moves[this.next]?.from <= offset) this.perform(this.moves[this.next++]);
    const { matrix } = this;
    const [h, v] = apply(matrix, (left + right) / 2, (top + bottom) / 2);
    const across = (Math.abs(matrix[0] * (right - left)) + Math.abs(matrix[2] * (bottom - top))) / 2;
    const down = (Math.abs(matrix[1] * (right - left)) + Math.abs(matrix[3] * (bottom - top))) / 2;
    return [h - across, v - down, h + across, v + down];
  }

  private perform({ operators, origin }: SheetMove): void {
    const words = operators.split(/\s+/);
    words.forEach((word, index) => {
      if (word === "q") this.saved.push(this.matrix);
      else if (word === "Q") this.matrix = this.saved.pop() ?? this.matrix;
      else if (word === "cm" && index >= 6) this.concatenate(words.slice(index - 6, index).map(Number), origin);
    });
  }

  private concatenate(figures: readonly number[], [h, v]: SheetMove["origin"]): void {
    if (!figures.every(Number.isFinite)) return;
    const [a, b, c, d, e, f] = figures;
    const turn = [...this.matrix.slice(0, 4), 0, 0];
    const shift = [h + e * SP_PER_BP - (a * h - c * v), v - f * SP_PER_BP - (d * v - b * h)];
    this.matrix = [...apply(turn, a, -b), ...apply(turn, -c, d), ...apply(this.matrix, shift[0], shift[1])];
  }
}
