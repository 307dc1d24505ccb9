import { expect, test as base } from "./playground.ts";
import { serveSiteUnder } from "./site-server.ts";

/** Each test has a static host of its own, with the site under a path, and notes what goes on from the start. */
const test = base.extend({
  serviceWorkers: "allow",
  site: async ({ browserName }, use) => {
    const site = await serveSiteUnder(`/some/where/${browserName}/`);
    await use({ ...site, requests: [], complaints: [] });
    site.stop();
  },
  baseURL: ({ site }, use) => use(site.url),
  context: ({ context, site }, use) => {
    context.on("request", (request) => site.requests.push(request.url()));
    context.on("console", (message) => message.type() === "error" && site.complaints.push(message.text()));
    return use(context);
  },
});

const WITH_OPMAC = "\\input opmac \\message{opmac is here}\\bye";

async function waitForServiceWorker(page) {
  await expect
    .poll(() => page.evaluate(() => Boolean(navigator.serviceWorker.controller)), { timeout: 60_000 })
    .toBe(true);
}

test("the site works under a path, within its policy, and asks no other origin", async ({ playground, page, site }) => {
  await playground.write("\\message{under a path}\\bye");
  await expect(playground.output).toContainText("under a path");
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(new RegExp(`^${site.url}#v1=`));
  await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Download as a zip" }).click()]);
  await waitForServiceWorker(page);
  await page.goto(`${site.url}embed.html`);
  await expect(page.frameLocator("#editable iframe").getByText("^^e8").first()).toBeVisible();

  expect(site.requests.filter((url) => /^http/.test(url) && !url.startsWith(site.url))).toEqual([]);
  expect([...site.strays, ...site.complaints]).toEqual([]);
});

test("the policy, which a static host does not have to send, stops a script in the page", async ({ page }) => {
  await page.goto("./");
  const directive = await page.evaluate(() => {
    const violation = new Promise((resolve) => addEventListener("securitypolicyviolation", resolve));
    document.body.append(Object.assign(document.createElement("script"), { textContent: "document.title = 'ran'" }));
    return violation.then((event) => event.effectiveDirective);
  });
  expect(directive).toBe("script-src-elem");
  await expect(page).toHaveTitle("encTeX Playground");
});

test("after one visit the site works with its server gone", async ({ playground, page, site }) => {
  await waitForServiceWorker(page);
  site.stop();
  await page.reload();
  await expect(playground.output).toContainText("řeč – žába");
  await playground.write("\\message{no network}\\bye");
  await expect(playground.output).toContainText("no network");
  await page.getByRole("button", { name: "Share" }).click();
  await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Download as a zip" }).click()]);
});

test("what was used of the TeX Live pack is there offline too", async ({ playground, page, site }) => {
  await playground.needPack("csplain");
  await playground.choose("Engine", "csplain");
  await playground.choose("Format", "texlive");
  await playground.show("Terminal");
  await playground.write(WITH_OPMAC.replace("\\bye", " Text.\\bye"));
  await expect(playground.output).toContainText("This is OPmac");
  await waitForServiceWorker(page);
  await playground.show("Pages");
  await expect(page.locator(".sheet canvas")).toBeVisible();
  site.stop();
  await page.reload();
  await expect(page.locator(".sheet canvas")).toBeVisible();
  await playground.show("Terminal");
  await expect(playground.output).toContainText(/This is OPmac[^]*opmac is here/);
});

test("a host that labels .bin as gzip, redirects embed.html and then gives 502 breaks nothing", async ({
  playground,
  page,
  site,
}) => {
  await playground.needPack("csplain");
  await page.evaluate(async () => (await navigator.serviceWorker.ready).unregister());
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  site.quirks.push((request, response) => {
    if (request.url === "/embed.html") return response.writeHead(308, { Location: "embed" }).end();
    if (request.url.endsWith(".bin")) response.setHeader("Content-Encoding", "gzip");
  });
  await page.goto("about:blank");
  await page.goto("./");
  await playground.choose("Engine", "csplain");
  await playground.choose("Format", "texlive");
  await playground.write(WITH_OPMAC);
  await expect(playground.output).toContainText("This is OPmac");
  await waitForServiceWorker(page);
  const demonstration = page.frameLocator("#editable iframe").getByText("^^e8").first();
  await page.goto(`${site.url}embed.html`);
  await expect(page).toHaveURL(`${site.url}embed`);
  await expect(demonstration).toBeVisible();

  site.quirks.unshift((_request, response) => response.writeHead(502).end("Bad gateway"));
  for (const name of ["embed", "embed.html?again"]) {
    await page.goto(site.url + name);
    await expect(demonstration).toBeVisible();
  }
  await page.goto("./");
  await expect(playground.output).toContainText(/This is OPmac[^]*opmac is here/);
});
