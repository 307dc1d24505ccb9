// What the tables of cases cannot show: what the host supplies, and what a format keeps.
import { expect, it } from "vitest";
import { loadFormat } from "../../internal-api.ts";
import { bytesOf, outputOf, run, written } from "../../tex/jobs.testing.ts";

const r = String.raw;
const date = { year: 2024, month: 2, day: 29, time: 61 };

it("takes dates and the seed from the host", () => {
  const text = r`\out{\pdfcreationdate,\pdffilemoddate{a},\the\pdfrandomseed}`;
  const findFile = (name) => ({ path: name, bytes: bytesOf(""), modified: { seconds: 0, zone: -210 } });
  const start = { seconds: 1700000000, zone: 60 };
  expect(written(text, { date: { ...date, start, randomSeed: 5 }, findFile })).toBe(
    "D:20231114231320+01'00',D:19691231203000-03'30',5",
  );
  expect(written(r`\out{\pdfcreationdate,\pdffilemoddate{job}}`, { date })).toBe("D:20240229010100Z,D:20240229010100Z");
});

it("repeats a run's random numbers and times", () => {
  const loop = r`\def\a{\advance\count1 1 \ifnum\count1<9999 \expandafter\a\fi}\a`;
  const text = r`${loop}\out{\pdfuniformdeviate999999,\the\pdfelapsedtime}\pdfresettimer\out{\the\pdfelapsedtime}`;
  expect(written(text)).toMatch(/^\d+,[1-9]\d*\n0$/);
  expect(written(text)).toBe(written(text));
});

it("tells a job that shell escape is off", () => {
  const result = run(r`\out{\the\pdfshellescape\ifeof18 closed\fi}\immediate\write18{ls}`, { shellEscape: "off" });
  expect(outputOf(result)).toBe("0closed\n");
  expect(outputOf(result, "job.log")).toContain("runsystem(ls)...disabled.");
});

it("keeps the paragraph token and the tuning of fonts in a format", () => {
  const dumped = run(
    r`\def\p{\out{p}}\partokenname\p \font\f=test \lpcode\f97=7 \pdffontexpand\f 100 0 50 autoexpand\dump`,
  );
  const format = loadFormat(dumped.outputs.find(({ kind }) => kind === "format")!.bytes);
  const line = r`\setbox0\vbox{\f\hsize9pt\pdfadjustspacing1 a\par\setbox0\lastbox\global\setbox1\hbox{\unhbox0}}`;
  expect(written(r`${line}\out{\the\lpcode\f97,\the\wd1}${"\n"}`, { format })).toBe("7,5.5pt\np");
});

it("stops a pattern whose back references take too long", () => {
  const text = r`\out{\pdfmatch{(a*)(a*)(a*)(a*)\string\4b}{${"a".repeat(200)}}}`;
  expect(run(text, { limits: { steps: 100_000 } }).stop?.reason).toBe("steps");
});
