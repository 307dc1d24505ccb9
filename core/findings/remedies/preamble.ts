// Fixes that add to a LaTeX document's preamble, or change one of its options.

import type { Fix } from "../finding.ts";
import { editing, endOf, type Replacement, startOf } from "../fixes.ts";
import type { Scene, Spot } from "../scene.ts";

const LONGEST_PREAMBLE = 100_000;

/** The first match outside comments in the user's files, or its first group if it has one. */
export function findInOwnFiles(scene: Scene, pattern: RegExp): Spot | undefined {
  for (const file of scene.ownFiles) {
    const [top] = file.live([0]);
    const text = top ? scene.text({ ...top, end: LONGEST_PREAMBLE }) : "";
    for (const { indices } of text.matchAll(new RegExp(pattern, "gd"))) {
      const [start, end] = indices![1] ?? indices![0]!;
      const [spot] = file.live([start]);
      if (spot) return { ...spot, end };
    }
  }
  return undefined;
}

/** The list of options of a package that is loaded by itself. */
export const optionsOf = (scene: Scene, name: string): Spot | undefined =>
  findInOwnFiles(scene, new RegExp(String.raw`\\(?:usepackage|RequirePackage)\s*\[([^\]]*)\]\s*\{${name}\}`));

function lineEndAt(scene: Scene, at: Spot): string {
  return scene.file(at.source).bytes.includes(13) ? "\r\n" : "\n";
}

function before(scene: Scene, at: Spot | undefined, lines: readonly string[]): Replacement {
  return [at && startOf(at), at ? lines.map((line) => line + lineEndAt(scene, at)).join("") : ""];
}

function after(scene: Scene, at: Spot | undefined, lines: readonly string[]): Replacement {
  return [at && endOf(at), at ? lines.map((line) => lineEndAt(scene, at) + line).join("") : ""];
}

const BEGIN_DOCUMENT = /\\begin\s*\{document\}/;
const DOCUMENT_CLASS = /\\documentclass\s*(?:\[[^\]]*\]\s*)?\{[^}]*\}(?:\[[^\]]*\])?/;

export const endingPreambleWith = (scene: Scene, title: string, lines: readonly string[]): Fix | undefined =>
  editing(scene, title, [before(scene, findInOwnFiles(scene, BEGIN_DOCUMENT), lines)]);

export const startingBodyWith = (scene: Scene, title: string, lines: readonly string[]): Fix | undefined =>
  editing(scene, title, [after(scene, findInOwnFiles(scene, BEGIN_DOCUMENT), lines)]);

export const startingPreambleWith = (scene: Scene, title: string, lines: readonly string[]): Fix | undefined =>
  editing(scene, title, [after(scene, findInOwnFiles(scene, DOCUMENT_CLASS), lines)]);

const usesComputerModern = ({ tex }: Scene): boolean =>
  !tex.lookups.some(({ name, found }) => found && /^(ot1|t1)(?!cm)\w+\.fd$/i.test(name));

/** Makes an encoding the document's main one. Latin Modern is Computer Modern with outlines for T1. */
export function withFontEncoding(scene: Scene, encoding: string): Fix | undefined {
  if (!scene.run.provenance.isLatex) return undefined;
  const title = `Load fontenc with ${encoding}`;
  const options = optionsOf(scene, "fontenc");
  if (options) {
    const listed = scene.text(options).split(/\s*,\s*/);
    const others = listed.filter((each) => each !== encoding && each !== "");
    return listed.at(-1) === encoding ? undefined : editing(scene, title, [[options, [...others, encoding].join(",")]]);
  }
  const line = `\\usepackage[${encoding}]{fontenc}`;
  return encoding === "T1" && usesComputerModern(scene)
    ? startingPreambleWith(scene, `${title}, and lmodern`, [line, "\\usepackage{lmodern}"])
    : startingPreambleWith(scene, title, [line]);
}
