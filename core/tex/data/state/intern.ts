// Gives a name its control sequence, and a new one its first meaning. TeX: The Program, §259.
import type { Engine } from "../engine.ts";

/** Gives control sequences that have just been named their first meaning. */
export function coverNewNames(tex: Engine): void {
  const { eq, names } = tex;
  for (let cs = eq.meanings.length; cs < names.texts.length; cs++) eq.setMeaning(cs, tex.undefinedMeaning);
}

export function internName(tex: Engine, units: ArrayLike<number>, start = 0, end = units.length): number {
  const cs = tex.names.intern(units, start, end);
  if (cs >= tex.eq.meanings.length) coverNewNames(tex);
  return cs;
}
