import { expect, it } from "vitest";
import { describeLive, runBoth } from "./compare.ts";
import { seeds } from "./dice.ts";
import { randomEncTexJob } from "./enctex-jobs.ts";
import { randomMacroJob } from "./macro-jobs.ts";
import { randomMicrotypeJob, randomStringJob } from "./pdftex-jobs.ts";
import { randomTypesettingJob } from "./typesetting-jobs.ts";

describeLive("random encTeX jobs", ["tex"], () => {
  it.each(seeds(100))("agree with tex -ini -enc: seed %i", (seed) => {
    const { ours, real } = runBoth(randomEncTexJob(seed));
    expect(ours).toEqual(real);
  });
});

describeLive("random macro jobs", ["etex"], () => {
  it.each(seeds(150))("agree with etex -ini: seed %i", (seed) => {
    const { ours, real } = runBoth(randomMacroJob(seed));
    expect(ours).toEqual(real);
  });
});

describeLive("random typesetting jobs", ["tex", "etex", "etex.src"], () => {
  it.each(seeds(40))("agree with tex and etex: seed %i", (seed) => {
    const { ours, real } = runBoth(randomTypesettingJob(seed));
    expect(ours).toEqual(real);
  });
});

describeLive("random pdfTeX jobs", ["etex", "etex.src"], () => {
  it.each(seeds(15))("agree in micro-typography: seed %i", (seed) => {
    const { ours, real } = runBoth(randomMicrotypeJob(seed));
    expect(ours).toEqual(real);
  });

  it.each(seeds(5))("agree in strings and random numbers: seed %i", (seed) => {
    const { ours, real } = runBoth(randomStringJob(seed));
    expect(ours).toEqual(real);
  });
});
