const isHidden = (part: string, index: number, parts: readonly string[]): boolean =>
  part.startsWith(".") && (index < parts.length - 1 ? part !== "." && part !== ".." : part !== ".tex");

/** Whether `openin_any` and `openout_any` take the file, or a folder on its way, for hidden. */
export const isHiddenName = (name: string): boolean => name.split("/").some(isHidden);
