import { expect, test } from "@playwright/test";
import { servePages } from "./site-server.ts";

const paneOf = (frame, name) => frame.getByRole("region", { name, exact: true });

test("several jobs run on one page, and the editor is fetched only for an edit", async ({ page, context }) => {
  const editorRequests = [];
  page.on("request", (request) => /monaco/i.test(request.url()) && editorRequests.push(request.url()));
  await page.goto("./embed.html");
  const [editable, fixed] = ["#editable iframe", "#fixed iframe"].map((selector) => page.frameLocator(selector));
  const plain = page.frameLocator("#frame");

  await expect(paneOf(editable, "Outputs")).toContainText("^^e8aj");
  await expect(paneOf(editable, "Tables")).toHaveCount(0);
  await page.locator("#frame").scrollIntoViewIfNeeded();
  await expect(paneOf(fixed, "Outputs").getByRole("tabpanel")).toHaveText("káva");
  await expect(paneOf(fixed, "Tables")).toContainText("C3 A1");
  await expect(fixed.getByRole("button", { name: "Edit" })).toHaveCount(0);
  await expect(paneOf(plain, "Outputs")).toContainText("^^c4^^8d");
  await expect(plain.locator("html")).toHaveAttribute("data-theme", "dark");
  await paneOf(editable, "Outputs").getByText("^^e8").click();
  await expect(editable.locator('[data-stage="file"]')).toContainText("C48D");
  expect(editorRequests).toEqual([]);

  await editable.getByRole("button", { name: "Edit" }).click();
  await editable.locator(".monaco-editor .view-line", { hasText: "mubyteout" }).click();
  await page.keyboard.press("End");
  await page.keyboard.type("3");
  await expect(paneOf(editable, "Outputs")).toContainText("čaj");
  expect(editorRequests).not.toEqual([]);
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);

  const opening = context.waitForEvent("page");
  await editable.getByRole("link", { name: "Open in playground" }).click();
  await expect(paneOf(await opening, "Outputs")).toContainText("čaj");
  await editable.getByRole("button", { name: "Reset" }).click();
  await expect(paneOf(editable, "Outputs")).toContainText("^^e8aj");
});

test("the element works from another origin, and keeps its source in sight when it cannot run", async ({
  page,
  baseURL,
}) => {
  const manual = await servePages({
    "/": `<!doctype html><meta charset="utf-8"><script src="${baseURL}embed.js"></script>
      <enctex-playground panes="output"><script type="text/plain">\\message{1<2 & <b>}\\bye</script></enctex-playground>
      <enctex-playground engine="luatex">\\kept</enctex-playground>
      <enctex-playground link="${baseURL}#v1=cut" id="cut"></enctex-playground>`,
  });
  await page.goto(manual.url);
  await expect(paneOf(page.frameLocator("[panes] iframe"), "Outputs")).toContainText("1<2 & <b>");
  await expect(page.getByRole("alert")).toContainText("Check the attributes engine");
  await expect(page.getByText("\\kept")).toBeVisible();
  await expect(page.frameLocator("#cut iframe").getByRole("alert")).toContainText("This link is damaged");
  manual.stop();
});
