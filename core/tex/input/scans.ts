// Keeps apart the tokens of scans that lie within each other, such as a macro's argument within an \edef.
// TeX: The Program, §305–306.
import type { Engine } from "../data/engine.ts";

/** From here on, `tex.scanned` takes a new list. Returns what is needed to go back to the one around it. */
export function beginScan(tex: Engine): number {
  const outer = tex.scannedFrom;
  tex.scannedFrom = tex.scanned.length;
  return outer;
}

export function dropScan(tex: Engine, outer: number): void {
  tex.scanned.length = tex.scannedFrom;
  tex.scannedFrom = outer;
}

export function endScan(tex: Engine, outer: number): number[] {
  const list = tex.scanned.finish(tex.scannedFrom);
  dropScan(tex, outer);
  return list;
}
