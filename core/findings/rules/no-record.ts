import type { Declaration } from "../../conversion/mubyte-table.ts";
import { StepKind } from "../../origins/origin-table.ts";
import { setCharacters } from "../glyphs.ts";
import { passesForAscii, retypingInAscii } from "../remedies/retyping.ts";
import { asciiSpelling, SPELL_IN_ASCII } from "../remedies/spelling.ts";
import type { PlacedFault, Rule } from "../rule.ts";
import { keyOf, type Scene } from "../scene.ts";
import { type Sighting, sightings } from "../sightings.ts";
import { atLine, caretForm, outputName, shownOrIntroduced, targetOf } from "../wording.ts";

/** A character without a record, by what became of its bytes. */
type Uncovered = PlacedFault &
  (
    | { readonly kind: "caught"; readonly catchAll: Declaration }
    | { readonly kind: "printed"; readonly sighting: Sighting }
    | { readonly kind: "typeset"; readonly font: number }
  );

export const noRecord: Rule<Uncovered> = {
  code: "no-record",
  severity: "warning",
  stage: "mubyte-in",
  role: "cause",
  find,
  message,
  fix: (scene, _fault, group) => [retypingInAscii(scene, group), SPELL_IN_ASCII],
};

function* find(scene: Scene): Generator<Uncovered> {
  yield* caught(scene);
  yield* printed(scene);
  yield* typeset(scene);
}

/** A record that inserts a macro at a lead byte is a catch-all for the characters that have none. */
function* caught(scene: Scene): Generator<Uncovered> {
  const inFiles = scene.once(sightings).filter(({ stream }) => stream.kind === "written" || stream.kind === "specials");
  const written = new Set(inFiles.map(({ at }) => keyOf(at)));
  for (const step of scene.steps(StepKind.MubyteIn)) {
    const record = scene.record(step);
    const at = record.keep >= 0 && record.bytes.length === 1 ? scene.characterAround(scene.spot(step)) : undefined;
    if (!at) continue;
    const replacement = written.has(keyOf(at)) ? undefined : asciiSpelling(scene, at);
    yield { at, group: `${at.file} ${passesForAscii(scene, at)}`, replacement, kind: "caught", catchAll: record };
  }
}

function* printed(scene: Scene): Generator<Uncovered> {
  for (const sighting of scene.once(sightings)) {
    const { at, part, caret, output } = sighting;
    if (!at || part < 0 || !caret || !scene.decodesUtf8(at) || scene.firedAt(at)) continue;
    yield { at, group: "printed", output, kind: "printed", sighting };
  }
}

function* typeset(scene: Scene): Generator<Uncovered> {
  for (const [{ at, font, output }] of scene.once(setCharacters)) {
    if (!scene.decodesUtf8(at) || scene.firedAt(at)) continue;
    yield {
      at,
      group: `${at.file} ${passesForAscii(scene, at)}`,
      output,
      replacement: asciiSpelling(scene, at, font),
      kind: "typeset",
      font,
    };
  }
}

function message(scene: Scene, fault: Uncovered): string {
  return `No \\mubyte record covers ${shownOrIntroduced(scene, fault.at)}, so ${outcome(scene, fault)}.`;
}

function outcome(scene: Scene, fault: Uncovered): string {
  switch (fault.kind) {
    case "caught": {
      const { at, catchAll } = fault;
      return `the catch-all${atLine(scene, catchAll.origin, at)} hands its bytes to ${targetOf(scene, catchAll)}`;
    }
    case "printed": {
      const { stream, codes } = fault.sighting;
      return `its bytes stay separate codes, and ${outputName(stream)} gets ${caretForm(codes)}`;
    }
    case "typeset":
      return `each of its bytes goes to the font ${scene.tex.fonts[fault.font].name} as a character`;
  }
}
