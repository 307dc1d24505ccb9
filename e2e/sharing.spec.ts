import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { unzipSync } from "fflate";
import { expect, test } from "./playground.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const saying = (text) => `\\immediate\\write16{${text}}\\bye`;
const outputOf = (page) => page.getByRole("region", { name: "Outputs" }).getByRole("tabpanel");
const ODD_BYTES = Buffer.from([0xef, 0xbb, 0xbf, 0x25, 0xe8, 0, 13, 10, 0x25, 13]);

async function share(page, action) {
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByRole("button", { name: action }).click();
}

async function copied(page, action) {
  await share(page, action);
  await expect(page.getByText(/ copied\./)).toBeVisible();
  await page.keyboard.press("Escape");
  return page.evaluate(() => navigator.clipboard.readText());
}

async function exportedZip(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), share(page, "Download as a zip")]);
  await page.keyboard.press("Escape");
  return readFileSync(await download.path());
}

async function savedWork(page) {
  await page.getByRole("button", { name: "Saved work" }).click();
  return page.getByRole("dialog", { name: "Saved work" }).getByRole("listitem");
}

async function typeAtStart(page, text) {
  await page.locator(".monaco-editor .view-lines").click({ position: { x: 2, y: 8 }, force: true });
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.type(text);
}

test("a link carries the bytes, the settings and the selection to another browser", async ({
  playground,
  page,
  browser,
}) => {
  expect((await copied(page, "Copy link")).length).toBeLessThan(2000);
  await playground.choose("Engine", "etex");
  await playground.drop({ "odd.txt": ODD_BYTES });
  await playground.settled();
  await playground.output.getByText("^^be").click();
  const link = await copied(page, "Copy link");

  const other = await browser.newPage();
  await other.goto(link);
  await expect(other.getByRole("banner").getByLabel("Engine", { exact: true })).toHaveValue("etex");
  await expect(other.locator('[data-stage="file"]')).toContainText("C5BE");
  expect(Buffer.from(unzipSync(await exportedZip(other))["job/odd.txt"])).toEqual(ODD_BYTES);
  await other.close();
});

test("opening and editing a link leaves the user's own work alone", async ({ playground, page }) => {
  const link = await copied(page, "Copy link");
  await playground.write(saying("my own"));
  await page.goto(link);
  await expect(playground.output).toContainText("řeč – žába");
  await typeAtStart(page, "\\message{changed}");
  await expect(page).not.toHaveURL(/#/);
  await page.reload();
  await expect(playground.output).toContainText("changed");

  const works = await savedWork(page);
  await expect(works).toHaveCount(2);
  await works.getByText("my own").click();
  await expect(playground.output).toContainText("my own");
});

test("a damaged or oversized link gets a message, and the user's work stays", async ({ playground, page }) => {
  const link = await copied(page, "Copy link");
  await playground.write(saying("my own"));
  await page.goto(link.slice(0, -30));
  await page.reload();
  await expect(page.getByText("This link is damaged")).toBeVisible();
  await page.goto(`./#v1=${deflateSync(Buffer.alloc(65e6)).toString("base64url")}`);
  await expect(page.getByText("more than the limit of 64.0 MB")).toBeVisible();
  await expect(page.getByRole("button", { name: "Open it anyway" })).toBeVisible();
  await expect(playground.output).toContainText("my own");
});

test("the last keystroke survives a reload, and the work a closed tab", async ({ playground, page, context }) => {
  await typeAtStart(page, "\\message{kept}");
  await page.reload();
  await expect(playground.output).toContainText("kept");
  await page.close();
  const next = await context.newPage();
  await next.goto("./");
  await expect(outputOf(next)).toContainText("kept");
  await expect(await savedWork(next)).toHaveText([/Open now/]);
});

test("two tabs keep their own edits", async ({ playground, page, context }) => {
  await playground.write(saying("both"));
  await expect(await savedWork(page)).toHaveCount(1);
  await page.keyboard.press("Escape");
  const second = await context.newPage();
  await second.goto("./");
  await expect(outputOf(second)).toContainText("both");
  await typeAtStart(second, "\\message{second}");
  await typeAtStart(page, "\\message{first}");
  await second.reload();
  await page.reload();
  await expect(playground.output).toContainText(/job\.tex first\s*both/);
  await expect(outputOf(second)).toContainText(/job\.tex second\s*both/);

  const works = await savedWork(page);
  const remove = works.getByRole("button", { name: /^Delete/ });
  await remove.click();
  await expect(page.getByText("open in another tab")).toBeVisible();
  await second.close();
  await expect(async () => {
    await remove.click({ timeout: 500 }).catch(() => {});
    await expect(works).toHaveCount(1, { timeout: 500 });
  }).toPass();
  await page.getByRole("button", { name: "Undo", exact: true }).click();
  await expect(works).toHaveCount(2);
});

test("a full store is reported, and so is its recovery", async ({ playground, page }) => {
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
    addEventListener("room", () => (IDBObjectStore.prototype.put = put));
  });
  await playground.write(saying("unsaved"));
  await expect(page.getByText("storage is full")).toBeVisible();
  await page.evaluate(() => dispatchEvent(new Event("room")));
  await typeAtStart(page, " ");
  await expect(page.getByText("being saved again")).toBeVisible();
  await expect(page.getByText("storage is full")).toBeHidden();
  await page.reload();
  await expect(playground.output).toContainText("unsaved");
});

test("a blocked store is reported, and the page still works", async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("", "SecurityError");
    };
  });
  await page.goto("./");
  await expect(page.getByText("storage is blocked")).toBeVisible();
  await expect(outputOf(page)).toContainText("řeč – žába");
});

test("edits that could not be saved are not lost to a link", async ({ playground, page }) => {
  const link = await copied(page, "Copy link");
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await playground.write(saying("only here"));
  await expect(page.getByText("storage is full")).toBeVisible();
  await page.evaluate((link) => location.assign(link), link);
  await expect(playground.output).toContainText("řeč – žába");
  await page.getByRole("button", { name: "Go back to it" }).click();
  await expect(playground.output).toContainText("only here");
});

test("an exported zip brings the project back, beside the work at hand", async ({ playground, page }) => {
  await playground.write(saying("zipped"));
  await playground.choose("Engine", "etex");
  const zip = await exportedZip(page);
  expect(Buffer.from(unzipSync(zip)["run.sh"]).toString()).toContain("etex -fmt=./starter");

  await playground.choose("Engine", "tex");
  await playground.write(saying("later"));
  await playground.drop({ "job.zip": zip.subarray(0, -40) });
  await expect(page.getByText("not a zip, or it is damaged")).toBeVisible();
  await playground.drop({ "job.zip": zip });
  await expect(playground.output).toContainText("zipped");
  await expect(page.getByRole("banner").getByLabel("Engine", { exact: true })).toHaveValue("etex");
  await expect(await savedWork(page)).toHaveText([/zipped/, /later/]);
});

test("the bug report has the input, the output and a link", async ({ playground, page }) => {
  await playground.write(saying("```<b>"));
  await expect(playground.output).toContainText("```<b>");
  const report = await copied(page, "Copy as a bug report");
  expect(report).toContain(`\`\`\`\`tex\n${saying("```<b>")}\n\`\`\`\``);
  expect(report).toMatch(/````text\n[^]*\n```<b>\n[^]*````/);
  expect(report).toMatch(/\]\(<http:\/\/localhost:\d+\/#v1=/);
});
