import { expect, test } from "./playground.ts";

async function setLimit(page, name, value) {
  await page.getByRole("button", { name: "Options" }).click();
  await page.getByLabel(name).fill(String(value));
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
}

test("an endless macro ends with a message and the output so far", async ({ playground }) => {
  await playground.write("\\message{before}\n\\def\\a{\\a}\\a\n\\bye");
  await expect(playground.outputs.getByRole("alert")).toContainText("job.tex:2", { timeout: 60_000 });
  await expect(playground.output).toContainText("before");
});

test("a limit can be raised from its message", async ({ playground, page }) => {
  await playground.write(
    "\\loop\\ifnum\\count1<1000 \\advance\\count1 1 \\repeat \\message{counted \\the\\count1}\\bye",
  );
  await setLimit(page, "Steps", 3000);
  await expect(playground.output).not.toContainText("counted 1000");
  await playground.outputs.getByRole("button", { name: "Raise the limit to 12,000" }).click();
  await expect(playground.output).toContainText("counted 1000");
});

for (const [where, loop] of [
  ["between commands", "\\def\\a{\\relax\\a}\\a"],
  ["inside one command", "\\def\\a{\\a}\\edef\\b{\\a}"],
]) {
  test(`a newer edit cancels a loop ${where}`, async ({ playground, page }) => {
    await setLimit(page, "Steps", 1e15);
    await playground.write(loop);
    await expect(page.getByText("Running…")).toBeVisible();
    await playground.write("\\message{newer}\\bye");
    await expect(playground.output).toContainText("newer");
  });
}

test("a crashed worker is replaced, and the text is kept", async ({ playground, page }) => {
  await playground.write("\\message{kept}\\bye");
  await expect(playground.output).toContainText("kept");
  const replaced = page.waitForEvent("worker", (worker) => /\/worker-/.test(worker.url()));
  const engine = page.workers().find((worker) => /\/worker-/.test(worker.url()));
  await engine.evaluate(() => void setTimeout(() => reportError(new Error("crash"))));
  await replaced;
  await playground.moveCaret(1, 14);
  await page.keyboard.type(" too");
  await expect(playground.output).toContainText("kept too");
});

for (const [what, url] of [
  ["a format", "**/texlive/format?*"],
  ["a file", "**/texlive/file?*"],
]) {
  test(`a failed fetch of ${what} can be tried again`, async ({ playground, page }) => {
    await playground.needPack("csplain");
    await page.context().route(url, (route) => route.abort());
    await playground.drop({ "job.tex": "\\input opmac \\message{loaded}\n\\bye" });
    await expect(playground.outputs.getByRole("alert")).toContainText("Could not load");
    await page.context().unroute(url);
    await playground.outputs.getByRole("button", { name: "Try again" }).click();
    await expect(playground.output).toContainText("loaded");
  });
}

test("a log of 100,000 lines and a table of 20,000 records draw only what is in sight", async ({
  playground,
  page,
}) => {
  await playground.write(String.raw`\loop\ifnum\count1<100000 \advance\count1 1 \wlog{line \the\count1}\repeat
\loop\ifnum\count2<20000 \advance\count2 1 \mubyte X <\the\count2>\endmubyte \repeat
\bye`);
  await expect(playground.tables).toContainText("20,000 records", { timeout: 60_000 });
  await playground.show("Log");
  await playground.output.getByRole("group").press("Control+End");
  await expect(playground.output).toContainText("line 100000");
  await playground.tables.getByRole("grid").press("End");
  await expect(playground.tables.getByRole("row", { selected: true })).toContainText("<20000>");
  expect(await page.locator(".byte-view .row, .record").count()).toBeLessThan(100);
});
