import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { runJob, starterFormat } from "../../internal-api.ts";
import { explainDeclaration } from "./explain.ts";

const r = String.raw;
const utf8 = (text) => new TextEncoder().encode(text);
const explain = (text, surroundings?) =>
  explainDeclaration(utf8(text), Math.max(0, text.indexOf("\\mubyte")), surroundings);
const codes = (text, surroundings?) => explain(text, surroundings).warnings.map(({ code }) => code);

it("tells each piece, and what happens on both sides", () => {
  const { pieces, statements } = explain(r`\mubyte ^^e8 ^^c4^^8d\endmubyte`);
  expect(pieces.map(({ start, role, value }) => `${start} ${role} ${value}`)).toEqual([
    "0 keyword begin",
    "8 target E8",
    "12 separator skipped",
    "13 bytes C4 8D",
    "21 keyword end",
  ]);
  expect(pieces[3].meaning).toBe("in the file: č (U+010D) in UTF-8");
  expect(statements.map(({ text }) => text)).toEqual([
    r`While \mubytein is on, C4 8D (“č”) is read as the character E8.`,
    r`With \mubyteout=1 or more, the character E8 is written as C4 8D (“č”).`,
  ]);
});

it("finds the declaration around the caret, over line ends, and no mere mention", () => {
  const text = "a \\mubyte\\x ab%\r\n c\\endmubyte \\mubyte\\y d\\endmubyte % e\r\nf";
  const targetAt = (part) => explainDeclaration(utf8(text), text.indexOf(part))?.effect.target;
  expect(["a ", " c", "\\y", "% e", "f"].map(targetAt)).toEqual([undefined, "\\x", "\\y", "\\y", undefined]);
  for (const mention of [r`% \mubyte a b`, r`\ifx\mubyte\undefined`, r`\let\m=\mubyte a`, r`\mubytein=1`]) {
    expect(explain(mention), mention).toBeUndefined();
  }
});

it("does not guess at macros and arguments", () => {
  expect(explain(r`\mubyte\x a\more\endmubyte`).effect).toMatchObject({ target: "\\x", bytes: undefined });
  expect(explain(r`\def\m#1{\mubyte #1##2 a\endmubyte}`).effect).toMatchObject({ target: undefined, keep: 2 });
});

describe("warnings", () => {
  it.each([
    ["capital-hex", r`\mubyte ^^E8 ^^C4^^8D\endmubyte`, r`\mubyte ^^e8 ^^c4^^8d\endmubyte`],
    ["capital-hex", r`\mubyte ^^eA ^^c4^^99\endmubyte`, r`\mubyte ^^ea ^^c4^^99\endmubyte`],
    ["sides-swapped", r`\mubyte č ^^e8\endmubyte`, r`\mubyte ^^e8 č\endmubyte`],
    ["sides-swapped", r`\mubyte ^^e2^^80^^93 \dash \endmubyte`, r`\mubyte \dash ^^e2^^80^^93\endmubyte`],
    ["space-in-bytes", r`\mubyte ^^e8 ^^c4 ^^8d\endmubyte`, r`\mubyte ^^e8 ^^c4^^8d\endmubyte`],
    ["space-in-bytes", r`\mubyte ^^e8 _ č \endmubyte`, r`\mubyte ^^e8 _č\endmubyte`],
    ["missing-end", "\\mubyte ^^e8 č\n\\mubytein=1", "\\mubyte ^^e8 č\\endmubyte\n\\mubytein=1"],
    ["missing-number", r`\mubyte\x #ab\endmubyte`, r`\mubyte\x #0 ab\endmubyte`],
    ["number-as-text", r`\mubyte ^^e8 ^^^^010d\endmubyte`, r`\mubyte ^^e8 ^^c4^^8d\endmubyte`],
    ["number-as-text", r`\mubyte "E8 č\endmubyte`, r`\mubyte ^^e8 č\endmubyte`],
    ["active-character", r`\mubyte\x a~\endmubyte`, r`\mubyte\x a\string~\endmubyte`],
  ])("%s in %j has a fix", (code, text, mended) => {
    expect(codes(text)).toEqual([code]);
    const { start, end, bytes } = explain(text).warnings[0].fix;
    expect(Buffer.concat([utf8(text).subarray(0, start), bytes, utf8(text).subarray(end)]).toString()).toBe(mended);
    expect(codes(mended)).toEqual([]);
  });

  it.each([
    ["wide-target", r`\mubyte č č\endmubyte`],
    ["wide-target", r`\mubyte \č cz\endmubyte`],
    ["incomplete-utf8", r`\mubyte\dash ^^e2^^80\endmubyte`],
    ["idle-prefix", r`\mubyte ^^e8 #2 č\endmubyte`],
    ["idle-prefix", r`\mubyte ^^e8 \relax\endmubyte`],
    ["idle-prefix", r`\mubyte\x \relax č\endmubyte`],
    ["clears-records", r`\mubyte ^^c3 ^^c3\endmubyte`],
    ["empty-sequence", r`\mubyte\xabc\endmubyte`],
    ["byte-not-read", r`\mubyte\x a^^M\endmubyte`],
    ["byte-not-read", r`\mubyte\permille %%\endmubyte`],
    ["no-target", r`\mubyte \endmubyte`],
  ])("%s in %j", (code, text) => expect(codes(text)).toEqual([code]));

  it.each([
    r`\mubyte ^^e8^^c4^^8d\endmubyte % ^^E8`,
    r`\mubyte\tie #0 v \endmubyte`,
    r`\mubyte\warn #2 ^^c3\endmubyte`,
    r`\mubyte\x \relax\endmubyte`,
    r`\mubyte\x __\endmubyte`,
    r`\def\m{\def\a##1{\mubyte\x ####2 ##1\endmubyte}}`,
    r`\mubyte\x et al.\endmubyte`,
    r`\mubyte\hi ^^c6^^fc\endmubyte`,
    r`\expandafter\mubyte\csname a b\endcsname č\endmubyte`,
  ])("none in %j", (text) => expect(codes(text)).toEqual([]));

  it("take the run's catcodes and input records into account", () => {
    const text = r`\mubyte\x č\endmubyte`;
    const conversions = [{ bytes: [0xc4, 0x8d], target: 0xe8 }];
    expect(explain(text, { conversions }).effect.bytes).toEqual([0xe8]);
    expect(codes(text, { conversions })).toEqual(["converted-early"]);
    const catcodes = Object.assign([], { 0x5f: 12 });
    expect(explain(r`\mubyte a _b\endmubyte`, { catcodes }).effect.bytes).toEqual([0x5f, 0x62]);
  });
});

it("says of any declaration what the engine makes of it", () => {
  const format = starterFormat("tex");
  const words = (text) => text.split("|");
  const target = fc.constantFrom(...words(r`a|^^e8|^^E8|č|\x |\x|\+|~|^^c4|_|{|\^^e8`));
  const prefix = fc.constantFrom(...words(r`|| |  |_| _|__| __|#2 |#0|#"1F|#-3 |#'7|#|\relax `));
  const part = fc.constantFrom(
    ...words(r`a|b|7| |^^c4|^^8d|^^8D|č|–|_|#|}|^^5e^41|^^I|^^@|\string~|\string\x |\space `),
    "%c\n",
    " \n .",
  );
  const ending = fc.constantFrom(r`\endmubyte`, r`\endmubyte`, r`\relax`, "\n\n");
  const before = r`\mubyte a Q\endmubyte \mubyte\x Q\endmubyte \mubyte ^^c4 ^^c4Z\endmubyte \mubyte b aZ\endmubyte`;
  const tableOf = (line) => {
    const files = new Map([["job.tex", utf8(`${before}\n${line}\n\\end`)]]);
    const run = runJob({ main: "job.tex", files, format });
    return { records: run.tables().records.filter(({ declared }) => declared?.file === "job.tex"), errors: run.errors };
  };
  const kinds = new Set();
  const agrees = (target, prefix, parts, ending) => {
    const line = `\\mubyte ${target}${prefix}${parts.join("")}${ending}`;
    const { effect } = explain(`${line}\n\\end`);
    fc.pre(effect.bytes !== undefined && (effect.kind !== "insert" || effect.keep !== undefined));
    const { kind, bytes, input, output, keep } = effect;
    const name = typeof effect.target === "string" ? effect.target.replace("\xe8", "^^e8") : effect.target;
    const { records, errors } = tableOf(line);
    const sides = [input && "input", output && "output"].filter(Boolean);
    const makes = ["convert", "insert", "noexpand"].includes(kind);
    const made = records.filter(({ declared }) => declared.line > 1);
    expect(made.map(({ side, target, bytes, kind, keep }) => ({ side, target, bytes, kind, keep }))).toEqual(
      makes ? sides.map((side) => ({ side, target: name, bytes, kind, keep })) : [],
    );
    const deletes = (old) =>
      sides.includes(old.side) &&
      (old.side === "input" ? kind === "clear" && old.bytes[0] === name : old.target === name) &&
      (kind === "clear" || kind === "remove");
    expect(records.filter(({ status }) => status === "cleared")).toEqual(
      records.filter((old) => old.status !== "overridden" && deletes(old)),
    );
    expect(errors.some(({ message }) => message.includes("empty <byte"))).toBe(kind === "ignored");
    kinds.add(kind);
  };
  const examples = [
    ["a", " ", ["a"], r`\endmubyte`],
    [r`\x `, "__", [], r`\endmubyte`],
  ];
  const property = fc.property(target, prefix, fc.array(part, { maxLength: 4 }), ending, agrees);
  fc.assert(property, { seed: 13, numRuns: 300, examples });
  expect(kinds.size).toBe(6);
}, 60_000);
