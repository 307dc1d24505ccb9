import { expect, it } from "vitest";
import { ENGINE_NAMES, runJob, starterFormat } from "../internal-api.ts";

const format = starterFormat();

function written(text: string, options = {}) {
  const source = `\\newwrite\\out \\immediate\\openout\\out=o.txt \\def\\say{\\immediate\\write\\out}\n${text}\n\\bye`;
  const run = runJob({ main: "job.tex", files: new Map([["job.tex", Buffer.from(source)]]), format, ...options });
  expect(run.errors).toEqual([]);
  return Buffer.from(run.outputs.find(({ name }) => name === "o.txt")!.bytes).toString();
}

it.each([
  ["loops", "\\newcount\\n \\loop \\advance\\n1 \\say{\\the\\n}\\ifnum\\n<3 \\repeat", "1\n2\n3\n"],
  ["switches", "\\newif\\ifon \\say{\\ifon a\\else b\\fi}\\ontrue \\say{\\ifon a\\else b\\fi}", "b\na\n"],
  ["allocation", "\\newtoks\\a \\newtoks\\b \\a={x}\\b={y}\\say{\\the\\a\\the\\b}", "xy\n"],
  ["accents that expand as plain's do", "\\say{\\v c\\'a~}", "{\\accent 20 c}{\\accent 19 a}\\penalty \\@M \\ \n"],
  ["formulas, which it leaves out", "$x^2\\alpha$ $$\\sum$$ \\halign{$#$\\cr a\\cr}\\say{after}", "after\n"],
  [
    "text macros",
    "\\item{1}\\bf\\c c\\d o\\TeX\\dots\\footnote*{n}\\centerline{\\dotfill}\\say{\\the\\hsize}",
    "469.75499pt\n",
  ],
  ["active line ends", "{\\obeylines\\gdef\\a{x\n}}\\say{\\meaning\\a}", "macro:->x^^M\n"],
])("has %s", (_, text, expected) => {
  expect(written(text)).toBe(expected);
});

it.each(ENGINE_NAMES)("ships pages with deferred writes under %s", (engine) => {
  const text = "a\\write\\out{\\folio}\\vfill\\eject b\\write\\out{\\folio}\\say{first}";
  expect(written(text, { engine, format: starterFormat(engine) })).toBe("1\nfirst\n2\n");
});
