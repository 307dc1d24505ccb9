import { inert } from "../../conversion/inert-text.ts";
import { Tie } from "../../origins/ties.ts";
import type { PdfGlyph, PdfView } from "../../run/pdf-view.ts";
import { type Drawn, drawnAmiss, glyphFrom, offsetsOf, typesetOf } from "../page/drawn.ts";
import { composed, fontTitle, isMonospaced, markOf } from "../page/fonts.ts";
import { isInFormula } from "../remedies/formulas.ts";
import { endingPreambleWith, withFontEncoding } from "../remedies/preamble.ts";
import { characterOfCommand } from "../remedies/spelling.ts";
import type { Offer, PlacedFault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { folded, looksLike } from "../unicode/look-alikes.ts";

interface Copied extends PlacedFault {
  readonly kind: "accent" | "quote" | "rule" | PdfGlyph["textFrom"];
  readonly font: number;
  readonly copied: string;
}

export const copiedWrongly: Rule<Copied> = {
  code: "copied-wrongly",
  severity: "warning",
  stage: "viewer",
  find,
  message,
  fix,
};

function* find(scene: Scene): Generator<Copied> {
  const pdf = scene.run.pdf();
  if (!pdf) return;
  const isSound = (drawn: Drawn): boolean => drawn.tie >= Tie.Character && !copiedFrom(scene, pdf, drawn);
  for (const drawn of drawnAmiss(scene, isSound)) {
    const fault = drawn.tie >= Tie.Character ? copiedFrom(scene, pdf, drawn) : accentCommand(scene, pdf, drawn);
    if (fault) yield fault;
  }
  yield* underscores(scene);
}

function copiedFrom(scene: Scene, pdf: PdfView, drawn: Drawn): Copied | undefined {
  const { at, font, output } = drawn;
  const typed = scene.file(at.source).survey.legacy && scene.bytes(at)[0] >= 0x80 ? "" : scene.unicode(at);
  const isQuote = (typed === "'" || typed === "`") && isMonospaced(scene, font);
  if (!isQuote && !(drawn.isLigature ? /^\p{L}+$/u : /^(?![a-zA-Z])[\p{Lu}\p{Ll}]$/u).test(typed)) return undefined;
  const glyphs = offsetsOf(drawn).flatMap((offset) => pdf.glyph(offset) ?? []);
  const copied = glyphs.map(({ text }) => text).join("");
  // A character that is set several times over, as for a poor man's bold, is no fault.
  if (glyphs.length === 0 || folded(copied).includes(folded(typed))) return undefined;
  // A font that takes ASCII as a transliteration joins letters into one of its own alphabet.
  if (drawn.isLigature && /^(?!\p{Script=Latin})\p{L}+$/u.test(copied)) return undefined;
  const fault = { at, output, font, copied };
  if (isQuote) return { ...fault, group: "quote", severity: "note", kind: "quote" };
  if (glyphs.length > 1 || folded(composed(copied)) === folded(typed)) {
    return { ...fault, group: "accent", severity: "note", kind: "accent" };
  }
  // A letter that macros take from another alphabet, or finish with a rule, is as good as the font allows.
  const isStandIn = glyphs[0].textFrom !== "slot" && (looksLike(copied, typed) || /^[a-z]$/i.test(copied));
  return { ...fault, group: glyphs[0].textFrom, severity: isStandIn ? "note" : "warning", kind: glyphs[0].textFrom };
}

/** An accent that is a glyph of its own. Plain TeX's command does not take its letter, which follows it on the page. */
function accentCommand(scene: Scene, pdf: PdfView, drawn: Drawn): Copied | undefined {
  const { at, font, output } = drawn;
  const mark = characterOfCommand(scene.text(at).charAt(1));
  const accent = mark && pdf.glyph(output.start)?.text;
  const letter = accent && markOf(accent) === mark ? pdf.glyph(output.start + 1)?.text : undefined;
  if (!letter || !/^\p{L}$/u.test(letter) || isInFormula(scene, at)) return undefined;
  return { at, output, font, copied: accent + letter, group: "accent", severity: "note", kind: "accent" };
}

function* underscores(scene: Scene): Generator<Copied> {
  for (const file of scene.ownFiles) {
    for (const backslash of file.live(file.offsetsOf([92, 95]))) {
      const at = { ...backslash, end: backslash.start + 2 };
      const [before, itself, after] = [-1, 0, 2].map((distance) => glyphFrom(scene, at, distance));
      if (before === undefined || itself !== undefined || after !== before + 1) continue;
      yield { at, group: "rule", severity: "note", kind: "rule", font: typesetOf(scene).occasion(before), copied: "" };
    }
  }
}

function reason(scene: Scene, { kind, font }: Copied): string {
  const title = fontTitle(scene, font);
  switch (kind) {
    case "accent":
      return `it is put together from several glyphs of ${title}`;
    case "quote":
      return `${title} has a curly quote in its slot`;
    case "rule":
      return `it is a rule, and no glyph of ${title}`;
    case "slot":
      return `nothing tells a viewer what the glyphs of ${title} stand for`;
    case "name":
      return `${title} names its glyph so`;
    case "to-unicode":
      return `the ToUnicode map of ${title} says so`;
  }
}

function message(scene: Scene, fault: Copied): string {
  const copied = fault.copied === "" ? "nothing" : inert(fault.copied);
  const isCommand = fault.kind === "accent" && scene.text(fault.at).startsWith("\\");
  const typed = inert(isCommand ? composed(fault.copied) : scene.unicode(fault.at));
  return `Copied from the PDF, or searched for, ${typed} reads as ${copied}, because ${reason(scene, fault)}.`;
}

function fix(scene: Scene, { kind }: Copied): Offer {
  if (!scene.run.provenance.isLatex) return undefined;
  return kind === "quote"
    ? endingPreambleWith(scene, "Load upquote", ["\\usepackage{upquote}"])
    : withFontEncoding(scene, "T1");
}
