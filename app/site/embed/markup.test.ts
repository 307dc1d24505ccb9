import { expect, it } from "vitest";
import { dedent, jobOfMarkup } from "./markup.ts";
import { readEmbedOptions } from "./options.ts";

const attributes = (given: Record<string, string>) => (name: string) => given[name] ?? null;

it("gives LaTeX its format and as many passes as it needs, and leaves other engines at one", () => {
  const settingsOf = (engine) => jobOfMarkup(attributes({ engine }), [{ text: "x" }]).project.settings;
  expect(settingsOf("pdflatex")).toMatchObject({ format: "texlive", passes: "auto" });
  expect(settingsOf("csplain")).toMatchObject({ format: "starter", passes: 1 });
});

it("takes off the page's indentation and keeps the source's", () => {
  expect(dedent("\n    \\def\\a{%\n      b}\n\n    \\bye\n  ")).toBe("\\def\\a{%\n  b}\n\n\\bye\n");
  expect(dedent("")).toBe("\n");
});

it("makes a job of attributes and texts", () => {
  const given = attributes({ engine: "uptex", "eight-bit": "", passes: "2" });
  const { project } = jobOfMarkup(given, [{ text: "č" }, { name: "b.tex", text: "b" }]);
  expect(project.main).toBe("job.tex");
  expect(project.files.map(({ bytes }) => [...bytes])).toEqual([
    [0xc4, 0x8d, 10],
    [0x62, 10],
  ]);
  expect(project.settings).toMatchObject({ engine: "uptex", format: "starter", eightBit: true, passes: 2 });
});

it("takes line widths from attributes, and refuses those that TeX would", () => {
  const settingsOf = (given) => jobOfMarkup(attributes(given), [{ text: "a" }]).project.settings;
  expect(settingsOf({ "max-print-line": "100" })).toMatchObject({ maxPrintLine: 100, errorLine: undefined });
  expect(() => settingsOf({ "error-line": "wide" })).toThrow(/line widths/);
});

it("selects the text to follow, counting bytes", () => {
  const { selection } = jobOfMarkup(attributes({ follow: "čaj" }), [{ text: "  % č\n  čaj" }]);
  expect(selection).toEqual({ kind: "source", file: "job.tex", offset: 5 });
});

it("refuses an unknown engine, and two files of one name", () => {
  expect(() => jobOfMarkup(attributes({ engine: "luatex" }), [{ text: "" }])).toThrow(/engine/);
  expect(() => jobOfMarkup(attributes({}), [{ text: "" }, { text: "" }])).toThrow(/data-name/);
});

it("reads a frame's options, and ignores what it does not know", () => {
  expect(readEmbedOptions("?embed&panes=output,later+tables&readonly&theme=dark&tab=log")).toEqual({
    panes: ["tables", "output"],
    readOnly: true,
    theme: "dark",
    tab: "log",
  });
  expect(readEmbedOptions("?embed&theme=pink")).toEqual({ panes: ["source", "output", "journey"], readOnly: false });
});
