import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { bundleOptions } from "../../scripts/bundle.mjs";
import { shown } from "../../app/tools/gallery/examples.testing.ts";
import { withFix } from "../../core/findings/fixes.testing.ts";
import { describeLive, inScratchFolder, runReal } from "./compare.ts";
import type { Diagnose } from "./diagnose.ts";
import type { FaultyJob } from "./faulty-jobs/faulty-job.ts";
import { JAPANESE_FAULTS } from "./faulty-jobs/japanese.ts";
import { TABLE_FAULTS } from "./faulty-jobs/tables.ts";
import { TEXT_FAULTS } from "./faulty-jobs/text.ts";

let bundled: Diagnose | undefined;

function diagnose(job) {
  bundled ??= inScratchFolder((folder) => {
    const outfile = join(folder, "diagnose.cjs");
    buildSync({ ...bundleOptions(), entryPoints: ["e2e/live/diagnose.ts"], outfile, format: "cjs", platform: "node" });
    return createRequire(import.meta.url)(outfile).createDiagnose();
  });
  return bundled!(job);
}

const bytesOf = (text: string) =>
  Buffer.concat(text.split(/<([89A-F][\dA-F])>/).map((part, index) => Buffer.from(part, index % 2 ? "hex" : "utf8")));

function jobOf({ text, files, engine = "tex", eightBit, tcx, kanji }: Partial<FaultyJob>) {
  const all = Object.entries({ "job.tex": `${text}\n\\bye\n`, ...files });
  return {
    main: "job.tex",
    engine,
    eightBit,
    tcx,
    kanji,
    files: new Map(all.map(([name, is]) => [name, bytesOf(is)])),
  };
}

/** All that the real engine writes, with the names of the files. A copy keeps the DVI file from being normalised. */
function realOutput({ engine, eightBit, tcx, kanji, files }) {
  const flags = [eightBit && "-8bit", tcx && `-translate-file=${tcx}`, kanji && `-kanji=${kanji}`].filter(Boolean);
  const commands = [
    [engine, ...flags, "-interaction=nonstopmode", "job.tex"],
    ["cp", "job.dvi", "job.bytes"],
  ];
  const outcome = Object.entries(runReal({ commands, files: Object.fromEntries(files) }));
  return shown(Buffer.from(outcome.map(([name, text]) => `file ${name}\n${text}`).join("\n"), "latin1"));
}

function check({ code, at, says, symptom, cured, ...rest }: FaultyJob) {
  const job = jobOf(rest);
  const findings = diagnose(job);
  const finding = findings.find((each) => each.code === code);
  expect(findings.map((each) => each.code)).toContain(code);
  expect(finding!.message).toContain(says);
  expect(`${finding!.file}:${finding!.line}`).toBe(typeof at === "number" ? `job.tex:${at}` : at);
  expect(realOutput(job)).toContain(symptom);
  expect(finding!.fix !== undefined).toBe(cured !== undefined);
  if (!finding!.fix) return;
  const fixed = withFix(job, finding!.fix);
  expect(diagnose(fixed).map((each) => each.code)).not.toContain(code);
  const output = realOutput(fixed);
  expect(output).toContain(cured);
  expect(output).not.toContain(symptom);
}

const named = (jobs: readonly FaultyJob[]) => jobs.map((job) => [job.code, job.says, job] as const);
const t = String.raw;

describeLive("findings and their fixes", ["tex", "csplain", "ec-lmr10.tfm", "opmac.tex"], () => {
  it.for(named([...TEXT_FAULTS, ...TABLE_FAULTS]))("%s: %s", ([, , job]) => check(job));

  it.for<[string, Partial<FaultyJob>]>([
    [
      "Czech with a contents file",
      { engine: "csplain", text: t`\input opmac \sec Žluťoučký kůň` + "\n\n„PÄŤ“ též ÚŽASNÝ…" },
    ],
    ["a byte order mark that the table drops", { engine: "csplain", text: "\ufeffčaj" }],
    ["a legacy file that says so", { engine: "csplain", text: "\\input utf8off\nve<E8>er \\message{<F8>eka}" }],
    ["a legacy comment", { engine: "csplain", text: "čaj % ve<E8>er\u00a0" }],
    ["Latin-1 in a font that has it", { text: t`\font\f=ec-lmr10 \f gr<FC>n` }],
    ["UTF-8 that macros decode", { text: t`\catcode"C3=13 \def^^c3#1{\'e}café` }],
    ["UTF-8 that only passes through", { eightBit: true, text: t`\message{růže}` }],
  ])("is quiet on %s", ([, job]) => expect(diagnose(jobOf(job))).toEqual([]));
});

describeLive("Japanese findings and their fixes", ["ptex", "uptex", "eptex"], () => {
  it.for(named(JAPANESE_FAULTS))("%s: %s", ([, , job]) => check(job));

  it.for(["ptex", "uptex", "eptex", "ptex-2021"] as const)("is quiet on Japanese text in %s", (engine) => {
    const text = "\ufeff" + t`\def\題{日本語${"\u3000か\u3099"}}\題、「はい」。\message{\meaning\題\string\題}`;
    expect(diagnose(jobOf({ engine, text }))).toEqual([]);
  });

  it("is quiet on a file that declares its encoding", () => {
    const text = "\\epTeXinputencoding sjis\n<82><B1><82><F1>";
    expect(diagnose(jobOf({ engine: "eptex", text }))).toEqual([]);
  });
});
