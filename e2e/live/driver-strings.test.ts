import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import type { FinishedRun } from "../../core/run/finished-run.ts";
import { bundled } from "./bundled.ts";
import { describeLive, inScratchFolder } from "./compare.ts";

const r = String.raw;
let built;

function runText(engine: string, text: string, passes = 1): FinishedRun {
  const run = (built ??= bundled("e2e/live/run-passes.ts")).runPasses(engine, Buffer.from(text), passes);
  expect(run.errors).toEqual([]);
  return run;
}

const listed = (run: FinishedRun): string[] =>
  run
    .documentStrings()
    .filter(({ kind, key, text }) => kind === "bookmark" || (text !== "" && key !== "Creator"))
    .map(({ kind, key, depth, page, text }) => (kind === "bookmark" ? `${depth} ${page} ${text}` : `${key} ${text}`));

/** qpdf gives a string that does not look like text in hexadecimal. Where we show U+FFFD, some CMaps give U+0000. */
const textOf = (value: string): string =>
  Buffer.from(value.slice(2), value.startsWith("b:") ? "hex" : "utf8")
    .toString(value.startsWith("b:") ? "latin1" : "utf8")
    .replaceAll("\0", "\ufffd");

/** What the real engine, dvipdfmx and qpdf make of the document. */
function realList(engine: string, text: string, passes = 1): string[] {
  const { outlines, qpdf } = inScratchFolder((cwd) => {
    writeFileSync(join(cwd, "job.tex"), text);
    for (let pass = 0; pass < passes; pass++) execFileSync(engine, ["-interaction=batchmode", "job"], { cwd });
    execFileSync("dvipdfmx", ["-q", "job"], { cwd, stdio: "ignore" });
    return JSON.parse(execFileSync("qpdf", ["--json", "--warning-exit-0", "job.pdf"], { cwd, encoding: "utf8" }));
  });
  const objects = qpdf[1];
  const fields = Object.entries<string>(objects[`obj:${objects.trailer.value["/Info"]}`].value)
    .filter(([key, value]) => !/Creat|Producer/.test(key) && value !== "u:")
    .map(([key, value]) => `${key.slice(1)} ${textOf(value)}`);
  const flattened = ({ title, destpageposfrom1: page, kids }, depth: number): string[] => [
    `${depth} ${page ? page - 1 : undefined} ${title.replaceAll("\0", "\ufffd")}`,
    ...kids.flatMap((kid) => flattened(kid, depth + 1)),
  ];
  return [...fields, ...outlines.flatMap((outline) => flattened(outline, 0))];
}

const bookmark = (level: string, title: string) =>
  r`\special{pdf:outline ${level} <</Title ${title} /Dest [@thispage /Fit]>>}`;
const plain = (cmap: string) =>
  [
    r`\def\eat#1{}\edef\bs{\expandafter\eat\string\\}`,
    cmap && r`\special{pdf:tounicode ${cmap}}`,
    r`\special{pdf:docinfo <</Author (表示 \bs(1\bs)) /Title <FEFF0159> /Zone (abc)>>}`,
    bookmark("1", "(はじめに)"),
    bookmark("2", r`(A\bs101 (B) 〜−①)`),
    r`x\vfill\eject y`,
    bookmark("[-] 2", "<4142>"),
    bookmark("1", r`(\bs376\bs377\bs001Y)`),
    r`\special{pdf:dest (far) [@thispage /Fit]}\special{pdf:out 1 <</Title (名) /A <</S /GoTo /D (far)>> >>}`,
    r`\bye`,
  ].join("\n");

describeLive("specials for dvipdfmx", ["ptex", "uptex", "dvipdfmx", "qpdf", "pxjahyper.sty"], () => {
  it.each([
    ["ptex", "EUC-UCS2"],
    ["ptex", ""],
    ["ptex", "90ms-RKSJ-UCS2"],
    ["ptex", "UTF8-UCS2"],
    ["ptex", "No-Such-CMap"],
    ["uptex", "UTF8-UTF16"],
    ["uptex", "EUC-UCS2"],
    ["uptex", ""],
  ])("give the real bookmarks and information under %s with the CMap '%s'", (engine, cmap) => {
    expect(listed(runText(engine, plain(cmap)))).toEqual(realList(engine, plain(cmap)));
  });

  it("give the real ones under platex with hyperref and pxjahyper", () => {
    const text = r`\documentclass[dvipdfmx]{article}\usepackage{hyperref}\usepackage{pxjahyper}\hypersetup{pdftitle={表題}}
      \begin{document}\section{はじめに}\newpage\subsection{背景 é}\end{document}`;
    expect(listed(runText("platex", text, 2))).toEqual(realList("platex", text, 2));
  });

  it("lead from a bookmark's character, by way of the CMap, to the text that was typed", () => {
    const run = runText("ptex", plain("EUC-UCS2"));
    const { characters, cmap } = run.documentStrings().find(({ kind }) => kind === "bookmark")!;
    const { source, steps, summary } = run.journey("specials", characters[1].output.start + 1)!;
    expect(cmap).toMatchObject({ name: "EUC-UCS2", found: true });
    expect(Buffer.from(run.source("job.tex")!.subarray(source!.start, source!.end)).toString()).toBe("じ");
    expect(steps.at(-2)).toMatchObject({ bytes: [0x30, 0x58], cause: { file: "job.tex", line: 2 } });
    expect(summary).toContain("dvipdfmx converts a bookmark by the CMap EUC-UCS2, and a viewer shows じ (U+3058).");
  });
});
