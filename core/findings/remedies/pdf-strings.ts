// The fixes that get a bookmark or a title to a viewer in an encoding that it knows.

import { hex } from "../../bytes/hex.ts";
import { stringToUnits } from "../../tex/data/state/names.ts";
import type { Fix } from "../finding.ts";
import { editing, endOf, type Replacement, startOf, startOfJob } from "../fixes.ts";
import type { Offer } from "../rule.ts";
import type { Misshown } from "../rules/pdf-string.ts";
import type { Scene } from "../scene.ts";
import { endingPreambleWith, findInOwnFiles } from "./preamble.ts";

function cmapFor({ japanese }: Scene): string {
  if (!japanese || japanese.isUnicode) return "UTF8-UTF16";
  return japanese.internalTitle.startsWith("EUC") ? "EUC-UCS2" : "90ms-RKSJ-UCS2";
}

function tellingTheDriver(scene: Scene): Offer[] {
  const cmap = cmapFor(scene);
  const present = findInOwnFiles(scene, /pdf: *tounicode +([\w-]+)/);
  if (present) return [editing(scene, `Name the CMap ${cmap}`, [[present, cmap]])];
  const special = `\\special{pdf:tounicode ${cmap}}`;
  const first = findInOwnFiles(scene, /\\special *\{ *pdf:/);
  const beforeFirst = editing(scene, `Add ${special}`, [[first && startOf(first), special]]);
  if (!scene.run.provenance.isLatex) {
    return [beforeFirst, editing(scene, `Add ${special}`, [[startOfJob(scene), `${special}\n`]])];
  }
  return [
    scene.japanese && endingPreambleWith(scene, "Load pxjahyper", ["\\usepackage{pxjahyper}"]),
    endingPreambleWith(scene, `Add ${special}`, [`\\AtBeginDvi{${special}}`]),
  ];
}

function askingThePackage(scene: Scene): Offer[] {
  const [opmac, option] = [/\\input +opmac(?:\.tex)?\b/, /\b(unicode *= *false|pdfencoding *= *pdfdoc)/].map(
    (pattern) => findInOwnFiles(scene, pattern),
  );
  return [
    opmac && editing(scene, "Add \\input pdfuni", [[endOf(opmac), " \\input pdfuni"]]),
    option && editing(scene, "Give hyperref the option unicode", [[option, "unicode"]]),
  ];
}

/** Only for a string that stands in the source as plain text, right inside its delimiters. */
function inUtf16(scene: Scene, { characters }: Misshown): Replacement {
  const at = { ...characters[0].at, end: characters.at(-1)!.at.end };
  const around = scene.before(at).slice(-1) + scene.after(at).slice(0, 1);
  const text = scene.unicode(at);
  const bytes = [0xfeff, ...stringToUnits(text)].flatMap((unit) => [unit >> 8, unit & 0xff]);
  if (/[\\{}%~\n\ufffd]/.test(text)) return [undefined, ""];
  if (around === "()")
    return [{ ...at, start: at.start - 1, end: at.end + 1 }, `<${bytes.map((byte) => hex(byte)).join("")}>`];
  const isOutline = around === "{}" && scene.before(at).includes("\\pdfoutline");
  return [isOutline ? at : undefined, bytes.map((byte) => `\\string\\${byte.toString(8).padStart(3, "0")}`).join("")];
}

function spellingOut(scene: Scene, faults: readonly Misshown[]): Fix | undefined {
  const strings = new Map(faults.map((fault) => [fault.within, fault]));
  return editing(
    scene,
    "Write the string in UTF-16",
    [...strings.values()].map((fault) => inUtf16(scene, fault)),
  );
}

export function fixesForString(scene: Scene, faults: readonly Misshown[]): Offer[] {
  const forDriver = faults[0].output.output === "specials" ? tellingTheDriver(scene) : [];
  return [...askingThePackage(scene), ...forDriver, spellingOut(scene, faults)];
}
