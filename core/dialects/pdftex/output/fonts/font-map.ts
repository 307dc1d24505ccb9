// The job's font map: pdftex.map, read when first needed, and what \pdfmapfile and \pdfmapline make of it.
import { type MapEntry, type MapFile, parseMapLine, readMapFile } from "../../../../pdf/fonts/map-file.ts";
import type { Engine } from "../../../../tex/data/engine.ts";
import { spend } from "../../../../tex/data/limits.ts";
import { PdfInt } from "../../slots.ts";
import { enter, entriesOf, isEmpty, lookUp, newLedger } from "../ledger.ts";
import { fileWarning, pathText } from "../messages.ts";
import { findResource, systemName } from "../resources.ts";
import { recordPart } from "../state.ts";

/** Add unless known, replace, or delete. */
type Change = "+" | "=" | "-";

const FONT_MAP = recordPart("font map", () => ({
  awaitsDefault: true,
  /** The first file. It is large, so it is shared, and behind a function where the search for origins does not go. */
  base: undefined as (() => MapFile) | undefined,
  /** Lines by TFM name; an empty one for an entry that was deleted. */
  changes: newLedger<string, string>(),
  inUse: newLedger<string, true>(),
}));

function lineFor(tex: Engine, tfm: string): string {
  const { base, changes } = tex.part(FONT_MAP);
  return lookUp(changes, tfm) ?? base?.().byName.get(tfm) ?? "";
}

function warnOfDuplicate(tex: Engine, path: string | undefined, tfm: string): void {
  if (tex.int(PdfInt.SuppressWarningDupMap) > 0) return;
  fileWarning(tex, path, `fontmap entry for \`${tfm}' already exists, duplicates ignored`);
}

function applyLine(tex: Engine, change: Change, line: string, path?: string): void {
  const { changes, inUse } = tex.part(FONT_MAP);
  const { entry, warnings } = parseMapLine(line);
  for (const warning of warnings) fileWarning(tex, path, warning);
  if (!entry) return;
  const { tfm } = entry;
  if (change === "+" && lineFor(tex, tfm) !== "") warnOfDuplicate(tex, path, tfm);
  else if (!lookUp(inUse, tfm)) enter(changes, tfm, change === "-" ? "" : line);
  else fileWarning(tex, path, `fontmap entry for \`${tfm}' has been used, replace/delete not allowed`);
}

function applyFile(tex: Engine, change: Change, name: string): void {
  const map = tex.part(FONT_MAP);
  const found = findResource(tex, name, "map");
  if (!found) return fileWarning(tex, systemName(name), "cannot open font map file");
  const { path } = found;
  const file = readMapFile(found);
  tex.out.text(`{${pathText(path)}`);
  if (change === "+" && !map.base && isEmpty(map.changes)) {
    map.base = () => file;
    for (const remark of file.remarks) {
      if ("warning" in remark) fileWarning(tex, path, remark.warning);
      else warnOfDuplicate(tex, path, remark.duplicate);
    }
  } else {
    spend(tex, 20 * file.lines.length);
    for (const line of file.lines) applyLine(tex, change, line, path);
  }
  tex.out.text("}");
}

function readDefault(tex: Engine): void {
  const map = tex.part(FONT_MAP);
  if (!map.awaitsDefault) return;
  map.awaitsDefault = false;
  applyFile(tex, "+", "pdftex.map");
}

/** An item without a sign takes the place of the default file, if that has not been read yet. */
export function changeMap(tex: Engine, kind: "file" | "line", text: string): void {
  const [, sign, item] = /^ ?([+=-]?) ?([^]*)/.exec(text)!;
  if (sign === "") tex.part(FONT_MAP).awaitsDefault = false;
  readDefault(tex);
  const change = (sign || "+") as Change;
  const [name] = item.split(" ");
  if (kind === "line") applyLine(tex, change, item);
  else if (name !== "") applyFile(tex, change, name);
}

/** From now on, the entry cannot be changed. */
export function useMapEntry(tex: Engine, tfm: string): MapEntry | undefined {
  readDefault(tex);
  const { entry } = parseMapLine(lineFor(tex, tfm));
  if (entry) enter(tex.part(FONT_MAP).inUse, tfm, true);
  return entry;
}

/** The first entry with this PostScript name that passes the test. */
export function entryByPsName(tex: Engine, name: string, suits: (entry: MapEntry) => boolean): MapEntry | undefined {
  readDefault(tex);
  const { base, changes } = tex.part(FONT_MAP);
  for (const line of [...(base?.().lines ?? []), ...entriesOf(changes).values()]) {
    const entry = line.includes(name) ? parseMapLine(line).entry : undefined;
    if (entry?.psName === name && lineFor(tex, entry.tfm) === line && suits(entry)) return entry;
  }
  return undefined;
}
