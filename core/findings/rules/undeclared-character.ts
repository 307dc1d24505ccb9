import { inert } from "../../conversion/inert-text.ts";
import { UTF8_PREFIX } from "../../run/latex-names.ts";
import { macroText } from "../../run/macro-text.ts";
import { failures } from "../errors/in-play.ts";
import { declaredEncoding } from "../input-encoding.ts";
import { switchesToUpTeX } from "../japanese.ts";
import { declaring } from "../remedies/declaring.ts";
import { withFontEncoding } from "../remedies/preamble.ts";
import { meantAt, retypingInAscii } from "../remedies/retyping.ts";
import { isDefined, meaningOf } from "../remedies/spelling.ts";
import type { Offer, PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { scriptOf } from "../unicode/names.ts";
import { isWideCharacter } from "../utf8.ts";
import { introduced } from "../wording.ts";

interface Undeclared extends PlacedFault {
  /** The font encoding that lacks it, where LaTeX has a definition. */
  readonly lackedBy?: string;
}

export const undeclaredCharacter: Rule<Undeclared> = {
  code: "undeclared-character",
  severity: "error",
  stage: "input-encoding",
  role: "cause",
  find,
  message,
  fix,
};

const ENCODINGS: Readonly<Record<string, string>> = { Cyrillic: "T2A", Greek: "LGR", Latin: "T1" };

/** A word in another alphabet is one fault; each sign is its own. */
function groupOf(scene: Scene, at: Spot): string {
  const character = scene.unicode(at);
  const isInWord = /[\x80-\xff]$/.test(scene.before(at)) || /^[\x80-\xff]/.test(scene.after(at));
  const script = meantAt(scene, at) === undefined && /\p{L}/u.test(character) ? scriptOf(character) : undefined;
  return script && (script === "Cyrillic" || (isInWord && script !== "Latin")) ? script : character;
}

/** An 8-bit inputenc names commands such as `\cyra` that only a font encoding defines. */
function encodingThatLacks(scene: Scene, error: string): string | undefined {
  if (!error.startsWith("Undefined control")) return /Command \S+ unavailable in encoding (\w+)/.exec(error)?.[1];
  if (!scene.once(declaredEncoding)) return undefined;
  return macroText(scene.run.provenance, meaningOf(scene, "encodingdefault").tokens);
}

function* find(scene: Scene): Generator<Undeclared> {
  if (!scene.run.provenance.isLatex) return;
  for (const { at, how, error } of scene.once(failures)) {
    const lackedBy = encodingThatLacks(scene, scene.run.errors[error].message);
    if (how !== "token") continue;
    if (lackedBy) yield { at, group: lackedBy, stage: "font-encoding", lackedBy };
    else if (
      isWideCharacter(scene.bytes(at)) &&
      /Unicode char/.test(scene.run.errors[error].message) &&
      !isDefined(scene, UTF8_PREFIX + scene.text(at))
    ) {
      yield { at, group: groupOf(scene, at) };
    }
  }
}

function message(scene: Scene, { at, lackedBy }: Undeclared, group: readonly Undeclared[]): string {
  const others = [...new Set(group.map((each) => scene.unicode(each.at)))].slice(1, 9);
  const more = others.length > 0 && !others.includes("\ufffd") ? `, nor for ${inert(others.join(" "))}` : "";
  if (lackedBy) return `The font encoding ${lackedBy} has no glyph for ${introduced(scene, at)}${more}.`;
  const isOutsideJis = scene.japanese && !scene.japanese.isUnicode;
  const why = isOutsideJis ? "; as it is outside JIS X 0208, pTeX does not take it for Japanese" : "";
  return `LaTeX has no definition for ${introduced(scene, at)}${more}${why}.`;
}

function fix(scene: Scene, { at, lackedBy }: Undeclared, group: readonly Undeclared[]): Offer[] {
  const character = scene.unicode(at);
  if (lackedBy) return ["T1", "T2A"].map((encoding) => withFontEncoding(scene, encoding));
  const script = scriptOf(character) ?? "";
  const isOneCharacter = group.every((each) => scene.unicode(each.at) === character);
  const isVietnamese = /[\u1ea0-\u1ef9ơưƠƯ]/.test(character);
  const encoding = isVietnamese ? "T5" : ENCODINGS[script];
  return [
    retypingInAscii(scene, group),
    ...(script === "Latin" ? [] : switchesToUpTeX(scene)),
    isOneCharacter ? declaring(scene, character) : undefined,
    encoding && withFontEncoding(scene, encoding),
  ];
}
