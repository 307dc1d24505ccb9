import { expect, it } from "vitest";
import { bytesOf, run } from "../tex/jobs.testing.ts";

const t = String.raw;
const AS_LATEX = t`\expandafter\def\csname @onefilewithoptions\endcsname{}`;
const files = new Map([
  ["fontspec.sty", bytesOf(t`\errmessage{no}`)],
  ["luacode.sty", bytesOf(t`\relax`)],
]);

it.each([
  [t`\input fontspec.sty`, "XeLaTeX or LuaLaTeX (it loads fontspec)"],
  [t`\directlua{}`, t`LuaLaTeX (it uses \directlua)`],
  [t`\XeTeXinputencoding`, t`XeLaTeX (it uses \XeTeXinputencoding)`],
  ["% !TeX program = xelatex\n\\oops", "XeLaTeX (its % !TEX line says so"],
])("stops %s with one message", (text, words) => {
  const { stop, errors, exitCode } = run(AS_LATEX + "\n" + text, { files });
  expect([stop?.reason, stop?.place?.file, errors, exitCode]).toEqual(["engine", "job.tex", [], 1]);
  expect(stop!.message).toContain(words);
});

it.each([
  ["a test for a primitive", t`${AS_LATEX}\ifx\directlua\undefined \oops\fi`],
  ["a test for a file", t`${AS_LATEX}\openin1=fontspec.sty \oops`],
  ["a package that loads without complaint", t`${AS_LATEX}\input luacode.sty \oops`],
  ["a plain job", t`\directlua`],
])("leaves TeX's own error after %s", (_, text) => {
  const { stop, errors } = run(text, { files });
  expect([stop, errors.map(({ message }) => message)]).toEqual([undefined, ["Undefined control sequence."]]);
});
