// Whether a place in the source is in a formula, and the commands that a format has for mathematical signs.

import { fontLayout } from "../../encodings/font-layouts.ts";
import { Cs } from "../../tex/data/tokens.ts";
import type { Scene, Spot } from "../scene.ts";

const [LF, SPACE] = [10, 32];
const LONGEST_PARAGRAPH = 4000;
const DISPLAYS = "(?:equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|math)\\*?";
const PIECES = new RegExp(
  String.raw`%.*|\\(?:begin|end)\{${DISPLAYS}\}|\\(?:[hmv]box|text[a-z]*|intertext)\b[^{\n]*\{|\\[^]|\$\$?|[{}]`,
  "g",
);

function paragraphStart(bytes: Uint8Array, offset: number): number {
  const earliest = Math.max(0, offset - LONGEST_PARAGRAPH);
  for (let at = offset - 1, isEmptyLine = false; at > earliest; at--) {
    if (bytes[at] === LF && isEmptyLine) return at;
    if (bytes[at] === LF || bytes[at] > SPACE) isEmptyLine = bytes[at] === LF;
  }
  return earliest;
}

/** Reads the paragraph up to there, since no formula goes past an empty line. */
export function isInFormula(scene: Scene, at: Spot): boolean {
  const paragraph = scene.text({ ...at, start: paragraphStart(scene.file(at.source).bytes, at.start), end: at.start });
  const outer: boolean[] = [];
  let isMath = false;
  for (const [piece] of paragraph.matchAll(PIECES)) {
    if (piece.startsWith("$")) isMath = !isMath;
    else if (/^\\([[(]|begin\{)/.test(piece)) isMath = true;
    else if (/^\\([\])]|end\{)/.test(piece)) isMath = false;
    else if (piece === "}") isMath = outer.pop() ?? isMath;
    else if (/^(\{|\\[a-z].*\{)$/.test(piece)) {
      outer.push(isMath);
      isMath &&= piece === "{";
    }
  }
  return isMath;
}

/** What families 0 to 3 hold in plain TeX and in LaTeX. */
const FAMILIES = ["TeX text", "TeX math italic", "TeX math symbols", "TeX math extension"];
/** Those that macros put together, which no `\mathchardef` tells. */
const BUILT: Readonly<Record<string, string>> = { "∫": "int", "∮": "oint", "√": "surd", "⋯": "cdots", "↦": "mapsto" };

function mathCommands({ tex }: Scene): Map<string, string> {
  const layouts = FAMILIES.map((scheme) => fontLayout(scheme));
  const commands = new Map(Object.entries(BUILT));
  tex.eq.meanings.forEach(({ command, code }, cs) => {
    const name = cs >= Cs.FirstFree && command.name === "given mathchar" ? tex.names.texts[cs] : "";
    const sign = /^[a-z]+$/i.test(name) ? layouts[(code >> 8) & 0xf]?.text(code & 0xff) : undefined;
    if (sign !== undefined && sign >= "\x80" && !commands.has(sign)) commands.set(sign, name);
  });
  return commands;
}

const SUPERSCRIPT = /[²³¹⁰ⁱ⁴-ⁿ]/;
const SUBSCRIPT = /[₀-₎]/;
const LONG_STROKE = "\u0338";

/** A character as it is written in a formula, such as `\leq`. */
export function mathSpelling(scene: Scene, character: string): string | undefined {
  const plain = character.normalize("NFKC").replace("−", "-");
  if (SUPERSCRIPT.test(character)) return `^{${plain}}`;
  if (SUBSCRIPT.test(character)) return `_{${plain}}`;
  if (character === "°") return "^\\circ";
  const [base, mark] = character.normalize("NFD");
  if (mark === LONG_STROKE) return `\\not${base < "\x80" ? base : (mathSpelling(scene, base) ?? base)}`;
  const commands = scene.once(mathCommands);
  const name = commands.get(character) ?? commands.get(plain) ?? commands.get(character.replace("·", "⋅"));
  return name && `\\${name}`;
}
