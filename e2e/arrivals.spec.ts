import { readFileSync } from "node:fs";
import { strFromU8, unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { expect, test } from "./playground.ts";

const setting = (page, name) => page.getByRole("banner").getByLabel(name, { exact: true });
const undo = (page) => page.getByRole("button", { name: "Undo", exact: true }).last().click();
const zipOf = (texts, encoding = "utf8") =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(texts).map(([name, t]) => [name, iconv.encode(t, encoding)]))));

async function fixedDownload(page) {
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download the fixed" }).click();
  return readFileSync(await (await saving).path());
}

test("a pasted document replaces the demo, and a typed one is offered what it needs", async ({ playground, page }) => {
  await playground.needPack("csplain");
  await playground.moveCaret(3);
  await playground.paste("\\input opmac\n\\tit Večerní škola\n\n\\bye\n");
  await expect(setting(page, "Engine")).toHaveValue("csplain");
  await expect(playground.editor).not.toContainText("mubyte");
  await expect(playground.outputs.getByRole("tab", { selected: true })).toContainText("Pages");
  await undo(page);
  await expect(setting(page, "Engine")).toHaveValue("tex");

  await playground.write("%");
  await page.keyboard.type("\nGood evening. \\bye ");
  await expect(playground.outputs).toContainText("The starter format has no fonts");
  await playground.outputs.getByRole("button", { name: "Run it with plain TeX" }).click();
  await expect(setting(page, "Format")).toHaveValue("texlive");
  await playground.moveCaret(2);
  await page.keyboard.type("\\shyph ");
  await playground.outputs.getByRole("button", { name: "Run it with csplain" }).click();
  await expect(setting(page, "Engine")).toHaveValue("csplain");
});

test("a zip in a code page has one encoding, one conversion and one download", async ({ playground, page }) => {
  await playground.needPack("csplain");
  const texts = {
    "kniha.tex": "\\chyph Záběr\n\\input text/jedna\n\\bye\n",
    "text/jedna.tex": "Šťastný řidič žádá o svačinu.\n",
    "cti.txt": "č. 2\n",
  };
  const inFolder = Object.fromEntries(Object.entries(texts).map(([name, text]) => [`kniha/${name}`, text]));
  await playground.drop({ "kniha.zip": zipOf(inFolder, "cp1250") });
  await expect(page.getByTitle("Encoding and line ends")).toHaveText("Windows-1250 · LF");
  await expect(playground.output).toContainText("kniha.tex is Windows-1250");
  await playground.output.getByRole("button", { name: "Convert all 3 files" }).click();
  await expect(playground.outputs).toContainText("no fault is left");
  const fixed = Object.entries(unzipSync(await fixedDownload(page))).map(([name, bytes]) => [name, strFromU8(bytes)]);
  expect(Object.fromEntries(fixed)).toEqual(texts);

  // A zip with a document is a project of its own. Its names are decomposed, or in a DOS code page.
  const names = { "a.tex": "\\input šálek \\input žába \\bye", ["šálek.tex".normalize("NFD")]: "\\message{one}" };
  const zip = zipOf({ ...names, "QQba.tex": "\\message{two}" }).toString("latin1");
  await playground.drop({ "names.zip": Buffer.from(zip.replaceAll("QQba", "\xa7\xa0ba"), "latin1") });
  await expect(playground.output).toContainText(/one\).*two\)/);
  await expect(playground.source.getByRole("tab")).toHaveText([/a\.tex/, /šálek\.tex/, /žába\.tex/]);
  await undo(page);
  await expect(playground.editor).toContainText("Záběr");
});

test("Japanese gets its engine and -kanji, and a %& line its TCX", async ({ playground, page }) => {
  await playground.needPack("uptex");
  const job = (text) => `\\message{[今日は表を作ります${text}]}\\bye`;
  await playground.drop({ "old.tex": iconv.encode(job(""), "shiftjis") });
  await expect(page.locator(".toast").last()).toContainText("with pTeX -kanji=sjis");
  await expect(playground.output).toContainText("(./old.tex [");

  await playground.drop({ "windows.tex": iconv.encode(job("②"), "cp932") });
  await playground.output.getByRole("button", { name: "from Windows-31J to UTF-8" }).click();
  await expect(setting(page, "Engine")).toHaveValue("uptex");
  await expect(playground.output).toContainText("[今日は表を作ります②]");
  expect((await fixedDownload(page)).toString()).toBe(job("②"));

  const line = "%&csplain -translate-file=cp1250cs\n\\message{[\\number`ž]}\\bye";
  await playground.drop({ "line.tex": iconv.encode(line, "cp1250") });
  await expect(setting(page, "TCX")).toHaveValue("cp1250cs.tcx");
  await playground.show("Terminal");
  await expect(playground.output).toContainText("[190]");
});
