// A copy of a large table that shares its unchanged pages with an earlier copy. TeX has no snapshots, and no such thing.

const PAGE_BITS = 7;
const PAGE_LENGTH = 1 << PAGE_BITS;

// Unlike `===`, `Object.is` does not make V8 fetch each item to see of what type it is.

function isPageOf<Item>(page: readonly Item[], table: readonly Item[], start: number): boolean {
  if (page.length !== Math.min(PAGE_LENGTH, table.length - start)) return false;
  for (let at = 0; at < page.length; at++) if (!Object.is(page[at], table[start + at])) return false;
  return true;
}

export class PagedCopy<Item extends object | null> {
  private readonly pages: (readonly Item[])[] = [];

  constructor(table: readonly Item[], earlier?: PagedCopy<Item>) {
    for (let start = 0; start < table.length; start += PAGE_LENGTH) {
      const old = earlier?.pages.at(start >> PAGE_BITS);
      this.pages.push(old && isPageOf(old, table, start) ? old : table.slice(start, start + PAGE_LENGTH));
    }
  }

  /** The items of a later table, which may have grown, that are not the ones in this copy. */
  changedIn(table: readonly Item[]): Item[] {
    const changed: Item[] = [];
    let index = 0;
    for (const page of this.pages) {
      for (let at = 0; at < page.length; at++, index++)
        if (!Object.is(page[at], table[index])) changed.push(table[index]);
    }
    return changed.concat(table.slice(index));
  }

  toArray(): Item[] {
    return ([] as Item[]).concat(...this.pages);
  }
}
