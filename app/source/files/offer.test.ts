import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../store/project.ts";
import { offerFor } from "./offer.ts";

const ENGINES = ["tex", "csplain", "uptex"];
const PLAIN = { format: "texlive" };

test.each([
  ["csplain's command", "\\chyph", {}, true, "csplain"],
  ["text without fonts", "Good day.\n\\bye", {}, false, "plain TeX"],
  ["text without fonts, with encTeX", "\\mubytein=1\nGood day.\n\\bye", {}, false, "csplain"],
  ["Japanese under plain", "こんにちは\\bye", PLAIN, true, "upTeX"],
  ["a first line", "%& -translate-file=cp227\n\\bye", PLAIN, false, "plain TeX -translate-file=cp227.tcx"],
  ["only messages", "\\def\\a{\nsome text}\\message{\\a}\\bye", {}, false, undefined],
  ["a document that does well as it is", "\\input opmac \\bye", PLAIN, false, undefined],
  ["-ini", "Good day. \\chyph", { format: "none" }, true, undefined],
])("the offer for %s", (_, text, settings, hasFaults, title) => {
  const files = [{ name: "a.tex", bytes: new TextEncoder().encode(text) }];
  const offer = offerFor({ files, main: "a.tex", settings: { ...DEFAULT_SETTINGS, ...settings } }, ENGINES, hasFaults);
  expect(offer && offer.change.title).toBe(title);
});

test("without TeX Live, the lack of fonts is still told", () => {
  const files = [{ name: "a.tex", bytes: new TextEncoder().encode("Good day.\n\\bye") }];
  expect(offerFor({ files, main: "a.tex", settings: DEFAULT_SETTINGS }, [], false)).toEqual({
    text: "The starter format has no fonts, so this text is not set.",
  });
});
