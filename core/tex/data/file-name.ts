// A file's name in TeX's codes, and how it is put together and taken apart. TeX: The Program, §511–517.
import { NO_ORIGIN, type Origin } from "../../origins/origin-table.ts";
import { stringToUnits, unitsToString } from "./state/names.ts";

const SLASH = 47;
const DOT = 46;
const SPACE = 32;
export const QUOTE = 34;

/** A name in TeX's internal codes, without its quotes. */
export interface FileName {
  readonly units: readonly number[];
  readonly origins: readonly Origin[];
}

export function splitFileName({ units }: FileName): { folder: string; stem: string; extension: string } {
  const stemStart = units.lastIndexOf(SLASH) + 1;
  const dot = units.lastIndexOf(DOT);
  const stemEnd = dot >= stemStart ? dot : units.length;
  return {
    folder: unitsToString(units, 0, stemStart),
    stem: unitsToString(units, stemStart, stemEnd),
    extension: unitsToString(units, stemEnd),
  };
}

export function withDefaultExtension(name: FileName, extension: string): FileName {
  if (splitFileName(name).extension !== "") return name;
  return { units: [...name.units, ...stringToUnits(extension)], origins: name.origins };
}

export const needsQuotes = (name: FileName): boolean => name.units.includes(SPACE);

export class NameBuilder {
  readonly units: number[] = [];
  readonly origins: Origin[] = [];
  private quoted = false;

  /** False at the space that ends the name. */
  add(unit: number, origin: Origin, stopAtSpace = true): boolean {
    if (unit === SPACE && stopAtSpace && !this.quoted) return false;
    if (unit === QUOTE) this.quoted = !this.quoted;
    else {
      this.units.push(unit);
      this.origins.push(origin);
    }
    return true;
  }

  finish(): FileName {
    return { units: this.units, origins: this.origins };
  }
}

export function parseFileName(units: readonly number[]): FileName {
  const name = new NameBuilder();
  let at = 0;
  while (units[at] === SPACE) at++;
  while (at < units.length && name.add(units[at], NO_ORIGIN)) at++;
  return name.finish();
}

export const withoutDotSlash = (name: string): string => name.replace(/^(\.\/)+/, "");

/** The same file's name with no detour, such as `part` for `./sub/../part`. */
export function directName(name: string): string {
  const parts: string[] = [];
  for (const [index, part] of name.split("/").entries()) {
    if (part === ".." && parts.length > 0 && !["", ".."].includes(parts.at(-1)!)) parts.pop();
    else if (part !== "." && (part !== "" || index === 0)) parts.push(part);
  }
  return parts.join("/");
}
