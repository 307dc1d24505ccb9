import { expect, test } from "./playground.ts";

test("a line width from Options moves the break, and lasts through a reload", async ({ playground, page }) => {
  await playground.write(`\\immediate\\write16{${"x".repeat(100)}}\\bye`);
  await expect(playground.output).toContainText("x".repeat(79));
  await page.getByRole("button", { name: "Options" }).click();
  const enter = async (name: RegExp, value: number) => {
    await page.getByRole("spinbutton", { name }).fill(String(value));
    await page.keyboard.press("Enter");
  };
  await enter(/^max_print_line/, 59);
  await expect(page.getByRole("button", { name: "Reset the widths" })).toBeHidden();
  await enter(/^max_print_line/, 60);
  await enter(/^error_line/, 50);
  await expect(page.getByRole("spinbutton", { name: /^half_error_line/ })).toHaveValue("35");
  await page.keyboard.press("Escape");
  await playground.output.getByText("x".repeat(40), { exact: true }).waitFor();

  await expect(async () => {
    await page.reload();
    await expect(page.getByTitle("max_print_line=60 error_line=50 half_error_line=35")).toBeVisible({ timeout: 5000 });
  }).toPass();
});

test("Options lies within a phone's screen", async ({ playground, page }) => {
  await page.setViewportSize({ width: 375, height: 640 });
  await playground.open();
  await page.getByRole("button", { name: "Options" }).click();
  await expect(page.getByText("max_print_line")).toBeInViewport({ ratio: 1 });
});
