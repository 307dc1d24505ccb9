import { expect, it } from "vitest";
import { describeLive, runBoth } from "./compare.ts";
import { seeds } from "./dice.ts";
import { randomEncTexJob } from "./enctex-jobs.ts";
import { randomTypesettingJob } from "./typesetting-jobs.ts";

describeLive("random encTeX jobs", ["tex"], () => {
  it.each(seeds(100))("agree with tex -ini -enc: seed %i", (seed) => {
    const { ours, real } = runBoth(randomEncTexJob(seed));
    expect(ours).toEqual(real);
  });
});

describeLive("random typesetting jobs", ["tex", "etex", "etex.src"], () => {
  it.each(seeds(40))("agree with tex and etex: seed %i", (seed) => {
    const { ours, real } = runBoth(randomTypesettingJob(seed));
    expect(ours).toEqual(real);
  });
});
