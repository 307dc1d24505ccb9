import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { bundleOptions } from "./bundle.mjs";

async function classicScript(entry, define = {}) {
  const options = { ...bundleOptions(), entryPoints: [entry], format: "iife", minify: true, write: false };
  const { outputFiles } = await build({ ...options, define: { ...options.define, ...define } });
  return outputFiles[0].text;
}

/**
 * embed.js, the custom element, under a name that other people's pages can rely on.
 * @returns {import("vite").Plugin}
 */
export function embedScript() {
  const source = () => classicScript("app/site/embed/element.ts");
  return {
    name: "embed-script",
    configureServer(server) {
      server.middlewares.use("/embed.js", async (_request, response) => {
        response.setHeader("Content-Type", "text/javascript").end(await source());
      });
    },
    async generateBundle() {
      this.emitFile({ type: "asset", fileName: "embed.js", source: await source() });
    },
  };
}

/**
 * Puts the Content-Security-Policy into each page, then writes the service worker that stores the finished files.
 * @returns {import("vite").Plugin}
 */
export function finishSite(policy) {
  return {
    name: "finish-site",
    apply: "build",
    async writeBundle({ dir }) {
      const site = resolve(dir);
      const files = readdirSync(site, { recursive: true })
        .map((name) => name.replaceAll("\\", "/"))
        .filter((name) => !name.startsWith("pack/") && statSync(join(site, name)).isFile())
        .sort();
      const meta = `<meta http-equiv="Content-Security-Policy" content="${policy}" />`;
      for (const page of files.filter((name) => name.endsWith(".html")).map((name) => join(site, name))) {
        const html = readFileSync(page, "utf8");
        writeFileSync(
          page,
          html.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${meta}`),
        );
      }
      const hash = files.reduce((sum, name) => sum.update(readFileSync(join(site, name))), createHash("sha256"));
      // Many servers redirect index.html to its folder, and a redirect cannot answer a navigation.
      const urls = files.map((name) => (name === "index.html" ? "" : name));
      const SITE = JSON.stringify({ files: urls, version: hash.digest("hex").slice(0, 16) });
      writeFileSync(
        join(site, "service-worker.js"),
        await classicScript("app/site/offline/service-worker.ts", { SITE }),
      );
    },
  };
}
