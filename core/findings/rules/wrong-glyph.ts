import { hex } from "../../bytes/hex.ts";
import { inert } from "../../conversion/inert-text.ts";
import { fontLayout } from "../../encodings/font-layouts.ts";
import { StepKind } from "../../origins/origin-table.ts";
import { Tie } from "../../origins/ties.ts";
import { glyphs } from "../glyphs.ts";
import { type Drawn, drawnAmiss, typesetOf } from "../page/drawn.ts";
import { fontTitle, isLatinFont, markOf, textDrawn } from "../page/fonts.ts";
import { layoutOf } from "../page/layouts.ts";
import { isInFormula } from "../remedies/formulas.ts";
import { retypingInAscii } from "../remedies/retyping.ts";
import { characterOfCommand } from "../remedies/spelling.ts";
import type { Fault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { folded, looksLike } from "../unicode/look-alikes.ts";
import { isWideCharacter, textOf, utf8Of } from "../utf8.ts";
import { commandAt, shown } from "../wording.ts";

interface OtherGlyph extends Fault {
  /** What chose the slot. */
  readonly by: "table" | "definition" | "command";
  readonly font: number;
  readonly slot: number;
  readonly meant: string;
  readonly drawn: string;
}

export const wrongGlyph: Rule<OtherGlyph> = {
  code: "wrong-glyph",
  severity: "warning",
  stage: "font",
  role: "cause",
  find,
  message,
  fix: (scene, _fault, group) => retypingInAscii(scene, group),
};

const BACKSLASH = 92;

const isLetter = (text: string): boolean => /^[\p{Lu}\p{Ll}]$/u.test(text);

/** Small capitals and case changes count as the same, and so do letters that two scripts share. */
function differs(meant: string, drawn: string): boolean {
  if (meant === drawn || folded(meant) === folded(drawn)) return false;
  return !looksLike(meant, drawn) && !looksLike(folded(meant), folded(drawn));
}

function* find(scene: Scene): Generator<OtherGlyph> {
  yield* byTable(scene);
  for (const drawn of drawnAmiss(scene, (each) => each.tie === Tie.Character && isAsMeant(scene, each))) {
    const fault = drawn.tie === Tie.Character ? byDefinition(scene, drawn) : byCommand(scene, drawn);
    if (fault) yield fault;
  }
}

function* byTable(scene: Scene): Generator<OtherGlyph> {
  for (const { origin, font, slot, missing, output } of scene.once(glyphs)) {
    const step = missing ? undefined : scene.stepIn(origin, StepKind.MubyteIn);
    if (step === undefined) continue;
    const record = scene.record(step);
    if (record.toControlSequence || record.target !== slot || !isWideCharacter(record.bytes)) continue;
    const [meant, drawn] = [textOf(record.bytes), layoutOf(scene, font).text(slot)];
    if (drawn === undefined || !(isLetter(meant) || isLetter(drawn)) || !differs(meant, drawn)) continue;
    yield { at: scene.spot(origin), group: layoutOf(scene, font).name, output, by: "table", font, slot, meant, drawn };
  }
}

const meantBy = (scene: Scene, { at }: Drawn): string =>
  isWideCharacter(scene.bytes(at)) && !scene.file(at.source).survey.legacy ? scene.unicode(at) : "";

function isAsMeant(scene: Scene, each: Drawn): boolean {
  const meant = meantBy(scene, each);
  return meant === "" || meant === textDrawn(scene, each);
}

/** Macros may make any symbol of a sign, and may add to a bare letter what is no glyph, such as a stroke. */
function byDefinition(scene: Scene, each: Drawn): OtherGlyph | undefined {
  const { at, font, output } = each;
  const meant = meantBy(scene, each);
  const mayBeMisplaced = /^[\p{P}\p{Lu}\p{Ll}]$/u.test(meant) && output.end - output.start === 1;
  const drawn = isLetter(meant) || mayBeMisplaced ? textDrawn(scene, each) : undefined;
  if (!drawn || !differs(meant, drawn) || (meant === "’" && drawn === "′")) return undefined;
  const isOtherLetter = isLetter(meant) && drawn >= "\x80" && isLetter(drawn);
  // In a formula, the slot that a command for text asks for goes by its \mathcode.
  if (!isOtherLetter && !(mayBeMisplaced && isInFormula(scene, at))) return undefined;
  return {
    at,
    group: "definition",
    output,
    by: "definition",
    font,
    slot: typesetOf(scene).byte(output.start),
    meant,
    drawn,
  };
}

const plainLayout = () => fontLayout("TeX text");

/** Plain TeX's accents and letters name slots of Computer Modern, whatever the font. */
function byCommand(scene: Scene, each: Drawn): OtherGlyph | undefined {
  const { at, font, output } = each;
  if (scene.bytes(at)[0] !== BACKSLASH || scene.run.provenance.isLatex || output.end - output.start > 1)
    return undefined;
  const named = characterOfCommand(scene.text(at).slice(1));
  const slot = typesetOf(scene).byte(output.start);
  const meant = named && scene.once(plainLayout).text(slot);
  if (!meant || (markOf(meant) ?? meant) !== named) return undefined;
  const drawn = textDrawn(scene, each);
  if (!drawn || !differs(named, markOf(drawn) ?? drawn) || !isLatinFont(scene, font)) return undefined;
  return { at, group: `command ${layoutOf(scene, font).name}`, output, by: "command", font, slot, meant, drawn };
}

function message(scene: Scene, { at, by, font, slot, meant, drawn }: OtherGlyph): string {
  const outcome = `${fontTitle(scene, font)} has ${inert(drawn)} in that slot`;
  switch (by) {
    case "table":
      return `The table turns ${shown(utf8Of(meant))} into code ${hex(slot)}, but ${outcome}.`;
    case "command":
      return `${commandAt(scene, at!)} takes ${meant} from slot ${hex(slot)}, as in Computer Modern, but ${outcome}.`;
    case "definition":
      return (
        `${shown(utf8Of(meant))} is drawn as ${inert(drawn)}: ` +
        `its definition picks slot ${hex(slot)} of ${fontTitle(scene, font)}.`
      );
  }
}
