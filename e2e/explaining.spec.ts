import { expect, test } from "./playground.ts";

test("a declaration is explained as it is typed, and mended", async ({ playground, page }) => {
  const help = page.getByRole("region", { name: "This declaration" });
  await playground.moveCaret(5, 15);
  await expect(help.locator("[aria-current=true]")).toContainText("č (U+010D) in UTF-8");
  await expect(help).toContainText("Used 3×");
  await playground.moveCaret(3);
  await expect(help).toBeHidden();

  await page.keyboard.type("\\muby");
  await expect(page.locator(".suggest-widget.visible")).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(help).toContainText("ends the bytes");

  await playground.write("\\mubyte ^^E8 ^^c4^^8d\\endmubyte");
  await expect(help.locator("[data-code=capital-hex]")).toContainText("^^E8 is not the byte E8");
  await help.getByRole("button", { name: "Use small letters" }).click();
  await expect(playground.editor).toContainText("^^e8");
  await expect(help.locator("[data-code]")).toHaveCount(0);
});

test("a garbled paste and a log are explained, and the project stays", async ({ playground, page }) => {
  const dialog = page.getByRole("dialog", { name: "Garbled text or log" });
  await playground.write("% cafÃ©\n\\bye");
  await expect(playground.source.getByRole("status")).toContainText("Most likely it was % café");
  await playground.source.getByRole("button", { name: "Explain" }).click();
  await expect(dialog).toContainText("Saved as UTF-8, but read as Windows-1252");
  await dialog.getByRole("textbox").fill("^^c5^^99");
  await expect(dialog.locator(".original p")).toHaveText("ř");

  const log = `This is pdfTeX, Version 3.14\n${"x".repeat(78)}\xc5\n\x99eka\n`;
  await playground.drop({ "thesis.log": Buffer.from(log, "latin1") });
  await expect(dialog).toContainText("thesis.log, written by pdfTeX, has 2 bytes that UTF-8 does not allow.");
  await expect(dialog.getByRole("region", { name: "A character cut by the end of the line" })).toContainText("xřeka");
  await page.keyboard.press("Escape");
  await expect(playground.source.getByRole("tab")).toHaveText(["job.tex"]);
  await expect(playground.editor).toContainText("cafÃ©");
});
