import { expect, test } from "vitest";
import { Notes } from "./notes.ts";

const KIND = 1;

function withKeys(notes, ...keys) {
  for (const key of keys) notes.addOnce(-key, KIND, key);
  return notes;
}

test("runs from one checkpoint know its notes, and none of each other's", () => {
  const running = withKeys(new Notes(), 1, 2);
  const checkpoint = running.clone();
  const later = withKeys(running, 3).clone();
  expect(withKeys(checkpoint.clone(), 2, 4, 4).of(KIND)).toEqual([-1, -2, -4]);
  expect(withKeys(checkpoint.clone(), 1, 3, 4).of(KIND)).toEqual([-1, -2, -3, -4]);
  expect(withKeys(later.clone(), 3, 4).of(KIND)).toEqual([-1, -2, -3, -4]);
  expect(withKeys(running, 1, 3, 5).of(KIND)).toEqual([-1, -2, -3, -5]);
});

test("steps of several kinds come in the order of their making", () => {
  const notes = new Notes();
  [1, 2, 3, 1].forEach((kind, index) => notes.add(-1 - index, kind));
  expect(notes.of(3, 1)).toEqual([-1, -3, -4]);
});
