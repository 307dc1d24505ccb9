import { once } from "node:events";
import { request } from "node:http";
import { expect, it, onTestFinished } from "vitest";
import { recordingHost } from "../scratch.testing.ts";
import { machineWithRepository } from "../tree/machine.testing.ts";
import { createSiteServer } from "./server.ts";
import { TexLiveRoutes } from "./texlive-routes.ts";
import { TreeSetup } from "./tree-setup.ts";

async function serve() {
  const { root, env, repository } = await machineWithRepository({}, { "site/index.html": "page" });
  const { host } = recordingHost(root, env);
  const routes = new TexLiveRoutes("", host, new TreeSetup(host, repository.url));
  const server = createSiteServer(`${root}/site`, routes).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  const send = async (path: string, options = {}) => {
    const [response] = await once(request(origin + path, { agent: false, ...options }).end(), "response");
    return { status: response.statusCode, body: Buffer.concat(await response.toArray()).toString() };
  };
  const json = async (path: string) => JSON.parse((await send(path)).body);
  const start = async (set: string, headers: object = { origin }) =>
    (await send(`/texlive/setup?set=${set}`, { method: "POST", headers })).status;
  const state = () => json("/texlive/setup");
  const ended = () => expect.poll(async () => (await state()).fetching, { timeout: 30_000 }).toBeUndefined();
  return { repository, origin, send, json, start, state, ended };
}

it("reports a download, its failure and its retry, and then has the formats", async () => {
  const { repository, json, start, state, ended, send } = await serve();
  expect(await json("/pack/manifest.json")).toMatchObject({ formats: {}, tree: { revision: "" } });
  const held = new Promise<() => void>((resolve) =>
    repository.faults.set("archive/cm.tar.xz", (response) => resolve(() => response.destroy())),
  );
  expect(await start("default")).toBe(200);
  const breakOff = await held;
  const total = ["cm", "tex", "hyphen-base"].reduce(
    (sum, name) => sum + repository.files.get(`archive/${name}.tar.xz`)!.length,
    0,
  );
  expect((await state()).fetching).toMatchObject({ phase: "downloading", total });
  expect([await start("default"), (await send("/")).body]).toEqual([409, "page"]);
  repository.faults.set("archive/cm.tar.xz", (response) => response.writeHead(502).end());
  breakOff();
  await ended();
  expect((await state()).failure).toEqual({ set: "default", message: expect.stringContaining("answered 502") });

  repository.faults.clear();
  await start("default");
  await ended();
  const { revision, offers, failure } = await state();
  expect(failure).toBeUndefined();
  expect(offers[0]).toMatchObject({ name: "japanese", bytes: repository.files.get("archive/ptex.tar.xz")!.length });
  expect(await json("/pack/manifest.json")).toMatchObject({ served: true, formats: { tex: 0 }, tree: { revision } });
  expect((await send("/texlive/file?engine=tex&kind=tex&name=twin.tex")).body).toContain("plain twin");
});

it("lets no other site start a download", async () => {
  const { repository, origin, send, start, state } = await serve();
  for (const headers of [
    {},
    { origin: "http://elsewhere.example" },
    { origin: "null" },
    { origin: "http://127.0.0.1:1" },
    { origin, "sec-fetch-site": "cross-site" },
    { origin: "http://elsewhere.example", host: "elsewhere.example" },
  ]) {
    expect(await start("default", headers), JSON.stringify(headers)).toBe(403);
  }
  expect([await start("__proto__"), (await send("/texlive/setup?set=default")).status]).toEqual([409, 200]);
  expect([(await state()).fetching, repository.asked]).toEqual([undefined, []]);
});
