import axe from "axe-core";
import { expect, test } from "./playground.ts";

async function seriousViolations(page) {
  await expect(page.getByText("Loading…")).toHaveCount(0);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ target, any }) => `${id}: ${target} ${any[0]?.message ?? ""}`));
}

const click = (page, role, name) => page.getByRole(role, { name }).first().click();
const fromMenu = async (page, name) => {
  await page.keyboard.press("Escape");
  await click(page, "button", "Tools");
  await click(page, "button", name);
};

/** Each leads on from the one before. */
const VIEWS = {
  "the first visit": async () => {},
  "a record, and hex": async (page) => {
    await click(page, "gridcell", "C4 8D");
    await click(page, "button", "Hex");
  },
  "a grid, and Typeset": async (page, playground) => {
    await playground.write("Text \\bye");
    await click(page, "tab", "xord/xchr/xprn");
    await click(page, "tab", "Typeset");
  },
  "a missing file, and findings": async (page, playground) => {
    await playground.write("\\undefined \\input absent");
    await expect(playground.outputs.getByRole("alert")).toBeVisible();
    await click(page, "tab", "Findings");
  },
  options: (page) => click(page, "button", "Options"),
  share: (page) => click(page, "button", "Share"),
  Compare: (page) => click(page, "button", "Compare"),
  examples: (page) => click(page, "button", "Examples"),
  "the converter": (page) => fromMenu(page, "Converter"),
  "the generator": (page) => fromMenu(page, "Table generator"),
};

for (const colorScheme of ["light", "dark"]) {
  test.describe(`the ${colorScheme} theme`, () => {
    test.use({ colorScheme });
    test("has no serious violation", async ({ playground, page }) => {
      test.slow();
      await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
      for (const [name, reach] of Object.entries(VIEWS)) {
        await reach(page, playground);
        await playground.settled();
        expect.soft(await seriousViolations(page), name).toEqual([]);
      }
    });
  });
}

test.describe("a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });
  test("reaches outputs, tables, settings and the journey without scrolling sideways", async ({ playground, page }) => {
    await playground.output.getByText("^^be").tap();
    await expect(playground.stage("file")).toContainText("C5BEž");
    await page.getByRole("button", { name: "Tables" }).tap();
    await expect(playground.tables.locator(".record.related")).toContainText("C5 BE");
    await page.getByRole("button", { name: "Options" }).tap();
    await expect(page.getByLabel("Engine")).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect(await seriousViolations(page)).toEqual([]);
  });
});
