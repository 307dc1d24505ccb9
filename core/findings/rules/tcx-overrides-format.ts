import { inert } from "../../conversion/inert-text.ts";
import { Page, PAGE_SIZE } from "../../tex/data/state/slots.ts";
import { isInitial, startOf, WITHOUT_TCX } from "../fixes.ts";
import type { Rule } from "../rule.ts";
import { sightings } from "../sightings.ts";
import { caretForm, hex, outputName } from "../wording.ts";

export const tcxOverridesFormat: Rule = {
  code: "tcx-overrides-format",
  severity: "warning",
  stage: "xord",
  role: "cause",
  *find(scene) {
    const { format, tex, run } = scene;
    if (!format || tex.host.tcxPath === undefined) return;
    const atStart = (slot: number): number =>
      scene.wasChanged(slot) ? run.provenance.timeline.at(slot, format.origins.clock).value : tex.int(slot);
    const lostIn = (page: Page): number[] =>
      [...Array(PAGE_SIZE).keys()].filter(
        (code) => ![code, atStart(page + code)].includes(format.eq.words[page + code]),
      );
    const [xord, xchr] = [lostIn(Page.Xord), lostIn(Page.Xchr)];
    for (const { at, caret, codes, origin, stream, output } of scene.once(sightings)) {
      const code =
        caret && isInitial(scene, scene.origins.detail(origin))
          ? codes.find((each) => format.eq.words[Page.Xprn + each] !== 0)
          : undefined;
      if (code === undefined) continue;
      const message = `The TCX file ${inert(run.job.tcx ?? "")} replaces the format's own tables, in which ${hex([code])} was printable, so ${outputName(stream)} gets ${caretForm(codes)}.`;
      yield { at, output, group: "xprn", explain: () => ({ message, stage: "printability", fix: WITHOUT_TCX }) };
    }
    if (xord.length + xchr.length === 0) return;
    const affected = scene.ownFiles.flatMap((file) => [
      ...file.live(xord.flatMap((byte) => file.offsetsOf([byte])).sort((a, b) => a - b)),
    ]);
    for (const at of affected.length > 0 ? affected : (scene.ownFiles[0]?.live([0]) ?? [])) {
      const page = xord.length > 0 ? Page.Xord : Page.Xchr;
      const code = affected.length > 0 ? scene.bytes(at)[0] : (xord[0] ?? xchr[0]);
      yield {
        at: affected.length > 0 ? at : startOf(at),
        severity: affected.length > 0 || xord.length === 0 ? "warning" : "note",
        explain: () => ({
          message: `The TCX file ${inert(run.job.tcx ?? "")} replaces the format's own xord and xchr, so ${hex([code])} is ${page === Page.Xord ? "read" : "written"} as ${hex([atStart(page + code)])} instead of ${hex([format.eq.words[page + code]])}.`,
          stage: page === Page.Xord ? "xord" : "xchr",
          fix: WITHOUT_TCX,
        }),
      };
    }
  },
};
