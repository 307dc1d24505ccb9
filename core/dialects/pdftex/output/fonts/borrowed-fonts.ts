// The installed fonts that pdfTeX puts in the place of those in an included PDF page. We keep the page's own, which
// look the same, but the log names the installed ones.
import type { MapEntry } from "../../../../pdf/fonts/map-file.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { enter, entriesOf, lookUp, newLedger } from "../ledger.ts";
import { newNumber } from "../objects.ts";
import { findResource } from "../resources.ts";
import { recordPart } from "../state.ts";
import { entryByPsName, useMapEntry } from "./font-map.ts";

const BORROWED = recordPart("borrowed fonts", () => ({ byProgram: newLedger<string, MapEntry>() }));

/** Map entries with the same key share one embedded font. */
export const programKey = ({ file, slant, extend }: MapEntry): string => `${file} ${slant} ${extend}`;

export const borrowedFonts = (tex: Engine): Map<string, MapEntry> => entriesOf(tex.part(BORROWED).byProgram);

/** Whether the map has an outline file for the font of this name. */
export function borrowFont(tex: Engine, fullName: string): boolean {
  const [, name, slant = 0, extend = 0] = /^(?:[A-Z]{6}\+)?([^]*?)(?:-Slant_(-?\d+))?(?:-Extend_(-?\d+))?$/.exec(
    fullName,
  )!;
  const suits = (entry: MapEntry): boolean =>
    entry.format === "type1" && !!entry.file && entry.slant === +slant && entry.extend === +extend;
  const entry = entryByPsName(tex, name, suits);
  if (!entry || !findResource(tex, entry.file!, "type1", "optional")) return false;
  const { byProgram } = tex.part(BORROWED);
  if (lookUp(byProgram, programKey(entry))) return true;
  enter(byProgram, programKey(entry), useMapEntry(tex, entry.tfm) ?? entry);
  // Its descriptor and its name.
  newNumber(tex);
  newNumber(tex);
  return true;
}
