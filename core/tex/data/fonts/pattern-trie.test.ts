import fc from "fast-check";
import { expect, it } from "vitest";
import { PatternTrie } from "./pattern-trie.ts";

const letter = fc.constantFrom(0, 97, 98, 255);
const pattern = fc
  .array(fc.tuple(letter, fc.nat(9)), { minLength: 2, maxLength: 5 })
  .map((pairs) => ({ letters: pairs.slice(1).map(([code]) => code), digits: pairs.map(([, digit]) => digit) }));

/** By trying each pattern at each place. */
function slowWeights(patterns, word) {
  const text = [0, ...word, 0];
  const weights = text.map(() => 0);
  for (const { letters, digits } of new Map(patterns.map((each) => [String(each.letters), each])).values()) {
    for (let start = 0; start <= word.length; start++) {
      if (!letters.every((code, at) => text[start + at] === code)) continue;
      digits.forEach(
        (digit, at) => start + at > 0 && (weights[start + at - 1] = Math.max(weights[start + at - 1], digit)),
      );
    }
  }
  return weights;
}

it("weighs a word by all patterns that match, before and after packing", () => {
  fc.assert(
    fc.property(fc.array(pattern, { maxLength: 40, size: "max" }), fc.array(letter), (patterns, word) => {
      const trie = new PatternTrie();
      for (const { letters, digits } of patterns) trie.add(letters, digits);
      expect(trie.weigh(word)).toEqual(slowWeights(patterns, word));
      expect(PatternTrie.unpack(trie.pack()).weigh(word)).toEqual(slowWeights(patterns, word));
    }),
    { seed: 1, numRuns: 200 },
  );
});
