import { describe, expect, it } from "vitest";
import type { Run } from "../internal-api.ts";
import { outputOf, run } from "../tex/jobs.testing.ts";

const r = String.raw;
const TABLE = `${r`\mubyte ^^e8 ^^c4^^8d\endmubyte \mubytein=1`}\n`;

function sourceText(result: Run, offset = 0, output = "job.out") {
  const { file, start, end } = result.journey(output, offset)!.source!;
  return new TextDecoder().decode(result.source(file)!.subarray(start, end));
}

describe("an origin survives", () => {
  it.each([
    ["macro arguments", r`\def\a#1{\out{#1}}\a č`, 0],
    ["\\edef", r`\edef\a{č}\edef\b{\a}\out{\b}`, 0],
    ["\\uppercase", r`\uccode232=200 \uppercase{\out{č}}`, 0],
    ["\\string", r`\out{\string č}`, 0],
    ["\\meaning", r`\def\a{č}\out{\meaning\a}`, 8],
    ["\\meaning of a character", r`\out{\meaning č}`, 14],
    ["\\csname", r`\out{\expandafter\string\csname ač\endcsname}`, 2],
    ["a name", r`\catcode232=11 \out{\noexpand\ačb}`, 2],
    ["\\scantokens", r`\scantokens{\out{č}}`, 0],
    ["\\pdfescapestring", r`\out{\pdfescapestring{ač}}`, 3],
    ["\\pdfescapename", r`\out{\pdfescapename{ač}}`, 1],
    ["hexadecimal and back", r`\out{\pdfunescapehex{\pdfescapehex{ač}}}`, 1],
    ["\\pdfmatch", r`\out{\pdfmatch{[^a]}{ača}\pdflastmatch0}`, 4],
    ["a box", r`\setbox0\hbox{\write1{č}}\shipout\copy0`, 0],
    ["a written file", r`\immediate\openout2=b \immediate\write2{\noexpand\out{č}}\immediate\closeout2 \input b`, 0],
  ])("%s", (_, text, offset) => {
    expect(sourceText(run(TABLE + text), offset)).toBe("č");
  });

  it("a second run", () => {
    const previous = run(r`${TABLE}\mubyteout=1 \immediate\openout2=toc \immediate\write2{\noexpand\out{č}}`);
    const journey = run(r`${TABLE}\input toc`, { previous }).journey("job.out", 0)!;
    expect(journey.source).toEqual(previous.journey("toc.tex", 6)!.source);
    expect(journey.steps.map(({ stage }) => stage)).toContain("read-back");
  });
});

it("tells every stage of a ^^ form, and why", () => {
  const journey = run(`${TABLE}\\mubyteout=1\n\\mubyteout=0\n\\out{ač}`).journey("job.out", 3)!;
  expect(journey.output).toEqual({ output: "job.out", start: 1, end: 5 });
  expect(journey.steps.map(({ stage, rule, bytes, cause }) => [stage, rule, bytes, cause?.line])).toEqual([
    ["file", "job.tex:6", [0xc4, 0x8d], undefined],
    ["xord", "same", [0xc4, 0x8d], undefined],
    ["mubyte-in", "\\mubyte", [0xe8], 3],
    ["token", "other", [0xe8], undefined],
    ["mubyte-out", "\\write, \\mubyteout=0", [0xe8], 5],
    ["printability", "\\xprncode 0", [...Buffer.from("^^e8")], undefined],
    ["output", "job.out", [...Buffer.from("^^e8")], undefined],
  ]);
  expect(journey.summary).toBe("Printed as ^^e8 because output conversion was off at line 5.");
});

it("blames the write that a character was read back from", () => {
  const text = r`${TABLE}\mubyteout=1 {\mubyteout=0 \immediate\openout2=b \immediate\write2{\noexpand\out{č}}}\immediate\closeout2 \input b`;
  expect(run(text).journey("job.out", 0)!.summary).toBe(
    "Printed as C4 8D by the \\mubyte record at line 3. It was read back from a file written with output conversion off at line 4.",
  );
});

it("lists origins that cover each text output without gaps", () => {
  const result = run(r`${TABLE}\xchrcode97=98 \mubytelog=1 \message{${"ač".repeat(40)}}\out{č\the\count0}\undefined č`);
  for (const { name, bytes } of result.outputs.filter(({ kind }) => ["terminal", "log", "written"].includes(kind))) {
    const entries = result.origins().filter(({ output }) => output === name);
    expect(entries.map(({ start }) => start)).toEqual([0, ...entries.slice(0, -1).map(({ end }) => end)]);
    expect(entries.at(-1)!.end).toBe(bytes.length);
  }
});

it("goes from a source character to all that it became", () => {
  const result = run(r`${TABLE}\def\a{č}\out{\a x\a}`);
  const { start } = result.journey("job.out", 0)!.source!;
  expect(result.journeysFrom("job.tex", start + 1).map(({ output }) => output!.start)).toEqual([0, 5]);
  expect(result.convertedRuns("job.tex")).toEqual([{ start, end: start + 2, record: 0 }]);
});

it("shows the tables as they were after a line", () => {
  const result = run(
    [r`\mubyte x Q\endmubyte`, r`{\catcode81=12 \mubyte y Q\endmubyte`, r`}\mubyte QQ\endmubyte`].join("\n"),
  );
  const after = (line: number) => {
    const { records, catcodes } = result.tables({ file: "job.tex", line });
    return [records.filter(({ side }) => side === "input").map(({ status }) => status), catcodes[81].value];
  };
  expect([2, 3, 4, 5].map(after)).toEqual([
    [[], 11],
    [["active"], 11],
    [["overridden", "active"], 12],
    [["overridden", "cleared"], 11],
  ]);
});

it("lists a page's text with its missing characters in place", () => {
  const result = run(r`${TABLE}\font\f=test \f \shipout\vbox{\baselineskip12pt\hbox{ač b}\hbox{čc}}`);
  const lines = result
    .pages()[0]
    .lines.map((line) =>
      line.map((g) => (g.spaceBefore ? " " : "") + (g.missing ? "?" : String.fromCharCode(g.slot))).join(""),
    );
  expect(lines).toEqual(["a? b", "?c"]);
  expect(sourceText(result, 1, "typeset")).toBe("č");
  expect(outputOf(result, "terminal")).toContain("1 page");
});
