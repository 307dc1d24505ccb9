import { expect, test } from "./playground.ts";
import { serveSiteUnder } from "./site-server.ts";

test.use({ serviceWorkers: "allow" });

const WITH_OPMAC = "\\input opmac \\message{opmac is here}\\bye";

async function waitForServiceWorker(page) {
  await expect
    .poll(() => page.evaluate(() => Boolean(navigator.serviceWorker.controller)), { timeout: 60_000 })
    .toBe(true);
}

test("the site works under a path, within its policy, and asks no other origin", async ({
  playground,
  page,
  context,
}) => {
  const site = await serveSiteUnder("/some/where/");
  await page.goto("about:blank");
  const requests = [];
  const complaints = [];
  context.on("request", (request) => requests.push(request.url()));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  await page.goto(site.url);
  await playground.write("\\message{under a path}\\bye");
  await expect(playground.output).toContainText("under a path");
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(new RegExp(`^${site.url}#v1=`));
  await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Download as a zip" }).click()]);
  await waitForServiceWorker(page);
  await page.goto(`${site.url}embed.html`);
  await expect(page.frameLocator("#editable iframe").getByText("^^e8").first()).toBeVisible();

  expect(requests.filter((url) => /^http/.test(url) && !url.startsWith(site.url))).toEqual([]);
  expect([...site.strays, ...complaints]).toEqual([]);
  site.stop();
});

test("the policy, which a static host does not have to send, stops a script in the page", async ({ page }) => {
  const site = await serveSiteUnder("/");
  await page.goto(site.url);
  const directive = await page.evaluate(() => {
    const violation = new Promise((resolve) => addEventListener("securitypolicyviolation", resolve));
    document.body.append(Object.assign(document.createElement("script"), { textContent: "document.title = 'ran'" }));
    return violation.then((event) => event.effectiveDirective);
  });
  expect(directive).toBe("script-src-elem");
  await expect(page).toHaveTitle("encTeX Playground");
  site.stop();
});

test("after one visit the site works with its server gone", async ({ playground, page }) => {
  const site = await serveSiteUnder("/offline/");
  await page.goto(site.url);
  await waitForServiceWorker(page);
  site.stop();
  await page.reload();
  await expect(playground.output).toContainText("řeč – žába");
  await playground.write("\\message{no network}\\bye");
  await expect(playground.output).toContainText("no network");
  await page.getByRole("button", { name: "Share" }).click();
  await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Download as a zip" }).click()]);
});

test("what was used of the TeX Live pack is there offline too", async ({ playground, page }) => {
  await playground.needPack("csplain");
  const site = await serveSiteUnder("/offline/");
  await page.goto(site.url);
  await playground.choose("Engine", "csplain");
  await playground.choose("Format", "texlive");
  await playground.write(WITH_OPMAC);
  await expect(playground.output).toContainText("This is OPmac");
  await waitForServiceWorker(page);
  site.stop();
  await page.reload();
  await expect(playground.output).toContainText(/This is OPmac[^]*opmac is here/);
});
