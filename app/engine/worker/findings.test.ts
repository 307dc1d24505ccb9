import { expect, test, vi } from "vitest";
import { Investigator } from "./findings.ts";

test("diagnoses count as slow only while the last two were", async () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
  const investigator = new Investigator();
  const verdicts = [];
  for (const milliseconds of [2, 40, 2, 40, 40, 2]) {
    const diagnosis = { diagnosedIn: () => ({ run: (now += milliseconds) }), withProvenFixes: () => [].values() };
    await investigator.investigate(diagnosis, { tell() {} });
    verdicts.push(investigator.isSlow);
  }
  clock.mockRestore();
  expect(verdicts).toEqual([false, false, false, false, true, false]);
});
