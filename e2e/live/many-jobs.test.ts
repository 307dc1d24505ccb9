// The seeded encTeX jobs, hundreds to a process, since starting one takes longer than a job.
import { expect, it } from "vitest";
import { describeLive, runBoth, runOurs } from "./compare.ts";
import { seeds } from "./dice.ts";
import { randomEncTexJob } from "./enctex-jobs.ts";
import { isInRealProgram } from "./normalise.ts";

const r = String.raw;
const SEEDS_A_TEST = 1000;
/** With its memory corrupt, the real engine may never end. A sound batch takes it a fraction of a second. */
const REAL_TIMEOUT = 1500;
/** For a batch whose halves agree, which a busy machine may only have held up. */
const SECOND_TIMEOUT = 10_000;
const CODES = [...Buffer.from("ABCD\xc4\x8d\xe8\xe2\x80\xff", "latin1")];
const each = (make) => CODES.map(make).join("\n");
const hats = (code) => `^^${code.toString(16)}`;

/** A group undoes the rest. The empty paragraph starts the count of errors again. */
const DRIVER = r`\catcode123=1 \catcode125=2 \catcode35=6 \catcode94=7 \catcode95=8 \catcode126=13
\immediate\openout1=job.out \immediate\openout9=done.txt
\edef\codes{${each((code) => ["xord", "xchr", "xprn"].map((name) => `\\${name}code${code}=\\the\\${name}code${code}\\relax`).join(""))}}
{\uccode120=13 \uccode121=32 \uppercase{\gdef\blanks{\mubyte xx\endmubyte\mubyte yy\endmubyte}}}
\def\tables{${each((code) => r`\mubyte ${hats(code)}${hats(code)}\endmubyte`)}\blanks
${["\\one", "\\two", "\\three", "\\?", "~", "\\undefined"].map((name) => r`\mubyte${name}__\endmubyte`).join("")}}
\def\job#1 {\begingroup\let\end\relax\input #1 \endgroup\codes\tables
\setbox0\vbox{\noindent\kern0pt\par}\immediate\write9{#1}}`;

/** They share the first one's command and TCX file. */
function batchOf(jobs, timeout) {
  const own = ({ files }) => files["job.tex"].toString("latin1").replace(r`\immediate\openout1=job.out`, "");
  const texts = jobs.map((job) => [`${job.seed}.tex`, Buffer.from(own(job), "latin1")]);
  const driver = `${DRIVER}\n\\def\\all{${jobs.map(({ seed }) => `\\job ${seed} `).join("%\n")}\\end}\\all`;
  return {
    ...jobs[0],
    files: { ...jobs[0].files, ...Object.fromEntries(texts), "job.tex": driver },
    timeout,
  };
}

/** Where \newlinechar breaks an error's context, the usual allowance can miss the help that follows it. */
function differsOnlyInHelp(ours, real) {
  const own = ours.split("\n");
  let at = 0;
  return real.split("\n").every((line) => (line === own[at] ? ++at : isInRealProgram(line))) && at === own.length;
}

/** How many jobs ran, or undefined if the two sides differ. A job that ends the process is compared as far as that. */
function agreeing(jobs, timeout = REAL_TIMEOUT) {
  try {
    const { ours, real } = runBoth(batchOf(jobs, timeout));
    const agrees = (name) =>
      ours[name] === real[name] || (name === "job.log" && differsOnlyInHelp(ours[name], real[name]));
    return Object.keys({ ...ours, ...real }).every(agrees)
      ? (real["done.txt"]?.match(/\n/g)?.length ?? 0) + 1
      : undefined;
  } catch (error) {
    if (error.code !== "ETIMEDOUT") throw error;
  }
}

/** Real encTeX corrupts its memory there, as docs/enctex.md says. */
function meetsCorruptToken(job) {
  const commands = [job.commands[0].replace(" ", " -findings=findings.json ")];
  return runOurs({ ...job, commands })["findings.json"].includes('"corrupt-token"');
}

const seedsOf = (jobs) => jobs.map(({ seed }) => seed).join(" ");

/** The seeds of each shortest run of jobs that differs, and whether it meets the corrupt token. */
function divergences(jobs) {
  const ran = jobs.length > 0 ? agreeing(jobs) : 0;
  if (ran !== undefined) return ran < jobs.length ? divergences(jobs.slice(ran)) : [];
  const half = jobs.length >> 1;
  const within = half > 0 ? [jobs.slice(0, half), jobs.slice(half)].flatMap(divergences) : [];
  if (within.length > 0) return within;
  const ranAgain = half > 0 ? agreeing(jobs, SECOND_TIMEOUT) : undefined;
  if (ranAgain !== undefined) return divergences(jobs.slice(ranAgain));
  const corrupting = jobs.filter(meetsCorruptToken);
  if (corrupting.length === 0) return [{ seeds: seedsOf(jobs), isCorrupt: false }];
  const others = divergences(jobs.filter((job) => !corrupting.includes(job)));
  return [{ seeds: seedsOf(corrupting), isCorrupt: true }, ...others];
}

const all = seeds(300);
const firsts = all.filter((_, index) => index % SEEDS_A_TEST === 0);

describeLive("random encTeX jobs, many to a process", ["tex"], () => {
  it.each(firsts)("agree with tex -ini -enc: from seed %i", (first) => {
    const own = all.slice(first - all[0], first - all[0] + SEEDS_A_TEST);
    const jobs = own.map((seed) => ({ ...randomEncTexJob(seed), seed }));
    const commands = new Set(jobs.map(({ commands: [command] }) => command));
    const batches = [...commands].map((command) => jobs.filter(({ commands }) => commands[0] === command));
    const found = batches.flatMap(divergences);
    for (const { seeds } of found.filter(({ isCorrupt }) => isCorrupt)) console.warn(`A corrupt token: ${seeds}`);
    expect(found.flatMap(({ seeds, isCorrupt }) => (isCorrupt ? [] : seeds))).toEqual([]);
  });
});
