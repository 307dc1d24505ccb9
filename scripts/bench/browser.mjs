// What the benchmark measures in Chromium. Run alone: node scripts/bench/browser.mjs URL-OF-THE-SERVED-SITE
/* global addEventListener, document, MutationObserver, requestAnimationFrame, window */
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { findBrowser } from "../programs.mjs";
import { book, leaflet, SHORT_JOB } from "./documents.mjs";
import { percentile } from "./percentile.mjs";

const EDITOR = ".monaco-editor .view-lines";
const WARM_UP_KEYS = 20;
const PROBE = "\\immediate\\write16{probe:}";

const LONG_LISTS = String.raw`\loop\ifnum\count1<100000 \advance\count1 1 \wlog{line \the\count1}\repeat
\loop\ifnum\count2<20000 \advance\count2 1 \mubyte X <\the\count2>\endmubyte \repeat
\bye`;

const rounded = (value) => Math.round(value * 10) / 10;

async function settle(page) {
  await page.waitForTimeout(300);
  await page.waitForFunction(() => !document.querySelector("[aria-busy=true]"), null, { timeout: 300_000 });
  await page.waitForTimeout(500);
}

/** Gzipped bytes of all that was asked for before the first result was in the document. */
async function firstTransfer(context, url) {
  const page = await context.newPage();
  const requests = [];
  context.on("requestfinished", (request) => requests.push(request));
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.querySelector(".byte-view .row")) window.shownAt ??= performance.timeOrigin + performance.now();
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto(url);
  await page.waitForSelector(EDITOR);
  const shownAt = await page.evaluate(() => window.shownAt);
  return sizeOf(requests.filter((request) => request.timing().startTime + request.timing().responseEnd <= shownAt));
}

async function sizeOf(requests) {
  const urls = new Set(requests.map((request) => request.url()).filter((url) => url.startsWith("http")));
  const bodies = await Promise.all([...urls].map((url) => fetch(url).then((reply) => reply.arrayBuffer())));
  return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0);
}

/** All that a first visit fetches, page and editor included, until a LaTeX document's page is drawn. */
async function firstLatexTransfer(context, url) {
  const requests = [];
  context.on("requestfinished", (request) => requests.push(request));
  await showPages(await openJob(context, url, leaflet(), "pdflatex"));
  return sizeOf(requests.slice());
}

async function showPages(page) {
  await page.getByRole("tab", { name: "Pages" }).click();
  await page.locator(".sheet canvas").first().waitFor();
}

/** Runs in the page: announces the findings that workers send, and lists the long tasks. */
function observe() {
  window.findings = new EventTarget();
  window.Worker = class extends window.Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data }) => {
        if (data?.findings) window.findings.dispatchEvent(new Event("came"));
      });
    }
  };
  window.longTasks = [];
  new PerformanceObserver((list) => window.longTasks.push(...list.getEntries())).observe({ type: "longtask" });
}

async function openJob(context, url, text, engine) {
  const page = await context.newPage();
  await page.addInitScript(observe);
  await page.goto(url);
  await page.waitForSelector(EDITOR);
  await page.getByLabel("Engine").selectOption(engine);
  const choosing = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Tools" }).click();
  await page.getByRole("button", { name: "Open files" }).click();
  await (await choosing).setFiles({ name: "job.tex", mimeType: "text/plain", buffer: Buffer.from(text) });
  await settle(page);
  await page.getByRole("tab", { name: "Terminal" }).click();
  return page;
}

async function press(page, keys) {
  await page.locator(EDITOR).click({ position: { x: 2, y: 8 }, force: true });
  await page.mouse.move(0, 0);
  for (const key of keys) await page.keyboard.press(key);
  await settle(page);
}

/** Types into a probe in the middle of the text. Each key waits for the paint of the last. */
async function typeInProbe(context, url, { text, engine, keys, awaitsFindings }) {
  const lines = text.split("\n");
  const middle = lines.indexOf("", lines.length >> 1);
  const page = await openJob(context, url, lines.toSpliced(middle, 0, PROBE).join("\n"), engine);
  await press(page, ["Control+Home"]);
  // Long lines are wrapped, so the keys cannot be counted.
  const arrived = page.getByRole("region", { name: "Source" }).getByText(`Line ${middle + 1}`, { exact: true });
  for (let row = 0; row < 3 * middle && !(await arrived.isVisible()); row++) {
    await page.keyboard.press("ArrowDown", { delay: 30 });
  }
  for (const key of ["End", "ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  await settle(page);
  await page.locator(".outputs .byte-view").evaluate(async (list) => {
    while (!list.textContent.includes("probe:") && list.scrollTop + list.clientHeight < list.scrollHeight - 1) {
      list.scrollTop += 60;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
    if (list.scrollTop > 0) list.scrollTop += 240;
  });
  await page.evaluate((awaitsFindings) => {
    const output = document.querySelector(".outputs [role=tabpanel]");
    const probe = () => /probe(x?):/.exec(output.textContent)?.[1];
    const shows = (text) =>
      new Promise((resolve, reject) => {
        setTimeout(() => reject(new Error(`The probe did not change in: ${output.textContent}`)), 30_000);
        const observer = new MutationObserver(() => probe() === text && resolve(observer.disconnect()));
        observer.observe(output, { childList: true, subtree: true, characterData: true });
      });
    const diagnosed = () => new Promise((resolve) => window.findings.addEventListener("came", resolve, { once: true }));
    // A task queued from an animation frame runs once that frame has been painted.
    const painted = () =>
      new Promise((resolve) => {
        const channel = new MessageChannel();
        channel.port1.onmessage = resolve;
        requestAnimationFrame(() => channel.port2.postMessage(0));
      });
    const onKeyDown = ({ timeStamp, key }) => {
      window.painted = Promise.all([shows(key === "x" ? "x" : ""), awaitsFindings && diagnosed()])
        .then(painted)
        .then(() => performance.now() - timeStamp);
    };
    addEventListener("keydown", onKeyDown, true);
  }, awaitsFindings);
  const times = [];
  for (let key = 0; key < WARM_UP_KEYS + keys; key++) {
    await page.keyboard.press(key % 2 === 0 ? "x" : "Backspace");
    times.push(await page.evaluate(() => window.painted));
    await page.waitForTimeout(100);
  }
  return rounded(percentile(times.slice(WARM_UP_KEYS), 0.95));
}

/** The durations of the long tasks from the first key until the job has caught up, with drawn pages showing. */
async function typeInBook(context, url) {
  const page = await openJob(context, url, book(), "pdflatex");
  await showPages(page);
  await press(page, ["Control+End", ...Array(40).fill("PageUp"), "End"]);
  await page.evaluate(() => (window.longTasks.length = 0));
  await page.keyboard.type(" a few more words in the middle of it".repeat(2), { delay: 200 });
  await settle(page);
  return page.evaluate(() => window.longTasks.map(({ duration }) => duration));
}

/** The 95th percentile of the time between frames, while each frame scrolls by a few rows. */
async function scrollFrames(page, selector) {
  const gaps = await page.locator(selector).evaluate(async (list) => {
    const stamps = [];
    list.scrollTop = list.scrollHeight / 2;
    while (stamps.length < 180) {
      stamps.push(await new Promise(requestAnimationFrame));
      list.scrollTop += 120;
    }
    return stamps.slice(1).map((stamp, index) => stamp - stamps[index]);
  });
  return percentile(gaps, 0.95);
}

/** Times are in milliseconds. Needs the TeX Live pack with csplain and pdflatex. */
export async function measureBrowser(url) {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const inFreshContext = async (measure) => {
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
    return measure(context).finally(() => context.close());
  };
  const typing = (job) => inFreshContext((context) => typeInProbe(context, url, job));
  try {
    const firstResultBytes = await inFreshContext((context) => firstTransfer(context, url));
    const firstLatexBytes = await inFreshContext((context) => firstLatexTransfer(context, url));
    const keystroke = await typing({ text: SHORT_JOB, engine: "csplain", keys: 100, awaitsFindings: true });
    const latexKeystroke = await typing({ text: leaflet(), engine: "pdflatex", keys: 60, awaitsFindings: false });
    const bookTasks = await inFreshContext((context) => typeInBook(context, url));
    const scrolling = await inFreshContext(async (context) => {
      const page = await openJob(context, url, LONG_LISTS, "tex");
      await page.getByRole("tab", { name: "Log" }).click();
      return [await scrollFrames(page, ".byte-view"), await scrollFrames(page, ".records")];
    });
    return {
      firstResultBytes,
      firstLatexBytes,
      keystroke,
      latexKeystroke,
      bookTasksOver50: bookTasks.length,
      bookLongestTask: Math.max(0, ...bookTasks),
      logFrame95: rounded(scrolling[0]),
      tableFrame95: rounded(scrolling[1]),
    };
  } finally {
    await browser.close();
  }
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) console.log(await measureBrowser(process.argv[2]));
