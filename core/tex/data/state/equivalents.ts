// The table of all parameters, registers, codes and meanings. TeX: The Program, §220–255.
import { IntLog } from "../../../origins/int-log.ts";
import type { Meaning } from "../command.ts";
import { NO_TOKENS, type TokenList } from "../tokens.ts";
import { type Glue, ZERO_GLUE } from "../nodes/glue.ts";
import type { BoxNode } from "../nodes/nodes.ts";
import { PagedCopy } from "./paged-copy.ts";
import { FIXED_PAGES, Page, PAGE_SIZE, type PageInfo } from "./slots.ts";

/** Null is the initial value of every type: zero glue, no tokens, a void box, no shape. */
export type Stored = Glue | TokenList | BoxNode | null;

/** The fields of one entry in `Equivalents.history`. */
export const enum Change {
  Clock,
  Slot,
  OldValue,
  OldCause,
  Width,
}

/** As a snapshot keeps them. */
export interface SavedEquivalents {
  readonly meanings: PagedCopy<Meaning>;
  readonly objects: PagedCopy<Stored>;
  readonly rest: Equivalents;
}

function lengthened(array: Int32Array): Int32Array {
  const longer = new Int32Array(array.length + PAGE_SIZE);
  longer.set(array);
  return longer;
}

/** The current value of everything that a group can restore, and the group level that set it (0 for global). */
export class Equivalents {
  pages: PageInfo[] = [];
  words: Int32Array = new Int32Array(0);
  objects: Stored[] = [];
  levels: Int32Array = new Int32Array(0);
  /** The origin of the assignment that set each word. */
  causes: Int32Array = new Int32Array(0);
  private meaningList: Meaning[] = [];
  /** The `cmd` of each meaning, for loops over many tokens. This and the next are at least as long as `meanings`. */
  classes: Uint8Array = new Uint8Array(0);
  /** Groups nest less than 256 deep. */
  meaningLevels: Uint8Array = new Uint8Array(0);
  /** What the watched words held before each change, so that the inspector can go back in time. */
  history = new IntLog();
  private addedPages = new Map<string, number>();
  /** Spares a high register the making of that key. */
  readonly #registerPages = new Map<number, number>();

  static initial(): Equivalents {
    const eq = new Equivalents();
    eq.pages = FIXED_PAGES.slice();
    eq.words = new Int32Array(Page.FirstAdded);
    eq.levels = new Int32Array(Page.FirstAdded);
    eq.causes = new Int32Array(Page.FirstAdded);
    eq.objects = Array.from({ length: Page.FirstAdded }, () => null);
    return eq;
  }

  static restore({ meanings, objects, rest }: SavedEquivalents): Equivalents {
    return rest.copyWith(meanings.toArray(), objects.toArray());
  }

  clone(): Equivalents {
    return this.copyWith(this.meanings.slice(), this.objects.slice());
  }

  save(earlier?: SavedEquivalents): SavedEquivalents {
    return {
      meanings: new PagedCopy(this.meanings, earlier?.meanings),
      objects: new PagedCopy(this.objects, earlier?.objects),
      rest: this.copyWith([], []),
    };
  }

  get meanings(): readonly Meaning[] {
    return this.meaningList;
  }

  /** With no regard to groups. The control sequence after the last one may be given its first meaning. */
  setMeaning(cs: number, meaning: Meaning): void {
    if (cs === this.classes.length) this.makeRoomForNames();
    this.meaningList[cs] = meaning;
    this.classes[cs] = meaning.cmd;
  }

  pageOf(slot: number): PageInfo {
    return this.pages[slot >> 8];
  }

  /** The slot of a register of any number. */
  register(page: Page, index: number): number {
    if (index < PAGE_SIZE) return page + index;
    const within = index % PAGE_SIZE;
    const key = (page << 8) + (index >> 8);
    let base = this.#registerPages.get(key);
    if (base === undefined) this.#registerPages.set(key, (base = this.slotIn(this.pageOf(page), index) - within));
    return base + within;
  }

  /** The slot of an entry in a table whose pages are added on demand. Adding one replaces `words`. */
  slotIn(table: Omit<PageInfo, "first">, index: number): number {
    const first = index - (index % PAGE_SIZE);
    const key = `${table.name} ${first}`;
    let base = this.addedPages.get(key);
    if (base === undefined) {
      base = this.words.length;
      this.addedPages.set(key, base);
      this.pages.push({ ...table, first });
      this.words = lengthened(this.words);
      this.levels = lengthened(this.levels);
      this.causes = lengthened(this.causes);
      while (this.objects.length < this.words.length) this.objects.push(null);
    }
    return base + index - first;
  }

  glue(slot: number): Glue {
    return (this.objects[slot] as Glue | null) ?? ZERO_GLUE;
  }

  tokens(slot: number): TokenList {
    return (this.objects[slot] as TokenList | null) ?? NO_TOKENS;
  }

  /** Penalties, or the indent and width of each line in turn. */
  shape(slot: number): readonly number[] {
    return this.tokens(slot);
  }

  /** For a value of two words. Both start out the same. */
  secondWord(slot: number): number {
    return (this.tokens(slot).at(0) ?? this.words[slot]) | 0;
  }

  box(slot: number): BoxNode | null {
    return this.objects[slot] as BoxNode | null;
  }

  private makeRoomForNames(): void {
    const { classes, meaningLevels } = this;
    const length = classes.length + Math.max(PAGE_SIZE, classes.length >> 3);
    (this.classes = new Uint8Array(length)).set(classes);
    (this.meaningLevels = new Uint8Array(length)).set(meaningLevels);
  }

  private copyWith(meanings: Meaning[], objects: Stored[]): Equivalents {
    const copy = new Equivalents();
    copy.pages = this.pages.slice();
    copy.words = this.words.slice();
    copy.objects = objects;
    copy.levels = this.levels.slice();
    copy.causes = this.causes.slice();
    copy.meaningList = meanings;
    copy.classes = this.classes.slice();
    copy.meaningLevels = this.meaningLevels.slice();
    copy.history = this.history.clone();
    copy.addedPages = new Map(this.addedPages);
    return copy;
  }
}
