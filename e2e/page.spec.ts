import { readFileSync } from "node:fs";
import { expect, test, texLiveFile } from "./playground.ts";

test("the first visit shows a letter, a control sequence, a ^^ form and one journey", async ({ playground }) => {
  const { output, tables, journey } = playground;
  await expect(output).toContainText("řeč – žába");
  await expect(output).toContainText("^^f8e^^e8 -- ^^be^^e1ba");
  await expect(tables.getByRole("row", { name: /E2 80 93/ })).toContainText("\\dash");
  await expect(playground.stage("file")).toContainText("C48Dč");
  await expect(playground.stage("mubyte-in")).toContainText("E8");
  await expect(journey.locator(".summary")).toContainText("^^e8");
});

test("TeX Live's tables convert typed Czech, and a ^^e8 leads back to the two bytes of its č", async ({
  playground,
  page,
}) => {
  const tables = { "csenc-u.tex": texLiveFile("csenc-u.tex"), "utf8unkn.tex": texLiveFile("utf8unkn.tex") };
  test.skip(!tables["csenc-u.tex"] || !tables["utf8unkn.tex"], "TeX Live's encTeX tables are not installed");
  await playground.drop(tables);
  await expect(playground.source.getByRole("tab", { name: "utf8unkn.tex" })).toBeVisible();
  await playground.source.getByRole("tab", { name: "job.tex" }).click();
  await playground.write(String.raw`\input csenc-u \input utf8unkn
\newwrite\file \immediate\openout\file=czech.txt
\mubyteout=3
\immediate\write\file{}
\bye`);
  await playground.moveCaret(4, 23);
  await page.keyboard.type("Příliš žluťoučký kůň");
  await playground.show("czech.txt");
  await expect(playground.output).toHaveText("Příliš žluťoučký kůň");

  await playground.moveCaret(3, 12);
  await page.keyboard.press("Delete");
  await page.keyboard.type("0");
  await expect(playground.output).toContainText("ou^^e8k");
  await playground.output.getByText("^^e8").click();
  await expect(playground.stage("file")).toContainText("C48Dč");
  await expect(playground.stage("mubyte-in")).toContainText("csenc-u.tex:");
  await expect(playground.stage("mubyte-out")).toContainText("job.tex:3");
  await expect(playground.journey.locator(".from")).toHaveText("from job.tex:4");
  await expect(playground.tables.locator(".record.related")).toContainText("C4 8D");
});

test("the pointer links source, table and output", async ({ playground }) => {
  const { output, tables } = playground;
  await output.getByText("^^be").hover();
  await expect(tables.locator(".record.hovered")).toContainText("C5 BE");
  await tables.getByRole("row", { name: /C3 A1/ }).getByText("C3 A1").click();
  await expect(playground.journey).toContainText("declared at job.tex:8");
  await expect(playground.journey).toContainText("fired 3 times");
  await expect(output.locator(".related").first()).toHaveText("á");
  await playground.journey.getByRole("button", { name: "job.toc:1" }).click();
  await expect(playground.outputs.getByRole("tab", { selected: true })).toHaveText("job.toc");
  await expect(output.locator(".selected")).toHaveText("á");
});

test("the keyboard links them too", async ({ playground, page }) => {
  const { output, tables } = playground;
  await playground.moveCaret(20, 20);
  await expect(output.locator(".related")).toHaveText("^^f8");
  await expect(tables.locator(".record.related")).toContainText("C5 99");

  await page.keyboard.press("F6");
  await page.keyboard.press("ArrowDown");
  await expect(tables.getByRole("row", { selected: true })).toContainText("C5 BE");

  await playground.moveCaret(20, 20);
  await expect(output.locator(".related")).toHaveText("^^f8");
  for (const key of ["F6", "F6", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  await expect(output.locator(".selected")).toHaveText("^^e8");
  await expect(playground.stage("file")).toContainText("C48Dč");
  await page.keyboard.press("Enter");
  await expect(playground.source.locator(".monaco-editor.focused")).toBeVisible();
});

test("the inspector searches, and shows the state at the caret or at the end", async ({ playground }) => {
  const { tables } = playground;
  await playground.write(String.raw`\mubyte X ab\endmubyte
\mubyte Y ab\endmubyte \xordcode"C8="E8
\mubyte Z cd\endmubyte
\bye`);
  const records = tables.locator(".record:not(.head)");
  await expect(records).toHaveText([/58 X.*overridden/, /59 Y.*active/, /5A Z.*active/]);
  await tables.getByRole("searchbox").fill("63 64");
  await expect(records).toHaveText([/5A Z/]);
  await tables.getByRole("searchbox").fill("");
  await tables.getByRole("button", { name: "At caret" }).click();
  await playground.moveCaret(1);
  await expect(records).toHaveText([/58 X.*active/]);

  await tables.getByRole("tab", { name: "xord/xchr/xprn" }).click();
  await tables.getByRole("searchbox").fill("c8");
  await expect(tables).toContainText('\\xordcode"C8="C8');
  await playground.moveCaret(2);
  await expect(tables).toContainText('\\xordcode"C8="E8');
  await expect(tables).toContainText("Set at job.tex:2");
});

test("an output is shown in any encoding or as hex, and downloads exactly", async ({ playground, page }) => {
  await playground.write(String.raw`\xprncode"E8=1 \immediate\openout1=raw.txt
\immediate\write1{<b>^^e8</b>}\bye`);
  await playground.show("raw.txt");
  await expect(playground.output).toHaveText("<b><E8></b>");
  await playground.outputs.getByLabel("Decode as").selectOption("iso8859-2");
  await expect(playground.output).toHaveText("<b>č</b>");
  await playground.outputs.getByRole("button", { name: "Hex" }).click();
  await expect(playground.output.locator(".hex-digits")).toHaveText("3C623EE83C2F623E0A");
  const saving = page.waitForEvent("download");
  await playground.outputs.getByRole("button", { name: "Download raw.txt" }).click();
  expect(readFileSync(await (await saving).path())).toEqual(Buffer.from("<b>\xe8</b>\n", "latin1"));
});

test("a dropped file that replaces another can be taken back", async ({ playground, page }) => {
  await playground.drop({ "job.tex": "\\message{dropped}\\mubytein=0 \\bye" });
  await expect(playground.output).toContainText("dropped");
  await page.getByRole("button", { name: "Undo", exact: true }).click();
  await expect(playground.output).toContainText("řeč – žába");
});

test("the theme and the panes' sizes outlast a reload", async ({ playground, page }) => {
  const width = async () => Math.round((await playground.source.boundingBox()).width);
  const before = await width();
  await page.getByRole("separator", { name: "Size of the source" }).press("ArrowLeft");
  await expect.poll(width).toBeLessThan(before);
  const after = await width();
  await page.getByRole("button", { name: "Use the dark theme" }).click();
  await playground.open();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  expect(await width()).toBe(after);
});
