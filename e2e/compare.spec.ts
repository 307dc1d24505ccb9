import { expect, test } from "./playground.ts";

async function compare(page, tab) {
  await page.getByRole("button", { name: "Compare", exact: true }).click();
  await page.getByRole("region", { name: "Compare" }).getByRole("tab", { name: tab }).click();
  return {
    sides: ["A", "B"].map((name) => page.getByRole("group", { name: `Side ${name}` })),
    journeys: ["A", "B"].map((name) => page.getByRole("region", { name: `Journey ${name}` })),
  };
}

test("pTeX before and since 2022 write 顛ſß differently", async ({ playground, page }) => {
  await playground.write("\\immediate\\openout1=job.out\n\\immediate\\write1{顛ſß}\n\\bye");
  await playground.choose("Engine", "ptex-2021");
  const { sides, journeys } = await compare(page, "job.out");
  await expect(sides[1].getByLabel("Engine")).toHaveValue("ptex");
  await expect(sides[0].locator(".byte-view")).toHaveText("顛顛<C3>^^9f");
  await expect(sides[1].locator(".byte-view")).toHaveText("顛^^c5^^bf^^c3^^9f");
  await expect(sides[1].locator(".differs")).toHaveText(["^^c5", "^^bf", "^^c3"]);

  await sides[1].getByText("^^c5").click();
  for (const journey of journeys) await expect(journey.locator(".specimen")).toHaveText("ſ");
  await expect(journeys[0]).toContainText("Origin lost here");
  await expect(journeys[1]).not.toContainText("Origin lost here");
  await expect(journeys[1].getByTitle("Of 8-bit origin").first()).toBeVisible();
});

test("Compare serves encTeX too", async ({ playground, page }) => {
  const { sides, journeys } = await compare(page, "Terminal");
  await expect(sides[0].locator(".differs")).toHaveText(["^^f8", "^^e8", "^^be", "^^e1"]);
  await expect(sides[1].locator(".differs")).toHaveText(["<F8>", "<E8>", "<BE>", "<E1>"]);
  await sides[0].getByText("^^be").click();
  await expect(playground.stage("output", journeys[0])).toContainText("^^be");
  await expect(playground.stage("output", journeys[1])).toContainText("BE");
  await page.getByRole("button", { name: "Close Compare" }).click();
  await expect(playground.output).toContainText("^^f8e^^e8");
});

test("the inspector shows \\kcatcode", async ({ playground }) => {
  await playground.write("\\kcatcode`あ=16 あ\\bye");
  await playground.choose("Engine", "uptex");
  await playground.tables.getByRole("tab", { name: "Kcatcodes" }).click();
  await playground.tables.getByRole("searchbox").fill("ん");
  await expect(playground.tables.locator("tbody tr")).toHaveText([/3040–309F.*16 kanji.*job\.tex:1/]);
});
