// Random numbers, in METAFONT's integer arithmetic, which makes a seed give the same sequence on every machine.
// METAFONT: The Program, §132, 148–152.
import { generator } from "../../tex/commands/expansion.ts";
import { divide, fraction, UNITY } from "../../tex/data/arithmetic.ts";
import { type CommandSpec, integer } from "../../tex/data/command.ts";
import type { Engine } from "../../tex/data/engine.ts";
import type { StatePart } from "../../tex/data/hooks.ts";
import { scanInt } from "../../tex/expansion/scan/numbers.ts";
import { startOfJob } from "./clock.ts";

/** Fractions have 28 bits. */
const ONE = 1 << 28;
const FOUR = 4 * ONE;
/** Each number is the difference of those this far back. */
const LONG_LAG = 55;
const SHORT_LAG = 24;
const WARM_UP_ROUNDS = 3;

interface Randoms {
  seed: number;
  /** Empty until the first seed is set. The first `unused` are handed out from the last to the first. */
  values: number[];
  unused: number;
}

const RANDOMS: StatePart<Randoms> = {
  name: "random numbers",
  initial: () => ({ seed: 0, values: [], unused: 0 }),
  clone: (randoms) => ({ ...randoms, values: randoms.values.slice() }),
};

const difference = (a: number, b: number): number => (a - b) & (ONE - 1);

function refill({ values }: Randoms): void {
  values.forEach((value, at) => (values[at] = difference(value, values[(at + LONG_LAG - SHORT_LAG) % LONG_LAG])));
}

function sow(randoms: Randoms, seed: number): void {
  let [earlier, later] = [(randoms.seed = Math.abs(seed)), 1];
  while (earlier >= ONE) earlier >>>= 1;
  randoms.values = new Array<number>(LONG_LAG).fill(0);
  for (let count = 0; count < LONG_LAG; count++) {
    randoms.values[(count * 21) % LONG_LAG] = later;
    [earlier, later] = [later, difference(earlier, later)];
  }
  for (let round = 0; round < WARM_UP_ROUNDS; round++) refill(randoms);
  randoms.unused = LONG_LAG - 1;
}

function randomsOf(tex: Engine): Randoms {
  const randoms = tex.part(RANDOMS);
  if (randoms.values.length === 0) sow(randoms, (tex.host.date.randomSeed ?? startOfJob(tex).seconds % 1_000_000) | 0);
  return randoms;
}

function nextFraction(tex: Engine): number {
  const randoms = randomsOf(tex);
  if (randoms.unused === 0) {
    refill(randoms);
    randoms.unused = LONG_LAG;
  }
  return randoms.values[--randoms.unused];
}

function uniformDeviate(tex: Engine): number {
  const bound = scanInt(tex);
  const value = fraction(bound, nextFraction(tex), ONE);
  return value === bound ? 0 : value;
}

/** 2^27 ln(1 / (1 - 2^-k)), to the nearest integer. */
const logOfFactor = (k: number): number => Math.max(1, Math.round(-(2 ** 27) * Math.log1p(-(2 ** -k))));

/** 2^24 ln(x / 2^16), found by multiplying x down to a power of two with factors 1 - 2^-k. */
function logarithm(x: number): number {
  const doublings = Math.clz32(x) - 1;
  let rest = x << doublings;
  // 2^27 ln 2 is 93032639 and 48782/65536; the sum starts at 14 times that, with a bias for rounding.
  let sum = 1302456860 - 93032639 * doublings + Math.trunc((6581195 - 48782 * doublings) / UNITY);
  for (let k = 2; rest > FOUR + 4;) {
    const part = Math.ceil(rest / 2 ** k);
    if (rest - part < FOUR) k++;
    else {
      rest -= part;
      sum += logOfFactor(k);
    }
  }
  return divide(sum, 8);
}

/** 2^16 sqrt(8/e) and 2^24 ln 2^12. */
const RATIO_BOUND = 112429;
const LOG_OF_ONE = 139548960;

/** Kinderman and Monahan's ratio method. */
function normalDeviate(tex: Engine): number {
  for (;;) {
    const numerator = fraction(RATIO_BOUND, nextFraction(tex) - ONE / 2, ONE);
    const denominator = nextFraction(tex);
    if (Math.abs(numerator) >= denominator) continue;
    const ratio = fraction(numerator, ONE, denominator);
    if (ratio * ratio <= 1024 * (LOG_OF_ONE - logarithm(denominator))) return ratio;
  }
}

export const RANDOM_COMMANDS: CommandSpec[] = [
  generator("pdfuniformdeviate", (tex) => String(uniformDeviate(tex))),
  generator("pdfnormaldeviate", (tex) => String(normalDeviate(tex))),
  { name: "pdfrandomseed", quantity: integer((tex) => randomsOf(tex).seed) },
  { name: "pdfsetrandomseed", execute: (tex) => sow(tex.part(RANDOMS), scanInt(tex)) },
];
