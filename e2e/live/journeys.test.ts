import { expect, it } from "vitest";
import type { Journey, Run } from "../../core/internal-api.ts";
import { bundled } from "./bundled.ts";
import { describeLive, installedYear } from "./compare.ts";

const r = String.raw;
let built;

function runText(engine: string, text: string, { passes = 1, encoding = "utf-8" } = {}) {
  const run: Run = (built ??= bundled("e2e/live/run-passes.ts")).runPasses(engine, bytesIn(encoding, text), passes);
  expect(run.errors).toEqual([]);
  const typed = ({ source }: Journey) =>
    source?.file === "job.tex"
      ? new TextDecoder(encoding).decode(run.source("job.tex")!.subarray(source.start, source.end))
      : source?.file;
  const glyphs = run.pages().flatMap(({ lines }) => lines.flat().map(({ offset }) => run.journey("typeset", offset)!));
  const titles = (run.pdf()?.bookmarks ?? []).map(({ title }) => title);
  const follow = ({ characters }) => characters.map(({ output }) => run.journey(output.output, output.start)!);
  const of = (source: string) => glyphs.filter((journey) => typed(journey) === source);
  return { run, typed, glyphs, of, follow, bookmarks: titles.map(follow) };
}

/** For the code pages, by way of their decoder. */
function bytesIn(encoding: string, text: string): Uint8Array {
  if (encoding === "utf-8") return Buffer.from(text);
  const page = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (character) => page.indexOf(character));
}

const latex = (preamble: string, body: string) =>
  r`\documentclass{report}${preamble}` + `\n\\begin{document}\n${body}\n\\end{document}\n`;

/** The values and glyph names that the strip shows in full. */
const way = ({ steps }: Journey) =>
  steps.flatMap(({ stage, controlSequence, rule, changed }) => {
    if (stage === "output" || stage === "glyph" || stage === "viewer") return [rule];
    return changed && controlSequence ? [controlSequence] : [];
  });

describeLive("journeys through LaTeX", ["pdflatex", "hyperref.sty", "lmodern.sty", "czech.ldf"], () => {
  it("follow UTF-8 to the page, the contents, a header, a bookmark and the title", () => {
    const { run, typed, glyphs, of, follow, bookmarks } = runText(
      "pdflatex",
      latex(
        r`\usepackage[T1]{fontenc}\usepackage{lmodern}\usepackage[czech]{babel}
\usepackage[pdftitle={ž\v s}]{hyperref}\pagestyle{headings}`,
        r`\tableofcontents\chapter{Př\v c}\ss\ --- € \LaTeX\ {\fontencoding{OT1}\selectfont ň}\newpage x`,
      ),
      { passes: 2 },
    );
    expect(glyphs.map(({ source }) => source?.file)).toEqual(glyphs.map(() => "job.tex"));
    const toGlyph = [r`\u8:ř`, r`\v r`, r`\T1\v-r`, "/rcaron"];
    const [contents, heading, header] = of("ř");
    expect([way(contents), way(heading)]).toEqual([["job.aux", "job.toc", ...toGlyph], toGlyph]);
    expect(way(header).at(-1)).toBe("/Rcaron");
    const names = (source: string) => of(source).map((journey) => way(journey).at(-1));
    expect([r`\v c`, r`\ss`, "---", "€", "ň"].map(names)).toEqual([
      ["/ccaron", "/ccaron"],
      ["/germandbls"],
      ["/emdash"],
      ["/Euro"],
      ["/caron", "/n"],
    ]);
    expect(names(r`\LaTeX`)).toEqual(["/L", "/A", "/T", "/E", "/X"]);
    expect(names(r`\chapter`).join("")).toContain("/K/a/p/i/t/o/l/a/one");

    expect(bookmarks[0].map(typed)).toEqual(["P", "ř", r`\v c`]);
    expect(way(bookmarks[0][1])).toEqual(["job.out", "pdf-strings", "UTF-16BE, U+0159"]);
    const title = run.pdf()!.information.find(({ key }) => key === "Title")!.value;
    expect(follow(title).map(typed)).toEqual(["ž", r`\v s`]);

    const { start } = heading.source!;
    const reached = run.journeysFrom("job.tex", start + 1).map(({ output }) => output!.output);
    expect(new Set(reached)).toEqual(new Set(["job.aux", "job.out", "job.toc", "typeset", "pdf-strings"]));
    const listed = run.origins().filter(({ output }) => output === "job.toc" || output === "job.out");
    expect(new Set(listed.flatMap(({ source }) => source?.file ?? []))).toEqual(new Set(["job.tex"]));
  });

  it("follow an 8-bit encoding, in IL2", () => {
    const preamble = r`\usepackage[cp1250]{inputenc}\usepackage[IL2]{fontenc}\usepackage{hyperref}`;
    const text = latex(preamble, r`\chapter{ř}\MakeUppercase{ž}`);
    const { of, typed, bookmarks } = runText("pdflatex", text, { passes: 2, encoding: "windows-1250" });
    expect(way(of("ř")[0])).toEqual([r`\v r`, r`\IL2\v-r`, "/rcaron"]);
    expect(of("ř")[0].steps.find(({ stage }) => stage === "text-command")!.cause!.file).toMatch(/cp1250\.def$/);
    expect(way(of("ž")[0]).at(-1)).toBe("/Zcaron");
    expect(bookmarks[0].map(typed)).toEqual(["ř"]);
  });
});

describeLive("journeys through LaTeX in DVI mode", ["latex", "ngermanb.ldf", "ptmr8t.vf"], () => {
  it("follow babel's shorthands, and name glyphs through a virtual font", () => {
    const preamble = r`\usepackage[T1]{fontenc}\usepackage[ngerman]{babel}\renewcommand\rmdefault{ptm}`;
    const { of } = runText("latex", latex(preamble, `"a "s č`));
    expect(['"a', '"s'].map((source) => way(of(source)[0]).at(-1))).toEqual(["/adieresis", "/germandbls"]);
    expect(way(of("č")[0]).at(-1)).toBe("/caron /c");
  });
});

describeLive("journeys through Cyrillic", ["latex", "koi8-r.def", "t2aenc.def", "ec-lmr10.tfm"], () => {
  it("keep apart two KOI8-R letters that would pass for one of UTF-8", () => {
    // T2A's own fonts have no metrics until METAFONT has made them, and any font with these slots will do.
    const font = r`\DeclareFontFamily{T2A}{any}{}\DeclareFontShape{T2A}{any}{m}{n}{<->ec-lmr10}{}`;
    const preamble = r`\usepackage[koi8-r]{inputenc}\usepackage[T2A,OT1]{fontenc}${font}`;
    const text = latex(preamble, r`\usefont{T2A}{any}{m}{n}её`);
    const { of } = runText("latex", text, { encoding: "koi8-r" });
    expect(["е", "ё"].map((letter) => way(of(letter)[0]).slice(0, 2))).toEqual([
      [r`\cyre`, r`\T2A\cyre`],
      [r`\cyryo`, r`\T2A\cyryo`],
    ]);
  });
});

describeLive("journeys through pLaTeX", ["platex", "pxjahyper.sty"], () => {
  it("follow a character that is read as 8-bit ones", () => {
    const { of } = runText("platex", latex(r`\usepackage[T1]{fontenc}`, "あč"));
    expect(way(of("č")[0]).slice(0, 3)).toEqual([r`\u8:č`, r`\v c`, r`\T1\v-c`]);
    expect(of("č")[0].steps.find(({ stage }) => stage === "hats")!.bytes).toEqual([0xc4, 0x8d]);
    expect(of("あ")).toHaveLength(1);
  });

  it("follow a heading to the contents and to a bookmark, past the strings that packages make of it", () => {
    const preamble = r`\usepackage[dvipdfmx]{hyperref}\usepackage{pxjahyper}`;
    const { run, of, follow, typed } = runText("platex", latex(preamble, r`\tableofcontents\chapter{猫}`), {
      passes: 2,
    });
    expect(of("猫").map(way)).toEqual([["job.aux", "job.toc"], []]);
    const [journey] = follow(run.documentStrings().find(({ kind }) => kind === "bookmark"));
    expect([typed(journey), ...way(journey)]).toEqual(["猫", "job.out", "specials", "UTF-16BE, U+732B"]);
    // On e-upTeX, the title reaches the special as UTF-16 that macros have worked out.
    const isOnUpTeX = installedYear() >= 2023;
    expect(journey.steps.filter(({ stage }) => stage === "string-pool")).toHaveLength(isOnUpTeX ? 0 : 1);
  });

  it("tell where the engine of 2021 made a kanji of a heading's letter", () => {
    const { of } = runText("platex-2021", latex("", r`\tableofcontents\chapter{é}`), { passes: 2 });
    expect(of("é")[0].summary).toBe(
      "Set as 辿 because the 8-bit characters C3 A9 passed for one EUC-JP character on the way into job.aux.",
    );
  });
});

describeLive("journeys into OPmac's bookmarks", ["pdfcsplain", "opmac.tex", "pdfuni.tex"], () => {
  it.each([
    ["without accents", "", "Pr"],
    ["in Unicode", r`\input pdfuni`, "Př"],
  ])("%s", (_, macros, shown) => {
    const text = `\\input opmac ${macros} \\outlines0\n\\sec Př\n\n\\bye\n`;
    const { bookmarks, typed } = runText("pdfcsplain", text, { passes: 2 });
    expect(bookmarks[0].map(({ steps }) => steps.at(-1).text).join("")).toBe(shown);
    expect(bookmarks[0].map(typed)).toEqual(["P", "ř"]);
  });
});
