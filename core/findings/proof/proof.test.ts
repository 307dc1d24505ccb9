import { describe, expect, it } from "vitest";
import * as pdfTools from "../../dialects/pdftex/output/tools.ts";
import { findFaults } from "../../find-faults.ts";
import { runJob } from "../../internal-api.ts";
import { bytesOf, jobOf } from "../../tex/jobs.testing.ts";
import { withFix } from "../fixes.testing.ts";
import { diagnosedIn, withProvenFixes } from "../in-steps.ts";
import { fixesTogether } from "../together.ts";
import { loadUnicodeTables } from "../unicode/tables.ts";

await loadUnicodeTables();

const t = String.raw;
const findingsOf = (text, options = {}) => findFaults(runJob(jobOf(text, { pdfTools, ...options })));
const codesOf = (findings) => findings.map(({ code }) => code);

/** Whether the job's first finding gets a fix that makes these replacements, and no other. */
function isProven(text: string, ...replacements: [string, string][]) {
  const job = jobOf(text);
  const source = Buffer.from(job.files.get("job.tex"));
  const edits = replacements.map(([from, to]) => {
    const start = source.indexOf(from);
    return { file: "job.tex", start, end: start + bytesOf(from).length, bytes: bytesOf(to) };
  });
  const { run, diagnosed } = diagnosedIn(runJob(job));
  const proof = withProvenFixes(run, [
    { ...diagnosed[0], candidates: () => [{ title: "Try", edits }] },
    ...diagnosed.slice(1),
  ]);
  let step = proof.next(undefined);
  while (!step.done) step = proof.next(runJob(step.value.jobFrom(job)));
  return step.value[0].fix !== undefined;
}

describe("a trial", () => {
  const text = "\\font\\f=test \\def\\a{a\u00a0b}\\relax\n\\shipout\\hbox{\\f ab}";

  it.for([
    ["proves a fix that cures", true, [["\u00a0", " "]]],
    ["refuses one that leaves the fault", false, [["\\relax\n", "\\relax \n"]]],
    ["refuses one that brings an error", false, [["\u00a0b}", " b}\\oops"]]],
    ["refuses one that ends the job before the rest of its text", false, [["\u00a0b}", " b}\\end"]]],
  ])("%s", ([, expected, replacements]) => expect(isProven(text, ...replacements)).toBe(expected));

  it("does not offer -8bit over a record that is garbage", () => {
    const job = jobOf(t`\mubyte ^^E8 ^^C4^^8D\endmubyte \mubytein=1 \mubyteout=1` + "\n\\out{čaj}");
    const findings = findFaults(runJob(job));
    expect(findings).toMatchObject([{ code: "declaration-slip", line: 3, fix: { title: "Use small letters" } }]);
    expect(codesOf(findFaults(runJob({ ...job, eightBit: true })))).toEqual(["declaration-slip"]);
    expect(findFaults(runJob(withFix(job, findings[0].fix)))).toEqual([]);
  });

  it("gives a Japanese title the CMap and not another engine, and then is quiet", () => {
    const job = jobOf(t`\shipout\hbox{\special{pdf:docinfo << /Title (準備) >>}}`, { engine: "ptex", pdfTools });
    const findings = findFaults(runJob(job));
    expect(findings).toMatchObject([{ code: "pdf-string", fix: { title: t`Add \special{pdf:tounicode EUC-UCS2}` } }]);
    const mended = t`\shipout\hbox{\special{pdf:tounicode EUC-UCS2}\special{pdf:docinfo << /Title (準備) >>}}`;
    expect(findingsOf(mended, { engine: "ptex" })).toEqual([]);
    expect(findingsOf(mended, { engine: "uptex" })[0].fix.title).toBe("Name the CMap UTF8-UTF16");
  });
});

describe("errors", () => {
  it("fold under the character that set them off, and others stay apart", () => {
    const [cause, other, ...rest] = findingsOf("\\dimen0=−3pt\n\\oops");
    expect(cause).toMatchObject({ code: "character-error", severity: "error", line: 3 });
    expect(cause.errors.map(({ message }) => message.split(/[,.(]/)[0].trim())).toEqual([
      "Missing number",
      "Illegal unit of measure",
    ]);
    expect([other.code, other.line, rest.filter(({ severity }) => severity === "error")]).toEqual(["tex-error", 4, []]);
  });

  it("are put down to a shorthand only if the job runs without it", () => {
    const setUp = t`\def\range#1-#2;{}\catcode45=13 \def-{}` + "\n";
    expect(codesOf(findingsOf(setUp + t`\range 1-2;`))).toEqual(["character-in-command"]);
    expect(codesOf(findingsOf(setUp + t`- \oops`))).toEqual(["tex-error"]);
  });

  it("name a command's twin, which differs by a look-alike", () => {
    const [{ message, fix }] = findingsOf("\\def\\―{}\\—", { engine: "uptex" });
    expect(message).toMatch(/U\+2014 EM DASH.*U\+2015 HORIZONTAL BAR/);
    expect(fix.title).toBe("Call it \\―, as it was defined");
  });
});

it("lets a cause hide its symptoms past the places that it lists", () => {
  const part = Buffer.from("\\out{\xf8eka}\n".repeat(2001), "latin1");
  const text = t`\mubyte ^^e8 ^^c4^^8d\endmubyte \mubytein=1 \input part`;
  const findings = findingsOf(text, { files: new Map([["part.tex", part]]) });
  expect(findings.map(({ code, repeats }) => [code, repeats.length])).toEqual([["wrong-encoding", 1999]]);
});

it("makes fixes in one step only where they keep clear of each other", () => {
  const finding = (start, end, text) => ({
    code: "a",
    severity: "error",
    fix: { title: text, edits: [{ file: "job.tex", start, end, bytes: bytesOf(text) }] },
  });
  const findings = [
    finding(5, 5, "x\n"),
    finding(5, 5, "y\n"),
    finding(5, 5, "x\n"),
    finding(4, 6, "z"),
    finding(9, 10, "w"),
  ];
  expect(fixesTogether(findings).title).toBe("x\n; y\n; w");
  expect(fixesTogether(findings).edits).toHaveLength(3);
});

it("names a look-alike in the line where a job loops, and proves that the job ends without it", () => {
  const text = t`\def\wait#1{\ifx c#1\else\expandafter\again\fi}\def\again{\wait x}` + "\n\\wait с";
  const finding = findingsOf(text, { limits: { steps: 20_000 } }).find(({ code }) => code === "look-alike");
  expect(finding).toMatchObject({ line: 4, fix: { title: "Retype it in ASCII" } });
});
