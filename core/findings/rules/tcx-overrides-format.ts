import { hex } from "../../bytes/hex.ts";
import { inert } from "../../conversion/inert-text.ts";
import { Page, PAGE_SIZE } from "../../tex/data/state/slots.ts";
import type { State } from "../../tex/data/state/state.ts";
import { isInitial, startOf, WITHOUT_TCX } from "../fixes.ts";
import type { Fault, Rule } from "../rule.ts";
import type { Scene } from "../scene.ts";
import { type Sighting, sightings } from "../sightings.ts";
import { caretForm, outputName } from "../wording.ts";

/** An entry of the format's tables that the TCX file replaced. `stage` says of which. */
type Lost = Fault & { readonly code: number } & (
    | { readonly stage: "printability"; readonly sighting: Sighting }
    | { readonly stage: "xord" | "xchr"; readonly inFormat: number; readonly inJob: number }
  );

export const tcxOverridesFormat: Rule<Lost> = {
  code: "tcx-overrides-format",
  severity: "warning",
  stage: "xord",
  role: "cause",
  find,
  message,
  fix: () => WITHOUT_TCX,
};

const PAGES = { xord: Page.Xord, xchr: Page.Xchr };

function* find(scene: Scene): Generator<Lost> {
  if (!scene.format || scene.tex.host.tcxPath === undefined) return;
  yield* lostPrintability(scene, scene.format);
  yield* lostTranslations(scene, scene.format);
}

function* lostPrintability(scene: Scene, format: State): Generator<Lost> {
  for (const sighting of scene.once(sightings)) {
    const { at, caret, codes, origin, output } = sighting;
    if (!caret || !isInitial(scene, scene.origins.detail(origin))) continue;
    const code = codes.find((each) => format.eq.words[Page.Xprn + each] !== 0);
    if (code !== undefined) yield { at, output, group: "xprn", stage: "printability", code, sighting };
  }
}

function* lostTranslations(scene: Scene, format: State): Generator<Lost> {
  const atStart = (slot: number): number =>
    scene.wasChanged(slot) ? scene.run.provenance.timeline.at(slot, format.origins.clock).value : scene.tex.int(slot);
  const entry = (stage: "xord" | "xchr", code: number) => {
    const slot = PAGES[stage] + code;
    return { stage, code, inFormat: format.eq.words[slot], inJob: atStart(slot) };
  };
  const lostIn = (stage: "xord" | "xchr") =>
    Array.from({ length: PAGE_SIZE }, (_, code) => entry(stage, code)).filter(
      ({ code, inFormat, inJob }) => inFormat !== code && inFormat !== inJob,
    );

  const xord = lostIn("xord");
  const affected = scene.ownFiles.flatMap((file) => [
    ...file.live(xord.flatMap(({ code }) => file.offsetsOf([code])).sort((a, b) => a - b)),
  ]);
  for (const at of affected) yield { at, severity: "warning", ...entry("xord", scene.bytes(at)[0]) };
  if (affected.length > 0) return;
  const first = xord.at(0) ?? lostIn("xchr").at(0);
  const [start] = scene.ownFiles[0]?.live([0]) ?? [];
  if (first && start) yield { at: startOf(start), severity: first.stage === "xord" ? "note" : "warning", ...first };
}

function message({ run }: Scene, fault: Lost): string {
  const opening = `The TCX file ${inert(run.job.tcx ?? "")} replaces the format's own`;
  if (fault.stage === "printability") {
    const { stream, codes } = fault.sighting;
    return (
      `${opening} tables, in which ${hex(fault.code)} was printable, ` +
      `so ${outputName(stream)} gets ${caretForm(codes)}.`
    );
  }
  const { stage, code, inJob, inFormat } = fault;
  const verb = stage === "xord" ? "read" : "written";
  return `${opening} xord and xchr, so ${hex(code)} is ${verb} as ${hex(inJob)} instead of ${hex(inFormat)}.`;
}
