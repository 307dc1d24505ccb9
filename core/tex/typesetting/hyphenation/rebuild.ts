// Puts a hyphenated word's nodes together again. TeX: The Program, §900–918.
import { NO_ORIGIN } from "../../../origins/origin-table.ts";
import type { Engine } from "../../data/engine.ts";
import { newGlyph } from "../lists/glyphs.ts";
import { BOUNDARY, findLigKern, type LigKern, NO_INSTRUCTION } from "../../data/fonts/metrics.ts";
import { spend } from "../../data/limits.ts";
import { type Ligating, LigatureCursor } from "../lists/ligatures.ts";
import { discretionaryNode, type GlyphNode, kernNode, type Node } from "../../data/nodes/nodes.ts";

const MAX_REPLACED = 127;

/** The character or boundary just before a word, which counts as its letter 0. */
export interface WordStart {
  readonly code: number;
  readonly letters: readonly GlyphNode[];
  readonly isLigature: boolean;
  readonly leftBoundary: boolean;
  /** Whether it stands for the node before the word, which is then rebuilt too. */
  readonly replaces: boolean;
}

/** Sets a word anew with a discretionary at each hyphen, redoing the ligatures and kerns on both sides of it. */
export class WordRebuilder extends LigatureCursor {
  /** Counted from 1. Undefined stands for a left boundary. */
  private readonly letters: (GlyphNode | undefined)[];
  private readonly length: number;
  private readonly hyphenChar: number;
  private readonly inserted: Ligating[] = [];
  /** The last letter taken into the current piece, and the last one that it may take. */
  private at = 0;
  private last = 0;
  private right = BOUNDARY;
  private beyondLast = BOUNDARY;
  /** The first hyphen that the current piece's ligatures or kerns reach across, or 0. */
  private crossedHyphen = 0;

  constructor(
    private readonly tex: Engine,
    font: number,
    private readonly wordStart: WordStart | undefined,
    letters: readonly GlyphNode[],
    private readonly hyphens: boolean[],
    private readonly rightNeighbour: number,
  ) {
    super(font, tex.fonts[font].metrics, []);
    this.letters = [undefined, ...letters];
    this.length = letters.length;
    this.hyphenChar = tex.fonts[font].hyphenChar;
  }

  run(): Node[] {
    const result: Node[] = [];
    for (let next = this.wordStart ? 0 : 1; next <= this.length;) {
      const from = next;
      const pieceStart = result.length;
      next = this.setPiece(result, from, this.length, this.rightNeighbour, true);
      if (this.crossedHyphen > 0)
        next = this.addBreak(result, result.splice(pieceStart), from, this.crossedHyphen, next);
      while (this.hyphens[next - 1]) next = this.addBreak(result, [], next, next - 1, next);
    }
    return result;
  }

  /**
   * Adds a discretionary for the hyphen after letter `hyphen`. `unbroken` holds the letters from `from` up to `next`,
   * and grows until the broken and the unbroken word are in step again. Returns the letter where they are.
   */
  private addBreak(result: Node[], unbroken: Node[], from: number, hyphen: number, next: number): number {
    const { letters, metrics, length, rightNeighbour } = this;
    this.hyphens[hyphen] = false;
    const preBreak: Node[] = [];
    const following = letters[hyphen + 1];
    const mark = newGlyph(this.tex, this.font, this.hyphenChar, NO_ORIGIN);
    const last = mark ? hyphen + 1 : hyphen;
    letters[hyphen + 1] = mark;
    for (let at = from; at <= last;) at = this.setPiece(preBreak, at, last, metrics.boundaryCharacter, false);
    letters[hyphen + 1] = following;

    const postBreak: Node[] = [];
    let broken = hyphen + 1;
    let whole = next;
    if (metrics.programStarts[BOUNDARY] !== NO_INSTRUCTION) {
      const before = letters[hyphen];
      letters[hyphen] = undefined;
      broken = this.setPiece(postBreak, hyphen, length, rightNeighbour, false);
      letters[hyphen] = before;
    }
    while (broken !== whole) {
      if (broken < whole) broken = this.setPiece(postBreak, broken, length, rightNeighbour, false);
      else whole = this.setPiece(unbroken, whole, length, rightNeighbour, false);
    }
    if (unbroken.length <= MAX_REPLACED) result.push(discretionaryNode(preBreak, postBreak, unbroken.length));
    result.push(...unbroken);
    return whole;
  }

  /** Sets letters from `from` to the next point where nothing ties them to those after. Returns the next letter. */
  private setPiece(into: Node[], from: number, last: number, beyondLast: number, watchesHyphens: boolean): number {
    this.nodes = into;
    this.start = into.length;
    this.at = from;
    this.last = last;
    this.beyondLast = beyondLast;
    this.crossedHyphen = 0;
    const letter = this.letters[from];
    this.left = letter?.code ?? BOUNDARY;
    if (letter) into.push(letter);
    else if (from === 0 && this.wordStart) {
      ({ code: this.left, isLigature: this.isLigature } = this.wordStart);
      if (this.isLigature) this.hitLeftBoundary = this.wordStart.leftBoundary;
      into.push(...this.wordStart.letters);
    }
    this.lookRight();
    for (;;) {
      const kern = this.ligate(watchesHyphens);
      this.packLigature(this.inserted.length === 0);
      if (kern !== 0) into.push(kernNode(kern));
      if (this.inserted.length === 0) return this.at + 1;
      this.start = into.length;
      this.becomeLigature(this.inserted[this.inserted.length - 1].code);
      this.takeInserted();
    }
  }

  private lookRight(): void {
    this.right = this.at < this.last ? (this.letters[this.at + 1]?.code ?? BOUNDARY) : this.beyondLast;
  }

  private takeLetter(letter: GlyphNode | undefined): void {
    if (!letter) return;
    this.nodes.push(letter);
    this.at++;
  }

  private takeInserted(): void {
    this.takeLetter(this.inserted.pop()?.original);
    const waiting = this.inserted.at(-1);
    if (waiting) this.right = waiting.code;
    else this.lookRight();
  }

  /** Follows the font's program until the cursor has to move. Returns the kern that comes next. */
  private ligate(watchesHyphens: boolean): number {
    for (;;) {
      spend(this.tex, 1);
      const instruction = findLigKern(this.metrics, this.left, this.right);
      if (watchesHyphens && this.crossedHyphen === 0 && this.hyphens[this.at]) {
        const meetsHyphen = this.inserted.length === 0 && findLigKern(this.metrics, this.left, this.hyphenChar);
        if (instruction || meetsHyphen) this.crossedHyphen = this.at;
      }
      if (instruction === undefined) return 0;
      if (instruction.kern !== undefined) return instruction.kern;
      if (!this.makeLigature(instruction)) return 0;
    }
  }

  /** True if the cursor stays. */
  private makeLigature({ code, keepsLeft, keepsRight, passes }: LigKern): boolean {
    const { inserted } = this;
    const atEnd = this.at === this.last && inserted.length === 0;
    if (this.left === BOUNDARY) this.hitLeftBoundary = true;
    if (atEnd) this.hitRightBoundary = true;
    if (keepsLeft && keepsRight && passes > 0) {
      this.packLigature(false);
      this.start = this.nodes.length;
      this.becomeLigature(code);
      return passes === 1;
    }
    if (keepsLeft) {
      this.right = code;
      if (!keepsRight && inserted.length > 0) inserted[inserted.length - 1].code = code;
      else inserted.push({ code, original: keepsRight || atEnd ? undefined : this.letters[this.at + 1] });
      if (!keepsRight && atEnd) this.beyondLast = BOUNDARY;
      return passes === 0;
    }
    this.becomeLigature(code);
    if (keepsRight) return passes === 0;
    if (inserted.length > 0) this.takeInserted();
    else if (!atEnd) {
      this.takeLetter(this.letters[this.at + 1]);
      this.lookRight();
    }
    return !atEnd;
  }
}
