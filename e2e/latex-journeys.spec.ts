import { expect, test } from "./playground.ts";

const CZECH = String.raw`\documentclass{article}
\usepackage[czech]{babel}
\usepackage[T1]{fontenc}
\usepackage{lmodern}
\usepackage[pdftitle={Zahrádka}]{hyperref}
\begin{document}
\tableofcontents
\section{Řeřicha}
Čerstvá a svěží, řekl.
\end{document}
`;

test("the ř of a bookmark and of the contents lead back to the heading", async ({ playground, page }) => {
  await playground.needPack("pdflatex");
  await playground.drop({ "a.tex": CZECH });
  const { output, outputs, journey, tables } = playground;
  const start = journey.locator(".from");

  await outputs.getByRole("tab", { name: "PDF", exact: true }).click({ timeout: 120_000 });
  await expect(output.locator(".field").first()).toHaveText("Title Zahrádka");
  const bookmark = output.locator(".bookmark");
  await expect(bookmark).toHaveText("Řeřicha page 1");
  await bookmark.getByText("ř", { exact: true }).click();
  await expect(start).toHaveText("from a.tex:8");
  await expect(playground.stage("file")).toContainText(/C5\s*99/);
  await expect(playground.stage("output").last()).toContainText(String.raw`\001\131`);
  await expect(playground.stage("viewer")).toContainText("UTF-16BE, U+0159");

  // The keys go on from the bookmarks into the page's text, whose second line is the contents' entry.
  await page.keyboard.press("ArrowLeft");
  await expect(playground.stage("viewer")).toContainText("U+0065");
  await page.keyboard.press("ArrowDown");
  await expect(journey).toContainText(String.raw`\tableofcontents`);
  await output.locator(".text").nth(1).getByText("ř", { exact: true }).click();
  await expect(playground.stage("read-back")).toHaveText([/a\.aux/, /a\.toc/]);
  await expect(start).toHaveText("from a.tex:8");
  await expect(playground.stage("text-command")).toContainText(String.raw`\v r`);
  await expect(playground.stage("glyph")).toContainText("/rcaron");
  await expect(bookmark.locator(".related")).toHaveText("ř");

  await expect(tables.getByRole("tab", { name: "Input table" })).toHaveCount(0);
  await expect(tables).toContainText("fontenc T1");
  await tables.getByRole("searchbox").fill("U+0159");
  const row = tables.getByRole("row", { name: /C5 99/ });
  await expect(row).toContainText(/\\v r.*t1enc\.dfu:\d+2×/);
  await row.getByText("ř").click();
  await expect(journey.getByRole("group", { name: "Uses" }).getByRole("button")).toHaveText(["a.tex:8", "a.tex:9"]);
});
