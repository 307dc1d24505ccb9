// The fix that gives characters a meaning with \DeclareUnicodeCharacter.

import { hex } from "../../bytes/hex.ts";
import type { Fix } from "../finding.ts";
import type { Scene } from "../scene.ts";
import { mathSpelling } from "./formulas.ts";
import { endingPreambleWith } from "./preamble.ts";
import { accentedSpelling, isDefined } from "./spelling.ts";

interface Definition {
  readonly text: string;
  readonly package?: string;
}

const fromAms = (text: string): Definition => ({ text: `\\ensuremath{${text}}`, package: "amssymb" });

/** The signs that people paste most, and that neither the format nor Unicode's decompositions spell. */
const SIGNS: Readonly<Record<string, Definition>> = {
  "✓": fromAms("\\checkmark"),
  "✔": fromAms("\\checkmark"),
  "■": fromAms("\\blacksquare"),
  "□": fromAms("\\square"),
  "★": fromAms("\\bigstar"),
  "∴": fromAms("\\therefore"),
  "⩽": fromAms("\\leqslant"),
  "⩾": fromAms("\\geqslant"),
  "✗": { text: "\\ding{55}", package: "pifont" },
  "●": { text: "\\textbullet" },
  "―": { text: "\\textemdash" },
};
const DOUBLE_STRUCK = /[ℂℍℕℙℚℝℤ\u{1d538}-\u{1d550}]/u;

/** Never an empty one, which would only hide the loss. */
function definitionOf(scene: Scene, character: string): Definition | undefined {
  if (character in SIGNS) return SIGNS[character];
  const plain = character.normalize("NFKC");
  if (DOUBLE_STRUCK.test(character)) return fromAms(`\\mathbb{${plain}}`);
  if (/[\u2002\u2003]/.test(character)) return { text: character === "\u2003" ? "\\quad" : "\\enspace" };
  if (/[\u2004-\u200a\u202f\u205f]/.test(character)) return { text: "\\," };
  const math = mathSpelling(scene, character);
  if (math) return { text: `\\ensuremath{${math}}` };
  if (/[①-⑨]/.test(character)) return { text: `\\textcircled{\\small ${plain}}` };
  // Such as the long s, and Roman numerals.
  const text =
    accentedSpelling(scene, character) ?? (/[\p{L}\p{Nl}]/u.test(character) ? /^[a-z]+$/i.exec(plain)?.[0] : undefined);
  return text === undefined ? undefined : { text };
}

export function declaring(scene: Scene, character: string): Fix | undefined {
  const definition = scene.run.provenance.isLatex ? definitionOf(scene, character) : undefined;
  if (!definition) return undefined;
  const { text, package: name } = definition;
  const needsPackage = name !== undefined && !isDefined(scene, `ver@${name}.sty`);
  const declaration = `\\DeclareUnicodeCharacter{${hex(character.codePointAt(0)!, 4)}}{${text}}`;
  const lines = [...(needsPackage ? [`\\usepackage{${name}}`] : []), declaration];
  return endingPreambleWith(scene, `Add ${declaration}${needsPackage ? `, with ${name}` : ""}`, lines);
}
