/**
 * Whether Enter is to accept a completion after this much of a line. Some of TeX's own commands are
 * the start of one of encTeX's, and after those the user wants a new line.
 */
export function completesOnEnter(before: string): boolean {
  const typed = /\\[a-zA-Z]*$/.exec(before)?.[0];
  if (typed === "\\end") return /\\mubyte(?![a-zA-Z])(?!.*\\endmubyte)/.test(before);
  if (typed === "\\mu") return !before.includes("$");
  return typed !== "\\special" && (typed?.length ?? 0) > 2;
}
