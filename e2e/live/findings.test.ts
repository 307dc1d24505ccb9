import { expect, it } from "vitest";
import { widthSettings } from "../../app/store/widths.ts";
import { shown } from "../../app/tools/gallery/examples.testing.ts";
import { withFix } from "../../core/findings/fixes.testing.ts";
import { describeLive, runReal } from "./compare.ts";
import type { Diagnose } from "./diagnose.ts";
import type { FaultyJob } from "./faulty-jobs/faulty-job.ts";
import { JAPANESE_FAULTS } from "./faulty-jobs/japanese.ts";
import { TABLE_FAULTS } from "./faulty-jobs/tables.ts";
import { TEXT_FAULTS } from "./faulty-jobs/text.ts";
import { bundled } from "./bundled.ts";
import { CORRECT_LATEX, LATEX_FAULTS } from "./faulty-jobs/latex.ts";
import { PAGE_FAULTS } from "./faulty-jobs/page.ts";

let diagnoseBundled: Diagnose | undefined;

const diagnose = (job, passes?) => (diagnoseBundled ??= bundled("e2e/live/diagnose.ts").createDiagnose())(job, passes);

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
function realOutput({ engine, eightBit, tcx, kanji, files, ...widths }, passes = 1) {
  const settings = [...widthSettings(widths), "guess_input_kanji_encoding=0"];
  const env = Object.fromEntries(settings.map((setting) => setting.split("=")));
  const flags = [eightBit && "-8bit", tcx && `-translate-file=${tcx}`, kanji && `-kanji=${kanji}`].filter(Boolean);
  const commands = [
    ...Array(passes).fill([engine, ...flags, "-interaction=nonstopmode", "job.tex"]),
    ["cp", "job.dvi", "job.bytes"],
  ];
  const outcome = Object.entries(runReal({ commands, env, files: Object.fromEntries(files) }));
  return shown(Buffer.from(outcome.map(([name, text]) => `file ${name}\n${text}`).join("\n"), "latin1"));
}

function check({ code, at, says, symptom, cured, passes, ...rest }: FaultyJob) {
  const job = jobOf(rest);
  const findings = diagnose(job, passes);
  const finding = findings.find((each) => each.code === code);
  expect(findings.map((each) => each.code)).toContain(code);
  expect(finding!.message).toContain(says);
  expect(`${finding!.file}:${finding!.line}`).toBe(typeof at === "number" ? `job.tex:${at}` : at);
  expect(realOutput(job, passes)).toContain(symptom);
  expect(finding!.fix !== undefined).toBe(cured !== undefined);
  if (!finding!.fix) return;
  const fixed = withFix(job, finding!.fix);
  expect(diagnose(fixed, passes).map((each) => each.code)).not.toContain(code);
  const output = realOutput(fixed, passes);
  expect(output).toContain(cured);
  expect(output).not.toContain(symptom);
}

const named = (jobs: readonly FaultyJob[]) => jobs.map((job) => [job.code, job.says, job] as const);
const t = String.raw;

describeLive("findings and their fixes", ["tex", "csplain", "ec-lmr10.tfm", "opmac.tex"], () => {
  it.for(named([...TEXT_FAULTS, ...TABLE_FAULTS, ...PAGE_FAULTS]))("%s: %s", ([, , job]) => check(job));

  it("is quiet on a dash and a command that come back from the contents", () => {
    const text = "\\input opmac \\maketoc\n\\sec \\TeX\\ -- čaj\n\n";
    expect(diagnose(jobOf({ engine: "csplain", text }), 2)).toEqual([]);
  });

  it.for<[string, Partial<FaultyJob>]>([
    [
      "Czech with a contents file",
      { engine: "csplain", text: t`\input opmac \sec Žluťoučký kůň` + "\n\n„PÄŤ“ též ÚŽASNÝ…" },
    ],
    ["a byte order mark that the table drops", { engine: "csplain", text: "\ufeffčaj" }],
    ["a legacy file that says so", { engine: "csplain", text: "\\input utf8off\nve<E8>er \\message{<F8>eka}" }],
    [
      "a legacy file once the table is cleared",
      { engine: "csplain", text: "\\input utf8off \\clearmubyte\n\\mubytein=1 ve<E8>er" },
    ],
    [
      "a slip that a manual only prints",
      { engine: "csplain", text: "\\input opmac\n\\begtt\n\\mubyte ^^E8 x\n\\endtt" },
    ],
    ["another escape character", { text: t`\escapechar=33 \string\a` }],
    ["the pound sign", { text: t`{\it\$}5` }],
    ["a legacy comment", { engine: "csplain", text: "čaj % ve<E8>er\u00a0" }],
    ["Latin-1 in a font that has it", { text: t`\font\f=ec-lmr10 \f gr<FC>n` }],
    ["UTF-8 that macros decode", { text: t`\catcode"C3=13 \def^^c3#1{\'e}café` }],
    ["UTF-8 that only passes through", { eightBit: true, text: t`\message{růže}` }],
  ])("is quiet on %s", ([, job]) => expect(diagnose(jobOf(job))).toEqual([]));
});

describeLive(
  "LaTeX's findings and their fixes",
  ["latex", "platex", "lmodern.sty", "listings.sty", "ngermanb.ldf"],
  () => {
    it.for(named(LATEX_FAULTS))("%s: %s", { timeout: 300_000 }, ([, , job]) => check(job));

    it.for(Object.entries(CORRECT_LATEX))("is quiet on %s", { timeout: 300_000 }, ([, job]) => {
      expect(diagnose(jobOf({ ...job, text: job.text.replace(t`\tracingoutput1`, "") }))).toEqual([]);
    });
  },
);

describeLive("Japanese findings and their fixes", ["ptex", "uptex", "eptex"], () => {
  it.for(named(JAPANESE_FAULTS))("%s: %s", ([, , job]) => check(job));

  it.for(["ptex", "uptex", "eptex", "ptex-2021"] as const)("is quiet on Japanese text in %s", (engine) => {
    const text = "\ufeff" + t`\def\題{日本語${"\u3000か\u3099"}}\題、「はい」。\message{\meaning\題\string\題}`;
    expect(diagnose(jobOf({ engine, text }))).toEqual([]);
  });

  it("offers no other engine for a title that dvips is to pass on", () => {
    const [finding] = diagnose(jobOf({ engine: "ptex", text: t`\special{ps:[/Title (猫) /DOCINFO pdfmark}a` }));
    expect([finding.code, finding.fix]).toEqual(["japanese-special", undefined]);
  });

  it("only notes a \\kcatcode that names its range", () => {
    const findings = diagnose(jobOf({ engine: "uptex", text: t`\kcatcode"100=18` + "\nā ő" }));
    expect(findings.map(({ code, severity }) => [code, severity])).toEqual([["kcatcode-reach", "note"]]);
  });

  it("is quiet on a file that declares its encoding", () => {
    const text = "\\epTeXinputencoding sjis\n<82><B1><82><F1>";
    expect(diagnose(jobOf({ engine: "eptex", text }))).toEqual([]);
  });
});
