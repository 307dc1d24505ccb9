// Finds the font files and pictures that go into the PDF file.
import { decodeFileName } from "../../../conversion/file-name.ts";
import { binaryBytes } from "../../../pdf/binary-text.ts";
import type { Engine } from "../../../tex/data/engine.ts";
import { type FileName, withoutDotSlash } from "../../../tex/data/file-name.ts";
import type { FileKind, FoundFile } from "../../../tex/data/host.ts";
import { stringToUnits } from "../../../tex/data/state/names.ts";
import { findInput, noteMissing } from "../../../tex/input/file-lookup.ts";

/** What kpathsea adds to a name that has none of them. */
const SUFFIXES: Partial<Record<FileKind, readonly string[]>> = {
  map: [".map"],
  type1: [".pfa", ".pfb"],
};

/** The log names these without a `./` that the search has added. */
const SHOWN_BARE: readonly FileKind[] = ["map", "enc", "truetype", "opentype"];

/** A name in the file system, from one whose characters are its bytes. */
export const systemName = (name: string): string => decodeFileName(binaryBytes(name));

/** The path is as the log shows it. */
export function findResource(
  tex: Engine,
  name: string,
  kind: FileKind,
  need: "needed" | "optional" = "needed",
  spelling: FileName = { units: stringToUnits(name), origins: [] },
): FoundFile | undefined {
  const suffixes = SUFFIXES[kind] ?? [""];
  const isComplete = suffixes.some((suffix) => name.endsWith(suffix));
  const given = systemName(name);
  const spellings = (isComplete ? [""] : [...suffixes, ""]).map((suffix) => given + suffix);
  const isAllowed = kind !== "picture" || tex.host.allows(given, "read");
  const found = isAllowed && findInput(tex, { name: given, spellings, kind, purpose: "read" }, spelling);
  if (found) {
    const isBare = SHOWN_BARE.includes(kind) && !name.startsWith("./");
    return { path: isBare ? withoutDotSlash(found.path) : found.path, bytes: found.bytes };
  }
  if (need === "needed") noteMissing(tex, given, kind, spelling);
  return undefined;
}
