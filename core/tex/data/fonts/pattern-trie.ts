// Liang's patterns for one language. The trie needs no packing to be used, only to be dumped.
// TeX: The Program, §919–924, 942–959.
import { joinBytes } from "../../../bytes/join.ts";
import { VarintReader, VarintWriter } from "../../../bytes/varints.ts";

/** The code of the dot in a pattern. */
export const WORD_EDGE = 0;

const ROOT = 0;
const NONE = 0;
/** Above every digit. */
const END_OF_DIGITS = 10;

export class PatternTrie {
  private letters = [0];
  private firstChild = [NONE];
  /** By falling letter, since patterns mostly come by rising ones. */
  private nextSibling = [NONE];
  /** The digits of the pattern that ends at each node, without the zeros in front. */
  private digits = [""];

  get size(): number {
    return this.letters.length;
  }

  static unpack(bytes: Uint8Array): PatternTrie {
    const trie = new PatternTrie();
    const input = new VarintReader(bytes);
    const path = [ROOT];
    const ends = Array.from({ length: input.read() }, () => {
      path.length -= input.read();
      for (let added = input.read(); added > 0; added--) path.push(trie.grow(path[path.length - 1], input.read()));
      return path[path.length - 1];
    });
    for (const node of ends) {
      for (let digit = input.read(); digit < END_OF_DIGITS; digit = input.read()) trie.digits[node] += digit;
    }
    return trie;
  }

  /** For each pattern, how many letters of the one before to drop and which to add; then the digits of all. */
  pack(): Uint8Array {
    const [count, spellings, digits] = [new VarintWriter(), new VarintWriter(), new VarintWriter()];
    const path: number[] = [];
    let [patterns, shared, lastLength] = [0, 0, 0];
    const visit = (node: number): void => {
      if (this.digits[node] !== "") {
        patterns++;
        spellings.write(lastLength - shared);
        spellings.write(path.length - shared);
        for (let at = shared; at < path.length; at++) spellings.write(path[at]);
        for (const digit of this.digits[node]) digits.write(Number(digit));
        digits.write(END_OF_DIGITS);
        shared = lastLength = path.length;
      }
      for (let child = this.firstChild[node]; child !== NONE; child = this.nextSibling[child]) {
        path.push(this.letters[child]);
        visit(child);
        path.pop();
        shared = Math.min(shared, path.length);
      }
    };
    visit(ROOT);
    count.write(patterns);
    return joinBytes([count.bytes, spellings.bytes, digits.bytes]);
  }

  clone(): PatternTrie {
    const copy = new PatternTrie();
    copy.letters = this.letters.slice();
    copy.firstChild = this.firstChild.slice();
    copy.nextSibling = this.nextSibling.slice();
    copy.digits = this.digits.slice();
    return copy;
  }

  /** `digits` has an entry before, between and after the letters. False if the pattern was there already. */
  add(letters: readonly number[], digits: readonly number[]): boolean {
    let node = ROOT;
    for (const letter of letters) node = this.grow(node, letter);
    const isNew = this.digits[node] === "";
    let text = "";
    for (const digit of digits) if (digit > 0 || text !== "") text += digit;
    this.digits[node] = text;
    return isNew;
  }

  /** Entry n is the highest digit that a pattern has after the word's first n letters. */
  weigh(word: readonly number[]): number[] {
    const text = [WORD_EDGE, ...word, WORD_EDGE];
    const weights = text.map(() => 0);
    for (let start = 0; start <= word.length; start++) {
      for (let at = start, node = ROOT; at < text.length; at++) {
        node = this.child(node, text[at]);
        if (node === NONE) break;
        const digits = this.digits[node];
        for (let index = digits.length - 1, place = at; index >= 0 && place >= 0; index--, place--) {
          weights[place] = Math.max(weights[place], digits.charCodeAt(index) - 48);
        }
      }
    }
    return weights;
  }

  private child(node: number, letter: number): number {
    const { letters, nextSibling } = this;
    let child = this.firstChild[node];
    while (child !== NONE && letters[child] > letter) child = nextSibling[child];
    return letters[child] === letter ? child : NONE;
  }

  /** Finds or adds a child. */
  private grow(node: number, letter: number): number {
    const { letters, firstChild, nextSibling } = this;
    let before = NONE;
    let after = firstChild[node];
    for (; after !== NONE && letters[after] > letter; after = nextSibling[after]) before = after;
    if (after !== NONE && letters[after] === letter) return after;
    const child = letters.push(letter) - 1;
    firstChild.push(NONE);
    nextSibling.push(after);
    this.digits.push("");
    if (before === NONE) firstChild[node] = child;
    else nextSibling[before] = child;
    return child;
  }
}
