// What the benchmark measures in Chromium. Run alone: node scripts/bench/browser.mjs URL-OF-THE-SERVED-SITE
/* global addEventListener, document, MutationObserver, requestAnimationFrame, window */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { findBrowser } from "../programs.mjs";

const EDITOR = ".monaco-editor .view-lines";
const WARM_UP_KEYS = 20;
const PROBE = "\\immediate\\write16{probe:}";

/** Fifty lines for csplain. */
export const SHORT_JOB = [
  "\\chyph",
  ...Array.from({ length: 47 }, (_, line) =>
    line % 4 === 3 ? "" : `Příliš žluťoučký kůň úpěl ${line} ďábelských ód.`,
  ),
  "\\bye",
];

const LONG_LISTS = String.raw`\loop\ifnum\count1<100000 \advance\count1 1 \wlog{line \the\count1}\repeat
\loop\ifnum\count2<20000 \advance\count2 1 \mubyte X <\the\count2>\endmubyte \repeat
\bye`;

const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
const rounded = (value) => Math.round(value * 10) / 10;

async function settle(page) {
  await page.waitForTimeout(300);
  await page.waitForFunction(() => !document.querySelector("[aria-busy=true]"), null, { timeout: 120_000 });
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
  const before = requests.filter((request) => request.timing().startTime + request.timing().responseEnd <= shownAt);
  const bodies = await Promise.all(before.map((request) => fetch(request.url()).then((reply) => reply.arrayBuffer())));
  return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0);
}

async function openJob(context, url, bytes, engine) {
  const page = await context.newPage();
  await page.goto(url);
  await page.waitForSelector(EDITOR);
  await page.getByLabel("Engine").selectOption(engine);
  const choosing = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Tools" }).click();
  await page.getByRole("button", { name: "Open files" }).click();
  await (await choosing).setFiles({ name: "job.tex", mimeType: "text/plain", buffer: bytes });
  await settle(page);
  await page.getByRole("tab", { name: "Terminal" }).click();
  return page;
}

/** Types into the probe, which stands this many lines before the end. Each key waits for the paint of the last. */
async function typeInProbe(page, linesFromEnd, keys) {
  await page.locator(EDITOR).click({ position: { x: 2, y: 8 }, force: true });
  await page.mouse.move(0, 0);
  await page.keyboard.press("Control+End");
  for (let line = 0; line < linesFromEnd; line++) await page.keyboard.press("ArrowUp");
  for (const key of ["End", "ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  await settle(page);
  await page.evaluate(() => {
    const output = document.querySelector(".outputs [role=tabpanel]");
    const probe = () => /probe(x?):/.exec(output.textContent)?.[1];
    window.longTasks = [];
    new PerformanceObserver((list) =>
      window.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: "longtask" });
    const onKeyDown = ({ timeStamp, key }) => {
      window.painted = new Promise((resolve, reject) => {
        setTimeout(() => reject(new Error(`The probe did not change in: ${output.textContent}`)), 30_000);
        const observer = new MutationObserver(() => {
          if (probe() !== (key === "x" ? "x" : "")) return;
          observer.disconnect();
          // A task queued from an animation frame runs once that frame has been painted.
          const channel = new MessageChannel();
          channel.port1.onmessage = () => resolve(performance.now() - timeStamp);
          requestAnimationFrame(() => channel.port2.postMessage(0));
        });
        observer.observe(output, { childList: true, subtree: true, characterData: true });
      });
    };
    addEventListener("keydown", onKeyDown, true);
  });
  const times = [];
  for (let key = 0; key < WARM_UP_KEYS + keys; key++) {
    await page.keyboard.press(key % 2 === 0 ? "x" : "Backspace");
    times.push(await page.evaluate(() => window.painted));
    await page.waitForTimeout(100);
  }
  return { times: times.slice(WARM_UP_KEYS), longTasks: await page.evaluate(() => window.longTasks) };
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

function withProbe(text) {
  const end = text.lastIndexOf("\n\\bye");
  return Buffer.from(`${text.slice(0, end)}\n${PROBE}\n\\bye`, "latin1");
}

export function readManual() {
  const tree = spawnSync("kpsewhich", ["-var-value=TEXMFDIST"], { encoding: "utf8" }).stdout.trim();
  const path = join(tree, "doc/cstex/cstexman.tex");
  return (existsSync(path) ? readFileSync(path) : gunzipSync(readFileSync(`${path}.gz`))).toString("latin1");
}

/** Times are in milliseconds. Needs the TeX Live pack with csplain. */
export async function measureBrowser(url, { shortJob = SHORT_JOB.join("\n"), manual = readManual() } = {}) {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const inFreshContext = async (measure) => {
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
    return measure(context).finally(() => context.close());
  };
  const typing = (text, keys) =>
    inFreshContext(async (context) => typeInProbe(await openJob(context, url, withProbe(text), "csplain"), 1, keys));
  try {
    const firstResultBytes = await inFreshContext((context) => firstTransfer(context, url));
    const short = await typing(Buffer.from(shortJob).toString("latin1"), 100);
    const long = await typing(manual, 40);
    const scrolling = await inFreshContext(async (context) => {
      const page = await openJob(context, url, Buffer.from(LONG_LISTS), "tex");
      await page.getByRole("tab", { name: "Log" }).click();
      return [await scrollFrames(page, ".byte-view"), await scrollFrames(page, ".records")];
    });
    return {
      firstResultBytes,
      keystrokeMedian: rounded(percentile(short.times, 0.5)),
      keystroke95: rounded(percentile(short.times, 0.95)),
      manualKeystrokeMedian: rounded(percentile(long.times, 0.5)),
      manualTasksOver50: long.longTasks.length,
      logFrame95: rounded(scrolling[0]),
      tableFrame95: rounded(scrolling[1]),
    };
  } finally {
    await browser.close();
  }
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) console.log(await measureBrowser(process.argv[2]));
