import { mkdirSync, writeFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "./playground.ts";

const CONTENTS = String.raw`\input opmac \chyph
\maketoc
\sec[uvod] Úvod – čeština

Řeč\ii řeč a žába\ii žába jsou v části~\ref[uvod].\fnote{Poznámka pod čarou.}

\sec Rejstřík

\makeindex
\bye
`;

test("under csplain, the ^^e2^^80^^93 in job.ref leads back to the dash in the heading", async ({
  playground,
  page,
}) => {
  await playground.needPack("csplain");
  await playground.drop({ "job.tex": CONTENTS });
  await expect(page.getByRole("banner").getByLabel("Engine")).toHaveValue("csplain");
  await playground.show("job.ref");
  await expect(playground.output).toContainText("^^e2^^80^^93");
  await playground.output.getByText("^^e2").click();
  await expect(playground.journey.locator(".from")).toHaveText("of byte 1 of 3, from job.tex:3");
  await expect(playground.journey.locator(".specimen")).toHaveText("–");

  await expect(playground.outputs.getByText("Pass 3")).toBeVisible();
  await playground.show("Typeset");
  const entry = playground.output.locator(".row", { hasText: "Rejstřík" });
  await expect(entry).toHaveCount(2);
  await entry.first().getByText("ř").click();
  await expect(playground.stage("read-back")).toBeVisible();
  await expect(playground.journey.locator(".from")).toHaveText("from job.tex:7");
  await expect(playground.output).toContainText(/cs\w+10 \(CS\), slot "F8/);
});

test("a record of the format opens its source, read-only", async ({ playground, page }) => {
  await playground.needPack("csplain");
  await playground.write("č\\bye");
  await playground.choose("Engine", "csplain");
  await playground.tables.getByRole("searchbox").fill("č");
  await playground.tables.getByRole("button", { name: /csenc-u\.tex:\d+/ }).click();
  await expect(playground.source.getByRole("tab", { selected: true })).toContainText("csenc-u.tex");
  await expect(playground.editor).toContainText("^^c4^^8d");
  await playground.editor.click({ force: true, position: { x: 2, y: 400 } });
  await page.keyboard.type("QQQ");
  await expect(playground.editor).not.toContainText("QQQ");
});

test("Typeset marks what a font lacks, and Specials lists each special with its page", async ({ playground }) => {
  await playground.needPack("tex");
  await playground.write("fine ^^e8\\special{first}\\vfill\\eject two\\special{second}\\bye");
  await playground.choose("Format", "texlive");
  await playground.show("Typeset");
  await expect(playground.output.locator(".page-label")).toHaveText(["Page 1", "Page 2"]);
  await playground.output.locator(".missing").click();
  await expect(playground.output).toContainText('cmr10 (OT1), slot "E8: not in this font');
  await playground.show("Specials");
  await expect(playground.output.locator('[data-label="p. 2"]')).toHaveText("second");
});

test("a TCX from TeX Live changes the output", async ({ playground }) => {
  await playground.needPack("tex");
  await playground.write("\\message{[^^e8]}\\bye");
  await expect(playground.output).toContainText("[^^e8]");
  await playground.choose("TCX", "cp227.tcx");
  await expect(playground.output).toContainText("[<E8>]");
});

test("a missing file is named and can be supplied", async ({ playground, page }) => {
  await playground.write("\\input my-macros \\bye");
  await expect(playground.outputs.getByRole("alert")).toContainText("my-macros.tex could not be found");
  const choosing = page.waitForEvent("filechooser");
  await playground.outputs.getByRole("button", { name: "Supply it" }).click();
  await (
    await choosing
  ).setFiles({ name: "other.tex", mimeType: "text/plain", buffer: Buffer.from("\\message{supplied}") });
  await expect(playground.output).toContainText("supplied");
  await expect(playground.outputs.getByRole("alert")).toHaveCount(0);
});

const FOLDER = { "book/book.tex": "\\input parts/one\n\\bye\n", "book/parts/one.tex": "\\message{part one}" };

test("a dropped zip runs its document", async ({ playground }) => {
  const entries = Object.entries(FOLDER).map(([name, text]) => [name, strToU8(text)]);
  await playground.drop({ "book.zip": zipSync(Object.fromEntries(entries)) });
  await expect(playground.output).toContainText("(./parts/one.tex part one)");
});

test("a dropped folder runs its document", async ({ playground, page }, testInfo) => {
  mkdirSync(testInfo.outputPath("book/parts"), { recursive: true });
  for (const [name, text] of Object.entries(FOLDER)) writeFileSync(testInfo.outputPath(name), text);
  // Only the browser itself can make a drop that holds a folder.
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [testInfo.outputPath("book")], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await browser.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
  }
  await expect(playground.output).toContainText("(./parts/one.tex part one)");
});
