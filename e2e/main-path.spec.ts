// Playwright drives only its own build of Firefox, so this path goes through Puppeteer, in both browsers.
import { chromium, expect, test } from "@playwright/test";
import iconv from "iconv-lite";
import puppeteer from "puppeteer-core";
import { findBrowser, findFirefox } from "../scripts/programs.mjs";

const ESSAY = "\\input opmac\r\n\\chyph\r\n\\maketoc\r\n\\sec Šťastný řidič\r\n\r\nŽádá o svačinu.\r\n\\bye\r\n";
const OUTPUT = ".outputs [role=tabpanel]";
const BROWSERS = [
  { browser: "chrome", executablePath: findBrowser() ?? chromium.executablePath(), args: ["--no-sandbox"] },
  { browser: "firefox", executablePath: findFirefox() },
];

function drop(name, bytes) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}

/** Whether a page shows some ink, and mostly paper. It is counted at two pixels to a CSS pixel. */
function isDrawn() {
  const canvas = document.querySelector(".sheet canvas:not([hidden])");
  if (!canvas) return false;
  const [width, height] = [2 * canvas.clientWidth, 2 * canvas.clientHeight];
  const copy = new OffscreenCanvas(width, height).getContext("2d");
  copy.imageSmoothingEnabled = false;
  copy.drawImage(canvas, 0, 0, width, height);
  const { data } = copy.getImageData(0, 0, width, height);
  const dark = data.filter((value) => value < 100).length;
  return dark > 3000 && dark < data.length / 20;
}

async function followMainPath(page, url) {
  const textOf = (selector) =>
    page.evaluate((selector) => document.querySelector(selector)?.textContent ?? "", selector);
  const shown = (selector) => expect.poll(() => textOf(selector), { timeout: 120_000 });
  const exceptions = [];
  page.on("pageerror", (error) => exceptions.push(error.message));
  await page.goto(url);
  await shown(OUTPUT).toContain("řeč – žába");

  await page.evaluate(drop, "essay.tex", [...iconv.encode(ESSAY, "cp1250")]);
  await shown(".toast").toMatch(/Running essay\.tex with csplain.*Windows-1250/);
  expect(await textOf(".source [role=tablist]")).not.toContain("job.tex");
  await shown(OUTPUT).toContain("essay.tex is Windows-1250, but the job reads it as UTF-8");

  await page.locator(".fix-all .primary").click();
  await shown(".fixed-notice").toMatch(/Fixed essay\.tex\. After \d passes, no fault is left/);
  await page.locator(".outputs [role=tab]::-p-text(essay.ref)").click();
  await shown(OUTPUT).toContain("Šťastný řidič");

  await page.locator(".view-lines ::-p-text(Š)").click();
  await shown("[data-stage=mubyte-in]").toContain("csenc-u.tex");

  await page.locator(".outputs [role=tab]::-p-text(Pages)").click();
  await expect.poll(() => page.evaluate(isDrawn), { timeout: 60_000 }).toBe(true);
  expect(exceptions).toEqual([]);
}

for (const options of BROWSERS) {
  test(`in ${options.browser}, a first visitor drops an old document, fixes it and follows a letter`, async ({
    baseURL,
    request,
  }) => {
    test.skip(!options.executablePath && !process.env.CI, "Firefox is not installed");
    const manifest = await request.get("./pack/manifest.json");
    test.skip(!manifest.ok() || !("csplain" in (await manifest.json()).formats), "there is no format for csplain");
    const browser = await puppeteer.launch({ ...options, defaultViewport: { width: 1440, height: 900 } });
    try {
      await followMainPath(await browser.newPage(), baseURL);
    } finally {
      await browser.close();
    }
  });
}
