import { expect, it } from "vitest";
import { Names, stringToUnits } from "./names.ts";

const nameOf = (number) => stringToUnits(`name${number}`);
const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);

it.each([100, 20_000])("restores saved names as they were, though %i have been added since", (added) => {
  const names = Names.initial();
  const early = range(0, 5000).map((number) => names.intern(nameOf(number)));
  const font = names.addFrozen("tenrm");
  const saved = names.save();
  const later = range(5000, 5000 + added);
  for (const number of later) names.intern(nameOf(number));
  const savedLater = names.save();
  names.rename(font, "other");
  const newest = names.intern(stringToUnits("newest"));

  const restored = Names.restore(saved);
  expect(range(0, 5000).map((number) => restored.find(nameOf(number)))).toEqual(early);
  expect(later.filter((number) => restored.find(nameOf(number)) !== 0)).toEqual([]);
  expect([restored.texts[font], restored.isFrozen(font), names.texts[font]]).toEqual(["tenrm", true, "other"]);
  expect(Names.restore(savedLater).intern(stringToUnits("another"))).toBe(newest);
  expect(Names.restore(savedLater).find(nameOf(4999))).toBe(early[4999]);
});
