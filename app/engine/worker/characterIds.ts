/** Far above the id of any `\mubyte` record. */
const FIRST_CHARACTER = 2 ** 32;

/** The id under which one of LaTeX's characters is selected as a record. It outlives edits and fits in a link. */
export const characterId = (bytes: readonly number[]): number =>
  FIRST_CHARACTER + bytes.reduce((sum, byte) => 256 * sum + byte, 0);

export const isCharacterId = (id: number): boolean => id >= FIRST_CHARACTER;
