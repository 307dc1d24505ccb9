// The server on a machine without TeX Live, with a small repository on localhost.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PACKAGES, repositoryFiles, serveFiles } from "../core/node/tree/repository.testing.ts";
import { expect, test as base } from "./playground.ts";

const HELD = "archive/cm.tar.xz";

const test = base.extend({
  flags: [[], { option: true }],
  /** It keeps one package back until `release` is called. */
  repository: async ({ flags }, use) => {
    const repository = await serveFiles(repositoryFiles(PACKAGES));
    let release;
    const released = new Promise((resolve) => (release = resolve));
    if (flags.length === 0) repository.faults.set(HELD, (response, file) => released.then(() => response.end(file)));
    await use({ ...repository, release });
    repository.stop();
  },
  baseURL: async ({ repository, flags }, use) => {
    const cache = mkdtempSync(join(tmpdir(), "enctex-setup-"));
    const args = [
      join(process.env.BUILD_DIR ?? "dist", "cli.js"),
      "--port=0",
      "--repository",
      repository.url,
      ...flags,
    ];
    const server = spawn(process.execPath, args, { env: { PATH: "", HOME: cache, ENCTEX_PLAYGROUND_CACHE: cache } });
    await use(/http:\S+/.exec(String(await once(server.stdout, "data")))[0]);
    server.kill();
    await once(server, "exit");
    rmSync(cache, { recursive: true });
  },
});

test("the page works during the download, gains the formats, and offers Japanese", async ({
  playground,
  page,
  repository,
}) => {
  const bar = page.getByRole("region", { name: "Download" });
  await expect(bar).toContainText(/Fetching the files for plain TeX.* of 0\.0 MB/);
  await expect(playground.output).toContainText("řeč");
  await playground.write("\\message{[\\format]}\\end");
  await playground.choose("Format", "texlive");
  repository.release();
  await expect(playground.output).toContainText("[small plain]");
  await expect(bar).toHaveCount(0);

  await playground.choose("Engine", "ptex");
  await playground.choose("Format", "texlive");
  await expect(playground.outputs).toContainText("have not been fetched yet");
  expect(repository.asked.join()).not.toContain("ptex");
  await bar.getByRole("button", { name: "Fetch 0.0 MB" }).click();
  await expect(playground.output).toContainText("[small pTeX]");
});

test.describe("with --no-setup", () => {
  test.use({ flags: ["--no-setup"] });

  test("nothing is fetched unasked, and a failure can be retried", async ({ playground, page, repository }) => {
    const bar = page.getByRole("region", { name: "Download" });
    await expect(bar).toContainText("have not been fetched");
    expect(repository.asked).toEqual([]);
    repository.faults.set(HELD, (response) => response.destroy());
    await bar.getByRole("button", { name: "Fetch them" }).click();
    await expect(bar).toContainText(/could not be fetched.*starter format works.*cm\.tar\.xz/);
    await expect(playground.output).toContainText("řeč");
    repository.faults.clear();
    await bar.getByRole("button", { name: "Try again" }).click();
    await expect(page.getByText("The formats, fonts and packages are ready.")).toBeVisible();
  });
});
