import { hex } from "../../bytes/hex.ts";
import { NO_ORIGIN, type Origin, StepKind } from "../../origins/origin-table.ts";
import { Page } from "../../tex/data/state/slots.ts";
import { type Breakage, breakages } from "../broken-log.ts";
import type { Fix } from "../finding.ts";
import { isFromTcx, isInitial } from "../fixes.ts";
import { layoutOf } from "../page/layouts.ts";
import type { Fault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { atLine, outputName } from "../wording.ts";

interface RawSlot extends Fault {
  readonly breakage: Breakage;
  readonly font: number;
  readonly slot: number;
  /** The setting that makes the byte printable. */
  readonly cause: Origin;
}

export const logFontSlot: Rule<RawSlot> = {
  code: "log-font-slot",
  severity: "warning",
  stage: "printability",
  find,
  message,
  fix,
};

function* find(scene: Scene): Generator<RawSlot> {
  const { origins } = scene;
  for (const breakage of scene.once(breakages)) {
    const { reason, output, origin, at } = breakage;
    if (reason !== "slot") continue;
    const glyph = scene.slotStepIn(origin)!;
    const cause = origins.kind(origin) === StepKind.Verbatim ? origins.detail(origin) : NO_ORIGIN;
    // LaTeX's own format asks for this, so it is no fault of the document.
    const severity = scene.run.provenance.isLatex ? "note" : "warning";
    yield { at, output, severity, breakage, font: origins.detail(glyph), slot: origins.code(glyph), cause };
  }
}

/** Undefined where the setting is an assignment. */
function optionBehind(scene: Scene, cause: Origin): string | undefined {
  if (isFromTcx(scene, cause)) return "the TCX file";
  return scene.run.job.eightBit && isInitial(scene, cause) ? "-8bit" : undefined;
}

function message(scene: Scene, { at, font, slot, cause, breakage: { stream, bytes } }: RawSlot): string {
  const drawn = layoutOf(scene, font).text(slot);
  const glyph = drawn ? ` (${drawn})` : "";
  const setting = optionBehind(scene, cause) ?? `the setting${atLine(scene, cause, at)}`;
  return (
    `TeX shows slot ${hex(slot)} of the font ${scene.tex.fonts[font].name}${glyph} ` +
    `as the raw byte ${hex(bytes[0])}, which ${setting} makes printable, so ${outputName(stream)} is not valid UTF-8.`
  );
}

function fix(scene: Scene, { slot, cause }: RawSlot): Fix | undefined {
  // With no text above 127, the options do nothing but make such slots printable.
  const isAscii = scene.ownFiles.every(({ survey: { wide, invalid } }) => wide.length + invalid.length === 0);
  if (!optionBehind(scene, cause) || !isAscii || scene.steps(StepKind.Xord).length > 0) return undefined;
  if (scene.format?.eq.words[Page.Xprn + slot]) return undefined;
  return { title: "Print such bytes in ^^ notation", edits: [], settings: { tcx: undefined, eightBit: false } };
}
