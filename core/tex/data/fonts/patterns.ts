// Stores the hyphenation patterns and exceptions of all languages, and weighs a word by them.
// TeX: The Program, §925–933.
import { Deflated } from "../../../bytes/deflated.ts";
import { PatternTrie } from "./pattern-trie.ts";

export const MAX_WORD = 63;

const REMEMBERED_WORDS = 20_000;

const wordKey = (language: number, word: readonly number[]): string => String.fromCharCode(language, ...word);

export class Hyphenation {
  /** Patterns cannot be added once a paragraph has been hyphenated, or a format dumped. */
  closed = false;
  private nodeCount = 0;
  /** A format's patterns, of which a job uses a language or two. */
  private packed = new Map<number, Deflated>();
  private exceptions = new Map<string, readonly number[]>();
  /** The `\lccode`s that e-TeX has saved for a language. */
  private savedCodes = new Map<number, Int32Array>();
  /** Clones share the tables until one of them needs to change some. */
  private sharesExceptions = false;
  #tries = new Map<number, PatternTrie>();
  readonly #ownLanguages = new Set<number>();
  /** What the patterns gave for recent words, since every edit brings the same words again. */
  #weighed = new Map<string, readonly number[]>();

  get size(): number {
    return this.nodeCount + 4 * this.exceptions.size;
  }

  clone(): Hyphenation {
    this.sharesExceptions = true;
    this.#ownLanguages.clear();
    const copy = new Hyphenation();
    copy.#tries = this.#tries;
    copy.#weighed = this.#weighed;
    return Object.assign(copy, this);
  }

  /** Prepares a format, which keeps no private field. */
  pack(): void {
    this.packed = new Map(this.packed);
    for (const [language, trie] of this.#tries) this.packed.set(language, Deflated.of(trie.pack()));
  }

  /** As `PatternTrie.add`. */
  addPattern(language: number, letters: readonly number[], digits: readonly number[]): boolean {
    if (!this.#ownLanguages.has(language)) {
      this.#tries = new Map(this.#tries).set(language, this.trieOf(language).clone());
      this.#weighed = new Map();
      this.#ownLanguages.add(language);
    }
    const trie = this.trieOf(language);
    this.nodeCount -= trie.size;
    const isNew = trie.add(letters, digits);
    this.nodeCount += trie.size;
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
      this.#weighed.set(key, (weights = this.trieOf(language).weigh(word)));
    }
    return weights;
  }

  private trieOf(language: number): PatternTrie {
    let trie = this.#tries.get(language);
    if (trie === undefined) {
      const packed = this.packed.get(language);
      this.#tries.set(language, (trie = packed ? PatternTrie.unpack(packed.inflate()) : new PatternTrie()));
    }
    return trie;
  }
}
