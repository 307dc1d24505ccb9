import { expect, onStaticHost, test } from "./playground.ts";

const t = String.raw;

onStaticHost("the paper's first example shows its wrong kanji beside today's message", async ({ playground, page }) => {
  await playground.needPack("platex-2021");
  await page.goto("./#example=platex-long-s");
  await expect(page.getByRole("group", { name: "Side A" })).toContainText("Unicode character 顛 (U+C4CF)");
  await expect(page.getByRole("group", { name: "Side B" })).toContainText("Unicode character ^^c5^^bf (U+017F)");
  await expect(page.getByRole("region", { name: "Journey A" })).toContainText("Printed as 顛 because");
});

onStaticHost("a dropped Japanese document gets upLaTeX, and is drawn downward", async ({ playground, page }) => {
  await playground.needPack("uplatex");
  await playground.drop({ "a.tex": t`\documentclass{utarticle}\begin{document}猫と犬\end{document}` });
  await expect(page.getByRole("banner").getByLabel("Engine")).toHaveValue("uplatex");
  const line = playground.outputs.locator(".lettering text.vertical");
  await expect(line).toHaveText("猫と犬");
  await playground.settled();
  const { x, y, width, height } = await line.boundingBox();
  expect(height).toBeGreaterThan(2 * width);
  await page.mouse.click(x + width / 2, y + (5 * height) / 6);
  await expect(playground.stage("token")).toContainText("Japanese 犬");
});

test("the PDF tab shows what dvipdfmx makes of a DVI job's bookmark", async ({ playground }) => {
  const bookmark = t`\special{pdf:outline 1 <</Title (猫) /Dest [@thispage /Fit]>>}}\bye`;
  await playground.choose("Engine", "ptex");
  await playground.write(t`\shipout\hbox{${bookmark}`);
  await playground.show("PDF");
  await expect(playground.output.locator(".bookmark")).toHaveText(/^Ç. page/);
  await playground.write(t`\shipout\hbox{\special{pdf:tounicode EUC-UCS2}${bookmark}`);
  await playground.output.getByText("猫", { exact: true }).click();
  await expect(playground.journey).toContainText("dvipdfmx converts a bookmark by the CMap EUC-UCS2");
});
