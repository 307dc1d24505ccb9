import { decodeFileName, encodeFileName } from "../../../conversion/file-name.ts";
import { NO_ORIGIN, type Origin } from "../../../origins/origin-table.ts";
import { Cmd } from "../../data/command.ts";
import type { Engine } from "../../data/engine.ts";
import { getExpanded, getNonBlank, getNonBlankNonRelax } from "../expand.ts";
import { showTokens } from "../../printing/show-tokens.ts";
import { scanInnerText } from "./token-lists.ts";
import { stringToUnits, unitsToString } from "../../data/state/names.ts";
import { Page } from "../../data/state/slots.ts";
import { backInput } from "../../input/stack.ts";

const QUOTE = 34;
const SPACE = 32;
const SLASH = 47;
const DOT = 46;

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

/** The name as the file system gets it. */
export function externalName(tex: Engine, units: readonly number[]): string {
  const { wide } = tex.dialect.spec;
  if (wide) return wide.externalName(tex, units);
  return decodeFileName(Uint8Array.from(units, (unit) => tex.eq.words[Page.Xchr + (unit & 0xff)]));
}

/** A name from the file system, in TeX's internal codes. */
export function internalName(tex: Engine, name: string): FileName {
  const bytes = tex.dialect.spec.wide?.internalName(name) ?? encodeFileName(name);
  return { units: Array.from(bytes, (byte) => tex.eq.words[Page.Xord + byte]), origins: [] };
}

export const needsQuotes = (name: FileName): boolean => name.units.includes(SPACE);

export function printFileName(tex: Engine, name: FileName, quoted = needsQuotes(name)): void {
  const { out } = tex;
  if (quoted) out.unit(QUOTE);
  out.rawText(name.units, name.origins);
  if (quoted) out.unit(QUOTE);
}

class NameBuilder {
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

function scanBracedName(tex: Engine, command: number): FileName {
  const tokens = scanInnerText(tex, command, true);
  const text = tex.out.collect(() => showTokens(tex, tokens));
  const name = new NameBuilder();
  text.units.forEach((unit, at) => name.add(unit, text.origins[at], false));
  return name.finish();
}

export function scanFileName(tex: Engine): FileName {
  const command = tex.cs;
  getNonBlankNonRelax(tex);
  backInput(tex);
  if (tex.cmd === Cmd.LeftBrace) return scanBracedName(tex, command);
  tex.scanningFileName = true;
  const name = new NameBuilder();
  for (getNonBlank(tex); ; getExpanded(tex)) {
    if (tex.cmd > Cmd.Other && tex.cmd <= Cmd.LastCharacter) {
      for (const unit of tex.dialect.spec.wide?.unitsOf(tex.code) ?? []) name.add(unit, tex.origin, false);
      continue;
    }
    if (tex.cmd > Cmd.Other || tex.cmd === Cmd.Relax || tex.code > 255) {
      backInput(tex);
      break;
    }
    const atLineEnd = tex.code === SPACE && tex.input.source?.exhausted;
    if (atLineEnd || !name.add(tex.code, tex.origin)) break;
  }
  tex.scanningFileName = false;
  return name.finish();
}
