import axe from "axe-core";
import { expect, test } from "./playground.ts";

const guideOf = (page) => page.getByRole("region", { name: "About this example" });

async function openGallery(page) {
  await page.getByRole("button", { name: "Examples" }).click();
  const dialog = page.getByRole("dialog", { name: "Examples" });
  const field = dialog.getByRole("searchbox");
  await expect(field).toBeFocused();
  return { dialog, field, cards: dialog.getByRole("link") };
}

test("loads nothing of the gallery until it is asked for", async ({ page }) => {
  const bodies = [];
  page.on("response", (response) => bodies.push(response.text().catch(() => "")));
  const hasCatalog = async () => (await Promise.all(bodies)).some((text) => text.includes("The longest record wins"));
  await page.goto("./");
  await expect(page.locator(".monaco-editor .view-lines")).toBeVisible({ timeout: 60_000 });
  expect(await hasCatalog()).toBe(false);
  await openGallery(page);
  expect(await hasCatalog()).toBe(true);
});

test("searches, filters by topic, and says when nothing matches", async ({ page, playground: _ }) => {
  const { dialog, field, cards } = await openGallery(page);
  const all = await cards.count();
  await field.fill("bom");
  await expect(cards.first()).toHaveAccessibleName(/^A byte-order mark starts a paragraph/);
  await expect(cards.first()).toHaveAttribute("href", /#example=byte-order-mark$/);
  await dialog.getByRole("button", { name: ".enc files" }).click();
  await expect(dialog).toContainText("No example under .enc files has “bom”.");
  await field.fill("");
  await expect(dialog.getByRole("status")).toHaveText("4 examples");
  await field.fill("<b>none");
  await expect(dialog).toContainText("has “<b>none”.");
  await dialog.getByRole("button", { name: "Show all examples" }).click();
  await expect(cards).toHaveCount(all);
});

test("opens an example by keyboard alone", async ({ page, playground }) => {
  const { field, cards } = await openGallery(page);
  const after = async (key, target) => (await page.keyboard.press(key), expect(target).toBeFocused());
  await after("ArrowDown", cards.nth(0));
  await after("ArrowDown", cards.nth(3));
  await after("ArrowRight", cards.nth(4));
  await after("ArrowUp", cards.nth(1));
  await page.keyboard.type("longest");
  await expect(field).toHaveValue("longest");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/#example=longest-match$/);
  await expect(playground.output).toContainText("(at most) c (iff) d");
  await expect(guideOf(page)).toContainText("the longest one that fits");
});

test("keeps the guide through its experiment and a reload, and the user's work beside it", async ({
  page,
  playground,
}) => {
  await playground.write("\\message{my own work}\\bye");
  await expect(playground.output).toContainText("my own work");
  await page.goto("./#example=deferred-write");
  await expect(playground.output).toContainText("second: tr^^e6");

  const guide = guideOf(page);
  await guide.getByRole("button", { name: "Try it" }).click();
  await expect(playground.output).toContainText("second: træ");
  await guide.getByRole("button", { name: "Undo it" }).click();
  await expect(playground.output).toContainText("second: tr^^e6");
  await guide.getByRole("button", { name: "Try it" }).click();
  await expect(playground.output).toContainText("second: træ");

  await page.reload();
  await expect(guide).toContainText("keeps its level");
  await expect(playground.output).toContainText("second: træ");
  await guide.getByRole("button", { name: "Try it" }).click();
  await expect(page.getByText("This change does not fit the example as it is now.")).toBeVisible();
  await guide.getByRole("button", { name: "Close the guide" }).click();
  await expect(guide).toBeHidden();
  await page.getByRole("button", { name: "Saved work" }).click();
  await expect(page.getByRole("dialog")).toContainText("my own work");
});

test("a link opens a file that is not UTF-8, on its journey", async ({ page }) => {
  await page.goto("./#example=xord-and-xchr");
  await expect(page.getByRole("region", { name: "Source" })).toContainText("złoto");
  await expect(page.getByRole("region", { name: "Outputs" })).toContainText("code 179, printed as zloto");
  await expect(page.locator('[data-stage="xord"]')).toContainText("B3");
});

test("a link opens old and new pTeX in Compare", async ({ page }) => {
  await page.goto("./#example=ptex-write");
  const compare = page.getByRole("region", { name: "Compare" });
  await expect(compare).toContainText("単 単");
  await expect(compare).toContainText("単 ^^c3^^b1");
});

test("an .enc example leads to the Converter", async ({ page }) => {
  await page.goto("./#example=enc-escape");
  await guideOf(page).getByRole("button", { name: "Converter" }).click();
  const converter = page.getByRole("dialog", { name: "Converter" });
  await expect(converter.getByLabel("To", { exact: true })).toHaveValue("shifting");
  await expect(converter.getByRole("button", { name: "Open file" })).toHaveAttribute("aria-pressed", "true");
});

test("explains an unknown example and a failed download", async ({ page, playground }) => {
  await page.goto("./#example=no-such-thing");
  await expect(page.getByText("There is no example named “no-such-thing”.")).toBeVisible();
  await page.route("**/examples/**", (route) => route.abort());
  const { cards } = await openGallery(page);
  await cards.first().click();
  await expect(page.getByText("examples/byte-record/job.tex could not be loaded")).toBeVisible();
  await expect(playground.editor).toContainText("Edit anything");
});

for (const colorScheme of ["light", "dark"]) {
  test(`the guide and the gallery have no serious axe violation in the ${colorScheme} theme`, async ({ page }) => {
    const violationsIn = async (selector) => {
      const { violations } = await page.evaluate((selector) => window.axe.run(selector), selector);
      return violations.filter(({ impact }) => /serious|critical/.test(impact)).map(({ id }) => id);
    };
    await page.emulateMedia({ colorScheme });
    await page.goto("./#example=enc-escape");
    await expect(guideOf(page)).toBeVisible();
    await page.evaluate(axe.source);
    expect(await violationsIn(".guide")).toEqual([]);
    await (await openGallery(page)).field.fill("tcx");
    expect(await violationsIn(".gallery")).toEqual([]);
  });
}
