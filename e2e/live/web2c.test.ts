import { describe, expect, it } from "vitest";
import { describeLive, runBoth } from "./compare.ts";
import { FLAGS, SEARCH, SETTINGS } from "./web2c-jobs.ts";

describeLive("web2c", ["tex", "pdftex", "ptex", "uptex", "csplain.ini", "cmr12.pfb"], () => {
  describe.each(Object.entries({ search: SEARCH, settings: SETTINGS, flags: FLAGS }))("%s", (_, jobs) => {
    it.each(Object.entries(jobs))("behaves as TeX Live with %s", (_, job) => {
      const { ours, real } = runBoth(job);
      expect(ours).toEqual(real);
    });
  });
});
