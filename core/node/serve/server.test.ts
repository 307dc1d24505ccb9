import { once } from "node:events";
import { request } from "node:http";
import { expect, it, onTestFinished } from "vitest";
import { scratch } from "../scratch.testing.ts";
import { createSiteServer } from "./server.ts";

async function serve() {
  const root = scratch({
    "site/index.html": "page",
    "site/a.js": "",
    "site/pack/manifest.json": "{}",
    "site-notes": "mine",
  });
  const server = createSiteServer(`${root}/site`).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return async (path: string, options = {}) => {
    const sent = request({ host: "127.0.0.1", port: server.address().port, path, agent: false, ...options }).end();
    const [response] = await once(sent, "response");
    return { status: response.statusCode, headers: response.headers, body: (await response.toArray()).join("") };
  };
}

it("serves the page and the pack, with their types and the policy", async () => {
  const get = await serve();
  expect(await get("/?embed")).toMatchObject({ status: 200, body: "page" });
  expect(await get("/pack/manifest.json")).toMatchObject({ status: 200, body: "{}" });
  expect((await get("/a.js")).headers).toMatchObject({
    "content-type": "text/javascript",
    "content-security-policy": expect.stringContaining("default-src 'none'"),
  });
});

it("serves nothing else", async () => {
  const get = await serve();
  for (const path of [
    "/../site-notes",
    "/%2e%2e/site-notes",
    "/..%2fsite-notes",
    "/pack/../site-notes",
    "/%00",
    "/%",
  ]) {
    expect((await get(path)).status, path).toBeOneOf([400, 404]);
  }
  expect((await get("/", { method: "POST" })).status).toBe(405);
  expect((await get("/", { headers: { host: "elsewhere.example" } })).status).toBe(403);
});
