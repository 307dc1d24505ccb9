// Stores hyphenation patterns and exceptions, and weighs a word by them. The trie needs no packing here.
// TeX: The Program, §919–933, 942–959.

export const MAX_WORD = 63;
/** The code of the dot in a pattern. */
export const WORD_EDGE = 0;

const NONE = 0;
const REMEMBERED_WORDS = 20_000;

const wordKey = (language: number, word: readonly number[]): string => String.fromCharCode(language, ...word);

/** Liang's patterns in one trie, whose first level is the language, and the exceptions to them. */
export class Hyphenation {
  /** Patterns cannot be added once a paragraph has been hyphenated. */
  closed = false;
  private letters = [0];
  /** Distances, which are mostly small and so compress well in a format: on to the child, back to the sibling. */
  private toChild = [NONE];
  private toSibling = [NONE];
  /** The digits of the pattern that ends at each node, or nothing. */
  private digits = [""];
  private exceptions = new Map<string, readonly number[]>();
  /** The `\lccode`s that e-TeX has saved for a language. */
  private savedCodes = new Map<number, Int32Array>();
  /** Clones share the tables until one of them needs to change some. */
  private sharesPatterns = false;
  private sharesExceptions = false;
  /** What the patterns gave for recent words, since every edit brings the same words again. Not dumped. */
  #weighed = new Map<string, readonly number[]>();

  get size(): number {
    return this.letters.length + 4 * this.exceptions.size;
  }

  clone(): Hyphenation {
    this.sharesPatterns = this.sharesExceptions = true;
    const copy = new Hyphenation();
    copy.#weighed = this.#weighed;
    return Object.assign(copy, this);
  }

  /** `digits` has an entry before, between and after the letters. False if the pattern was there already. */
  addPattern(language: number, letters: readonly number[], digits: readonly number[]): boolean {
    this.unshare();
    let node = 0;
    for (const letter of [language, ...letters]) node = this.child(node, letter) || this.addChild(node, letter);
    const isNew = this.digits[node] === "";
    this.digits[node] = digits.some((digit) => digit > 0) ? digits.join("") : "";
    return isNew;
  }

  addException(language: number, word: readonly number[], positions: readonly number[]): void {
    if (this.sharesExceptions) this.exceptions = new Map(this.exceptions);
    this.sharesExceptions = false;
    this.exceptions.set(wordKey(language, word), positions);
  }

  saveCodes(language: number, codes: Int32Array): void {
    this.savedCodes = new Map(this.savedCodes).set(language, codes);
  }

  codesFor(language: number): Int32Array | undefined {
    return this.closed ? this.savedCodes.get(language) : undefined;
  }

  /** Entry n is odd where a hyphen may follow the word's first n letters. */
  weigh(language: number, word: readonly number[]): readonly number[] {
    const key = wordKey(language, word);
    const exception = this.exceptions.get(key);
    if (exception) return Array.from({ length: word.length + 1 }, (_, at) => Number(exception.includes(at)));
    let weights = this.#weighed.get(key);
    if (weights === undefined) {
      if (this.#weighed.size === REMEMBERED_WORDS) this.#weighed.clear();
      this.#weighed.set(key, (weights = this.applyPatterns(language, word)));
    }
    return weights;
  }

  private applyPatterns(language: number, word: readonly number[]): number[] {
    const weights = new Array<number>(word.length + 2).fill(0);
    const root = this.child(0, language);
    const text = [WORD_EDGE, ...word, WORD_EDGE];
    for (let start = 0; root !== NONE && start <= word.length; start++) {
      for (let at = start, node = root; at < text.length; at++) {
        node = this.child(node, text[at]);
        if (node === NONE) break;
        const digits = this.digits[node];
        for (let index = start === 0 ? 1 : 0; index < digits.length; index++) {
          weights[start + index - 1] = Math.max(weights[start + index - 1], digits.charCodeAt(index) - 48);
        }
      }
    }
    return weights;
  }

  private child(node: number, letter: number): number {
    const { letters, toChild, toSibling } = this;
    if (toChild[node] === NONE) return NONE;
    let child = node + toChild[node];
    for (; letters[child] !== letter; child -= toSibling[child]) if (toSibling[child] === NONE) return NONE;
    return child;
  }

  private addChild(node: number, letter: number): number {
    const { toChild } = this;
    const child = this.letters.push(letter) - 1;
    toChild.push(NONE);
    this.toSibling.push(toChild[node] === NONE ? NONE : child - node - toChild[node]);
    this.digits.push("");
    toChild[node] = child - node;
    return child;
  }

  private unshare(): void {
    if (!this.sharesPatterns) return;
    this.letters = this.letters.slice();
    this.toChild = this.toChild.slice();
    this.toSibling = this.toSibling.slice();
    this.digits = this.digits.slice();
    this.#weighed = new Map();
    this.sharesPatterns = false;
  }
}
