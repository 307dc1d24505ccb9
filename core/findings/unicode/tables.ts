// Unicode's names and confusables are ten times the size of the rules, and a sound job needs neither.

export type UnicodeTables = typeof import("./table-data.ts");

/** The diagnosis has to start again, once `loadUnicodeTables` is done. */
export class NeedsUnicodeTables extends Error {}

let provided: UnicodeTables | undefined;

export function provideUnicodeTables(tables: UnicodeTables): void {
  provided = tables;
}

export const loadUnicodeTables = async (): Promise<void> => provideUnicodeTables(await import("./table-data.ts"));

export function unicodeTables(): UnicodeTables {
  if (!provided) throw new NeedsUnicodeTables("Unicode's tables have not been loaded.");
  return provided;
}
