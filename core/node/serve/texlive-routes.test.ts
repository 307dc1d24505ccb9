import { once } from "node:events";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { describe, expect, it, onTestFinished } from "vitest";
import { fakeInstallation } from "../installation.testing.ts";
import { recordingHost } from "../scratch.testing.ts";
import { createSiteServer } from "./server.ts";
import { TexLiveRoutes } from "./texlive-routes.ts";

/** Stands for our `format` command, and goes on until the test lets it end. */
const BUILDER = `const fs = require("fs");
fs.appendFileSync(__dirname + "/builds", "x");
console.error("half way");
setInterval(() => {
  if (!fs.existsSync(__dirname + "/status")) return;
  fs.writeSync(1, "dumped");
  process.exit(Number(fs.readFileSync(__dirname + "/status")));
}, 10);`;

async function serve() {
  const { root, env } = fakeInstallation({
    "site/index.html": "page",
    "builder.cjs": BUILDER,
    "tree/tex/latex/a/ž a.sty": "package",
    "tree/tex/tex.ini": "",
    "tree/tex/.hidden/key.tex": "private",
    "outside/near.tex": "private",
    "tree-too/twin.tex": "private",
    "secret.tex": "private",
  });
  symlinkSync(`${root}/secret.tex`, `${root}/tree/tex/link.tex`);
  symlinkSync(`${root}/tree-too`, `${root}/tree/tex/door`);
  const routes = new TexLiveRoutes(`${root}/builder.cjs`, recordingHost(root, env).host);
  const server = createSiteServer(`${root}/site`, routes).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const get = async (path: string, headers = {}) => {
    const sent = request({ host: "127.0.0.1", port: server.address().port, path, agent: false, headers }).end();
    const [response] = await once(sent, "response");
    return { status: response.statusCode, body: Buffer.concat(await response.toArray()).toString() };
  };
  const file = (name: string, kind = "tex", headers = {}) =>
    get(`/texlive/file?${new URLSearchParams({ engine: "tex", kind, name })}`, headers);
  return { root, get, file };
}

describe.skipIf(process.platform === "win32")("the server, with an installation", () => {
  it("lists the formats that can be built, and gives a file by its name, its last folders or its path", async () => {
    const { root, get, file } = await serve();
    expect(JSON.parse((await get("/pack/manifest.json")).body)).toMatchObject({ served: true, formats: { tex: 0 } });
    const path = `${root}/tree/tex/latex/a/ž a.sty`;
    for (const name of ["ž a.sty", "a/ž a.sty", path]) expect((await file(name)).body).toBe(`${path}\0package`);
    expect(await file("absent.sty")).toEqual({ status: 200, body: "" });
    expect((await file("ž a.sty", "__proto__")).status).toBe(400);
  });

  it("gives nothing that lies outside the trees or is hidden in them", async () => {
    const { root, get, file } = await serve();
    for (const name of [
      ...["../../secret.tex", "latex/../../../secret.tex", "./secret.tex", "..\\..\\secret.tex", "%2e%2e/secret.tex"],
      ...[`${root}/secret.tex`, `${root}/tree/../secret.tex`, `${root}/tree-too/twin.tex`, `${root}/tree`],
      ...["link.tex", "twin.tex", "door/twin.tex", `${root}/tree/tex/door/../secret.tex`, "near.tex"],
      ...[".hidden/key.tex", `${root}/tree/tex/.hidden/key.tex`, "secret.tex", "tex.ini\0", `${root}/\0`, ""],
    ]) {
      expect(await file(name), name).toEqual({ status: 200, body: "" });
    }
    expect((await get("/texlive/file?engine=tex&kind=tex&name=%2e%2e%2f%2e%2e%2fsecret.tex")).body).toBe("");
    expect((await get("/texlive/../../secret.tex")).status).toBe(404);
  });

  it.each([
    [{ host: "elsewhere.example" }, 403],
    [{ origin: "http://localhost:1" }, 403],
    [{ "sec-fetch-site": "cross-site" }, 403],
    [{ "sec-fetch-site": "same-site" }, 403],
    [{ "sec-fetch-site": "same-origin" }, 200],
  ])("answers a request with %o by %d", async (headers, status) => {
    expect((await (await serve()).file("tex.ini", "tex", headers)).status).toBe(status);
  });

  it("has metrics made once, for plain font names only", async () => {
    const { root, file } = await serve();
    const answers = await Promise.all(["a1.tfm", "a1.tfm", "-a.tfm", "a b.tfm"].map((name) => file(name, "tfm")));
    expect(answers.map(({ body }) => body.split("\0")[1])).toEqual(["metrics", "metrics", undefined, undefined]);
    expect(readFileSync(`${root}/asked`, "utf8")).toBe("a1\n");
  });

  it.each([
    [0, { status: 200, body: "dumped" }],
    [1, { status: 500, body: "half way\n" }],
  ])("builds a format once for all who ask, and serves the page meanwhile (status %d)", async (status, answer) => {
    const { root, get } = await serve();
    const format = () => get("/texlive/format?engine=tex");
    try {
      await expect.poll(format, { timeout: 30_000 }).toEqual({ status: 202, body: "half way\n" });
      expect((await Promise.all([format(), get("/")])).map(({ status }) => status)).toEqual([202, 200]);
    } finally {
      writeFileSync(`${root}/draft`, String(status));
      symlinkSync(`${root}/draft`, `${root}/status`);
    }
    await expect.poll(format, { timeout: 30_000 }).toEqual(answer);
    expect(readFileSync(`${root}/builds`, "utf8")).toBe("x");
  });
});
