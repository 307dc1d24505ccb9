import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { serveSiteUnder } from "./site-server.ts";

export { expect };

/** A file of the local TeX Live, or undefined. */
export function texLiveFile(name) {
  const path = spawnSync("kpsewhich", [name], { encoding: "utf8" }).stdout?.trim();
  return path ? readFileSync(path) : undefined;
}

/** The page, as its users know it. */
class Playground {
  constructor(page) {
    this.page = page;
    this.source = page.getByRole("region", { name: "Source" });
    this.tables = page.getByRole("region", { name: "Tables" });
    this.outputs = page.getByRole("region", { name: "Outputs" });
    this.journey = page.getByRole("region", { name: "Journey", exact: true });
    this.output = this.outputs.getByRole("tabpanel");
    this.editor = this.source.locator(".monaco-editor .view-lines");
  }

  async open() {
    await this.page.goto("./");
    await expect(this.editor).toBeVisible();
    await this.settled();
  }

  async settled() {
    await expect(this.page.locator("[aria-busy=true]")).toHaveCount(0, { timeout: 60_000 });
  }

  /** Takes names with their text or bytes. */
  async drop(files) {
    const list = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
    const dataTransfer = await this.page.evaluateHandle((list) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of list) {
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      }
      return transfer;
    }, list);
    await this.page.dispatchEvent("body", "drop", { dataTransfer });
  }

  /** Replaces the text of the open file. */
  async write(text) {
    await this.editor.click({ position: { x: 2, y: 8 }, force: true });
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.paste(text);
  }

  async paste(text) {
    await this.page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.activeElement.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
      );
    }, text);
  }

  /** Both count from 1. */
  async moveCaret(line, column = 1) {
    await this.editor.click({ position: { x: 2, y: 8 }, force: true });
    await this.page.keyboard.press("ControlOrMeta+Home");
    for (let count = 1; count < line; count++) await this.page.keyboard.press("ArrowDown");
    for (let count = 1; count < column; count++) await this.page.keyboard.press("ArrowRight");
  }

  /** Where a text of the editor lies. Monaco replaces a line's elements as it draws, so one cannot be held on to. */
  async boxOf(text, options) {
    let box;
    await expect.poll(async () => (box = await this.editor.getByText(text, options).boundingBox())).not.toBeNull();
    return box;
  }

  async pointAt(text) {
    const { x, y, width, height } = await this.boxOf(text);
    await this.page.mouse.move(x + width / 2, y + height / 2);
  }

  async choose(setting, value) {
    await this.page.getByRole("banner").getByLabel(setting, { exact: true }).selectOption(value);
  }

  async show(tab) {
    await this.outputs.getByRole("tab", { name: tab }).click();
  }

  stage(name, journey = this.journey) {
    return journey.locator(`[data-stage="${name}"]`);
  }

  /** Skips the test where the site was built without TeX Live's format for this engine. */
  async needPack(engine) {
    const response = await this.page.request.get("./pack/manifest.json");
    const formats = response.ok() ? (await response.json()).formats : {};
    base.skip(!(engine in formats), `the TeX Live pack has no format for ${engine}`);
  }
}

/** Starts on the first visit's example, and fails on any exception that the page did not handle. */
export const test = base.extend({
  playground: async ({ page }, use) => {
    page.setDefaultTimeout(20_000);
    const exceptions = [];
    page.on("pageerror", (error) => exceptions.push(error.message));
    const playground = new Playground(page);
    await playground.open();
    await use(playground);
    expect(exceptions).toEqual([]);
  },
});

/** The same, with the built site and its pack in place of our server. */
export const onStaticHost = test.extend({
  baseURL: async ({ browserName }, use) => {
    const site = await serveSiteUnder(`/${browserName}/`);
    await use(site.url);
    site.stop();
  },
});
