import { expect, it } from "vitest";
import { DEFAULT_SETTINGS } from "../store/project.ts";
import { guessAfter } from "./engines.ts";

const SINCE_2023 = ["ptex", "eptex", "platex"] as const;

it.each([
  ["tex", undefined, "ptex", SINCE_2023, true],
  ["tex", undefined, "ptex", [], undefined],
  ["tex", undefined, "uptex", SINCE_2023, undefined],
  ["ptex", true, "uptex", SINCE_2023, undefined],
  ["uptex", undefined, "platex", SINCE_2023, true],
  ["ptex", undefined, "platex", SINCE_2023, undefined],
  ["ptex", true, "uptex", [], true],
  ["ptex", true, "ptex-2021", [], undefined],
] as const)("from %s with the guess %s to %s, where %j guess, it is %s", (from, guessInputEnc, to, guessing, after) => {
  expect(guessAfter({ ...DEFAULT_SETTINGS, engine: from, guessInputEnc }, to, guessing)).toBe(after);
});
