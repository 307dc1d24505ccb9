import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { loadFormat, type Run, runJob, Session } from "../../../internal-api.ts";
import * as samples from "../../../pdf/samples.testing.ts";
import { bytesOf, jobOf, outputOf } from "../../../tex/jobs.testing.ts";
import { sampleFont } from "../../../tex/metrics.testing.ts";
import { PDF_OUTPUT, SPACE_FONT_COMMAND } from "./output.ts";
import { COMMANDS, NODE_TYPES } from "./tools.ts";
import { findFaults } from "../../../find-faults.ts";

const r = String.raw;

const FILES = {
  "sample.tfm": sampleFont(),
  "virtual.tfm": sampleFont(),
  "bitmap.tfm": sampleFont(),
  "virtual.vf": samples.virtualFont(["sample"], { 65: [66, 65] }),
  "a.pfb": samples.type1Font(),
  "a.enc": bytesOf(`/E [${"/.notdef".repeat(65)}/Aacute/B/odd] def`),
  "a.png": samples.png(),
  "a.jpg": samples.jpeg(),
  "a.pdf": samples.pdfPicture(),
};
const OPENING = r`\pdfoutput=1 \pdfmapline{sample A <a.enc <a.pfb}\font\f=sample \f `;

const pdfJob = (text: string, files = {}, options = {}) =>
  jobOf(OPENING + text, { files: new Map(Object.entries({ ...FILES, ...files })), ...options });
const run = (...job: Parameters<typeof pdfJob>) => runJob(pdfJob(...job));

function sourceOf(result: Run, output: string, offset: number) {
  const { file, start, end } = result.journey(output, offset)!.source!;
  return new TextDecoder().decode(result.source(file)!.subarray(start, end));
}

describe("what a viewer shows", () => {
  it("bookmarks have their tree, their page, and a source for each character", () => {
    const result = run(r`\mubyte ^^f8 ^^c5^^99\endmubyte \mubytein=1
      \pdfoutline goto name{b} count1{ř}\pdfoutline goto page1{/Fit}{<FEFF0159>}\pdfoutline user{}{(x)}
      \shipout\hbox{}\shipout\hbox{\pdfdest name{b}fit}`);
    const { bookmarks } = result.pdf()!;
    expect(bookmarks).toMatchObject([
      { title: { text: "ø", encoding: "PDFDocEncoding" }, page: 1, children: [{ title: { text: "ř" }, page: 0 }] },
      { title: { text: "x" }, children: [] },
    ]);
    const spans = [bookmarks[0], bookmarks[0].children[0], bookmarks[1]].map(({ title }) => title.characters[0].output);
    expect(spans.map(({ output, start, end }) => outputOf(result, output).slice(start, end))).toEqual([
      "\xf8",
      "0159",
      "x",
    ]);
    expect(sourceOf(result, spans[0].output, spans[0].start)).toBe("ř");
  });

  it("information may come in pieces", () => {
    const result = run(r`\pdfinfo{/Title(a}\pdfoutline user{}{x}\pdfinfo{b)/Author()}\shipout\hbox{}`);
    const [title, author] = result.pdf()!.information;
    expect([title.key, title.value.text, author.key, author.value.text]).toEqual(["Title", "ab", "Author", ""]);
    expect(title.value.characters.map(({ output }) => sourceOf(result, output.output, output.start))).toEqual([
      "a",
      "b",
    ]);
  });

  it.each([
    ["", "Á name, B name, C slot"],
    [r`\pdfgentounicode=1 \pdfglyphtounicode{odd}{0066 0069}`, "Á name, B name, fi to-unicode"],
    [
      r`\immediate\pdfobj stream{beginbfchar <41> <0159> endbfchar}\pdffontattr\f{/ToUnicode \the\pdflastobj\space0 R}`,
      "ř to-unicode, B name, C slot",
    ],
  ])("copied text after %j", (setting, expected) => {
    const [line] = run(r`${setting}\shipout\hbox{ABC}`)
      .pdf()!
      .copiedText(0);
    expect(line.map(({ text, textFrom }) => `${text} ${textFrom}`).join(", ")).toBe(expected);
  });

  it("a virtual character has the names of all its glyphs", () => {
    const result = run(r`\font\v=virtual \shipout\hbox{B}\shipout\hbox{\v A}`);
    expect(result.pdf()!.copiedText(1)).toMatchObject([[{ offset: 1, text: "BÁ", names: ["B", "Aacute"] }]]);
    expect(sourceOf(result, "typeset", 1)).toBe("A");
  });

  it("there is no view of a DVI file", () => expect(run(r`\pdfoutput=0 \shipout\hbox{A}`).pdf()).toBeUndefined());
});

describe("files that cannot be used", () => {
  it("a font without outlines is named, and the file is still written", () => {
    const result = run(r`\pdfpkresolution=600 \font\b=bitmap \shipout\hbox{A\b B}`);
    expect(result.errors.map(({ message }) => message)).toEqual([
      expect.stringMatching(/Font bitmap has no outline file/),
    ]);
    expect([result.exitCode, result.missingFiles[0].name]).toEqual([1, "bitmap.600pk"]);
    expect(result.pdf()!.copiedText(0)[0]).toHaveLength(2);
  });

  it.each(["bitmap.601pk", "dpi600/bitmap.pk"])("but its bitmaps in %s serve", (name) => {
    const text = r`\pdfcompresslevel=0 \pdfpkresolution=600 \font\b=bitmap \shipout\hbox{\b B}`;
    const result = run(text, { [name]: samples.packedFont() });
    expect(outputOf(result, "job.log")).toContain(` <./${name}>`);
    expect(outputOf(result, "job.pdf")).toContain("/W 2 /H 2 /BPC 1 /D [1 0] ID \x80\x40\nEI");
  });

  it.each(["a.pfb", "a.enc", "virtual.vf", "a.png", "a.jpg", "a.pdf"])(
    "half of %s gets an error that names it",
    (name) => {
      const pictures = ["png", "jpg", "pdf"].map((kind) => r`\immediate\pdfximage{a.${kind}}`).join("");
      const half = FILES[name].slice(0, FILES[name].length / 2);
      const result = run(r`\out{kept}${pictures}\font\v=virtual \shipout\hbox{\v A}`, { [name]: half });
      expect(result.errors[0].message).toContain(`${name})`);
      expect([result.exitCode, outputOf(result), result.pdf()]).toEqual([1, "kept\n", undefined]);
    },
  );

  it("information without end meets the limit on output", () => {
    const result = run(r`\def\a{\pdfinfo{/Title(again)}\a}\a`, {}, { limits: { outputSize: 5000 } });
    expect([result.stop?.reason, outputOf(result, "pdf-strings").length < 5000]).toEqual(["outputSize", true]);
  });

  it("a job without the tools says that it needs them", () => {
    expect(run(r`\shipout\hbox{A}`, {}, { pdfTools: undefined }).stop?.reason).toBe("pdf-tools");
  });
});

describe("since TeX Live 2023", () => {
  const runLater = (text: string, files = {}) =>
    run(r`\pdfcompresslevel=0 ${text}`, files, { release: { year: 2023 } });

  it("a literal can wait for its page, and the information and procedure sets can be chosen", () => {
    const page = r`\def\a{early}\setbox0\hbox{\pdfliteral shipout page{%\a}A}\def\a{late}\shipout\box0`;
    const usual = outputOf(runLater(r`\catcode37=12 ${page}`), "job.pdf");
    const chosen = outputOf(runLater(r`\pdfomitinfodict=1 \pdfomitprocset=-1 \shipout\hbox{A}`), "job.pdf");
    expect(usual).toContain("%late");
    expect([usual, chosen].map((file) => ["/Info", "/ProcSet"].filter((key) => file.includes(key)))).toEqual([
      ["/Info"],
      ["/ProcSet"],
    ]);
  });

  it("an encoding file is read when its font is first drawn, and may supply the space between words", () => {
    const files = { "a.enc": bytesOf(`/E [${"/.notdef".repeat(32)}/space${"/A".repeat(33)}] def`) };
    const result = runLater(r`\shipout\hbox{\pdfinterwordspaceon A A}`, files);
    expect(outputOf(result, "job.log")).toContain("[0{a.enc}]");
    expect(outputOf(result, "job.pdf")).toMatch(/\[\(A (\)-?\d+\()?A\)\]TJ/);
  });
});

describe("snapshots", () => {
  it("a format keeps objects, forms, pictures and the texts of glyphs", () => {
    const made = r`\pdfglyphtounicode{B}{0159}\pdfobj{(own)}\setbox0\hbox{B}\pdfxform0 \pdfximage{a.png}\dump`;
    const format = loadFormat(run(made).outputs.find(({ kind }) => kind === "format")!.bytes);
    const text = r`\pdfgentounicode=1 \shipout\hbox{\pdfrefobj1 \pdfrefxform\pdflastxform\pdfrefximage\pdflastximage}`;
    const result = run(text, {}, { format });
    expect([result.exitCode, result.pdf()!.copiedText(0)[0][0].text]).toEqual([0, "ř"]);
    expect(outputOf(result, "job.pdf")).toMatch(/^1 0 obj\n\(own\)[^]*\/Subtype \/Image/m);
  });

  it("a resumed run writes the same file as a fresh one", () => {
    const page = (
      number: number,
    ) => r`\pdfoutline goto num${number + 1}{${number}}\pdfximage page2{a.pdf}\count0=0 \spin
      \shipout\vbox{\pdfthread num1 \hbox{\pdfcolorstack0 push{.${number} g}\pdfdest num${number} fit\pdfrefximage\pdflastximage
      ${number % 2 ? r`\pdfstartlink goto page1{/Fit}` : r`\pdfendlink`} A}}
      `;
    const pages = [1, 2, 3, 4, 5, 6].map(page);
    const spin = r`\def\spin{\advance\count0 1 \ifnum\count0<999 \expandafter\spin\fi}`;
    const session = new Session();
    for (const edited of [6, 5, 2, 4]) {
      const job = pdfJob(spin + pages.toSpliced(edited, 0, r`\pdfinfo{/A(${edited})}\shipout\hbox{B}`).join("\n"));
      const fresh = runJob(job);
      expect(fresh.pdf()!.bookmarks).toHaveLength(6);
      expect(session.run(job).outputs).toEqual(fresh.outputs);
    }
  });
});

it("each primitive and whatsit of the tools has a stand-in with the same handlers", () => {
  const handlers = (all) =>
    all.map((each) => [
      each.name,
      ...Object.keys(each)
        .filter((key) => each[key])
        .sort(),
    ]);
  expect(handlers([...PDF_OUTPUT.commands, SPACE_FONT_COMMAND])).toEqual(
    expect.arrayContaining(handlers(Object.values(COMMANDS))),
  );
  expect(PDF_OUTPUT.nodeTypes.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(NODE_TYPES)));
});

it("any sequence of PDF mode's primitives ends in an orderly way", () => {
  const primitive = fc.constantFrom(...PDF_OUTPUT.commands.map(({ name }) => `\\${name} `));
  const phrases =
    r`\pdfstartlink goto num1 ;\pdfdest num1 fitr ;\pdfthread num1 ;\pdfstartthread num2 ;\pdfsnapy0pt ;\pdfsnapycomp9 ;
    \pdfrefobj1 ;\pdfrefxform2 ;\pdfrefximage3 ;\pdfoutline goto num1 count2{a};\pdfannot useobjnum1{};\pdfobj useobjnum4{};
    \pdfsetmatrix{0 1e99 1 0};\pdfcolorstack0 pop;\pdfsave\pdfrestore;\pdfinterwordspaceon;\pdfendlink;\par;AB A;\v A;
    \hbox{A};\leaders\copy1\hskip20pt;\setbox0\hbox{A}\immediate\pdfxform0 ;\pdfincludechars\f{^^ff};\f;{};1 `.split(
      ";",
    );
  const opening = r`\font\v=virtual \hsize=20pt \vsize=20pt \pdfobj reserveobjnum \setbox1\hbox{A\pdfsavepos}\setbox0\copy1
    \pdfxform0 \pdfximage page2{a.pdf}`;
  const part = fc.oneof({ arbitrary: primitive, weight: 1 }, { arbitrary: fc.constantFrom(...phrases), weight: 9 });
  const property = fc.property(fc.array(part, { maxLength: 12 }), (parts) => {
    const result = run(opening + parts.join(""), {}, { limits: { steps: 100_000 } });
    expect(outputOf(result, "job.log")).toMatch(/\n$/);
    expect(outputOf(result, "job.log").includes("Output written")).toBe(result.pdf()?.copiedText(0) !== undefined);
    expect(findFaults(result)).toBeInstanceOf(Array);
  });
  fc.assert(property, { numRuns: Number(process.env.RANDOM_JOBS ?? 100), seed: Number(process.env.RANDOM_SEED ?? 1) });
});
