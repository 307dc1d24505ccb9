import { StepKind } from "../../origins/origin-table.ts";
import { expandedBy } from "../../origins/ties.ts";
import { macroText } from "../../run/macro-text.ts";
import { declaredAt } from "../../tex/data/callers.ts";
import { Page } from "../../tex/data/state/slots.ts";
import { Cat } from "../../tex/data/tokens.ts";
import { glyphFrom, typesetOf } from "../page/drawn.ts";
import { isLatinFont } from "../page/fonts.ts";
import { isInFormula } from "../remedies/formulas.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import type { SourceFile } from "../source-file.ts";
import { characterAt } from "../typed.ts";
import { named } from "../unicode/names.ts";
import { atLine } from "../wording.ts";

interface Lost extends PlacedFault {
  readonly kind: "comment" | "dollar" | "tie" | "ignored" | "empty";
  /** The definition that drops it. */
  readonly definition?: number;
}

export const lostCharacter: Rule<Lost> = {
  code: "lost-character",
  severity: "warning",
  stage: "token",
  role: "cause",
  find,
  message,
  fix: () => "Write the command for the sign",
};

const [DOLLAR, PERCENT, LETTERS, TILDE] = [36, 37, 65, 126];

const isDigit = (byte: number): boolean => byte >= 48 && byte <= 57;

function* find(scene: Scene): Generator<Lost> {
  if (typesetOf(scene).length === 0) return;
  for (const file of scene.ownFiles) {
    yield* percentages(scene, file);
    yield* prices(scene, file);
    yield* tildes(scene, file);
    yield* ignored(scene, file);
  }
  yield* definedAsNothing(scene);
}

function isAfterText(scene: Scene, at: Spot): boolean {
  const glyph = glyphFrom(scene, at, -1);
  return glyph !== undefined && isLatinFont(scene, typesetOf(scene).occasion(glyph)) && !isInFormula(scene, at);
}

/** A number's percent sign with what reads like the rest of the sentence, or an escape in an address. */
function* percentages(scene: Scene, file: SourceFile): Generator<Lost> {
  const { bytes } = file;
  const nearDigits = file
    .offsetsOf([PERCENT])
    .filter((at) => isDigit(bytes[at - 1]) || (bytes[at - 1] >= LETTERS && isDigit(bytes[at + 1])));
  for (const at of file.live(nearDigits)) {
    const [before, after] = [scene.before(at), scene.after(at)];
    const isPercentage = /(^|[\s(~-])[\d.,]+$/.test(before) && /^( [a-z\x80-\xff]|[.,;)])/.test(after);
    if (!isPercentage && !(/:\/\/\S*\w$/.test(before) && /^\d[\dA-F]/.test(after))) continue;
    if (scene.catcode(PERCENT, at) !== Cat.Comment || !isAfterText(scene, at)) continue;
    yield { at, group: "comment", replacement: "\\%", kind: "comment" };
  }
}

/** Two prices make a formula of the words between them. */
function* prices(scene: Scene, file: SourceFile): Generator<Lost> {
  for (const at of file.live(file.offsetsOf([DOLLAR]).filter((start) => isDigit(file.bytes[start + 1])))) {
    const [between] = /^\d[\d.,]*( [a-z]{2,},?)+ (?=\$\d)/.exec(scene.after(at)) ?? [];
    if (!between || glyphFrom(scene, at) !== undefined || glyphFrom(scene, at, 1) === undefined) continue;
    if (isInFormula(scene, at) || scene.before(at).endsWith("\\")) continue;
    yield {
      at: { ...at, end: at.end + between.length + 1 },
      group: "dollar",
      replacement: `\\$${between}\\$`,
      kind: "dollar",
    };
  }
}

/** No one ties a slash to the next word. */
function* tildes(scene: Scene, file: SourceFile): Generator<Lost> {
  for (const slash of file.live(file.offsetsOf([47, TILDE]))) {
    const at = { ...slash, start: slash.end, end: slash.end + 1 };
    if (!/[^\s\\~]\/$/.test(scene.before(at)) || scene.catcode(TILDE, at) !== Cat.Active) continue;
    if (glyphFrom(scene, at) !== undefined || !isAfterText(scene, at)) continue;
    const replacement = scene.run.provenance.isLatex ? "\\textasciitilde{}" : "\\~{}";
    yield { at, group: "tie", replacement, kind: "tie" };
  }
}

/** Whether it can be seen, and the text on one side of it is on a page. */
function isMissed(scene: Scene, at: Spot): boolean {
  if (/[\p{C}\p{M}\p{Z}]/u.test(scene.unicode(at)) || glyphFrom(scene, at) !== undefined) return false;
  return [-2, -1, at.end - at.start, at.end - at.start + 1].some((far) => glyphFrom(scene, at, far) !== undefined);
}

function* ignored(scene: Scene, file: SourceFile): Generator<Lost> {
  if (file.survey.legacy || scene.japanese) return;
  const mayIgnore = (byte: number): boolean => scene.tex.eq.words[Page.Catcode + byte] === Cat.Ignored;
  for (const at of file.live(file.survey.wide.filter((start) => mayIgnore(file.bytes[start])))) {
    const isIgnored = scene.bytes(at).every((byte) => scene.catcode(byte, at) === Cat.Ignored);
    if (isIgnored && !scene.convertedBy(at) && isMissed(scene, at)) yield { at, group: "ignored", kind: "ignored" };
  }
}

function* definedAsNothing(scene: Scene): Generator<Lost> {
  const { origins, tex, run } = scene;
  const empty = new Map<number, boolean>();
  const isEmpty = (cs: number): boolean => {
    const { isMacro, tokens } = tex.eq.meanings[cs];
    if (!empty.has(cs)) empty.set(cs, isMacro && /^(\\relax|\{\})?$/.test(macroText(run.provenance, tokens)));
    return empty.get(cs)!;
  };
  for (const step of scene.steps(StepKind.Expanded)) {
    if (step >= -(run.excerpt?.earlierSteps ?? 0)) continue;
    const definition = expandedBy(origins, step);
    const spot = isEmpty(definition) ? scene.spot(step) : undefined;
    const at = scene.isOwn(spot) ? characterAt(scene, spot) : undefined;
    // Someone wrote that definition, so it may be meant.
    if (at && at.end - at.start > 1 && isMissed(scene, at)) yield { at, severity: "note", kind: "empty", definition };
  }
}

function message(scene: Scene, { at, kind, definition }: Lost): string {
  switch (kind) {
    case "comment":
      return "This % starts a comment, so the sign and the rest of the line are lost.";
    case "dollar":
      return "These two $ enclose a formula, so both are lost, and the words between them run together in italics.";
    case "tie":
      return "The ~ after this slash is TeX's space that does not break, so the page has a gap and no tilde.";
    case "ignored":
      return `${named(scene.unicode(at))} is lost, because its bytes have \\catcode 9 and are ignored.`;
    case "empty": {
      const declared = scene.spot(declaredAt(scene.tex.eq.meanings[definition!].tokens));
      const where = scene.isOwn(declared) ? atLine(scene, declared, at) : "";
      return `${named(scene.unicode(at))} is lost, because its definition${where} is empty.`;
    }
  }
}
