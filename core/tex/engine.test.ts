import { describe, expect, it } from "vitest";
import { loadFormat, runJob } from "../internal-api.ts";
import { bytesOf, outputOf, run, written } from "./jobs.testing.ts";

const r = String.raw;

describe("the log", () => {
  const logOf = (text: string, engine: "tex" | "etex" = "tex") => outputOf(run(text, { engine }), "job.log");

  it("splits a context at the point of the error, and cuts both halves", () => {
    const log = logOf(r`\def\a{${"b".repeat(60)}}\undefined\def\a{${"c".repeat(60)}}`);
    expect(log).toContain(`\nl.3 ...${"b".repeat(32)}}\\undefined\n${" ".repeat(50)}\\def\\a{${"c".repeat(19)}...\n`);
  });

  it("wraps after 79 bytes", () => {
    expect(logOf(r`\immediate\write16{${"x".repeat(100)}}`)).toContain(`\n${"x".repeat(79)}\n${"x".repeat(21)}\n`);
  });

  it("shows a font that \\the has read as read again", () => {
    expect(logOf(r`\showthe\font`)).toContain("> \\nullfont .\n<recently read> \\font \n");
  });

  it("writes a huge glue ratio without a space", () => {
    expect(logOf(r`\setbox0\hbox to9pt{\hskip0pt plus1sp}`)).toContain("glue set >20000.0");
  });

  it("shows an empty line while \\everyeof is read", () => {
    expect(logOf(r`\errorcontextlines=9 \everyeof{\undefined}\scantokens{\relax}`, "etex")).toMatch(
      /<everyeof> \\undefined \n +\nl\.2 \n/,
    );
  });
});

describe("where the real encTeX corrupts a token", () => {
  it("gives the shorter record", () => {
    const text = `${r`\mubyte x Q\endmubyte\mubyte y QRS\endmubyte\endlinechar=-1 \mubytein=1`}\n${r`\out{Q`}\n}`;
    expect(written(text)).toBe("x");
  });
});

it("expands an active character typed in a \\special, though its record says not to", () => {
  const text = r`\catcode126=13 \def~{tie}\def\a{~}\mubyte ~\relax\endmubyte\specialout=2 \mubyteout=3 \shipout\hbox{\special{~\a}}`;
  expect(outputOf(run(text), "specials")).toBe("tie~");
});

describe("formats", () => {
  const dumped = run(
    r`\mubyte ^^e8 ^^c4^^8d\endmubyte \mubytein=1 \xchrcode81=90 \tracingstats=1 \TeXXeTstate=1 \font\f=test \dump`,
  );
  const format = loadFormat(dumped.outputs.find(({ kind }) => kind === "format")!.bytes);
  const text = r`\immediate\openout1=job.out \out{čQ \the\tracingstats\the\TeXXeTstate\the\fontcharwd\f97}\end`;
  const files = new Map([
    ["use.tex", bytesOf(text)],
    ["plain.tcx", bytesOf("232 232")],
  ]);

  it("keep tables, macros and fonts, and where a record was declared", () => {
    const result = runJob({ main: "use", format, files });
    expect(outputOf(result)).toBe("^^e8Z 105.0pt\n");
    expect(result.tables().records[0]).toMatchObject({ declared: { file: "job.tex", line: 3 }, uses: 1 });
    expect(result.source("job.tex")).toEqual(dumped.source("job.tex"));
  });

  it("keep each record as one object, with its time in the format", () => {
    const { mubyte } = format.state;
    expect(mubyte.byByte[0xe8]).toBe(mubyte.declarations[0]);
    expect(mubyte.roots[0xc4]?.children[0].record).toBe(mubyte.declarations[0]);
  });

  it("lose xord, xchr and xprn to a TCX file", () => {
    expect(outputOf(runJob({ main: "use", format, files, tcx: "plain" }))).toBe("\xe8Q 105.0pt\n");
  });

  it("are refused by another engine", () => {
    expect(() => runJob({ main: "use", format, files, engine: "tex" })).toThrow(
      "was dumped by etex, so tex cannot load it",
    );
  });
});

it("places an error that comes after the last file has ended", () => {
  const [{ message, place }] = run(r`\def\a{`).errors;
  expect([message, place?.file]).toEqual(["File ended while scanning definition of \\a.", "job.tex"]);
});

it("stops a LaTeX document with one message", () => {
  const { stop, errors, exitCode } = run(r`\documentclass{article}\begin{document}`);
  expect([stop?.reason, stop?.place?.line, errors, exitCode]).toEqual(["latex", 3, [], 1]);
});

it.each(["../x", "/tmp/x", ".profile", "a/../../x", "a/.git/x"])("does not write to %s", (name) => {
  const result = run(r`\immediate\openout2=${name} `);
  expect(result.outputs.map((output) => output.name)).toEqual(["terminal", "job.log", "job.out"]);
  expect(outputOf(result, "terminal")).toContain("I can't write on file");
});
