import { readFileSync } from "node:fs";
import { expect, onStaticHost, test, texLiveFile } from "./playground.ts";

const t = String.raw;
const documentOf = (preamble, body) => t`\documentclass{article}
${preamble}
\begin{document}
${body}
\end{document}
`;
const CZECH = documentOf(
  t`\usepackage[czech]{babel}\usepackage[T1]{fontenc}\usepackage{amsmath,graphicx,hyperref}`,
  t`\tableofcontents \section{Řeřicha}\label{a} Viz \ref{a}, $\binom12$. \includegraphics{tečka}`,
);
/** One grey pixel. */
const PICTURE = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==",
  "base64",
);

async function expectFinishedPdf(playground) {
  const { page, outputs } = playground;
  await expect(page.getByRole("banner").getByLabel("Engine")).toHaveValue("pdflatex");
  await expect(outputs.locator(".sheet canvas").first()).toBeVisible({ timeout: 120_000 });
  await playground.show("Terminal");
  await expect(outputs.getByText(/^Pass \d/)).toBeVisible({ timeout: 120_000 });
  await expect(outputs.getByRole("alert")).toHaveCount(0);
  await playground.output.getByRole("group").press("Control+End");
  await expect(playground.output).toContainText("Output written on a.pdf");
  await expect(playground.output).not.toContainText("Rerun");
  const saving = page.waitForEvent("download");
  await outputs.getByRole("button", { name: "Download the PDF" }).click();
  const pdf = readFileSync(await (await saving).path(), "latin1");
  expect(pdf).toMatch(/^%PDF-[^]*\/Subtype \/Image/);
}

test("a dropped document runs through our server, which is asked for no file twice", async ({ playground, page }) => {
  await playground.needPack("pdflatex");
  const asked = [];
  page.context().on("request", (request) => request.url().includes("/texlive/file") && asked.push(request.url()));
  await playground.drop({ "a.tex": CZECH, "tečka.png": PICTURE });
  await expectFinishedPdf(playground);
  expect(asked.some((url) => url.endsWith("name=hyperref.sty"))).toBe(true);
  expect(new Set(asked).size).toBe(asked.length);
});

onStaticHost("on a static host it runs from the pack", async ({ playground }) => {
  await playground.needPack("pdflatex");
  await playground.drop({ "a.tex": CZECH, "tečka.png": PICTURE });
  await expectFinishedPdf(playground);
  await playground.write(documentOf(t`\usepackage{pgfplots}`, "a"));
  await expect(playground.outputs.getByRole("alert")).toContainText(/pgfplots\.sty.*only the common packages/);
});

test("a pasted document is told what it lacks: a package, a bibliography, another engine or format", async ({
  playground,
}) => {
  await playground.needPack("pdflatex");
  test.skip(!texLiveFile("lineno.sty"), "TeX Live has no lineno.sty");
  await playground.write(documentOf(t`\usepackage{lineno}\usepackage{nosuch}`, "a"));
  const alert = playground.outputs.getByRole("alert");
  await expect(alert).toContainText(/The package nosuch\.sty could not be found.*job\.tex:2/, { timeout: 120_000 });
  await playground.show("Terminal");
  await expect(playground.output).toContainText("lineno.sty");
  await playground.drop({ "nosuch.sty": t`\typeout{supplied}` });
  await expect(playground.output).toContainText("supplied");
  await expect(alert).toHaveCount(0);

  await playground.source.getByRole("tab", { name: "job.tex" }).click();
  await playground.write(documentOf("", t`\cite{k}\bibliography{b}`));
  await expect(playground.outputs).toContainText("There is no job.bbl", { timeout: 120_000 });
  await playground.drop({ "job.bbl": t`\begin{thebibliography}{1}\bibitem{k}K\end{thebibliography}` });
  await expect(playground.output).toContainText("(./job.bbl)");
  await expect(playground.outputs).not.toContainText(/There is no job\.bbl|undefined/);

  await playground.source.getByRole("tab", { name: "job.tex" }).click();
  await playground.write(documentOf(t`\usepackage{fontspec}`, "a"));
  await expect(playground.outputs.getByRole("alert")).toContainText("needs XeLaTeX or LuaLaTeX", { timeout: 120_000 });

  await playground.write(documentOf("", "a"));
  await playground.choose("Engine", "tex");
  await expect(playground.outputs.getByRole("alert")).toContainText("Use pdflatex or latex");
  await expect(playground.output).not.toContainText("Undefined control sequence");
  await playground.outputs.getByRole("button", { name: "Run it with pdflatex" }).click();
  await expect(playground.output).toContainText("Output written on job.pdf", { timeout: 120_000 });
});

test("files that never settle are named after five passes", async ({ playground }) => {
  await playground.write(t`\openin1=n.txt \ifeof1 \else \read1 to\n \count1=\n \fi \advance\count1 1
\immediate\openout1=n.txt \immediate\write1{\the\count1}\message{run \the\count1}\bye`);
  await expect(playground.outputs.getByRole("alert")).toContainText("n.txt still changed in pass 5");
  await expect(playground.output).toContainText("run 5");
  await playground.outputs.getByRole("button", { name: "Show the first" }).click();
  await expect(playground.output).toContainText("run 1");
  await playground.outputs.getByRole("button", { name: "Run again with the written files" }).click();
  await expect(playground.output).toContainText("run 2");
});
