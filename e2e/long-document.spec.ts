import { expect, test } from "./playground.ts";

const JOB = String.raw`\count2=40000 One.\vfill\eject
\def\spin{\advance\count1 1 \ifnum\count1<\count2 \expandafter\spin\fi}\spin
\immediate\write16{}\immediate\write16{last}Two.\bye`;

test("an edit's page and findings come first, and the rest is marked until it follows", async ({
  playground,
  page,
}) => {
  const { outputs, output } = playground;
  await playground.needPack("tex");
  await playground.choose("Format", "texlive");
  await playground.write(JOB);
  await playground.settled();
  await playground.show("Pages");
  await expect(outputs.locator(".sheet canvas").first()).toBeVisible();
  const mark = outputs.getByText("Rest out of date");
  const download = outputs.getByRole("button", { name: "Download the PDF" });

  // The second page now takes until the limit on steps.
  await playground.moveCaret(1, 14);
  await playground.paste("0000 \\message{first}<");
  await expect(outputs.getByRole("img", { name: "Page 1" }).locator(".glyph-mark.wrong")).toBeVisible();
  await expect(outputs.getByRole("tab", { name: "Findings 1" })).toBeVisible();
  await expect(mark).toBeInViewport({ ratio: 1 });
  const [badge, drawn] = [await mark.boundingBox(), await outputs.getByRole("tabpanel").boundingBox()];
  expect(badge.y + badge.height).toBeLessThan(drawn.y);
  await expect(download).toBeDisabled();
  await playground.show("Terminal");
  await expect(output.locator(".row:not(.out-of-date)", { hasText: "first" })).toBeVisible();
  await expect(output.locator(".row.out-of-date", { hasText: "last" })).toBeVisible();

  await playground.moveCaret(1);
  await page.keyboard.press("ControlOrMeta+Z");
  await playground.settled();
  await expect(mark).toHaveCount(0);
  await expect(output.locator(".row:not(.out-of-date)", { hasText: "last" })).toBeVisible();
  await playground.show("Pages");
  await expect(download).toBeEnabled();
});

test("all is marked as out of date while a job that ships no page runs", async ({ playground, page }) => {
  const { outputs, output } = playground;
  await playground.write(String.raw`\count2=0 \message{old}\loop\ifnum\count2>0 \repeat\bye`);
  await playground.settled();
  const [mark, rows] = [
    outputs.getByText("Out of date", { exact: true }),
    output.locator(".virtual-rows", { hasText: "old" }),
  ];
  await playground.moveCaret(1, 9);
  await page.keyboard.type("1");
  await expect(mark).toBeVisible();
  await expect(rows).toHaveCSS("opacity", "0.45");
  await page.keyboard.press("Backspace");
  await playground.settled();
  await expect(mark).toHaveCount(0);
  await expect(rows).toHaveCSS("opacity", "1");
});
