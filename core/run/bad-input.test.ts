import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ALL_PARTS } from "../dialects/all-parts.ts";
import { createDialect } from "../dialects/dialects.ts";
import { parseTcx } from "../conversion/tcx.ts";
import { FormatError, JobError, loadFormat, type Run } from "../internal-api.ts";
import { bytesOf, outputOf, run, testFont } from "../tex/jobs.testing.ts";
import { findFaults } from "../find-faults.ts";

const r = String.raw;
const limits = { steps: 30_000, memory: 300_000, outputSize: 100_000, nesting: 200 };
const numRuns = Number(process.env.RANDOM_JOBS ?? 150);
const seed = Number(process.env.RANDOM_SEED ?? 1);

const damage = (bytes: Uint8Array, reach = bytes.length) =>
  fc
    .array(fc.tuple(fc.nat(reach - 1), fc.integer({ min: 1, max: 255 })), { minLength: 1, maxLength: 3 })
    .map((changes) => {
      const copy = bytes.slice();
      for (const [at, bits] of changes) copy[at] = bytes[at] ^ bits;
      return copy;
    });

/** Every job ends with a log, and every question about it has an answer. */
function expectOrderlyEnd(result: Run) {
  expect(outputOf(result, "job.log")).toMatch(/\n$/);
  expect(result.origins().at(-1)!.end).toBeGreaterThan(0);
  expect(result.tables().catcodes).toHaveLength(256);
  expect([result.pages(), findFaults(result)].every(Array.isArray)).toBe(true);
}

describe("fuzzing", () => {
  const fonts = [1, 2, 3].flatMap((family) =>
    ["text", "script", "scriptscript"].map((size) => `\\${size}font${family}\\f`),
  );
  const opening = r`\font\f=test \f ${fonts.join("")}\hsize=30pt \vsize=30pt `;

  it("any sequence of commands ends in an orderly way", () => {
    const commands = [...createDialect("etex", { enc: true, etex: true }, ALL_PARTS).commands.values()].filter(
      ({ hidden }) => !hidden,
    );
    const primitive = fc.constantFrom(...commands.map(({ name }) => `\\${name} `));
    const filler = fc.constantFrom(
      ..."{{{}}}$$&#^_=1a č\n",
      "1pt ",
      "-1 ",
      "255 ",
      "fi AV",
      "\\a",
      "\\f ",
      "\\cr",
      "2147483647 ",
      "\\hbox{",
      "\\vbox{",
      "\\halign{#\\cr",
    );
    const soup = fc.array(fc.oneof(primitive, filler), { minLength: 20, maxLength: 80 });
    fc.assert(
      fc.property(soup, (words) => expectOrderlyEnd(run(opening + words.join(""), { limits }))),
      { seed, numRuns },
    );
  });

  it("any bytes as input end in an orderly way", () => {
    const property = fc.property(fc.uint8Array({ minLength: 50, maxLength: 400 }), (bytes) => {
      expectOrderlyEnd(
        run(r`\mubyte\a #2 ^^80\endmubyte\mubytein=1 \input raw`, { limits, files: new Map([["raw.tex", bytes]]) }),
      );
    });
    fc.assert(property, { seed, numRuns: numRuns / 3 });
  });

  it("a damaged TFM file is refused, or sets text", () => {
    const font = testFont();
    const property = fc.property(
      fc.oneof(
        damage(font),
        damage(font, 40),
        fc.nat(font.length).map((end) => font.slice(0, end)),
      ),
      (bytes) => {
        const result = run(r`\font\g=other \g \hsize=99pt fit AVA-\par`, {
          limits,
          files: new Map([["other.tfm", bytes]]),
        });
        for (const { message } of result.errors) expect(message).toMatch(/Bad metric \(TFM\) file|Huge page/);
        expectOrderlyEnd(result);
      },
    );
    fc.assert(property, { seed, numRuns });
  });

  it("a TCX file gives nothing but bytes", () => {
    const text = fc.array(fc.constantFrom(..."0123789xf-+% \t\r\n\xff", "0x", "256")).map((parts) => parts.join(""));
    const property = fc.property(text, (tcx) => {
      const codes = parseTcx(bytesOf(tcx)).flatMap(({ external, internal = 0 }) => [external, internal]);
      expect(codes.filter((code) => (code & 255) !== code)).toEqual([]);
    });
    fc.assert(property, { seed, numRuns: 1000 });
  });

  it("a damaged format is refused", () => {
    const { bytes } = run(r`\dump`).outputs.find(({ kind }) => kind === "format")!;
    const broken = fc.oneof(
      damage(bytes),
      damage(bytes, 24),
      fc.nat(bytes.length - 1).map((end) => bytes.slice(0, end)),
    );
    fc.assert(
      fc.property(broken, (file) => void expect(() => loadFormat(file)).toThrow(FormatError)),
      { seed, numRuns },
    );
  });
});

it.each([
  [{ tcx: "nowhere" }, "The character translation file nowhere was not found."],
  [{ limits: { steps: 0 } }, "The limit steps must be a positive number, not 0."],
  [{ format: { name: "made up" } }, "A job's format must come from loadFormat."],
])("refuses the options %j", (options, message) => {
  expect(() => run("", options)).toThrow(new JobError(message));
});
