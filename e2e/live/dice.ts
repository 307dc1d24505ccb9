/** A seeded source of choices, so that a failing job can be made again from its number. */
export class Dice {
  constructor(private state: number) {}

  /** From 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) | 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 15), 0x2c1b3c6d);
    return ((mixed ^ (mixed >>> 13)) >>> 0) % limit;
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** Between `least` and `most` results of `make`, joined. */
  some(least: number, most: number, make: () => string, separator = ""): string {
    return Array.from({ length: least + this.below(most - least + 1) }, make).join(separator);
  }
}

/** `RANDOM_JOBS` of them from `RANDOM_SEED` on. */
export function seeds(quickCount: number): number[] {
  const first = Number(process.env.RANDOM_SEED ?? 1);
  return Array.from({ length: Number(process.env.RANDOM_JOBS ?? quickCount) }, (_, index) => first + index);
}
