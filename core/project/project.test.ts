import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { decodeFileName } from "../conversion/file-name.ts";
import { ProjectEncodings } from "../encodings/project-encodings.ts";
import { findFaults } from "../find-faults.ts";
import { certainFindings, diagnosedIn } from "../findings/in-steps.ts";
import { withFix } from "../findings/fixes.testing.ts";
import { runJob, starterFormat } from "../formats/every-dialect.ts";
import { ENGINE_NAMES } from "../run/job.ts";
import { chooseProject } from "./choose.ts";
import { conversionsToUtf8 } from "./convert.ts";
import { withReadableNames } from "./file-names.ts";

const t = String.raw;
const saved = (text, encoding = "utf8") => new Uint8Array(iconv.encode(text, encoding));
const filesOf = (texts, encoding) =>
  Object.entries(texts).map(([name, text]) => ({ name, bytes: saved(text, encoding) }));
const choose = (files, circumstances = {}, present = []) =>
  chooseProject(files, present, { engines: ENGINE_NAMES, ...circumstances });
const setupOf = (text, encoding, circumstances) => {
  const { setup } = choose(filesOf({ "a.tex": text }, encoding), circumstances).document;
  return [setup.engine, setup.format, setup.kanji, setup.tcx, setup.eightBit && "8bit"].filter(Boolean).join(" ");
};
const JAPANESE = "今日は天気がよいので、散歩に出かけます。";

describe("the set-up", () => {
  test.each([
    ["plain TeX", "Good day\n\\bye\n", "utf8", "tex texlive"],
    ["OPmac", "\\input opmac\r\n\\end\r\n", "utf8", "csplain texlive"],
    ["OPmac with a picture", t`\input opmac \inspic a.png \bye`, "utf8", "pdfcsplain texlive"],
    ["Czech prose", "Dobrý večer, přátelé.\n\\bye", "utf8", "csplain texlive"],
    ["Czech in a message", t`\message{večer}\bye`, "utf8", "tex texlive"],
    ["French prose", "Très bien, garçon.\n\\bye", "utf8", "tex texlive"],
    ["encTeX, which plain lacks", "\\mubytein=1\nvečer\n\\bye", "utf8", "tex starter"],
    ["e-TeX", t`\message{\the\numexpr1}\bye`, "utf8", "etex texlive"],
    ["pdfTeX", t`\pdfoutput=1 \bye`, "utf8", "pdftex texlive"],
    ["UTF-16", "\ufeff\\chyph\r\n\\bye\r\n", "utf16le", "csplain texlive"],
    ["an end-of-file mark", "a \\bye\x1a", "utf8", "tex texlive"],
    ["Shift_JIS", `${JAPANESE}\\bye`, "shiftjis", "ptex texlive sjis"],
    ["EUC-JP", `${JAPANESE}\\bye`, "eucjp", "ptex texlive euc"],
    ["ISO-2022-JP", '\x1b$B$"$$\x1b(B\\bye', "utf8", "ptex texlive jis"],
    ["Windows' additions", `${JAPANESE}㈱\\bye`, "cp932", "uptex texlive"],
    ["a rare kanji of IBM's", `${JAPANESE}彅\\bye`, "cp932", "uptex texlive"],
    ["Japanese in UTF-8", `${JAPANESE}\\bye`, "utf8", "uptex texlive"],
    ["LaTeX", "% \\documentclass{jsbook}\n\\documentclass[a4paper,\n12pt]{book}", "utf8", "pdflatex texlive"],
    ["LaTeX for dvips", t`\documentclass[dvips]{book}`, "utf8", "latex texlive"],
    ["upLaTeX", t`\documentclass[uplatex]{jsarticle}`, "utf8", "uplatex texlive"],
    ["pLaTeX", `\\documentclass{jarticle}${JAPANESE}`, "eucjp", "platex texlive euc"],
    [
      "a plain manual that prints LaTeX",
      "\\chyph\n\\begtt\n\\documentclass{book}\n\\begin{document}\n\\endtt\n\\bye",
      "utf8",
      "csplain texlive",
    ],
    ["one that only quotes it", 'Write "\\documentclass{book}" first.\n\\bye', "utf8", "tex texlive"],
    ["a class for any Japanese engine", t`\documentclass{jlreq}`, "utf8", "uplatex texlive"],
    ["one that is told its engine", t`\documentclass[platex,dvipdfmx]{jlreq}`, "utf8", "platex texlive"],
    [
      "one that is told a Western engine",
      t`\documentclass[pdflatex,ja=standard]{bxjsbook}`,
      "utf8",
      "pdflatex texlive",
    ],
    ["a class that detects it", t`\documentclass[autodetect-engine]{jsbook}`, "utf8", "uplatex texlive"],
    ["a package for pLaTeX", t`\documentclass{beamer}\usepackage{url,pxjahyper}`, "utf8", "uplatex texlive"],
    ["%&", "%&etex\n\\chyph\\bye", "utf8", "etex texlive"],
    ["%& with a TCX", "%&csplain --translate-file il2-cs\r\n\\bye", "utf8", "csplain texlive il2-cs.tcx"],
    ["%& with -8bit", "%&plain -8bit\n\\bye", "utf8", "tex texlive 8bit"],
    ["%& below the first line", "\n%&etex\n\\bye", "utf8", "tex texlive"],
    ["%#!", "%#!eptex -kanji=euc a.tex\n\\bye", "utf8", "eptex texlive euc"],
    ["%#! with a driver", "%#! ptex2pdf -u -l\n\\documentclass{book}", "utf8", "uplatex texlive"],
    ["% !TEX", "% a\n% !TeX TS-program = LaTeX\n\\documentclass{book}", "utf8", "latex texlive"],
  ])("%s", (_, text, encoding, expected) => expect(setupOf(text, encoding)).toBe(expected));

  test("the user's engine stays if it suits, and gives way if not", () => {
    const under = (engine, text) => setupOf(text, "utf8", { chosen: { engine, format: "texlive", eightBit: false } });
    expect(under("latex", t`\documentclass{book}`)).toBe("latex texlive");
    expect(under("pdfcsplain", t`\chyph\bye`)).toBe("pdfcsplain texlive");
    expect(under("platex-2021", t`\documentclass{book}`)).toBe("platex-2021 texlive");
    expect(under("platex-2021", "%#!platex\n\\documentclass{jbook}")).toBe("platex-2021 texlive");
    expect(under("ptex", t`\bye`)).toBe("ptex texlive");
    expect(under("csplain", t`\documentclass{book}`)).toBe("pdflatex texlive");
    expect(under("pdflatex", t`\bye`)).toBe("tex texlive");
  });

  test("what cannot be had is named", () => {
    const choice = (text, engines) => choose(filesOf({ "a.tex": text }), { engines }).document;
    expect(choice(t`\chyph\bye`, [])).toMatchObject({
      setup: { engine: "tex", format: "starter" },
      lacking: "csplain",
    });
    expect(choice("% !TEX program = xelatex\n\\documentclass{book}", ENGINE_NAMES).lacking).toBe("xelatex");
  });
});

describe("the main file", () => {
  test.each([
    ["none among macros", { "m.tex": "\\def\\a{\\bye}\n% \\bye\n\\endinput" }, undefined],
    ["the one that reads the others", { "a.tex": "long text\n\\bye", "b.tex": t`\input a` }, "b.tex"],
    ["not a figure", { "f.tex": t`\documentclass{standalone} long`, "b.tex": t`\documentclass{book}` }, "b.tex"],
    ["the root", { "c/1.tex": "% !TEX root = ../b.tex", "a.tex": "long\n\\bye", "b.tex": t`\bye` }, "b.tex"],
    ["YaTeX's", { "1.tex": "%#!ptex b", "a.tex": "long\n\\bye", "b.tex": t`\bye` }, "b.tex"],
    ["a lone attachment", { "a.txt": t`\bye` }, "a.txt"],
  ])("%s", (_, texts, main) => expect(choose(filesOf(texts)).document?.main).toBe(main));

  test("names are as TeX sees them from its folder", () => {
    const names = (texts, present) => choose(filesOf(texts), {}, present).arrived;
    expect(names({ "a/b/job.tex": "", "a/b/c/one.tex": "" })).toEqual(["job.tex", "c/one.tex"]);
    expect(names({ "a/job.tex": "", "ab/one.tex": "" })).toEqual(["a/job.tex", "ab/one.tex"]);
    expect(names({ README: "", "s/a.tex": t`\input b \bye`, "s/b.tex": "" })).toEqual(["README", "a.tex", "b.tex"]);
    expect(names({ "c/one.tex": "" }, filesOf({ "a.tex": t`\input c/one \bye` }))).toEqual(["c/one.tex"]);
  });
});

describe("the encoding", () => {
  const CHAPTER = "Šťastný řidič žádá o svačinu, ale šéf už odešel.";
  const PROJECT = { "a.tex": "\\mubyte x ^^c4^^8d\\endmubyte\\mubytein=1 Záběr \\input b \\bye", "b.tex": CHAPTER };
  const guesses = (files) => files.map((file) => new ProjectEncodings(files).of(file).name);

  test.each(["cp1250", "iso8859-2", "cp852"])("short files follow their siblings in %s", (encoding) => {
    const files = filesOf({ ...PROJECT, "c.tex": "č. 2", "d.tex": "ascii" }, encoding);
    expect(guesses(files)).toEqual([encoding, encoding, encoding, "utf-8"]);
  });

  test("a letter that BibTeX has cut is no sign of a code page", () => {
    const bbl = { name: "a.bbl", bytes: Buffer.from("\xc5.~Vzorek", "latin1") };
    expect(guesses([...filesOf({ "a.bib": "Vzorek, Šimon" }, "utf8"), bbl])).toEqual(["utf-8", "utf-8"]);
    expect(guesses([...filesOf({ "a.bib": "Vzorek, Åke" }, "latin1"), bbl])[1]).not.toBe("utf-8");
  });

  test("a file that is plainly in another keeps it", () => {
    const russian = filesOf({ "r.tex": "Сегодня на улице очень хорошая погода" }, "koi8-r");
    expect(guesses([...filesOf({ "b.tex": CHAPTER.repeat(9) }, "cp1250"), ...russian])).toEqual(["cp1250", "koi8-r"]);
  });

  test("a comment decides, and the language tips a tie", () => {
    expect(guesses(filesOf({ a: "% !TEX encoding = IsoLatin9\nè" }, "latin1"))).toEqual(["iso8859-15"]);
    expect(guesses(filesOf({ a: "\\usepackage[french]{babel} très" }, "latin1"))).toEqual(["cp1252"]);
    expect(guesses(filesOf({ a: "\\chyph\r\nZáběr" }, "cp1250"))).toEqual(["cp1250"]);
  });

  test("the findings name the same one, or the one that the user chose", () => {
    const files = filesOf(PROJECT, "cp1250");
    const job = { main: "a.tex", files: new Map(files.map((f) => [f.name, f.bytes])), format: starterFormat("tex") };
    const titles = (findings) => findings.flatMap(({ message }) => message.match(/Windows-\d+/) ?? []);
    expect(titles(findFaults(runJob(job)))).toEqual(["Windows-1250", "Windows-1250"]);
    const reopened = [{ ...files[0], encoding: "cp1257" }, files[1]];
    expect(titles(certainFindings(diagnosedIn(runJob(job), reopened).diagnosed))).toEqual([
      "Windows-1257",
      "Windows-1250",
    ]);
  });

  test.each([undefined, "sjis"])("Windows' Japanese is converted and given to upTeX, from -kanji=%s", (kanji) => {
    const text = `\\message{${JAPANESE}②﨑}\\end`;
    const job = { main: "a.tex", files: new Map([["a.tex", saved(text, "cp932")]]), engine: "ptex", kanji };
    const { fix } = findFaults(runJob({ ...job, format: starterFormat("ptex") }))[0];
    const fixed = withFix(job, fix);
    expect([fixed.engine, fixed.kanji, fixed.files.get("a.tex").toString()]).toEqual(["uptex", undefined, text]);
  });

  test("converting all passes over pictures, tables and UTF-8", () => {
    const legacy = filesOf(
      { "b.tex": CHAPTER, "x.bib": "č", "p.png": "č", "t.tex": t`\mubyte\c č\endmubyte` },
      "cp1250",
    );
    const conversions = conversionsToUtf8([...legacy, ...filesOf({ "u.tex": "č" })]);
    const texts = [...conversions].map(([name, [{ bytes }]]) => [name, Buffer.from(bytes).toString()]);
    expect(Object.fromEntries(texts)).toEqual({ "b.tex": CHAPTER, "x.bib": "č" });
  });
});

describe("file names", () => {
  const raw = (name, encoding) => decodeFileName(saved(name, encoding));
  const nameAfter = async (name, source, encoding) =>
    (await withReadableNames(filesOf({ [name]: "", "main.tex": source }, encoding)))[0].name;

  test.each([
    ["cp852", "šálek"],
    ["cp850", "søster"],
    ["cp866", "глава"],
    ["cp932", "図表/ソース"],
  ])("in %s are read as the document spells them", async (encoding, stem) => {
    expect(await nameAfter(raw(`${stem}.tex`, encoding), `\\input ${stem}`)).toBe(`${stem}.tex`);
  });

  test("that nothing mentions are read as they look best", async () => {
    expect(await nameAfter(raw("přílohy\\žádost.tex", "cp852"), "")).toBe("přílohy/žádost.tex");
  });

  test("are composed, unless the document has the very bytes", async () => {
    const decomposed = "šálek".normalize("NFD");
    expect(await nameAfter(`${decomposed}.tex`, "\\input šálek")).toBe("šálek.tex");
    expect(await nameAfter(`${decomposed}.tex`, `\\input ${decomposed}`)).toBe(`${decomposed}.tex`);
    expect(await nameAfter(raw("šálek.tex", "cp1250"), "\\input šálek", "cp1250")).toBe(raw("šálek.tex", "cp1250"));
  });

  test("never come to lead out of the folder", async () => {
    const name = raw("..\\š.tex", "cp852");
    expect(await nameAfter(name, "")).toBe(name);
  });
});
