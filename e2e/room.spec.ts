import { expect, test } from "./playground.ts";

const heightOf = async (locator) => (await locator.boundingBox()).height;

test("panes make room, errors open Findings, and notices pass", async ({ playground, page }) => {
  await playground.outputs.getByRole("button", { name: "Maximise this pane" }).click();
  await expect(playground.source).toBeHidden();
  expect(await heightOf(playground.outputs)).toBeGreaterThan(800);
  await page.keyboard.press("Alt+Enter");
  await playground.moveCaret(1);
  await page.keyboard.press("Alt+Enter");
  await expect(playground.outputs).toBeHidden();
  await page.keyboard.press("F6");
  await expect(playground.outputs).toBeVisible();

  await playground.drop({ "bad.tex": "\\message{\u{10fffd}\u{30edd}}\\nonsense\n\\bye\n" });
  await expect(playground.outputs.getByRole("tab", { selected: true })).toContainText("Findings");
  const toast = page.locator(".toast");
  const { y, height } = await toast.boundingBox();
  expect(y + height).toBeLessThan((await playground.journey.boundingBox()).y);
  await playground.moveCaret(1, 11);
  await expect(playground.journey.locator(".specimen")).toHaveText("U+30EDD");

  await page.getByRole("button", { name: "Tools" }).click();
  await page.getByRole("button", { name: "Start an empty job" }).click();
  expect(await toast.count()).toBe(0);
  await playground.moveCaret(1);
  await expect(playground.journey).toContainText("Click any character");
  expect(await heightOf(playground.journey)).toBeLessThan(50);

  await page.clock.install();
  await playground.drop({ "job.tex": "\\bye\n" });
  await expect(toast).toContainText("Replaced job.tex");
  await page.clock.fastForward(20_000);
  await expect(toast).toHaveCount(0);
  await page.getByRole("button", { name: "Tools" }).click();
  await expect(page.getByRole("button", { name: /^Undo .*Replaced job.tex/ })).toBeVisible();
});

test("the count of findings stays in sight however many tabs there are", async ({ playground }) => {
  const files = Array.from({ length: 9 }, (_, at) => `\\immediate\\openout${at}=written${at}.txt`);
  await playground.write(`${files.join("\n")}\n\\nonsense\n\\end`);
  await playground.show("written8.txt");
  const [tab, findings] = ["written8.txt", "Findings"].map((name) => playground.outputs.getByRole("tab", { name }));
  const { x, width } = await tab.boundingBox();
  expect(x + width).toBeLessThanOrEqual((await findings.boundingBox()).x + 1);
  await playground.show("Terminal");
  await expect(findings.locator(".badge")).toBeInViewport({ ratio: 1 });
});

test("Compare fits a small laptop, and Back stays on the site", async ({ playground, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByRole("searchbox", { name: /example/i }).fill("paper 4.3");
  await page.keyboard.press("Enter");
  const journeys = page.locator(".journey:has(.summary)");
  await expect(journeys).toHaveCount(2);
  expect(await journeys.evaluateAll((all) => all.map((each) => each.scrollHeight - each.clientHeight))).toEqual([0, 0]);
  expect(await heightOf(page.locator(".editor-text"))).toBeGreaterThan(120);
  await page.getByRole("button", { name: "Next difference" }).first().click();
  await expect(journeys.first()).toContainText("from job.tex");

  await playground.write("% mine\n\\bye");
  await expect(page).not.toHaveURL(/#/);
  await page.goBack();
  await expect(page).toHaveURL(/#example=ptex-message/);
  await expect(playground.editor).not.toContainText("mine");
  await page.goBack();
  await expect(playground.editor).toContainText("With it off");
  await page.goForward();
  await expect(journeys).toHaveCount(2);
  await page.goForward();
  await expect(playground.editor).toContainText("mine");
});

test("a drag is taken from its first event, and its overlay does not stay", async ({ playground, page }) => {
  const isTaken = await playground.editor.evaluate((element) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([""], "a.tex"));
    return !element.dispatchEvent(new DragEvent("dragenter", { dataTransfer, bubbles: true, cancelable: true }));
  });
  expect(isTaken).toBe(true);
  await page.waitForFunction(() => document.elementFromPoint(200, 200).matches(".drop-zone"));
  await expect(page.locator(".drop-zone")).toHaveCount(0);
});

test("without locks, as on plain http, reloads keep one saved work whole", async ({ playground, page }) => {
  await page.addInitScript(() => delete Navigator.prototype.locks);
  const savedTitles = () =>
    page.evaluate(async () => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await done(indexedDB.open("enctex-playground"));
      const works = await done(database.transaction("works").objectStore("works").getAll());
      database.close();
      return works.map(({ title, unsaved }) => title + (unsaved.flat().find(Boolean)?.character ?? ""));
    });
  await playground.drop({ "job.tex": Buffer.from("\\bye P\xf8\xedli\x9a \x9elu\x9dou\xe8k\xfd", "latin1") });
  await expect(playground.editor).toContainText("Příliš");
  await playground.write("\\bye 日");
  await expect.poll(savedTitles).toEqual(["\\bye 日"]);
  for (const text of ["\\bye a本", "\\bye b語"]) {
    const before = await playground.editor.innerText();
    await page.reload();
    await expect(playground.editor).toHaveText(before);
    await playground.write(text);
    await expect.poll(savedTitles).toEqual([text]);
  }
});
