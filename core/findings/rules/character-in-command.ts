import { Page } from "../../tex/data/state/slots.ts";
import { Cat } from "../../tex/data/tokens.ts";
import { commandText } from "../errors/command-text.ts";
import { causesOfErrors } from "../errors/folding.ts";
import { editing, isInitial, startOf } from "../fixes.ts";
import { startingBodyWith } from "../remedies/preamble.ts";
import { inAscii } from "../remedies/renaming.ts";
import { retyping, retypingInAscii } from "../remedies/retyping.ts";
import type { Offer, PlacedFault, Rule } from "../rule.ts";
import type { Scene, Spot } from "../scene.ts";
import { characterAt } from "../typed.ts";
import { lookAlikeAt } from "../unicode/look-alikes.ts";
import { introduced, madeActive, quotedError } from "../wording.ts";

interface Suspect extends PlacedFault {
  readonly suspectedOf: number;
  readonly isShorthand: boolean;
}

/**
 * For errors that no origin ties to a character: one in the failing command may still be to blame, and a trial
 * tells.
 */
export const characterInCommand: Rule<Suspect> = {
  code: "character-in-command",
  severity: "error",
  stage: "token",
  find,
  message,
  fix,
};

/** Each suspect costs trials, and later errors mostly follow from the first. */
const ERRORS_LOOKED_INTO = 3;

function isShorthand(scene: Scene, at: Spot): boolean {
  const text = scene.text(at);
  if (!/^[!"'*+,./:;<=>?`|-]$/.test(text)) return false;
  const slot = Page.Catcode + text.charCodeAt(0);
  // Loading a font changes categories for a moment, which may hide what the line began with.
  const settings = [scene.setting(slot, at), scene.run.provenance.timeline.at(slot, at.clock)];
  return settings.some(({ value, cause }) => value === Cat.Active && !isInitial(scene, cause));
}

/** As a key or a name is, in an error that says it is unknown. */
const isQuoted = (scene: Scene, at: Spot, error: number): boolean =>
  at.end - at.start > 1 && scene.run.errors[error].message.includes(scene.unicode(at));

const plainForm = (scene: Scene, at: Spot): string | undefined => lookAlikeAt(scene, at) ?? inAscii(scene.unicode(at));

function* find(scene: Scene): Generator<Suspect> {
  const causes = scene.once(causesOfErrors);
  const open = [...scene.tex.errors.entries()].filter(([index]) => causes[index] === undefined);
  for (const [index, error] of open.slice(0, ERRORS_LOOKED_INTO)) {
    const command = commandText(scene, error);
    for (let start = command?.start ?? 0; command && start < command.end;) {
      const at = characterAt(scene, { ...command, start });
      const fault = { at, group: scene.text(at), suspectedOf: index };
      if (isShorthand(scene, at)) yield { ...fault, isShorthand: true };
      else if (lookAlikeAt(scene, at) !== undefined || isQuoted(scene, at, index))
        yield { ...fault, isShorthand: false };
      start = at.end;
    }
  }
}

function message(scene: Scene, { at, suspectedOf, isShorthand }: Suspect): string {
  const failure = quotedError(scene, suspectedOf);
  return isShorthand
    ? `${madeActive(scene, at)}, and this command needs it as a plain character, so it fails with ${failure}.`
    : `This command holds ${introduced(scene, at)}, and so fails with ${failure}.`;
}

function fix(scene: Scene, { at, isShorthand }: Suspect, group: readonly Suspect[]): Offer[] {
  if (!isShorthand) return [retypingInAscii(scene, group, plainForm)];
  const sign = scene.text(at);
  const line = startOf(scene.file(at.source).line(at.line));
  return [
    retyping(scene, "Put \\string before it", group, () => `\\string${sign}`),
    scene.run.provenance.isLatex
      ? startingBodyWith(scene, `Add \\shorthandoff{${sign}}`, [`\\shorthandoff{${sign}}`])
      : editing(scene, `Give ${sign} \\catcode 12`, [[line, `\\catcode\`\\${sign}=12\n`]]),
  ];
}
